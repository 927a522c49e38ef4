format: 1
id: minimize
title:
  uk: Методи команди minimize
  en: The methods of the command minimize
origin: 0
include: [procedures.yaml, fibonacci.yaml, halving.yaml, passive.yaml, piyavskii.yaml, tangents.yaml, midpoint.yaml,
  cubic.yaml, newton_raphson.yaml, swann.yaml, walk.yaml, sign_descent.yaml, parabola_restart.yaml, random_search.yaml]
cells:
  - math: |
      # The course's other methods, with the results that procedures.yaml describes. g is the derivative.

      # A method without a limit of its own has failed if it made more than N steps.
      limited(x, f_x, P, N) := if(rows(P) - 1 > N, [-2, x, 0, submatrix(P, 0, N, 0, 2)], [0, x, f_x, P])

      is_too_fine(a, b, epsilon) := epsilon < 10^-15*max(|a|, |b|)

      by_fibonacci(f, a, b, epsilon, N) :=
        return [-3, a, 0, [[a, b, a]]] if is_too_fine(a, b, epsilon)
        T <- fibonacci_table(f, a, b, epsilon)
        n <- rows(T) - 1
        for k in 0..n
          P[k, :] <- [T[k, 1], T[k, 2], if(T[k, 5] <= T[k, 6], T[k, 3], T[k, 4])]
        limited(P[n, 2], min(T[n, 5], T[n, 6]), P, N)

      by_three_point(f, a, b, epsilon, N) :=
        return [-3, a, 0, [[a, b, a]]] if is_too_fine(a, b, epsilon)
        [x, T] <- halving(f, a, b, epsilon)
        n <- rows(T) - 1
        limited(x, T[n, 4], submatrix(T, 0, n, 1, 3), N)

      by_passive(f, a, b, epsilon, N) :=
        n <- max(1, parts(a, b, epsilon) - 1)
        return [-2, a, 0, [[a, b, a]]] if n > N
        [i, T] <- passive(f, a, b, n)
        [0, T[i, 1], T[i, 2], stack([[a, b, (a + b)/2]], best_so_far(a, b, T[:, 1], T[:, 2]))]

      by_piyavskii(f, L, a, b, epsilon, N) :=
        [status, x, f_x, T] <- piyavskii(f, a, b, L, epsilon, N)
        P <- [[a, b, (a + b)/2]]
        return [status, x, f_x, P] if rows(T) = 0
        P <- stack(P, best_so_far(a, b, T[:, 1], T[:, 2]))
        P[rows(T), 2] <- x
        [status, x, f_x, P]

      # For a method whose table has the rows [k, a, b, c, g(c), ...], and which cuts by the sign of g(c).
      after_cuts(f, a, b, result) :=
        [status, x, T] <- result
        n <- rows(T)
        P <- [[a, b, (a + b)/2]]
        for k in 1..n
          break if n = 0
          c <- T[k - 1, 3]
          P[k, :] <- if(T[k - 1, 4] > 0, [T[k - 1, 1], c, c], [c, T[k - 1, 2], c])
        return [status, x, 0, P] if status != 0
        P[n, 2] <- x
        [status, x, if(cols(T) > 5, T[n - 1, 5], f(x)), P]

      by_tangents(f, g, a, b, epsilon, N) := after_cuts(f, a, b, tangents(f, g, a, b, epsilon, N))
      by_midpoint(f, g, a, b, epsilon, N) := after_cuts(f, a, b, midpoint(g, a, b, epsilon, N))
      by_cubic(f, g, a, b, epsilon, N) := after_cuts(f, a, b, cubic(f, g, a, b, epsilon, N))

      # A step is one sample, and the next is drawn between the neighbours of its best point.
      by_random(f, a, b, epsilon, N) :=
        P <- [[a, b, (a + b)/2]]
        return [-3, a, 0, P] if is_too_fine(a, b, epsilon)
        return with_value(f, 0, P) if b - a <= 2*epsilon
        while rows(P) <= N
          [x, X, Y] <- random_search(f, a, b, 100)
          for u in X
            a <- u if a < u < x
            b <- u if x < u < b
          P[rows(P), :] <- [a, b, x]
          return [0, x, min(Y), P] if max(x - a, b - x) <= epsilon
        [-2, a, 0, P]

      # The methods below start from a point x_0, and know nothing of the segment.
      clamp(x, a, b) := max(a, min(x, b))
      with_segment(a, b, X) := augment(0*X + a, 0*X + b, X)

      # f inside the segment, with walls that rise from its ends.
      walled(f, a, b, x) := if(x < a, f(a) + a - x, if(x > b, f(b) + x - b, f(x)))

      # The bracket is the first step, and golden section makes the others.
      after_bracket(bracket, f, x_0, h, a, b, epsilon, N) :=
        return [-2, a, 0, [[a, b, x_0]]] if N = 0
        return [-3, a, 0, [[a, b, x_0]]] if h <= epsilon
        F(x) <- walled(f, a, b, x)
        [p, q] <- bracket(F, x_0, h)
        [status, x, f_x, P] <- by_golden(f, max(a, p), min(b, q), epsilon, N - 1)
        [status, x, f_x, stack([[a, b, x_0]], P)]

      by_swann(f, x_0, h, a, b, epsilon, N) := after_bracket(swann, f, x_0, h, a, b, epsilon, N)
      by_walk(f, x_0, h, a, b, epsilon, N) := after_bracket(walk, f, x_0, h, a, b, epsilon, N)

      by_sign_descent(f, x_0, h, a, b, epsilon, N) :=
        return [-3, a, 0, [[a, b, x_0]]] if is_too_fine(a, b, epsilon) or h <= epsilon
        F(x) <- walled(f, a, b, x)
        inside(x) <- clamp(x, a, b)
        X <- map(inside, sign_descent(F, x_0, h, epsilon))
        limited(X[last(X)], f(X[last(X)]), with_segment(a, b, X), N)

      # The last two may end outside the segment or at a maximum.
      by_parabola_restarts(f, x_0, h, a, b, epsilon, N) :=
        [x, T] <- parabolas(f, x_0, h, epsilon)
        is_vertex(row) <- row[0] > 0
        P <- with_segment(a, b, stack(x_0, select(T, is_vertex)[:, 3]))
        return [-3, x, 0, P] if not a <= x <= b
        return [-3, x, 0, P] if f(x) > min(f(max(a, x - h)), f(min(b, x + h)))
        limited(x, f(x), P, N)

      by_newton(f, x_0, a, b, epsilon, N) :=
        return [-2, a, 0, [[a, b, x_0]]] if N = 0
        T <- newton_raphson(f, x_0, epsilon, N)[0]
        n <- rows(T) - 1
        x <- T[n, 2]
        status <- if(T[n - 1, 1] >= epsilon, -2, if(a <= x <= b and f''(x) > 0, 0, -3))
        [status, x, T[n, 0], with_segment(a, b, T[:, 2])]
    hidden: true
