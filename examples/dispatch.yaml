# Six generators meet a demand and share out the error of the wind forecast.
# Each picks a set point and the share of the error that it will make up, and
# must stay within its limits whatever the wind does.
name: dispatch
parameters:
  demand: 283.4            # MW
  error: [30, 20, 10]      # the most by which each wind farm can fall short or overshoot
  variance: 400            # of the total error
variables:
  power[1..6]: [0, 250]
  share[1..6]: [0, 1]
constraints:
  - sum(power[g] for g in 1..6) == demand
  - sum(share[g] for g in 1..6) == 1
agents:
  - each: generators.csv   # one agent a row: unit, quadratic, linear, least, most
    minimize: quadratic*(power[unit]^2 + variance*share[unit]^2) + linear*power[unit]
    uncertain:
      wind[1..3]: {budget: 1.5}   # the farms are not all at their worst at once
    constraints:
      - power[unit] + share[unit]*sum(error[f]*wind[f] for f in 1..3) <= most
      - power[unit] + share[unit]*sum(error[f]*wind[f] for f in 1..3) >= least
