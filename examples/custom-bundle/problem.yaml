# Place a radio mast as near the depot at (3, 4) as it can be while it reaches both vehicles at every moment.
# The drone's circle leaves a disc of radius 3 - 1 = 2, so the answer is (1.2, 1.6), at a squared distance of 9.
name: mast
variables:
  east: [-10, 10]
  north: [-10, 10]
agents:
  - name: drone
    minimize: (east - 3)^2 + (north - 4)^2
    uncertain:
      t: [0, 2*pi]
    constraints:
      - {type: in-range, x: east, y: north, track-x: cos(t), track-y: sin(t), range: 3}
  - name: truck
    uncertain:
      t: [-1, 2]
    constraints:
      - {type: in-range, x: east, y: north, track-x: t, track-y: 1, range: 4}
