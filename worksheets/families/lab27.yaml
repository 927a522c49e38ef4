# Strictly convex functions like the table's. None is quadratic, so every student needs a line search.
format: 1
parameters:
  a: {from: 1, to: 7}
  b: {from: 1, to: 7}
  c: {from: -4, to: 4, except: [0]}
  d: {from: -9, to: 9, except: [0]}
  k: {from: -9, to: 9, except: [0]}
  u: {one_of: [-2, -1, 1, 2]}
  v: {one_of: [-2, -1, 1, 2]}
where:
  - a*b/4 < c^2 < 2*a*b
  - abs(d) > a/2 and abs(k) > b/2
shapes:
  - columns:
      f(x1, x2): x1^4 + a*x1^2 + c*x1*x2 + b*x2^2 + d*x1 + k*x2
  - parameters:
      q: {from: 1, to: 4}
    columns:
      f(x1, x2): a*x1^2 + c*x1*x2 + b*x2^2 + q*sqrt(1 + x1^2 + x2^2) + d*x1 + k*x2
  - parameters:
      q: {one_of: [-1, 1]}
    columns:
      f(x1, x2): a*x1^2 + c*x1*x2 + b*x2^2 + exp(x1 + q*x2) + d*x1 + k*x2
columns:
  goal: min
  box: [[-6, 6], [-6, 6]]
  start: [u, v]
results:
  - abs(X_m[0]) > 0.1 and abs(X_m[1]) > 0.1 and abs(f(X_m)) > 0.1
  - norm(X_m - start) > 1
