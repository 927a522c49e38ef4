# Strictly convex functions that are not quadratic, so that the three methods differ.
format: 1
parameters:
  a: {from: 1, to: 3}
  b: {from: 1, to: 3}
  p: {from: -8, to: 8, except: [0]}
  q: {from: -8, to: 8, except: [0]}
  u: {one_of: [-2, -1, 1, 2]}
  v: {one_of: [-2, -1, 1, 2]}
shapes:
  - parameters:
      c: {from: -3, to: 3, except: [0]}
    where:
      - c^2 < 4*a*b
    columns:
      f(x1, x2): x1^4 + a*x1^2 + c*x1*x2 + b*x2^2 + p*x1 + q*x2
  - parameters:
      s: {one_of: [-1, 1]}
    where:
      - 1 <= u + s*v <= 3
    columns:
      f(x1, x2): a*x1^2 + b*x2^2 + exp(x1 + s*x2) + p*x1 + q*x2
columns:
  start: [u, v]
results:
  - 3 <= N_1 < N_2 <= 25 and min(abs(X_min)) > 0.1
  - max(abs(point_after(T_1, 2, 2) - point_after(T_2, 2, 2))) > 0.01
