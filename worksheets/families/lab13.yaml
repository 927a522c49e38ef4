# The manual's bells x^k*y^m*exp(...), moved off the origin and scaled, so that no point can be guessed.
format: 1
parameters:
  c: {from: -9, to: 9, except: [-1, 0, 1]}
  u: {one_of: [-2, -1.5, -1, 1, 1.5, 2]}
  v: {one_of: [-2, -1.5, -1, 1, 1.5, 2]}
  p: {from: 2, to: 6}
  q: {from: 2, to: 6}
shapes:
  - columns:
      f(x, y): c*(x - u)*(y - v)*exp(-x^2/p - y^2/q)
  - columns:
      f(x, y): c*(x^2 - abs(u))*(y - v)*exp(-x^2/p - y^2/q)
  - columns:
      f(x, y): c*(x - u)*(y^2 - abs(v))*exp(-x^2/p - y^2/q)
columns:
  box: [[-4.5, 4.5], [-4.5, 4.5]]
results:
  - max(abs(P)) < 4
  - min(abs(map(f, stack(maxima, minima)))) > 0.03*(z_max - z_min) # every extremum shows on the plot
