"""Page one: which building, what fails, what differs from the designer's figures, what is open, and where to begin."""

from collections import Counter
from collections.abc import Iterator, Sequence

from tekihan._evaluate.wording import word_for
from tekihan._report.book_pages import book_pages
from tekihan._report.cause import Cause, unmet_on_ours
from tekihan._report.context import Report
from tekihan._report.dating import today
from tekihan._report.document.blocks import (
    Badge,
    Block,
    Box,
    Bullets,
    Column,
    Contents,
    Heading,
    Link,
    PageOf,
    Paragraph,
    Soft,
    Strong,
    Table,
    Words,
)
from tekihan._report.grouping import basis_key, kind_order, state_of
from tekihan._report.heading import heading_of
from tekihan._report.overview import rests_on_a_book, review_notices
from tekihan._report.verdicts import signed
from tekihan._results.checklist import STATE_NAMES, checklist_of
from tekihan._results.claims import audit_claims
from tekihan._results.figures import ratio_text

# The kinds of finding under each heading, and the section that holds them all.
_LISTS = {
    "what_fails": (("fail", "error", "reviewer"), "failures"),
    "what_differs": (("document", "claim"), "failures"),
    "what_is_open": (("question", "review", "missing"), "open"),
}
_MOST_ROWS = 19  # that the page has room for
_LEAST_ROWS = 4  # of each list
_MOST_WARNINGS = 2
_MOST_FAILURES_FIRST = 3


def blocks(report: Report) -> Iterator[Block]:
    words, summary = report.words, report.findings.summary
    yield Heading(words("title"), 1)
    yield Table([Column(width=12), Column(width=38), Column(width=12), Column(width=38)], _particulars(report), "form")
    counts = [words("headline_counts", passed=summary.counts["pass"], failed=summary.counts["fail"], open=summary.open)]
    counts += [
        words(f"headline_{key}", n=count) for key in ("accepted", "excluded") if (count := getattr(summary, key))
    ]
    notices = [Link(section, notice) for section, notice in review_notices(report.findings, words)]
    queries = report.findings.review.queries if report.findings.review else ()
    if unclosed := sum(query.state in ("sent", "answered") for query in queries):
        notices.append(Link("correspondence", words("unclosed_queries", n=unclosed)))
    headline = (
        Paragraph(summary.headline, "strong"),
        Paragraph((report.name.listed(counts), *(("　", item) for item in notices))),
    )
    yield Box(headline, "status-1" if summary.exit_status == 1 else "status-3" if summary.exit_status else "status-0")
    lists = _lists(report.causes)
    if first := list(_first_things(report, lists)):
        yield Heading(words("look_first"))
        yield Bullets(first)
    excluded = list(report.overview.excluded.items())
    warnings = report.name.warnings(item for item in report.overview.warnings if not item.discrepancy)
    room = _MOST_ROWS - _LEAST_ROWS * (bool(excluded) + bool(warnings))
    room -= sum(min(len(causes), _LEAST_ROWS) for causes in lists.values())
    for key, causes in lists.items():
        more = max(min(room, len(causes) - _LEAST_ROWS), 0)
        room -= more
        yield Heading(words(key))
        yield from (
            _listed(report, causes, _LEAST_ROWS + more, _LISTS[key][1])
            if causes
            else [Paragraph(_nothing(report, key))]
        )
    if doubts := sum(item.is_open for cause in lists["what_differs"] for item in cause.results):
        yield Paragraph(words("open_among_doubts", n=doubts), "note")
    if states := Counter(entry.state for entry in checklist_of(report.findings)):
        tally = report.name.listed(
            [f"{name(report.lang)} {states[state]}" for state, name in STATE_NAMES.items() if states[state]]
        )
        yield Paragraph(Link("checklist", words("checklist_tally", n=states.total(), tally=tally)), "note")
    if excluded:
        yield Heading(words("exclusions"), aside=Soft(words("exclusions_about")))
        yield Bullets(
            [f"{reason} ({words('n_items', n=len(group.results))})" for reason, group in excluded[:_MOST_WARNINGS]]
        )
        yield from _rest(report, len(excluded) - _MOST_WARNINGS, "inputs")
    if warnings:
        yield Heading(words("warnings"))
        yield Bullets(warnings[:_MOST_WARNINGS])
        yield from _rest(report, len(warnings) - _MOST_WARNINGS, "inputs")
    scope = Paragraph(words("book_scope"), "note") if rests_on_a_book(report.findings) else ()
    ours = sum("forces" in subject.recalculated for subject in report.findings.subjects)
    yield Box(
        [
            scope,
            Paragraph(words("recalculated_scope", n=ours), "note") if ours else (),
            Paragraph(words("not_certified"), "note"),
        ],
        "statement",
    )
    yield Contents()


def _lists(causes: Sequence[Cause]) -> dict[str, list[Cause]]:
    """A reviewer's query fails nothing. It has a row, among what is open, only if its items are in no other finding."""
    queried = [cause for cause in causes if cause.kind == "reviewer" and not cause.rejected]
    others = [cause for cause in causes if cause.kind != "reviewer" or cause.rejected]
    lists = {key: [cause for cause in others if cause.kind in kinds] for key, (kinds, _) in _LISTS.items()}
    lists["what_is_open"] += (
        cause for cause in queried if not all(item.is_open or item.verdict == "fail" for item in cause.results)
    )
    lists["what_is_open"].sort(key=lambda cause: (-cause.excess, -len(cause.results)))
    return lists


