format: 1
id: swann
title:
  uk: Метод Свенна
  en: Swann's method
origin: 0
cells:
  - text:
      uk: >-
        Порівнюємо значення функції в точках $x - h$, $x$ та $x + h$. Якщо середнє з них найменше, інтервал
        невизначеності вже знайдено; якщо найбільше, потрібна інша початкова точка. Інакше рухаємося в бік спадання
        функції, щоразу подвоюючи крок, доки вона спадає. Мінімум лежить між двома сусідами найнижчої точки.
      en: >-
        We compare the function at $x - h$, $x$ and $x + h$. If the middle value is the lowest, the bracket is
        already found; if it is the highest, another start is needed. Otherwise we go downhill, doubling the step
        each time, while the function falls. The minimum lies between the two neighbours of the lowest point.
  - math: |
      swann_table(f, x, h) :=
        error("start elsewhere") if f(x - h) < f(x) > f(x + h)
        h <- -h if f(x - h) < f(x)
        T <- [[-1, x - h, f(x - h)], [0, x, f(x)]]
        for k in 0..100
          u <- x + 2^k*h
          T[k + 2, :] <- [k + 1, u, f(u)]
          return T if f(u) >= f(x)
          x <- u
        error("no minimum")
      swann(f, x, h) :=
        T <- swann_table(f, x, h)
        n <- rows(T) - 1
        sort([T[n - 2, 1], T[n, 1]])
