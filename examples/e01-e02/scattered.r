Truth:     1.877   2.189   1.877
Linear:    1.872
Smooth:    1.877
Shepard:   1.877   2.169   1.872
