# The optimum is 2, at the origin, where all terms of the rows vanish.
variables: {u: [-1, 2], v: [-3, 1], w: [0, 1]}
agents:
  - name: a1
    minimize: (u - 1)^2 + (v - 1)^2 + w
    constraints:
      - 0.1*u + 0.7*v == 0
      - 0.3*u - 0.9*v == 0
      - u - 0.3*w <= 0
