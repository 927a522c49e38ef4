format: 1
id: coordinate_parabola
title:
  uk: Покоординатний спуск із квадратичною апроксимацією
  en: Coordinate descent with parabolas
origin: 0
include: [parabola.yaml, sweep.yaml]
cells:
  - text:
      uk: >-
        Уздовж кожної координати застосовуємо метод парабол, починаючи з її поточного значення. Цикли повторюємо,
        доки зміна функції за цикл не стане меншою за $epsilon$, але не більш як $M$ разів. Програма повертає
        знайдену точку й таблицю ітерацій.
      en: >-
        Each coordinate is searched by parabolas from its current value. Sweeps go on until one changes the function
        by less than $epsilon$, but at most $M$ times. The program returns the point found and the table of
        iterations.
  - math: |
      coordinate_parabola(f, X, h, epsilon, M) :=
        search(phi, t, i) <- parabola(phi, t, h, epsilon)
        T[0, :] <- stack(0, X, f(X))
        for k in 1..M
          Z <- X
          X <- sweep(f, X, [0..last(X)], search)
          T[k, :] <- stack(k, X, f(X))
          break if |f(X) - f(Z)| < epsilon
        [X, T]
