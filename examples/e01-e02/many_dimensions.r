Value and first slope in 3:  0.750  1.000
Value and first slope in 4:  1.000  1.000
Value and first slope in 5:  1.250  1.000
Value and first slope in 6:  1.500  1.000
