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

      # The first two sides of B, grown so that the points P lie well inside.
      window(B, P) :=
        W <- submatrix(B, 0, 1, 0, 1)
        return W if rows(P) = 0
        for i in 0..1
          margin <- 0.08*(max(W[i, 1], P[:, i]) - min(W[i, 0], P[:, i]))
          W[i, :] <- [min(W[i, 0], P[:, i] - margin), max(W[i, 1], P[:, i] + margin)]
        W

      # A set of values as a conclusion prints it.
      listing(values, nothing) :=
        return nothing if rows(values) = 0
        if(rows(values) = 1, values[0], values)
