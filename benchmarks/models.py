"""cutsurf, Clarabel and HiGHS in one run, on the same models."""

from __future__ import annotations

import argparse
import fnmatch
import math
import random
import statistics
import sys
from dataclasses import dataclass
from pathlib import Path
from typing import Sequence

import cases
import central
import pages
import profile_picture
from cases import Case
from measure import ROOT, TARGET
from pages import figure, table
from timer import Cutsurf, Timing, repeated

SHIFT = 0.01
PEERS = ("Clarabel", "HiGHS")
SOLVERS = ("cutsurf", *PEERS)
SLOWEST = 5


@dataclass(frozen=True)
class Line:
    case: Case
    timings: dict[str, Timing]

    def seconds(self, solver: str) -> float:
        """Infinite unless the solver solved the model."""
        timing = self.timings.get(solver)
        return timing.seconds if timing and self.case.verdict(timing) == "solved" else math.inf

    def cell(self, solver: str) -> str:
        if solver not in self.timings:
            return ""
        return figure(1e3 * self.seconds(solver)) if math.isfinite(self.seconds(solver)) else self.case.verdict(self.timings[solver])


def shifted_mean(seconds: Sequence[float]) -> float:
    return statistics.geometric_mean([each + SHIFT for each in seconds]) - SHIFT


def measure(case: Case, cutsurf: Cutsurf, options: argparse.Namespace) -> Line:
    timings = {"cutsurf": cutsurf.median(case.request, options.limit, options.repeat)}
    if (pooled := case.pooled) is not None:
        timings["Clarabel"] = repeated(lambda: Timing(*central.with_clarabel(pooled, options.limit)), options.repeat)
        if not pooled.Q.nnz:
            timings["HiGHS"] = repeated(lambda: Timing(*central.with_highs(pooled, options.limit)), options.repeat)
    line = Line(case, timings)
    print(f"{case.name:24}", *(f"{solver} {line.cell(solver):10}" for solver in timings), file=sys.stderr, flush=True)
    return line


def by_group(lines: Sequence[Line]) -> dict[str, list[Line]]:
    return {group: [line for line in lines if line.case.group == group] for group in dict.fromkeys(line.case.group for line in lines)}


def ratios(lines: Sequence[Line]) -> str:
    rows = []
    for group, members in by_group(lines).items():
        for peer in PEERS:
            if tried := [line for line in members if peer in line.timings]:
                solved = [[line for line in tried if math.isfinite(line.seconds(solver))] for solver in ("cutsurf", peer)]
                both = [line for line in solved[0] if math.isfinite(line.seconds(peer))]
                ours, theirs = (shifted_mean([line.seconds(solver) for line in both]) if both else math.nan for solver in ("cutsurf", peer))
                rows.append([group, peer, len(tried), *map(len, solved), len(both), figure(1e3 * ours), figure(1e3 * theirs), figure(ours / theirs)])
    return table("group | peer | models | cutsurf solves | peer solves | both | cutsurf ms | peer ms | cutsurf's time over the peer's", rows)


def on_one_core(lines: Sequence[Line], options: argparse.Namespace) -> str:
    plain = [line for line in lines if line.case.request.file.suffix != ".yaml" and not line.case.request.share
             and line.timings["cutsurf"].status == "optimal"]
    slowest = sorted(plain, key=lambda line: -line.timings["cutsurf"].seconds)[:SLOWEST]
    if not slowest or not options.one_core:
        return ""
    requests, times = [line.case.request for line in slowest], []
    for cores in ("0", "0,1"):
        with Cutsurf(heap=options.heap, cores=cores) as cutsurf:
            cutsurf.warm_up(requests, options.warmup / 2, options.limit)
            timings = [cutsurf.median(request, 3 * options.limit, 1) for request in requests]
        times.append([timing.seconds if timing.status == "optimal" else math.nan for timing in timings])
    return "\n\n" + table("slowest model files | one core, ms | two cores, ms | gain", (
        [line.case.name, figure(1e3 * one), figure(1e3 * two), figure(one / two)] for line, one, two in zip(slowest, *times)))


