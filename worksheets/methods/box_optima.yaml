format: 1
id: box_optima
title:
  uk: Правильні відповіді для пошуку в прямокутнику
  en: The right answers of a search in a box
origin: 0
include: [optima.yaml, ties.yaml]
cells:
  - math: |
      # P, and those points of Q where f is as low.
      with_ties(f, P, Q) :=
        return P if rows(Q) = 0
        for k in 0..rows(Q) - 1
          P <- with_point(P, Q[k, :]) if is_tie(f(Q[k, :]), f(P[0, :]))
        P

      # The points of the box B where f is least. Higher local minima count too if B holds at most `few` in all.
      box_minima(f, B, few) :=
        p <- GlobalMinimize(f, B)
        S <- stationary(f, B)
        P[0, :] <- p
        P <- with_ties(f, P, S)
        # A minimum at a cusp or on an edge may have twins, which are not stationary points.
        P <- with_ties(f, P, tied_minima(f, B)) if value_spread(f, p, 10^-6) > 10^-8
        return P if rows(S) > 5*few
        L <- minima_among(f, S)
        return P if not 0 < rows(L) <= few
        for k in 0..rows(L) - 1
          P <- with_point(P, L[k, :])
        P
    hidden: true
