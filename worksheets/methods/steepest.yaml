format: 1
id: steepest
title:
  uk: Метод найшвидшого спуску
  en: Steepest descent
origin: 0
cells:
  - text:
      uk: >-
        З точки $X$ рухаємося вздовж антиградієнта до найнижчої точки на цьому промені: крок $t = step(X)$ мінімізує
        $f(X - t*g(X))$. Новий градієнт перпендикулярний до попереднього, тому траєкторія має вигляд ламаної з
        прямими кутами. Спуск триває, доки довжина градієнта перевищує $epsilon$, але не більш як $M$ кроків.
        Програма повертає знайдену точку й таблицю ітерацій.
      en: >-
        From the point $X$ we move along the antigradient to the lowest point of that ray: the step $t = step(X)$
        minimises $f(X - t*g(X))$. The new gradient is perpendicular to the old one, so the path zigzags at right
        angles. The descent goes on while the gradient is longer than $epsilon$, for at most $M$ steps. The program
        returns the point found and the table of iterations.
  - math: |
      steepest(f, g, step, X, epsilon, M) :=
        k <- 0
        T[0, :] <- stack(k, X, f(X), |g(X)|)
        while |g(X)| > epsilon and k < M
          X <- X - step(X)*g(X)
          k <- k + 1
          T[k, :] <- stack(k, X, f(X), |g(X)|)
        [X, T]
