# The bakery's own model, and what it shares: the flour that is delivered, and one substation.
# Together the two earn 19,000: 40 t of flour make 30 t of bread and 20 t of cake.
name: mill-and-bakery
variables:
  flour: [0, inf]
totals:
  - power
constraints:
  - power <= 170
agents:
  - name: bakery
    model: bakery.lp
    contributes:
      power: bread + 2*cake
