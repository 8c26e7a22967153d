"""Measure cutsurf beside its peers, and rewrite the tables of docs/performance.md.

Usage: benchmarks/run [peers] [cold] [agents] [programme] [dpg] [factor] [banded] [fleets]      (all by default)
       benchmarks/run models FOLDER [GROUP-or-NAME...] [--help]
       benchmarks/run routes FILE...
       benchmarks/run checkout FOLDER
benchmarks/README.md says what each measures and needs.
"""

from __future__ import annotations

import json
import statistics
import sys
from pathlib import Path

import numpy as np
from scipy.optimize import linprog
from scipy.sparse import lil_matrix

import generate
import growth
import measure
import model
import pages
import reference
import versions
from measure import ROOT, TARGET
from pages import figure, table

PROBLEMS = ROOT / "features/acceptance/src/test/resources/problems"
GROUPS = ("smooth", "sets", "nonsmooth")


def small_problems() -> dict[Path, dict]:
    return {PROBLEMS / f"{name}.yaml": entry for name, entry in json.loads((PROBLEMS / "expected.json").read_text()).items()
            if entry["group"] in GROUPS}


def quality(path: Path, point: list[float], optimum: float) -> str:
    """The objective's relative error and the worst violation, both judged by the baseline's own code."""
    problem, x = model.load(path), np.array(point)
    error = abs(problem.objective(x) - optimum) / max(abs(optimum), 1e-3)
    violation = model.max_violation(problem, x, samples=200_001)
    return f"{error:.0e}, " + (f"{violation:.0e}" if violation > 0 else "none")


def peers() -> str:
    expected = small_problems()
    points: dict[str, dict[Path, list[float]]] = {"cutsurf": {}, "ojAlgoOnAGrid": {}}
    for line in measure.process(measure.java("org.cutsurf.benchmarks.Answers", *map(str, expected))).output.splitlines():
        solver, file, *point = line.split("\t")
        points[solver][Path(file)] = list(map(float, point))
    ours = measure.warm_milliseconds("cutsurf", list(expected), warmup=5)
    grid = measure.warm_milliseconds("ojAlgoOnAGrid", list(points["ojAlgoOnAGrid"]), warmup=3)
    rows, ratios = [], {}
    for path, entry in expected.items():
        problem = model.load(path)
        answer = reference.solve(problem)
        scipy_time = measure.median_milliseconds(lambda: reference.solve(problem))
        ratios[path] = scipy_time / ours[path]
        scipy_quality = quality(path, list(answer["solution"].values()), entry["objective"]) if answer["solution"] else answer["status"]
        row = [path.stem, figure(ours[path]), quality(path, points["cutsurf"][path], entry["objective"]),
               figure(scipy_time), scipy_quality, figure(ratios[path])]
        if path in grid:
            row += [figure(grid[path]), quality(path, points["ojAlgoOnAGrid"][path], entry["objective"]), figure(grid[path] / ours[path])]
        rows.append(row + [""] * (9 - len(row)))
    smooth = [ratio for path, ratio in ratios.items() if expected[path]["group"] == "smooth"]
    on_grid = [grid[path] / ours[path] for path in grid]
    summary = [[name, figure(statistics.geometric_mean(values)), figure(min(values))] for name, values in (
        ("SciPy, all problems", list(ratios.values())), ("SciPy, smooth problems", smooth), ("ojAlgo on a grid", on_grid))]
    return (table("times faster than | geometric mean | least", summary) + "\n\n" + table(
        "problem | cutsurf ms | error, violation | SciPy ms | error, violation | ratio | ojAlgo ms | error, violation | ratio", rows))


def cold() -> str:
    file = "examples/six-agents.yaml"
    commands = {f"./cutsurf solve {file}": ["./cutsurf", "solve", file],
                f"python3 benchmarks/baseline/reference.py {file}": [sys.executable, "-B", "benchmarks/baseline/reference.py", file]}
    runs = {text: measure.median_process(command, runs=11) for text, command in commands.items()}
    return table("whole process | seconds | MB", ([f"`{text}`", figure(run.seconds), figure(run.megabytes)] for text, run in runs.items()))


def solved(path: Path) -> tuple[measure.Process, dict]:
    run = measure.median_process(["./cutsurf", "solve", path, "--json"], CUTSURF_JAVA_OPTS="-Xmx1g")
    return run, json.loads(run.output)


