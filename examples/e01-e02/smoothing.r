Truth:                  0.84  -0.96   0.99
S = 10 M,    9 knots:   0.73  -0.52   0.73
S = M,      13 knots:   0.85  -0.93   1.01
Own knots,  12 knots:   0.79  -0.90   1.07
