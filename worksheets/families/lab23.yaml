# Relatives of the table's test functions, each with one minimum. The last term moves it off the zeros of the squares.
format: 1
parameters:
  u: {one_of: [-3, -2, 2, 3]} # a zero coordinate would flatten the first simplex of lab24
  v: {one_of: [-3, -2, 2, 3]}
  r: {from: -4, to: 4, except: [0]}
shapes:
  - parameters: # Booth's function
      a: {from: 2, to: 4}
      b: {one_of: [-3, -2, 2, 3]}
      p: {from: -9, to: 9, except: [0]}
      q: {from: -9, to: 9, except: [0]}
    where:
      - 0.1 < (a + b)^2/((1 + a^2)*(1 + b^2)) < 0.7 # the share of the error that a sweep leaves
    columns:
      f(x1, x2): (x1 + a*x2 - p)^2 + (b*x1 + x2 - q)^2 + r*x1
  - parameters: # a valley with a quartic wall
      a: {from: 2, to: 6}
      b: {one_of: [-2, -1, 1, 2]}
      p: {from: -2, to: 2, step: 0.5, except: [0]}
      q: {from: 1, to: 4}
    columns:
      f(x1, x2): (x1 - p)^4 + a*(x2 - b*x1)^2 + q*x2^2 + r*x1
  - parameters: # Matyas's function with an exponential
      a: {from: 1, to: 4}
      b: {one_of: [-1, 1]}
      p: {from: -3, to: 3, except: [0]}
      q: {from: 1, to: 4}
    columns:
      f(x1, x2): a*(x1 + b*x2 - p)^2 + q*x2^2 + exp(x1/2) + r*x1
columns:
  goal: min
  box: [[-6, 6], [-6, 6]]
  search_box: [[-6, 6], [-6, 6]]
  start: [u, v]
results:
  - 0.1 < abs(X_m[0]) < 5 and 0.1 < abs(X_m[1]) < 5 and abs(f(X_m)) > 0.1
  - norm(X_m - start) > 1
