format: 1
id: lab42
title:
  uk: Градієнтний спуск зі сталим кроком і метод Гаусса — Зейделя
  en: Constant-step gradient descent and the Gauss-Seidel method
variants: ../../variants/lab42.csv
family:
  base: ../families/lab42.yaml
  results:
    - 10 <= N_1 <= 60 and 5 <= N_2 <= 20
remarks: [source]
include:
  - ../methods/step_splitting.yaml
  - ../methods/gauss_seidel.yaml
  - ../methods/sylvester.yaml
  - ../methods/gradient_tables.yaml
aim:
  uk: Навчитися мінімізувати функцію градієнтним спуском зі сталим кроком і методом Гаусса — Зейделя та порівняти їх.
  en: To minimise a function by gradient descent with a constant step and by the Gauss-Seidel method, and to compare them.
task:
  uk: |
    Мінімізуйте функцію $f$ двома методами, почавши з точки $start$. Перед кожним кроком перевіряйте критерій зупинки:
    довжина градієнта $g$ менша за $epsilon$. Робіть не більш як $M$ кроків і не округлюйте проміжних результатів.

    1. Градієнтний спуск. Пробуйте точку $X - t*g(X)$, почавши з $t = t_0$. Доки функція в ній не стане строго меншою,
       зменшуйте $t$ удвічі. Зменшений крок зберігається надалі, а невдалі спроби кроками не вважаються.
    2. Метод Гаусса — Зейделя. Змінюйте по черзі $x1$, $x2$, $x1$, …, щоразу переходячи в точний мінімум уздовж осі.
       Кожна зміна однієї координати — це один крок.
    3. Складіть таблиці обох методів (точка, функція, градієнт, його довжина, крок), побудуйте обидві траєкторії на
       лініях рівня та порівняйте кількість кроків.
    4. Знайдіть точну точку мінімуму з умови $g(X) = 0$ і підтвердьте її матрицею Гессе.
  en: |
    Minimise $f$ from the point $start$ by two methods. Before every step, stop if the gradient $g$ is shorter than
    $epsilon$. Make at most $M$ steps, and do not round between them.

    1. Gradient descent. Try the point $X - t*g(X)$, starting with $t = t_0$. While the function is not strictly
       smaller there, halve $t$. The reduced step is kept from then on, and rejected tries are not steps.
    2. Gauss-Seidel. Change $x1$, $x2$, $x1$, … in turn, each time to the exact minimum along that axis. Every move of
       one coordinate is one step.
    3. Tabulate both runs (point, function, gradient, its length, step), draw both paths over the level lines, and
       compare the numbers of steps.
    4. Find the exact minimiser from $g(X) = 0$ and confirm it with the Hessian.
given: [f, start, t_0, epsilon, M]

