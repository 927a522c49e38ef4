format: 1
id: lab02
title:
  uk: Дослідження функції на екстремум за допомогою похідної
  en: Extrema of a function of one variable by the derivative
variants: ../../variants/lab02.csv
family: ../families/lab02.yaml
include: [../methods/sign_test.yaml]
aim:
  uk: Навчитися знаходити критичні точки функції, зокрема ті, де похідна не існує, і досліджувати їх за знаком похідної.
  en: To find the critical points of a function, those with no derivative too, and to classify them by the derivative's sign.
task:
  uk: |
    1. Побудуйте графіки функції $f(x)$ та її похідної на відрізку $[a, b]$. Кубічний корінь вважайте дійсним і для
       від’ємних чисел.
    2. Знайдіть похідну символьно, розв’яжіть рівняння $f'(x) = 0$ і додайте точки, у яких функція визначена, а похідна
       не існує.
       Функцію досліджуйте на всій області визначення, а не лише на цьому відрізку.
    3. За знаком похідної ліворуч і праворуч від кожної критичної точки визначте всі локальні мінімуми та максимуми.
       Запишіть їх парами: точка і значення функції в ній.
    4. Перевірте результат функціями Minimize і Maximize.
  en: |
    1. Plot $f(x)$ and its derivative on the segment $[a, b]$. A cube root is real, also that of a negative number.
    2. Differentiate symbolically, solve $f'(x) = 0$, and add the points where the function is defined but its
       derivative is not. Study the function on its whole domain, not only on this segment.
    3. From the sign of the derivative on each side of every critical point, find all local minima and maxima. Write
       each as a pair: the point and the value of the function there.
    4. Check the result with Minimize and Maximize.
given: [f, a, b]

cells:
  - text: {uk: "## Теоретичні відомості", en: "## Theory"}
  - method: sign_test

  - text: {uk: "## Похідна і критичні точки", en: "## The derivative and the critical points"}
  - math: |
      df(x) := diff(f(x), x) ->
  - hidden: true
    math: |
      # The function is studied on the whole line, so a window that misses a critical point is widened.
      C := critical(f, a - 10*(b - a), b + 10*(b - a))
      assert rows(C) > 0, "the function has a critical point near [a, b]"
      assert rows(critical(f, a - 1000*(b - a), b + 1000*(b - a))) = rows(C), "no critical point lies far from [a, b]"
      a := if(min(C) > a, a, floor(min(C)) - 1)
      b := if(max(C) < b, b, ceil(max(C)) + 1)
  - text:
      uk: Знайдемо корені похідної, а потім усі критичні точки, разом із тими, де похідна не існує.
      en: We find the roots of the derivative, and then all the critical points, with those where it does not exist.
  - math: |
      roots(df, a, b) =
      X := critical(f, a, b) =
  - hidden: true
    math: |
      gap(i) := X[i + 1] - X[i]
      d := if(rows(X) > 1, min(0.1, min(map(gap, [0..rows(X) - 2]))/4), 0.1)

  - text:
      uk: |
        ## Дослідження критичних точок

        Відстань $d =$ менша за відстань між сусідніми критичними точками.
      en: |
        ## Classifying the critical points

        The distance $d =$ is less than that between neighbouring critical points.
  - math: |
      T := sign_table(f, X, d)
  - table:
      value: T
      headings: [$x$, $f(x)$, $f'(x - d)$, $f'(x + d)$]
      caption: {uk: Похідна по обидва боки від критичних точок, en: The derivative on each side of the critical points}
  - math: |
      P_min := extrema(T, 1) =
      P_max := extrema(T, -1) =
  - hidden: true
    math: |
      heights := map(f, linspace(a, b, 50))
      low := min(heights, T[:, 1], 0)
      high := max(heights, T[:, 1], 0)
  - plot:
      x: [a, b]
      y: [f(x), {y: df(x), style: dashed, label: $f'(x)$}]
      y_range: [low - (high - low)/3, high + (high - low)/3]
      points:
        - {value: P_min, label: {uk: мінімум, en: minimum}, when: rows(P_min) > 0}
        - {value: P_max, label: {uk: максимум, en: maximum}, when: rows(P_max) > 0}
      caption: {uk: Функція та її похідна, en: The function and its derivative}

  - when: rows(P_min) + rows(P_max) > 0
    text:
      uk: |
        ## Перевірка вбудованими функціями

        Початкове наближення щоразу беремо поруч зі знайденою точкою.
      en: |
        ## Check with the built-in solvers

        Each initial guess lies beside the point found.
  - when: rows(P_min) > 0
    cells:
      - for: p in P_min[:, 0]
        cells:
          - {math: x := p + d, hidden: true}
          - math: |
              x =
              x_min := Minimize(f, x) =
              f(x_min) =
          - math: assert |x_min - p| <= 0.0001, "Minimize confirms the minimum"
            hidden: true
  - when: rows(P_max) > 0
    cells:
      - for: p in P_max[:, 0]
        cells:
          - {math: x := p + d, hidden: true}
          - math: |
              x =
              x_max := Maximize(f, x) =
              f(x_max) =
          - math: assert |x_max - p| <= 0.0001, "Maximize confirms the maximum"
            hidden: true
  - hidden: true
    math: |
      agrees(x, y, left, right) := sign(y - f(x - d/100)) = sign(left) and sign(f(x + d/100) - y) = sign(right)
      assert all(map(agrees, T)), "the function rises and falls beside each critical point as its derivative says"

conclusion:
  - text:
      uk: Кількість критичних точок функції — $= rows(X)$.
      en: The function has $= rows(X)$ critical $= if(rows(X) = 1, "point", "points")$.
  - for: k in 0..rows(P_min)
    when: k < rows(P_min)
    text:
      uk: У точці $= P_min[k, 0]$ функція має локальний мінімум, що дорівнює $= P_min[k, 1]$.
      en: At $= P_min[k, 0]$ it has a local minimum of $= P_min[k, 1]$.
  - when: rows(P_min) = 0
    text: {uk: Локальних мінімумів немає., en: It has no local minimum.}
  - for: k in 0..rows(P_max)
    when: k < rows(P_max)
    text:
      uk: У точці $= P_max[k, 0]$ функція має локальний максимум, що дорівнює $= P_max[k, 1]$.
      en: At $= P_max[k, 0]$ it has a local maximum of $= P_max[k, 1]$.
  - when: rows(P_max) = 0
    text: {uk: Локальних максимумів немає., en: It has no local maximum.}

answers:
  derivative:
    kind: expression
    label: {uk: похідна $f'(x)$, en: the derivative $f'(x)$}
    value: diff(f(x), x)
  critical_points:
    kind: set
    label: {uk: усі критичні точки, en: all the critical points}
    value: X
    abs_tol: 0.002
    partial: true
  minima:
    kind: point-set
    label: {uk: 'локальні мінімуми: пари з $x$ та $f(x)$', en: 'the local minima: pairs of $x$ and $f(x)$'}
    value: P_min
    abs_tol: 0.002
    partial: true
    mistakes: {opposite: P_max}
  maxima:
    kind: point-set
    label: {uk: 'локальні максимуми: пари з $x$ та $f(x)$', en: 'the local maxima: pairs of $x$ and $f(x)$'}
    value: P_max
    abs_tol: 0.002
    partial: true
    mistakes: {opposite: P_min}
