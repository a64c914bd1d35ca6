"""How results and subjects are gathered and ranked for the report."""

import re
from collections.abc import Callable, Hashable, Iterable
from typing import Literal, TypeVar

from tekihan._evaluate.judgement import VERDICTS
from tekihan._facts.building import Subject
from tekihan._facts.fields import Group
from tekihan._results.findings import Findings
from tekihan._results.result import Result
from tekihan._rules.edition import Edition
from tekihan._rules.expression import dotted
from tekihan._rules.schema import Authority

Item = TypeVar("Item")
Key = TypeVar("Key", bound=Hashable)

Basis = Literal["law", "commentary", "guidance"]
BASES: tuple[Basis, ...] = ("law", "commentary", "guidance")
_BASIS: dict[Authority, Basis] = {
    "law": "law",
    "ordinance": "law",
    "notice": "law",
    "commentary": "commentary",
    "standard": "commentary",
    "guidance": "guidance",
    "research": "guidance",
}
_GRAVITY = {str(verdict): float(rank) for rank, verdict in enumerate(VERDICTS)}
_GRAVITY |= dict.fromkeys(("excluded", "accepted"), _GRAVITY["pass"] + 0.5)
_GROUPS: tuple[Group, ...] = ("members", "storeys", "connections", "project")


def grouped(items: Iterable[Item], key: Callable[[Item], Key]) -> dict[Key, list[Item]]:
    groups: dict[Key, list[Item]] = {}
    for item in items:
        groups.setdefault(key(item), []).append(item)
    return groups


def basis_of(edition: Edition, clause_id: str) -> Basis:
    """A clause has the authority of its first citation."""
    return _BASIS[edition.sources[edition.clauses[clause_id].cite[0].source].authority]


def basis_key(edition: Edition, clause_id: str) -> str:
    """The catalogue's name for it. A local ordinance ranks with the law, but is not called so."""
    is_local = edition.sources[edition.clauses[clause_id].cite[0].source].authority == "ordinance"
    return "basis_ordinance" if is_local else f"basis_{basis_of(edition, clause_id)}"


def kind_order(edition: Edition) -> list[str]:
    kinds = edition.vocabulary.kinds
    return sorted(kinds, key=lambda kind: (*_GROUPS, kinds[kind].group).index(kinds[kind].group))


def clause_order(edition: Edition, clause_ids: Iterable[str]) -> list[str]:
    """The law's clauses first. Parts are left out: they follow their whole."""
    wholes = (clause_id for clause_id in clause_ids if clause_id not in edition.part_of)
    return sorted(wholes, key=lambda clause_id: BASES.index(basis_of(edition, clause_id)))


def is_unverified(edition: Edition, clause_id: str) -> bool:
    clause = edition.clauses[clause_id]
    return any(edition.confirmation(cite) == "unverified" for cite in clause.cite) or any(
        note.kind == "unverified" for note in clause.notes
    )


def reported_by(edition: Edition, clause_id: str) -> set[str]:
    """The names that a clause gives as its `values`."""
    return {dotted(edition.tree(source, clause_id)) for source in edition.clauses[clause_id].values.values()} - {""}


def state_of(result: Result) -> str:
    """The verdict, as the summary counts it."""
    return "excluded" if result.excluded else "accepted" if result.decision and result.accepted else result.verdict


def gravity(result: Result) -> tuple[float, float]:
    return _GRAVITY[state_of(result)], -1.0 if result.ratio is None else result.ratio


def demand(result: Result) -> tuple[bool, float, float]:
    """The order in which results are worth writing out: failures, then those that came to a figure."""
    return result.verdict == "fail", -1.0 if result.ratio is None else result.ratio, _GRAVITY[result.verdict]


def mark_of(subject: Subject) -> str:
    return str(subject.facts.get("mark", ""))


def storey_of(subject: Subject) -> str:
    return str(subject.facts.get("storey", ""))


def described(subject: Subject, fact: str) -> str:
    """A fact that may change along the member."""
    holders = [subject.facts] if fact in subject.facts else subject.facts.get("parts", ())
    return " / ".join(dict.fromkeys(str(holder[fact]) for holder in holders if fact in holder))


def family_of(subject: Subject) -> tuple[str, str]:
    """Its kind and mark. Without a mark, members of one section go together."""
    return subject.kind, mark_of(subject) or described(subject, "section")


def natural(text: str) -> list[str | int]:
    """A sort key that puts G2 before G10."""
    return [int(piece) if index % 2 else piece for index, piece in enumerate(re.split(r"([0-9]{1,18})", text))]


def storey_order(findings: Findings) -> list[str]:
    """From the ground up where a model says so; otherwise as the inputs first name them."""
    used = dict.fromkeys(filter(None, map(storey_of, findings.subjects)))
    levels = [level.name for level in sorted(findings.building.levels, key=lambda level: level.elevation)]
    return [name for name in dict.fromkeys([*levels, *used]) if name in used]
