format: 1
id: example22
title:
  uk: Лінії рівня функції Растригіна
  en: The level lines of Rastrigin's function
task:
  uk: Побудуйте поверхню та лінії рівня функції для $x$ та $y$ від −3 до 3.
  en: Draw the surface and the level lines for $x$ and $y$ from −3 to 3.
given: [f]

cells:
  - math: |
      f(x, y) := (x^2 - 10*cos(2*pi*x) + 10) + (y^2 - 10*cos(2*pi*y) + 10)
    hidden: true
  - math: |
      Z := CreateMesh(f, -3, 3, -3, 3, 30, 30)
      f(-3, -3) =
      min(Z[2]) =
      max(Z[2]) =
  - plot:
      kind: surface
      z: Z
      caption:
        uk: Поверхня функції
        en: The surface of the function
  - text:
      uk: Знайдемо найглибшу западину глобальним пошуком і позначимо її на лініях рівня.
      en: We find the deepest hollow by a global search and mark it on the level lines.
  - math: |
      B := [[-3, 3], [-3, 3]]
      X_min := GlobalMinimize(f, B) =
      f(X_min) =
  - plot:
      kind: contour
      z: f
      box: B
      levels: [5, 15, 25, 35, 45]
      points:
        - {value: X_min, label: {uk: глобальний мінімум, en: the global minimum}}
      caption:
        uk: Лінії рівня
        en: The level lines

conclusion:
  uk: >-
    Функція має багато локальних мінімумів і один глобальний: $f(X_min) =$ у точці $X_min =$. Сітка не має вузла
    в цій точці, тому її найменше значення становить $= min(Z[2])$.
  en: >-
    The function has many local minima and one global one: $f(X_min) =$ at $X_min =$. The mesh has no node
    there, so its least value is $= min(Z[2])$.
