format: 1
id: example33
title:
  uk: Матриця Гессе в точці
  en: The Hessian at a point
task:
  uk: Обчисліть матрицю Гессе функції в точці $M$.
  en: Evaluate the Hessian of the function at $M$.
given: [f, M]

cells:
  - math: |
      f(x, y, z) := x*y + y^3/(4*x) + z^2/y^2 + 2/(z*x)
      M := [1, 2, 3]
    hidden: true
  - text:
      uk: Знайдемо похідні першого порядку.
      en: We find the first derivatives.
  - math: |
      g_x(x, y, z) := diff(f(x, y, z), x) ->
      g_y(x, y, z) := diff(f(x, y, z), y) ->
      g_z(x, y, z) := diff(f(x, y, z), z) ->
  - text:
      uk: Продиференціюємо кожну з них за кожною змінною і складемо матрицю.
      en: We differentiate each of them by each variable and form the matrix.
  - math: |
      H(x, y, z) := [[diff(g_x(x, y, z), x), diff(g_x(x, y, z), y), diff(g_x(x, y, z), z)],
        [diff(g_y(x, y, z), x), diff(g_y(x, y, z), y), diff(g_y(x, y, z), z)],
        [diff(g_z(x, y, z), x), diff(g_z(x, y, z), y), diff(g_z(x, y, z), z)]]
      H(M) ->
      H(M) =
  - text:
      uk: Те саме дає вбудована функція.
      en: The built-in function gives the same.
  - math: |
      hessian(f, M) =

conclusion:
  uk: У заданій точці $H(M) =$.
  en: At the given point $H(M) =$.
