format: 1
base: convex.yaml
parameters:
  side: {one_of: [1, -1]}
columns:
  f(x): expand(side*F(x))
  goal: if(side > 0, "min", "max")
results:
  - 2 <= n <= 5
  - min(abs(abs(T[:, 4]) - epsilon)) > epsilon/4 # rounding cannot change the count of steps
may_be_guessed: [steps] # a small whole number may equal an end
