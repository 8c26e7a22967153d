# Eight cars charge overnight behind one feeder. Each owner keeps the car's
# schedule private; only the hourly totals tie them together.
name: fleet
parameters:
  price: [0.31, 0.27, 0.22, 0.18, 0.15, 0.14, 0.14, 0.17, 0.23, 0.3]   # for a kWh, from 21:00 on
totals:
  - load[1..10]
constraints:
  - load[t] <= 30 for t in 1..10
agents:
  - each: cars.csv         # one agent a row: rate, need, leaves
    variables:
      charge[1..10]: [0, rate]
    uncertain:
      sag[1..10]: {budget: 2}   # in any two hours, a quarter of the energy may be lost
    minimize: sum(price[t]*charge[t] + 0.004*charge[t]^2 for t in 1..10)
    constraints:
      - sum((1 - 0.25*sag[t])*charge[t] for t in 1..leaves) >= need
    contributes:
      load[t in 1..10]: charge[t]
