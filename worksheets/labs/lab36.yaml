format: 1
id: lab36
title:
  uk: Метод кубічної інтерполяції
  en: Cubic interpolation
variants: ../../variants/lab36.csv
family: ../families/lab36.yaml
remarks: [source]
text_columns: {goal: [min, max]}
include: [../methods/segment.yaml, ../methods/cubic.yaml]
aim:
  uk: >-
    Запрограмувати метод кубічної інтерполяції та знайти ним екстремум гладкої функції.
  en: >-
    To program cubic interpolation, and to find an extremum of a smooth function with it.
task:
  uk: |
    1. Визначте знаки похідної функції $f(x)$ на кінцях відрізка $[a, b]$.
    2. Побудуйте кубічний многочлен, який у точках $a$ і $b$ має ті самі значення й похідні, що й функція, та його
       графік. Його точка $= if(goal = "min", "мінімуму", "максимуму")$ $c$ — це перше наближення.
    3. Замінюйте точкою $c$ кінець відрізка з тим самим знаком похідної, доки не виконається умова $|f'(c)| <=
       epsilon$ або $b - a < epsilon$. Кожна нова точка $c$ — це один крок. Складіть таблицю кроків.
    4. Запишіть точку $= if(goal = "min", "мінімуму", "максимуму")$ та значення функції в ній.
  en: |
    1. Find the signs of the derivative of $f(x)$ at the ends of $[a, b]$.
    2. Build and plot the cubic that has the function's values and derivatives at $a$ and $b$. Its $= if(goal = "min",
       "minimiser", "maximiser")$ $c$ is the first estimate.
    3. Let $c$ replace the end where the derivative has the same sign, until $|f'(c)| <= epsilon$ or $b - a <
       epsilon$. Each new $c$ is one step. Tabulate the steps.
    4. Report the $= if(goal = "min", "minimiser", "maximiser")$ and the value of the function there.
given: [f, a, b, epsilon]

cells:
  - math: |
      epsilon := 0.0001
    hidden: true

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

  - text: {uk: "## Метод кубічної інтерполяції", en: "## Cubic interpolation"}
  - method: cubic
  - math: |
      [st, x_cub, T] := cubic(phi, g, a, b, epsilon, 100)
      n := rows(T) =
      x_cub =
      f(x_cub) =
  - when: n = 0
    text:
      uk: >-
        Похідна не змінює знака на відрізку, тому оптимум лежить на його кінці й кроків не потрібно.
      en: >-
        The derivative does not change sign on the segment, so the optimum is at an end and no step is needed.
  - when: n > 0
    table:
      value: T
      headings: [$k$, $a$, $b$, $c$, $g(c)$, $phi(c)$, $z$, $w$]
      caption: {uk: Кроки методу кубічної інтерполяції, en: The steps of cubic interpolation}
  - text:
      uk: >-
        Многочлен першого кроку запишемо для самої функції $f$ у формі Ерміта:
      en: >-
        We write the first step's cubic for $f$ itself, in Hermite's form:
  - math: |
      s := (f(b) - f(a))/(b - a) =
      A := (s - f'(a))/(b - a) =
      B := (f'(a) + f'(b) - 2*s)/(b - a)^2 =
      H(x) := f(a) + f'(a)*(x - a) + A*(x - a)^2 + B*(x - a)^2*(x - b)
  - plot:
      x: [a, b]
      y:
        - f(x)
        - {y: H(x), style: dashed}
      points:
        - {value: '[T[0, 3], H(T[0, 3])]', label: {uk: перше наближення, en: first estimate}, when: n > 0}
        - {value: [x_cub, f(x_cub)], label: {uk: оптимум, en: optimum}}
      caption: {uk: Функція та інтерполяційний многочлен, en: The function and the interpolating cubic}

  - text: {uk: "## Перевірка вбудованою функцією", en: "## Check with the built-in solver"}
  - math: |
      x := (a + b)/2
      Given
        a <= x <= b
      x_opt := Minimize(phi, x) =
      f(x_opt) =
  - math: |
      x_best := GlobalMinimize(phi, [[a, b]])
      assert |x_opt - x_best| <= 0.001, "Minimize reaches the optimum on [a, b]"
      # At a flat optimum the derivative is small long before the point is close.
      is_on_floor := |g(x_cub)| <= epsilon and phi(x_cub) - phi(x_best) <= epsilon*|x_cub - x_best|
      assert st = 0 and (|x_cub - x_best| <= 0.0015 or is_on_floor), "the method ends at the optimum"
    hidden: true

conclusion:
  uk: >-
    Метод кубічної інтерполяції дав точку $= if(goal = "min", "мінімуму", "максимуму")$ $x_cub =$, у якій $f(x_cub)
    =$; кількість кроків — $= n$. Від результату вбудованої функції вона відрізняється на $= round(|x_cub - x_opt|,
    8)$.
  en: >-
    Cubic interpolation gave the $= if(goal = "min", "minimiser", "maximiser")$ $x_cub =$, where $f(x_cub) =$; the
    number of steps is $= n$. It differs from the result of the built-in solver by $= round(|x_cub - x_opt|, 8)$.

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
  x_opt:
    kind: number
    label:
      uk: точка оптимуму
      en: the optimal point
    value: x_best
    abs_tol: 0.002
    accept: min(x_cub - 0.0005, x_best) <= answer <= max(x_cub + 0.0005, x_best)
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
