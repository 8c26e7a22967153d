# The mill's own model, and what it shares: the flour that is delivered, and one substation.
# Together the two earn 19,000: 40 t of flour make 30 t of bread and 20 t of cake.
name: mill-and-bakery
variables:
  flour: [0, inf]
totals:
  - power
constraints:
  - power <= 170
agents:
  - name: mill
    model: mill.lp
    vary:
      - {rows: grinding, columns: wheat, by: 5%}
    contributes:
      power: 1.9*wheat
