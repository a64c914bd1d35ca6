"""What differs between two editions, and which clauses each difference reaches."""

import json
from collections.abc import Iterator
from typing import Any, Literal, NamedTuple

from tekihan._rules import schema
from tekihan._rules.edition import Edition
from tekihan._rules.structure import Reference, dependencies, reached, users
from tekihan._text import Language, Text

# A change to one of these alters what is printed, and no verdict.
_WORDING = (
    "title",
    "summary",
    "label",
    "symbol",
    "help",
    "note",
    "notes",
    "cite",
    "row_cites",
    "given",
    "examples",
    "because",
    "ask",
    "is_ratio",
)
_ACTIONS = {
    "added": ("+", Text("追加", "added")),
    "withdrawn": ("-", Text("廃止", "withdrawn")),
    "changed": ("~", Text("変更", "changed")),
}
_NOTHING = Text("（なし）", "(none)")


class KeyChange(NamedTuple):
    path: schema.Path
    before: Any  # None where the key is absent
    after: Any


class Difference(NamedTuple):
    action: Literal["added", "withdrawn", "changed"]
    definition: Reference
    keys: tuple[KeyChange, ...] = ()
    reaches: tuple[str, ...] = ()
    reason: Text | None = None
    matters: bool = True  # more than wording differs

    def lines(self, lang: Language) -> Iterator[str]:
        sign, action = _ACTIONS[self.action]
        reason = f": {self.reason(lang)}" if self.reason else ""
        yield f"{sign} {' '.join(self.definition)} ({action(lang)}){reason}"
        for key in self.keys:
            place = ".".join(str(part + 1) if isinstance(part, int) else part for part in key.path)
            yield f"    {place}: {_shown(key.before, lang)} → {_shown(key.after, lang)}"
        if self.reaches:
            yield f"    {Text('影響する条項', 'reaches')(lang)}: {', '.join(self.reaches)}"


def differences(old: Edition, new: Edition) -> Iterator[Difference]:
    graphs = {edition: users(dependencies(edition, objectives=True)) for edition in (old, new)}

    def reach(edition: Edition, definition: Reference) -> tuple[str, ...]:
        found = reached(graphs[edition], [definition]).keys() - {definition}
        return tuple(clause_id for clause_id in edition.clauses if ("clauses", clause_id) in found)

    for definition in old.entries | new.entries:
        if definition not in new.entries:
            yield Difference("withdrawn", definition, (), reach(old, definition), new.withdrawn.get(definition[1]))
        elif definition not in old.entries:
            yield Difference("added", definition, (), reach(new, definition))
        elif keys := tuple(_key_changes(_content(old, definition), _content(new, definition), ())):
            matters = any(not _is_wording(key) for key in keys)
            yield Difference("changed", definition, keys, reach(new, definition) if matters else (), None, matters)


def _is_wording(key: KeyChange) -> bool:
    own = key.path[2:] if key.path[0] == "let" else key.path
    reworded = isinstance(key.before, Text) and isinstance(key.after, Text)
    return reworded or (bool(own) and own[0] in _WORDING)


def _content(edition: Edition, definition: Reference) -> dict[str, Any]:
    """With shorthands spelled out, so that two ways to write one thing do not differ."""
    model = schema.SECTIONS[definition[0]].model_validate(edition.entries[definition].body)
    content = model.model_dump(mode="json", exclude_defaults=True)
    content = content if isinstance(content, dict) else {"names": content}
    if isinstance(model, schema.Table):
        content["rows"] = {key: dict(zip(model.columns, row, strict=True)) for key, row in model.rows.items()}
    content.pop("given", None)  # it belongs to the examples
    return {key: item if key == "examples" else _whole_texts(item) for key, item in content.items()}


def _whole_texts(value: Any) -> Any:
    """A text or a citation is one value, not one for each of its keys."""
    if isinstance(value, list):
        return list(map(_whole_texts, value))
    if not isinstance(value, dict):
        return value
    if "source" in value and value.keys() <= {"source", "at"}:
        return " ".join(value.values())
    rest = {key: _whole_texts(item) for key, item in value.items() if key not in ("ja", "en")}
    if not value.keys() >= {"ja", "en"}:
        return rest
    text = Text(value["ja"], value["en"])
    return {"text": text, **rest} if rest else text


def _key_changes(before: Any, after: Any, path: schema.Path) -> Iterator[KeyChange]:
    if before == after:
        return
    if isinstance(before, dict) and isinstance(after, dict):
        for key in before | after:
            yield from _key_changes(before.get(key), after.get(key), (*path, key))
    elif path[-1] == "examples":
        yield KeyChange(
            path, *(Text(f"{len(side or ())} 例", f"{len(side or ())} examples") for side in (before, after))
        )
    elif _is_list_of_mappings(before) and _is_list_of_mappings(after):
        for index in range(max(len(before), len(after))):
            first, second = (side[index] if index < len(side) else None for side in (before, after))
            yield from _key_changes(first, second, (*path, index))
    else:
        yield KeyChange(path, before, after)


def _is_list_of_mappings(value: Any) -> bool:
    return isinstance(value, list) and all(isinstance(item, dict) for item in value)


def _shown(value: Any, lang: Language) -> str:
    if value is None or isinstance(value, Text):
        return (value or _NOTHING)(lang)
    if isinstance(value, float):
        return f"{value:.12g}"
    if isinstance(value, list):
        return f"[{', '.join(_shown(item, lang) for item in value)}]"
    if isinstance(value, dict):
        kept = {key: item for key, item in value.items() if key not in _WORDING} or value
        return f"{{{', '.join(f'{key}: {_shown(item, lang)}' for key, item in kept.items())}}}"
    return value if isinstance(value, str) else json.dumps(value)
