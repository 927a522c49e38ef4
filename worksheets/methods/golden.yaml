format: 1
id: golden
title: {uk: Метод золотого перерізу, en: Golden-section search}
origin: 0
cells:
  - text:
      uk: >-
        Пробні точки $x_1$ та $x_2$ ділять відрізок $[a, b]$ у відношенні золотого перерізу. Якщо
        $f(x_1) <= f(x_2)$, то мінімум унімодальної функції лежить на $[a, x_2]$, інакше — на $[x_1, b]$. Пробна
        точка, що залишилася всередині, ділить новий відрізок у тому самому відношенні, тому кожна ітерація
        потребує лише одного нового значення функції. Програма повертає таблицю ітерацій, а за точку мінімуму
        беремо середину останнього відрізка.
      en: >-
        The trial points $x_1$ and $x_2$ divide the segment $[a, b]$ in the golden ratio. If
        $f(x_1) <= f(x_2)$, the minimum of a unimodal function lies on $[a, x_2]$, and otherwise on $[x_1, b]$.
        The trial point left inside divides the new segment in the same ratio, so each iteration needs only one
        new value of the function. The program returns the table of iterations, and the midpoint of the last
        segment is taken for the minimiser.
  - text:
      uk: >-
        Перша програма повертає також код завершення: 0 — успіх, −2 — вичерпано $N$ кроків, −3 — чергова пробна точка
        непридатна.
      en: >-
        The first program also returns a status: 0 for success, −2 if $N$ steps were too few, and −3 if a trial point
        is unusable.
  - math: |
      golden_steps(f, a, b, epsilon, N) :=
        r <- (3 - sqrt(5))/2
        x_1 <- a + r*(b - a)
        x_2 <- b - r*(b - a)
        for k in 0..N
          T[k, :] <- [k, a, b, x_1, x_2]
          return [0, T] if (b - a)/2 <= epsilon
          return [-2, T] if k = N
          return [-3, T] if not a < x_1 < x_2 < b
          f_1 <- f(x_1) if k = 0 or left
          f_2 <- f(x_2) if k = 0 or not left
          left <- f_1 <= f_2
          if left
            b <- x_2
            x_2 <- x_1
            f_2 <- f_1
            x_1 <- a + r*(b - a)
          otherwise
            a <- x_1
            x_1 <- x_2
            f_1 <- f_2
            x_2 <- b - r*(b - a)
      golden(f, a, b, epsilon) :=
        [st, T] <- golden_steps(f, a, b, epsilon, 1000)
        error("ε is too small") if st != 0
        n <- rows(T) - 1
        (T[n, 1] + T[n, 2])/2
  - math: |
      # The steps with the values at the trial points, for printing.
      golden_table(f, a, b, epsilon) :=
        T <- golden_steps(f, a, b, epsilon, 1000)[1]
        augment(T, map(f, T[:, 3]), map(f, T[:, 4]))
    hidden: true
