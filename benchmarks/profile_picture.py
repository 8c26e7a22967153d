"""Dolan and More's performance profile, as an SVG."""

from __future__ import annotations

import math
from html import escape

Times = dict[str, list[float]]  # by solver, the seconds for each model; infinite where it did not solve it

WIDTH, HEIGHT, LEFT, TOP, PLOT_WIDTH, PLOT_HEIGHT = 400, 300, 56, 36, 324, 210
DOUBLINGS = 6
STROKES = {"cutsurf": 'stroke="#0072b2" stroke-width="2.5"',
           "Clarabel": 'stroke="#d55e00" stroke-width="2" stroke-dasharray="7 3"',
           "HiGHS": 'stroke="#009e73" stroke-width="2" stroke-dasharray="2 3"'}


def x_of(ratio: float) -> float:
    return LEFT + PLOT_WIDTH * math.log2(ratio) / DOUBLINGS


def y_of(share: float) -> float:
    return TOP + PLOT_HEIGHT * (1 - share)


def text(x: float, y: float, words: str, anchor: str = "middle") -> str:
    return f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}">{escape(words)}</text>'


def panel(title: str, times: Times) -> list[str]:
    best = [min(each) for each in zip(*times.values())]
    parts = [text(LEFT + PLOT_WIDTH / 2, 20, f"{title} ({len(best)})"),
             text(LEFT + PLOT_WIDTH / 2, HEIGHT - 14, "share solved within this factor of the fastest")]
    for power in range(DOUBLINGS + 1):
        parts += [f'<path d="M{x_of(2 ** power):.1f} {TOP}v{PLOT_HEIGHT}" stroke="#ddd"/>',
                  text(x_of(2 ** power), y_of(0) + 17, str(2 ** power))]
    for quarter in range(5):
        parts += [f'<path d="M{LEFT} {y_of(quarter / 4):.1f}h{PLOT_WIDTH}" stroke="#ddd"/>',
                  text(LEFT - 7, y_of(quarter / 4) + 4, f"{25 * quarter}%", "end")]
    for k, (solver, seconds) in enumerate(times.items()):
        ratios = sorted(own / least for own, least in zip(seconds, best) if math.isfinite(own) and own <= least * 2 ** DOUBLINGS)
        steps = "".join(f"H{x_of(ratio):.1f}V{y_of(count / len(best)):.1f}" for count, ratio in enumerate(ratios, 1))
        legend = y_of(0) - 17 * (len(times) - k)
        parts += [f'<path d="M{LEFT} {y_of(0)}{steps}H{LEFT + PLOT_WIDTH}M{LEFT + 220} {legend}h28" fill="none" {STROKES[solver]}/>',
                  text(LEFT + 255, legend + 4, solver, "start")]
    return parts


def draw(panels: dict[str, Times]) -> str:
    groups = "".join(f'<g transform="translate({k * WIDTH})">\n' + "\n".join(panel(title, times)) + "\n</g>\n"
                     for k, (title, times) in enumerate(panels.items()))
    width = WIDTH * len(panels)
    return (f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {HEIGHT}" width="{width}" role="img" '
            f'font-family="sans-serif" font-size="13">\n<title>Performance profiles</title>\n'
            f'<rect width="{width}" height="{HEIGHT}" fill="white"/>\n{groups}</svg>\n')
