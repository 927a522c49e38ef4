# Lines 1 and 2 cross at the optimum (p, q), and the gradient lies between their normals; line 3 misses it.
# A row with no optimum looks the same: its line 3 cuts off the whole polygon, or its goal is reversed.
format: 1
parameters:
  p: {from: 1, to: 12}
  q: {from: 1, to: 12}
  a1: {from: 1, to: 4}
  b1: {from: 2, to: 6}
  a2: {from: 2, to: 6}
  b2: {from: 1, to: 4}
  a3: {from: 1, to: 3}
  b3: {from: 1, to: 3}
  side: {one_of: [-1, 1]}
  gap: {from: 1, to: 5}
  u: {from: 1, to: 3}
  v: {one_of: [0, 1, 1, 2, 2, 3]} # 0 makes an edge optimal
  is_solvable: {one_of: [1, 1, 0]}
  reach: if(side = 1, b3*(a1*p + b1*q)/b1, a3*(a2*p + b2*q)/a2)
  third: side*(a3*p - b3*q) + gap
  c1: u*a1 + v*a2
  c2: u*b1 + v*b2
where:
  - a1*b2 < a2*b1
  - gcd(a1, b1) = 1 and gcd(a2, b2) = 1 and gcd(a3, b3) = 1
  - v > 0 or u > 1
  - a1*p + b1*q <= 25*a1 and a2*p + b2*q <= 25*b2 # the drawing fits a page of squared paper
shapes:
  - columns:
      f(x1, x2): c1*x1 + c2*x2
      goal: max
      constraints(x1, x2): >-
        [a1*x1 + b1*x2 <= a1*p + b1*q, a2*x1 + b2*x2 <= a2*p + b2*q,
        side*a3*x1 - side*b3*x2 <= if(is_solvable = 1, third, -floor(reach) - 1), x1 >= 0, x2 >= 0]
  - columns:
      f(x1, x2): c1*x1 + c2*x2
      goal: if(is_solvable = 1, "min", "max")
      constraints(x1, x2): >-
        [side*a3*x1 - side*b3*x2 <= third, a2*x1 + b2*x2 >= a2*p + b2*q,
        a1*x1 + b1*x2 >= a1*p + b1*q, x1 >= 0, x2 >= 0]
results:
  - verdict = "infeasible" or (rows(V) >= 3 and max(V) <= 25)
