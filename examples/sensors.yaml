# Four sensors have each detected a target within their range, but each knows
# its own position only to within some drift. How far north can the target be
# and still be certain to lie in range of all four?
name: sensors
variables:
  east: [-10, 10]
  north: [-10, 10]
agents:
  - each: sensors.csv      # one agent a row: x, y, range, drift
    maximize: north/4      # the objective is the sum over the four agents
    uncertain:
      "px, py": {ball: {center: [x, y], radius: drift}}
    constraints:
      - norm(east - px, north - py) <= range
network: ring
