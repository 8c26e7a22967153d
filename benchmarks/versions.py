"""cutsurf beside itself: in another checkout, and by way of ojAlgo."""

from __future__ import annotations

import math
import statistics
import sys
from pathlib import Path
from typing import Sequence

from pages import figure, table
from timer import Cutsurf, Request

LIMIT = 30
ROUNDS = 3


def checkout(other: Path, problems: Sequence[Path]) -> str:
    """The two take turns on each problem, so that a change in the machine's load reaches both."""
    if not (other / "benchmarks/target/classpath").exists():
        sys.exit(f"build {other} first: mvn -pl benchmarks -am package -Dquick -Dmaven.test.skip")
    requests = [Request(path) for path in problems]
    with Cutsurf() as here, Cutsurf(other) as there:
        for each in (here, there):
            each.warm_up(requests, 30)
        rounds = [[[each.median(request, LIMIT, 0.5) for each in (here, there)] for request in requests] for _ in range(ROUNDS)]
    rows, ratios = [], []
    for request, runs in zip(requests, zip(*rounds)):
        if failed := [timing.status for pair in runs for timing in pair if timing.status != "optimal"]:
            sys.exit(f"{request.file} ended {failed[0]}")
        ours, theirs = (statistics.median(timing.seconds for timing in side) for side in zip(*runs))
        ratios.append(ours / theirs)
        rows.append([request.file.stem, figure(1e3 * ours), figure(1e3 * theirs), figure(ratios[-1])])
    return table("problem | this checkout, ms | the other, ms | ratio", [*rows, ["geometric mean", "", "", figure(statistics.geometric_mean(ratios))]])


def routes(files: Sequence[Path]) -> str:
    """Both routes are timed from the file to the result. The second starts with ojAlgo's own parser."""
    pairs = [(Request(file), Request(file, route="ojalgo")) for file in files]
    rows, ratios = [], []
    with Cutsurf() as cutsurf:
        cutsurf.warm_up([request for pair in pairs for request in pair], 20)
        for pair in pairs:
            direct, plugin = (cutsurf.median(request, LIMIT, 0.5) for request in pair)
            times = [timing.reading + timing.seconds for timing in (direct, plugin)]
            solved = direct.status == plugin.status == "optimal"
            ratios += [times[1] / times[0]] * solved
            difference = abs(plugin.objective - direct.objective) / max(abs(direct.objective), 1e-3)
            rows.append([pair[0].file.name.split(".")[0], *(figure(1e3 * time) for time in (*times, plugin.reading)),
                         *((figure(ratios[-1]), f"{difference:.0e}") if solved else (direct.status, plugin.status))])
    mean = ["geometric mean", "", "", "", figure(statistics.geometric_mean(ratios) if ratios else math.nan), ""]
    return table("model | MPS file, ms | ojAlgo model, ms | of which ojAlgo's parser | ratio | difference of the objectives", [*rows, mean])
