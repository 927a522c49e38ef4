# Quadratics with elongated level lines, so that two gradient steps stop well short of the optimum (u, v).
format: 1
parameters:
  s: {one_of: [1, -1]}
  a: {from: 1, to: 9}
  b: {from: 1, to: 9}
  c: {from: -4, to: 4}
  u: {from: -6, to: 6, step: 0.5, except: [0]}
  v: {from: -6, to: 6, step: 0.5, except: [0]}
  du: {from: -6, to: 6, except: [-1, 0, 1]}
  dv: {from: -6, to: 6, except: [-1, 0, 1]}
where:
  - a >= 2*b or b >= 2*a
  - c^2 < 2*a*b
  - 2*a*u + c*v != 0 and 2*b*v + c*u != 0
columns:
  f(x1, x2): s*a*x1^2 + s*c*x1*x2 + s*b*x2^2 - s*(2*a*u + c*v)*x1 - s*(2*b*v + c*u)*x2
  goal: if(s > 0, "min", "max")
  box: [[-13, 13], [-13, 13]]
  start: [round(u) + du, round(v) + dv]
results:
  - norm(X_2 - X_opt) > 0.1 and norm(X_1 - X_2) > 0.1
