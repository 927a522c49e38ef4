format: 1
id: onedim02
title:
  uk: Найбільший прибуток
  en: The greatest profit
task:
  uk: >-
    Фірма продає продукцію за ціною $22$, а виробництво $x$ одиниць коштує їй $x^2 + 102$. За якого обсягу $x >= 0$
    прибуток найбільший?
  en: >-
    A firm sells at the price $22$, and making $x$ units costs it $x^2 + 102$. Which output $x >= 0$ gives the
    greatest profit?

cells:
  - text:
      uk: >-
        Прибуток — це різниця між виторгом і витратами. Прирівняємо його похідну до нуля.
      en: >-
        The profit is the revenue less the cost. We set its derivative to zero.
  - math: |
      f(x) := 22*x - x^2 - 102
      g(x) := diff(f(x), x) ->
      x_max := g(x) -> solve, x
      f''(x_max) =
      f_max := f(x_max) =
  - math: |
      assert x_max >= 0 and f''(x_max) < 0, "the stationary point is a feasible maximum"
    hidden: true
  - plot:
      x: [0, 22]
      y: f(x)
      points:
        - {value: '[x_max, f_max]', label: {uk: максимум, en: maximum}}
      caption: {uk: Графік функції, en: The function}

conclusion:
  uk: >-
    Друга похідна всюди від’ємна, тому стаціонарна точка $x_max =$ є точкою глобального максимуму. Найбільший прибуток
    — $f_max =$.
  en: >-
    The second derivative is negative everywhere, so the stationary point $x_max =$ is the global maximiser. The
    greatest profit is $f_max =$.
