# A smooth minimum, a corner and a level stretch, on segments of many lengths.
format: 1
parameters:
  left: {from: 0.3, to: 3, step: 0.1}
  right: {from: 0.3, to: 6, step: 0.1}
  c: {from: -9, to: 9, except: [0]}
shapes:
  - parameters:
      p: {from: 3, to: 30}
    columns:
      f(x): exp(x) - p*x + c
      a: round(ln(p), 1) - left
      b: round(ln(p), 1) + right
  - parameters:
      p: {from: 1, to: 6}
      q: {from: 3, to: 40}
    columns:
      f(x): abs(x^3 + p*x - q) + c
      a: round(root(t^3 + p*t - q, t, 0, 5), 1) - left
      b: round(root(t^3 + p*t - q, t, 0, 5), 1) + right
  - parameters:
      p: {from: -6, to: 6, except: [0]}
      q: {from: 1, to: 7}
    columns:
      f(x): (x^2 + p*x - q + abs(x^2 + p*x - q))/2 + c
      a: round((-p - sqrt(p^2 + 4*q))/2, 1) - left
      b: round((-p + sqrt(p^2 + 4*q))/2, 1) + right
