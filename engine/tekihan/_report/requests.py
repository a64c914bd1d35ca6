"""What the letter says to the designer about a finding, and whether it is the designer's to answer at all."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from tekihan._evaluate.clauses import ONLY_SOME_SECTIONS
from tekihan._evaluate.judgement import ON_ESTIMATE
from tekihan._evaluate.recalculated import RECALCULATED
from tekihan._report.cause import LACKING, Cause, may_fail, unmet_on_ours
from tekihan._report.evidence import method_of
from tekihan._report.grouping import basis_of, grouped
from tekihan._report.names import Names
from tekihan._report.wording import text_of
from tekihan._results.decisions import Standing
from tekihan._results.findings import Findings
from tekihan._results.result import Result
from tekihan._rules.edition import Edition
from tekihan._rules.schema import Ask, Cite, Override, Validity, cases_of
from tekihan._text import Text

_MOST_CITED = 3


class Point(NamedTuple):
    """One thing that a query asks."""

    request: str
    causes: tuple[Cause, ...]  # each with only the items that it is asked about
    notes: tuple[str, ...] = ()  # the provision, its source, and what we assumed
    asks: bool = True  # otherwise it is only what the book itself says of the matter


def ask_of(result: Result, findings: Findings) -> Ask:
    """The rule's own words; None where general ones serve; False where the official may settle it from the papers."""
    if result.verdict in ("fail", "error"):
        return None
    if result.verdict == "not_applicable":
        return text_of("ask_out_of_scope")
    if result.verdict != "review" or result.grounds.needs or result.questions:
        return False
    if unmet_on_ours(result, findings):
        return text_of("ask_on_ours")
    asks = findings.edition.kept("asks", lambda: _asks(findings.edition))
    is_estimated = ON_ESTIMATE in result.grounds.reasons
    estimates = (mark.text for mark in result.grounds.assumptions if mark.kind == "estimate" and is_estimated)
    found = [asks.get(reason) for reason in (*result.grounds.reasons, *estimates)]
    is_officials = False in found or RECALCULATED in result.grounds.assumptions
    general = text_of("ask_estimate") if is_estimated else None
    return next(filter(None, found), False if is_officials else general)


def _asks(edition: Edition) -> dict[Text | None, Ask]:
    """By the reason that each stands beside."""
    pairs: list[tuple[Text | None, Ask]] = [(ONLY_SOME_SECTIONS, text_of("ask_some_sections"))]
    for clause in edition.clauses.values():
        cases = (*clause.provisos, *(case for check in clause.all_checks for case in cases_of(check)))
        pairs += ((case.because, case.ask) for case in cases)
        pairs += ((doubt.because, doubt.ask) for doubt in clause.validity)
        pairs += ((doubt.because, doubt.ask) for doubt in clause.overrides)
    pairs += ((table.why_absent, False) for table in edition.tables.values())  # a slip in typing, or a limit of ours
    for quantity in edition.quantities.values():
        pairs += ((item.review or item.estimate, item.ask) for item in quantity.alternatives)
    return {reason: ask for reason, ask in reversed(pairs) if ask is not None}


def points_of(causes: Sequence[Cause], names: Names) -> list[Point]:
    """What is asked in the same words, on the same grounds, is asked once."""
    noticed = tuple(cause for cause in causes if cause.is_noticed and not causes[0].is_noticed)
    asking = [cause for cause in causes if cause.kind not in LACKING and not (noticed and cause.is_noticed)]
    lacking = grouped((cause for cause in causes if cause.kind in LACKING), lambda cause: frozenset(cause.items))
    points = (
        *(point for cause in asking for point in _points(cause, names)),
        *(_for_facts(same, names) for same in lacking.values()),
    )
    asked = [
        Point(request, tuple(cause for point in same for cause in point.causes), notes)
        for (request, notes), same in grouped(points, lambda point: (point.request, point.notes)).items()
    ]
    return [*asked, Point(names.words("book_says"), noticed, asks=False)] if noticed else asked


