# The sum of the first two rows contradicts the third.
variables: {u: free, v: free}
agents:
  - name: a1
    minimize: u + v
    constraints:
      - 0.1*u + 0.7*v >= 1
      - 0.2*u - 0.4*v >= 1
      - 0.3*u + 0.3*v <= 1
