format: 1
id: lab32
title:
  uk: Метод Брента. Порівняння методів за кількістю обчислень функції
  en: Brent's method and a comparison of methods by function calls
variants: ../../variants/lab32.csv
family: ../families/lab32.yaml
remarks: [source]
include: [../methods/segment.yaml, ../methods/procedures.yaml]
aim:
  uk: >-
    Запрограмувати комбінований метод Брента та порівняти п’ять методів одновимірного пошуку за кількістю обчислень
    функції.
  en: >-
    To program Brent's combined method, and to compare five methods of search by their calls of the function.
task:
  uk: |
    1. Побудуйте графік $f(x)$ на відрізку $[a, b]$ і знайдіть множину точок мінімуму $[p, q]$; якщо така точка одна,
       то $p = q$.
    2. Застосуйте методи поділу відрізка навпіл, золотого перерізу, парабол і Брента з точністю $epsilon$, роблячи не
       більше ніж $N$ кроків. У першому пробні точки віддалені від середини на $epsilon/2$. Перші два методи перед
       кожним кроком перевіряють умову $b - a <= 2*epsilon$ і повертають середину відрізка.
    3. Застосуйте метод перебору з найменшою кількістю рівних частин, не довших за $h$; кінці відрізка теж є вузлами.
    4. Зведіть у таблицю код завершення, точку, значення, кількість кроків і обчислень функції. Знайдених значень не
       обчислюйте повторно, після останнього кроку нових проб не робіть, а обчислення в повернутій середині врахуйте.
    5. Наведіть теоретичну кількість кроків перших двох методів і хід методу Брента. Якщо метод парабол зазнав
       невдачі, поясніть чому.
  en: |
    1. Plot $f(x)$ on $[a, b]$ and find its set of minimisers $[p, q]$; if there is only one, $p = q$.
    2. Run interval halving, golden section, parabolas and Brent's method with the accuracy $epsilon$ and at most $N$
       steps. Halving probes at $epsilon/2$ from the midpoint. The first two methods test $b - a <= 2*epsilon$ before
       each step and return the midpoint.
    3. Run grid search with the fewest equal parts that are no longer than $h$; both ends are nodes.
    4. Tabulate the status, the point, the value, the steps and the calls of the function. Reuse the values already
       found, make no new probe after the last step, and count the call at the returned midpoint.
    5. Give the predicted steps of the first two methods and the trace of Brent's method. If the parabolas fail,
       explain why.
given: [f, a, b, epsilon, h, N]

