format: 1
id: parabola
title:
  uk: Метод парабол
  en: Successive parabolas
origin: 0
include: [vertex.yaml]
cells:
  - text:
      uk: >-
        Починаємо з трьох точок $z + h$, $z$ і $z - h$. Проводимо через них параболу, відкидаємо найдавнішу точку й
        додаємо вершину параболи. Так робимо, доки крок перевищує $epsilon$ і всі три точки різні.
        Вершина прямує до стаціонарної точки будь-якого типу, тому початкове наближення має лежати поблизу
        шуканого екстремуму.
      en: >-
        We start from the three points $z + h$, $z$ and $z - h$, draw a parabola through them, drop the oldest point
        and add the vertex. This goes on until the step is at most $epsilon$ or two points coincide. The vertex heads for a
        stationary point of either kind, so the initial guess must lie near the extremum that is sought.
  - method: vertex
  - math: |
      parabola_table(f, z, h, epsilon) :=
        x_0 <- z + h
        x_1 <- z
        x_2 <- z - h
        T <- [[0, x_0, x_1, x_2, f(x_2)]]
        for k in 1..100
          u <- vertex(x_0, x_1, x_2, f(x_0), f(x_1), f(x_2))
          u <- x_2 if u = ∞
          x_0 <- x_1
          x_1 <- x_2
          x_2 <- u
          T[k, :] <- [k, x_0, x_1, x_2, f(x_2)]
          return T if |x_2 - x_1| <= epsilon or |x_2 - x_0| <= 10^-7
        error("no convergence")
      parabola(f, z, h, epsilon) :=
        T <- parabola_table(f, z, h, epsilon)
        T[rows(T) - 1, 3]
