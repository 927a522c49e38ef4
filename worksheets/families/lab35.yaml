format: 1
base: convex.yaml
parameters:
  side: {one_of: [1, -1]}
columns:
  f(x): expand(side*F(x))
  goal: if(side > 0, "min", "max")
results:
  - n >= 5 and min(abs(T[:, 4])) > 0.001 # rounding by hand cannot change a sign
