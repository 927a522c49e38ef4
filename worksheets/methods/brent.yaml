format: 1
id: brent
title:
  uk: Метод Брента
  en: Brent's method
origin: 0
cells:
  - method: vertex
  - text:
      uk: >-
        Метод пам’ятає найкращу точку $x$, другу за нею $w$ і попереднє значення $v$ точки $w$. Вершину $u$ параболи
        через ці точки приймаємо, якщо вона лежить на $[a, b]$, а крок до неї не перевищує половини передостаннього
        кроку $d_0$. Інакше робимо крок золотого перерізу в більшу частину відрізка. Зупиняємося, коли $x$ віддалена
        від обох кінців менше ніж на $epsilon$. Ознака $s$ дорівнює 1 для параболічного кроку.
      en: >-
        The method keeps the best point $x$, the second best $w$, and the former value $v$ of $w$. The vertex $u$ of
        the parabola through them is accepted if it lies on $[a, b]$ and the move to it is at most half of the move
        before last, $d_0$. Otherwise a golden-section step is made into the larger part of the segment. We stop when
        $x$ is closer than $epsilon$ to both ends. The flag $s$ is 1 for a parabolic step.
  - math: |
      brent(f, a, b, epsilon, N) :=
        r <- (3 - sqrt(5))/2
        x <- a + r*(b - a)
        f_x <- f(x)
        [w, v, f_w, f_v] <- [x, x, f_x, f_x]
        [d_0, d_1, s] <- [b - a, b - a, 0]
        for k in 0..N
          T[k, :] <- [k, a, b, x, f_x, s]
          return [0, T] if max(x - a, b - x) < epsilon
          return [-2, T] if k = N
          u <- vertex(x, w, v, f_x, f_w, f_v)
          s <- (a <= u <= b and |u - x| <= d_0/2)
          d_0 <- d_1
          if not s
            c <- if(x < (a + b)/2, b, a)
            [u, d_0] <- [x + r*(c - x), |c - x|]
          [d_1, f_u] <- [|u - x|, f(u)]
          if f_u > f_x
            [a, b] <- if(u < x, [u, b], [a, u])
            if f_u <= f_w or w = x
              [v, w, f_v, f_w] <- [w, u, f_w, f_u]
            otherwise
              [v, f_v] <- [u, f_u] if f_u <= f_v or v = x or v = w
          otherwise
            [a, b] <- if(u < x, [a, x], [x, b])
            [v, w, x, f_v, f_w, f_x] <- [w, x, u, f_w, f_x, f_u]
