format: 1
id: textbook10
title:
  uk: Умовний мінімум методом підстановки
  en: A constrained minimum by substitution
task:
  uk: >-
    Знайдіть екстремум функції $x1^2 + x2^2$ за умови $x1 + x2 = 1$.
  en: >-
    Find the extremum of $x1^2 + x2^2$ subject to $x1 + x2 = 1$.

cells:
  - text:
      uk: >-
        Виразимо $x2$ з обмеження й підставимо в цільову функцію. Дістанемо функцію однієї змінної без обмежень.
      en: >-
        We solve the constraint for $x2$ and substitute. This gives a function of one variable without constraints.
  - math: |
      f(x1, x2) := x1^2 + x2^2
      c(x1, x2) := [x1 + x2 = 1]
      y(x1) := x1 + x2 = 1 -> solve, x2
      phi(x1) := f(x1, y(x1)) -> expand
      u := diff(phi(x1), x1) = 0 -> solve, x1
      phi''(u) =
      X := [u, y(u)] =
      f(X) =
  - plot:
      kind: contour
      z: f
      box: [[-1, 1.5], [-1, 1.5]]
      region: c
      points:
        - value: 'X'
          label: {uk: умовний мінімум, en: constrained minimum}
      caption:
        uk: Лінії рівня та лінія обмеження
        en: The level lines and the constraint

conclusion:
  uk: >-
    Друга похідна додатна, тому $X =$ — точка умовного мінімуму, і $f(X) =$.
  en: >-
    The second derivative is positive, so $X =$ is a constrained minimum, with $f(X) =$.
