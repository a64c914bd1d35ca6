"""Plans and elevations with each member's mark, ratio and verdict (検定比図), readable in black and white."""

import math
from collections.abc import Callable
from typing import Literal, NamedTuple

from tekihan._evaluate.judgement import VERDICTS
from tekihan._evaluate.wording import VERDICT_NAMES
from tekihan._facts.building import Subject
from tekihan._report.drawings.frame_cuts import Axis, Cut, cuts, halves
from tekihan._report.drawings.frame_marks import (
    POINT,
    SIZES,
    STYLES,
    Member,
    as_text,
    label_places,
    stroke,
    written_label,
)
from tekihan._report.drawings.label_space import Box, LabelSpace, text_width
from tekihan._report.drawings.pen import FONT, WIDTH, Point
from tekihan._report.names import names_of
from tekihan._report.wording import Words
from tekihan._report.working.demands import is_tabulated
from tekihan._results.findings import Findings
from tekihan._rules.schema import Verdict
from tekihan._text import Language

_MARGIN, _TALLEST, _LEGEND = 150, 2000, 100
_ASPECT = (WIDTH - 2 * _MARGIN) / (_TALLEST - 2 * _MARGIN)
_LARGEST_SCALE = 0.2  # 1:50, or one short girder would fill the page
_MOST_MEMBERS, _MOST_HALVINGS = 400, 6
_LONGEST_MARK = 14
_NARROW, _NARROW_MARGIN, _MOST_ON_NARROW = 880, 115, 45  # a sheet of half the width, for few members


class View(NamedTuple):
    kind: Literal["plan", "elevation"]
    name: str  # of the level or the grid line
    title: str  # plain text: escape it
    svg: str  # safe markup, at most 215 mm high; 170 mm wide with its own legend, or 88 mm without
    subjects: tuple[str, ...]


def frame_views(
    findings: Findings, lang: Language, href: Callable[[str], str | None] | None = None, *, plans_only: bool = False
) -> list[View]:
    """Plans from the lowest level up, then elevations. Empty where no input locates its members.

    A crowded one comes as several views of one name, titled (1/2) and so on.

    Each member is an element with `data-subject` (its id) and `data-verdict`: a link `<a href>` where
    `href(subject_id)` gives a target, and otherwise a `<g>`. The SVG has no ids and needs no style sheet.
    """
    views = []
    for cut in (cut for cut in cuts(findings.building) if cut.kind == "plan" or not plans_only):
        sheets = _sheets(findings, cut, lang, _MOST_HALVINGS)
        for count, sheet in enumerate(sheets, 1):
            title = Words(lang)(f"view_{cut.kind}", name=cut.name) + (
                f" ({count}/{len(sheets)})" if len(sheets) > 1 else ""
            )
            subjects = tuple(member.subject.id for member in sheet.members)
            views.append(View(cut.kind, cut.name, title, sheet.svg(title, href or (lambda _: None)), subjects))
    return views


def _sheets(findings: Findings, cut: Cut, lang: Language, halvings: int) -> "list[_Sheet]":
    """A view whose labels do not fit is drawn in halves, at a larger scale."""
    if len(cut.members) <= _MOST_ON_NARROW and (narrow := _Sheet(findings, cut, lang, _NARROW)).is_clear:
        return [narrow]
    parts = halves(cut, _ASPECT) if halvings else []
    if not parts or len(cut.members) <= _MOST_MEMBERS:
        sheet = _Sheet(findings, cut, lang)
        if not parts or not sheet.unlabelled or sheet.scale == _LARGEST_SCALE:
            return [sheet]
    return [sheet for part in parts for sheet in _sheets(findings, part, lang, halvings - 1)]


def _marked(findings: Findings, subject: Subject, points: list[Point]) -> Member:
    """With its stress ratio, as is the custom. Another clause's is added where it is higher and over its limit."""
    counted = [item for item in findings.by_subject[subject.id].values() if not item.part_of and not item.excluded]
    verdicts: list[Verdict] = ["not_applicable", *(item.verdict for item in counted)]
    rated = [
        (item.ratio, is_tabulated(findings.edition.clauses[item.clause])) for item in counted if item.ratio is not None
    ]
    stress, other = (
        max((ratio for ratio, is_stress in rated if is_stress == kind), default=None) for kind in (True, False)
    )
    matters = stress is None or (other or 0) > max(stress, 1)
    return Member(subject, points, max(verdicts, key=VERDICTS.index), stress, other if matters else None)


