# The optimum is (p, q, r) with one coordinate 0. Two rows bind there, with the dual prices u and v.
# Some rows of the second shape demand more than their first limit allows. The third shape is left to chance:
# it is unbounded where x1 and x2 can grow together.
format: 1
parameters:
  zero: {from: 1, to: 3}
  s: {from: 1, to: 9}
  t: {from: 1, to: 9}
  p: if(zero = 1, 0, s)
  q: if(zero = 2, 0, if(zero = 1, s, t))
  r: if(zero = 3, 0, t)
  a1: {from: 1, to: 3}
  a2: {from: 1, to: 4}
  a3: {from: 1, to: 3}
  b1: {from: 1, to: 4}
  b2: {from: 1, to: 3}
  b3: {from: 1, to: 4}
  d1: {from: 1, to: 3}
  d2: {one_of: [-1, 1, 2]}
  d3: {from: 1, to: 2}
  u: {from: 1, to: 3}
  v: {from: 1, to: 3}
  loss: {from: 1, to: 2}
  gap: {from: 2, to: 8}
  first: a1*p + a2*q + a3*r
  second: b1*p + b2*q + b3*r
  third: d1*p + d2*q + d3*r + gap
where:
  - if(zero = 1, a2*b3 - a3*b2, if(zero = 2, a1*b3 - a3*b1, a1*b2 - a2*b1)) != 0
  - gcd(a1, a2, a3) = 1 and gcd(b1, b2, b3) = 1 and gcd(d1, d2, d3) = 1
  - third > 0
shapes:
  - parameters:
      c1: u*a1 + v*b1 - if(zero = 1, loss, 0)
      c2: u*a2 + v*b2 - if(zero = 2, loss, 0)
      c3: u*a3 + v*b3 - if(zero = 3, loss, 0)
    columns:
      f: f(x1, x2, x3) := c1*x1 + c2*x2 + c3*x3
      goal: max
      constraints: >-
        constraints(x1, x2, x3) := [a1*x1 + a2*x2 + a3*x3 <= first, d1*x1 + d2*x2 + d3*x3 <= third,
        b1*x1 + b2*x2 + b3*x3 <= second, x1 >= 0, x2 >= 0, x3 >= 0]
  - parameters:
      c1: (u + 1)*a1 - b1 + if(zero = 1, loss, 0)
      c2: (u + 1)*a2 - b2 + if(zero = 2, loss, 0)
      c3: (u + 1)*a3 - b3 + if(zero = 3, loss, 0)
      is_solvable: {one_of: [1, 1, 0]}
      demand: if(is_solvable = 1, first, floor(second*max(a1/b1, a2/b2, a3/b3)) + loss)
    where:
      - c1*c2*c3 != 0
    columns:
      f: f(x1, x2, x3) := c1*x1 + c2*x2 + c3*x3
      goal: min
      constraints: >-
        constraints(x1, x2, x3) := [b1*x1 + b2*x2 + b3*x3 <= second, a1*x1 + a2*x2 + a3*x3 >= demand,
        d1*x1 + d2*x2 + d3*x3 <= third, x1 >= 0, x2 >= 0, x3 >= 0]
  - parameters:
      c1: {from: 1, to: 6}
      c2: {from: 1, to: 6}
      c3: {from: 1, to: 6}
    columns:
      f: f(x1, x2, x3) := c1*x1 + c2*x2 + c3*x3
      goal: max
      constraints: >-
        constraints(x1, x2, x3) := [a1*x1 - a2*x2 + a3*x3 <= s + gap, -b1*x1 + b2*x2 + b3*x3 <= t + gap,
        d1*x1 - u*x2 + d3*x3 <= s + t, x1 >= 0, x2 >= 0, x3 >= 0]
results:
  - verdict = "infeasible" or 3 <= rows(steps) + max(rows(search_steps) - 1, 0) <= 5
