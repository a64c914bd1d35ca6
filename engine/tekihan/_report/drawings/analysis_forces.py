"""Moment diagrams and deflected shapes of one frame."""

import numpy as np

from tekihan._facts.analysis import Diagrams, Floats
from tekihan._report.drawings.analysis_sheet import GREY, Elevation
from tekihan._report.wording import Words

_LARGEST_ORDINATE = 0.2  # of the frame's usual member
_LEAST_FIGURE = 0.02  # of the largest moment
_TINT = "#e4e4e4"


def _reach(sheet: Elevation) -> float:
    usual = np.median([np.linalg.norm(points[-1] - points[0]) for points in sheet.frame.lines.values()])
    return float(min(70, _LARGEST_ORDINATE * usual * sheet.scale))


def draw_moments(sheet: Elevation, diagrams: Diagrams, case: int) -> None:
    lines, forces = [], []
    for member, own in sheet.frame.stations.items():
        points = sheet.page(diagrams.points[own])
        if member in sheet.frame.braces:
            force = float(diagrams.N[case, own].mean())
            spots = [(points[0] + share * (points[-1] - points[0]) - (0, 14)).tolist() for share in (0.3, 0.7)]
            forces.append((f"({round(force)})".replace("-", "−"), spots))
        chord = points[-1] - points[0]
        along = chord / (np.hypot(*chord) or 1)
        normal = np.array([-along[1], along[0]])
        compressed = (
            diagrams.Mx[case, own, None] * diagrams.depth[own] + diagrams.My[case, own, None] * diagrams.width[own]
        )
        lines.append((points, along, normal, -sheet.in_plane(compressed) @ normal))
    largest = max((np.abs(moments).max() for *_, moments in lines), default=0.0)
    scale = _reach(sheet) / largest if largest > 1e-6 else 0.0
    figures = []
    for points, along, normal, moments in lines:
        tips = points + scale * moments[:, None] * normal
        sheet.draw(np.vstack([points[0], tips, points[-1]]), 1.5, "#444", fill=_TINT)
        upright = bool(abs(along[1]) > abs(along[0]))
        for station, inwards in ((0, 1), (-1, -1), *((peak, 0) for peak in _peak(moments))):
            if abs(moments[station]) > max(_LEAST_FIGURE * largest, 0.05):
                outwards = np.sign(moments[station]) * normal * 13
                places = [tips[station] + outwards + inwards * along * step for step in (30, 52, 76)]
                figures.append((abs(float(moments[station])), [(float(x), float(y)) for x, y in places], upright))
    sheet.outline(3)
    for size, spots, upright in sorted(figures, key=lambda figure: -figure[0]):
        sheet.write(f"{size:.0f}" if size >= 10 else f"{size:.1f}", spots, upright=upright)
    for words, spots in forces:
        sheet.write(words, spots)


def _peak(moments: Floats) -> list[int]:
    """The station within the span at which the diagram turns, if it does."""
    bulge = moments - np.linspace(moments[0], moments[-1], len(moments))
    station = int((np.sign(bulge[np.abs(bulge).argmax()]) * moments).argmax())
    ends = moments[[0, -1]]
    return [station] if np.abs(moments[station] - ends).min() > 0.02 * np.abs(moments).max() else []


def draw_deflection(sheet: Elevation, diagrams: Diagrams, case: int, words: Words) -> str:
    """Returns the caption."""
    stations = sheet.frame.stations.values()
    moved = [sheet.in_plane(diagrams.displacement[case, own]) for own in stations]
    across, down = np.max([np.abs(each).max(axis=0) for each in moved] or [(0, 0)], axis=0)
    times = _rounded(_reach(sheet) / sheet.scale / max(across, down, 1e-3))
    sheet.outline(1.5, GREY)
    for own, each in zip(stations, moved, strict=True):
        sheet.draw(sheet.page(diagrams.points[own]) + times * sheet.scale * each, 3)
    return words("deflection_caption", times=times, across=across, down=down)


def _rounded(times: float) -> float:
    power = 10 ** np.floor(np.log10(times))
    return float(max(step * power for step in (1, 2, 5) if step * power <= times * (1 + 1e-9)))
