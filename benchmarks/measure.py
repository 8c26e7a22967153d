"""Ways to time things: JMH, whole processes and Python calls."""

from __future__ import annotations

import json
import os
import statistics
import subprocess
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Callable, Sequence

ROOT = Path(__file__).resolve().parent.parent
TARGET = ROOT / "benchmarks" / "target"


def java(main: str, *arguments: str) -> list[str]:
    classpath = f"{TARGET / 'classes'}:{(TARGET / 'classpath').read_text()}"
    return ["java", "-Dshut.up.ojAlgo=true", "-cp", classpath, main, *arguments]


def jmh(pattern: str, *options: str, warmup: int = 4, cores: str | None = None) -> list[dict[str, Any]]:
    """Run benchmarks in one fork each, with `warmup` seconds before three measured ones."""
    output = TARGET / "jmh.json"
    command = java("org.openjdk.jmh.Main", pattern, "-f", "1", "-wi", str(warmup), "-w", "1", "-i", "3", "-r", "1",
                   "-foe", "true", "-jvmArgsAppend", "-XX:+UseParallelGC -Xms1g -Xmx1g",
                   "-rf", "json", "-rff", str(output), *options)
    subprocess.run((["taskset", "-c", cores] if cores else []) + command, check=True, stdout=subprocess.DEVNULL, cwd=ROOT)
    return json.loads(output.read_text())


def warm_milliseconds(benchmark: str, files: Sequence[Path], **options: Any) -> dict[Path, float]:
    results = jmh(f"WarmSolve.{benchmark}", "-p", "file=" + ",".join(map(str, files)), **options)
    return {Path(result["params"]["file"]): statistics.median(result["primaryMetric"]["rawData"][0]) for result in results}


def median_milliseconds(call: Callable[[], Any]) -> float:
    """The median of at least three calls, and of as many as fit in a second."""
    times: list[float] = []
    while len(times) < 3 or sum(times) < 1:
        started = time.perf_counter()
        call()
        times.append(time.perf_counter() - started)
    return 1e3 * statistics.median(times)


@dataclass(frozen=True)
class Process:
    seconds: float
    megabytes: float
    output: str


def process(command: Sequence[str | Path], **environment: str) -> Process:
    """GNU time reads the peak memory: a direct child of this process would inherit its figure."""
    peak = TARGET / "peak-kilobytes"
    started = time.perf_counter()
    output = subprocess.check_output(["time", "-f", "%M", "-o", peak, *command], text=True, cwd=ROOT, env=os.environ | environment)
    return Process(time.perf_counter() - started, int(peak.read_text()) / 1024, output)


def median_process(command: Sequence[str | Path], runs: int = 3, **environment: str) -> Process:
    return sorted((process(command, **environment) for _ in range(runs)), key=lambda run: run.seconds)[runs // 2]
