"""Each finding: what the provision requires, where the members are, the deciding lines, and the working."""

from collections.abc import Iterator

from tekihan._report.cause import Cause
from tekihan._report.context import Report
from tekihan._report.document.blocks import Block, Box, Column, Heading, PageOf, Paragraph, Soft, Strong
from tekihan._report.evidence import evidence_for, evidence_table, key_plan_beside, method_of, to_write_out
from tekihan._report.symbols import key_to

# Sets of formulas. The other members of a finding have their numbers in its table.
_MOST_WRITTEN_OUT = {"fail": 4, "error": 1}
_MOST_BESIDE_PLAN = {True: 3, False: 9}  # rows, which are longer where they are over the limit


def blocks(report: Report) -> Iterator[Block]:
    causes = [cause for cause in report.causes if cause.kind not in ("question", "review", "missing")]
    if any(cause.kind == "fail" for cause in causes):
        yield Paragraph(report.words("failures_about"), "note")
    yield from (finding(report, cause, _MOST_WRITTEN_OUT.get(cause.kind, 0)) for cause in causes)
    if not causes:
        still_open = report.findings.summary.open
        yield Paragraph(report.words("no_failures") + (report.words("but_open", n=still_open) if still_open else ""))


def finding(report: Report, cause: Cause, written_out: int) -> Block:
    words, names = report.words, report.name
    number = report.query_numbers.get(cause.key)
    aside = Soft("　".join(filter(None, (words(f"kind_{cause.kind}"), words("query_n", n=number) if number else ""))))
    said: list[Block] = [Paragraph((cause.sentence, Soft(f" [{cause.basis}]") if cause.basis else ""))]
    said += [Paragraph((Strong(words("reason")), " ", cause.reason), "note")] if cause.reason else []
    if cause.kind == "fail" and (method := method_of(cause.results, names)):
        said.append(Paragraph((Strong(words("assumed")), " ", method), "note"))
    examples = to_write_out(cause, names, written_out)
    evidence = list(evidence_for(cause, names, report.link, {result.subject for result in examples}))
    kinds = report.edition.vocabulary.kinds_in("members")
    has_blocks = cause.kind == "fail" and report.findings.subject(cause.subjects[0]).kind in kinds
    pages = [PageOf(report.link(row.subjects[0])) if row.result and has_blocks else "" for row in evidence]
    table = evidence_table(
        evidence, names, (Column(words("block_page"), align="right"), pages) if report.paper else None
    )
    calculations = (
        report.calculations.written(result, heading=Strong(names(result.subject)), in_full=not report.paper)
        for result in examples
    )
    # Without its drawing, a whole is only a heading for its parts.
    has_drawing = bool(examples and report.edition.clauses[examples[0].clause].drawing)
    worked = [
        (Box(boxes[:2], "together"), *boxes[2:]) if boxes[1:] and not has_drawing else boxes for boxes in calculations
    ]
    # A calculation says what each of its symbols stands for.
    key = () if examples else key_to(table, names)
    # The key plan stands beside the whole table only where that is short.
    above, beneath = (said, [table]) if len(evidence) > _MOST_BESIDE_PLAN[cause.is_over] else ([*said, table], [])
    opening = key_plan_beside(tuple(above), evidence, names)
    heading = Heading(cause.title, 3, aside, report.anchor(cause.key))
    return Box((heading, opening, *beneath, Paragraph(key, "note") if key else (), *worked), "finding")
