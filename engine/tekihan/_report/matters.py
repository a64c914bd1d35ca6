"""Which findings the letter asks about, and under which number."""

from collections.abc import Iterator
from functools import lru_cache
from itertools import count
from typing import NamedTuple

from tekihan._report.cause import Cause
from tekihan._report.causes import causes_of
from tekihan._report.grouping import grouped
from tekihan._report.joining import Group, share_out, turn_of, without_repeats
from tekihan._report.names import Names
from tekihan._report.requests import ask_of
from tekihan._report.rounds import Rounds
from tekihan._results.decisions import Standing
from tekihan._results.result import Result


class Matter(NamedTuple):
    number: int
    causes: tuple[Cause, ...]  # the first gives the query its key and its title
    items: tuple[str, ...]  # by which the next round finds it
    objections: tuple[tuple[Standing, Result], ...]


@lru_cache(maxsize=2)
def matters_of(names: Names) -> list[Matter]:
    rounds, causes = Rounds(names.findings), causes_of(names.findings, names.lang)
    numbered: dict[int, Group] = {}
    fresh: list[Group] = []
    for cause in sorted(_to_ask(causes, rounds, names), key=lambda cause: turn_of(cause, names)):
        for number, part in rounds.numbered(cause):
            if number:
                numbered.setdefault(number, []).append(part)
            elif rest := share_out(part, [*numbered.values(), *fresh], names):
                fresh.append([rest])
    order = {cause.key: place for place, cause in enumerate(causes)}
    fresh.sort(key=lambda group: order.get(group[0].key, len(order)))
    return [
        Matter(
            number,
            tuple(without_repeats(group, names)),
            tuple(dict.fromkeys(item for cause in group for item in rounds.items_of(cause))),
            _objections(group, rounds),
        )
        for number, group in (*sorted(numbered.items()), *zip(count(rounds.last + 1), fresh))
    ]


def is_accepted(result: Result) -> bool:
    """Of any verdict. Only an item for review is also settled by it."""
    return result.decision is not None and result.decision.in_force == "accepted"


def _objections(group: Group, rounds: Rounds) -> tuple[tuple[Standing, Result], ...]:
    """But for those that are a finding themselves."""
    results = {result[:2]: result for cause in group if cause.kind != "reviewer" for result in cause.results}
    return tuple((objection, result) for result in results.values() if (objection := rounds.objection(result)))


def _to_ask(causes: list[Cause], rounds: Rounds, names: Names) -> Iterator[Cause]:
    """An objection to an item of another finding is said there. Only one to any other item is a finding here."""
    found = {item for cause in causes if cause.kind != "reviewer" for item in cause.items}

    def is_asked(result: Result) -> bool:
        """A query or an objection stands while its item is open, even if that now only lacks a fact."""
        if is_accepted(result):
            return False
        is_queried = rounds.objection(result) is not None
        is_out = rounds.awaits_reply(result.subject, result.clause)
        return is_queried or is_out or ask_of(result, names.findings) is not False

    for cause in causes:
        if cause.kind == "reviewer":
            results = [result for result in cause.results if (result.subject, result.clause) not in found]
        else:
            results = list(filter(is_asked, cause.results))
        if results:
            yield cause.only(results)
        elif not cause.results and cause.kind != "question":
            yield cause
    unchecked = (item for item in rounds.out_of_scope() if is_asked(item) and not rounds.objection(item))
    for clause, results in grouped(unchecked, lambda result: result.clause).items():
        yield Cause(f"review:{clause}", "review", "", "").only(results)
