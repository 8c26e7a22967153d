# A carriage goes from rest to rest in one second, as far as it can. Its speed
# is a polynomial in time, and its limits hold at every instant:
#   speed(t) = t*(1 - t)*(c[1] + c[2]*t + ... + c[n]*t^(n - 1))
name: trajectory
parameters:
  n: 7
  top_speed: 1             # m/s
  top_acceleration: 5      # m/s^2
variables:
  c[1..n]: [-1000, 1000]
agents:
  - name: planner
    maximize: sum(c[k]/((k + 1)*(k + 2)) for k in 1..n)   # the distance
  - name: guard
    uncertain: {t: [0, 1]}
    constraints:
      - sum(c[k]*(t^k - t^(k + 1)) for k in 1..n) <= top_speed
  - name: motor
    uncertain: {t: [0, 1]}
    constraints:
      - abs(sum(c[k]*(k*t^(k - 1) - (k + 1)*t^k) for k in 1..n)) <= top_acceleration
