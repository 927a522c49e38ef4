format: 1
id: parabola_bracket
title:
  uk: Метод парабол із вдалою трійкою точок
  en: Parabolas through a bracketing triple
origin: 0
include: [parabola.yaml]
cells:
  - text:
      uk: >-
        Нехай $x_1 < x_2 < x_3$ і $f(x_1) >= f(x_2) <= f(x_3)$. Тоді вершина $u$ параболи, проведеної через ці три
        точки, лежить між $x_1$ та $x_3$. Із чотирьох точок залишаємо найнижчу та двох її сусідів. Зупиняємося, коли
        дві послідовні вершини відрізняються не більше ніж на $epsilon$. Функція vertex обчислює вершину за
        формулою $u = (x_1 + x_2 - a_1/a_2)/2$, де $a_1 = (f_2 - f_1)/(x_2 - x_1)$ та
        $a_2 = ((f_3 - f_1)/(x_3 - x_1) - a_1)/(x_3 - x_2)$.
      en: >-
        Let $x_1 < x_2 < x_3$ and $f(x_1) >= f(x_2) <= f(x_3)$. Then the vertex $u$ of the parabola through these
        points lies between $x_1$ and $x_3$. Of the four points we keep the lowest and its two neighbours. We stop
        when two successive vertices differ by at most $epsilon$. The function vertex computes
        $u = (x_1 + x_2 - a_1/a_2)/2$, where $a_1 = (f_2 - f_1)/(x_2 - x_1)$ and
        $a_2 = ((f_3 - f_1)/(x_3 - x_1) - a_1)/(x_3 - x_2)$.
  - math: |
      parabola_bracket(f, x_1, x_2, x_3, epsilon) :=
        T <- []
        for k in 0..1000
          u <- vertex(x_1, x_2, x_3, f(x_1), f(x_2), f(x_3))
          T[k, :] <- [k + 1, x_1, x_2, x_3, u, f(u)]
          return [u, T] if u = x_2 or k > 0 and |u - T[k - 1, 4]| <= epsilon
          p <- min(u, x_2)
          q <- max(u, x_2)
          [x_2, x_3] <- [p, q] if f(p) <= f(q)
          [x_1, x_2] <- [p, q] otherwise
        error("no convergence")
