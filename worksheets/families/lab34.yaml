format: 1
base: convex.yaml
results:
  - 3 <= n <= 8
  - min(abs(abs(T[:, 4]) - epsilon)) > 0.003 # rounding by hand cannot change the count of steps
