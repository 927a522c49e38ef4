format: 1
id: lab34
title:
  uk: Метод дотичних
  en: The tangent method
variants: ../../variants/lab34.csv
family: ../families/lab34.yaml
remarks: [source]
include: [../methods/segment.yaml, ../methods/tangents.yaml]
aim:
  uk: >-
    Запрограмувати метод дотичних і знайти ним мінімум опуклої диференційовної функції.
  en: >-
    To program the tangent method, and to minimise a convex differentiable function with it.
task:
  uk: |
    1. Покажіть, що функція $f(x)$ опукла на відрізку $[a, b]$, і визначте знаки $f'(a)$ та $f'(b)$.
    2. Застосуйте метод дотичних із критерієм зупинки $|f'(c)| <= epsilon$, де $c$ — точка перетину дотичних у кінцях
       поточного відрізка. Кожна нова точка $c$ — це один крок. Складіть таблицю кроків.
    3. Побудуйте графік функції разом із використаними дотичними.
    4. Знайдіть точку мінімуму функцією Minimize і порівняйте з нею точку зупинки.
  en: |
    1. Show that $f(x)$ is convex on $[a, b]$, and find the signs of $f'(a)$ and $f'(b)$.
    2. Run the tangent method with the stopping rule $|f'(c)| <= epsilon$, where $c$ is the point at which the
       tangents at the ends of the current segment meet. Each new $c$ is one step. Tabulate the steps.
    3. Plot the function with the tangents used.
    4. Find the minimiser with Minimize and compare the stopping point with it.
given: [f, a, b, epsilon]

cells:
  - math: |
      epsilon := 0.05
    hidden: true

  - text: {uk: "## Умови застосовності", en: "## When the method applies"}
  - math: |
      g(x) := diff(f(x), x) ->
      h(x) := diff(f(x), x, 2) ->
      u := GlobalMinimize(h, [[a, b]]) =
      h_min := round(h(u), 10) =
      g(a) =
      g(b) =
  - math: |
      assert h_min >= 0 and is_below_chords(f, a, b), "the function is convex on [a, b]"
    hidden: true
  - text:
      uk: >-
        Найменше значення другої похідної невід’ємне, тому функція опукла.
      en: >-
        The least value of the second derivative is not negative, so the function is convex.

  - text: {uk: "## Метод дотичних", en: "## The tangent method"}
  - method: tangents
  - math: |
      [st, x_stop, T] := tangents(f, g, a, b, epsilon, 100)
      n := rows(T) =
      x_stop =
      f(x_stop) =
  - when: n = 0
    text:
      uk: >-
        Похідна не змінює знака на відрізку, тому оптимум лежить на його кінці й кроків не потрібно.
      en: >-
        The derivative does not change sign on the segment, so the optimum is at an end and no step is needed.
  - math: |
      # The tangents at the ends and at every c but the last form a broken line under the graph.
      touch := stack(a, b, if(n > 1, submatrix(T, 0, n - 2, 3, 3), []))
      under(x) := max(map(f, touch) + vectorize(map(g, touch)*(x - touch)))
    hidden: true
  - when: n > 0
    cells:
      - table:
          value: T
          headings: [$k$, $a$, $b$, $c$, $f'(c)$, $f(c)$]
          caption: {uk: Кроки методу дотичних, en: The steps of the tangent method}
      - plot:
          x: [a, b]
          y:
            - f(x)
            - {y: under(x), style: dashed, label: {uk: дотичні, en: tangents}}
          points:
            - {value: 'augment(touch, map(f, touch))', label: {uk: точки дотику, en: points of contact}}
            - {value: [x_stop, f(x_stop)], label: {uk: точка зупинки, en: stopping point}}
          caption: {uk: Дотичні обмежують функцію знизу, en: The tangents bound the function from below}

  - text: {uk: "## Перевірка вбудованою функцією", en: "## Check with the built-in solver"}
  - math: |
      x := x_stop
      Given
        a <= x <= b
      x_min := Minimize(f, x) =
      f(x_min) =
  - math: |
      x_best := GlobalMinimize(f, [[a, b]])
      assert st = 0, "the method meets its stopping rule"
      assert |x_min - x_best| <= 0.001, "Minimize reaches the minimum on [a, b]"
      assert f(x_stop) - f(x_best) <= epsilon*|x_stop - x_best| + 10^-9, "convexity bounds the error in f"
    hidden: true

conclusion:
  uk: >-
    Метод дотичних зупинився в точці $x_stop =$; кількість кроків — $= n$. Точка мінімуму — $x_min =$, у ній $f(x_min)
    =$. Похибка за аргументом становить $= round(|x_stop - x_min|, 6)$: число $epsilon$ обмежує похідну, а не відстань
    до мінімуму.
  en: >-
    The tangent method stopped at $x_stop =$; the number of steps is $= n$. The minimiser is $x_min =$, where
    $f(x_min) =$. The error in the argument is $= round(|x_stop - x_min|, 6)$: $epsilon$ bounds the derivative, not
    the distance to the minimiser.

answers:
  x_first:
    kind: number
    label:
      uk: перша точка $c$
      en: the first point $c$
    when: n > 0
    value: T[0, 3]
    abs_tol: 0.001
  steps:
    kind: number
    label:
      uk: кількість кроків
      en: the number of steps
    value: n
    abs_tol: 0
  x_stop:
    kind: number
    label:
      uk: точка зупинки
      en: the stopping point
    value: x_stop
    abs_tol: 0.001
  x_min:
    kind: number
    label:
      uk: точка мінімуму, знайдена функцією Minimize
      en: the minimiser found by Minimize
    value: x_best
    abs_tol: 0.002
    mistakes:
      opposite: GlobalMaximize(f, [[a, b]])
  f_min:
    kind: number
    label:
      uk: найменше значення функції
      en: the least value of the function
    value: f(x_best)
    abs_tol: 0.001
    follow: f(x_min)
