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
  - math: |
      golden_table(f, a, b, epsilon) :=
        r <- (sqrt(5) - 1)/2
        x_1 <- b - r*(b - a)
        x_2 <- a + r*(b - a)
        f_1 <- f(x_1)
        f_2 <- f(x_2)
        k <- 0
        T <- [[k, a, b, x_1, x_2, f_1, f_2]]
        while (b - a)/2 >= epsilon
          if f_1 <= f_2
            b <- x_2
            x_2 <- x_1
            f_2 <- f_1
            x_1 <- b - r*(b - a)
            f_1 <- f(x_1)
          otherwise
            a <- x_1
            x_1 <- x_2
            f_1 <- f_2
            x_2 <- a + r*(b - a)
            f_2 <- f(x_2)
          k <- k + 1
          T[k, :] <- [k, a, b, x_1, x_2, f_1, f_2]
        T
      golden(f, a, b, epsilon) :=
        T <- golden_table(f, a, b, epsilon)
        n <- rows(T) - 1
        (T[n, 1] + T[n, 2])/2
