"""Rows within a subject: load cases, moment lines, segments, brace points, other subjects."""

from collections.abc import Callable, Sequence
from functools import partial
from itertools import chain, repeat
from typing import Any

import numpy as np

from tekihan._evaluate.coded import Array, Coded
from tekihan._evaluate.columns import absence, fact_column, moment_lines
from tekihan._evaluate.frames import Frame, Reader, RowSet, SubjectFrame
from tekihan._evaluate.load_cases import LoadCases, as_given
from tekihan._evaluate.marks import BLOCKING, Bits, Mark, Value, gathered, only, take, union
from tekihan._evaluate.stations import Stations
from tekihan._facts.building import Subject
from tekihan._facts.stations import CASE, FORCES, STATION
from tekihan._problems import refusal
from tekihan._rules.schema import Rows
from tekihan._text import Text

MAX_ROWS = 20_000_000  # in one block of subjects
_NO_LABEL = Text("", "")


def build(evaluator: Reader, root: SubjectFrame, name: str, every_part: bool) -> RowSet:
    rows = evaluator.edition.rows[name]
    outer = evaluator.rows(root, rows.within, every_part) if rows.within else whole_subjects(root)
    _refuse_too_many(outer.frame.size, rows)
    if rows.table == FORCES:
        return _load_cases(evaluator, outer, rows)
    if rows.stations:
        return _stations(evaluator, outer, rows.stations)
    if rows.table:
        return _table(evaluator, outer, rows.table)
    if rows.each:
        return _lines(evaluator, outer, rows)
    if rows.segments or rows.points:
        return _along(evaluator, outer, rows)
    return _subjects(evaluator, outer, rows, every_part)


def _refuse_too_many(count: int, rows: Rows) -> None:
    if count > MAX_ROWS:
        raise refusal(
            "",
            f"「{rows.label.ja}」の行が多すぎます（{count:,} 行）。入力を分けるか、ルールの rows の入れ子を減らしてください。",
            f"Too many rows of '{rows.label.en}' ({count:,}). Split the input, or nest the rule's `rows` less deeply.",
        )


def whole_subjects(root: SubjectFrame) -> RowSet:
    return RowSet(root, np.arange(root.size), None, lambda _: _NO_LABEL)


def _nested(
    outer: RowSet, up: Array, variables: dict[str, Callable[[], Value]], marks: Bits, label: Callable[[int], Text]
) -> RowSet:
    """`marks` belong to the outer rows."""

    def full_label(row: int) -> Text:
        parts = (outer.label(int(up[row])), label(row))
        return Text(*(", ".join(filter(None, (part(lang) for part in parts))) for lang in ("ja", "en")))

    exists = take(union(outer.exists, marks), up)
    return RowSet(Frame(len(up), outer.frame, up, variables), outer.owner[up], exists, full_label, cases=outer.cases)


def _items(evaluator: Reader, lists: Value, *, empty: Mark | None) -> tuple[list[Any], Array, Bits]:
    """Flatten each row's list. A list that is unknown gives one None."""
    lists = evaluator.operations.typed(lists, object)
    blocked = evaluator.operations.blocked(lists)
    marks = lists.marks
    if empty:
        lacking = ~blocked & ~lists.data.astype(bool)
        marks, blocked = union(marks, evaluator.book.on(empty, lacking)), blocked | lacking
    each = [(None,) if unknown else items for items, unknown in zip(lists.data.tolist(), blocked.tolist(), strict=True)]
    return list(chain.from_iterable(each)), np.repeat(np.arange(len(each)), list(map(len, each))), marks


def _table(evaluator: Reader, outer: RowSet, fact: str) -> RowSet:
    columns = evaluator.edition.fields[fact].columns
    records, up, marks = _items(evaluator, evaluator.name(outer.frame, fact), empty=Mark("missing", needs=(fact,)))
    real = ~evaluator.book.has(marks, outer.frame.size, *BLOCKING)[up]
    if not real.all():
        records = [record or {} for record in records]

    def column(name: str) -> Value:
        cells = list(map(dict.get, records, repeat(name)))
        value = fact_column(columns[name], cells, evaluator.book, absence(name, columns[name]))
        return value.with_marks(union(only(value.marks, real), take(marks, up)))

    def label(row: int) -> Text:
        return Text.same(str(records[row].get(next(iter(columns)), "")))

    return _nested(outer, up, {name: partial(column, name) for name in columns}, marks, label)


def _load_cases(evaluator: Reader, outer: RowSet, rows: Rows) -> RowSet:
    lists = evaluator.name(outer.frame, FORCES)
    if rows.as_given:
        lists = Value.of(lists.as_coded().map(lambda forces: forces and as_given(forces)), lists.marks)
    records, up, marks = _items(evaluator, lists, empty=Mark("missing", needs=(FORCES,)))
    real = ~evaluator.book.has(marks, outer.frame.size, *BLOCKING)[up]
    if not real.all():
        records = [record or {} for record in records]
    cases = LoadCases(evaluator, outer.frame, records, up, marks, real, rows.amplified_by)
    found = _nested(outer, up, cases.variables(), marks, lambda row: Text.same(records[row].get(CASE, "")))
    found.cases = cases
    return found


