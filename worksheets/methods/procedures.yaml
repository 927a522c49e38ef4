format: 1
id: procedures
title:
  uk: П’ять процедур пошуку мінімуму
  en: Five procedures for a minimum
origin: 0
include: [dichotomy.yaml, golden.yaml, parabola_bracket.yaml, brent.yaml, grid.yaml]
cells:
  - math: |
      # Each procedure runs one method with at most N steps, and gives [status, x, f(x), P].
      # P has a row [a, b, x] for the start and one after each step. A failed run spends no call on f(x).

      with_value(f, status, P) :=
        x <- P[rows(P) - 1, 2]
        [status, x, if(status = 0, f(x), 0), P]

      with_midpoints(T) := augment(T[:, 1], T[:, 2], (T[:, 1] + T[:, 2])/2)

      by_halving(f, a, b, epsilon, N) :=
        [status, T] <- dichotomy_steps(f, a, b, epsilon, epsilon, N)
        with_value(f, status, with_midpoints(T))

      by_golden(f, a, b, epsilon, N) :=
        [status, T] <- golden_steps(f, a, b, epsilon, N)
        with_value(f, status, with_midpoints(T))

      by_parabolas(f, a, b, epsilon, N) :=
        [status, T] <- bracket_steps(f, a, (a + b)/2, b, (a + b)/2, epsilon, N)
        n <- rows(T) - 1
        [status, T[n, 4], T[n, 5], augment(T[:, 1], T[:, 3], T[:, 4])]

      by_brent(f, a, b, epsilon, N) :=
        [status, T] <- brent(f, a, b, epsilon, N)
        n <- rows(T) - 1
        [status, T[n, 3], T[n, 4], submatrix(T, 0, n, 1, 3), sum(T[:, 5])]

      # The rows of P for a method that tries the points X, with the values Y, and never shrinks the segment.
      best_so_far(a, b, X, Y) :=
        best <- 0
        for i in 0..last(X)
          best <- i if Y[i] < Y[best]
          P[i, :] <- [a, b, X[best]]
        P

      by_grid(f, a, b, epsilon, N) :=
        return [-2, a, 0, [[a, b, a]]] if parts(a, b, epsilon) > N
        [i, T] <- grid(f, a, b, epsilon)
        [0, T[i, 1], T[i, 2], best_so_far(a, b, T[:, 1], T[:, 2])]

      # The steps that the theory predicts.
      halving_count(a, b, epsilon) :=
        n <- 0
        while 2^n < (exact(b) - exact(a) - exact(epsilon))/exact(epsilon)
          n <- n + 1
        n
      golden_count(a, b, epsilon) := max(0, ceil(ln(2*epsilon/(b - a))/ln((sqrt(5) - 1)/2)))
    hidden: true
