# Two critical points inside the segment; either they or the ends may win.
format: 1
parameters:
  left: {from: 0.5, to: 2, step: 0.5}
  right: {from: 0.5, to: 2, step: 0.5}
  c: {from: -9, to: 9, except: [0]}
shapes:
  - parameters:
      p: {from: -4, to: 2, except: [0]}
      q: {from: p + 2, to: p + 5, except: [0]}
      k: {one_of: [-2, -1, 1, 2]}
    columns:
      f(x): expand(k*(2*x^3 - 3*(p + q)*x^2 + 6*p*q*x)) + c
      a: p - left
      b: q + right
  - parameters:
      p: {from: -4, to: 4, except: [0]}
      q: {from: 1, to: 6}
      k: {from: 2, to: 12}
    columns:
      f(x): k*(x - p)/(x^2 + q) + c
      a: round(p - sqrt(p^2 + q)) - left - 0.5
      b: round(p + sqrt(p^2 + q)) + right + 0.5
  - parameters:
      p: {from: 1, to: 4}
      q: {from: p + 1, to: 9}
    columns:
      f(x): p*x + q*cos(x) + c
      a: -left
      b: 3 + right
results:
  - length(C) = 2 and abs(x_min) > 0.1 and abs(x_max) > 0.1
  - a < x_min < b or a < x_max < b
may_be_guessed: [x_min, x_max] # one of them may be an end
