# Cubics with four stationary points: a minimum, a maximum and two saddles.
format: 1
parameters:
  c: {from: -9, to: 9}
  p: {from: -4, to: 4, except: [0]}
  q: {from: -4, to: 4, except: [0]}
shapes:
  - parameters:
      a: {one_of: [-2, -1, 1, 2]}
      b: {one_of: [-2, -1, 1, 2]}
      r: {from: -3, to: 3, except: [0]}
      s: {from: -3, to: 3, except: [0]}
    where:
      - p != r and q != s
    columns:
      f(x1, x2): 2*a*x1^3 + 2*b*x2^3 - 3*a*(p + r)*x1^2 - 3*b*(q + s)*x2^2 + 6*a*p*r*x1 + 6*b*q*s*x2 + c
  - parameters:
      a: {one_of: [-1, 1]}
    where:
      - abs(p) != abs(q)
    columns:
      f(x1, x2): a*x1^3 + 3*a*x1*x2^2 - 3*a*(p^2 + q^2)*x1 - 6*a*p*q*x2 + c
columns:
  box: [[-5, 5], [-5, 5]]