def agents() -> str:
    files = {(count, network): generate.sensors(count, TARGET, network)
             for count, network in ((100, "exponential"), (1000, "exponential"), (10_000, "exponential"), (10_000, "ring"))}
    warm = measure.warm_milliseconds("cutsurf", list(files.values()), warmup=6)
    rows = []
    for (count, network), path in files.items():
        run, result = solved(path)
        rows.append([f"{count:,}", network, result["status"], result["iterations"], f"{result['rounds']:,}",
                     figure(run.seconds), figure(run.megabytes), figure(warm[path])])
    largest = files[10_000, "exponential"]
    one_core = measure.warm_milliseconds("cutsurf", [largest], warmup=12, cores="0")[largest]
    return (table("agents | network | status | iterations | rounds | whole process, s | peak MB | warm solve, ms", rows)
            + f"\n\nOn one core the warm solve of 10,000 agents takes {figure(one_core)} ms, {one_core / warm[largest]:.2f} times as long.")


def counterpart(programme: generate.Programme) -> dict:
    """Bertsimas and Sim's linear programme. As x is not negative, one inequality for each entry is enough."""
    n = len(programme.profit)
    extra = sum(len(row.columns) + 1 for row in programme.rows)
    matrix, limits, at = lil_matrix((extra, n + extra)), np.zeros(extra), 0
    for row in programme.rows:
        matrix[at, n + at], limits[at] = generate.BUDGET, row.limit
        for k, (j, nominal, deviation) in enumerate(zip(row.columns, row.nominal, row.deviation), start=at + 1):
            matrix[at, j], matrix[at, n + k] = nominal, 1
            matrix[k, j], matrix[k, n + at], matrix[k, n + k] = deviation, -1, -1
        at += len(row.columns) + 1
    return {"c": np.append(-np.array(programme.profit), np.zeros(extra)), "A_ub": matrix.tocsr(), "b_ub": limits,
            "bounds": [(0, 1)] * n + [(0, None)] * extra}


def programme() -> str:
    generated = generate.programme(500)
    path = generated.write(TARGET)
    run, result = solved(path)
    objective = f"{result['objective']:.6f}"
    rows = [[f"cutsurf, warm ({result['status']})", figure(measure.warm_milliseconds("cutsurf", [path], warmup=6)[path] / 1e3), objective],
            ["cutsurf, whole process", figure(run.seconds), objective]]
    arguments = counterpart(generated)
    for method in ("highs", "highs-ipm"):
        answers = []
        seconds = measure.median_milliseconds(lambda: answers.append(linprog(**arguments, method=method))) / 1e3
        rows.append([f"SciPy's `{method}`, the solve alone", figure(seconds), f"{-answers[0].fun:.6f}"])
    return table("solver | seconds | objective", rows)


def dpg() -> str:
    rows = []
    for result in measure.jmh("benchmarks.paper", "-prof", "gc"):
        name = ".".join(result["benchmark"].split(".")[-2:])
        parameters = ", ".join(f"{key} {value}" for key, value in result.get("params", {}).items())
        allocated = result["secondaryMetrics"]["gc.alloc.rate.norm"]["score"]
        rows.append([name, parameters, f"{figure(result['primaryMetric']['score'])} {result['primaryMetric']['scoreUnit']}", f"{allocated:,.2f}"])
    return table("benchmark | case | time | bytes allocated", rows)


SECTIONS = {section.__name__: section for section in (peers, cold, agents, programme, dpg, growth.factor, growth.banded, growth.fleets)}


def report(section: str, text: str) -> None:
    print(text, end="\n\n", flush=True)
    pages.publish(section, text)


if __name__ == "__main__":
    match sys.argv[1:]:
        case ["models", *arguments]:
            import models  # only this needs Clarabel and HiGHS

            models.run(arguments)
        case ["routes", *files] if files:
            report("routes", versions.routes([Path(file).resolve() for file in files]))
        case ["checkout", folder]:
            print(versions.checkout(Path(folder).resolve(), list(small_problems())))
        case names if set(names) <= set(SECTIONS):
            measure.process(["./cutsurf", "--version"])  # builds, outside any timing
            for name in names or SECTIONS:
                report(name, SECTIONS[name]())
        case _:
            sys.exit(__doc__)
