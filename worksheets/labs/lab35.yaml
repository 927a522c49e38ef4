format: 1
id: lab35
title:
  uk: Метод середньої точки
  en: The midpoint method
variants: ../../variants/lab35.csv
family: ../families/lab35.yaml
remarks: [source]
text_columns: {goal: [min, max]}
include: [../methods/segment.yaml, ../methods/midpoint.yaml, ../methods/procedures.yaml]
aim:
  uk: >-
    Запрограмувати пошук екстремуму за знаком похідної та порівняти його з методом поділу відрізка навпіл.
  en: >-
    To program a search for an extremum by the sign of the derivative, and to compare it with interval halving.
task:
  uk: |
    1. Побудуйте графіки $f(x)$ і $f'(x)$ на відрізку $[a, b]$. Переконайтеся, що похідна змінює знак один раз.
    2. Знайдіть точку $= if(goal = "min", "мінімуму", "максимуму")$ методом середньої точки: доки $(b - a)/2 >
       epsilon$, обчислюйте похідну в середині $c$ відрізка (це один крок) і відкидайте половину. Результат — середина
       останнього відрізка. Якщо $|f'(c)| <= 10^-12$, зупиніться в точці $c$. Похідну обчислюйте за формулою.
    3. Складіть таблицю кроків. Знайдіть оптимум вбудованою функцією та порівняйте з ним результат.
    4. Порівняйте кількість обчислень із методом поділу відрізка навпіл.
  en: |
    1. Plot $f(x)$ and $f'(x)$ on $[a, b]$. Check that the derivative changes sign once.
    2. Find the $= if(goal = "min", "minimiser", "maximiser")$ by the midpoint method: while $(b - a)/2 > epsilon$,
       evaluate the derivative at the midpoint $c$ (this is one step) and drop a half. The result is the last
       midpoint. If $|f'(c)| <= 10^-12$, stop at $c$. Use the formula of the derivative.
    3. Tabulate the steps. Find the optimum with the built-in solver and compare the result with it.
    4. Compare the number of evaluations with that of interval halving.
given: [f, a, b, epsilon]

cells:
  - math: |
      epsilon := 0.01
    hidden: true
  - hidden: true
    cells:
      - method: procedures
      - method: dichotomy
      - method: golden
      - method: parabola_bracket
      - method: brent
      - method: vertex
      - method: grid

  - text: {uk: "## Похідна цільової функції", en: "## The derivative of the objective"}
  - when: goal = "min"
    text:
      uk: >-
        Шукаємо мінімум, тому працюємо із самою функцією.
      en: >-
        We seek a minimum, so we work with the function itself.
  - when: goal = "min"
    math: |
      phi(x) := f(x)
  - when: goal = "max"
    text:
      uk: >-
        Максимум функції шукаємо як мінімум протилежної до неї.
      en: >-
        We find the maximum of the function as the minimum of its negative.
  - when: goal = "max"
    math: |
      phi(x) := -f(x)
  - math: |
      g(x) := diff(phi(x), x) ->
      g(a) =
      g(b) =
  - math: |
      assert is_unimodal(phi, a, b), "the function has one extremum of the kind sought on [a, b]"
      assert g(a) != 0 or phi(a) <= phi(a + (b - a)/1000), "a is not a stationary point of the wrong kind; move it"
      assert g(b) != 0 or phi(b) <= phi(b - (b - a)/1000), "b is not a stationary point of the wrong kind; move it"
    hidden: true
  - plot:
      x: [a, b]
      y: f'(x)
      caption: {uk: Графік похідної, en: The derivative}

  - text: {uk: "## Метод середньої точки", en: "## The midpoint method"}
  - method: midpoint
  - math: |
      [st, x_stop, T] := midpoint(g, a, b, epsilon, 100)
      n := rows(T) =
      x_stop =
      f(x_stop) =
  - when: n > 0
    table:
      value: T
      headings: [$k$, $a$, $b$, $c$, $g(c)$]
      caption: {uk: Кроки методу середньої точки, en: The steps of the midpoint method}
  - when: g(a) >= 0 or g(b) <= 0
    text:
      uk: >-
        Похідна не змінює знака на відрізку, тому оптимум лежить на його кінці й кроків не потрібно.
      en: >-
        The derivative does not change sign on the segment, so the optimum is at an end and no step is needed.

  - text: {uk: "## Перевірка вбудованою функцією", en: "## Check with the built-in solver"}
  - math: |
      x := x_stop
      Given
        a <= x <= b
      x_opt := Minimize(phi, x) =
      f(x_opt) =
  - math: |
      x_best := GlobalMinimize(phi, [[a, b]])
      halving_calls := calls(by_halving, phi, a, b, epsilon, 100) - 1
      trials := if(n > 0, T[:, 3], [x_stop])
      assert |x_opt - x_best| <= 0.001, "Minimize reaches the optimum on [a, b]"
      assert st = 0 and |x_stop - x_best| <= epsilon + 10^-6, "the method ends within epsilon of the optimum"
    hidden: true
  - plot:
      x: [a, b]
      y: f(x)
      points:
        - {value: 'augment(trials, map(f, trials))', label: {uk: середні точки, en: midpoints}}
        - {value: [x_opt, f(x_opt)], label: {uk: оптимум, en: optimum}}
      caption: {uk: Середні точки збігаються до оптимуму, en: The midpoints close in on the optimum}

conclusion:
  uk: >-
    Метод середньої точки дав $x_stop =$. Точка $= if(goal = "min", "мінімуму", "максимуму")$ — $x_opt =$, у ній
    $f(x_opt) =$; похибка $= round(|x_stop - x_opt|, 6)$ не перевищує $epsilon =$. Кількість обчислень похідної в
    середніх точках — $= n$, тоді як кількість обчислень функції в методі поділу відрізка навпіл за тієї самої
    точності — $= halving_calls$.
  en: >-
    The midpoint method gave $x_stop =$. The $= if(goal = "min", "minimiser", "maximiser")$ is $x_opt =$, where
    $f(x_opt) =$; the error $= round(|x_stop - x_opt|, 6)$ is within $epsilon =$. The number of derivatives taken at
    midpoints is $= n$, whereas interval halving needs $= halving_calls$ values of the function for the same accuracy.

answers:
  steps:
    kind: number
    label:
      uk: кількість обчислень похідної в середніх точках
      en: the number of derivatives taken at midpoints
    value: n
    abs_tol: 0
  x_stop:
    kind: number
    label:
      uk: точка, яку повертає метод
      en: the point that the method returns
    value: x_stop
    abs_tol: 0.001
  x_opt:
    kind: number
    label:
      uk: точка оптимуму, знайдена вбудованою функцією
      en: the optimal point found by the built-in solver
    value: x_best
    abs_tol: 0.002
    mistakes:
      opposite: GlobalMaximize(phi, [[a, b]])
  f_opt:
    kind: number
    label:
      uk: значення функції $f$ у цій точці
      en: the value of $f$ there
    value: f(x_best)
    abs_tol: 0.001
    follow: f(x_opt)
