"""Which findings the letter asks about. One matter is asked about once, though it may be several findings."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from tekihan._facts.building import BUILDING, Subject
from tekihan._report.causes import Cause, causes_of, unmet_on_ours
from tekihan._report.grouping import reported_by
from tekihan._report.names import Names, names_of
from tekihan._report.requests import Point, ask_of, points_of
from tekihan._report.wording import text_of
from tekihan._results.result import Result

_DOUBTS = ("document", "claim")  # the kinds that may be about a matter that another finding raises
_MOST_TITLES = 2


class Matter(NamedTuple):
    causes: tuple[Cause, ...]  # the first gives the query its key
    title: str
    points: tuple[Point, ...]
    remarks: tuple[str, ...] = ()  # the reviewer's


def matters_of(names: Names) -> Iterator[Matter]:
    """A reviewer's words on a finding go into the finding's query."""
    causes = causes_of(names.findings, names.lang)
    states = {query.key: query.state for query in names.findings.review.queries} if names.findings.review else {}
    remarks = [cause for cause in causes if cause.kind == "reviewer"]

    def stands(cause: Cause) -> bool:
        state = states.get(cause.key)
        return state != "withdrawn" and (state != "closed" or cause.kind == "fail")

    found = [cause for cause in causes if cause.kind != "reviewer"]
    said = {cause.key: [remark for remark in remarks if _items(remark) <= _items(cause)] for cause in found}
    asked = [part for cause in found if (part := _to_ask(cause, said[cause.key], names))]
    groups: list[list[Cause]] = []
    for cause in sorted(asked, key=lambda cause: (_follows_from_differences(cause, names), cause.kind in _DOUBTS)):
        # One that has gone out under a number of its own keeps it.
        if (rest := _shared_out(cause, groups, names, may_join=cause.key not in states)) and stands(cause):
            groups.append([rest])
    order = [cause.key for cause in found]
    for group in sorted(groups, key=lambda group: order.index(group[0].key)):
        items = {item for cause in group for item in _items(cause)}
        own = {remark.key: remark for cause in group for remark in said[cause.key] if _items(remark) & items}
        lines = (line for remark in own.values() for line in _remark(remark, items, names))
        yield Matter(tuple(group), _title(group[0], names), tuple(points_of(group, names)), tuple(dict.fromkeys(lines)))
    merged = {remark.key for own in said.values() for remark in own}
    for remark in (remark for remark in remarks if remark.key not in merged and stands(remark)):
        ask = names.words("ask_rejected" if remark.rejected else "ask_reviewer")
        reason = "" if remark.rejected and _is_stock(remark.reason) else remark.reason
        yield Matter((remark,), remark.title, (Point(f"{reason}\n{ask}".strip(), (remark,)),))


def _to_ask(cause: Cause, remarks: Sequence[Cause], names: Names) -> Cause | None:
    """Its items that are the designer's to answer or that the reviewer has queried, but for accepted ones."""
    if not cause.results:
        return None if cause.kind == "question" else cause
    queried = {item for remark in remarks for item in _items(remark)}
    results = [
        result
        for result in cause.results
        if (result.subject, result.clause) in queried
        or (ask_of(result, names.findings) is not False and not _is_accepted(result))
    ]
    return cause.only(results) if results else None


def _follows_from_differences(cause: Cause, names: Names) -> bool:
    return cause.kind == "review" and unmet_on_ours(cause.results[0], names.findings) is not None


def _is_accepted(result: Result) -> bool:
    return result.decision is not None and result.decision.in_force == "accepted"


def _items(cause: Cause) -> set[tuple[str, str]]:
    return {(item.subject, item.clause) for item in cause.results}


def _title(cause: Cause, names: Names) -> str:
    """That of its clauses. A finding's own may be a reason or a fact, which is meant for the official."""
    titles = [names.edition.clauses[name].title(names.lang) for name in cause.clauses]
    if cause.results:
        return names.listed(titles, _MOST_TITLES)
    return names.words("audit_title") if cause.is_audit else cause.title


def _shared_out(cause: Cause, groups: list[list[Cause]], names: Names, *, may_join: bool) -> Cause | None:
    """Adds what belongs with an earlier matter to its group, and gives the rest."""
    if not (cause.results and cause.details):
        same = [group for group in groups if may_join and _is_same(cause, group, names)]
        if len(same) != 1:
            return cause
        reported = _reported(same[0][0], names)  # its query has given our figure for these already
        details = tuple(detail for detail in cause.details if (detail.subject, detail.fact) not in reported)
        same[0].append(cause._replace(details=details or cause.details))
        return None
    rest = []
    for result in cause.results:
        hosts = _hosts(names.findings.subject(result.subject), groups, names)
        if len(hosts) == 1:
            hosts[0].append(cause.only([result]))
        else:
            rest.append(result)
    return cause.only(rest) if rest else None


def _is_same(cause: Cause, group: Sequence[Cause], names: Names) -> bool:
    first = group[0]
    if _follows_from_differences(cause, names):
        return any(other.is_audit and not set(cause.subjects).isdisjoint(other.subjects) for other in group)
    if cause.kind in ("missing", "question"):
        return first.kind in ("missing", "question") and _items(cause) == _items(first)
    if cause.kind == "review":
        return first.kind == "fail" and cause.clauses == first.clauses
    if cause.kind == "claim":
        if not cause.is_audit:
            is_its_figure = set(cause.clauses) <= set(first.clauses) and set(cause.subjects) <= set(first.subjects)
        else:
            is_its_figure = not _reported(first, names).isdisjoint((item.subject, item.fact) for item in cause.details)
        return first.kind == "fail" and is_its_figure
    if cause.kind != "document" or not cause.results or BUILDING in cause.subjects:
        return False
    if first.kind == "fail":
        return set(cause.subjects) == set(first.subjects)
    own, others = ({ask_of(result, names.findings) for result in item.results} for item in (cause, first))
    return first.kind == "document" and any(own & others)


def _hosts(noticed: Subject, groups: list[list[Cause]], names: Names) -> list[list[Cause]]:
    """For something noticed in a book: the failure of the members that it names, or the query on the figure that it is."""
    place = names_of(names.findings, "ja").place  # as a book has them
    concerned = set(filter(None, str(noticed.facts.get("concerns", "")).split("、")))

    def is_host(group: list[Cause]) -> bool:
        first = group[0]
        if not concerned:
            origins = (names.findings.subject(subject).origins.get(name) for subject, name in _reported(first, names))
            is_there = any(origin and origin.spot == noticed.origin.spot for origin in origins)
            return is_there and noticed.origin.spot is not None and first.kind not in _DOUBTS
        return first.kind == "fail" and concerned <= {place(name) for cause in group for name in cause.subjects}

    return list(filter(is_host, groups))


def _reported(cause: Cause, names: Names) -> set[tuple[str, str]]:
    return {(result.subject, name) for result in cause.results for name in reported_by(names.edition, result.clause)}


def _remark(remark: Cause, items: set[tuple[str, str]], names: Names) -> Iterator[str]:
    if not _is_stock(remark.reason):
        yield names.words("reviewer_says", reason=remark.reason)
    if remark.rejected and _items(remark) >= items:
        yield names.words("ask_rejected")
    elif remark.rejected:
        yield names.words("ask_rejected_of", who=names.who(remark.subjects, 12), title=remark.title)


def _is_stock(reason: str) -> bool:
    """Whether it is what the web page records when the reviewer types none."""
    stock = text_of("stock_reason")
    return reason in (stock.ja, stock.en)
