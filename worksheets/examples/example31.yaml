format: 1
id: example31
title:
  uk: Символьна матриця Гессе функції трьох змінних
  en: A symbolic Hessian in three variables
task:
  uk: Знайдіть символьно градієнт і матрицю Гессе функції.
  en: Find the gradient and the Hessian of the function symbolically.
given: [f]

cells:
  - math: |
      f(x, y, z) := x*y + y^3/(4*x) + z^2/y^2 + 2/(z*x)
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
      H(x, y, z) ->

conclusion:
  uk: Матриця Гессе симетрична й існує в усіх точках, жодна координата яких не дорівнює нулю.
  en: The Hessian is symmetric, and exists wherever no coordinate is zero.
