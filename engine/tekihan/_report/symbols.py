"""What the symbols in some blocks stand for."""

from collections.abc import Iterator
from typing import Any

from tekihan._report.document.blocks import Maths, Soft, Words
from tekihan._report.names import Names
from tekihan._report.notation import Token, constant_of
from tekihan._results.figures import number


def _symbols(item: Any) -> Iterator[Token]:
    if isinstance(item, Token):
        if item.role == "symbol" and item.key:
            yield item
    elif isinstance(item, tuple | list):
        for part in item:
            yield from _symbols(part)
    elif type(item).__module__ == Maths.__module__:
        yield from _symbols([getattr(item, name) for name in type(item).__slots__])


def key_to(item: Any, names: Names) -> Words:
    """In the order in which they first stand. A symbol that has several meanings lists each."""
    meanings: dict[str, dict[str, None]] = {}
    for token in dict.fromkeys(_symbols(item)):
        if (label := names.label(token.key)) != token.key:
            value = constant_of(names.edition, token.key)  # a table has no column for it
            if value is not None:
                label = f"{label} {number(value)} {names.edition.quantities[token.key].unit}".strip()
            meanings.setdefault(token.text, {})[label] = None
    colon = names.words("colon")
    return tuple(
        (Maths((Token(symbol, "symbol"),)), Soft(colon + names.listed(list(labels))), "　")
        for symbol, labels in meanings.items()
    )
