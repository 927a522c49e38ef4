format: 1
id: random_search
title:
  uk: Метод випадкового пошуку
  en: Random search
origin: 0
cells:
  - text:
      uk: >-
        Беремо $N$ випадкових точок, рівномірно розподілених на відрізку, обчислюємо в них функцію й вибираємо
        найкращу. Сусідні точки віддалені в середньому на $(b - a)/N$, тому для уточнення пошук повторюють у вузькому
        вікні навколо знайденої точки. Перша програма знаходить номер найменшого елемента вектора. Друга повертає
        найкращу точку, вибірку та значення функції на ній.
      en: >-
        We draw $N$ random points spread evenly over the segment, compute the function at each, and take the best.
        Neighbouring points are about $(b - a)/N$ apart, so the search is repeated in a narrow window round the point
        found. The first program finds the position of a vector's least element. The second returns the best point,
        the sample and the function's values on it.
  - math: |
      position(Y) :=
        j <- 0
        for i in 0..last(Y)
          j <- i if Y[i] < Y[j]
        j
      random_search(f, a, b, N) :=
        X <- runif(N, a, b)
        Y <- vectorize(f(X))
        [X[position(Y)], X, Y]
