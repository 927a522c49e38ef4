# A quadratic form with one term of higher order, so that the Hessian depends on the point.
format: 1
parameters:
  a: {from: 1, to: 8}
  b: {from: 1, to: 8}
  c: {from: 1, to: 8}
  p: {from: -4, to: 4, except: [0]}
  q: {from: -4, to: 4, except: [0]}
  r: {from: -7, to: 7, except: [0]}
  k: {from: -3, to: 3, except: [0]}
  term: {one_of: [x1^2*x3^2, x1*x3^3, x1^2*x2*x3, exp(x1 - x3), sin(x1 + 2*x3), cos(2*x1 - x3), x1*exp(x3)]}
columns:
  f(x1, x2, x3): a*x1^2 + b*x2^2 + c*x3^2 + p*x1*x2 + q*x2*x3 + k*term + r*x1
