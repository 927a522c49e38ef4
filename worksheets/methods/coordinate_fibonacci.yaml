format: 1
id: coordinate_fibonacci
title:
  uk: Покоординатний спуск із методом Фібоначчі
  en: Coordinate descent with Fibonacci search
origin: 0
include: [fibonacci.yaml, sweep.yaml]
cells:
  - text:
      uk: >-
        Рядки матриці $B$ задають відрізок для кожної координати. Координати перебираємо від останньої до першої і
        щоразу застосовуємо метод Фібоначчі до всього відрізка. Цикли повторюємо, доки зміщення точки за цикл не
        стане меншим за $epsilon$, але не більш як $M$ разів. Програма повертає знайдену точку й таблицю ітерацій.
      en: >-
        The rows of the matrix $B$ give a segment for each coordinate. The coordinates are taken from last to first,
        each with a Fibonacci search of its whole segment. Sweeps go on until one moves the point by less than
        $epsilon$, but at most $M$ times. The program returns the point found and the table of iterations.
  - math: |
      coordinate_fibonacci(f, X, B, epsilon, M) :=
        search(phi, t, i) <- fibonacci(phi, B[i, 0], B[i, 1], epsilon/2)
        T[0, :] <- stack(0, X, f(X))
        for k in 1..M
          Z <- X
          X <- sweep(f, X, [last(X)..0], search)
          T[k, :] <- stack(k, X, f(X))
          break if |X - Z| < epsilon
        [X, T]
