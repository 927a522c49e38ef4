format: 1
id: ties
title: {uk: Усі точки глобального мінімуму, en: All the global minimisers}
include: [optima.yaml]
origin: 0
cells:
  - hidden: true
    math: |
      # The boxes that cover B, but for the points within gap of p.
      boxes_round(B, p, gap) :=
        parts <- []
        for i in 0..last(p)
          for side in 0..1
            part <- B
            part[i, 1 - side] <- p[i] + (2*side - 1)*gap[i]
            parts[length(parts)] <- part if part[i, 0] < part[i, 1]
          B[i, :] <- [max(B[i, 0], p[i] - gap[i]), min(B[i, 1], p[i] + gap[i])]
        parts

      # Every point of the box B where f is least, a point a row. Unlike a list of the stationary points, this
      # stays quick among thousands of local minima.
      tied_minima(f, B) :=
        gap <- (B[:, 1] - B[:, 0])/100
        P[0, :] <- GlobalMinimize(f, B)
        boxes <- boxes_round(B, P[0, :], gap)
        k <- 0
        while k < length(boxes)
          p <- GlobalMinimize(f, boxes[k])
          # The rim of a flat hollow ties with its bottom, but is no other minimum.
          if any(abs(p - nearest(P, p)) > 1.001*gap) and is_tie(f(p), f(P[0, :]))
            P[rows(P), :] <- p
            error("the optimum is reached at too many points to list") if rows(P) > 32
            for part in boxes_round(boxes[k], p, gap)
              boxes[length(boxes)] <- part
          k <- k + 1
        P
