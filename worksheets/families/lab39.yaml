# One constrained minimum and one maximum on an ellipse, at the opposite points ±(p, q).
format: 1
parameters:
  p: {from: -4, to: 4, except: [0]}
  q: {from: -4, to: 4, except: [0]}
  k: {from: 1, to: 4}
  c: {from: -9, to: 9}
shapes:
  - parameters:
      m: {from: 1, to: 4}
      n: {from: 1, to: 4}
      r: m*p^2 + n*q^2
    where:
      - gcd(m, n) = 1
    columns:
      f(x1, x2): k*m*p*x1 + k*n*q*x2 + c
      constraints(x1, x2): '[m*x1^2 + n*x2^2 = r]'
      box: '[[-ceil(sqrt(r/m)) - 1, ceil(sqrt(r/m)) + 1], [-ceil(sqrt(r/n)) - 1, ceil(sqrt(r/n)) + 1]]'
  - parameters:
      a: {one_of: [-2, -1, 1, 2]}
      w: ceil(sqrt(p^2 + q^2)) + 1
    where:
      - k != 2*abs(a)
    columns:
      f(x1, x2): a*x1^2 + a*x2^2 + k*p*x1 + k*q*x2 + c
      constraints(x1, x2): '[x1^2 + x2^2 = p^2 + q^2]'
      box: [[-w, w], [-w, w]]
