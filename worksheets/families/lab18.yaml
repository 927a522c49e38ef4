# Quadratic functions of three variables. Minima, maxima and saddles are about equally likely.
format: 1
parameters:
  s: {one_of: [1, -1]}
  turn: {one_of: [1, 1, -1]}
  a: {from: 2, to: 7}
  b: {from: 2, to: 7}
  c: {from: 2, to: 7}
  p: {from: -3, to: 3, except: [0]}
  q: {from: -2, to: 2, except: [0]}
  r: {from: -2, to: 2}
  u: {from: -9, to: 9, except: [0]}
  v: {from: -9, to: 9, except: [0]}
  w: {from: -9, to: 9, except: [0]}
  place: lsolve([[2*s*a, p, q], [p, 2*s*b, r], [q, r, 2*s*turn*c]], [-u, -v, -w])
where:
  - 0.1 < min(abs(place)) and max(abs(place)) < 4
columns:
  f(x1, x2, x3): s*a*x1^2 + s*b*x2^2 + s*turn*c*x3^2 + p*x1*x2 + q*x1*x3 + r*x2*x3 + u*x1 + v*x2 + w*x3
  start: [1, 1, 1]
results:
  - abs(f(X_s)) > 0.1
