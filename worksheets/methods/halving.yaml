format: 1
id: halving
title:
  uk: Метод поділу відрізка навпіл
  en: Three-point interval halving
origin: 0
cells:
  - text:
      uk: >-
        Точки $x_1$, $c$ та $x_2$ ділять відрізок $[a, b]$ на чотири рівні частини. Та з них, у якій функція
        найменша, стає серединою нового, удвічі коротшого відрізка. Так робимо, доки довжина відрізка перевищує
        $epsilon$. Програма повертає середину останнього відрізка й таблицю ітерацій.
      en: >-
        The points $x_1$, $c$ and $x_2$ divide the segment $[a, b]$ into four equal parts. The one where the function
        is lowest becomes the midpoint of a new segment, half as long. This goes on while the segment is longer than
        $epsilon$. The program returns the last midpoint and the table of iterations.
  - math: |
      halving(f, a, b, epsilon) :=
        c <- (a + b)/2
        f_c <- f(c)
        T <- [[0, a, b, c, f_c]]
        while |b - a| > epsilon
          x_1 <- a + (b - a)/4
          x_2 <- b - (b - a)/4
          f_1 <- f(x_1)
          if f_1 < f_c
            [b, c, f_c] <- [c, x_1, f_1]
          otherwise
            f_2 <- f(x_2)
            if f_2 < f_c
              [a, c, f_c] <- [c, x_2, f_2]
            otherwise
              a <- x_1
              b <- x_2
          k <- rows(T)
          T[k, :] <- [k, a, b, c, f_c]
        [c, T]
