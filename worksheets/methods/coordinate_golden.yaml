format: 1
id: coordinate_golden
title:
  uk: Покоординатний спуск із методом золотого перерізу
  en: Coordinate descent with golden-section search
origin: 0
include: [golden.yaml, sweep.yaml]
cells:
  - text:
      uk: >-
        Рядки матриці $B$ задають відрізок для кожної координати. Щоразу звужуємо весь цей відрізок методом золотого
        перерізу до довжини $epsilon$. Цикли повторюємо, доки зміщення точки за цикл перевищує $epsilon$, але не
        більш як $M$ разів. Програма повертає знайдену точку й таблицю ітерацій.
      en: >-
        The rows of the matrix $B$ give a segment for each coordinate. Each time, golden section shrinks that whole
        segment to the length $epsilon$. Sweeps go on while they move the point by more than $epsilon$, but at most
        $M$ times. The program returns the point found and the table of iterations.
  - math: |
      coordinate_golden(f, X, B, epsilon, M) :=
        search(phi, t, i) <- golden(phi, B[i, 0], B[i, 1], epsilon/2)
        T[0, :] <- stack(0, X, f(X))
        for k in 1..M
          Z <- X
          X <- sweep(f, X, [0..last(X)], search)
          T[k, :] <- stack(k, X, f(X))
          break if |X - Z| <= epsilon
        [X, T]
