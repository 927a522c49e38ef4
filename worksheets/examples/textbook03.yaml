format: 1
id: textbook03
title:
  uk: Найменше та найбільше значення на відрізку
  en: The least and the greatest value on a segment
task:
  uk: >-
    Знайдіть найменше та найбільше значення функції $abs(4*x - x^2) - 2/(x - 2)$ на відрізку $[-1, 1]$.
  en: >-
    Find the least and the greatest value of $abs(4*x - x^2) - 2/(x - 2)$ on $[-1, 1]$.

cells:
  - math: |
      f(x) := abs(4*x - x^2) - 2/(x - 2)
      a := -1
      b := 1
      C := critical(f, a, b) =
  - text:
      uk: >-
        Єдина критична точка — злам, у якому вираз під модулем змінює знак. Порівняємо значення функції в ній і на
        кінцях відрізка.
      en: >-
        The only critical point is the corner where the expression under the modulus changes sign. We compare the
        values there and at the ends.
  - math: |
      X := stack(a, C, b)
      T := augment(X, map(f, X))
  - table:
      value: T
      headings: [$x$, $f(x)$]
      caption:
        uk: Точки можливого екстремуму
        en: The candidates
  - math: |
      P_min := T[argmin(T[:, 1]), :] =
      P_max := T[argmax(T[:, 1]), :] =
  - plot:
      x: [a, b]
      y: f(x)
      points:
        - value: 'P_min'
          label: {uk: найменше значення, en: the least value}
        - value: 'P_max'
          label: {uk: найбільше значення, en: the greatest value}
      caption:
        uk: Графік функції
        en: The graph of the function

conclusion:
  uk: >-
    Найменше значення $= P_min[1]$ досягається в точці $= P_min[0]$, найбільше $= P_max[1]$ — у точці $= P_max[0]$.
  en: >-
    The least value $= P_min[1]$ is reached at $= P_min[0]$, and the greatest, $= P_max[1]$, at $= P_max[0]$.
