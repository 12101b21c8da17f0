Spline at 3.5:  1.125
Pieces at 3.5:  1.000
Pieces at 2.5:  0.500, with slope  1.500
Their integral:  2.500
