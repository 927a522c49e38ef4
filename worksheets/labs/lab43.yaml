format: 1
id: lab43
title: {uk: Метод спряжених градієнтів Флетчера — Рівса, en: Conjugate gradients (Fletcher-Reeves)}
variants: ../../variants/lab42.csv
family:
  base: ../families/lab42.yaml
  results:
    - N = 2 and beta_1 > 0.005 and N_s >= 4
  may_be_guessed: [steps]
remarks: [source]
include:
  - ../methods/fletcher_reeves.yaml
  - ../methods/steepest.yaml
  - ../methods/gradient_tables.yaml
aim:
  uk: Навчитися мінімізувати функцію методом спряжених градієнтів і порівняти його з методом найшвидшого спуску.
  en: To minimise a function by conjugate gradients, and to compare the method with steepest descent.
task:
  uk: |
    1. Мінімізуйте функцію $f$ методом спряжених градієнтів, почавши з точки $X[0] = start$. Нехай $g[k]$ — градієнт
       у точці $X[k]$. Візьміть $p[0] = g[0]$, а далі $p[k] = g[k] + beta[k]*p[k - 1]$, де
       $beta[k] = |g[k]|^2/|g[k - 1]|^2$. Переходьте в точку $X[k + 1] = X[k] - alpha[k]*p[k]$, де крок $alpha[k] > 0$
       точно мінімізує функцію на цьому промені. Зупиніться, щойно жодна компонента градієнта за модулем не
       перевищуватиме $epsilon$.
    2. Складіть таблицю: точка, градієнт, $beta$, напрямок і крок. Числа $alpha$ і $beta$ записуйте з чотирма
       значущими цифрами.
    3. Якщо знадобилося два напрямки, перевірте, що вони спряжені відносно матриці Гессе.
    4. Побудуйте на лініях рівня траєкторії цього методу й методу найшвидшого спуску, у якому $beta = 0$.
  en: |
    1. Minimise $f$ by conjugate gradients from $X[0] = start$. Let $g[k]$ be the gradient at $X[k]$. Take
       $p[0] = g[0]$, and later $p[k] = g[k] + beta[k]*p[k - 1]$, where $beta[k] = |g[k]|^2/|g[k - 1]|^2$. Move to
       $X[k + 1] = X[k] - alpha[k]*p[k]$, where $alpha[k] > 0$ minimises the function along that ray exactly. Stop as
       soon as no component of the gradient exceeds $epsilon$ in size.
    2. Tabulate the point, the gradient, $beta$, the direction and the step. Give $alpha$ and $beta$ to four
       significant digits.
    3. If the run needs two directions, check that they are conjugate with respect to the Hessian.
    4. Draw the path over the level lines beside that of steepest descent, which is the same method with $beta = 0$.
given: [f, start, epsilon]

