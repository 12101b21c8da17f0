Truth:        14.101
From values:  14.102
From series:  14.043
