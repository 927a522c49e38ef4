format: 1
id: example27
title:
  uk: Обчислення градієнта в точці вручну
  en: A gradient at a point, by hand
task:
  uk: Знайдіть градієнт функції в точці $M$.
  en: Find the gradient of the function at $M$.
given: [f, M]

cells:
  - math: |
      f(x, y) := sqrt(x/y)
      M := [4, 1]
    hidden: true
  - text:
      uk: Диференціюючи за однією змінною, решту вважаємо сталими.
      en: To differentiate by one variable, we hold the others constant.
  - math: |
      g_x(x, y) := diff(f(x, y), x) ->
      g_y(x, y) := diff(f(x, y), y) ->
  - text:
      uk: Підставимо координати точки.
      en: We put in the coordinates of the point.
  - math: |
      g_x(M) ->
      g_y(M) ->
      G := [g_x(M), g_y(M)] =

conclusion:
  uk: >-
    Градієнт у заданій точці $G =$: функція зростає за змінною $x$ і спадає за змінною $y$.
  en: >-
    The gradient at the point is $G =$: the function rises with $x$ and falls with $y$.