cells:
  - {method: descent_tables, hidden: true}
  - {method: gradient_tables, hidden: true}
  - hidden: true
    math: |
      epsilon := 0.02
      M := 200
      assert length(start) = 2, "the function has two variables"

  - text:
      uk: |
        ## Теоретичні відомості

        Напрямки $p$ і $q$ називають спряженими відносно матриці $H$, якщо $p*(H*q) = 0$. Коли $H$ — матриця Гессе
        квадратичної функції, рух уздовж нового спряженого напрямку не псує мінімуму, досягнутого вздовж попередніх.
        Тому мінімум додатно визначеної квадратичної функції $n$ змінних метод знаходить щонайбільше за $n$ кроків.
        Метод Флетчера — Рівса будує такі напрямки з самих лише градієнтів.

        ## Програми методу
      en: |
        ## Theory

        Directions $p$ and $q$ are conjugate with respect to a matrix $H$ if $p*(H*q) = 0$. When $H$ is the Hessian of a
        quadratic function, a move along a new conjugate direction does not spoil the minimum reached along the earlier
        ones. So a positive definite quadratic in $n$ variables is minimised in at most $n$ steps. The Fletcher-Reeves
        method builds such directions from gradients alone.

        ## The programs
  - method: line_search
  - method: fletcher_reeves

  - text: {uk: "## Пошук мінімуму", en: "## Finding the minimum"}
  - math: |
      gradient(f, [x1, x2]) ->
      g(X) := gradient(f, X)
      [X_m, T] := fletcher_reeves(f, g, start, epsilon, M)
      X_m =
      N := rows(T) - 1 =
  - hidden: true
    math: |
      assert 0 < N < M, "the method makes a step, and stops"
      X_1 := point_after(T, 1, 2)
      beta_1 := round(|g(X_1)|^2/|g(start)|^2, 14)
      directions := augment(T[:, 0] - 1, T[:, 5], T[:, 6], T[:, 7], T[:, 4])
  - digits: 5
    table:
      value: with_gradient(T, g, 2)
      headings: gradient_headings(2, "α")
      caption: {uk: Точки та градієнти, en: The points and the gradients}
  - digits: 5
    table:
      value: submatrix(directions, 1, rows(directions) - 1, 0, 4)
      headings:
        - $k$
        - $beta$
        - {uk: $p$ уздовж $x1$, en: $p$ along $x1$}
        - {uk: $p$ уздовж $x2$, en: $p$ along $x2$}
        - $alpha$
      caption: {uk: Напрямки пошуку, en: The directions of search}
  - when: N = 1
    text:
      uk: Уже після першого кроку критерій зупинки виконано, тому другий напрямок не потрібен.
      en: The stopping rule holds after the first step, so no second direction is needed.
  - when: N > 1
    cells:
      - text:
          uk: Перевіримо спряженість перших двох напрямків. Для квадратичної функції добуток має дорівнювати нулю.
          en: We check that the first two directions are conjugate. For a quadratic function the product must be zero.
      - hidden: true
        math: |
          p_0 := [T[1, 6], T[1, 7]]
          p_1 := [T[2, 6], T[2, 7]]
      - math: |
          p_0 =
          p_1 =
          H := hessian(f, X_m) =
          round(p_0*(H*p_1), 8) =
      - hidden: true
        math: |
          is_quadratic := norm(H - hessian(f, start)) <= 10^-12*norm(H)
          assert not is_quadratic or |p_0*(H*p_1)| <= 10^-8*|p_0|*|H*p_1|, "the directions are conjugate"

  - text: {uk: "## Порівняння з найшвидшим спуском", en: "## Comparison with steepest descent"}
  - method: steepest
  - text:
      uk: Для порівняння рахуємо кроки до того самого критерію зупинки.
      en: For the comparison we count the steps up to the same stopping rule.
  - math: |
      step(X) := line_search(g, X, -g(X))
      [X_s, T_s] := steepest(f, g, step, start, epsilon, M)
  - hidden: true
    math: |
      N_s :=
        k <- 0
        while k < rows(T_s) - 1 and normi(g(point_after(T_s, k, 2))) > epsilon
          k <- k + 1
        k
  - math: N_s =
  - plot:
      kind: contour
      z: f
      path:
        - {value: route(T), label: {uk: спряжені градієнти, en: conjugate gradients}}
        - {value: 'route(submatrix(T_s, 0, N_s, 0, 2))', label: {uk: найшвидший спуск, en: steepest descent}}
      points:
        - {value: X_m, label: {uk: точка мінімуму, en: the minimiser}}
      caption: {uk: Траєкторії обох методів на лініях рівня, en: Both paths over the level lines}

  - text: {uk: "## Перевірка вбудованою функцією", en: "## Check with the built-in solver"}
  - math: |
      X := start
      X_min := Minimize(f, X) =
      f(X_min) =
  - hidden: true
    math: |
      assert |X_m - X_min| <= 3*epsilon/min(eigenvals(hessian(f, X_min))), "the method ends near the minimiser"

conclusion:
  uk: >-
    Метод спряжених градієнтів дав точку мінімуму $X_m =$, у якій $f(X_m) =$; функція Minimize це підтверджує.
    Кількість одновимірних пошуків — $= N$, а в методі найшвидшого спуску — $= N_s$.
  en: >-
    Conjugate gradients gave the minimiser $X_m =$, where $f(X_m) =$, and Minimize confirms it. The number of line
    searches is $= N$, against $= N_s$ for steepest descent.

answers:
  alpha_first:
    kind: number
    label: {uk: 'перший крок $alpha[0]$', en: 'the first step $alpha[0]$'}
    value: T[1, 4]
    rel_tol: 0.005
  x_first:
    kind: point
    label: {uk: 'точка $X[1]$', en: 'the point $X[1]$'}
    value: X_1
    abs_tol: 0.002
    follow: start - alpha_first*g(start)
  beta_first:
    kind: number
    label:
      uk: коефіцієнт $beta[1]$ (нуль, якщо $X[1]$ — уже точка мінімуму)
      en: the factor $beta[1]$ (zero if $X[1]$ is already the minimiser)
    value: beta_1
    abs_tol: 0.00005
    rel_tol: 0.01
    follow: norm(g(x_first))^2/norm(g(start))^2
  steps:
    kind: number
    label: {uk: кількість одновимірних пошуків, en: the number of line searches}
    value: N
    abs_tol: 0
  x_min:
    kind: point
    label: {uk: точка мінімуму, en: the minimiser}
    value: X_min
    abs_tol: 0.002
    accept: max(abs(answer - X_m)) <= 0.001
  f_min:
    kind: number
    label: {uk: значення функції в ній, en: the value of the function there}
    value: f(X_min)
    abs_tol: 0.001
    follow: f(x_min)
