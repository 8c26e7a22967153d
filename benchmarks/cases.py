"""The models in a folder, each as a file for cutsurf and as one pooled matrix model for the central solvers."""

from __future__ import annotations

import json
import math
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import fleets
import grids
import matrices
from measure import TARGET
from timer import Request, Timing

# Ten times cutsurf's gap, so that an answer within any of the three solvers' own tolerances passes.
AGREEMENT = 1e-5
LARGEST_POOLED_FLEET = 1000


@dataclass(frozen=True)
class Case:
    name: str
    group: str
    request: Request
    pooled: matrices.Model | None
    entry: dict[str, Any]

    def verdict(self, timing: Timing) -> str:
        """Either "solved", "wrong" for a claim that contradicts the known answer, or else the solver's own status."""
        if timing.status not in ("optimal", "infeasible"):
            return timing.status
        known = self.entry.get("objective")
        close = known is None or math.isclose(timing.objective, known, rel_tol=AGREEMENT, abs_tol=AGREEMENT)
        return "solved" if timing.status == self.entry.get("status", timing.status) and close else "wrong"


def catalogue(folder: Path) -> dict[str, dict[str, Any]]:
    """The entries of expected.json, or without it one for each MPS file, grouped by its folder."""
    if (folder / "expected.json").exists():
        return json.loads((folder / "expected.json").read_text())
    files = [file for file in sorted(folder.rglob("*")) if file.name.lower().removesuffix(".gz").endswith((".mps", ".qps"))]
    return {str(file.relative_to(folder)): {"group": file.parent.name, "file": str(file)} for file in files}


def prepare(name: str, entry: dict[str, Any], folder: Path) -> Case:
    def case(file: Path, pooled: matrices.Model | None, share: float = 0.0) -> Case:
        return Case(name, entry["group"], Request(file, share), pooled, entry)

    if "cars" in entry or "form" in entry:
        own = TARGET / "models" / name
        own.mkdir(parents=True, exist_ok=True)
        if "form" in entry:
            return case(*grids.write(folder / entry["file"], entry["by"], entry["form"], own))
        size = entry["cars"], entry["seed"]
        return case(fleets.write(*size, own), fleets.counterpart(*size) if entry["cars"] <= LARGEST_POOLED_FLEET else None)
    file, share = folder / entry["file"], entry.get("percent", 0) / 100
    model = matrices.read(file)
    return case(file, matrices.hardened(model, share) if share else model, share)
