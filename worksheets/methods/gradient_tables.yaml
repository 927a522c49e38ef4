format: 1
id: gradient_tables
title: {uk: Таблиці ітерацій із градієнтом, en: Tables of iterations with the gradient}
include: [descent_tables.yaml]
origin: 0
cells:
  - hidden: true
    math: |
      # The rows of T are [k, x_1, ..., x_n, f, the step that led here, ...].

      # The point after k steps, or the last one if the run is shorter.
      point_after(T, k, n) :=
        k <- min(k, rows(T) - 1)
        submatrix(T, k, k, 1, n)[0, :]

      # Rows [k, point, f, gradient, its length, the step made from here].
      with_gradient(T, g, n) :=
        for k in 0..rows(T) - 1
          X <- point_after(T, k, n)
          step <- "—"
          step <- T[k + 1, n + 2] if k < rows(T) - 1
          R[k, :] <- stack(round(stack(k, X, T[k, n + 1], g(X), |g(X)|), 10), step)
        R

      gradient_headings(n, step) :=
        names <- ["f"]
        for i in 1..n
          names[i] <- concat("g_", num2str(i))
        headings(n, stack(names, "‖g‖", step))
