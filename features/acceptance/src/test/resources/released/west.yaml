# All that node west knows of the six-agent problem: the shared part, and its own two agents.
name: six-agents
variables:
  x1: [-2, 2]
  x2: [-1, 1]
network:
  schedule:
    - [a1 -> a2, a3 -> a4, a5 -> a6, a1 -> a4]
    - [a2 -> a3, a4 -> a5, a6 -> a1, a2 -> a5]
agents:
  - name: a1
    minimize: x1^2 + (x2 - 6)^2
    uncertain:
      y: [-1, 1]
    constraints:
      - (x1 + 0.75)^2 + 2*y*x2 - y^2 - 1 <= 0
  - name: a2
    minimize: x1^2 + x2^2
    uncertain:
      y: [-1, 1]
    constraints:
      - (x1 + 0.5)^2 + 2*y*x2 - y^2 - 1 <= 0
