"""A day of M(t)/M/c(t)+M by SciPy's expm_multiply. Prints the sum of the mean numbers present at the intervals' ends."""
import json
import sys
import time

import numpy as np
import scipy.sparse as sp
from scipy.sparse.linalg import expm_multiply

day = json.load(sys.stdin)
n = np.arange(day["states"], dtype=float)


def solve():
    p, total = (n == 0).astype(float), 0.0
    for arrivals, c in zip(day["lambdas"], day["roster"]):
        up = np.where(n < n[-1], arrivals, 0.0)
        down = np.minimum(n, c) * day["mu"] + np.maximum(n - c, 0) * day["theta"]
        p = expm_multiply(sp.diags([up[:-1], -(up + down), down[1:]], [-1, 0, 1], format="csr"), p)
        total += p @ n
    return total


# One solve takes seconds, which is long enough to time.
start = time.process_time()
answer = solve()
json.dump({"answer": answer, "seconds": time.process_time() - start}, sys.stdout)
