"""What the benchmarks in Python share.

A race prints "task <TAB> size <TAB> job <TAB> seconds", as the C benchmarks do.
"""

import ctypes
import time
from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import NDArray

Doubles = NDArray[np.float64]
Job = Callable[[], Any]

LIBRARY = ctypes.CDLL("libnagshim.so.1")
RANDOM = np.random.default_rng(1)
NOISE = 0.1


def prepared(routine: str, *arguments: Any, library: ctypes.CDLL = LIBRARY, ifail: int = 0) -> Job:
    """A call with its arguments already converted. With IFAIL = 0 a failure stops us."""
    arrays = [np.frombuffer(a, np.uint8) if isinstance(a, bytes) else a for a in arguments]
    arrays = [np.array([a], np.int32) if isinstance(a, int) else np.asarray(a) for a in arrays]
    addresses = [array.ctypes.data_as(ctypes.c_void_p) for array in arrays]
    function = getattr(library, routine + "_")
    return lambda: function(*addresses, ctypes.byref(ctypes.c_int(ifail)))


def integers(count: int) -> NDArray[np.int32]:
    return np.zeros(count, np.int32)


def race(task: str, size: int, jobs: dict[str, Job], least_rounds: int = 5) -> None:
    """The rivals take turns, and each keeps its best."""
    best = dict.fromkeys(jobs, float("inf"))
    rounds, began = 0, time.perf_counter()
    while rounds < least_rounds or time.perf_counter() - began < 1.5:
        rounds += 1
        for name, job in jobs.items():
            start = time.perf_counter()
            job()
            best[name] = min(best[name], time.perf_counter() - start)
    for name, seconds in best.items():
        print(f"{task}\t{size}\t{name}\t{seconds:.4e}", flush=True)


def assert_agree(ours: Doubles, theirs: Doubles, tolerance: float) -> None:
    assert np.abs(ours[: theirs.size] - theirs.ravel()).max() <= tolerance


def surface(x: Doubles, y: Doubles) -> Doubles:
    return np.asarray(np.sin(6 * x) * np.cos(5 * y) + x * y)
