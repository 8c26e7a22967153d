# A warehouse orders from two suppliers for eight weeks. Demand may be a fifth
# off its forecast, and each order may wait for the demand of the weeks before.
# Without "order" under "observes", no plan keeps the stock within its bounds.
name: inventory
parameters:
  T: 8
  forecast: [80, 90, 110, 140, 150, 120, 100, 90]
  price: [10, 14]          # the cheap supplier has little to sell
  most: [100, 80]
agents:
  - name: warehouse
    variables:
      order[i in 1..2, 1..T]: [0, "most[i]"]
      stock[0..T]: [0, 120]
    uncertain:
      demand[t in 1..T]: ["0.8*forecast[t]", "1.2*forecast[t]"]
    observes:
      order[1..2, t in 1..T]: demand[1..t-1]
      stock[t in 1..T]: demand[1..t]
    minimize: sum(price[i]*order[i, t] for i in 1..2, t in 1..T) + 0.5*sum(stock[t] for t in 1..T)
    constraints:
      - stock[0] == 30
      - stock[t] == stock[t - 1] + order[1, t] + order[2, t] - demand[t] for t in 1..T