cells:
  - {method: descent_tables, hidden: true}
  - {method: gradient_tables, hidden: true}
  - {method: sylvester, hidden: true}
  - hidden: true
    math: |
      t_0 := 0.5
      epsilon := 0.01
      M := 200
      assert length(start) = 2, "the function has two variables"

  - text:
      uk: |
        ## Теоретичні відомості

        Обидва методи будують послідовність точок, у яких функція спадає. Градієнтний спуск змінює всі координати
        одразу й не витрачає зусиль на вибір кроку, але крок доводиться брати малим, щоб не перескочити через яр.
        Метод Гаусса — Зейделя рухається лише вздовж осей, зате щоразу до найнижчої точки. Він тим швидший, чим ближчі
        осі ліній рівня до осей координат.

        Знайдемо градієнт цільової функції.
      en: |
        ## Theory

        Both methods build a sequence of points along which the function falls. Gradient descent changes all the
        coordinates at once and spends nothing on choosing the step, but the step has to be short so as not to jump
        the valley. Gauss-Seidel moves only along the axes, but always to the lowest point. The closer the axes of the
        level lines are to those of the coordinates, the faster it is.

        We find the gradient of the objective function.
  - math: |
      gradient(f, [x1, x2]) ->
      g(X) := gradient(f, X)

  - text: {uk: "## Градієнтний спуск", en: "## Gradient descent"}
  - method: step_splitting
  - math: '[X_1, T_1] := step_splitting(f, g, start, t_0, epsilon)'
  - hidden: true
    math: |
      assert rows(T_1) > 1, "the start is not the minimiser"
      T_1 := submatrix(T_1, 0, min(rows(T_1) - 1, M), 0, cols(T_1) - 1)
      X_1 := point_after(T_1, M, 2)
  - math: |
      X_1 =
      N_1 := rows(T_1) - 1 =
  - digits: 5
    table:
      value: with_gradient(T_1, g, 2)
      headings: gradient_headings(2, "t")
      caption: {uk: Прийняті кроки градієнтного спуску, en: The accepted steps of gradient descent}

  - text: {uk: "## Метод Гаусса — Зейделя", en: "## The Gauss-Seidel method"}
  - method: line_search
  - method: gauss_seidel
  - math: |
      [X_2, T_2] := gauss_seidel(f, g, start, epsilon, M)
      X_2 =
      N_2 := rows(T_2) - 1 =
  - digits: 5
    table:
      value: with_gradient(T_2, g, 2)
      headings: gradient_headings(2, "t")
      caption: {uk: Кроки методу Гаусса — Зейделя, en: The steps of the Gauss-Seidel method}

  - text:
      uk: |
        ## Точний розв’язок і перевірка

        Прирівняємо градієнт до нуля й обчислимо кутові мінори матриці Гессе. Вони додатні, тому за критерієм
        Сильвестра це точка мінімуму; її підтверджує і функція Minimize.
      en: |
        ## The exact solution and a check

        We equate the gradient to zero and compute the leading minors of the Hessian. They are positive, so by
        Sylvester's criterion the point is a minimum, which Minimize confirms.
  - math: |
      X := X_2
      Given
        g(X) = 0
      X_min := Find(X) =
      f(X_min) =
      H := hessian(f, X_min) =
      leading_minors(H) =
      X := start
      X_opt := Minimize(f, X) =
  - hidden: true
    math: |
      assert sylvester(H) = "minimum", "the Hessian is positive definite at the solution"
      assert |X_opt - X_min| <= 10^-5, "the built-in solver confirms the minimiser"
      reach := 2*epsilon/min(eigenvals(H))
      assert N_1 = M or |X_1 - X_min| <= reach, "gradient descent ends near the minimiser"
      assert N_2 = M or |X_2 - X_min| <= reach, "Gauss-Seidel ends near the minimiser"
  - plot:
      kind: contour
      z: f
      path:
        - {value: route(T_1), label: {uk: градієнтний спуск, en: gradient descent}}
        - {value: route(T_2), label: {uk: метод Гаусса — Зейделя, en: Gauss-Seidel}}
      points:
        - {value: X_min, label: {uk: точка мінімуму, en: the minimiser}}
      caption: {uk: Траєкторії обох методів на лініях рівня, en: Both paths over the level lines}

conclusion:
  uk: >-
    Функція має мінімум у точці $X_min =$, де $f(X_min) =$. Кількість кроків градієнтного спуску — $= N_1$, методу
    Гаусса — Зейделя — $= N_2$; відстані від знайдених ними точок до точної дорівнюють $= round(|X_1 - X_min|, 5)$ і
    $= round(|X_2 - X_min|, 5)$.
    $= ["Менше кроків зробив градієнтний спуск.", "Кроків однаково.", "Менше кроків зробив метод Гаусса — Зейделя, але кожен його крок потребує одновимірного пошуку."][sign(N_1 - N_2) + 1]$
  en: >-
    The minimum is at $X_min =$, where $f(X_min) =$. The number of steps is $= N_1$ for gradient descent and $= N_2$ for
    Gauss-Seidel, and they end $= round(|X_1 - X_min|, 5)$ and $= round(|X_2 - X_min|, 5)$ away from the exact point.
    $= ["Gradient descent made fewer steps.", "They made as many steps.", "Gauss-Seidel made fewer steps, but each of them needs a line search."][sign(N_1 - N_2) + 1]$

answers:
  gradient_first:
    kind: point
    label: {uk: перша прийнята точка градієнтного спуску, en: the first accepted point of gradient descent}
    value: point_after(T_1, 1, 2)
    abs_tol: 0.002
  gradient_steps:
    kind: number
    label: {uk: кількість прийнятих кроків градієнтного спуску, en: the number of its accepted steps}
    value: N_1
    abs_tol: 0
  seidel_cycle:
    kind: point
    label:
      uk: точка методу Гаусса — Зейделя після першої зміни обох координат
      en: the Gauss-Seidel point after each coordinate has moved once
    value: gauss_seidel(f, g, start, 0, 2)[0]
    abs_tol: 0.002
  seidel_steps:
    kind: number
    label: {uk: кількість кроків методу Гаусса — Зейделя, en: the number of Gauss-Seidel steps}
    value: N_2
    abs_tol: 0
  x_min:
    kind: point
    label: {uk: точна точка мінімуму, en: the exact minimiser}
    value: X_min
    abs_tol: 0.002
  f_min:
    kind: number
    label: {uk: значення функції в ній, en: the value of the function there}
    value: f(X_min)
    abs_tol: 0.001
    follow: f(x_min)
