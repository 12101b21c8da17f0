"""E02GAF and E02GCF beside the linear programs of SciPy's HiGHS, and E02BFF beside its BSpline.

Run by `make bench`.
"""

from functools import partial

import numpy as np
from scipy import interpolate, optimize

from racing import RANDOM, Doubles, Job, assert_agree, integers, prepared, race


def by_its_dual(a: Doubles, b: Doubles) -> float:
    """The least sum of moduli. HiGHS is much quicker on this form than on the primal one."""
    return -float(optimize.linprog(-b, A_eq=a.T, b_eq=np.zeros(a.shape[1]), bounds=(-1, 1)).fun)


def by_inequalities(a: Doubles, b: Doubles) -> float:
    level = -np.ones((b.size, 1))
    cost, rows = np.append(np.zeros(a.shape[1]), 1), np.block([[a, level], [-a, level]])
    return float(optimize.linprog(cost, rows, np.append(b, -b), bounds=(None, None)).fun)


def systems(kind: str, a: Doubles, b: Doubles) -> None:
    (m, n), residuals, norm = a.shape, b.copy(), np.zeros(1)
    x, rank, steps = np.zeros(n + 2), integers(1), integers(1)
    columns, rows = np.pad(a.T, (0, 2)).copy(), np.pad(a, (0, 3))
    # Ties may draw the warning that the solution is not unique.
    sums = prepared(
        "e02gaf", m, columns, m + 2, residuals, n + 2, 0.0, x, norm, rank, steps, integers(m),
        ifail=1)
    levels = prepared(
        "e02gcf", m, n, m + 1, n + 3, rows, residuals, 0.0, 0.0, x, norm, rank, steps, ifail=1)

    def afresh(solve: Job) -> None:
        residuals[:] = b
        solve()

    for name, ours, theirs in ("E02GAF", sums, by_its_dual), ("E02GCF", levels, by_inequalities):
        jobs: dict[str, Job] = {
            "nagshim": partial(afresh, ours), "HiGHS": partial(theirs, a, b)}
        race(f"{name}, {n} unknowns{kind}", m, jobs, least_rounds=2)
        assert_agree(norm, np.array([theirs(a, b)]), 1e-6 * norm[0])


def spline_to_a_step(count: int, unknowns: int) -> None:
    x, knots = np.linspace(0, 1, count), np.pad(np.linspace(0, 1, unknowns - 2), 3, "edge")
    design = interpolate.BSpline.design_matrix(x, knots, 3).toarray()
    systems(", B-splines and a step", design, np.heaviside(x - 0.5, 0))


def many_points(count: int) -> None:
    x = np.linspace(0, 1, 100)
    spline = interpolate.make_interp_spline(x, np.sin(6 * x) + 2)
    at, values = RANDOM.uniform(0, 1, count), np.zeros(count)
    ours = prepared(
        "e02bff", 10, 104, spline.t, spline.c, 0, 0, at, integers(count), count, values, count,
        0, 0)
    race("E02BFF, scattered", count, {"nagshim": ours, "BSpline": lambda: spline(at)})
    assert_agree(values, spline(at), 1e-14)


if __name__ == "__main__":
    many_points(100)
    many_points(100_000)
    for shape in (100, 5), (10_000, 20):
        systems("", RANDOM.normal(size=shape), RANDOM.normal(size=shape[0]))
        whole = RANDOM.integers(0, 3, shape).astype(float)
        systems(", ties", whole, whole.sum(1) + RANDOM.integers(-1, 2, shape[0]))
    spline_to_a_step(1000, 150)
