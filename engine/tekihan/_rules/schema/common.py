"""The words, formulas and citations that every kind of definition is made of."""

from typing import Annotated, Any, Literal

from pydantic import AfterValidator, BeforeValidator

from tekihan._facts.fields import Definition
from tekihan._facts.units import UNITS
from tekihan._text import Text

Verdict = Literal["pass", "fail", "review", "missing", "not_applicable", "error"]
Authority = Literal["law", "ordinance", "notice", "commentary", "standard", "guidance", "research"]
Confirmation = Literal["primary", "secondary", "unverified"]
Path = tuple[str | int, ...]


def _spelled(value: Any) -> Any:
    """YAML reads true, 3 and [] as values; in a rule they are words."""
    return str(value).lower() if isinstance(value, bool) or value == [] else value


def listed(value: Any) -> Any:
    return value if isinstance(value, list | tuple) else [value]


def _known_unit(unit: str) -> str:
    if unit not in UNITS:
        raise ValueError(f"単位は次のいずれかです: {', '.join(UNITS)}|The unit must be one of: {', '.join(UNITS)}")
    return unit


def exactly_one(**keys: object) -> None:
    if sum(value is not None and value != () for value in keys.values()) != 1:
        names = ", ".join(keys)
        raise ValueError(f"{names} のうち一つだけを書いてください。|Give exactly one of: {names}.")


FORMULA = "formula"  # marks the places where symbols and parameters are read

Word = Annotated[str, BeforeValidator(_spelled)]
Words = Annotated[tuple[Word, ...], BeforeValidator(listed)]
Expression = Annotated[Word, FORMULA]
Names = Annotated[tuple[Expression, ...], BeforeValidator(listed)]
UnitName = Annotated[str, AfterValidator(_known_unit)]
Conditions = dict[str, Words]
# What the query letter says to the designer in place of a reason. False: only the official can settle it.
Ask = Text | Literal[False] | None


class Cite(Definition):
    source: str
    at: str = ""
    confirmed: Confirmation | None = None  # where this passage differs from its source as a whole


Cites = Annotated[tuple[Cite, ...], BeforeValidator(listed)]
