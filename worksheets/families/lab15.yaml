# Products, quotients and compositions in three variables, at a point where no derivative vanishes.
format: 1
parameters:
  a: {from: 1, to: 4}
  b: {from: -3, to: 3, except: [0]}
  c: {from: -3, to: 3, except: [0]}
  x0: {one_of: [0.5, 1, 1.5, 2]}
  y0: {one_of: [0.5, 1, 1.5, 2]}
  z0: {one_of: [0.5, 1, 1.5, 2]}
shapes:
  - parameters:
      k: {from: 1, to: 2}
    where:
      - -1 <= a*x0 + b*y0 + c*z0 <= 3
    columns:
      f(x, y, z): x*y^k*z*exp(a*x + b*y + c*z)
  - parameters:
      wave(t): {one_of: [sin(t), cos(t)]}
      k: {from: -3, to: 3, except: [0]}
    columns:
      f(x, y, z): (x^2 + k*y*z)*wave(a*x + b*y + c*z)
  - parameters:
      outer(t): {one_of: [sqrt(t), ln(t)]}
    columns:
      f(x, y, z): z*outer(a*x^2 + abs(b)*x*y + abs(c)*z^3)
  - columns:
      f(x, y, z): (a*x*y + b*x*z + c*y*z)/(x*y*z + 1)
columns:
  point: [x0, y0, z0]
results:
  - min(abs(G)) > 0.1 and max(abs(G)) < 100 and abs(f_M) > 0.1
