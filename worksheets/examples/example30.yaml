format: 1
id: example30
title:
  uk: Знаходження матриці Гессе вручну
  en: A Hessian by hand
task:
  uk: Знайдіть матрицю Гессе функції.
  en: Find the Hessian of the function.
given: [f]

cells:
  - math: |
      f(x, y) := 3*x^2 + 2*y^3 - 6*x*y - 12*x
    hidden: true
  - text:
      uk: Знайдемо похідні першого порядку.
      en: We find the first derivatives.
  - math: |
      g_x(x, y) := diff(f(x, y), x) ->
      g_y(x, y) := diff(f(x, y), y) ->
  - text:
      uk: Продиференціюємо кожну з них за кожною змінною і складемо матрицю.
      en: We differentiate each of them by each variable and form the matrix.
  - math: |
      h_xx(x, y) := diff(g_x(x, y), x) ->
      h_xy(x, y) := diff(g_x(x, y), y) ->
      h_yx(x, y) := diff(g_y(x, y), x) ->
      h_yy(x, y) := diff(g_y(x, y), y) ->
      H(x, y) := [[h_xx(x, y), h_xy(x, y)], [h_yx(x, y), h_yy(x, y)]] ->

conclusion:
  uk: Мішані похідні однакові, тому матриця Гессе симетрична. Від точки залежить лише елемент $h_yy(x, y) ->$.
  en: >-
    The mixed derivatives are equal, so the Hessian is symmetric. Only its element $h_yy(x, y) ->$ depends on
    the point.