class _Sheet:
    def __init__(self, findings: Findings, cut: Cut, lang: Language, width: int = WIDTH) -> None:
        self.cut, self.lang, self.names = cut, lang, names_of(findings, lang)
        xs, ys = zip(*(point for _, points in cut.members for point in points), strict=True)
        across, up = max(xs) - min(xs), max(ys) - min(ys)
        self.width, self.is_clear = width, True
        margin, tallest = (_MARGIN, _TALLEST) if width == WIDTH else (_NARROW_MARGIN, _NARROW)
        self.scale = min((width - 2 * margin) / max(across, 1), (tallest - 2 * margin) / max(up, 1), _LARGEST_SCALE)
        self.left, self.top = (width - across * self.scale) / 2, _MARGIN * 0.7
        self.corner, self.bottom = (min(xs), max(ys)), self.top + up * self.scale
        self.height = self.bottom + _MARGIN
        self.space = LabelSpace(width, self.height)
        self.members = [
            _marked(findings, subject, [self._placed(point) for point in points]) for subject, points in cut.members
        ]
        for member in self.members:
            if member.is_point:
                self.space.take(Box(*member.points[0], 2 * POINT, 2 * POINT))
            else:
                self.space.add_line(member.points)
        self.axes = "".join(map(self._axis, cut.axes))
        # The gravest choose their places first.
        ranked = sorted(
            self.members, key=lambda item: (-VERDICTS.index(item.verdict), -(item.other_ratio or item.ratio or 0))
        )
        self.labels = {member.subject.id: self._label(member) for member in ranked}
        self.unlabelled = sum(label is None for label in self.labels.values())

    def _placed(self, point: Point) -> Point:
        return self.left + (point[0] - self.corner[0]) * self.scale, self.top + (self.corner[1] - point[1]) * self.scale

    def svg(self, title: str, href: Callable[[str], str | None]) -> str:
        ordered = sorted(self.members, key=lambda item: (item.is_point, item.verdict == "fail"))
        marks = "".join(self._member(item, self.labels[item.subject.id], href(item.subject.id)) for item in ordered)
        legend = self._legend() if self.width == WIDTH else ""
        height = self.height + (_LEGEND if legend else 0)
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" role="group" aria-label="{as_text(title)}"'
            f' viewBox="0 0 {self.width} {height:.0f}" width="{self.width / 10:g}mm" height="{height / 10:.1f}mm"'
            f' font-family="{FONT}" font-size="{SIZES[0]}">{self.axes}{marks}{legend}</svg>'
        )

    def _axis(self, axis: Axis) -> str:
        """Cut to the drawing, and named at its left or lower end."""
        start, end = self._placed(axis.start), self._placed(axis.end)
        step = (end[0] - start[0], end[1] - start[1])
        frame = ((self.left - 60, self.width - self.left + 60), (self.top - 40, self.bottom + 85))
        first, last = -math.inf, math.inf
        for origin, change, (low, high) in zip(start, step, frame, strict=True):
            if abs(change) > 1e-9:
                near, far = sorted(((low - origin) / change, (high - origin) / change))
                first, last = max(first, near), min(last, far)
            elif not low <= origin <= high:
                return ""
        if not -math.inf < first < last:
            return ""
        ends = [(start[0] + step[0] * t, start[1] + step[1] * t) for t in (first, last)]
        upright = abs(step[1]) > abs(step[0])
        (x, y), other = sorted(ends, key=lambda point: -point[1] if upright else point[0])
        name = _shortened(axis.name)
        width = text_width(name, SIZES[0])
        spots = [(x, y + 18), (x, y + 46)] if upright else [(max(x - width / 2 - 6, width / 2), y)]
        line = f'<path d="M{x:.0f} {y:.0f}L{other[0]:.0f} {other[1]:.0f}" stroke="#ccc" stroke-width="1"/>'
        for box in (Box(*spot, width, SIZES[0]) for spot in spots):
            if self.space.is_free(box, of_lines=False):
                self.space.take(box)
                return f'{line}<text x="{box.x:.0f}" y="{box.y + 8:.0f}" text-anchor="middle" fill="#444">{as_text(name)}</text>'
        return line

    def _member(self, member: Member, label: str | None, target: str | None) -> str:
        style, subject = STYLES[member.verdict], member.subject
        if member.is_point:
            (x, y), r = member.points[0], POINT
            outline = f"M{x - r:.0f} {y - r:.0f}h{2 * r:g}v{2 * r:g}h-{2 * r:g}z"
            outline = (
                f"M{x - r:.0f} {y:.0f}l{r:g} -{r:g}l{r:g} {r:g}l-{r:g} {r:g}z" if len(subject.line) == 1 else outline
            )
            fill = style.colour if member.verdict == "fail" else "#fff"
            shape = f'<path d="{outline}" fill="{fill}" {stroke(style, dashed=False)}/>'
        else:
            path = "M" + "L".join(f"{x:.0f} {y:.0f}" for x, y in _trimmed(member.points))
            # A thin or dotted line is hard to click, so an unseen wide one lies under it.
            reach = (
                f'<path d="{path}" fill="none" stroke="#fff" stroke-opacity="0" stroke-width="20"/>' if target else ""
            )
            shape = f'{reach}<path d="{path}" fill="none" {stroke(style)}/>'
        about = f"{self.names(subject.id)} {VERDICT_NAMES[member.verdict](self.lang)} {member.figures}".strip()
        tag, link = ("a", f' href="{as_text(target)}"') if target else ("g", "")
        return (
            f'<{tag}{link} data-subject="{as_text(subject.id)}" data-verdict="{member.verdict}">'
            f"<title>{as_text(about)}</title>{shape}{label or ''}</{tag}>"
        )

    def _label(self, member: Member) -> str | None:
        style, subject = STYLES[member.verdict], member.subject
        mark = _shortened(subject.facts.get("mark", "") if len(subject.line) == 1 else self.names.short(subject))
        figure = f"{member.figures} {style.glyph}".strip()
        if not mark and member.verdict == "not_applicable":
            return ""
        forms = [[f"{mark}\N{EN SPACE}{figure}"], [mark, figure]] if mark else [[figure]]
        forms = forms[::-1] if member.is_point else forms
        for distance, clear in ((0, True), (0, False), (35, False), (70, False), (110, False)):
            for size in SIZES:
                for lines in forms:
                    width, height = max(text_width(line, size) for line in lines), size * 1.1 * len(lines)
                    for box, upright, anchor in label_places(member, width, height, distance):
                        if self.space.is_free(box, of_lines=clear):
                            self.space.take(box)
                            self.is_clear &= not distance
                            return written_label(
                                lines,
                                box,
                                size,
                                member,
                                upright=upright,
                                leader=anchor if distance else None,
                                masked=not clear,
                            )
        self.is_clear = False
        return None

    def _legend(self) -> str:
        marks, x, y = [], 40.0, self.height + 25
        for verdict in ("pass", "fail", "review", "missing", "error", "not_applicable"):
            style = STYLES[verdict]
            words = f"{style.glyph} {VERDICT_NAMES[verdict](self.lang)}"
            marks.append(f'<path d="M{x:.0f} {y:.0f}h70" {stroke(style)}/>')
            marks.append(f'<text x="{x + 80:.0f}" y="{y + 8:.0f}">{words}</text>')
            x += 125 + text_width(words, SIZES[0])
        say = self.names.words
        note = say("view_note")
        note += say(f"view_points_{self.cut.kind}") if any(member.is_point for member in self.members) else ""
        note += say("view_unlabelled", n=self.unlabelled) if self.unlabelled else ""
        marks.append(f'<text x="40" y="{y + 50:.0f}" font-size="21">{note}</text>')
        return "".join(marks)


def _shortened(name: str) -> str:
    return name if len(name) <= _LONGEST_MARK else name[: _LONGEST_MARK - 1] + "…"


def _trimmed(points: list[Point]) -> list[Point]:
    """Short of its ends, so that members in line can be told apart."""

    def inward(end: Point, towards: Point) -> Point:
        share = min(0.2, 7 / (math.dist(end, towards) or 1))
        return end[0] + (towards[0] - end[0]) * share, end[1] + (towards[1] - end[1]) * share

    return [inward(points[0], points[1]), *points[1:-1], inward(points[-1], points[-2])]