def _particulars(report: Report) -> list[list[Words]]:
    words, building, facts = report.words, report.building, report.building.project.facts
    letter = heading_of(report.name)
    routes = {
        name: word_for(report.edition, name, facts[name])(report.lang)
        for name in ("route_x", "route_y")
        if name in facts
    }
    route = report.name.listed([f"{name[-1].upper()} {word}" for name, word in routes.items()])
    route = route or (
        word_for(report.edition, "route", facts["route"])(report.lang) if "route" in facts else words("not_given")
    )
    kinds, counts = report.edition.vocabulary.kinds, Counter(subject.kind for subject in building.subjects)
    counted = [
        f"{report.name.kind(kind)} {counts[kind]}"
        for kind in kind_order(report.edition)
        if counts[kind] and kinds[kind].group != "book"
    ]
    skipped = Link("limits", Soft(f" / {words('skipped_count', n=len(building.skipped))}")) if building.skipped else ()
    cells: dict[str, Words] = {
        "building": Strong(report.building_name),
        "route": route,
        "edition": report.edition.info.title,
        "application_date": facts.get("application_date") or words("not_given"),
        "input_files": Soft(report.name.listed([item.name for item in building.inputs], 4)),
        "population": (Soft(report.name.listed(counted, 8) or words("none")), skipped),
        "receipt_and_round": f"{letter.receipt_number} {words('nth_round', n=letter.round)}".strip(),
        "made_on": today(),
        "examiner": letter.examiner,
        "signature": "",
    }
    row = [cell for key, value in cells.items() for cell in (Soft(words(key)), value)]
    return [row[start : start + 4] for start in range(0, len(row), 4)]


def _first_things(report: Report, lists: dict[str, list[Cause]]) -> Iterator[Words]:
    """The gravest of each list; of what is open, that which is over its limit or else settles the most."""
    for causes in lists.values():
        for cause in causes[: _MOST_FAILURES_FIRST if causes is lists["what_fails"] else 1]:
            who = report.name(cause.subjects[0]) if cause.subjects else ""
            sentence = report.words(
                f"first_{cause.kind}",
                title=cause.title,
                who=who,
                n=len(cause.results),
                sentence=cause.reason or cause.sentence,
            )
            if cause.is_over and cause.ratio:
                key = "first_ratio_assumed" if cause.likely_failure else "first_ratio"
                sentence += report.words(key, ratio=ratio_text(cause.ratio))
            if cause.kind == "review":  # its title may be the opening of its reason
                sentence += cause.reason.removeprefix(cause.title).lstrip("。. ")
            yield Link(report.anchor(cause.key), sentence)


def _listed(report: Report, causes: Sequence[Cause], most: int, section: str) -> Iterator[Block]:
    specs = ["cause 11", "finding_title 42", "subjects 36", "count #", "highest_ratio #", "query_number #"]
    rows = [_row(report, cause) for cause in causes[:most]]
    yield Table(report.columns(*specs, *(["page #"] if report.paper else [])), rows)
    yield from _rest(report, len(causes) - most, section)


def _row(report: Report, cause: Cause) -> list[Words]:
    ratio = (
        (cause.on_ours or None) if cause.results and unmet_on_ours(cause.results[0], report.findings) else cause.ratio
    )
    kind = basis_key(report.edition, cause.clauses[0]) if cause.kind == "fail" else f"kind_{cause.kind}"
    return [
        Soft(Badge("fail" if cause.kind in ("fail", "error") else "review", report.words(kind))),
        Link(report.anchor(cause.key), cause.title),
        Soft(_where(report, cause)),
        str(len(cause.results or cause.details) or ""),
        "" if ratio is None else signed(state_of(cause.results[0]), ratio_text(ratio)),
        report.query_numbers.get(cause.key, ""),
        PageOf(report.anchor(cause.key)),
    ]


def _where(report: Report, cause: Cause) -> str:
    if cause.details and cause.results:
        return f"{report.words('book_page')} {book_pages(cause.subjects, report.name)}"
    who = report.name.who(cause.subjects, 12 if cause.kind == "fail" else 3)
    return f"{who} {cause.details[0].words}".strip() if cause.kind == "claim" and len(cause.details) == 1 else who


def _rest(report: Report, count: int, section: str) -> Iterator[Block]:
    if count > 0:
        yield Paragraph(Link(section, report.words("see", n=count, section=report.words(section))), "note")


def _nothing(report: Report, key: str) -> str:
    words, still_open = report.words, report.findings.summary.open
    if key == "what_fails":
        return words("no_failures") + (words("but_open", n=still_open) if still_open else "")
    if key == "what_is_open":
        return words("no_open")
    analysis = report.building.analysis
    compared = sum(audit.differs or audit.status == "agrees" for audit in audit_claims(report.findings)) + (
        analysis.compared if analysis else 0
    )
    return words("no_differences", n=compared) if compared else words("nothing_compared")