cells:
  - math: |
      epsilon := 0.00001
      h := 0.01
      N := 100
      [p, q] := minimisers(f, a, b)
    hidden: true
  - method: procedures
    hidden: true

  - text: {uk: "## Множина точок мінімуму", en: "## The set of minimisers"}
  - plot:
      x: [a, b]
      y: f(x)
      points:
        - {value: '[[p, f(p)], [q, f(q)]]', label: {uk: межі множини точок мінімуму, en: ends of the set of minimisers}}
      caption: {uk: Графік функції, en: The function}
  - when: q - p + 2 < (b - a)/3
    plot:
      x: ['max(a, p - 1)', 'min(b, q + 1)']
      y: f(x)
      points: '[[p, f(p)], [q, f(q)]]'
      caption: {uk: Функція поблизу мінімуму, en: The function near its minimum}
  - when: p = q
    text:
      uk: >-
        Функція має єдину точку мінімуму $p =$, у якій її значення дорівнює $= round(f(p), 10)$.
      en: >-
        The function has the one minimiser $p =$, where its value is $= round(f(p), 10)$.
  - when: p < q
    text:
      uk: >-
        Функція стала на відрізку від $p =$ до $q =$, де набуває найменшого значення $= round(f((p + q)/2), 10)$.
        Будь-яка точка цього відрізка є розв’язком.
      en: >-
        The function is level from $p =$ to $q =$, at its least value $= round(f((p + q)/2), 10)$. Any point of that
        segment is a solution.

  - text: {uk: "## Метод поділу відрізка навпіл", en: "## Interval halving"}
  - method: dichotomy

  - text: {uk: "## Метод золотого перерізу", en: "## Golden section"}
  - method: golden

  - text: {uk: "## Метод парабол", en: "## Parabolas"}
  - method: parabola_bracket

  - text: {uk: "## Метод перебору", en: "## Grid search"}
  - method: grid

  - text: {uk: "## Метод Брента", en: "## Brent's method"}
  - method: brent
  - math: |
      [st, B] := brent(f, a, b, epsilon, N)
      n := rows(B) - 1 =
      n_par := sum(B[:, 5]) =
      n_gold := n - n_par =
  - table:
      value: B
      headings: [$k$, $a$, $b$, $x$, $f(x)$, $s$]
      caption: {uk: Хід методу Брента, en: The trace of Brent's method}
    digits: 8

  - text: {uk: "## Порівняння методів", en: "## The methods compared"}
  - text:
      uk: >-
        У методі поділу навпіл беремо $delta = epsilon$, а метод парабол починаємо з кінців і середини відрізка.
        Обчислення функції підраховано під час роботи програм.
      en: >-
        Halving takes $delta = epsilon$, and the parabolas start from the ends and the midpoint. The calls are counted
        while the programs run.
  - math: |
      summary(procedure, accuracy, limit) :=
        result <- procedure(f, a, b, accuracy, limit)
        cost <- [rows(result[3]) - 1, calls(procedure, f, a, b, accuracy, limit)]
        stack(result[0], if(result[0] = 0, [result[1], result[2]], ["—", "—"]), cost)
      R[0, :] := summary(by_halving, epsilon, N)
      R[1, :] := summary(by_golden, epsilon, N)
      R[2, :] := summary(by_parabolas, epsilon, N)
      R[3, :] := summary(by_brent, epsilon, N)
      R[4, :] := summary(by_grid, h, parts(a, b, h))
      miss(i) := max(p - R[i, 1], R[i, 1] - q, 0)
      # On a very flat floor, values that are epsilon apart differ only by rounding.
      has_arrived(i) := miss(i) <= 0.001 or (R[i, 2] - f(p))*epsilon <= 10^-15*|f(p)|*miss(i)
      assert R[0, 0] = 0 and has_arrived(0), "halving ends at a minimiser"
      assert R[1, 0] = 0 and has_arrived(1), "golden section ends at a minimiser"
      assert R[3, 0] != 0 or has_arrived(3), "Brent's method ends at a minimiser"
      assert miss(4) <= h or has_arrived(4), "the best node is within h of a minimiser"
      assert R[0, 3] = halving_count(a, b, epsilon), "halving makes the predicted steps"
      assert R[1, 3] = golden_count(a, b, epsilon), "golden section makes the predicted steps"
    hidden: true
  - table:
      value: R
      headings: [{uk: код, en: status}, $x$, $f(x)$, {uk: кроків, en: steps}, {uk: обчислень, en: calls}]
      row_headings:
        - {uk: поділ навпіл, en: halving}
        - {uk: золотий переріз, en: golden section}
        - {uk: параболи, en: parabolas}
        - {uk: метод Брента, en: Brent}
        - {uk: перебір, en: grid}
      caption: {uk: Результати п’яти методів, en: The results of the five methods}
    digits: 8
  - text:
      uk: >-
        Теоретична кількість кроків перших двох методів збігається з фактичною:
      en: >-
        The predicted steps of the first two methods agree with those made:
  - math: |
      n_1 := max(0, ceil(log((b - a - epsilon)/epsilon, 2))) =
      n_2 := max(0, ceil(ln(2*epsilon/(b - a))/ln((sqrt(5) - 1)/2))) =
  - when: R[2, 0] = -3
    text:
      uk: >-
        Метод парабол зупинився з кодом −3: чергові три точки лежать на одній прямій, дві з них збіглися або вершина
        вийшла за межі відрізка. Метод не перевіряє, чи середня точка нижча за крайні; метод Брента в такому разі
        робить крок золотого перерізу.
      en: >-
        The parabolas stopped with the status −3: three points lie on a line, two of them coincide, or the vertex left
        the segment. The method does not check that the inner point is below the ends; Brent's method makes a
        golden-section step in such a case.
  - when: R[2, 0] = -2
    text:
      uk: >-
        Метод парабол вичерпав $N$ кроків (код −2): один із кінців відрізка залишається далеко від мінімуму, тому
        парабола погано наближає функцію й вершини зсуваються повільно.
      en: >-
        The parabolas used up their $N$ steps (status −2): one end of the segment stays far from the minimum, so the
        parabola fits the function badly and the vertices creep.
  - when: R[2, 0] = 0 and miss(2) > epsilon
    text:
      uk: >-
        Метод парабол завершився з кодом 0, але його похибка $= miss(2)$ більша за $epsilon$: близькість двох
        послідовних вершин не гарантує близькості до мінімуму.
      en: >-
        The parabolas ended with the status 0, but their error $= miss(2)$ exceeds $epsilon$: two successive vertices
        may be close to each other and still far from the minimum.
  - when: R[3, 0] != 0
    text:
      uk: >-
        Метод Брента вичерпав $N$ кроків: у цій його версії немає найменшої довжини кроку, тому один із кінців
        відрізка може наближатися до мінімуму дуже повільно.
      en: >-
        Brent's method used up its $N$ steps: this version has no least step, so one end of the segment may approach
        the minimum very slowly.

conclusion:
  uk: >-
    Найменше значення функції дорівнює $= round(f((p + q)/2), 10)$. Кількість обчислень функції: метод поділу навпіл —
    $= R[0, 4]$, золотого перерізу — $= R[1, 4]$, Брента — $= R[3, 4]$ (параболічних кроків — $= n_par$, кроків
    золотого перерізу — $= n_gold$), перебору — $= R[4, 4]$ за значно нижчої точності. Метод парабол завершився з
    кодом $= R[2, 0]$; на відміну від решти, він точності не гарантує.
  en: >-
    The least value of the function is $= round(f((p + q)/2), 10)$. Halving called the function $= R[0, 4]$ times,
    golden section $= R[1, 4]$ times, Brent's method $= R[3, 4]$ times (parabolic steps: $= n_par$, golden steps: $=
    n_gold$), and grid search $= R[4, 4]$ times for a far lower accuracy. The parabolas ended with the status $= R[2,
    0]$; unlike the others, they guarantee no accuracy.

