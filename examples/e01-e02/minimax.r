Coefficients -0.1250  1.0000; deviation 0.1250
Coefficients -0.1250  1.0000; deviation 0.1250
