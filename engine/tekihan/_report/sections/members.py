"""断面算定表: each member's compact block; of many, those of the worst of each mark and storey and of those that fail."""

from collections.abc import Iterator
from dataclasses import replace

from tekihan._facts.building import Subject
from tekihan._report.context import Report
from tekihan._report.document.blocks import Block, Box, Heading, Paragraph
from tekihan._report.document.varying import at
from tekihan._report.evidence import MOST_WORKED, alike
from tekihan._report.grouping import demand, family_of, grouped, kind_order, natural, storey_of
from tekihan._report.schedule.sheets import compact
from tekihan._report.symbols import key_to
from tekihan._report.wording import report_data

_FEW = 40  # members, of which each has its block
_MOST_MARKS = {True: 200, False: 40}  # on paper, and on a screen, where any other is one click away
_MOST_OF_A_FINDING = {"fail": MOST_WORKED, "document": 3}


def blocks(report: Report) -> Iterator[Block]:
    kinds = report.edition.vocabulary.kinds_in("members")
    members = [subject for subject in report.findings.subjects if subject.kind in kinds]
    is_whole = report.all_members or len(members) <= _FEW
    chosen = members if is_whole else _chosen(report, members)
    left_out = len(set(map(_mark_and_storey, members)) - set(map(_mark_and_storey, chosen)))
    if chosen:
        which = report.words("schedule_all" if is_whole else "schedule_paper" if report.paper else "schedule_screen")
        milder = report.words("schedule_milder", n=left_out) if left_out else ""
        yield Paragraph(which + milder + report.words("schedule_about"), "note")
    by_kind = grouped(
        sorted(chosen, key=lambda subject: natural(report.name(subject.id))), lambda subject: subject.kind
    )
    written: list[Block] = []
    for kind in filter(by_kind.__contains__, kind_order(report.edition)):
        yield Heading(report.name.kind(kind))
        written += (own := [block_of(report, subject) for subject in by_kind[kind]])
        yield from own
    if key := key_to(written, report.name):
        yield from (Heading(report.words("symbols")), Paragraph(key, "note"))


def block_of(report: Report, subject: Subject) -> Block:
    block, index = report.findings.run.places[subject.id]
    stencil = report.calculations.steps(block).batch.kept(("compact", report.paper), lambda: compact(report, block))
    box: Box = at(stencil, index)
    return replace(box, anchor=report.link(subject.id) if report.paper else "", sheet=report.link(subject.id))


def _mark_and_storey(subject: Subject) -> tuple[str, ...]:
    return *family_of(subject), storey_of(subject)


def _chosen(report: Report, members: list[Subject]) -> list[Subject]:
    by_subject = report.findings.by_subject

    def severity(subject: Subject) -> tuple[bool, float, float]:
        counted = (
            item for item in by_subject[subject.id].values() if not item.part_of and item.verdict != "not_applicable"
        )
        return max(map(demand, counted), default=(False, -1.0, 0.0))

    stress_clauses = report.edition.clauses_with(report_data("tables.yaml")["stations"][0])

    def stress(subject: Subject) -> tuple[float, tuple[bool, float, float]]:
        results = by_subject[subject.id]
        return max((results[name].ratio or 0 for name in stress_clauses if name in results), default=0), severity(
            subject
        )

    # A mark's highest ratio is often that of its plates, which all its members share.
    governing: list[Subject] = []
    for family in grouped(members, _mark_and_storey).values():
        stressed, worst = max(family, key=stress), max(family, key=severity)
        governing += [stressed, worst] if severity(worst) > severity(stressed) else [stressed]
    governing.sort(key=severity, reverse=True)
    wanted = {subject.id for subject in governing[: _MOST_MARKS[report.paper]]}
    for cause in report.causes if report.paper else ():
        if most := _MOST_OF_A_FINDING.get(cause.kind):
            wanted |= {group[0].subject for group in alike(cause.results, report.name)[:most]}
    return [subject for subject in members if subject.id in wanted]
