"""The smoothing and surface routines beside FITPACK, as SciPy ships it. Run by `make bench`.

Both sides must get the same answers.
"""

from functools import partial
from typing import Any

import numpy as np
from scipy import interpolate

from racing import NOISE, RANDOM, assert_agree, integers, prepared, race, surface


def curve(m: int) -> None:
    x, w, s = np.linspace(0, 1, m), np.ones(m), m * NOISE**2
    noise = RANDOM.normal(0, NOISE, m)
    y = np.sin(12 * np.pi * x) + noise * np.sqrt(s / (noise @ noise))
    nest, lwrk = m + 4, 20 * m + 105
    knots, c, fp = np.zeros(nest), np.zeros(nest), np.zeros(1)
    state = (np.zeros(lwrk), lwrk, integers(nest))
    ours = prepared("e02bef", b"C", m, x, y, w, s, nest, integers(1), knots, c, fp, *state)

    def theirs() -> Any:
        return interpolate.splrep(x, y, w, s=s)

    race("E02BEF", m, {"nagshim": ours, "splrep": theirs})
    assert_agree(knots, theirs()[0], 0)
    assert_agree(c, theirs()[1][:-4], 1e-7)


def table(m: int) -> None:
    x = np.sort(np.linspace(0, 1, m) + RANDOM.uniform(-0.2, 0.2, m) / m)
    f = surface(x[:, None], x)
    knots, c, n, work = np.zeros(m + 4), np.zeros(m * m), m + 4, np.zeros((m + 99) ** 2)
    counts = (integers(1), integers(1))
    ours = prepared("e01daf", m, m, x, x, f, *counts, knots, np.zeros(n), c, work)

    def theirs() -> Any:
        return interpolate.RectBivariateSpline(x, x, f)

    race("E01DAF, square", m, {"nagshim": ours, "RectBivariateSpline": theirs})
    spline = theirs()
    assert_agree(c, spline.get_coeffs(), 1e-10)

    for count in 1000, 100_000:
        at_x, at_y = RANDOM.uniform(x[0], x[-1], (2, count))
        values = np.zeros(count)
        ours = prepared(
            "e02def", count, n, n, at_x, at_y, knots, knots, c, values, work, integers(n))
        peer = partial(spline.ev, at_x, at_y)
        race(f"E02DEF, on a square of {m}", count,
             {"nagshim": ours, "RectBivariateSpline.ev": peer})
        assert_agree(values, spline.ev(at_x, at_y), 1e-10)

    side = 1000
    mesh, values = np.linspace(x[0], x[-1], side), np.zeros(side * side)
    room = (work, work.size, integers(work.size), work.size)
    ours = prepared("e02dff", side, side, n, n, mesh, mesh, knots, knots, c, values, *room)
    race(f"E02DFF, square, on a square of {m}", side,
         {"nagshim": ours, "RectBivariateSpline on a grid": partial(spline, mesh, mesh)})
    assert_agree(values, spline(mesh, mesh), 1e-10)


def grid(m: int) -> None:
    x, noise, n = np.linspace(0, 1, m), RANDOM.normal(0, NOISE, (m, m)), m + 4
    f, s, c = surface(x[:, None], x) + noise, float((noise**2).sum()), np.zeros(m * m)
    knots = (integers(1), np.zeros(n), integers(1), np.zeros(n))
    state = (np.zeros(9 * m * m), 9 * m * m, integers(5 * m), 5 * m)
    ours = prepared("e02dcf", b"C", m, x, m, x, f, s, n, n, *knots, c, np.zeros(1), *state)

    def theirs() -> Any:
        return interpolate.RectBivariateSpline(x, x, f, s=s)

    race("E02DCF, square", m, {"nagshim": ours, "RectBivariateSpline": theirs})
    assert_agree(c, theirs().get_coeffs(), 1e-6)


def scattered(m: int) -> None:
    (x, y), noise, n = RANDOM.uniform(0, 1, (2, m)), RANDOM.normal(0, NOISE, m), 40
    f, s, w, c = surface(x, y) + noise, float(noise @ noise), np.ones(m), np.zeros(n * n)
    results = (integers(1), np.zeros(n), integers(1), np.zeros(n), c, np.zeros(1), integers(1))
    state = (np.zeros(100 * m), 100 * m, integers(2 * m), 2 * m)
    ours = prepared("e02ddf", b"C", m, x, y, f, w, s, n, n, *results, *state)

    def theirs() -> Any:
        return interpolate.bisplrep(x, y, f, w, s=s, nxest=n, nyest=n)

    race("E02DDF", m, {"nagshim": ours, "bisplrep": theirs})
    assert_agree(c, theirs()[2], 1e-6)


if __name__ == "__main__":
    for points in (100, 10_000, 100_000):
        curve(points)
    table(30)
    table(500)
    grid(200)
    scattered(10_000)
