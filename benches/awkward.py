"""The fits on awkward data, beside NumPy and FITPACK in plain doubles. Run by `make bench`.

The peers' coefficients can be far out here, so the two sides are compared by their residuals.
"""

import warnings
from typing import Any

import numpy as np
from numpy.polynomial.chebyshev import chebvander
from scipy import interpolate

from racing import NOISE, RANDOM, Doubles, integers, prepared, race, surface


def abscissae(kind: str, m: int) -> Doubles:
    u = np.linspace(0, 1, m)
    kinds = {
        "even": u,
        "middle half missing": np.where(u < 0.5, u, u + 1),
        "Gaussian": RANDOM.normal(0, 1, m),
        "log-normal": RANDOM.lognormal(0, 1, m),
        "geometric": 1e6**u,
        "time stamps with a gap": 1.7e9 + 60 * m * np.where(u < 0.7, u, u + 0.5),
        "three clusters": np.floor(2.999 * u) + RANDOM.uniform(0, 0.02, m),
    }
    return np.sort(kinds[kind])


def sample(x: Doubles) -> tuple[Doubles, Doubles]:
    """The points taken to [-1, 1], and noisy values."""
    t = (2 * x - x[0] - x[-1]) / (x[-1] - x[0])
    return t, np.sin(3 * t) + RANDOM.normal(0, NOISE, x.size)


def least_squares(t: Doubles, y: Doubles, w: Doubles, degree: int) -> float:
    matrix = chebvander(t, degree) * w[:, None]  # type: ignore[no-untyped-call]
    return float(np.linalg.lstsq(matrix, w * y, rcond=1e-16)[1].sum())


def assert_close(ours: float, theirs: float, tolerance: float = 1e-5) -> None:
    assert abs(ours - theirs) <= tolerance * theirs, (ours, theirs)


def polynomial(kind: str, m: int, degree: int, spread: float = 1) -> None:
    x, k = abscissae(kind, m), degree + 1
    (t, y), w, s = sample(x), spread ** RANDOM.uniform(0, 1, m) ** 20, np.zeros(k)
    work = (np.zeros(3 * m), np.zeros(2 * k))
    ours = prepared("e02adf", m, k, k, x, y, w, *work, np.zeros(k * k), s)
    task = f"E02ADF, degree {degree}, {kind}" + (", uneven weights" if spread > 1 else "")
    race(task, m, {"nagshim": ours, "lstsq": lambda: least_squares(t, y, w, degree)})
    assert_close(s[-1] ** 2 * (m - k), least_squares(t, y, w, degree))


def constrained(m: int) -> None:
    x, w, k, room = abscissae("even", m), np.ones(m), 11, 4 * m + 100
    (t, y), s = sample(x), np.zeros(k)
    fixed = (1, np.array([0.5]), np.zeros(1), 1, integers(1))
    results = (np.zeros(k * k), s, integers(1), np.zeros(room), room, integers(4), 4)
    ours = prepared("e02agf", m, k, k, 0.0, 1.0, x, y, w, *fixed, *results)
    jobs = {"nagshim": ours, "lstsq": lambda: least_squares(t, y, w, k - 1)}
    race("E02AGF, degree 10, one value fixed", m, jobs)
    assert_close(s[-1] ** 2 * (m - k), least_squares(t, y, w, k - 1), 5 / m)


def minimax(m: int, degree: int) -> None:
    t, w, deviation = np.linspace(-1, 1, m), np.ones(m), np.zeros(1)
    y = np.exp(t)
    ours = prepared("e02alf", m, t, y, degree, np.zeros(degree + 1), deviation)
    jobs = {"nagshim": ours, "lstsq": lambda: least_squares(t, y, w, degree)}
    race(f"E02ALF, degree {degree}, exp", m, jobs)
    assert 0 < deviation[0] <= 2 * np.sqrt(least_squares(t, y, w, degree) / m) + 1e-15


def spline(kind: str, m: int, step: int) -> None:
    x, w, total = abscissae(kind, m), np.ones(m), np.zeros(1)
    y, interior = sample(x)[1], x[3:-3:step]
    knots, n = np.pad(interior, 4), interior.size + 8
    work = (np.zeros(m), np.zeros(4 * n))
    ours = prepared("e02baf", m, n, x, y, w, knots, *work, np.zeros(n), total)

    def theirs() -> Any:
        return interpolate.splrep(x, y, w, task=-1, t=interior, full_output=True)[1]

    race(f"E02BAF, a knot in {step}, {kind}", m, {"nagshim": ours, "splrep": theirs})
    assert_close(total[0], theirs())