def long_tables(lines: Sequence[Line], options: argparse.Namespace) -> str:
    parts = ["# Times for each model\n\n`benchmarks/run models FOLDER` writes this page. [Performance](performance.md) has the summary.",
             f"Times are in milliseconds, with a limit of {options.limit:g} s, beside {central.VERSIONS}. A word in place of a time is the\n"
             f"solver's own status, or `wrong` for a claim that contradicts the known status or misses the known objective by more than\n"
             f"{cases.AGREEMENT:g} of it. HiGHS gets the linear models only. Reading, which includes the proof of convexity, is no part of the solve."]
    for group, members in by_group(lines).items():
        rows = ([line.case.name, *((f"{n:,}" for n in line.case.pooled.A.shape) if line.case.pooled else ("", "")),
                 figure(1e3 * line.timings["cutsurf"].reading), *map(line.cell, SOLVERS)] for line in members)
        parts += [f"## {group}", table("model | pooled rows | pooled columns | cutsurf reads | " + " | ".join(SOLVERS), rows)]
    return "\n\n".join(parts) + "\n"


def picture(lines: Sequence[Line]) -> str:
    """A profile compares solvers that had the same models, so the quadratic ones have a panel without HiGHS."""
    panels = {}
    for title, solvers in (("linear models", SOLVERS), ("quadratic models", SOLVERS[:2])):
        if members := [line for line in lines if tuple(line.timings) == solvers]:
            panels[title] = {solver: [line.seconds(solver) for line in members] for solver in solvers}
    return profile_picture.draw(panels)


def parse(arguments: Sequence[str]) -> argparse.Namespace:
    parser = argparse.ArgumentParser("benchmarks/run models", description=__doc__)
    parser.add_argument("folder", type=Path, help="has expected.json, or else MPS and QPS files")
    parser.add_argument("select", nargs="*", help="groups, or patterns of names; with any, the docs are left alone")
    parser.add_argument("--limit", type=float, default=10, help="seconds for one solve (10)")
    parser.add_argument("--repeat", type=float, default=0.3, help="seconds for which a quick solve is repeated (0.3)")
    parser.add_argument("--warmup", type=float, default=30, help="seconds of untimed solves by cutsurf (30)")
    parser.add_argument("--heap", default="2g", help="Java's greatest heap (2g)")
    parser.add_argument("--no-one-core", dest="one_core", action="store_false", help="do not time the slowest models again on one core and on two")
    parser.add_argument("--publish", action="store_true", help="rewrite the docs even from a selection")
    return parser.parse_intermixed_args(arguments)


def run(arguments: Sequence[str]) -> None:
    options = parse(arguments)
    folder = options.folder.resolve()
    # The exported files test readers, on one tiny model.
    wanted = {name: entry for name, entry in cases.catalogue(folder).items() if entry["group"] != "exported" and any(
        entry["group"] == pattern or fnmatch.fnmatch(name, pattern) for pattern in options.select or ["*"])}
    if not wanted:
        sys.exit(f"{folder} has no such models")
    prepared = [cases.prepare(name, entry, folder) for name, entry in wanted.items()]
    with Cutsurf(heap=options.heap) as cutsurf:
        cutsurf.warm_up([case.request for case in random.Random(1).sample(prepared, len(prepared))], options.warmup)
        lines = [measure(case, cutsurf, options) for case in prepared]
    summary = ratios(lines) + on_one_core(lines, options)
    print(summary)
    publish = options.publish or not options.select
    page, image = (ROOT / "docs", ROOT / "docs/images") if publish else (TARGET, TARGET)
    pages.write(page / "performance-models.md", long_tables(lines, options))
    pages.write(image / "performance-profile.svg", picture(lines))
    if publish:
        pages.publish("models", summary)
    if wrong := [line.case.name for line in lines if line.cell("cutsurf") == "wrong"]:
        sys.exit("cutsurf contradicts the known answer of " + ", ".join(wrong))
