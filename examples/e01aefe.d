E01AEF Example Program Data
  4   2.0   6.0        : M, XMIN, XMAX
  0   1     0     2    : IP, the highest derivative at each point
  2.0 4.0   5.0   6.0  : X
  1.0                  : at X(1), the value
  2.0 -1.0             : at X(2), the value and the slope
  1.0                  : at X(3)
  2.0  4.0 -2.0        : at X(4), up to the second derivative
