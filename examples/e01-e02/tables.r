Truth:    0.2667314
Aitken:   0.2667314
Everett:  0.2667314
