# A first term that is smooth, kinked or flat, and a chain that ties each coordinate to the one before it,
# so that the minimiser cannot be read off the formula. The term in x[dim] moves the minimum off 0.
format: 1
parameters:
  size: {from: 4, to: 6}
  a: {from: -9, to: 9, except: [0]}
  b: {from: -4, to: 4, except: [0]}
  c: {one_of: [-0.5, 0.5, -1]}
  k: {from: -9, to: 9, except: [0]}
  m: {from: 1, to: 5}
  guess: {from: -3, to: 3}
shapes:
  - columns:
      f(x): m*x[1]^2 + a*x[1] + sum((x[i] + c*x[i - 1] + b*i)^2/i, i, 2, dim) + k*x[dim]
  - columns:
      f(x): m*abs(x[1] + a) + sum((x[i] + c*x[i - 1] + b*i)^2/i, i, 2, dim - 1) + m*x[dim]^2 + k*x[dim]
  - columns:
      f(x): (x[1] + a)^4 + sum((x[i] + c*x[i - 1] + b*i)^2/i, i, 2, dim - 1) + m*x[dim]^2 + k*x[dim]
columns:
  dim: size
  start: zeros(size) + guess
results:
  - abs(f_min) > 0.1 and max(abs(x_min)) < 100
