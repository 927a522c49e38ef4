# Smooth, strictly convex functions F with the minimiser inside [a, b], for the labs on a segment.
format: 1
parameters:
  left: {from: 0.3, to: 0.9, step: 0.1}
  right: {from: 0.3, to: 0.9, step: 0.1}
shapes:
  - parameters:
      p: {from: 1, to: 9}
      q: {from: 0.5, to: 2, step: 0.5}
      r: {from: -8, to: 4, except: [0]}
      F(t): t^2 + r*t + p*exp(-q*t)
      near: round(root(2*t + r - p*q*exp(-q*t), t, -10, 10), 1)
  - parameters:
      p: {from: 1, to: 6}
      r: {from: -30, to: 30, except: [0]}
      F(t): t^4 + p*t^2 + r*t
      near: round(root(4*t^3 + 2*p*t + r, t, -10, 10), 1)
  - parameters:
      p: {from: 1, to: 9}
      q: {from: 1, to: 4}
      r: {from: 3, to: 16}
      F(t): q*t^2 - r*t + p/t
      near: round(root(2*q*t - r - p/t^2, t, 0.01, 20), 1)
    where:
      - near > left + 0.2
  - parameters:
      p: {from: 1, to: 4}
      q: {from: 1, to: 2*p - 1}
      r: {from: -9, to: 9, except: [0]}
      F(t): p*t^2 + r*t + q*sin(t)
      near: round(root(2*p*t + r + q*cos(t), t, -10, 10), 1)
columns:
  f(x): F(x)
  a: near - left
  b: near + right
results:
  - abs(x_best) > 0.1 and abs(f(x_best)) > 0.1
