# Strictly convex functions, and their negatives: a quadratic with or without one smooth term.
format: 1
parameters:
  s: {one_of: [1, 1, -1]}
  a: {from: 1, to: 5}
  b: {from: 1, to: 5}
  d: {from: -9, to: 9, except: [0]}
  k: {from: -9, to: 9, except: [0]}
  u: {one_of: [-3, -2, 2, 3]}
  v: {one_of: [-3, -2, 2, 3]}
where:
  - a != b
  - abs(d) > a/2 and abs(k) > b/2
shapes:
  - parameters:
      c: {from: -4, to: 4, except: [0]}
    where:
      - c^2 < 2*a*b
    columns:
      f(x1, x2): s*a*x1^2 + s*c*x1*x2 + s*b*x2^2 + s*d*x1 + s*k*x2
  - parameters:
      q: {one_of: [-1, 1]}
    columns:
      f(x1, x2): s*a*x1^2 + s*b*x2^2 + s*exp((x1 + q*x2)/2) + s*d*x1 + s*k*x2
  - parameters:
      q: {one_of: [-1, 1]}
      w(t): {one_of: [sin(t), cos(t)]}
    columns:
      f(x1, x2): s*a*x1^2 + s*b*x2^2 + s*w(x1 + q*x2) + s*d*x1 + s*k*x2
columns:
  goal: if(s > 0, "min", "max")
  box: [[-8, 8], [-8, 8]]
  start: [u, v]
results:
  - abs(X_m[0]) > 0.1 and abs(X_m[1]) > 0.1 and abs(f(X_m)) > 0.1
  - norm(X_m - start) > 1
