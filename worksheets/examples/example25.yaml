format: 1
id: example25
title:
  uk: Знаходження градієнта вручну
  en: A gradient by hand
task:
  uk: Знайдіть градієнт функції.
  en: Find the gradient of the function.
given: [f]

cells:
  - math: |
      f(x1, x2, x3) := -x1^2 - x2^2 - x3^2 - x1 + x1*x2 + 2*x3
    hidden: true
  - text:
      uk: Диференціюючи за однією змінною, решту вважаємо сталими.
      en: To differentiate by one variable, we hold the others constant.
  - math: |
      g1(x1, x2, x3) := diff(f(x1, x2, x3), x1) ->
      g2(x1, x2, x3) := diff(f(x1, x2, x3), x2) ->
      g3(x1, x2, x3) := diff(f(x1, x2, x3), x3) ->
  - text:
      uk: Складемо з похідних вектор.
      en: We collect the derivatives into a vector.
  - math: |
      g(x1, x2, x3) := [g1(x1, x2, x3), g2(x1, x2, x3), g3(x1, x2, x3)] ->

conclusion:
  uk: >-
    Функція квадратична, тому компоненти її градієнта лінійні: $g(x1, x2, x3) ->$.
  en: >-
    The function is quadratic, so the components of its gradient are linear: $g(x1, x2, x3) ->$.
