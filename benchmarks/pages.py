"""Tables in Markdown, and their places in the docs."""

from __future__ import annotations

import math
import re
import sys
from pathlib import Path
from typing import Iterable

from measure import ROOT

PAGE = ROOT / "docs/performance.md"


def table(header: str, rows: Iterable[Iterable[object]]) -> str:
    lines = [header.split(" | "), ["---"] * len(header.split(" | ")), *rows]
    return "\n".join("| " + " | ".join(map(str, line)) + " |" for line in lines)


def figure(value: float) -> str:
    return "" if math.isnan(value) else f"{value:,.0f}" if value >= 99.95 else f"{value:#.3g}"


def write(path: Path, text: str) -> None:
    draft = path.with_suffix(".tmp")
    draft.write_text(text)
    draft.replace(path)


def publish(section: str, text: str) -> None:
    """Replaces what stands between the section's comment and the next <!-- end -->."""
    between = re.compile(f"(?<=<!-- {section} -->\n).*?(?=<!-- end -->)", re.DOTALL)
    page, found = between.subn(lambda _: f"\n{text}\n\n", PAGE.read_text(), count=1)
    if found:
        write(PAGE, page)
    else:
        print(f"{PAGE} has no <!-- {section} -->, so it is left as it is", file=sys.stderr)
