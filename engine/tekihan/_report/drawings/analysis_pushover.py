"""A push-over's hinges on one frame, and its curves of storey shear against drift."""

import math
from collections.abc import Sequence

import numpy as np

from tekihan._facts.pushover import PushOver
from tekihan._report.drawings.analysis_sheet import GREY, NARROW, Elevation, svg
from tekihan._report.drawings.pen import Point, circle, label, line
from tekihan._report.wording import Words

_KINDS = ("bending", "shear", "tension", "buckling")
_OFF_THE_NODE = 20
_HEIGHT, _LEFT, _RIGHT, _TOP, _BOTTOM = 700, 135, 190, 30, 170
_WIDEST = 4.0  # % of drift, unless the designer's limit lies beyond


def draw_hinges(sheet: Elevation, push: PushOver, words: Words) -> str:
    """Returns the caption."""
    sheet.outline(3)
    hinges = [hinge for hinge in push.hinges if hinge.member in sheet.frame.lines]
    for hinge in hinges:
        start, end = sheet.page(sheet.frame.lines[hinge.member][[0, -1]])
        at, middle = sheet.page(np.array(hinge.point)), (start + end) / 2
        inwards = (middle - at) / max(1.0, math.dist(at, middle))
        if hinge.kind == "bending":
            at = at + _OFF_THE_NODE * inwards
        elif hinge.kind != "shear":  # crossed braces share their middle
            at = middle + 0.4 * (max(start, end, key=lambda point: point[1]) - middle)
        x, y = at.tolist()
        sheet.marks.append(_symbol(hinge.kind, x, y))
        shift = 14 * float(inwards[0])
        beside, over = [(x + 36, y - 4), (x - 36, y - 4)], [(x + shift, y - 22), (x + shift, y + 22)]
        sheet.write(f"{hinge.share:.2f}", beside if abs(end - start).argmax() else over)
    if not hinges:
        return words("no_hinges")
    kinds = (kind for kind in _KINDS if any(hinge.kind == kind for hinge in hinges))
    return words("hinges_caption", kinds="　".join(words(f"hinge_{kind}") for kind in kinds))


def _symbol(kind: str, x: float, y: float) -> str:
    if kind == "bending":
        return circle((x, y), 8, "#000")
    if kind == "tension":
        return line([(x - 8, y - 8), (x + 8, y - 8), (x + 8, y + 8), (x - 8, y + 8), (x - 8, y - 8)], fill="#000")
    if kind == "shear":
        return line([(x, y - 12), (x + 12, y), (x, y + 12), (x - 12, y), (x, y - 12)], fill="#fff")
    return line([(x, y - 12), (x + 11, y + 8), (x - 11, y + 8), (x, y - 12)], fill="#fff")


def curves(push: PushOver, storeys: Sequence[str], title: str, words: Words) -> str:
    """A ring marks each storey's point when the first of them reaches the designer's drift limit."""
    drifts, shears = 100 * np.array(push.drifts).clip(0), np.array(push.shears)
    widest = max(_WIDEST, drifts[push.at_limit or 0].max())
    across, up = _ticks(min(drifts.max(), widest)), _ticks(max(push.ultimate))
    right, bottom = NARROW - _RIGHT, _HEIGHT - _BOTTOM

    def at(drift: float, shear: float) -> Point:
        return _LEFT + drift / across[-1] * (right - _LEFT), bottom - shear / up[-1] * (bottom - _TOP)

    marks = []
    for tick in across:
        marks.append(line([at(tick, 0), at(tick, up[-1])], 1, colour="#ccc"))
        marks.append(label((at(tick, 0)[0], bottom + 32), f"{tick:g}", size=21))
    for tick in up:
        marks.append(line([at(0, tick), at(across[-1], tick)], 1, colour="#ccc"))
        marks.append(label((_LEFT - 10, at(0, tick)[1] + 7), f"{tick:,g}", "end", 21))
    marks.append(line([at(0, up[-1]), at(0, 0), at(across[-1], 0)]))
    written = -math.inf
    for storey in np.argsort(push.ultimate)[::-1].tolist():
        own = np.maximum.accumulate(drifts[:, storey])
        shown = np.minimum(own, across[-1])
        values = np.where(own > shown, np.interp(shown, own, shears[:, storey]), shears[:, storey])
        points = [at(*point) for point in zip(shown.tolist(), values.tolist(), strict=True)]
        marks.append(line(points, 3))
        if push.at_limit is not None:
            marks.append(circle(points[push.at_limit], 6))
        if (y := at(0, push.ultimate[storey])[1]) > written + 21:
            marks.append(line([(points[-1][0], y), (right + 6, y)], 1, "4 5", GREY))
            last = f"{storeys[storey][:6]} {math.floor(push.ultimate[storey]):,}"
            marks.append(label((right + 10, y + 7), last, "start", 21))
            written = y
    marks.append(label(((_LEFT + right) / 2, bottom + 75), words("curves_drift"), size=22))
    marks.append(label((30, (_TOP + bottom) / 2), words("curves_shear"), size=22, upright=True))
    caption = words("curves_caption") + words("curves_rings") * (push.at_limit is not None)
    marks.append(label((NARROW / 2, _HEIGHT - 25), caption, size=20))
    return svg(marks, NARROW, _HEIGHT, title)


def _ticks(largest: float) -> list[float]:
    power = 10 ** math.floor(math.log10(max(largest, 1e-6) / 5))
    step = next(each * power for each in (1, 2, 5, 10) if each * power * 6 >= largest)
    return [round(step * count, 9) for count in range(max(1, math.ceil(largest / step)) + 1)]
