"""A finding: all that has one cause, however many members it touches."""

from collections.abc import Sequence
from typing import Literal, NamedTuple, get_args

from tekihan._evaluate.recalculated import fails_on_ours
from tekihan._facts.analysis import OnOurs
from tekihan._results.findings import Findings
from tekihan._results.result import Result

# From the gravest.
Kind = Literal["fail", "error", "reviewer", "document", "claim", "question", "review", "missing"]
KINDS: tuple[Kind, ...] = get_args(Kind)
DOUBTS: tuple[Kind, ...] = ("document", "claim")
LACKING: tuple[Kind, ...] = ("question", "missing")  # for the official to answer, not to judge


class Detail(NamedTuple):
    """What was found in one place, where no clause's figures say it."""

    subject: str  # an id, or nothing
    words: str
    pages: str = ""  # of the book, where it is about no subject
    members: str = ""  # as the book names them
    fact: str = ""  # that states the figure which it is about


class Cause(NamedTuple):
    """All text is plain, and in the language that was asked for."""

    key: str  # the same in every round: it holds no id and no figure
    kind: Kind
    title: str
    sentence: str  # what the provision requires, or what was found
    basis: str = ""  # the citation
    clauses: tuple[str, ...] = ()
    subjects: tuple[str, ...] = ()
    results: tuple[Result, ...] = ()  # the worst first
    ratio: float | None = None
    details: tuple[Detail, ...] = ()
    reason: str = ""  # why it is open, or what a reviewer said
    facts: tuple[str, ...] = ()  # the facts, or the question's id, that would settle it
    rejected: bool = False  # of a reviewer's objection, which is otherwise only a query
    on_ours: float = 0  # the highest ratio that the recalculation's figures would give, in place of the designer's

    @property
    def excess(self) -> float:
        """By which findings are ranked. All that is within its limit ranks alike."""
        return max(self.ratio or 0, self.on_ours, 1)

    @property
    def is_over(self) -> bool:
        """Whether it fails, or would if its figures stood."""
        return self.kind == "fail" or (self.ratio or 0) > 1

    @property
    def likely_failure(self) -> bool:
        """Whether it waits for a fact or an answer, and is over its limit on the figures given or on some answer."""
        return self.kind in LACKING and any(map(may_fail, self.results))

    @property
    def is_audit(self) -> bool:
        """Whether it is of differences from the recalculation."""
        return self.kind == "claim" and not self.clauses

    @property
    def may_be_over(self) -> bool:
        return self.kind == "fail" or any(map(may_fail, self.results))

    @property
    def is_noticed(self) -> bool:
        """Whether its subjects are things noticed in a book, such as messages. Each has one detail."""
        return bool(self.results and self.details)

    @property
    def items(self) -> set[tuple[str, str]]:
        return {(result.subject, result.clause) for result in self.results}

    def at(self, places: Sequence[int]) -> "Cause":
        """With some of its items or, if it has none, of its details."""
        if self.results:
            return self.only([self.results[place] for place in places])
        details = tuple(self.details[place] for place in places)
        return self._replace(details=details, subjects=tuple(dict.fromkeys(detail.subject for detail in details)))

    def only(self, results: Sequence[Result]) -> "Cause":
        details = dict(zip(map(id, self.results), self.details, strict=False))
        return self._replace(
            clauses=tuple(dict.fromkeys(item.clause for item in results)),
            subjects=tuple(dict.fromkeys(item.subject for item in results)),
            results=tuple(results),
            details=tuple(details[id(item)] for item in results if details),
        )


def unmet_on_ours(result: Result, findings: Findings) -> OnOurs | None:
    """Where the item is open only because it fails on the recalculation's figures."""
    analysis = findings.building.analysis
    found = analysis.on_ours.get((result.subject, result.clause)) if analysis else None
    return found if found and fails_on_ours(found.ratio) in result.grounds.reasons else None


def may_fail(result: Result) -> bool:
    return (result.ratio or 0) > 1 or any(tried.verdict == "fail" or (tried.ratio or 0) > 1 for tried in result.answers)
