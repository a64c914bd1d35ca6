"""What is still open: questions, what is over its limit, the facts that would settle items, and what else needs judging."""

from collections.abc import Iterator

from tekihan._report.cause import Cause
from tekihan._report.context import Report
from tekihan._report.document.blocks import Anchor, Block, Heading, Paragraph, Soft, Strong, Table, Words
from tekihan._report.sections.findings import finding
from tekihan._report.verdicts import figure_of
from tekihan._rules.structure import any_field


def blocks(report: Report) -> Iterator[Block]:
    words = report.words
    yield from (finding(report, cause, 0) for cause in report.causes if cause.kind == "question")
    to_judge = [cause for cause in report.causes if cause.kind == "review"]
    yield from (finding(report, cause, 1) for cause in to_judge if cause.is_over)
    if wanted := [cause for cause in report.causes if cause.kind == "missing"]:
        yield Heading(words("wanted"))
        yield Paragraph(words("wanted_about"), "note")
        columns = report.columns("fact 20", "how_to_supply 36", "needed_by 28", "count #", "if_assumed 20#")
        yield Table(columns, [_wanted(report, cause) for cause in wanted])
    yield from (finding(report, cause, 0) for cause in to_judge if not cause.is_over)


def _wanted(report: Report, cause: Cause) -> list[Words]:
    fields = {fact: field for fact in cause.facts if (field := any_field(report.edition, fact))}
    # On a screen a name can be copied into a file. Paper is read by those who never see one.
    how = [f"{fact} [{field.unit}]".removesuffix(" []") for fact, field in fields.items() if not report.paper]
    how += (report.name.spoken(field.help) for field in fields.values() if field.help)
    for field in (field for field in fields.values() if field.choices):
        how.append(
            report.words(
                "one_of", choices=report.name.listed([label(report.lang) for label in field.choices.values()], 8)
            )
        )
    worst = cause.results[0]
    concerned = [name for result in cause.results for name in result.concerned]
    needed_by = (report.name.who(concerned or cause.subjects, 12), Soft(f"\n{report.name.titles(cause.clauses, 4)}"))
    return [
        (
            Anchor(report.anchor(cause.key)),
            Strong(report.name.listed(list(dict.fromkeys(map(report.name.label, cause.facts)))) or cause.title),
        ),
        Soft(" ".join(dict.fromkeys((*how, cause.reason)))),
        needed_by,
        str(len(cause.results)),
        (figure_of(worst), Soft(("\n", report.linked(worst.subject, worst.clause)))) if worst.ratio else "",
    ]
