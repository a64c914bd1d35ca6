"""Each clause with its counts, the law's apart from what a guide recommends; then the clauses' notes."""

from collections import Counter
from collections.abc import Iterator

from tekihan._report.context import Report
from tekihan._report.document.blocks import (
    SIGNS,
    Anchor,
    Badge,
    Band,
    Block,
    Column,
    Heading,
    Link,
    Paragraph,
    Row,
    Soft,
    Strong,
    Table,
    Words,
)
from tekihan._report.verdicts import badge
from tekihan._results.figures import ratio_text
from tekihan._results.source_words import NOTE_KINDS


def blocks(report: Report) -> Iterator[Block]:
    words, overview = report.words, report.overview
    yield Paragraph((*((badge(state, words), " ") for state in report.states), words("parts_about")), "note")
    rows: list[Row] = []
    for basis, clauses in overview.clauses_by_basis.items():
        rows.append([Strong(words(f"basis_{basis}_about")), "", *_counts(report, overview.counts_by_basis[basis])])
        rows += (row for clause_id in clauses if clause_id in overview.in_use for row in _rows(report, clause_id, ""))
        if unused := [clause_id for clause_id in clauses if clause_id not in overview.in_use]:
            rows.append(Band(Soft(f"{words('unused_clauses')}{words('colon')}{report.name.titles(unused)}")))
    counts = (Column(SIGNS[state], align="right") for state in report.states)
    yield Table([*report.columns("clause 5", "source 4"), *counts, *report.columns("highest_ratio #")], rows, "dense")
    noted = [
        [report.clause(clause_id), tuple((Strong(NOTE_KINDS[note.kind]), " ", note.text, " ") for note in notes)]
        for clause_id in report.clause_numbers
        if clause_id in overview.in_use
        and (notes := [note for note in report.edition.clauses[clause_id].notes if not note.only])
    ]
    if noted:
        yield Heading(words("clause_notes"))
        yield Table([Column(width=1), Column(width=3)], noted, "dense")


def _counts(report: Report, counts: Counter[str]) -> list[Words]:
    return [Badge(state, str(counts[state])) if counts[state] else "" for state in report.states]


def _rows(report: Report, clause_id: str, indent: str) -> Iterator[Row]:
    clause, gathered = report.edition.clauses[clause_id], report.overview.by_clause[clause_id]
    worst = gathered.governing
    ratio = "" if worst.ratio is None else Link(report.link(worst.subject, clause_id), ratio_text(worst.ratio))
    # On a screen the id can be copied into `tekihan explain`.
    title = (
        Anchor(f"clause{report.clause_numbers[clause_id]}"),
        indent,
        report.clause(clause_id),
        "" if report.paper else Soft(f" {clause_id}"),
    )
    figures = [*_counts(report, gathered.counts), ratio]
    if indent:  # one way of several need not be met
        counts = (str(gathered.counts[state] or "") for state in report.states)
        figures = [Soft(("(", figure, ")")) if figure else "" for figure in (*counts, ratio)]
    yield [title, Soft("; ".join(map(report.name.cited, clause.cite))), *figures]
    for part in filter(report.overview.in_use.__contains__, clause.parts):
        yield from _rows(report, part, f"{indent}　")
