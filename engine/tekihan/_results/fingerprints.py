"""What a verdict rests on: the definitions that its clause reaches, and the facts that those read."""

import hashlib
import json
from collections.abc import Mapping
from functools import lru_cache
from typing import Any

from tekihan._evaluate.frames import PARTS
from tekihan._facts.building import BUILDING, Subject
from tekihan._rules.edition import Edition
from tekihan._rules.structure import Reference, dependencies, reached

# Keys that name, show or test a definition. Mending them must not undo a reviewer's work.
_PRESENTATION = {"aliases", "drawing", "examples", "given", "is_ratio", "names", "notes", "range", "roles", "show", "symbol", "values"}  # fmt: skip
_WORDING = {"ask", "help", "label", "note", "summary", "title"}


@lru_cache(maxsize=4)
def _graph(edition: Edition) -> dict[Reference, set[Reference]]:
    return dependencies(edition, objectives=True)


@lru_cache(maxsize=1024)
def reached_by(edition: Edition, clause_id: str) -> frozenset[Reference]:
    return frozenset(reached(_graph(edition), [("clauses", clause_id)]))


def facts_read_by(edition: Edition, clause_id: str) -> set[str]:
    return {name for section, name in reached_by(edition, clause_id) if section == "fields"}


@lru_cache(maxsize=1024)
def rule_fingerprint(edition: Edition, clause_id: str) -> str:
    content = []
    for section, name in sorted(reached_by(edition, clause_id)):
        body = getattr(edition, section)[name].model_dump(exclude_defaults=True, exclude=_PRESENTATION | {"let"})
        content.append([section, name, _without_wording(body)])
    return _digest(content)


def facts_fingerprint(edition: Edition, subjects: Mapping[str, Subject], subject: Subject, clause_id: str) -> str:
    """Other subjects enter by their facts and never by their ids, which change between exports."""
    names = facts_read_by(edition, clause_id)

    def read(item: Subject, visited: frozenset[str]) -> dict[str, Any]:
        facts: dict[str, Any] = {"kind": item.kind}
        for name in names & item.facts.keys():
            value = item.facts[name]
            if edition.fields[name].type == "ids":
                others = (subjects[other] for other in value if other in subjects and other not in visited)
                value = [len(value), sorted(_digest(read(other, visited | {other.id})) for other in others)]
            facts[name] = value
        parts = [{name: part[name] for name in names & part.keys()} for part in item.facts.get(PARTS, ())]
        return facts | {PARTS: parts} if any(parts) else facts

    row_sets = (edition.rows[name] for section, name in reached_by(edition, clause_id) if section == "rows")
    kinds = {rows.kind for rows in row_sets if rows.kind}
    listed = [item for item in subjects.values() if item.kind in kinds] if kinds else []
    own, project, *others = (
        _digest(read(item, frozenset({item.id}))) for item in (subject, subjects[BUILDING], *listed)
    )
    return _digest([own, project, sorted(others)])


def _without_wording(body: Any) -> Any:
    if isinstance(body, dict):
        if body.keys() == {"ja", "en"}:
            return True
        worded = {key for key in _WORDING & body.keys() if _is_wording(body[key])}
        return {key: _without_wording(value) for key, value in body.items() if key not in worded}
    return [_without_wording(item) for item in body] if isinstance(body, list | tuple) else body


def _is_wording(value: Any) -> bool:
    return value is False or (isinstance(value, dict) and "ja" in value)


def _steady(value: Any) -> Any:
    """Eight digits: more than any input states, fewer than arithmetic disturbs."""
    if isinstance(value, dict):
        return {key: _steady(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_steady(item) for item in value]
    return f"{value + 0.0:.8g}" if isinstance(value, int | float) and not isinstance(value, bool) else value


def _digest(content: Any) -> str:
    return hashlib.sha256(json.dumps(_steady(content), sort_keys=True).encode()).hexdigest()[:20]
