Without errors:              0.9115
Interpolated 25 x 20 knots:  0.9076
Smoothed     10 x  9 knots:  0.9088
