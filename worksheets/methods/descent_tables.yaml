format: 1
id: descent_tables
title:
  uk: Таблиці й траєкторії методів спуску
  en: Tables and paths of descent methods
origin: 0
cells:
  - math: |
      # A descent's table T has the rows [k, x_1, ..., x_n, f, ...].

      # The headings of a table for n variables, followed by the names in `others`.
      headings(n, others) :=
        names <- ["k"]
        for i in 1..n
          names[i] <- concat("x_", num2str(i))
        stack(names, others)

      # The first two coordinates for a plot. After 100 points the steps are too small to see, so most are skipped.
      route(T) :=
        m <- rows(T) - 1
        skip <- max(1, ceil(m/100))
        P <- []
        for k in 0..m
          P[rows(P), :] <- [T[k, 1], T[k, 2]] if k < 100 or mod(k, skip) = 0 or k = m
        P

      # The path P with the corners of coordinate descent, which moves coordinate i (0 or 1) first.
      staircase(P, i) :=
        Q[0, :] <- P[0, :]
        for k in 0..rows(P) - 1
          corner <- Q[rows(Q) - 1, :]
          corner[i] <- P[k, i]
          Q[rows(Q), :] <- corner
          Q[rows(Q), :] <- P[k, :]
        Q

      # The outlines of the first triangles in a Nelder-Mead table, as one path.
      triangles(T) :=
        P <- []
        for k in 0..min(rows(T) - 1, 25)
          for j in [1, 4, 6, 1]
            P[rows(P), :] <- [T[k, j], T[k, j + 1]]
        P

      # The bounds of any variables after the first two, as words for a task.
      further_bounds(B) :=
        words <- ""
        i <- 2
        while i < rows(B)
          words <- concat(words, num2str(B[i, 0]), " ≤ x", num2str(i + 1), " ≤ ", num2str(B[i, 1]), ". ")
          i <- i + 1
        words

      # f in the plane of its first two variables, with any others as they are in X.
      section(f, X, u, v) :=
        X[0] <- u
        X[1] <- v
        f(X)
    hidden: true
