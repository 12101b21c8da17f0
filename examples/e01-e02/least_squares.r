Degree 0: S = 17.07
Degree 1: S = 13.03
Degree 2: S =  1.56
Degree 3: S =  1.30
Degree 4: S =  1.06
Degree 5: S =  1.06
Degree 6: S =  1.08
At x = 1:  0.837; the truth is  0.841
Through the origin:  0.838
