# Strictly convex functions, with a step that is accepted at once about as often as it is halved.
format: 1
parameters:
  a: {from: 1, to: 4}
  b: {from: 1, to: 4}
  p: {from: -5, to: 5, except: [0]}
  u: {from: -2, to: 2, except: [0]}
  v: {from: -2, to: 2, except: [0]}
  h: {one_of: [0.05, 0.1, 0.15, 0.2, 0.3, 0.4, 0.6, 0.8]}
shapes:
  - parameters:
      c: {from: -3, to: 3, except: [0]}
      q: {from: -5, to: 5, except: [0]}
    where:
      - c^2 < 3*a*b
    columns:
      f(x1, x2): a*x1^2 + c*x1*x2 + b*x2^2 + p*x1 + q*x2
  - parameters:
      s: {one_of: [-1, 1]}
    where:
      - abs(u + s*v) <= 2
    columns:
      f(x1, x2): a*x1^2 + b*x2^2 + exp(x1 + s*x2) + p*x1
columns:
  start: [u, v]
  alpha: h
results:
  - rows(T) <= 4 and abs(f(X_1)) < 1000 and abs(f(X_1) - f(start)) > 0.05 and min(abs(G)) > 0.1
may_be_guessed: [alpha_accepted]
