Pi, Euler:       3.142E+000  5.772E-001
Precision:       1.110E-016  1.110E-016
Least:           2.225E-308  2.225E-308  2.004E-292
Safe range:      2.225E-308  2.225E-308  2.225E-308
Greatest:        1.798E+308  1.798E+308
For SIN, EXP:    1.427E+045 -7.084E+002  7.084E+002
Base, digits:   2 2 53 15
Exponents:      -1021 1024 -1022 1023
Yes or no:      T T F T
Greatest, place: 9 2
A message follows.
 ** The mass is negative.
Its code was 7
