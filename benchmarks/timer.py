"""Warm solves by cutsurf, and one rule for repeating any solver's."""

from __future__ import annotations

import itertools
import math
import select
import statistics
import subprocess
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Callable, Sequence

from measure import ROOT, TARGET


@dataclass(frozen=True)
class Timing:
    status: str
    objective: float
    seconds: float
    reading: float = 0.0


@dataclass(frozen=True)
class Request:
    file: Path
    share: float = 0.0  # as --vary
    route: str = "file"


def repeated(solve: Callable[[], Timing], seconds: float) -> Timing:
    """The run with the median time, of as many as start within so many seconds."""
    end = time.perf_counter() + seconds
    runs = [solve()]
    while time.perf_counter() < end and runs[-1].status != "error":
        runs.append(solve())
    return runs[-1] if runs[-1].status == "error" else statistics.median_low([(run.seconds, k, run) for k, run in enumerate(runs)])[2]


def classpath(checkout: Path) -> str:
    """A checkout that was copied after its build still lists the original's jars, so each is looked up in the checkout."""
    own = {jar.name: jar for pattern in ("*/target/cutsurf-*.jar", "*/*/target/cutsurf-*.jar") for jar in checkout.glob(pattern)}
    listed = map(Path, (checkout / "benchmarks/target/classpath").read_text().split(":"))
    return ":".join(map(str, [*(own[jar.name] if jar.name.startswith("cutsurf-") else jar for jar in listed), TARGET / "classes"]))


class Cutsurf:
    """A Java process that solves on request. It is started anew if it dies or overruns its limit by far."""

    def __init__(self, checkout: Path = ROOT, heap: str = "2g", cores: str | None = None) -> None:
        self.command = (["taskset", "-c", cores] if cores else []) + [
            "java", "-XX:+UseParallelGC", "-Xms1g", f"-Xmx{heap}", "-Dshut.up.ojAlgo=true", "-cp", classpath(checkout),
            "org.cutsurf.benchmarks.SolveTimer"]
        self.process = self.start()

    def start(self) -> subprocess.Popen[str]:
        return subprocess.Popen(self.command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True, bufsize=1)

    def __enter__(self) -> Cutsurf:
        return self

    def __exit__(self, *_: object) -> None:
        self.process.kill()
        self.process.wait()

    def solve(self, request: Request, limit: float) -> Timing:
        assert self.process.stdin and self.process.stdout
        print(request.route, request.file, request.share, limit, sep="\t", file=self.process.stdin)
        answered = select.select([self.process.stdout], [], [], 2 * limit + 60)[0]
        line = self.process.stdout.readline() if answered else ""
        if not line:
            self.__exit__()
            self.process = self.start()
            return Timing("error", math.nan, math.nan)
        status, *numbers = line.split("\t")
        return Timing(status, *map(float, numbers))

    def warm_up(self, requests: Sequence[Request], seconds: float, limit: float = 0.5) -> None:
        end = time.perf_counter() + seconds
        for request in itertools.takewhile(lambda _: time.perf_counter() < end, itertools.cycle(requests)):
            self.solve(request, limit)

    def median(self, request: Request, limit: float, seconds: float) -> Timing:
        return repeated(lambda: self.solve(request, limit), seconds)
