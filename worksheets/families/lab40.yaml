# A quadratic on a triangle or a rectangle. Its stationary point (p, q) lies inside, and the sides hold candidates too.
format: 1
parameters:
  a: {from: -3, to: 3, except: [0]}
  b: {from: -3, to: 3, except: [0]}
  c: {from: -2, to: 2, except: [0]}
  d: {from: -9, to: 9}
  p: {from: -2, to: 3, except: [0]}
  q: {from: -2, to: 3, except: [0]}
  left: {from: p - 3, to: p - 1}
  bottom: {from: q - 3, to: q - 1}
where:
  - c^2 != 4*a*b
shapes:
  - parameters:
      r: {from: p + q + 1, to: p + q + 3}
    columns:
      constraints(x1, x2): '[x1 >= left, x2 >= bottom, x1 + x2 <= r]'
      box: '[[left, r - bottom], [bottom, r - left]]'
  - parameters:
      right: {from: p + 1, to: p + 3}
      top: {from: q + 1, to: q + 3}
    columns:
      constraints(x1, x2): '[left <= x1 <= right, bottom <= x2 <= top]'
      box: [[left, right], [bottom, top]]
columns:
  f(x1, x2): a*x1^2 + c*x1*x2 + b*x2^2 - (2*a*p + c*q)*x1 - (2*b*q + c*p)*x2 + d
results:
  - rows(T_sides) >= 2 and rows(P_min) = 1 and rows(P_max) = 1
