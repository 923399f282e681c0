"""The QBD solve of src/math/qbd.ts in NumPy: linear level reduction, then cyclic reduction, with the same stopping rule.

Reads {"levels": [...], "repeating": {...}} on standard input, each level as its dense "down", "local" and "up" rates.
Prints the mean level and the least mean CPU time of a solve over a few batches.
"""

import json
import sys

import numpy as np
from timing import report

EPSILON, TINY = np.finfo(float).eps, np.finfo(float).tiny


def generator_blocks(level):
    down, local, up = (np.array(level[name], dtype=float) for name in ("down", "local", "up"))
    np.fill_diagonal(local, 0)
    np.fill_diagonal(local, -(down.sum(1) + local.sum(1) + up.sum(1)))
    return down, local, up


def common_landing(down, tolerance):
    totals = down.sum(1)
    first = totals.argmax()
    landing = down[first] / totals[first]
    # One column is tried first, as most steps fail the test.
    for columns in (slice(1), slice(None)):
        expected = np.outer(totals, landing[columns])
        if not (abs(down[:, columns] - expected) <= tolerance * expected).all():
            return None
    return landing


def cyclic_reduction(down, local, up):
    """Returns up @ G."""
    local = local.copy()
    returns = np.zeros_like(local)
    first_up = rising = up.sum(1)
    for _ in range(64):
        stay = np.linalg.inv(-local)
        falls = stay @ down
        up_and_back = up @ falls
        returns += up_and_back
        rising = up @ (stay @ rising)
        lacking = (rising / np.maximum(first_up, TINY)).max()
        if lacking <= EPSILON:
            return returns
        next_down = down @ falls
        landing = common_landing(next_down, EPSILON / lacking)
        if landing is not None:
            return returns + np.outer(rising, landing)
        rises = stay @ up
        local += up_and_back
        local += down @ rises
        up, down = up @ rises, next_down
    raise ArithmeticError("cyclic reduction did not converge")


def solve(levels, repeating):
    descents = []
    rates = levels[0][1]
    for (_, _, up), (down, local, _) in zip(levels, levels[1:]):
        descents.append(down @ np.linalg.inv(-rates))
        rates = local + descents[-1] @ up

    _, local, up = repeating
    returns = cyclic_reduction(*repeating)
    R = up @ np.linalg.inv(-(local + returns))
    balance = (rates + returns).T
    balance[0] = 1
    identity = np.eye(len(R))
    pi = [np.linalg.solve(balance, identity[0])]
    series = (identity - R).T
    total = np.linalg.solve(series, pi[0])
    excess = np.linalg.solve(series, total @ R).sum()
    for descent in reversed(descents):
        pi.append(pi[-1] @ descent)
    masses = np.array([level.sum() for level in reversed(pi[1:])] + [total.sum()])
    return (masses @ np.arange(len(masses)) + excess) / masses.sum()


def main():
    given = json.load(sys.stdin)
    levels = [generator_blocks(level) for level in given["levels"]]
    repeating = generator_blocks(given["repeating"])
    report(lambda: solve(levels, repeating))


main()
