format: 1
id: windows
title: {uk: Межі пошуку та рисунка, en: Windows for searches and plots}
origin: 0
cells:
  - hidden: true
    math: |
      # A box in n variables that reaches far beyond B, which an edited problem may outgrow.
      far_beyond(B, n) :=
        reach <- 100 + 10*max(abs(B))
        augment(zeros(n) - reach, zeros(n) + reach)

      # B, or a box grown round those of the points P that lie outside it. Where f has died away to rounding noise,
      # every point looks stationary, and none counts.
      holding(B, f, P) :=
        is_missed(X) <- max(abs(X)) > B[0, 1] and (1 on error |gradient(f, X)| + norm(hessian(f, X)) > 10^-30)
        missed <- select(P, is_missed)
        if(rows(missed) > 0, far_beyond(ceil(max(abs(missed))), rows(B)), B)

      # The first two sides of B, grown so that the points P lie well inside.
      window(B, P) :=
        W <- submatrix(B, 0, 1, 0, 1)
        return W if rows(P) = 0
        for i in 0..1
          margin <- 0.08*(max(W[i, 1], P[:, i]) - min(W[i, 0], P[:, i]))
          W[i, :] <- [min(W[i, 0], P[:, i] - margin), max(W[i, 1], P[:, i] + margin)]
        W

      row_numbers(P) := if(rows(P) > 0, [0..rows(P) - 1], [])
