"""The dense factor, and how time and memory grow with a problem's size."""

from __future__ import annotations

import math
import statistics
import sys
from pathlib import Path

import fleets as fleet_files
import generate
import measure
from measure import TARGET
from pages import figure, table
from timer import Cutsurf, Request

DENSE_SIZE = 2000
LIMIT = 600

CHOLESKY = f"""
import timeit, statistics, numpy, scipy.linalg
matrix = numpy.asfortranarray(numpy.random.default_rng(1).random(({DENSE_SIZE}, {DENSE_SIZE})) + {DENSE_SIZE} * numpy.eye({DENSE_SIZE}))
print(1e3 * statistics.median(timeit.repeat(lambda: scipy.linalg.lapack.dpotrf(matrix, lower=1, clean=0), number=1, repeat=21)))
"""


def factor() -> str:
    def ours(cores: str) -> float:
        return statistics.median(measure.jmh("DenseFactor", "-p", f"size={DENSE_SIZE}", cores=cores)[0]["primaryMetric"]["rawData"][0])

    theirs = float(measure.process(["taskset", "-c", "0", sys.executable, "-c", CHOLESKY], OPENBLAS_NUM_THREADS="1").output)
    times = {"SciPy's Cholesky, one thread": theirs, "cutsurf, one thread": ours("0"), "cutsurf, two threads": ours("0,1")}
    return table(f"dense factor, n = {DENSE_SIZE:,} | ms | GFLOP/s | share of SciPy's speed",
                 ([name, figure(ms), figure(DENSE_SIZE ** 3 / 3e6 / ms), figure(theirs / ms)] for name, ms in times.items()))


def scaling(noun: str, files: dict[int, Path], heaps: dict[int, str], cores: dict[str, str]) -> str:
    """One row for each size, with in brackets the growth from the row before."""
    rows, before = [], None
    for size, file in files.items():
        warm = []
        for chosen in cores.values():
            with Cutsurf(heap=heaps[size], cores=chosen) as cutsurf:
                cutsurf.warm_up([Request(files[min(files)])], 10, LIMIT)
                warm.append(cutsurf.median(Request(file), LIMIT, 3))
        solved = all(timing.status == "optimal" for timing in warm)
        run = (measure.process(["./cutsurf", "solve", file], CUTSURF_JAVA_OPTS=f"-Xmx{heaps[size]}") if solved
               else measure.Process(math.nan, math.nan, ""))
        values = [*(timing.seconds for timing in warm), run.seconds, run.megabytes]
        cells = [figure(value) + (f" (x {figure(value / before[k])})" if before and solved else "") for k, value in enumerate(values)]
        gain = [figure(warm[0].seconds / warm[1].seconds)] if len(warm) == 2 else []
        rows.append([f"{size:,}", heaps[size], ", ".join(dict.fromkeys(timing.status for timing in warm)), *cells, *gain])
        before = values if solved else None
    return table(" | ".join([noun, "heap", "status", *cores, "whole process, s", "peak MB"] + ["gain from the second core"] * (len(cores) - 1)), rows)


def banded() -> str:
    heaps = {10_000: "2g", 100_000: "8g"}
    return scaling("variables", {size: generate.banded(size, TARGET) for size in heaps}, heaps, {"warm solve, s": "0,1"})


def fleets() -> str:
    heaps, files = {1000: "2g", 10_000: "2g", 100_000: "16g"}, {}
    for cars in heaps:
        folder = TARGET / f"fleet-{cars}"
        folder.mkdir(exist_ok=True)
        files[cars] = fleet_files.write(cars, 1, folder)
    return scaling("cars", files, heaps, {"warm on one core, s": "0", "warm on two, s": "0,1"})
