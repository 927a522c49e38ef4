# All three verdicts occur, and each is clear on a plot.
format: 1
parameters:
  low: {from: -3, to: -0.5, step: 0.5}
  high: {from: 1, to: 3, step: 0.5}
  r: {from: -6, to: 6, except: [0]}
shapes:
  - parameters:
      p: {from: 1, to: 4}
      q: {from: 1, to: 6}
      k: {from: 1, to: 2}
    columns:
      f(x): p*x^2 + q*sin(k*x) + r*x
  - parameters:
      p: {from: -3, to: 3, except: [0]}
      q: {from: -6, to: 6, except: [0]}
    columns:
      f(x): x^4 + p*x^3 + q*x^2 + r*x
  - parameters:
      p: {from: 1, to: 5}
      q: {from: -3, to: 2, except: [0]}
    columns:
      f(x): p*exp(-x) + q*x^2 + r*x
columns:
  a: low
  b: high
results:
  - abs(h_min) > 0.1 and abs(f_min) > 0.1
  - min(abs(map(sign_row, [0..last(X) - 1])[:, 2])) > 0.2
