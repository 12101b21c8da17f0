 Points  Method         f(0.3)    df/dx(0.3)   Integral
     12  polynomial   1.3498588   1.3498588   1.7182818
    300  spline       1.3498588   1.3498588   1.7182818  (IFAIL was 5)
         exact        1.3498588   1.3498588   1.7182818
