"""Which earlier query a finding belongs to. A number follows its items, whatever becomes of their verdicts."""

from collections.abc import Iterator
from functools import cached_property

from tekihan._facts.building import Subject
from tekihan._readers.correspondence import KeptQuery
from tekihan._report.cause import DOUBTS, Cause
from tekihan._report.grouping import grouped
from tekihan._results.decisions import Standing
from tekihan._results.findings import Findings
from tekihan._results.places import position_key
from tekihan._results.result import Result

_OUT = ("sent", "answered")
ENDED = 0  # in place of a number


class Rounds:
    def __init__(self, findings: Findings) -> None:
        self._findings = findings
        kept = sorted(findings.review.queries if findings.review else (), key=lambda query: query.number)
        self.last = max((query.number for query in kept), default=0)
        self._by_key = {query.key: query for query in kept}
        settled = sorted((query for query in kept if query.state != "draft"), key=lambda query: query.state in _OUT)
        self._by_item = {item: query for query in settled for item in query.items}
        self._ended = {item for query in settled if query.state not in _OUT for item in query.items}

    def item(self, subject_id: str, about: str) -> str:
        """A clause or a cause's key, and a place that outlasts a model's ids and its changes of span."""
        return f"{about} @ {self._places[subject_id]}" if subject_id else about

    @cached_property
    def _places(self) -> dict[str, str]:
        """Beams in one bay are told apart by their order in it."""
        return {
            subject.id: f"{place} #{count}" if count > 1 else place
            for place, alike in grouped(self._findings.subjects, _place).items()
            for count, subject in enumerate(sorted(alike, key=lambda item: sorted(item.line)), 1)
        }

    def items_of(self, cause: Cause) -> list[str]:
        if cause.results:
            return [self.item(result.subject, result.clause) for result in cause.results]
        if cause.kind == "claim":  # the key of a recalculation's differences changes with their likely cause
            return [self.item(detail.subject, "audit" if cause.is_audit else cause.key) for detail in cause.details]
        return [cause.key]

    def awaits_reply(self, subject_id: str, clause_id: str) -> bool:
        query = self._by_item.get(self.item(subject_id, clause_id)) if self._by_item else None
        return query is not None and query.state in _OUT

    def objection(self, result: Result) -> Standing | None:
        """One that has lapsed is still owed an answer, unless the official has ended its query."""
        if result.decision is None or result.decision.entry.decision == "accepted":
            return None
        is_over = result.decision.lapses and self.item(result.subject, result.clause) in self._ended
        return None if is_over else result.decision

    def out_of_scope(self) -> Iterator[Result]:
        """Failures that await a reply, to which their clause no longer applies."""
        clauses = {query.key.removeprefix("fail:") for query in self._by_item.values() if query.state in _OUT}
        for result in self._findings.results if clauses else ():
            if result.clause in clauses and result.verdict == "not_applicable" and self.awaits_reply(*result[:2]):
                yield result

    def numbered(self, cause: Cause) -> Iterator[tuple[int | None, Cause]]:
        """Its parts, each with its number if it has one. What the official has ended is left out."""
        numbers = [self._number(cause, item) for item in self.items_of(cause)]
        for number, places in grouped(range(len(numbers)), numbers.__getitem__).items():
            if number != ENDED:
                yield number, cause if len(places) == len(numbers) else cause.at(places)

    def _number(self, cause: Cause, item: str) -> int | None:
        if own := self._by_item.get(item):
            if _stands(own, cause):
                return own.number
            if own.key == cause.key or cause.kind in DOUBTS:
                return ENDED
        if (alike := self._by_key.get(cause.key)) is None:
            return None
        if not alike.items:
            return alike.number if _stands(alike, cause) else ENDED
        # The same words from a reviewer about another member are another matter. So is what no withdrawal named.
        is_other = cause.kind == "reviewer" and alike.state != "draft"
        return alike.number if _stands(alike, cause) and not is_other else None


def _place(subject: Subject) -> str:
    if subject.line and "grid" in subject.facts:
        return f"{subject.kind} {subject.facts.get('storey', '')} {subject.facts['grid']}"
    return position_key(subject.kind, subject.line) or subject.id


def _stands(query: KeptQuery, cause: Cause) -> bool:
    return query.state != "withdrawn" and (query.state != "closed" or cause.kind == "fail")
