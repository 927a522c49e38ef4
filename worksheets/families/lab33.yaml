# Several local minima, of which one inside the segment is clearly the lowest.
format: 1
parameters:
  p: {from: 1, to: 3}
  q: {from: 2, to: 3}
  r: {from: -3, to: 3, except: [0]}
  s: {from: -0.5, to: 0.5, step: 0.1, except: [0]}
  low: {from: -5, to: 3}
  width: {from: 6, to: 8}
columns:
  f(x): p*sin(q*x) + r*cos(x) + s*x
  a: low
  b: low + width
  L: ceil(p*q + abs(r) + abs(s))
results:
  - a + 0.2 < x_best < b - 0.2 and abs(x_best) > 0.1
  - sort(map(f, X))[1] - f(x_best) > 0.1