def remarks_of(objections: Iterable[tuple[Standing, Result]], causes: Sequence[Cause], names: Names) -> Iterator[str]:
    """The reviewer's words, with their members unless they are about all. Those that have lapsed are recalled."""
    items = {item for cause in causes if not cause.is_noticed or cause is causes[0] for item in cause.items}
    alike = grouped(objections, lambda pair: (pair[0].entry.decision, pair[0].entry.reason, bool(pair[0].lapses)))
    for (decision, reason, has_lapsed), pairs in alike.items():
        said = "" if _is_stock(reason) else reason
        said = " ".join(filter(None, (said, names.words("ask_rejected") if decision == "rejected" else "")))
        label = names.words("reviewer_said" if has_lapsed else "reviewer_says")
        if {result[:2] for _, result in pairs} != items:
            label = names.words("about_whom", label=label, who=names.who((item.subject for _, item in pairs), 12))
        if said:
            yield label + names.words("colon") + said


def _is_stock(reason: str) -> bool:
    """Whether it is what the web page records when the reviewer types none."""
    stock = text_of("stock_reason")
    return reason in (stock.ja, stock.en)


def _points(cause: Cause, names: Names) -> Iterator[Point]:
    words = names.words
    if cause.kind == "fail":
        is_law = basis_of(names.edition, cause.clauses[0]) == "law"
        request = words("ask_fail" if is_law else "ask_fail_guidance", title=cause.title, basis=cause.basis)
        provision = words("provision" if is_law else "provision_guidance", sentence=cause.sentence)
        provision += words("any_method") if names.edition.clauses[cause.clauses[0]].any_of else ""
        yield Point(request, (cause,), (provision, *_noted(method_of(cause.results, names), names)))
    elif cause.kind == "error":
        yield Point(words("ask_error", basis=cause.basis), (cause,))
    elif cause.kind == "reviewer":
        reason = "" if cause.rejected and _is_stock(cause.reason) else cause.reason
        yield Point(f"{reason}\n{words('ask_rejected' if cause.rejected else 'ask_reviewer')}".strip(), (cause,))
    elif not cause.results:
        about = (
            (words("our_note", reason=cause.title + words("full_stop")), words("our_recalculation"))
            if cause.is_audit
            else ()
        )
        yield Point(words.get(f"ask_{cause.key}") or words(f"ask_{cause.kind}"), (cause,), about)
    else:
        for ask, results in grouped(cause.results, lambda result: ask_of(result, names.findings)).items():
            notes = [*_basis(results, names), *_assumed(results, names)]
            if ask is None:
                notes.insert(0, words("our_note", reason=names.reasons(results[0])))
            yield Point(names.spoken(ask) if ask else words("ask_review"), (cause.only(results),), tuple(notes))


def _for_facts(causes: Sequence[Cause], names: Names) -> Point:
    """Facts that the same items wait for."""
    results = causes[0].results
    facts = (
        fact
        for cause in causes
        for fact in (map(names.wanted, cause.facts) if cause.kind == "missing" else [cause.title])
    )
    lines = [names.words("wanted_fact", fact=fact) for fact in dict.fromkeys(facts)]
    if not lines:
        return Point(names.words("ask_review"), (causes[0],), tuple(_basis(results, names)))
    request = names.words("ask_fact_at_risk" if any(map(may_fail, results)) else "ask_fact")
    return Point("\n".join((request, *lines)), (causes[0],), (*_basis(results, names), *_assumed(results, names)))


def _basis(results: Sequence[Result], names: Names) -> list[str]:
    """Each clause's first citation, and those of its doubts. A question cites nothing that we could not confirm."""
    cites: list[Cite] = []
    for name, reasons in dict.fromkeys((result.clause, result.grounds.reasons) for result in results):
        clause = names.edition.clauses[name]
        doubts: list[Validity | Override] = [*clause.validity, *clause.overrides]
        own = [clause.cite[0], *(cite for doubt in doubts if doubt.because in reasons for cite in doubt.cite)]
        cites += (cite for cite in own if names.edition.confirmation(cite) != "unverified")
    return [names.words("our_basis", basis=names.citations(cites, _MOST_CITED))] if cites else []


def _assumed(results: Sequence[Result], names: Names) -> list[str]:
    """What took a figure over its limit and is not in the designer's papers."""
    marks = (mark for result in results if (result.ratio or 0) > 1 for mark in result.grounds.assumptions)
    texts = dict.fromkeys(mark.text for mark in marks if mark.kind != "assume" or mark == RECALCULATED)
    return _noted(" ".join(names.spoken(text) for text in texts if text), names)


def _noted(assumed: str, names: Names) -> list[str]:
    return [names.words("our_assumption", assumption=assumed)] if assumed else []
