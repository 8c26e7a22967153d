# Three areas of a power grid trade over tie lines (a DC power flow).
# Each keeps its generators, lines and loads to itself. They share only the
# voltage angle at each area's first bus, where its ties end.
name: grid
parameters:
  tie: 400                 # MW that a tie carries for each radian
variables:
  gate[1..3]: free         # the shared angles
constraints:
  - gate[1] == 0
  - -40 <= tie*(gate[a] - gate[b]) <= 40 for a in 1..2, b in a+1..3
agents:
  - &area                  # the other areas reuse these formulas with data of their own
    name: coast
    parameters:
      area: 1
      load: [20, 30, 10]   # MW at each bus
      at: [2, 3]           # each generator's bus, capacity and cost
      most: [120, 60]
      price: [12, 18]
      origin: [1, 1, 2]    # each line's ends and rating
      target: [2, 3, 3]
      rating: [55, 60, 40]
    variables:
      angle[1..3]: free
      power[1..2]: [0, most]
      flow[l in 1..3]: ["-rating[l]", "rating[l]"]
    minimize: sum(price[g]*power[g] + 0.02*power[g]^2 for g in 1..2)
    constraints:
      - angle[1] == gate[area]
      - flow[l] == 1000*(angle[origin[l]] - angle[target[l]]) for l in 1..3
      - sum(power[g] for g in 1..2 if at[g] == k)
        + sum(flow[l] for l in 1..3 if target[l] == k) - sum(flow[l] for l in 1..3 if origin[l] == k)
        + sum(tie*(gate[b] - gate[area]) for b in 1..3 if k == 1) == load[k] for k in 1..3
  - <<: *area
    name: hills
    parameters:
      area: 2
      load: [10, 45, 35]
      at: [1, 3]
      most: [50, 80]
      price: [20, 26]
      origin: [1, 1, 2]
      target: [2, 3, 3]
      rating: [40, 50, 30]
  - <<: *area
    name: city
    parameters:
      area: 3
      load: [40, 70, 50]
      at: [2, 2]
      most: [70, 90]
      price: [30, 41]
      origin: [1, 1, 2]
      target: [2, 3, 3]
      rating: [60, 60, 60]