def lines(m: int) -> None:
    t, w, k = np.linspace(-1, 1, m), np.ones(m), 7
    f, a, none = surface(t[:, None], t), np.zeros((k + 1, k + 1)), (np.zeros(1), 1)
    data = (np.tile(t, m), t, f, np.ones(m * m), m * m)
    ours = prepared(
        "e02caf", integers(m) + m, m, k, k, *data, a, a.size, -w, w, *none, *none, *none
    )

    def theirs() -> Any:
        return [least_squares(t, line, w, k) for line in f]

    race("E02CAF, degree 7, square", m, {"nagshim": ours, "lstsq on each line": theirs})
    inverse = np.linalg.pinv(chebvander(t, k))  # type: ignore[no-untyped-call]
    assert np.abs((inverse @ f.T @ inverse.T - a)[1:, 1:]).max() < 1e-12


def close_lines(m: int) -> None:
    x = np.linspace(0, 1, m)
    x[1] = x[2] - 1e-6 / m
    f, c, knots = surface(x[:, None], x), np.zeros(m * m), (np.zeros(m + 4), np.zeros(m + 4))
    ours = prepared("e01daf", m, m, x, x, f, integers(1), integers(1), *knots, c, np.zeros(1))

    def theirs() -> Any:
        return interpolate.RectBivariateSpline(x, x, f)

    race("E01DAF, two close lines, square", m, {"nagshim": ours, "RectBivariateSpline": theirs})
    assert np.abs(c - theirs().get_coeffs()).max() < 1e-2


def offset_grid(m: int) -> None:
    x, n, total = np.linspace(0, 1, m), m + 4, np.zeros(1)
    f, s = 6.4e6 + surface(x[:, None], x), m * m * 1e-8
    results = (integers(1), np.zeros(n), integers(1), np.zeros(n), np.zeros(m * m), total)
    state = (np.zeros(9 * m * m), 9 * m * m, integers(5 * m), 5 * m)
    ours = prepared("e02dcf", b"C", m, x, m, x, f, s, n, n, *results, *state)

    def theirs() -> Any:
        return interpolate.RectBivariateSpline(x, x, f, s=s)

    race("E02DCF, offset of 6.4e6, square", m, {"nagshim": ours, "RectBivariateSpline": theirs})
    assert_close(total[0], theirs().get_residual(), 2e-3)


def masked(shape: str, m: int, count: int) -> None:
    x, y = RANDOM.uniform(0, 1, (2, 3 * m))
    radius = np.hypot(x - 0.5, y - 0.5)
    kept = radius < 0.5 if shape == "disc" else radius > 0.25
    x, y, w, n = x[kept][:m], y[kept][:m], np.ones(m), count + 8
    f, interior = surface(x, y) + RANDOM.normal(0, NOISE, m), np.linspace(0, 1, count + 2)[1:-1]
    knots, panels, nc = (np.pad(interior, 4), np.pad(interior, 4)), (n - 7) ** 2, (n - 4) ** 2
    lists, room, total = (integers(m + panels), m + panels), 7 * nc * n, np.zeros(1)
    prepared("e02zaf", n, n, *knots, m, x, y, *lists, integers(panels), panels)()
    results = (np.zeros(nc), np.zeros(nc), nc, np.zeros(room), room, 1e-16, total, integers(1))
    ours = prepared("e02daf", m, n, n, x, y, f, w, *knots, *lists, *results)

    def theirs() -> Any:
        return interpolate.LSQBivariateSpline(x, y, f, interior, interior)

    task = f"E02DAF, {count} knots each way, {shape}"
    race(task, m, {"nagshim": ours, "LSQBivariateSpline": theirs})
    assert_close(total[0], float(((theirs().ev(x, y) - f) ** 2).sum()), 1e-3)


if __name__ == "__main__":
    warnings.filterwarnings("ignore", message=r"\s*The coefficients of the spline returned")
    polynomial("middle half missing", 100, 8)
    for points, terms in ((10_000, 5), (100_000, 12)):
        for layout in ("middle half missing", "Gaussian", "log-normal"):
            polynomial(layout, points, terms)
    for layout in ("geometric", "time stamps with a gap", "three clusters"):
        polynomial(layout, 10_000, 12)
    polynomial("even", 100, 8, 1e8)
    for points in (100, 10_000):
        constrained(points)
    for points, terms in ((100, 5), (100_000, 5), (100_000, 12), (100_000, 20)):
        minimax(points, terms)
    for points in (100, 10_000):
        spline("middle half missing", points, 2)
    spline("three clusters", 10_000, 50)
    lines(400)
    close_lines(400)
    offset_grid(400)
    for mask in ("disc", "square with a hole"):
        for per_side in (4, 8, 16):
            masked(mask, 16_000, per_side)
