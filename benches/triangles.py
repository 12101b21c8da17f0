"""Interpolation on a triangulation beside SciPy's, which uses Qhull. Run by `make bench`."""

import ctypes

import numpy as np
from numpy.typing import NDArray
from scipy import interpolate, spatial

from racing import RANDOM, Doubles, assert_agree, integers, prepared, race, surface

LOOPS = ctypes.CDLL("./loops.so")


def edges(triang: NDArray[np.int32], n: int) -> set[tuple[int, int]]:
    ends = triang[6 * n:]
    owners = np.repeat(np.arange(n), np.diff(ends, prepend=0))
    return {(a, b - 1) for a, b in zip(owners.tolist(), triang[: ends[-1]].tolist()) if b > 0}


def triangulate(task: str, x: Doubles, y: Doubles, is_unique: bool) -> None:
    n, nodes = x.size, np.column_stack([x, y])
    triang = np.zeros(7 * n, np.int32)
    ours = prepared("e01eaf", n, x, y, triang)
    race(task, n, {"nagshim": ours, "Delaunay": lambda: spatial.Delaunay(nodes)})
    if is_unique:
        starts, others = spatial.Delaunay(nodes).vertex_neighbor_vertices
        owners = np.repeat(np.arange(n), np.diff(starts))
        assert edges(triang, n) == set(zip(owners.tolist(), others.tolist()))


def interpolants(n: int) -> None:
    (x, y), (at_x, at_y) = RANDOM.uniform(0, 1, (2, n)), RANDOM.uniform(0.2, 0.8, (2, n))
    f, triang, grads, values = surface(x, y), integers(7 * n), np.zeros(2 * n), np.zeros(n)
    triangulate("E01EAF", x, y, True)

    build = prepared("e01saf", n, x, y, f, triang, grads)
    build()
    linear = interpolate.LinearNDInterpolator((x, y), f)
    ours = prepared("e01ebf", n, n, x, y, f, triang, at_x, at_y, values)
    race("E01EBF", n, {"nagshim": ours, "LinearNDInterpolator": lambda: linear(at_x, at_y)})
    assert_agree(values, linear(at_x, at_y), 1e-12)

    loop = prepared("e01sbf_loop", n, x, y, f, triang, grads, n, at_x, at_y, values, library=LOOPS)
    jobs = {
        "nagshim": lambda: (build(), loop()),
        "CloughTocher2DInterpolator":
            lambda: interpolate.CloughTocher2DInterpolator((x, y), f)(at_x, at_y),
    }
    race("E01SAF and E01SBF", n, jobs)
    assert_agree(values, surface(at_x, at_y), 30 / n)


def between_lines(task: str, x: Doubles, y: Doubles, at_x: Doubles, at_y: Doubles) -> None:
    """The triangles are long and thin, and far from the node that is closest to a point in them."""
    n, f, values = x.size, x - 2 * y, np.zeros(at_x.size)
    triang = integers(7 * n)
    prepared("e01eaf", n, x, y, triang)()
    linear = interpolate.LinearNDInterpolator((x, y), f)
    ours = prepared("e01ebf", at_x.size, n, x, y, f, triang, at_x, at_y, values)
    race(task, n, {"nagshim": ours, "LinearNDInterpolator": lambda: linear(at_x, at_y)})
    assert_agree(values, at_x - 2 * at_y, 1e-9)


def thin_triangles() -> None:
    rows, columns = np.divmod(np.arange(512.0 * 512), 512)
    is_border = (rows % 511 == 0) | (columns % 511 == 0)
    between_lines(
        "E01EBF, every pixel from the border of 512 x 512",
        columns[is_border], rows[is_border], columns, rows)
    for n in 1000, 10_000:
        line, zeros = np.linspace(-1, 1, n // 2), np.zeros(n // 2)
        u, v = RANDOM.uniform(-0.5, 0.5, (2, 10_000))
        between_lines(
            "E01EBF, 10,000 points between two crossing lines",
            np.append(line, zeros), np.append(zeros, line), u + v, u - v)


if __name__ == "__main__":
    for count in (100, 100_000):
        interpolants(count)
    thin_triangles()
    across, up = np.divmod(np.arange(10_000.0), 100)
    triangulate("E01EAF, a grid", across, up, False)
    triangulate("E01EAF, ten survey lines", RANDOM.uniform(0, 1, 10_000), up % 10 / 10, False)
