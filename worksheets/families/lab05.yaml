# A wave on a slope, unimodal on [a, b], with its minimum beside the wave's trough at `near`.
# The start is far enough for three doublings of the step, and Swann's last point stays on [a, b].
format: 1
parameters:
  p: {from: 2, to: 6, step: 0.1}
  q: {from: 1, to: 4, step: 0.1}
  r: {from: -1.5, to: 1.5, step: 0.1}
  k: {from: -1, to: 1}
  side: {one_of: [-1, 1]}
  distance: {from: 0.6, to: 1, step: 0.1}
shapes:
  - parameters:
      rate: {from: -0.2, to: 0.2, step: 0.1, except: [0]}
      near: round(k*pi - r, 1)
    columns:
      f(x): p*sin(x + r)^2 + q*exp(rate*x)
  - parameters:
      shift: {from: 8, to: 14}
      near: round(k*pi - r, 1)
    columns:
      f(x): q*ln(x + shift) - p*cos(x + r)^2
  - parameters:
      near: round((2*k + 0.5)*pi - r, 1)
    columns:
      f(x): q*sqrt(x + 12) - p*sin(x + r)^3
columns:
  a: near - 1.2 + 0.1*side
  b: near + 1.2 + 0.1*side
  start: near + side*distance
  step: 0.1
results:
  - a <= A[0] and A[1] <= b
  - abs(x_min) > 0.1 and abs(f_min) > 0.1
