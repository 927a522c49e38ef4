# Waves on a tilted bowl. The phases and the tilt put the one global optimum off the origin and off the lattice.
format: 1
parameters:
  s: {one_of: [1, 1, -1]}
  a: {from: 4, to: 12}
  b: {from: 4, to: 12}
  k: {one_of: [1.5, 2, 2.5]}
  m: {one_of: [1.5, 2, 2.5]}
  p: {from: -6, to: 6, except: [-1, 0, 1]}
  q: {from: -6, to: 6, except: [-1, 0, 1]}
  first(t): {one_of: [sin(t), cos(t)]}
  second(t): {one_of: [sin(t), cos(t)]}
columns:
  f(x, y): s*x^2 + s*y^2 + p*x + q*y + a*first(k*x) + b*second(m*y)
  goal: if(s > 0, "min", "max")
  box: [[-6, 6], [-6, 6]]
results:
  - rows(P) = 1 and min(abs(X_opt)) > 0.2 and abs(f(X_opt)) > 0.1
  # The next optimum is worse by enough to be told apart on a plot.
  - sort(map(F, minima_among(F, stationary(F, box))))[1] > F(X_opt) + 0.7
