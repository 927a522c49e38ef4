format: 1
id: optima
title:
  uk: Правильні відповіді до методів спуску
  en: The right answers of descent labs
origin: 0
cells:
  - math: |
      # The keys come from the built-in solvers alone. A set of points is a matrix with a point a row.

      nearest(P, X) :=
        for k in 0..rows(P) - 1
          distance[k] <- |P[k, :] - X|
        P[argmin(distance), :]

      with_point(P, X) :=
        P[rows(P), :] <- X if rows(P) = 0 or |nearest(P, X) - X| > 0.001
        P

      is_tie(u, v) := |u - v| <= 10^-9*max(1, |v|)

      # The value of f at each point, or only one value if they are all the same.
      values_at(f, P) :=
        for k in 0..rows(P) - 1
          v[k] <- round(f(P[k, :]), 12)
        if(is_tie(max(v), min(v)), [v[0]], v)

      lowest_first(f, P) :=
        for k in 0..rows(P) - 1
          R[k, :] <- stack(f(P[k, :]), P[k, :])
        submatrix(csort(R, 0), 0, rows(P) - 1, 1, cols(P))

      # The strict minima among the stationary points S.
      minima_among(f, S) :=
        P <- []
        return P if rows(S) = 0
        for k in 0..rows(S) - 1
          P[rows(P), :] <- S[k, :] if classify(f, S[k, :]) = "minimum"
        P

      # The window B, grown to hold the point p.
      grown(B, p) :=
        for i in 0..last(p)
          B[i, :] <- [-|p[i]| - 1, |p[i]| + 1] if i >= rows(B) or not B[i, 0] < p[i] < B[i, 1]
        B

      # Without constraints: the minimum that Minimize reaches from X, and all the others in the window B.
      # The window grows to hold that minimum, so an edited function cannot outdate it.
      local_minima(f, B, X) :=
        p <- Minimize(f, X)
        lowest_first(f, with_point(minima_among(f, stationary(f, grown(B, p))), p))

      # How far f can be off when the point is within d of p. It is large at a cusp.
      value_spread(f, p, d) :=
        E <- identity(length(p))
        spread <- 0
        for i in 0..last(p)
          for shift in [-d, d]
            spread <- max(spread, 0 on error |f(p + shift*E[:, i]) - f(p)|)
        spread

      # The lowest points of the parts of the box B that lie to either side of p.
      lowest_beside(f, B, p) :=
        P <- []
        for i in 0..last(p)
          gap <- (B[i, 1] - B[i, 0])/20
          for side in 0..1
            part <- B
            part[i, 1 - side] <- p[i] + (2*side - 1)*gap
            P[rows(P), :] <- GlobalMinimize(f, part) if part[i, 0] <= part[i, 1]
        P

      # Where the Hessian is singular, methods stop far along the valley's floor, so X is judged by f.
      on_flat_floor(f, P, X) :=
        p <- nearest(P, X)
        is_flat <- 0 on error |gradient(f, p)| < 0.001 and min(eigenvals(hessian(f, p))) < 10^-5
        is_flat and |X - p| <= 0.2 and |f(X) - f(p)| <= 10^-5

      is_right(f, P, X, tolerance) := max(abs(X - nearest(P, X))) <= tolerance or on_flat_floor(f, P, X)

      # Whether X, rounded as a student would, is marked right.
      reaches(f, P, X, tolerance) := is_right(f, P, round(X, 3), tolerance)

      # In a narrow valley a method stops short of the optimum, at X. The tolerance then grows to hold X, up to 0.05.
      fair_tolerance(f, P, X, tolerance) :=
        if(reaches(f, P, X, tolerance), tolerance, min(1.5*max(abs(X - nearest(P, X))) + tolerance, 0.05))
    hidden: true
