format: 1
id: example28
title:
  uk: Градієнт у точці, його довжина та напрямок
  en: The gradient at a point, its length and direction
task:
  uk: >-
    Обчисліть градієнт, його довжину, одиничний вектор уздовж нього та значення функції: а) для $f$ у точці
    $M_a$; б) для $F$ у точці $M_b$.
  en: >-
    Find the gradient, its length, the unit vector along it and the value: (a) of $f$ at $M_a$; (b) of $F$ at
    $M_b$.
given: [f, M_a, F, M_b]

cells:
  - math: |
      f(x, y) := (2*x - 1)^2 + (y + 1)^2
      M_a := [1, 3]
      F(x, y, z) := (2*x - 1)^2 + (y + 1)^2 + z^4
      M_b := [1, 3, 2]
    hidden: true
  - text:
      uk: а) Означимо градієнт як стовпець частинних похідних.
      en: (a) We define the gradient as the column of the partial derivatives.
  - math: |
      g(x, y) := [diff(f(x, y), x), diff(f(x, y), y)]
      g(x, y) ->
      G_a := g(M_a) =
      L_a := |G_a| =
      u_a := G_a/L_a =
      f(M_a) =
  - text:
      uk: б) Для трьох змінних означимо його заново.
      en: (b) For three variables we define it anew.
  - math: |
      g(x, y, z) := [diff(F(x, y, z), x), diff(F(x, y, z), y), diff(F(x, y, z), z)]
      g(x, y, z) ->
      G_b := g(M_b) =
      L_b := |G_b| =
      u_b := G_b/L_b =
      F(M_b) =

conclusion:
  uk: >-
    Перша функція найшвидше зростає в напрямку $u_a =$ зі швидкістю $L_a =$, друга — у напрямку $u_b =$ зі
    швидкістю $L_b =$.
  en: >-
    The first function grows fastest along $u_a =$, at the rate $L_a =$; the second along $u_b =$, at the rate
    $L_b =$.
