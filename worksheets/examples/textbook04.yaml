format: 1
id: textbook04
title:
  uk: Унімодальність за другою похідною
  en: Unimodality from the second derivative
task:
  uk: >-
    Покажіть, що функція $x^3 - 12*x^2 + 87*x + 25$ унімодальна на відрізку $[4, 7]$.
  en: >-
    Show that $x^3 - 12*x^2 + 87*x + 25$ is unimodal on $[4, 7]$.

cells:
  - text:
      uk: >-
        Якщо друга похідна на відрізку невід’ємна, то функція на ньому опукла, а отже, й унімодальна.
      en: >-
        If the second derivative is not negative on a segment, the function is convex there, and hence unimodal.
  - math: |
      f(x) := x^3 - 12*x^2 + 87*x + 25
      a := 4
      b := 7
      h(x) := diff(f(x), x, 2) -> expand
      h(x) >= 0 -> solve, x
      x_0 := roots(h, -100, 100)[0] =
      h_min := h(GlobalMinimize(h, [a, b])) =
  - math: |
      assert h_min >= 0, "the function is convex on the segment"
    hidden: true
  - plot:
      x: [a, b]
      y: f(x)
      caption:
        uk: Графік функції
        en: The graph of the function

conclusion:
  uk: >-
    Друга похідна невід’ємна, починаючи з точки $= x_0$, і її найменше значення на відрізку дорівнює $= h_min$. Отже,
    функція унімодальна.
  en: >-
    The second derivative is not negative from $= x_0$ on, and its least value on the segment is $= h_min$. So the
    function is unimodal.
