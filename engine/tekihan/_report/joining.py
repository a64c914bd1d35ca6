"""Whether a finding is about a matter that an earlier one raises, so that the letter asks once."""

from collections.abc import Sequence

from tekihan._facts.building import BUILDING, Subject
from tekihan._report.cause import DOUBTS, LACKING, Cause, unmet_on_ours
from tekihan._report.grouping import reported_by
from tekihan._report.names import Names, names_of
from tekihan._report.requests import ask_of

Group = list[Cause]  # of one matter, the gravest first


def turn_of(cause: Cause, names: Names) -> tuple[bool, bool]:
    """A finding must come after any that it could join."""
    return _follows_from_differences(cause, names), cause.kind in DOUBTS


def share_out(cause: Cause, groups: Sequence[Group], names: Names) -> Cause | None:
    """Adds each part to the one group that it fits, if there is one, and gives the rest."""
    if cause.is_noticed or (cause.kind == "claim" and not cause.is_audit):
        rest = [place for place in range(len(cause.details)) if not _joined(cause.at([place]), groups, names)]
        return cause.at(rest) if rest else None
    return None if _joined(cause, groups, names) else cause


def without_repeats(group: Group, names: Names) -> Group:
    """A second figure of ours for what the first finding has given one would only confuse."""
    reported = _reported(group[0], names)

    def trimmed(cause: Cause) -> Cause:
        details = tuple(detail for detail in cause.details if (detail.subject, detail.fact) not in reported)
        return cause._replace(details=details or cause.details)

    return list(map(trimmed, group))


def _joined(cause: Cause, groups: Sequence[Group], names: Names) -> bool:
    fitting = [group for group in groups if _fits(cause, group, names)]
    if len(fitting) == 1:
        fitting[0].append(cause)
    return len(fitting) == 1


def _fits(cause: Cause, group: Group, names: Names) -> bool:
    first = group[0]
    if cause.is_noticed:
        return _is_about(names.findings.subject(cause.subjects[0]), group, names)
    if _follows_from_differences(cause, names):
        return any(other.is_audit and not set(cause.subjects).isdisjoint(other.subjects) for other in group)
    if cause.kind in LACKING:
        return first.kind in LACKING and cause.items == first.items
    if first.kind == "document" and cause.kind == "document":
        own, others = ({ask_of(result, names.findings) for result in item.results} for item in (cause, first))
        return any(own & others)
    if first.kind != "fail":
        return False
    if cause.is_audit:
        return not _reported(first, names).isdisjoint((item.subject, item.fact) for item in cause.details)
    if cause.kind == "claim":
        return first.clauses[0] in cause.clauses and cause.subjects[0] in first.subjects
    if cause.kind == "document":
        return BUILDING not in cause.subjects and set(cause.subjects) == set(first.subjects)
    return cause.kind == "review" and cause.clauses == first.clauses


def _follows_from_differences(cause: Cause, names: Names) -> bool:
    return cause.kind == "review" and unmet_on_ours(cause.results[0], names.findings) is not None


def _is_about(noticed: Subject, group: Group, names: Names) -> bool:
    """Of something noticed in a book: whether it names the members of this failure, or is a figure of this query."""
    first = group[0]
    if concerned := set(filter(None, str(noticed.facts.get("concerns", "")).split("、"))):
        place = names_of(names.findings, "ja").place  # as a book has them
        return first.kind == "fail" and concerned <= {place(name) for cause in group for name in cause.subjects}
    origins = (names.findings.subject(subject).origins.get(name) for subject, name in _reported(first, names))
    is_there = any(origin and origin.spot == noticed.origin.spot for origin in origins)
    return is_there and noticed.origin.spot is not None and first.kind not in DOUBTS


def _reported(cause: Cause, names: Names) -> set[tuple[str, str]]:
    reported = {clause: reported_by(names.edition, clause) for clause in cause.clauses}
    return {(result.subject, name) for result in cause.results for name in reported[result.clause]}
