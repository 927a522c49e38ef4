format: 1
id: newton_raphson
title:
  uk: Метод Ньютона — Рафсона
  en: The Newton-Raphson method
origin: 0
cells:
  - text:
      uk: >-
        Метод розв’язує рівняння $f'(x) = 0$: від точки $x$ переходимо до точки $x - f'(x)/f''(x)$, у якій дотична до
        графіка похідної перетинає вісь абсцис. Щойно виконано умову $|f'(x)| < epsilon$, робимо ще один,
        уточнювальний крок. Поблизу мінімуму, де $f''(x) > 0$, збіжність квадратична, але здалеку метод може
        розбігатися, тому кількість ітерацій обмежено числом $M$. Програма повертає матрицю зі стовпцями $f(x)$,
        $|f'(x)|$, $x$ і причину зупинки.
      en: >-
        The method solves $f'(x) = 0$: from $x$ it goes to $x - f'(x)/f''(x)$, where the tangent to the graph of the
        derivative meets the x axis. Once $|f'(x)| < epsilon$, it takes one more step to refine the point. Near a
        minimum with $f''(x) > 0$ the convergence is quadratic, but from afar the method may diverge, so the
        iterations are limited to $M$. The program returns a matrix with the columns $f(x)$, $|f'(x)|$ and $x$, and
        the reason for stopping.
  - math: |
      Df(f, x) := diff(f(x), x)
      D2f(f, x) := diff(f(x), x, 2)
      newton_raphson(f, x, epsilon, M) :=
        T <- [[f(x), |Df(f, x)|, x]]
        for k in 1..M
          x <- x - Df(f, x)/D2f(f, x) if Df(f, x) != 0
          T[k, :] <- [f(x), |Df(f, x)|, x]
          return [T, "|f′| < ε"] if T[k - 1, 1] < epsilon
        [T, "k = M"]
