format: 1
id: canonical
title: {uk: Канонічна форма лінійної задачі, en: The canonical form of a linear program}
origin: 0
include: [half_planes.yaml]
cells:
  - {method: half_planes, hidden: true}
  - math: |
      # j if the row g*X <= b bounds x_j alone from below by a number that is not negative, and otherwise -1.
      bounded_variable(g, b) := if(sum(g != 0) = 1 and min(g) < 0 and b <= 0, argmin(g), -1)

      # The coefficients g of the original variables, as those of the canonical ones.
      widened(g, P) :=
        for j in 0..cols(P) - 1
          a[j] <- g*P[:, j]
        a

      # [A, b, c, c_0, P]: minimise c*Y + c_0 under A*Y = b >= 0 and Y >= 0; the original point is P*Y.
      # Y holds the original variables, then the slacks, then the negative part of each variable of any sign.
      canonical(f, goal, constraints) :=
        n <- arity(constraints)
        [G, h, R] <- linear_rows(constraints)
        signed <- zeros(n)
        kept <- []
        slacks <- []
        for i in below(rows(R))
          j <- if(R[i] = "=", -1, bounded_variable(G[i, :], h[i]))
          signed[j] <- 1 if j >= 0
          continue if j >= 0 and h[i] = 0
          kept <- stack(kept, i)
          slacks <- stack(slacks, i) if R[i] != "="
        P <- identity(n)
        P <- augment(P, zeros(n, rows(slacks))) if rows(slacks) > 0
        for j in 0..n - 1
          P <- augment(P, -P[:, j]) if not signed[j]
        A <- []
        b <- []
        for i in kept
          a <- widened(G[i, :], P)
          a[n + match(i, slacks)[0]] <- 1 if R[i] != "="
          A[rows(b), :] <- exact(if(h[i] < 0, -a, a))
          b <- stack(b, abs(h[i]))
        [c, c_0] <- linear(f, n)
        s <- if(goal = "max", -1, 1)
        [A, b, widened(s*c, P), s*c_0, exact(P)]

      # The columns of P that stand for the negative parts of variables.
      negative_parts(P) :=
        is_negative(j) <- min(P[:, j]) < 0
        select(below(cols(P)), is_negative)
    hidden: true
