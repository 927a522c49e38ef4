format: 1
base: convex.yaml
parameters:
  accuracy: {one_of: [0.03, 0.04, 0.05, 0.06]}
columns:
  epsilon: accuracy
results:
  - 15 <= n <= 35