def _stations(evaluator: Reader, outer: RowSet, fact: str) -> RowSet:
    """Within load cases, or within their segments."""
    cases, segmented = outer.cases, "x1" in outer.frame.variables
    frame = outer.frame.parent if segmented and outer.frame.parent else outer.frame
    if (Stations, frame) not in frame.root.memo:
        frame.root.memo[Stations, frame] = Stations(evaluator, cases, frame, fact)
    stations: Stations = frame.root.memo[Stations, frame]
    points, up, marks = stations.points, stations.points.case, stations.length_marks
    if segmented and outer.frame.up is not None:
        length = cases.lengths.data[outer.frame.up]
        first, last = (evaluator.name(outer.frame, end).data / length for end in ("x1", "x2"))
        points, up = stations.within(outer.frame.up, np.nan_to_num(first), last)
        marks = take(marks, outer.frame.up)
    choices = cases.columns[STATION].choices

    def label(row: int) -> Text:
        return choices[stations.names[points.name[row]]] if cases.real[points.case[row]] else _NO_LABEL

    return _nested(outer, up, stations.variables(points), marks, label)


def _lines(evaluator: Reader, outer: RowSet, rows: Rows) -> RowSet:
    lines, up, marks = _items(evaluator, evaluator.value(outer.frame, rows.each or ""), empty=None)

    def label(row: int) -> Text:
        number = row - int(np.searchsorted(up, up[row])) + 1
        return _NO_LABEL if lines[row] is None else Text(f"{rows.label.ja} {number}", f"{rows.label.en} {number}")

    return _nested(outer, up, {rows.name or "": lambda: Value(moment_lines(lines), take(marks, up))}, marks, label)


def _along(evaluator: Reader, outer: RowSet, rows: Rows) -> RowSet:
    size = outer.frame.size
    length = evaluator.operations.typed(evaluator.value(outer.frame, rows.over or ""), float)
    x, up, marks = _points(evaluator, outer, rows)
    marks = union(marks, length.marks)
    unknown = evaluator.book.has(marks, size, *BLOCKING)
    x, up = x[~unknown[up]], up[~unknown[up]]

    counts = np.bincount(up, minlength=size)
    segment_up = np.repeat(np.arange(size), counts + 1)
    before = np.arange(len(x)) + up  # the segment that each point ends
    x1, x2 = np.zeros(len(segment_up)), length.data[segment_up]
    x2[before], x1[before + 1] = x, x
    if rows.segments:
        up, columns = segment_up, {"x1": x1, "x2": x2, "x": (x1 + x2) / 2}
    else:
        stand_ins = np.flatnonzero(unknown)
        order = np.argsort(np.concatenate((up, stand_ins)), kind="stable")
        up = np.concatenate((up, stand_ins))[order]
        found = {"x": x, "gap_before": (x2 - x1)[before], "gap_after": (x2 - x1)[before + 1]}
        columns = {name: np.concatenate((data, np.zeros(len(stand_ins))))[order] for name, data in found.items()}

    def label(row: int) -> Text:
        # A whole member is no segment, and would read as if its braces had been ignored.
        if unknown[up[row]] or (rows.segments and not counts[up[row]]):
            return _NO_LABEL
        return Text.same(f"{x1[row]:.0f}–{x2[row]:.0f} mm" if rows.segments else f"x = {columns['x'][row]:.0f} mm")

    row_marks = take(marks, up)
    return _nested(outer, up, {name: partial(Value, data, row_marks) for name, data in columns.items()}, marks, label)


def _points(evaluator: Reader, outer: RowSet, rows: Rows) -> tuple[Array, Array, Bits]:
    """The points that count, in order, and each one's outer row."""
    size = outer.frame.size
    lists = evaluator.operations.typed(evaluator.value(outer.frame, rows.segments or rows.points or ""), object)
    ordered = lists.as_coded().map(lambda points: sorted(set(points or ())))
    _refuse_too_many(int(ordered.map(len).array(np.intp).sum()), rows)
    x, up = ordered.where(evaluator.operations.blocked(lists), Coded([()], np.zeros(size, np.intp))).flattened()
    if not rows.counting or not len(x):
        return x, up, lists.marks
    counts = evaluator.condition(Frame(len(x), outer.frame, up, {"x": partial(Value, x)}), rows.counting)
    return x[counts.data], up[counts.data], union(lists.marks, gathered(counts.marks, up, size))


def _subjects(evaluator: Reader, outer: RowSet, rows: Rows, every_part: bool) -> RowSet:
    found: Sequence[Subject | None]
    if rows.members:
        ids, up, marks = _items(evaluator, evaluator.name(outer.frame, rows.members), empty=None)
        found = [evaluator.by_id.get(subject_id) for subject_id in ids]
        lost = np.array([subject is None for subject in found], dtype=bool)
        exists = union(take(marks, up), evaluator.book.on(Mark("missing", needs=(rows.members,)), lost))
    else:
        of_kind = [subject for subject in evaluator.building.subjects if subject.kind == rows.kind]
        _refuse_too_many(len(of_kind) * outer.frame.size, rows)
        found, up, exists = of_kind * outer.frame.size, np.repeat(np.arange(outer.frame.size), len(of_kind)), None
    subjects = [subject or evaluator.building.project for subject in found]
    numbers = {subject.id: number for number, subject in enumerate({s.id: s for s in subjects}.values())}
    target = SubjectFrame(list({subject.id: subject for subject in subjects}.values()), seen_as=rows.label)
    wanted = np.array([numbers[subject.id] for subject in subjects], np.intp)
    first = np.searchsorted(target.owner, wanted)
    counts = np.searchsorted(target.owner, wanted, "right") - first if every_part else np.ones(len(first), np.intp)
    which = np.repeat(np.arange(len(subjects)), counts)
    frame = Frame(len(which), target, first[which] + np.arange(len(which)) - (counts.cumsum() - counts)[which])
    owner = outer.owner[up[which]]
    return RowSet(frame, owner, take(exists, which), lambda row: Text.same(subjects[which[row]].id), foreign=True)
