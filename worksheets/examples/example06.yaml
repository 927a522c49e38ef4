format: 1
id: example06
title:
  uk: Локальні екстремуми функціями Minimize і Maximize
  en: Local extrema with Minimize and Maximize
task:
  uk: >-
    Знайдіть усі локальні екстремуми функції $x^4 + 5*x^3 - 10*x$, добираючи початкові наближення за графіком.
  en: >-
    Find all the local extrema of $x^4 + 5*x^3 - 10*x$, choosing the initial guesses from its graph.

cells:
  - math: |
      f(x) := x^4 + 5*x^3 - 10*x
  - text:
      uk: >-
        Кожен пошук починаємо на схилі, що веде до потрібного екстремуму.
      en: >-
        Each search starts on a slope that leads to the extremum wanted.
  - math: |
      x := -2
      x_1 := Minimize(f, x) =
      x := 2
      x_2 := Minimize(f, x) =
      x := 0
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
    $x_max =$. Який із мінімумів буде знайдено, залежить від початкового наближення.
  en: >-
    The function has the minima $f(x_1) =$ at $x_1 =$ and $f(x_2) =$ at $x_2 =$, and the maximum $f(x_max) =$ at
    $x_max =$. The initial guess decides which minimum is found.
