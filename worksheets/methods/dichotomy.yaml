format: 1
id: dichotomy
title:
  uk: Метод дихотомії
  en: Dichotomy
origin: 0
cells:
  - text:
      uk: >-
        Пробні точки $x_1$ та $x_2$ беремо по обидва боки від середини відрізка на відстані $delta$ одна від одної,
        де $0 < delta < 2*epsilon$. Якщо $f(x_1) <= f(x_2)$, то мінімум унімодальної функції лежить на $[a, x_2]$,
        інакше — на $[x_1, b]$. Коли половина довжини відрізка не перевищує $epsilon$, за точку мінімуму беремо
        його середину.
      en: >-
        The trial points $x_1$ and $x_2$ stand on either side of the midpoint, $delta$ apart, where
        $0 < delta < 2*epsilon$. If $f(x_1) <= f(x_2)$, the minimum of a unimodal function lies on $[a, x_2]$, and
        otherwise on $[x_1, b]$. Once half the segment is at most $epsilon$ long, its midpoint is taken for the
        minimiser.
  - math: |
      dichotomy(f, a, b, epsilon, delta) :=
        error("δ ≥ 2ε") if delta >= 2*epsilon
        T <- []
        while (b - a)/2 > epsilon
          x_1 <- (a + b - delta)/2
          x_2 <- (a + b + delta)/2
          k <- rows(T)
          T[k, :] <- [k + 1, a, b, x_1, x_2, f(x_1), f(x_2)]
          b <- x_2 if f(x_1) <= f(x_2)
          a <- x_1 otherwise
        c <- (a + b)/2
        [c, T]
