# Strictly convex functions and their negatives: one stationary point, away from the axes.
format: 1
parameters:
  s: {one_of: [1, 1, -1]}
  a: {from: 1, to: 6}
  b: {from: 1, to: 6}
  c: {from: -4, to: 4, except: [0]}
  p: {from: -12, to: 12, except: [0]}
  q: {from: -12, to: 12, except: [0]}
where:
  - c^2 < 2*a*b
  - 0.4 < abs(c*q - 2*b*p)/(4*a*b - c^2) < 2.5
  - 0.4 < abs(c*p - 2*a*q)/(4*a*b - c^2) < 2.5
shapes:
  - columns:
      f(x1, x2): s*a*x1^2 + s*c*x1*x2 + s*b*x2^2 + s*p*x1 + s*q*x2
  - columns:
      f(x1, x2): s*x1^4 + s*a*x1^2 + s*c*x1*x2 + s*b*x2^2 + s*p*x1 + s*q*x2
  - parameters:
      k: {from: 1, to: 4}
    columns:
      f(x1, x2): s*a*x1^2 + s*b*x2^2 + s*k*sqrt(1 + x1^2 + x2^2) + s*p*x1 + s*q*x2
  - parameters:
      k: {one_of: [-1, 1]}
    where:
      - min(a, b) > 1 # the squares outweigh the curvature of the cosine
    columns:
      f(x1, x2): s*a*x1^2 + s*b*x2^2 + cos(x1 + k*x2) + s*p*x1 + s*q*x2
columns:
  goal: if(s > 0, "min", "max")
  box: [[-3, 3], [-3, 3]]
  start: [0, 0]
results:
  - rows(S) = 1 and 0.1 < min(abs(X_s)) and max(abs(X_s)) < 2.7 and abs(f_best) > 0.1
