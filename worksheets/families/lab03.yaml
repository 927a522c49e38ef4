# Smooth, strictly convex functions of one variable, like those of the manual's table.
# Each shape finds its own minimiser, only to place the window [a, b] round it, off centre.
format: 1
parameters:
  left: {from: 0.5, to: 1.5, step: 0.5}
  right: {from: 0.5, to: 1.5, step: 0.5}
shapes:
  - parameters:
      p: {from: 1, to: 9, step: 0.5}
      q: {from: 0.2, to: 1.5, step: 0.05}
      r: {from: -6, to: 6}
      near: floor(2*root(2*t + r - p*q*exp(-q*t), t, -10, 10))/2
    columns:
      f(x): x^2 + r*x + p*exp(-q*x)
  - parameters:
      p: {from: 0.5, to: 3, step: 0.5}
      q: {from: -12, to: 12, step: 0.5, except: [0]}
      near: floor(2*root(4*t^3 + 2*p*t + q, t, -10, 10))/2
    columns:
      f(x): x^4 + p*x^2 + q*x
  - parameters:
      p: {from: 1, to: 9, step: 0.5}
      q: {from: 2, to: 6, step: 0.5}
      near: floor(2*root(2*(t - q) - p/t, t, 0.1, 20))/2
    where:
      - near > left # the logarithm is defined on the whole window
    columns:
      f(x): (x - q)^2 - p*ln(x)
  - parameters:
      p: {from: 0.5, to: 2, step: 0.25}
      q: {from: 2, to: 9, step: 0.5}
      g(t): {one_of: [exp(t), cosh(t)]}
      near: floor(2*root(diff(g(p*t), t) + t - q, t, -10, 10))/2
    columns:
      f(x): g(p*x) + x^2/2 - q*x
columns:
  a: near - left
  b: near + right
  start: near + right
results:
  - a + 0.1 < x_min < b - 0.1
  - abs(x_min) > 0.1 and abs(f_min) > 0.1
