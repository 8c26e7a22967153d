# Spread one unit of money over 150 assets for the best guaranteed return.
# Assets with a higher mean return are riskier, and up to five of them may turn
# out as badly as they can.
name: portfolio
parameters:
  n: 150
  mean: 1.15 + 0.05*i/n for i in 1..n
  risk: 0.05/(3*n)*sqrt(2*i*n*(n + 1)) for i in 1..n
variables:
  share[1..n]: [0, 1]
constraints:
  - sum(share[i] for i in 1..n) == 1
agents:
  - name: investor
    maximize: sum((mean[i] + risk[i]*luck[i])*share[i] for i in 1..n)
    uncertain:
      luck[1..n]: {budget: 5}
