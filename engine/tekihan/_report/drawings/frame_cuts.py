"""Which members each plan and elevation shows, in the view's own coordinates: mm, to the right and up."""

import math
from collections.abc import Iterator, Sequence
from typing import Literal, NamedTuple

from tekihan._facts.building import Building, GridLine, Level, Subject
from tekihan._report.drawings.pen import Point

# How far a member may lie from a grid line or a level, in mm, and still be drawn on it.
ON_LINE = 300
_ON_LEVEL = 300


class Axis(NamedTuple):
    name: str
    start: Point
    end: Point


class Cut(NamedTuple):
    kind: Literal["plan", "elevation"]
    name: str
    members: list[tuple[Subject, list[Point]]]
    axes: list[Axis]
    origin: Point = (0.0, 0.0)  # of an elevation, in plan
    rightwards: Point = (1.0, 0.0)


def cuts(building: Building) -> list[Cut]:
    located = [subject for subject in building.subjects if subject.line]
    if not located:
        return []
    levels = sorted(building.levels, key=lambda level: level.elevation) or _levels_of(located)
    grid = [line for line in building.grid if math.dist(line.start, line.end) > 0] or _grid_of(located)
    elevations = [cut for line in grid if (cut := _elevation(line, located, levels, grid))]
    elevated = {subject.id for cut in elevations for subject, _ in cut.members}
    # A plan would draw a brace over the girder above it, and a joint over its column.
    in_plan = [item for item in located if item.id not in elevated or _is_level(item) or _is_plumb(item)]
    return [*_plans(in_plan, levels, grid), *elevations]


def halves(cut: Cut, aspect: float) -> list[Cut]:
    """Divided across the direction that limits its scale on a sheet of this width over height; or nothing."""
    xs, ys = zip(*(point for _, points in cut.members for point in points), strict=True)
    axis = 0 if max(xs) - min(xs) >= aspect * (max(ys) - min(ys)) else 1
    middle = (min((xs, ys)[axis]) + max((xs, ys)[axis])) / 2
    sides: tuple[list[tuple[Subject, list[Point]]], ...] = ([], [])
    for subject, points in cut.members:
        sides[(points[0][axis] + points[-1][axis]) / 2 > middle].append((subject, points))
    return [cut._replace(members=side) for side in sides] if all(sides) else []


def _extent(subject: Subject) -> tuple[float, float]:
    """In plan, and in height."""
    start, end = subject.line[0], subject.line[-1]
    return math.dist(start[:2], end[:2]), abs(start[2] - end[2])


def _is_level(subject: Subject) -> bool:
    run, rise = _extent(subject)
    return run > 0 and (rise <= _ON_LEVEL or subject.kind in ("girder", "beam"))


def _is_plumb(subject: Subject) -> bool:
    run, rise = _extent(subject)
    return rise > 0 and run <= ON_LINE


def _levels_of(located: Sequence[Subject]) -> list[Level]:
    heights = sorted({round(min(point[2] for point in subject.line), -3) for subject in located})
    return [Level(f"Z={height + 0.0:g}", height) for height in heights]


def _grid_of(located: Sequence[Subject]) -> list[GridLine]:
    """A model without grid lines gets one wherever two columns line up."""
    feet = {(round(item.line[0][0], -1), round(item.line[0][1], -1)) for item in located if _is_plumb(item)}
    xs, ys = [x for x, _ in feet], [y for _, y in feet]
    return [
        *(GridLine(f"X={x + 0.0:g}", (x, min(ys)), (x, max(ys))) for x in sorted(set(xs)) if xs.count(x) > 1),
        *(GridLine(f"Y={y + 0.0:g}", (min(xs), y), (max(xs), y)) for y in sorted(set(ys)) if ys.count(y) > 1),
    ]


def _plans(members: Sequence[Subject], levels: Sequence[Level], grid: Sequence[GridLine]) -> Iterator[Cut]:
    by_level: dict[str, list[Subject]] = {level.name: [] for level in levels}
    for subject in members:
        name = subject.facts.get("storey")
        if name not in by_level:
            lowest = min(point[2] for point in subject.line)
            name = min(levels, key=lambda level: abs(level.elevation - lowest)).name
        by_level[name].append(subject)
    axes = [Axis(*line) for line in grid]
    for name, own in by_level.items():
        if own:
            drawn = [(subject, [(x, y) for x, y, _ in subject.line]) for subject in own]
            yield Cut("plan", name, drawn, axes)


def _elevation(
    line: GridLine, located: Sequence[Subject], levels: Sequence[Level], grid: Sequence[GridLine]
) -> Cut | None:
    (x0, y0), length = line.start, math.dist(line.start, line.end)
    ux, uy = (line.end[0] - x0) / length, (line.end[1] - y0) / length
    if (ux if abs(ux) >= abs(uy) else uy) < 0:
        ux, uy = -ux, -uy

    def along(point: Sequence[float]) -> float:
        return (point[0] - x0) * ux + (point[1] - y0) * uy

    def off(point: Sequence[float]) -> float:
        return (point[1] - y0) * ux - (point[0] - x0) * uy

    def lies_on(subject: Subject) -> bool:
        start, end = subject.line[0], subject.line[-1]
        if abs(off(start)) > ON_LINE or any(abs(off(point)) > ON_LINE for point in subject.line):
            return False
        return not _is_level(subject) or abs(along(start) - along(end)) > abs(off(start) - off(end))

    own = list(filter(lies_on, located))
    if all(_is_level(subject) or len(subject.line) == 1 for subject in own):
        return None
    drawn = [(subject, [(along(point), point[2]) for point in subject.line]) for subject in own]
    axes = [Axis(level.name, (0, level.elevation), (1, level.elevation)) for level in levels]
    for other in grid:
        near, far = off(other.start), off(other.end)
        if abs(near - far) > 0.1 * math.dist(other.start, other.end):
            crossing = along(other.start) + (along(other.end) - along(other.start)) * near / (near - far)
            axes.append(Axis(other.name, (crossing, 0), (crossing, 1)))
    return Cut("elevation", line.name, drawn, axes, line.start, (ux, uy))
