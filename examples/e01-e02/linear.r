L1:        1.00   2.00; sum of residuals  20.00
Minimax:  11.00   2.00; largest residual  10.00
