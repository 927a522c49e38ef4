format: 1
id: example32
title:
  uk: Градієнт і матриця Гессе у двох точках
  en: The gradient and the Hessian at two points
task:
  uk: Обчисліть градієнт і матрицю Гессе функції в точках $A$ та $B$.
  en: Evaluate the gradient and the Hessian at $A$ and $B$.
given: [f, A, B]

cells:
  - math: |
      f(x1, x2) := x1^2 + x2^4
      A := [0, 0]
      B := [1, 1]
    hidden: true
  - text:
      uk: Знайдемо похідні першого порядку.
      en: We find the first derivatives.
  - math: |
      g1(x1, x2) := diff(f(x1, x2), x1) ->
      g2(x1, x2) := diff(f(x1, x2), x2) ->
      g(X) := [g1(X), g2(X)]
  - text:
      uk: Продиференціюємо кожну з них за кожною змінною і складемо матрицю.
      en: We differentiate each of them by each variable and form the matrix.
  - math: |
      H(x1, x2) := [[diff(g1(x1, x2), x1), diff(g1(x1, x2), x2)],
        [diff(g2(x1, x2), x1), diff(g2(x1, x2), x2)]] ->
  - text:
      uk: Підставимо координати точок.
      en: We put in the coordinates of the points.
  - math: |
      g(A) =
      H(A) =
      g(B) =
      H(B) =

conclusion:
  uk: >-
    Точка $A$ стаціонарна, але матриця Гессе в ній вироджена: $det(H(A)) =$. У точці $B$ матриця додатно
    визначена, проте градієнт не дорівнює нулю, тому екстремуму там немає.
  en: >-
    $A$ is stationary, but the Hessian there is singular: $det(H(A)) =$. At $B$ it is positive definite, but the
    gradient is not zero, so there is no extremum.
