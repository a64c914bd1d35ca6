"""What changed between two results: of two submissions, or of two editions."""

from collections.abc import Callable, Hashable, Iterator, Mapping
from typing import Any, NamedTuple

from tekihan._results.agreement import same
from tekihan._results.places import position_key
from tekihan._results.stored_result import StoredItem, StoredResult, StoredSubject
from tekihan._tolerance import RELATIVE

_STRUCTURAL = ("section", "parts", "length", "pinned_ends")
_MOST_OF_THE_FRAME = 0.75


class Pair(NamedTuple):
    old: StoredSubject
    new: StoredSubject


class FactChange(NamedTuple):
    name: str
    old: Any  # None where it was not stated
    new: Any


class Changed(NamedTuple):
    pair: Pair
    facts: tuple[FactChange, ...]
    moved: bool = False


class ResultChange(NamedTuple):
    subject: StoredSubject
    clause: str
    old: StoredItem | None  # None where the subject or the clause did not exist
    new: StoredItem | None


class Comparison(NamedTuple):
    old: StoredResult
    new: StoredResult
    new_failures: list[ResultChange]
    worse: list[ResultChange]  # further over its limit, newly open, or no longer checked; the highest ratio first
    verdicts: list[ResultChange]  # the other changes of verdict, exclusion or decision
    changed: list[Changed]  # what the designer altered
    added: list[StoredSubject]
    removed: list[StoredSubject]
    ratios: list[ResultChange]  # the same verdict with another ratio
    # What follows from the rest: facts derived from the frame or by the recalculation, and the joints.
    derived: list[Changed]
    derived_added: list[StoredSubject]
    derived_removed: list[StoredSubject]
    stale_forces: list[StoredSubject]  # altered members whose forces are the very same, where that cannot be right

    @property
    def differs(self) -> bool:
        return any(self[2:])


def compare_results(old: StoredResult, new: StoredResult) -> Comparison:
    pairs, removed, added = _matched(old.subjects, new.subjects)
    renamed = {pair.old.id: pair.new.id for pair in pairs}
    follows = {*old.derived_facts, *new.derived_facts}
    references = {name for name, label in old.labels.get("facts", {}).items() if label.type == "ids"}
    changed, derived = [], []
    for pair in pairs:
        facts = list(_fact_changes(pair, references, renamed))
        moved = bool(pair.old.line and pair.new.line) and _position(pair.old) != _position(pair.new)
        unstated = {*follows, "storey", "grid"} if _is_node(pair.new) else follows
        # What the designer now states in place of our figure is the designer's change.
        ours = {*pair.new.recalculated, *(name for name in pair.old.recalculated if name not in pair.new.facts)}
        own = [fact for fact in facts if fact.name not in unstated and fact.name not in ours]
        if own or (moved and not _is_node(pair.new)):
            changed.append(Changed(pair, tuple(own), moved))
        if rest := tuple(fact for fact in facts if fact not in own):
            derived.append(Changed(pair, rest))
    failures, worse, verdicts, ratios = [], [], [], []
    for change in _result_changes(old, new, pairs, added):
        was, now = _state(change.old), _state(change.new)
        if change.new and change.new.verdict == "fail" and was[0] != "fail":
            failures.append(change)
        elif _is_worse(change):
            worse.append(change)
        elif was != now:
            verdicts.append(change)
        elif change.old and change.new and not same(change.old.ratio, change.new.ratio):
            ratios.append(change)
    for changes in (failures, worse, ratios):
        changes.sort(key=lambda change: -((change.new and change.new.ratio) or 0))
    verdicts.sort(key=lambda change: _state(change.old)[0] == _state(change.new)[0])
    return Comparison(
        old,
        new,
        failures,
        worse,
        verdicts,
        changed,
        [subject for subject in added if not _is_node(subject)],
        [subject for subject in removed if not _is_node(subject)],
        ratios,
        derived,
        list(filter(_is_node, added)),
        list(filter(_is_node, removed)),
        _stale_forces(pairs, changed, [item for item in (*added, *removed) if "section" in item.facts]),
    )


def _is_worse(change: ResultChange) -> bool:
    old, new = change.old, change.new
    if old and new and old.verdict == "fail" and new.verdict in ("missing", "error", "not_applicable"):
        return True  # not shown to be mended, only no longer checked
    if new is None or new.verdict in ("pass", "not_applicable"):
        return False
    if old is None or old.verdict in ("pass", "not_applicable"):
        return new.open
    before = {item.check.ja: item.ratio for item in old.unmet}
    has_spread = before and any(_has_grown(before.get(item.check.ja), item.ratio) for item in new.unmet)
    return bool(has_spread) or _has_grown(old.ratio, new.ratio)


def _has_grown(old: float | None, new: float | None) -> bool:
    return new is not None and new > max(old or 0, 1) and not same(old, new)


