# Functions with a cusp, like those of the manual's table. Each has both a minimum and a maximum.
format: 1
parameters:
  c: {from: -6, to: 6, except: [0]} # the cusp
  s: {one_of: [-1, 1]}
shapes:
  - parameters:
      m: {from: 1, to: 6}
      n: {from: -5, to: 5, except: [0]}
      r: {from: -9, to: 9}
      turn: c + (m/n)^3
    where:
      - 0.4 < abs(turn - c) <= 8
    columns:
      f(x): 3*s*m*cbrt((x - c)^2) - 2*s*n*x + r
      a: floor(min(c, turn)) - 2
      b: ceil(max(c, turn)) + 2
  - parameters:
      p: {from: 4, to: 15}
      d: {from: c - 3, to: c + 3}
      q: {from: 2, to: 12}
    columns:
      f(x): s*p*cbrt((x - c)^2)/(expand((x - d)^2) + q)
      a: c - 9
      b: c + 9
  - parameters:
      p: {from: 1, to: 4}
      d: {from: c - 6, to: c + 6} # a vertical tangent
      r: {from: -5, to: 5}
    where:
      - abs(d - c) >= 2
    columns:
      f(x): s*p*cbrt((x - c)^2*(x - d)) + r
      a: min(c, d) - 2
      b: max(c, d) + 2
