"""Definitions that hold no formula: editions, sources, classes, tables and lists for the report."""

from typing import Literal

from pydantic import Field as Key
from pydantic import RootModel

from tekihan._facts.fields import Definition
from tekihan._rules.schema.common import Authority, Cite, Cites, Conditions, Confirmation, UnitName, Word, Words
from tekihan._text import Text


class EditionInfo(Definition):
    format: Literal[1, 2]
    id: str = Key(pattern=r"^[A-Za-z0-9][A-Za-z0-9._-]*$")
    title: Text
    extends: str | None = None
    valid_from: str | None = Key(None, pattern=r"^\d{4}-\d\d-\d\d$")
    valid_until: str | None = Key(None, pattern=r"^\d{4}-\d\d-\d\d$")
    default: bool = False
    abstract: bool = False  # only for others to extend


class Source(Definition):
    title: Text
    short: Text
    issuer: Text
    date: Text
    authority: Authority
    confirmed: Confirmation
    note: Text | None = None


class ClassRule(Definition):
    when: Conditions
    value: Word
    cite: Cites = ()


class Classification(Definition):
    label: Text
    cite: Cites = ()
    rules: tuple[ClassRule, ...]
    otherwise: Word
    names: dict[str, Text] = {}


class Column(Definition):
    label: Text
    unit: UnitName = ""
    symbol: str = ""


class Table(Definition):
    label: Text
    cite: Cites
    columns: dict[str, Column]
    rows: dict[str, tuple[float | str | None, ...]]
    row_cites: dict[str, Cite] = {}
    absent: Text | None = None  # why a key or a cell that the table lacks needs an engineer

    @property
    def why_absent(self) -> Text:
        return self.absent or Text(
            f"表「{self.label.ja}」に該当する値がありません。", f"The table '{self.label.en}' has no such entry."
        )


class NotCovered(Definition):
    what: Text
    because: Text
    cite: Cites = ()


class ChecklistPart(Definition):
    title: Text


class ChecklistItem(Definition):
    """One thing that an official examines, and the clauses that examine it for them."""

    number: int
    part: str
    what: Text
    cite: Cites = ()
    kind: Literal["computable", "judgement"] = "computable"
    concerns: str | None = None  # a quantity of the building; where it is false, the item does not apply
    clauses: Words = ()
    shared: Words = ()  # those of them that test other items too, so that a failure leaves this one open
    of: Words = ()  # the kinds of subject whose results count; all, if none is named
    lacks: Text | None = None  # what the clauses leave to the official


class Claim(Definition):
    """A figure that a calculation book may print, and the side on which a difference is unsafe."""

    label: Text
    aliases: Words = ()
    values: Words = ()  # the names in a clause's `values` that answer it, the best first; else its own name
    roles: Words = ()  # the clauses to read, unless the input names one
    unsafe: Literal["lower", "higher"] | None = None
    scales: tuple[Words, ...] = ()  # words, from low to high
    beside: Words = ()  # other values that say which figure ours is, such as the load case
    counters: Words = ()  # words that may follow the number
    allowance: Words = ()  # values that say how far the rounding of the book's other figures can move ours


class Parameter(RootModel[dict[str, Text]]):
    """Its words, each with its label."""


class NameList(RootModel[tuple[str, ...]]):
    """The names that one section had in format 1."""