def _stale_forces(pairs: list[Pair], changed: list[Changed], others: list[StoredSubject]) -> list[StoredSubject]:
    """A frame whose stiffness or shape has changed cannot carry the same forces. A simple span can; a brace cannot."""

    def keeps_forces(pair: Pair) -> bool:
        return "forces" in pair.new.facts and same(pair.old.facts.get("forces"), pair.new.facts["forces"], RELATIVE)

    altered = [item.pair for item in changed if item.moved or any(fact.name in _STRUCTURAL for fact in item.facts)]
    loaded = [pair for pair in pairs if "forces" in pair.new.facts]
    if loaded and all(map(keeps_forces, loaded)):
        return [*(pair.new for pair in altered), *others]
    frame = [pair for pair in loaded if _stiffens(pair.new)]
    # A new analysis changes most of the frame's forces. A few figures typed again do not.
    if sum(map(keeps_forces, frame)) > _MOST_OF_THE_FRAME * len(frame):
        return list(filter(_stiffens, (*(pair.new for pair in altered), *others)))
    return [pair.new for pair in altered if keeps_forces(pair) and _stiffens(pair.new)]


def _stiffens(member: StoredSubject) -> bool:
    return member.kind == "brace" or len(member.facts.get("pinned_ends", ())) < 2


def _is_node(subject: StoredSubject) -> bool:
    return len(subject.line) == 1


def _position(subject: StoredSubject) -> str:
    return position_key(subject.kind, subject.line)


def _matched(
    old: list[StoredSubject], new: list[StoredSubject]
) -> tuple[list[Pair], list[StoredSubject], list[StoredSubject]]:
    """Pairs, then what is left of each. Two members of models are never paired by id alone."""

    def place(item: StoredSubject) -> Hashable:
        # A change of one span or storey height moves all that lies beyond it, between the same lines.
        return (
            (item.kind, str(item.facts.get("storey")), str(item.facts["grid"]))
            if item.line and "grid" in item.facts
            else None
        )

    keys: list[Callable[[StoredSubject], Hashable]] = [
        lambda item: _position(item) or None,
        lambda item: (_position(item), str(item.facts.get("mark"))) if item.line else None,
        lambda item: (_position(item), item.id) if item.line else None,
        place,
    ]
    left, right = ({item.id: item for item in side} for side in (old, new))
    found: dict[str, Pair] = {}
    for key in keys:
        earlier, later = _unique(left, key), _unique(right, key)
        for shared in earlier.keys() & later.keys():
            found[later[shared]] = Pair(left.pop(earlier[shared]), right.pop(later[shared]))
    for name in left.keys() & right.keys():
        if not (left[name].line and right[name].line) and left[name].kind == right[name].kind:
            found[name] = Pair(left.pop(name), right.pop(name))
    return [found[item.id] for item in new if item.id in found], list(left.values()), list(right.values())


def _unique(subjects: Mapping[str, StoredSubject], key: Callable[[StoredSubject], Hashable]) -> dict[Hashable, str]:
    groups: dict[Hashable, list[str]] = {}
    for name, subject in subjects.items():
        groups.setdefault(key(subject), []).append(name)
    return {value: names[0] for value, names in groups.items() if value is not None and len(names) == 1}


def _fact_changes(pair: Pair, references: set[str], renamed: Mapping[str, str]) -> Iterator[FactChange]:
    for name in pair.new.facts | pair.old.facts:
        before, after = pair.old.facts.get(name), pair.new.facts.get(name)
        if name in references and isinstance(before, list) and isinstance(after, list):
            if sorted(renamed.get(str(item), "") for item in before) != sorted(map(str, after)):
                yield FactChange(name, before, after)
        elif not same(before, after, RELATIVE):
            yield FactChange(name, before, after)


def _result_changes(
    old: StoredResult, new: StoredResult, pairs: list[Pair], added: list[StoredSubject]
) -> Iterator[ResultChange]:
    before, after = by_subject(old), by_subject(new)
    for pair in pairs:
        was, now = before.get(pair.old.id, {}), after.get(pair.new.id, {})
        yield from (ResultChange(pair.new, clause, was.get(clause), now.get(clause)) for clause in now | was)
    for subject in added:
        failed = (item for item in after.get(subject.id, {}).values() if item.verdict == "fail" or item.open)
        yield from (ResultChange(subject, item.clause, None, item) for item in failed)


def by_subject(result: StoredResult) -> dict[str, dict[str, StoredItem]]:
    """Only the results that count: not the parts of an any_of."""
    found: dict[str, dict[str, StoredItem]] = {}
    for item in result.results:
        if not item.part_of:
            found.setdefault(item.subject, {})[item.clause] = item
    return found


def _state(item: StoredItem | None) -> tuple[Any, ...]:
    if item is None:
        return "not_applicable", False, None, None
    decision = item.decision or {}
    return item.verdict, item.excluded is not None, decision.get("decision"), decision.get("state")
