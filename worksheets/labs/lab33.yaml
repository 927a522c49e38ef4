format: 1
id: lab33
title:
  uk: Глобальний пошук методом ламаних
  en: Global search by the broken-line method
variants: ../../variants/lab33.csv
family: ../families/lab33.yaml
remarks: [source]
include: [../methods/segment.yaml, ../methods/ties.yaml, ../methods/piyavskii.yaml]
aim:
  uk: >-
    Запрограмувати метод ламаних (метод Піявського) і знайти ним глобальний мінімум ліпшицевої функції.
  en: >-
    To program Piyavskii's broken-line method, and to find the global minimum of a Lipschitz function with it.
task:
  uk: |
    1. За графіком похідної переконайтеся, що $L$ є сталою Ліпшиця функції $f(x)$ на відрізку $[a, b]$.
    2. Зробивши перші проби в точках $a$ і $b$, виконайте шість кроків методу ламаних. Запишіть пробну точку, значення
       функції, нижню оцінку та їхню різницю. З однаково низьких вершин беріть ліву. Побудуйте ламану під графіком
       функції.
    3. Продовжуйте, доки різниця не стане меншою за $epsilon$.
    4. Уточніть найкращу точку локальним методом. Якщо точок глобального мінімуму кілька, укажіть будь-яку.
  en: |
    1. Check on a plot of the slope that $L$ is a Lipschitz constant of $f(x)$ on $[a, b]$.
    2. With the first trials at $a$ and $b$, make six steps of the broken-line method. Tabulate the trial point, the
       value, the lower bound and the gap between them. Of equally deep teeth take the leftmost. Draw the saw-tooth
       under the graph.
    3. Go on until the gap is below $epsilon$.
    4. Refine the best point by a local method. If there are several global minimisers, give any one.
given: [f, a, b, L, epsilon]

cells:
  - math: |
      epsilon := 0.01
      assert chord_slope(f, a, b) <= L*(1 + 10^-9), "L is a Lipschitz constant of f on [a, b]"
    hidden: true

  - text: {uk: "## Стала Ліпшиця", en: "## The Lipschitz constant"}
  - plot:
      x: [a, b]
      y:
        - abs(f'(x))
        - {y: L, style: dashed}
      y_range: [0, 1.1*L]
      caption: {uk: Модуль похідної не перевищує $L$, en: The slope never exceeds $L$}

  - text: {uk: "## Метод ламаних", en: "## The broken-line method"}
  - method: piyavskii
  - math: |
      [x_1, p_1] := tooth(a, b, f(a), f(b), L) =
      [st, x_m, f_m, T] := piyavskii(f, a, b, L, epsilon, 5000)
      n := rows(T) =
      x_m =
      f_m =
  - math: |
      assert st = 0, "the gap falls below epsilon"
      m := min(n, 6)
      Q := saw(f, a, b, L, T, m)
      Z := saw(f, a, b, L, T, n)
    hidden: true
  - table:
      value: submatrix(T, 0, m - 1, 0, 4)
      headings: [$k$, $x$, $f(x)$, {uk: нижня оцінка, en: lower bound}, $Delta$]
      caption: {uk: Перші кроки методу ламаних, en: The first steps of the method}
  - plot:
      x: [a, b]
      y:
        - f(x)
        - {x: 'Q[:, 0]', y: 'Q[:, 1]', style: line, label: {uk: ламана, en: saw-tooth}}
      points:
        - {value: 'submatrix(T, 0, m - 1, 1, 2)', label: {uk: проби, en: trials}}
      caption: {uk: Ламана після перших кроків, en: The saw-tooth after the first steps}
  - plot:
      x: [a, b]
      y:
        - f(x)
        - {x: 'Z[:, 0]', y: 'Z[:, 1]', style: line, label: {uk: ламана, en: saw-tooth}}
      points:
        - {value: [x_m, f_m], label: {uk: найкраща проба, en: best trial}}
      caption: {uk: Ламана після останнього кроку, en: The saw-tooth after the last step}

  - text: {uk: "## Уточнення та перевірка", en: "## Refinement and check"}
  - math: |
      x := x_m
      Given
        a <= x <= b
      x_min := Minimize(f, x) =
      f(x_min) =
      x_best := GlobalMinimize(f, [[a, b]]) =
      f(x_best) =
  - math: |
      X := [] on error stack(a, inner_critical(f, a, b), b)
      # Critical points cannot be listed where f has a level stretch.
      X_best := if(length(X) > 0, tied(X, map(f, X), min(map(f, X))), tied_minima(f, [[a, b]])[:, 0])
      assert |f(X_best[0]) - f(x_best)| <= 10^-5, "the global search finds the same least value"
      assert f_m - f(x_best) <= epsilon, "the best trial is within epsilon of the least value"
      assert min(abs(X_best - x_min)) <= 0.001, "the refined point is a global minimiser"
    hidden: true

conclusion:
  uk: >-
    Кількість кроків методу ламаних — $= n$. Найкраща проба — $x_m =$ зі значенням $f_m =$, яке перевищує глобальний
    мінімум менше ніж на $epsilon =$. Після уточнення маємо точку $x_min =$ і значення $= round(f(x_min), 10)$; його
    підтверджує вбудований глобальний пошук. Кількість точок глобального мінімуму — $= length(X_best)$.
  en: >-
    The broken-line method made $= n$ steps. Its best trial is $x_m =$ with $f_m =$, which is less than $epsilon =$
    above the global minimum. Refinement gives the point $x_min =$ and the value $= round(f(x_min), 10)$, which the
    built-in global search confirms. The number of global minimisers is $= length(X_best)$.

answers:
  x_first:
    kind: number
    label:
      uk: перша внутрішня пробна точка
      en: the first inner trial point
    value: x_1
    abs_tol: 0.001
  bound_first:
    kind: number
    label:
      uk: висота ламаної в цій точці до проби
      en: the height of the saw-tooth there, before the trial
    value: p_1
    abs_tol: 0.001
  x_min:
    kind: number
    label:
      uk: точка глобального мінімуму
      en: a global minimiser
    any_of: X_best
    abs_tol: 0.002
    mistakes:
      opposite: GlobalMaximize(f, [[a, b]])
  f_min:
    kind: number
    label:
      uk: найменше значення функції
      en: the least value of the function
    value: round(f(X_best[0]), 12)
    abs_tol: 0.001
    follow: f(x_min)
