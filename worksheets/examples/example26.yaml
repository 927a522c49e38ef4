format: 1
id: example26
title:
  uk: Символьне обчислення градієнта
  en: A symbolic gradient
task:
  uk: Знайдіть символьно градієнти функцій двох і трьох змінних.
  en: Find the gradients of a function of two and of three variables symbolically.
given: [f, F]

cells:
  - math: |
      f(x, y) := (2*x - 1)^2 + (y + 1)^2
      F(x, y, z) := (2*x - 1)^2 + (y + 1)^2 + z^4
    hidden: true
  - text:
      uk: а) Означимо градієнт як стовпець частинних похідних.
      en: (a) We define the gradient as the column of the partial derivatives.
  - math: |
      g(x1, x2) := [diff(f(x1, x2), x1), diff(f(x1, x2), x2)]
      g(x, y) ->
  - text:
      uk: б) Для трьох змінних означимо його заново.
      en: (b) For three variables we define it anew.
  - math: |
      g(x1, x2, x3) := [diff(F(x1, x2, x3), x1), diff(F(x1, x2, x3), x2), diff(F(x1, x2, x3), x3)]
      g(x, y, z) ->

conclusion:
  uk: Градієнт має стільки компонент, скільки змінних у функції. Доданок $z^4$ не змінює перших двох компонент.
  en: A gradient has a component for each variable. The term $z^4$ leaves the first two as they were.
