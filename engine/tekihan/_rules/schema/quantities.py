"""Quantities, and the rows that they are worked out in."""

from collections.abc import Iterator
from typing import Annotated, Any, Literal, Self

from pydantic import Field as Key
from pydantic import model_validator

from tekihan._facts.fields import Definition
from tekihan._facts.units import UNITS
from tekihan._rules.measures import lone_measure
from tekihan._rules.schema.common import (
    Ask,
    Cites,
    Expression,
    Names,
    Path,
    UnitName,
    exactly_one,
)
from tekihan._text import Text


class Alternative(Definition):
    """One way to a quantity. With no `value` it is `review`, or `missing` for what it `needs`."""

    when: Expression | None = None
    value: Expression | None = None
    cite: Cites = ()
    note: Text | None = None
    assume: Text | None = None
    safe_side: Text | None = None
    estimate: Text | None = None
    review: Text | None = None
    ask: Ask = None
    needs: Names = ()

    @model_validator(mode="after")
    def _leads_somewhere(self) -> Self:
        if self.value is None and not (self.review or self.needs):
            raise ValueError("value、review、needs のいずれかが必要です。|Give a value, review or needs.")
        if self.safe_side and not self.needs:
            raise ValueError(
                "if_not_met: missing（safe_side）には needs が必要です。|`if_not_met: missing` (safe_side) must say which facts it needs."
            )
        return self


class QuantityExample(Definition):
    facts: dict[str, Any] = {}
    each: dict[str, Annotated[tuple[Any, ...], Key(min_length=1, max_length=500)]] = Key({}, max_length=1)
    others: tuple[dict[str, Any], ...] = ()
    value: bool | float | str | None = None  # in the quantity's unit
    verdict: Literal["review", "missing", "error"] | None = None  # where it has no value
    tolerance: float = 5e-4

    @model_validator(mode="after")
    def _one_form(self) -> Self:
        exactly_one(value=self.value, verdict=self.verdict)
        return self


def in_own_unit(quantity: dict[str, Any]) -> dict[str, Any]:
    """A value such as `20 m` becomes a number in the quantity's unit, and gives it that unit if it has none."""
    quantity = dict(quantity)

    def number(source: Any) -> Any:
        if not (found := lone_measure(source)):
            return source
        own, written = UNITS.get(str(quantity.setdefault("unit", found[1]))), UNITS[found[1]]
        return f"{found[0] * written.scale / own.scale:.15g}" if own and own.dimension == written.dimension else source

    def option(item: Any) -> Any:
        return item | {"value": number(item["value"])} if isinstance(item, dict) and "value" in item else item

    for key, convert in (("cases", option), ("first", option), ("between", number)):
        if isinstance(quantity.get(key), list):
            quantity[key] = list(map(convert, quantity[key]))
    if "value" in quantity:
        quantity["value"] = number(quantity["value"])
    return quantity


class Quantity(Definition):
    label: Text | None = None
    symbol: str = ""
    unit: UnitName = ""
    is_ratio: bool = False  # printed as a verdict's ratio is, rounded up
    cite: Cites = ()
    note: Text | None = None
    names: dict[str, Text] = {}  # of the words that it may be
    value: Expression | None = None
    cases: tuple[Alternative, ...] = ()  # exactly one holds
    first: tuple[Alternative, ...] = ()  # the first that holds
    minimise: Expression | None = None  # the quantity that this one makes least
    between: tuple[Expression, Expression] | None = None
    given: dict[str, Any] = {}  # facts common to the examples
    examples: tuple[QuantityExample, ...] = ()

    @model_validator(mode="before")
    @classmethod
    def _shorthand(cls, data: Any) -> Any:
        return in_own_unit(data if isinstance(data, dict) else {"value": data})

    @model_validator(mode="after")
    def _one_form(self) -> Self:
        exactly_one(value=self.value, cases=self.cases, first=self.first, minimise=self.minimise)
        if (self.minimise is None) != (self.between is None):
            raise ValueError("minimise と between は対で書いてください。|minimise and between go together.")
        return self

    @property
    def alternatives(self) -> tuple[Alternative, ...]:
        return self.cases or self.first

    def expressions(self) -> Iterator[tuple[Path, str]]:
        if self.value is not None:
            yield ("value",), self.value
        for index, bound in enumerate(self.between or ()):
            yield ("between", index), bound
        for index, alternative in enumerate(self.alternatives):
            for key, source in (("when", alternative.when), ("value", alternative.value)):
                if source is not None:
                    yield ("cases" if self.cases else "first", index, key), source


class Rows(Definition):
    label: Text
    within: str | None = None
    table: str | None = None  # a fact of type rows; its columns become names
    as_given: bool = False  # of forces: the loads as the input gave them, in place of the sums formed from them
    amplified_by: Names = ()  # of forces: the factors, along X and Y, on the earthquake's share of those sums
    stations: Expression | None = None  # within forces or their segments: a fact that lists a member's own stations
    each: Expression | None = None  # a list of moment lines, each named by `name`
    name: str | None = None
    segments: Expression | None = None  # the stretches x1..x2 between these points
    points: Expression | None = None  # each point x, with gap_before and gap_after
    over: Expression | None = None  # the length that the points divide
    counting: Expression | None = None  # whether the point at x divides it
    members: str | None = None  # a fact of type ids; names are read on those subjects
    kind: str | None = None  # every subject of a kind; names are read on those subjects
    empty: Text | None = None  # why a subject with no such rows has nothing to check

    @model_validator(mode="after")
    def _one_form(self) -> Self:
        exactly_one(
            table=self.table,
            stations=self.stations,
            each=self.each,
            segments=self.segments,
            points=self.points,
            members=self.members,
            kind=self.kind,
        )
        if (self.segments or self.points) and not self.over:
            raise ValueError("over（区切る長さ）が必要です。|Give `over`, the length that the points divide.")
        if self.stations and not self.within:
            raise ValueError("stations には within（荷重ケースの行）が必要です。|`stations` lie `within` load cases.")
        if self.each and not self.name:
            raise ValueError("each には name が必要です。|`each` needs a `name`.")
        return self

    def expressions(self) -> Iterator[tuple[Path, str]]:
        yield from ((("amplified_by", index), source) for index, source in enumerate(self.amplified_by))
        for key in ("table", "stations", "each", "segments", "points", "over", "counting", "members"):
            if source := getattr(self, key):
                yield (key,), source
