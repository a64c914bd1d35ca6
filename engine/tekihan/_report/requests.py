"""What the letter says to the designer about a finding, and whether it is the designer's to answer at all."""

from collections.abc import Container, Iterator, Sequence
from typing import NamedTuple

from tekihan._evaluate.clauses import ONLY_SOME_SECTIONS
from tekihan._evaluate.judgement import ON_ESTIMATE
from tekihan._evaluate.recalculated import RECALCULATED
from tekihan._report.causes import Cause, may_fail
from tekihan._report.grouping import basis_of, grouped
from tekihan._report.names import Names
from tekihan._report.wording import text_of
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


def ask_of(result: Result, edition: Edition) -> Ask:
    """The rule's own words; None where general ones serve; False where the official may settle it from the papers."""
    if result.verdict in ("fail", "error"):
        return None
    if result.verdict != "review" or result.grounds.needs or result.questions:
        return False
    asks = edition.kept("asks", lambda: _asks(edition))
    estimates = (mark.text for mark in result.grounds.assumptions if mark.kind == "estimate" and mark.text)
    found = [asks.get(reason) for reason in (*result.grounds.reasons, *estimates)]
    is_officials = False in found or RECALCULATED in result.grounds.assumptions
    general = None if ON_ESTIMATE not in result.grounds.reasons else text_of("ask_estimate")
    return next(filter(None, found), False if is_officials else general)


def _asks(edition: Edition) -> dict[Text | None, Ask]:
    """By the reason that each stands beside."""
    pairs: list[tuple[Text | None, Ask]] = [(ONLY_SOME_SECTIONS, text_of("ask_some_sections"))]
    for clause in edition.clauses.values():
        cases = (*clause.provisos, *(case for check in clause.all_checks for case in cases_of(check)))
        pairs += ((case.because, case.ask) for case in cases)
        pairs += ((doubt.because, doubt.ask) for doubt in clause.validity)
        pairs += ((doubt.because, doubt.ask) for doubt in clause.overrides)
    for quantity in edition.quantities.values():
        pairs += ((item.review or item.estimate, item.ask) for item in quantity.alternatives)
    return {reason: ask for reason, ask in reversed(pairs) if ask is not None}


def points_of(causes: Sequence[Cause], names: Names) -> list[Point]:
    """What is asked in the same words is asked once."""
    if causes[0].kind in ("missing", "question"):
        return [_for_facts(causes, names)]
    points = (point for cause in causes for point in _points(cause, names))
    return [
        Point(request, tuple(cause for point in same for cause in point.causes), same[0].notes)
        for request, same in grouped(points, lambda point: point.request).items()
    ]


def _points(cause: Cause, names: Names) -> Iterator[Point]:
    words = names.words
    if cause.kind == "fail":
        is_law = basis_of(names.edition, cause.clauses[0]) == "law"
        request = words("ask_fail" if is_law else "ask_fail_guidance", basis=cause.basis)
        provision = words("provision" if is_law else "provision_guidance", sentence=cause.sentence)
        yield Point(request, (cause,), (provision, *_assumed(cause.results, names, ())))
    elif cause.kind == "error":
        yield Point(words("ask_error", basis=cause.basis), (cause,))
    elif not cause.results:
        is_audit = cause.kind == "claim" and not cause.clauses
        about = (words("our_note", reason=cause.sentence), words("our_recalculation")) if is_audit else ()
        yield Point(words(f"ask_{cause.kind}"), (cause,), about)
    else:
        for ask, results in grouped(cause.results, lambda result: ask_of(result, names.edition)).items():
            notes = [_basis(results, names), *_assumed(results, names)]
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
        return Point(names.words("ask_review"), (causes[0],), (_basis(results, names),))
    request = names.words("ask_fact_at_risk" if any(map(may_fail, results)) else "ask_fact")
    return Point("\n".join((request, *lines)), (causes[0],), (_basis(results, names), *_assumed(results, names)))


def _basis(results: Sequence[Result], names: Names) -> str:
    """Each clause's first citation, and those of the doubts that hold it open."""
    cites: list[Cite] = []
    for name, reasons in dict.fromkeys((result.clause, result.grounds.reasons) for result in results):
        clause = names.edition.clauses[name]
        doubts: list[Validity | Override] = [*clause.validity, *clause.overrides]
        cites += (clause.cite[0], *(cite for doubt in doubts if doubt.because in reasons for cite in doubt.cite))
    return names.words("our_basis", basis=names.citations(cites, _MOST_CITED))


def _assumed(results: Sequence[Result], names: Names, kinds: Container[str] = ("safe_side", "estimate")) -> list[str]:
    """What took a figure over its limit and is not in the designer's papers. No failure rests on an assumption."""
    marks = (mark for result in results if (result.ratio or 0) > 1 for mark in result.grounds.assumptions)
    texts = dict.fromkeys(mark.text for mark in marks if mark.kind in kinds or mark == RECALCULATED)
    said = " ".join(names.spoken(text) for text in texts if text)
    return [names.words("our_assumption", assumption=said)] if said else []
