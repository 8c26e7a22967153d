# A symmetric low-pass filter of 25 taps with the least ripple. The "uncertain"
# quantity is the frequency, as a share of the Nyquist frequency: the limits
# hold on the whole of each band, not only on a grid.
name: filter
parameters:
  n: 13
variables:
  tap[1..n]: [-2, 2]       # the response is the sum of tap[k]*cos((k - 1)*pi*f)
  ripple: [0, 1]
agents:
  - name: passband
    minimize: ripple
    uncertain: {f: [0, 0.4]}
    constraints:
      - abs(sum(tap[k]*cos((k - 1)*pi*f) for k in 1..n) - 1) <= ripple
  - name: stopband
    uncertain: {f: [0.5, 1]}
    constraints:
      - abs(sum(tap[k]*cos((k - 1)*pi*f) for k in 1..n)) <= ripple
