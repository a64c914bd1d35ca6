"""A subject's compact block, as in a 断面算定表, and its sheet of all calculations."""

from typing import Any

import numpy as np

from tekihan._evaluate.run import Block as Judged
from tekihan._report.book_pages import book_pages
from tekihan._report.context import Report
from tekihan._report.document.blocks import (
    Band,
    Block,
    Box,
    Column,
    Fold,
    Heading,
    Link,
    Paragraph,
    Soft,
    Strong,
    Table,
    Words,
)
from tekihan._report.document.varying import Strings, among, only, pick, where
from tekihan._report.evidence import steel_of
from tekihan._report.grouping import clause_order, gravity, state_of
from tekihan._report.schedule.station_table import StationTables
from tekihan._report.verdicts import badge, signed
from tekihan._report.working.calculation import Calculation
from tekihan._results.figures import number

_CHECKS = (Column(width=27), Column(width=50), Column(width=23), Column(align="right"))


def compact(report: Report, block: Judged) -> Box:
    """Stations across with their figures down; beneath them, a line for each other clause."""
    subjects, findings, words = block.subjects, report.findings, report.words
    calculations = _calculations(report, block)

    def about(index: int) -> str:
        subject = subjects[index]
        length = f"L = {number(subject.facts['length'])}" if "length" in subject.facts else ""
        ours = words("forces_recalculated") if "forces" in subject.recalculated else ""
        return "　".join(filter(None, ("", steel_of(subject), length, ours, book_pages([subject.id], report.name))))

    def worst(subject_id: str) -> str:
        counted = (item for item in findings.by_subject[subject_id].values() if not item.part_of)
        return state_of(found) if (found := max(counted, key=gravity, default=None)) else "not_applicable"

    kind_name = report.name.kind(subjects[0].kind)
    name = Strings(lambda index: report.name(subjects[index].id).removeprefix(f"{kind_name} "), len(subjects))
    verdict = among((worst(subject.id) for subject in subjects), lambda state: badge(state, words))
    kind = () if subjects[0] is findings.building.project else Soft(f"{kind_name} ")
    heading = Heading((kind, Strong(name), "　", Strings(about, len(subjects))), 4, verdict)
    stations, lines, met = StationTables(calculations, len(subjects)), [], []
    for item in calculations:
        is_plain = item.passes & ~np.isfinite(item.ratio.values) & (item.id not in report.edition.part_of)
        is_plain &= not item.clause.parts and not any(item.words_found)
        # On a screen its line is the way to its calculation.
        is_tabulated = item.passes & stations.covers(item) & report.paper
        lines.append(where(item.applies & ~is_plain & ~is_tabulated, _line, report, item))
        met.append((is_plain, (_title(report, item), "　")))
    any_met = np.logical_or.reduce([np.zeros(len(subjects), bool), *(mask for mask, _ in met)])
    lines.append(only(any_met, Band((signed("pass", ""), " ", words("nothing_found"), *(only(*pair) for pair in met)))))
    return Box((heading, stations.blocks(), Table(_CHECKS, lines, "dense")), "member")


def _calculations(report: Report, block: Judged) -> list[Calculation]:
    """Of the clauses that apply to some subject. Parts follow their whole."""

    def with_parts(clause_id: str) -> list[str]:
        parts = (part for part in report.edition.clauses[clause_id].parts if part in block.outcomes)
        return [clause_id, *(item for part in parts for item in with_parts(part))]

    used = (item for whole in clause_order(report.edition, block.outcomes) for item in with_parts(whole))
    return [report.calculations.of_block(block, clause_id) for clause_id in used if clause_id in report.overview.in_use]


def _title(report: Report, calculation: Calculation) -> Words:
    title = calculation.clause.title
    return title if report.paper else Link(f"@-c{report.clause_numbers[calculation.id]}", title)


def _line(report: Report, calculation: Calculation) -> tuple[Any, ...]:
    title, figure = _title(report, calculation), calculation.figure
    if whole := report.edition.part_of.get(calculation.id):
        # One way of several need not be met.
        spare = report.calculations.of_block(calculation.batch.block, whole).passes & ~calculation.passes
        title, figure = (
            ("　", title),
            pick(spare, lambda is_spare: Soft(("(", calculation.ratio, ")")) if is_spare else figure),
        )
    clause = calculation.clause
    parts = Soft(report.words("any_of" if clause.any_of else "all_of")) if clause.parts else ()
    found = (parts, calculation.words_found, calculation.deciding_on_one_line, calculation.wants)
    return title, found, "" if whole else Soft(report.name.cited(clause.cite[0])), figure


def sheet(report: Report, block: Judged) -> Block:
    """In an anchor, the page puts the sheet's own name for @."""
    calculations = [item for item in _calculations(report, block) if item.applies.any()]
    written = tuple(where(item.applies, item.blocks, f"@-c{report.clause_numbers[item.id]}") for item in calculations)
    wholes = (report.calculations.of_block(block, name) for name in clause_order(report.edition, block.outcomes))
    idle = [only(~item.applies, (item.clause.title, item.why_not)) for item in wholes]
    subjects, names = block.subjects, report.name
    origin = Strings(
        lambda index: " ".join(
            [subjects[index].id, names.origin(subjects[index].origin), *map(names.spoken, subjects[index].notes)]
        ),
        len(subjects),
    )
    why_not = Fold(report.words("not_applicable_clauses"), [Table((Column(width=1), Column(width=2)), idle, "dense")])
    return Box(
        (compact(report, block), written, why_not, Fold(report.words("origin"), [Paragraph(origin, "note")])),
        "sheet",
        "@",
    )
