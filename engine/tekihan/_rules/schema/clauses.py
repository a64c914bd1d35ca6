"""Clauses, with their cases, doubts, notes and examples."""

from collections.abc import Iterator
from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, model_validator
from pydantic import Field as Key

from tekihan._facts.fields import Definition
from tekihan._rules.schema.common import (
    Ask,
    Cites,
    Conditions,
    Expression,
    Names,
    Path,
    Verdict,
    Words,
    exactly_one,
    listed,
)
from tekihan._rules.schema.quantities import Quantity
from tekihan._text import Text

DISPLAYS = ("values", "show", "drawing")  # the keys of a clause on which no verdict rests


class Requirement(Definition):
    that: Expression
    label: Text | None = None
    cite: Cites = ()

    @model_validator(mode="before")
    @classmethod
    def _shorthand(cls, data: Any) -> Any:
        return data if isinstance(data, dict) else {"that": data}


Requirements = Annotated[tuple[Requirement, ...], BeforeValidator(listed)]


class Case(Definition):
    """Either requirements, or a verdict with its reason."""

    when: Expression | None = None
    require: Requirements = ()
    verdict: Literal["pass", "fail", "review", "missing", "not_applicable"] | None = None
    because: Text | None = None
    ask: Ask = None
    needs: Names = ()
    cite: Cites = ()

    @model_validator(mode="after")
    def _one_form(self) -> Self:
        exactly_one(require=self.require, verdict=self.verdict)
        if self.verdict and not self.because:
            raise ValueError("verdict には理由 because が必要です。|A verdict needs its reason: `because`.")
        if self.verdict == "missing" and not self.needs:
            raise ValueError("missing には needs が必要です。|`missing` must say which facts it needs.")
        return self

    def expressions(self) -> Iterator[tuple[Path, str]]:
        if self.when is not None:
            yield ("when",), self.when
        for index, requirement in enumerate(self.require):
            yield ("require", index), requirement.that


class Check(Definition):
    label: Text | None = None
    rows: str | None = None
    require: Requirements = ()
    cases: tuple[Case, ...] = ()

    @model_validator(mode="after")
    def _one_form(self) -> Self:
        exactly_one(require=self.require, cases=self.cases)
        return self


class Doubt(Definition):
    """Turns a pass or a failure into `missing` if it needs a fact, else into `review`. It never makes a pass."""

    when: Expression | None = None
    unless: Expression | None = None
    opens: Literal["pass", "fail"] = "pass"
    because: Text
    ask: Ask = None
    needs: Names = ()
    cite: Cites = ()

    @model_validator(mode="after")
    def _one_form(self) -> Self:
        exactly_one(when=self.when, unless=self.unless)
        return self


class InputDoubt(Doubt):
    """A doubt about a fact or a quantity. It reaches each clause that reads it, or only those that it names."""

    about: Names = Key(min_length=1)
    clauses: Words = ()


class Override(Definition):
    """A doubt as format 1 writes it, and as the evaluator takes it."""

    verdict: Literal["pass", "fail"]
    when: Expression
    becomes: Literal["review", "missing"]
    because: Text
    ask: Ask = None
    needs: Names = ()
    cite: Cites = ()
    written_at: Path = ()  # the section, name and path of the doubt that it stands for


class Validity(Definition):
    """A pass where this does not hold is `review`."""

    that: Expression
    because: Text
    ask: Ask = None
    cite: Cites = ()
    written_at: Path = ()


class Note(Definition):
    ja: str
    en: str
    kind: Literal["note", "interpretation", "erratum", "unverified", "condition"] = "note"
    only: Annotated[tuple[Verdict, ...], BeforeValidator(listed)] = ()

    @property
    def text(self) -> Text:
        return Text(self.ja, self.en)


class Drawing(Definition):
    name: str = Key(pattern=r"^[a-z][a-z0-9_]*$")
    values: dict[str, Expression]


class Example(Definition):
    facts: dict[str, Any] = {}
    others: tuple[dict[str, Any], ...] = ()
    verdict: Verdict
    ratio: float | None = None
    values: dict[str, bool | float | str] = {}
    tolerance: float = 5e-4


class Clause(Definition):
    title: Text
    summary: Text | None = None
    cite: Cites = Key(min_length=1)
    applies: Conditions
    let: dict[str, Quantity] = {}
    provisos: tuple[Case, ...] = ()  # the first that holds decides
    rows: str | None = None
    require: Requirements = ()
    cases: tuple[Case, ...] = ()
    checks: tuple[Check, ...] = ()
    any_of: tuple[str, ...] = ()
    all_of: tuple[str, ...] = ()
    doubts: tuple[Doubt, ...] = ()
    validity: tuple[Validity, ...] = ()
    overrides: tuple[Override, ...] = ()
    each_part: bool = False  # where the section changes, one failing part is a failure
    values: dict[str, Expression] = {}
    show: Names = ()  # more quantities for the trace
    drawing: Drawing | None = None
    roles: Words = ()  # how reports and commands find the clause without knowing its id
    notes: tuple[Note, ...] = ()
    given: dict[str, Any] = {}  # facts common to the examples
    examples: tuple[Example, ...] = ()

    @model_validator(mode="after")
    def _one_form(self) -> Self:
        exactly_one(require=self.require, cases=self.cases, checks=self.checks, any_of=self.any_of, all_of=self.all_of)
        if not self.applies.get("kind"):
            raise ValueError("applies に kind が必要です。|`applies` must name a `kind`.")
        if self.rows and not (self.require or self.cases):
            raise ValueError("rows は require か cases と共に書きます。|`rows` goes with `require` or `cases`.")
        if any(proviso.when is None or proviso.require for proviso in self.provisos):
            raise ValueError("provisos には when と verdict を書きます。|A proviso has `when` and `verdict`.")
        return self

    @property
    def parts(self) -> tuple[str, ...]:
        return self.any_of or self.all_of

    @property
    def all_checks(self) -> tuple[Check, ...]:
        if self.require or self.cases:
            return (Check.model_construct(label=None, rows=self.rows, require=self.require, cases=self.cases),)
        return self.checks

    def expressions(self) -> Iterator[tuple[Path, str]]:
        """All but those of `let`, which are quantities."""
        for index, proviso in enumerate(self.provisos):
            yield from ((("provisos", index, *path), source) for path, source in proviso.expressions())
        for number, check in enumerate(self.all_checks):
            prefix: Path = ("checks", number) if self.checks else ()
            for index, case in enumerate(cases_of(check)):
                place = (*prefix, "cases", index) if check.cases else prefix
                yield from (((*place, *path), source) for path, source in case.expressions())
        yield from ((("validity", i, "that"), item.that) for i, item in enumerate(self.validity))
        yield from ((("overrides", i, "when"), item.when) for i, item in enumerate(self.overrides))
        yield from ((("values", name), source) for name, source in self.values.items())
        yield from ((("show", i), source) for i, source in enumerate(self.show))
        if self.drawing:
            yield from ((("drawing", "values", name), source) for name, source in self.drawing.values.items())


def cases_of(check: Check) -> tuple[Case, ...]:
    return check.cases or (Case(require=check.require),)
