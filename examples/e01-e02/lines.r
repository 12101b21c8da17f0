At (2.5, 3):  38.125; the truth is  38.125
