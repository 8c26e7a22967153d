"""Write large problems.

Usage: generate.py sensors M FOLDER [NETWORK]
       generate.py programme N FOLDER
       generate.py banded N FOLDER
"""

from __future__ import annotations

import math
import random
import sys
from dataclasses import dataclass
from pathlib import Path

SENSORS = """\
# Each sensor pulls the estimate towards its own reading, and must have it in range from anywhere on its swing.
variables:
  east: [-10, 10]
  north: [-10, 10]
agents:
  - each: {table}
    minimize: (east - readEast)^2 + (north - readNorth)^2
    uncertain:
      angle: [0, 2*pi]
    constraints:
      - (east - siteEast - swing*cos(angle))^2 + (north - siteNorth - swing*sin(2*angle))^2 <= reach^2
network: {network}
"""

BANDED = """\
# Each variable has a nonlinear cost, and with its neighbour must stay above a wave whose phase is uncertain.
parameters: {{n: {size}}}
variables:
  x[1..n]: [-5, 5]
agents:
  - uncertain:
      y: [0, 1]
    minimize: sum(exp(x[i]) for i in 1..n) + sum((x[i] - x[i+1])^2 for i in 1..n-1)
    constraints:
      - x[i] + y*x[i+1] >= 1 + 0.5*sin(3*y + i) for i in 1..n-1
      - x[n] >= 1 + 0.5*sin(3*y + n)
"""

ENTRIES_PER_ROW = 20
BUDGET = 4


def sensors(count: int, folder: Path, network: str = "exponential") -> Path:
    """The origin is feasible, and the readings lie away from it, so that some constraints bind."""
    rng = random.Random(count)
    lines = ["readEast,readNorth,siteEast,siteNorth,swing,reach"]
    for _ in range(count):
        east, north, swing = rng.uniform(-5, 5), rng.uniform(-5, 5), rng.uniform(0.1, 0.5)
        reach = math.hypot(east, north) + 1.5 * swing + rng.uniform(0.2, 2)
        lines.append(",".join(f"{value:.6f}" for value in (rng.gauss(3, 1), rng.gauss(2, 1), east, north, swing, reach)))
    table = folder / f"sensors-{count}.csv"
    table.write_text("\n".join(lines) + "\n")
    path = folder / f"sensors-{count}-{network}.yaml"
    path.write_text(SENSORS.format(table=table.name, network=network))
    return path


def banded(size: int, folder: Path) -> Path:
    path = folder / f"banded-{size}.yaml"
    path.write_text(BANDED.format(size=size))
    return path


@dataclass(frozen=True)
class Row:
    columns: list[int]
    nominal: list[float]
    deviation: list[float]
    limit: float


@dataclass(frozen=True)
class Programme:
    """Maximise profit * x over x in [0, 1], with each row holding for every deviation within the budget."""

    profit: list[float]
    rows: list[Row]

    def write(self, folder: Path) -> Path:
        n = len(self.profit)
        lines = [f"parameters: {{profit: {self.profit}}}", "variables:", f"  x[1..{n}]: [0, 1]", "agents:",
                 f"  - maximize: sum(profit[j]*x[j] for j in 1..{n})"]
        for row in self.rows:
            terms = " + ".join(f"({a} + {d}*w[{k + 1}])*x[{j + 1}]"
                               for k, (j, a, d) in enumerate(zip(row.columns, row.nominal, row.deviation)))
            lines += ["  - uncertain:", f"      w[1..{len(row.columns)}]: {{budget: {BUDGET}}}",
                      "    constraints:", f"      - {terms} <= {row.limit}"]
        path = folder / f"programme-{n}.yaml"
        path.write_text("\n".join(lines) + "\n")
        return path


def programme(size: int) -> Programme:
    """As many rows as variables, each held by an agent of its own."""
    rng = random.Random(size)

    def row() -> Row:
        columns = sorted(rng.sample(range(size), min(size, ENTRIES_PER_ROW)))
        nominal = [round(rng.uniform(0.5, 2), 4) for _ in columns]
        return Row(columns, nominal, [round(a * rng.uniform(0.05, 0.3), 4) for a in nominal], round(rng.uniform(4, 8), 4))

    return Programme([round(rng.uniform(1, 2), 4) for _ in range(size)], [row() for _ in range(size)])


if __name__ == "__main__":
    match sys.argv[1:]:
        case ["sensors", count, folder, *network]:
            print(sensors(int(count), Path(folder), *network))
        case ["programme", size, folder]:
            print(programme(int(size)).write(Path(folder)))
        case ["banded", size, folder]:
            print(banded(int(size), Path(folder)))
        case _:
            sys.exit(__doc__)