answers:
  argmin:
    kind: interval
    label:
      uk: множина точок мінімуму $[p, q]$
      en: the set of minimisers $[p, q]$
    value: [p, q]
    abs_tol: 0.002
  f_min:
    kind: number
    label:
      uk: найменше значення функції
      en: the least value of the function
    value: round(f((p + q)/2), 10)
    abs_tol: 0.001
  halving_steps:
    kind: number
    label:
      uk: кількість кроків методу поділу навпіл
      en: the steps of interval halving
    value: R[0, 3]
    abs_tol: 0
  golden_steps:
    kind: number
    label:
      uk: кількість кроків методу золотого перерізу
      en: the steps of golden section
    value: R[1, 3]
    abs_tol: 0
  halving_calls:
    kind: number
    label:
      uk: кількість обчислень функції в методі поділу навпіл
      en: the calls made by interval halving
    value: R[0, 4]
    abs_tol: 0
    follow: 2*halving_steps + 1
  golden_calls:
    kind: number
    label:
      uk: кількість обчислень функції в методі золотого перерізу
      en: the calls made by golden section
    value: R[1, 4]
    abs_tol: 0
    follow: golden_steps + 2
  grid_calls:
    kind: number
    label:
      uk: кількість обчислень функції в методі перебору
      en: the calls made by grid search
    value: R[4, 4]
    abs_tol: 0
