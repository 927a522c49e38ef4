# Bowls and caps with a cross term, so that one sweep is not enough. (u, v) is the optimum of the quadratic part.
format: 1
parameters:
  s: {one_of: [1, 1, -1]}
  a: {from: 2, to: 9}
  b: {from: 2, to: 9}
  c: {from: -7, to: 7, except: [0]}
  d: {from: -20, to: 20, except: [0]}
  k: {from: -20, to: 20, except: [0]}
  u: (c*k - 2*b*d)/(4*a*b - c^2 + 0.001)
  v: (c*d - 2*a*k)/(4*a*b - c^2 + 0.001)
  du: {one_of: [-3, -2, 2, 3]}
  dv: {one_of: [-3, -2, 2, 3]}
where:
  - 0.1 < c^2/(4*a*b) < 0.5 # the share of the error that a sweep leaves
  - 0.3 < abs(u) < 4 and 0.3 < abs(v) < 4
shapes:
  - columns:
      f(x1, x2): s*a*x1^2 + s*c*x1*x2 + s*b*x2^2 + s*d*x1 + s*k*x2
  - parameters:
      q: {one_of: [0.1, 0.2, 0.5]}
    columns:
      f(x1, x2): s*q*x1^4 + s*a*x1^2 + s*c*x1*x2 + s*b*x2^2 + s*d*x1 + s*k*x2
columns:
  goal: if(s > 0, "min", "max")
  box: [[-8, 8], [-8, 8]]
  start: [round(u) + du, round(v) + dv]
results:
  - abs(X_m[0]) > 0.1 and abs(X_m[1]) > 0.1 and abs(f(X_m)) > 0.1
