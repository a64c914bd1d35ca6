"""The files and rules that were used, how they were read, and what was assumed or left out."""

import hashlib
from collections.abc import Iterator

from tekihan._report.context import Report
from tekihan._report.document.blocks import Block, Bullets, Heading, Paragraph, Soft, Table, Words


def blocks(report: Report) -> Iterator[Block]:
    words, building, overview, who = report.words, report.building, report.overview, report.name.who
    files: list[list[Words]] = [[words("input"), item.name, Soft(item.sha256)] for item in building.inputs]
    if review := report.findings.review:
        files.append([words("review_file"), review.name, Soft(hashlib.sha256(review.content).hexdigest())])
    files.append([words("rules"), report.edition.info.title, Soft(report.edition.sha256)])
    yield Table(report.columns("-", "file 1", "hash"), files)
    if report.paper:
        yield Paragraph(words("attached"), "note")
    yield Heading(words("conventions"))
    yield Bullets([words("convention_units"), *building.conventions, *_answers(report)])
    yield Heading(words("assumptions"))
    yield Paragraph(words("assumptions_about" if overview.assumptions else "no_assumptions"), "note")
    if assumed := [
        [words(mark.kind), mark.text or "", who(group.subjects, 12)] for mark, group in overview.assumptions.items()
    ]:
        yield Table(report.columns("kind", "assumptions 2", "subjects 1"), assumed, "dense")
    if overview.excluded:
        yield Heading(words("exclusions"))
        yield Paragraph(words("exclusions_about"), "note")
        rows = [
            [reason, report.name.titles(group.clauses), who(group.subjects), str(len(group.results))]
            for reason, group in overview.excluded.items()
        ]
        yield Table(report.columns("reason 1", "clause 1", "subjects 1", "count #"), rows)
    if building.warnings:
        yield Heading(words("warnings"))
        # On a screen a warning is as exact as its reader made it, for whoever opens the file.
        yield Bullets(
            report.name.warnings(building.warnings)
            if report.paper
            else [item.describe(report.lang) for item in building.warnings]
        )


def _answers(report: Report) -> Iterator[Words]:
    for asked in report.findings.questions:
        if (answer := asked.question.choices.get(asked.answer or "")) is not None:
            how = Soft(f" ({report.words('settled_by_statics')})") if asked.settled else ""
            yield asked.question.file, " ", asked.question.text, " → ", answer, how
