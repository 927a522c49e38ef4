format: 1
id: optimal_set
title: {uk: Відстань до множини розв’язків, en: The distance to a set of optima}
origin: 0
include: [half_planes.yaml]
cells:
  - {method: half_planes, hidden: true}
  - math: |
      # The columns of W are mixed with the weights z. The last weight is the miss, and its column is zero.
      miss(z) := z[last(z)]
      Given
        z >= 0
        is_vertex*z = 1
        -miss(z) <= W*z - X <= miss(z)
      best_mix(W, is_vertex, X, z) := Minimize(miss, z)

      # How far X is, in its worst coordinate, from the set with the vertices V and the rays D, each a row.
      set_distance(X, V, D) :=
        return infinity if rows(X) != cols(V)
        W <- decimal(transpose(stack(V, D, zeros(1, cols(V)))))
        miss(best_mix(W, below(cols(W)) < rows(V), X, zeros(cols(W))))

      # The rows of V as a list of points. With one variable, V itself would pass for a single point.
      points_of(V) :=
        for k in 0..rows(V) - 1
          points[k] <- V[k, :]
        points
    hidden: true
