format: 1
id: example07
title:
  uk: Вибір екстремуму за допомогою обмежень
  en: Local extrema selected by constraints
task:
  uk: >-
    Знайдіть усі локальні екстремуми функції $x^4 + 5*x^3 - 10*x$ з одного початкового наближення, виокремлюючи кожен
    обмеженнями у блоці Given.
  en: >-
    Find all the local extrema of $x^4 + 5*x^3 - 10*x$ from one initial guess, singling each out with the constraints
    of a Given block.

cells:
  - math: |
      f(x) := x^4 + 5*x^3 - 10*x
      x := 0
  - text:
      uk: >-
        Початкове наближення не мусить задовольняти обмеження.
      en: >-
        The initial guess need not meet the constraints.
  - math: |
      Given
        -5 < x < -2
      x_1 := Minimize(f, x) =
      Given
        x > 0
      x_2 := Minimize(f, x) =
      Given
        -3 < x < 1
      x_max := Maximize(f, x) =
  - plot:
      x: [-5, 2]
      y: f(x)
      points:
        - {value: '[[x_1, f(x_1)], [x_2, f(x_2)]]', label: {uk: мінімум, en: minimum}}
        - {value: '[x_max, f(x_max)]', label: {uk: максимум, en: maximum}}
      caption: {uk: Функція та її локальні екстремуми, en: The function and its local extrema}

conclusion:
  uk: >-
    Функція має мінімуми $f(x_1) =$ у точці $x_1 =$ та $f(x_2) =$ у точці $x_2 =$ і максимум $f(x_max) =$ у точці
    $x_max =$. Обмеження визначають, який з екстремумів буде знайдено.
  en: >-
    The function has the minima $f(x_1) =$ at $x_1 =$ and $f(x_2) =$ at $x_2 =$, and the maximum $f(x_max) =$ at
    $x_max =$. The constraints decide which extremum is found.
