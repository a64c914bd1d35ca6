"""How a member is marked in a plan or an elevation: its line, its glyph, and the places for its label."""

import math
import re
from collections.abc import Iterator
from html import escape
from itertools import pairwise
from typing import NamedTuple

from tekihan._facts.building import Subject
from tekihan._report.drawings.label_space import Box
from tekihan._report.drawings.pen import Point
from tekihan._results.figures import ratio_text
from tekihan._rules.schema import Verdict

SIZES = (23, 18)
POINT = 9.0  # half the side of a column in plan


class Style(NamedTuple):
    glyph: str
    width: float
    dash: str
    colour: str


STYLES: dict[Verdict, Style] = {
    "fail": Style("×", 9, "", "#b3121b"),
    "error": Style("!", 7, "22 6 5 6", "#6a1b9a"),
    "missing": Style("?", 4.5, "6 5", "#1d4f91"),
    "review": Style("△", 5.5, "18 8", "#8a5200"),
    "pass": Style("○", 3, "", "#000"),
    "not_applicable": Style("–", 1.5, "", "#666"),
}


class Member(NamedTuple):
    subject: Subject
    points: list[Point]
    verdict: Verdict
    ratio: float | None  # of its stresses
    other_ratio: float | None = None

    @property
    def figures(self) -> str:
        stress = "" if self.ratio is None else ratio_text(self.ratio)
        return stress if self.other_ratio is None else f"{stress} ({ratio_text(self.other_ratio)})".strip()

    @property
    def is_point(self) -> bool:
        return all(math.dist(self.points[0], point) < POINT for point in self.points)


def as_text(words: str) -> str:
    return escape(re.sub("[\x00-\x1f\ud800-\udfff\ufffe\uffff]", " ", words))


def stroke(style: Style, *, dashed: bool = True) -> str:
    dash = f' stroke-dasharray="{style.dash}"' if style.dash and dashed else ""
    return f'stroke="{style.colour}" stroke-width="{style.width if dashed else 2.5:g}"{dash}'


def label_places(member: Member, width: float, height: float, distance: float) -> Iterator[tuple[Box, bool, Point]]:
    """Boxes beside the member, the best first; whether the text is turned; and the point that it belongs to."""
    if member.is_point:
        x, y = member.points[0]
        for right, below in ((1, 1), (1, -1), (-1, 1), (-1, -1)):
            gap = POINT + 4 + distance
            yield Box(x + right * (width / 2 + gap), y + below * (height / 2 + gap - 4), width, height), False, (x, y)
        return
    start, end = member.points[0], member.points[-1]
    if math.dist(start, end) < 0.999 * sum(map(math.dist, member.points, member.points[1:])):
        start, end = max(pairwise(member.points), key=lambda pair: math.dist(*pair))
    length = math.dist(start, end) or 1
    ux, uy = (end[0] - start[0]) / length, (end[1] - start[1]) / length
    upright = abs(uy) > 0.95
    across, down = (height, width) if upright else (width, height)
    nx, ny = (uy, -ux) if (uy < 0 if upright else ux > 0) else (-uy, ux)
    reach = (abs(nx) * across + abs(ny) * down) / 2 + 7 + distance
    square = max(abs(ux), abs(uy)) > 0.95
    for share in (0.5, 0.35, 0.65, 0.25, 0.75) if square else (0.3, 0.7, 0.5, 0.2, 0.8):
        x, y = start[0] + ux * length * share, start[1] + uy * length * share
        for side in (1, -1):
            yield Box(x + side * nx * reach, y + side * ny * reach, across, down), upright, (x, y)


def written_label(
    lines: list[str], box: Box, size: int, member: Member, *, upright: bool, leader: Point | None, masked: bool
) -> str:
    marks = []
    if leader:
        marks.append(
            f'<path d="M{leader[0]:.0f} {leader[1]:.0f}L{box.x:.0f} {box.y:.0f}" stroke="#555" stroke-width="1"/>'
        )
    if masked:
        corner = f'x="{box.x - box.width / 2:.0f}" y="{box.y - box.height / 2:.0f}"'
        marks.append(
            f'<rect {corner} width="{box.width:.0f}" height="{box.height:.0f}" fill="#fff" fill-opacity=".85"/>'
        )
    # WeasyPrint takes a link for text, and clips it if the link itself inherits an anchor.
    look = ' text-anchor="middle"'
    look += f' transform="rotate(-90 {box.x:.0f} {box.y:.0f})"' if upright else ""
    look += f' font-size="{size}"' if size != SIZES[0] else ""
    look += f' fill="{STYLES[member.verdict].colour}"' if member.verdict != "pass" else ""
    look += ' font-weight="bold"' if member.verdict == "fail" else ""
    for row, line in enumerate(lines):
        y = box.y + size * (0.36 + 1.1 * (row - (len(lines) - 1) / 2))
        marks.append(f'<text x="{box.x:.0f}" y="{y:.0f}"{look}>{as_text(line)}</text>')
    return "".join(marks)
