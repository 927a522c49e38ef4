format: 1
id: textbook12
title:
  uk: Найменше та найбільше значення в замкненій області
  en: The least and the greatest value on a closed region
include:
  - ../methods/region_candidates.yaml
task:
  uk: >-
    Знайдіть найменше та найбільше значення функції $2*x1^3 - 6*x1*x2 + 3*x2^2$ в області, обмеженій віссю ординат,
    прямою $x2 = 2$ і параболою $x2 = x1^2/2$, за $x1 >= 0$.
  en: >-
    Find the least and the greatest value of $2*x1^3 - 6*x1*x2 + 3*x2^2$ on the region where $x1 >= 0$, $x2 <= 2$ and
    $x2 >= x1^2/2$.

cells:
  - method: region_candidates
  - math: |
      f(x1, x2) := 2*x1^3 - 6*x1*x2 + 3*x2^2
      c(x1, x2) := [x1 >= 0, x2 <= 2, x2 >= x1^2/2]
      B := [[-10, 10], [-10, 10]]
      gradient(f, [x1, x2]) ->
  - text:
      uk: >-
        На кожній частині межі функція залежить від однієї змінної:
      en: >-
        On each piece of the boundary the function depends on one variable:
  - math: |
      f(0, x2) ->
      f(x1, 2) ->
      f(x1, x1^2/2) -> expand
  - math: |
      found := searches(f, c, B)
      T := stack(listed(f, c, found[0], 0), columns(side_table(f, c, found), 1, 3), corner_table(f, c, B))
    hidden: true
  - table:
      value: T
      headings: [$x1$, $x2$, '$f(x1, x2)$']
      caption:
        uk: Точки всередині області, на частинах межі та кутові
        en: The candidates inside, on the pieces of the boundary and at the corners
  - math: |
      P := csort(T, 2)
      X_min := [P[0, 0], P[0, 1]] =
      n := rows(P) - 1
      X_max := [P[n, 0], P[n, 1]] =
  - plot:
      kind: contour
      z: f
      box: [[-0.3, 2.4], [-0.3, 2.4]]
      region: c
      points:
        - value: 'X_min'
          label: {uk: найменше значення, en: the least value}
        - value: 'X_max'
          label: {uk: найбільше значення, en: the greatest value}
        - value: 'submatrix(P, 1, n - 1, 0, 1)'
          label: {uk: інші точки, en: other candidates}
      caption:
        uk: Область на лініях рівня
        en: The region over the level lines

conclusion:
  uk: >-
    Найменше значення $f(X_min) =$ досягається в точці $= X_min$, найбільше $f(X_max) =$ — у точці $= X_max$.
  en: >-
    The least value $f(X_min) =$ is reached at $= X_min$, and the greatest, $f(X_max) =$, at $= X_max$.
