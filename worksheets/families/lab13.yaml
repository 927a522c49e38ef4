# The manual's bells x^k*y^m*exp(...), moved to (x0, y0), made lopsided and scaled, so that no point can be guessed.
# Each is a product of two profiles. Their lower humps must be high enough to show on a plot.
format: 1
parameters:
  c: {from: -9, to: 9, except: [-1, 0, 1]}
  x0: {from: -2, to: 2}
  y0: {from: -2, to: 2}
  u: {one_of: [-1.5, -1, -0.5, 0.5, 1, 1.5]}
  v: {one_of: [-1.5, -1, -0.5, 0.5, 1, 1.5]}
  p: {from: 2, to: 6}
  q: {from: 2, to: 6}
  bell: exp(-(x - x0)^2/p - (y - y0)^2/q)
  # The lower hump over the higher one: of (t - s)*exp(-t^2/w), and of (t^2 - |s|)*exp(-t^2/w).
  odd(s, w): (sqrt(s^2 + 2*w) - abs(s))^2/(2*w)*exp(-abs(s)*sqrt(s^2 + 2*w)/w)
  even(s, w): exp(-abs(ln(w/abs(s)) - 1 - abs(s)/w))
shapes:
  - where: ['odd(u, p)*odd(v, q) > 0.06']
    columns:
      f(x, y): c*(x - (x0 + u))*(y - (y0 + v))*bell
  - where: ['even(u, p)*odd(v, q) > 0.06']
    columns:
      f(x, y): c*((x - x0)^2 - abs(u))*(y - (y0 + v))*bell
  - where: ['odd(u, p)*even(v, q) > 0.06']
    columns:
      f(x, y): c*(x - (x0 + u))*((y - y0)^2 - abs(v))*bell
columns:
  box: [[x0 - 4, x0 + 4], [y0 - 4, y0 + 4]]
results:
  - min(abs(map(f, stack(maxima, minima)))) > 0.03*(z_max - z_min)
