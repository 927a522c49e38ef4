# Convex functions with a cross term, and their negatives. The optimum lies inside the box, away from the axes.
format: 1
parameters:
  s: {one_of: [1, 1, -1]}
  a: {from: 1, to: 6}
  b: {from: 1, to: 6}
  c: {from: -5, to: 5, except: [0]}
  d: {from: -12, to: 12, except: [0]}
  k: {from: -12, to: 12, except: [0]}
  u: {one_of: [-3, -2, 2, 3]}
  v: {one_of: [-3, -2, 2, 3]}
where:
  - 0.1 < c^2/(4*a*b) < 0.5 # the share of the error that a sweep leaves
  - 0.4 < abs(c*k - 2*b*d)/(4*a*b - c^2) < 3
  - 0.4 < abs(c*d - 2*a*k)/(4*a*b - c^2) < 3
shapes:
  - columns:
      f(x, y): s*a*x^2 + s*b*y^2 + s*c*x*y + s*d*x + s*k*y
  - parameters:
      q: {one_of: [0.1, 0.2, 0.5]}
    columns:
      f(x, y): s*a*x^2 + s*b*y^2 + s*c*x*y + s*q*y^4 + s*d*x + s*k*y
  - parameters:
      q: {one_of: [-0.5, 0.5]}
    columns:
      f(x, y): s*a*x^2 + s*b*y^2 + s*c*x*y + s*exp(q*x) + s*d*x + s*k*y
columns:
  goal: if(s > 0, "min", "max")
  box: [[-4, 4], [-4, 4]]
  start: [u, v]
results:
  - 0.1 < abs(X_m[0]) < 3.5 and 0.1 < abs(X_m[1]) < 3.5 and abs(f(X_m)) > 0.1
  - norm(X_m - start) > 1
