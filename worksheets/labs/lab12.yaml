format: 1
id: lab12
title:
  uk: Метод випадкового пошуку
  en: Random search
variants: ../../variants/lab06.csv
family: ../families/lab06.yaml
remarks: [unimodal, newton_converges, newton_from_ends]
include: [../methods/random_search.yaml]
aim:
  uk: Навчитися знаходити мінімум функції за випадковою вибіркою точок і уточнювати його повторним пошуком.
  en: To find the minimum of a function from a random sample of points, and to refine it with a second search.
task:
  uk: |
    1. Функцією runif утворіть $N$ випадкових точок на відрізку $[a, b]$ і обчисліть $f(x)$ для всього вектора.
       Найменше значення знайдіть функцією min, а його номер — власною програмою.
    2. Повторіть пошук із новою вибіркою серед точок, віддалених від найкращої не більше ніж на $delta$. Потрібна
       точність — $epsilon$.
    3. Запишіть точку мінімуму та значення функції в ній. Перевірте результат функцією Minimize.
  en: |
    1. Draw $N$ random points on $[a, b]$ with runif, and compute $f(x)$ on the whole vector. Find the least value
       with min, and its position with a program of your own.
    2. Repeat the search with a new sample within $delta$ of the best point. The accuracy wanted is $epsilon$.
    3. Report the minimiser and the value of the function there. Check the result with Minimize.
given: [f, a, b, N, delta, epsilon]

cells:
  - math: |
      epsilon := 0.001
      delta := 0.02
    hidden: true
  # The first pass misses the window with the probability exp(-2*delta*N/(b - a)), so a long segment needs more points.
  - {math: 'N := 1000', when: b - a <= 4, hidden: true}
  - {math: 'N := 10000', when: 4 < b - a <= 40, hidden: true}
  - {math: 'N := 100000', when: b - a > 40, hidden: true}
  - text: {uk: "## Пошук на всьому відрізку", en: "## Searching the whole segment"}
  - method: random_search
  - math: |
      [x_1, X, Y] := random_search(f, a, b, N)
      min(Y) =
      position(Y) =
      x_1 =
  - plot:
      x: [a, b]
      y:
        - f(x)
        - x: submatrix(X, 0, min(N, 50) - 1, 0, 0)
          y: submatrix(Y, 0, min(N, 50) - 1, 0, 0)
          style: points
          label: {uk: перші точки вибірки, en: the sample's first points}
      points:
        - {value: [x_1, f(x_1)], label: {uk: найкраща точка, en: the best point}}
      caption: {uk: Випадкові точки на графіку функції, en: Random points on the graph of the function}

  - text: {uk: "## Пошук у вузькому вікні", en: "## Searching a narrow window"}
  - math: |
      p := max(a, x_1 - delta) =
      q := min(b, x_1 + delta) =
      [x_2, X, Y] := random_search(f, p, q, N)
      min(Y) =
      x_2 =
  - table:
      value: [[1, a, b, (b - a)/N, x_1, f(x_1)], [2, p, q, (q - p)/N, x_2, f(x_2)]]
      headings: [{uk: етап, en: pass}, $a$, $b$, $(b - a)/N$, $x$, $f(x)$]
      caption: {uk: Два етапи випадкового пошуку, en: The two passes of the random search}

  - text: {uk: "## Перевірка вбудованою функцією", en: "## Check with the built-in solver"}
  - math: |
      x := x_1 =
      Given
        a <= x <= b
      x_min := Minimize(f, x) =
      f(x_min) =
  - math: |
      x_best := GlobalMinimize(f, [[a, b]])
      f_near := max(f(max(a, x_best - 0.001)), f(min(b, x_best + 0.001))) # the worst value at a right point
      assert |x_min - x_best| <= 0.0001, "the first pass lands in the deepest hollow of [a, b]"
      assert max(|x_2 - x_best|, |round(x_2, 3) - x_best|) <= epsilon, "the second pass ends within epsilon of the minimiser"
    hidden: true

conclusion:
  uk: >-
    Перший етап випадкового пошуку дав точку $x_1 =$, а другий уточнив її до $x_2 =$, де $f(x_2) =$. Від результату
    Minimize ця точка відрізняється на $= round(|x_2 - x_min|, 6)$, що не перевищує заданої точності $epsilon =$.
    Метод не потребує ні похідних, ні унімодальності, але кількість обчислень функції велика: $= 2*N$.
  en: >-
    The first pass gave the point $x_1 =$, and the second refined it to $x_2 =$, where $f(x_2) =$. It differs from the
    result of Minimize by $= round(|x_2 - x_min|, 6)$, which is within the accuracy $epsilon =$. The method needs
    neither derivatives nor unimodality, but it takes $= 2*N$ values of the function.

answers:
  x_min:
    kind: number
    label: {uk: точка мінімуму, en: the minimiser}
    value: x_best
    abs_tol: 0.001
    mistakes:
      opposite: GlobalMaximize(f, [[a, b]])
  f_min:
    kind: number
    label: {uk: значення функції в точці мінімуму, en: the value of the function there}
    value: f(x_best)
    abs_tol: 0.001
    accept: f(x_best) <= answer <= f_near + 0.0005
    follow: f(x_min)
