"""The drawings of a recalculation, frame by frame, as a calculation book has them."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from tekihan._facts.analysis import Analysis
from tekihan._facts.building import Building
from tekihan._report.drawings.analysis_forces import draw_deflection, draw_moments
from tekihan._report.drawings.analysis_pushover import curves, draw_hinges
from tekihan._report.drawings.analysis_sheet import Elevation, PlaneFrame, plane_frame
from tekihan._report.drawings.frame_cuts import Cut, cuts
from tekihan._report.wording import Words
from tekihan._text import Language

# Members drawn for each direction, on paper and on a screen. The largest frame is drawn whatever its size.
_MOST_MEMBERS = {True: 120, False: 1000}
_LONG = "G+P"


class View(NamedTuple):
    title: str
    svg: str  # 88 or 170 mm wide


class Views(NamedTuple):
    elastic: list[View]
    plastic: list[View]
    left_out: list[str]  # the frames for which there is no room


def analysis_views(building: Building, lang: Language, paper: bool) -> Views:
    analysis, views = building.analysis, Views([], [], [])
    if analysis is None or analysis.diagrams is None:
        return views
    words = Words(lang)
    frames = [cut for cut in cuts(building) if cut.kind == "elevation" and _is_a_frame(cut)]
    others = analysis.diagrams.stations.keys() - {subject.id for subject in building.subjects}
    for direction in "XY":
        own = [cut for cut in frames if "XY"[abs(cut.rightwards[1]) > abs(cut.rightwards[0])] == direction]
        chosen = _largest(own, _MOST_MEMBERS[paper])
        views.left_out.extend(cut.name for cut in own if id(cut) not in chosen)
        pushes = [push for push in analysis.pushes if push.name.endswith(direction)]
        pushes = sorted(pushes, key=lambda push: round(push.ultimate[0]))[:1] if paper else pushes
        for push in pushes:
            title = words("view_curves", load=words("pushed_in", name=push.name))
            names = [storey.subject for storey in analysis.storeys]
            views.plastic.append(View(title, curves(push, names, title, words)))
        for cut in (cut for cut in own if id(cut) in chosen):
            frame = plane_frame(cut, analysis, sorted(others))
            views.elastic.extend(_elastic(frame, direction, analysis, words, paper))
            for push in pushes:
                sheet, load = Elevation(frame), words("pushed_in", name=push.name)
                views.plastic.append(_view(sheet, "view_hinges", load, draw_hinges(sheet, push, words), words))
    return views


def _is_a_frame(cut: Cut) -> bool:
    kinds = {subject.kind for subject, _ in cut.members}
    return "column" in kinds and not kinds.isdisjoint(("girder", "beam", "brace"))


def _largest(frames: list[Cut], room: int) -> set[int]:
    chosen: set[int] = set()
    for cut in sorted(frames, key=lambda cut: -len(cut.members)):
        room -= len(cut.members)
        if room >= 0 or not chosen:
            chosen.add(id(cut))
    return chosen


def _view(sheet: Elevation, key: str, load: str, caption: str, words: Words) -> View:
    title = words(key, line=sheet.frame.cut.name, load=load)
    return View(title, sheet.svg(title, caption))


def _elastic(frame: PlaneFrame, direction: str, analysis: Analysis, words: Words, paper: bool) -> Iterator[View]:
    """The long-term load and the earthquake; and snow or wind, where it bends the frame more than one of those."""
    diagrams = analysis.diagrams
    assert diagrams
    stations = np.r_[tuple(frame.stations.values())]
    peaks = np.maximum(np.abs(diagrams.Mx[:, stations]), np.abs(diagrams.My[:, stations])).max(axis=1)
    peak = {case.name: float(size) for case, size in zip(analysis.cases, peaks, strict=True)}
    quake = f"E{direction}"
    wanted = {_LONG, quake, *(() if paper else (f"-{quake}",))}
    wanted |= {name for name, over in (("S", _LONG), (f"W{direction}", quake)) if peak.get(name, 0) > peak.get(over, 0)}
    for number, case in enumerate(analysis.cases):
        if case.name in wanted:
            draw_moments(sheet := Elevation(frame), diagrams, number)
            load, caption = case.label(words.lang), words("moments_braced" if frame.braces else "moments_unbraced")
            yield _view(sheet, "view_moments", load, caption, words)
            if case.name == quake or not paper:
                sheet = Elevation(frame)
                yield _view(sheet, "view_deflection", load, draw_deflection(sheet, diagrams, number, words), words)
