# The example of Fu and Wu. Six agents pull a shared point towards their own
# targets, and each keeps it inside its own unit disc, whatever its y may be.
# The optimum is x = (0, sqrt(7)/4).
name: six-agents
variables:
  x1: [-2, 2]
  x2: [-1, 1]
agents:
  - name: a1
    minimize: x1^2 + (x2 - 6)^2
    uncertain: {y: [-1, 1]}
    constraints:
      - (x1 + 0.75)^2 + 2*y*x2 - y^2 - 1 <= 0
  - name: a2
    minimize: x1^2 + x2^2
    uncertain: {y: [-1, 1]}
    constraints:
      - (x1 + 0.5)^2 + 2*y*x2 - y^2 - 1 <= 0
  - name: a3
    minimize: (x1 - 1)^2 + (x2 - 1)^2
    uncertain: {y: [-1, 1]}
    constraints:
      - (x1 + 0.25)^2 + 2*y*x2 - y^2 - 1 <= 0
  - name: a4
    minimize: (x1 + 1)^2 + (x2 + 1)^2
    uncertain: {y: [-1, 1]}
    constraints:
      - (x1 - 0.25)^2 + 2*y*x2 - y^2 - 1 <= 0
  - name: a5
    minimize: (x1 - 1)^2 + (x2 + 1)^2
    uncertain: {y: [-1, 1]}
    constraints:
      - (x1 - 0.5)^2 + 2*y*x2 - y^2 - 1 <= 0
  - name: a6
    minimize: (x1 + 1)^2 + (x2 - 1)^2
    uncertain: {y: [-1, 1]}
    constraints:
      - (x1 - 0.75)^2 + 2*y*x2 - y^2 - 1 <= 0
# Neither round connects the agents; the two together do.
network:
  schedule:
    - [a1 -> a2, a3 -> a4, a5 -> a6, a1 -> a4]
    - [a2 -> a3, a4 -> a5, a6 -> a1, a2 -> a5]
