# Positive definite quadratics whose level lines are tilted, with the minimum away from the axes and from the start.
format: 1
parameters:
  a: {from: 1, to: 7}
  b: {from: 1, to: 7}
  c: {from: -6, to: 6, except: [0]}
  p: {from: -10, to: 10, except: [0]}
  q: {from: -10, to: 10, except: [0]}
  u: {one_of: [-3, -2, 2, 3]}
  v: {one_of: [-2, -1, 1, 2]}
  x: c*q - 2*b*p
  y: c*p - 2*a*q
  D: 4*a*b - c^2 # the minimiser is (x, y)/D
where:
  - 0.15*a*b < c^2 < 2*a*b
  - 0.2*D < abs(x) < 3*D and 0.2*D < abs(y) < 3*D
  - abs(u*D - x) > D and abs(v*D - y) > D
columns:
  f(x1, x2): a*x1^2 + c*x1*x2 + b*x2^2 + p*x1 + q*x2
  start: [u, v]
  box: [[-4, 4], [-4, 4]]
