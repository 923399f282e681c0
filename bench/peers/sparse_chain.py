"""The stationary distribution of a ready generator by each of SciPy's sparse methods. Prints the quickest that is right."""

import inspect
import json
import sys
import time

import numpy as np
import scipy.sparse as sp
import scipy.sparse.linalg as la

folder, wanted, methods = sys.argv[1], float(sys.argv[2]), sys.argv[3:]
first, targets = (np.fromfile(f"{folder}/{name}", np.int32) for name in ("firstMove", "targets"))
rates, reward = (np.fromfile(f"{folder}/{name}") for name in ("rates", "reward"))
size = len(reward)
moves = sp.csr_matrix((rates, targets, first), shape=(size, size))
generator = (moves - sp.diags(np.asarray(moves.sum(axis=1)).ravel())).T.tocsr()
# The first state's weight is fixed at 1, which leaves a regular system.
rows, b = generator[1:, 1:].tocsr(), -generator[1:, 0].toarray().ravel()
columns = rows.tocsc()
# SciPy 1.12 renamed the relative tolerance. This is the loosest that gives eight digits.
TOLERANCE = {"rtol" if "rtol" in inspect.signature(la.gmres).parameters else "tol": 1e-10, "atol": 0}


def direct(ordering):
    return la.splu(columns, permc_spec=ordering, diag_pivot_thresh=0, options={"SymmetricMode": True}).solve(b)


def jacobi():
    return sp.diags(1 / rows.diagonal())


def gauss_seidel():
    lower = la.splu(sp.tril(columns, format="csc"), permc_spec="NATURAL", diag_pivot_thresh=0)
    return la.LinearOperator(rows.shape, lower.solve)


def krylov(method, preconditioner):
    return method(rows, b, M=preconditioner(), maxiter=1000 if method is la.bicgstab else 50, **TOLERANCE)[0]


METHODS = {
    "splu, minimum degree": lambda: direct("MMD_AT_PLUS_A"),
    "splu, COLAMD": lambda: direct("COLAMD"),
    "bicgstab, Jacobi": lambda: krylov(la.bicgstab, jacobi),
    "bicgstab, Gauss-Seidel": lambda: krylov(la.bicgstab, gauss_seidel),
    "gmres, Jacobi": lambda: krylov(la.gmres, jacobi),
    "gmres, Gauss-Seidel": lambda: krylov(la.gmres, gauss_seidel),
}

results = []
for name in (name for name in METHODS if name.split(",")[0] in methods):
    start = time.process_time()
    weights = np.concatenate(([1], METHODS[name]()))
    seconds = time.process_time() - start
    error = abs(weights @ reward / weights.sum() / wanted - 1)
    if error < 1e-8:
        results.append((seconds, name))
seconds, name = min(results)
print(json.dumps({"seconds": seconds, "method": name}))
