# A wave with a slowly changing height. Its phase passes a crest (k even) or a trough (k odd) at `near`,
# and [a, b] holds the one extremum beside that point.
format: 1
parameters:
  k: {from: 1, to: 4}
  q: {from: 1, to: 2.5, step: 0.25}
  r: {from: -3, to: 3, step: 0.5}
  left: {from: 0.8, to: 1.4, step: 0.2}
  right: {from: 1.2, to: 1.8, step: 0.2}
  near: (k*pi - r)/q
where:
  - 2 < near < 8
shapes:
  - parameters:
      p: {from: 0, to: 5}
    columns:
      f(x): (x + p)*cos(q*x + r)
  - parameters:
      p: {from: 1, to: 6}
    columns:
      f(x): p*ln(x + 1)*cos(q*x + r)
  - parameters:
      p: {from: -0.2, to: 0.3, step: 0.05, except: [0]}
    columns:
      f(x): exp(p*x)*cos(q*x + r)
  - parameters:
      p: {from: 2, to: 6}
    columns:
      f(x): sqrt(x + 3) + p*cos(q*x + r)
columns:
  goal: if(mod(k, 2) = 0, "max", "min")
  a: round(near - left/q, 1)
  b: round(near + right/q, 1)
  start: round(near - 0.5/q, 1)
  window: "[0, 10]"
results:
  - a + 0.1 < x_opt < b - 0.1
  - abs(x_opt - start) > 0.05 and abs(f_opt) > 0.1
