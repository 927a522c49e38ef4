format: 1
id: example45
title:
  uk: Градієнтний спуск із центральними різницями
  en: Gradient descent with central differences
include:
  - ../methods/central_gradient.yaml
  - ../methods/unit_descent.yaml
  - ../methods/descent_tables.yaml
task:
  uk: >-
    Знайдіть мінімум функції Розенброка градієнтним методом, оцінюючи градієнт центральними різницями.
  en: >-
    Minimise Rosenbrock's function by gradient descent, estimating the gradient by central differences.
given: [f, start]

cells:
  - math: |
      f(x1, x2) := 100*(x2 - x1^2)^2 + (1 - x1)^2
      start := [3, 3]
    hidden: true
  - math: |
      h_0 := 1
      delta := 0.0001
      epsilon := 10^-6
  - method: central_gradient
  - method: unit_descent
  - math: |
      g(X) := central_gradient(f, X, delta)
      [X_m, T] := unit_descent(f, g, start, h_0, epsilon)
      X_m =
      f(X_m) =
      N := T[rows(T) - 1, 0] =
  - table:
      value: T
      headings: [$k$, $x_1$, $x_2$, $f$, $h$]
      caption:
        uk: Вдалі кроки спуску
        en: Successful steps of the descent
  - plot:
      kind: contour
      z: f
      path: route(T)
      points:
        - {value: X_m, label: {uk: знайдена точка, en: the point found}}
      caption: {uk: Лінії рівня та траєкторія пошуку, en: The level lines and the path of the search}
  - text:
      uk: |
        Програма посібника не повертає зміщену координату на місце, тому друга компонента її градієнта хибна, а
        кількість кроків інша:
      en: |
        The manual's program does not put a shifted coordinate back, so the second component of its gradient is
        wrong and its count of steps differs:
  - math: |
      g_book(X) :=
        R <- X
        L <- X
        for i in 0..last(X)
          R[i] <- X[i] + delta
          L[i] <- X[i] - delta
          G[i] <- (f(R) - f(L))/(2*delta)
        G
      g_book(start) =
      gradient(f, start) =
      [X_book, S] := unit_descent(f, g_book, start, h_0, epsilon)
      X_book =
      N_book := S[rows(S) - 1, 0] =
  - text:
      uk: |
        Перевіримо результат вбудованою функцією.
      en: |
        We check the result with the built-in solver.
  - math: |
      X := start
      X_opt := Minimize(f, X) =
      f(X_opt) =

conclusion:
  uk: >-
    Спуск дав точку $X_m =$, у якій $f(X_m) =$. Кількість пробних кроків — $= N$: в яру антиградієнт спрямований
    майже впоперек дна.
  en: >-
    The descent gave $X_m =$, where $f(X_m) =$. It took $= N$ trial steps: in the valley the antigradient points
    almost across the floor.
