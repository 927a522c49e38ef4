# f1 has one root, which its formula does not show. f2 has one minimum and one maximum, neither at 0.
format: 1
parameters:
  p: {from: -3, to: 3, step: 0.5, except: [0]}
  q: {from: 1, to: 6}
  r: {from: -30, to: 30, except: [0]}
  g(t): {one_of: [t^3, t^3 + t^2, sinh(t)]}
  near: floor(root(p*(g(t) + q*t) + r, t, -10, 10))
  left: {from: 1, to: 3}
columns:
  f1(x): expand(p*(g(x) + q*x)) + r
  a1: near - left
  b1: near - left + 5
shapes:
  - parameters:
      B: {from: -5, to: 5, except: [0]}
      k: {from: 0.4, to: 1.5, step: 0.1}
      side: {one_of: [-1, 1]}
      c: {from: 0.5, to: 5, step: 0.5}
      reach: sqrt(1 + k^2*c)/k # the turning points are -side/k ± reach
    columns:
      f2(x): B*(x^2 - c)*exp(side*k*x)
      a2: round(-side/k - (2.2 + 0.8*side)*reach, 1)
      b2: round(-side/k + (2.2 - 0.8*side)*reach, 1)
  - parameters:
      B: {from: -9, to: 9, except: [0]}
      s: {from: -4, to: 4, step: 0.5, except: [0]}
      c: {from: 1, to: 9}
      reach: sqrt(s^2 + c) # the turning points are s ± reach
    columns:
      f2(x): B*(x - s)/(x^2 + c)
      a2: floor(s - 1.8*reach)
      b2: ceil(s + 1.8*reach)
results:
  - min(abs(x_min), abs(x_max)) > 2*Δx
  - min(abs(f_min), abs(f_max)) > 2*Δy
