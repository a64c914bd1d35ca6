"""The way from a result to its calculation."""

from collections.abc import Callable
from functools import lru_cache

from tekihan._evaluate.run import Block as Judged
from tekihan._report.document.blocks import Band, Block, Soft, Strong, Table, Words
from tekihan._report.document.text_writer import TextWriter
from tekihan._report.document.varying import at
from tekihan._report.names import Names, names_of
from tekihan._report.working.batch import Batch
from tekihan._report.working.calculation import Calculation
from tekihan._report.working.formulas import Formulas
from tekihan._report.working.statements import Statements
from tekihan._report.working.steps import Steps
from tekihan._report.working.walks import GAP
from tekihan._results.findings import Findings
from tekihan._results.result import Result
from tekihan._text import Language


@lru_cache(maxsize=2)
def calculations_of(findings: Findings, lang: Language) -> "Calculations":
    return Calculations(names_of(findings, lang))


class Calculations:
    def __init__(self, names: Names) -> None:
        self.names, self.findings = names, names.findings
        self._steps: dict[Judged, Steps] = {}

    def steps(self, block: Judged) -> Steps:
        if block not in self._steps:
            self._steps[block] = Steps(Statements(Formulas(Batch(block, self.names))))
        return self._steps[block]

    def forget(self, block: Judged) -> None:
        self._steps.pop(block, None)

    def of_block(self, block: Judged, clause_id: str) -> Calculation:
        steps = self.steps(block)
        return steps.batch.kept(("calculation", clause_id), lambda: Calculation(steps, clause_id))

    def of(self, result: Result) -> tuple[Calculation, int]:
        """With the subject's place in it."""
        block, index = self.findings.run.places[result.subject]
        return self.of_block(block, result.clause), index

    def parts(self, result: Result) -> list[Result]:
        """Those of an any_of or all_of that apply, and theirs in turn."""
        results = self.findings.by_subject[result.subject]
        own = (results.get(part) for part in self.findings.edition.clauses[result.clause].parts)
        return [item for part in own if part and part.verdict != "not_applicable" for item in (part, *self.parts(part))]

    def deciding(self, result: Result, *, formulas: int = 0) -> Words:
        """The line that decides it, and the numbers of so many `formulas` behind that."""

        def line(calculation: Calculation, index: int) -> Words:
            numbers = calculation.brief.numbers(index, formulas) if formulas else ()
            return at(calculation.deciding_on_one_line, index), Soft((GAP, numbers)) if numbers else ()

        return self._for_each_part(result, line)

    def in_words(self, result: Result) -> Words:
        return self._for_each_part(result, lambda calculation, index: at(calculation.deciding_in_words, index))

    def _for_each_part(self, result: Result, line: Callable[[Calculation, int], Words]) -> Words:
        if not (parts := self.parts(result)):
            return line(*self.of(result))
        clauses, colon = self.findings.edition.clauses, self.names.words("colon")
        said, found = TextWriter(self.names.spoken).words, ((part, self._for_each_part(part, line)) for part in parts)
        lines = ((clauses[part.clause].title, colon, own) for part, own in found if said(own).strip())
        return tuple(("\n" if count else "", item) for count, item in enumerate(lines))

    def short_working(self, result: Result, formulas: int) -> list[Table]:
        """So many formulas behind the deciding line, of it or of each part. Nothing where its figures are all given."""
        tables = []
        for item in self.parts(result) or [result]:
            calculation, index = self.of(item)
            if calculation.short.method(index):
                table = calculation.short.at(index, formulas)
                title = [Band(Strong(calculation.clause.title))] if item is not result else []
                rows = (row[:2] if isinstance(row, tuple) else row for row in table.rows)  # without their sources
                tables.append(Table(table.columns[:2], [*title, *rows], table.style))
        return tables

    def method(self, result: Result) -> tuple[object, ...]:
        """Results that share it were worked out by the same formulas."""
        placed = map(self.of, (result, *self.parts(result)))
        return tuple((calculation.id, calculation.brief.method(index)) for calculation, index in placed)

    def written(self, result: Result, *, heading: Words = "", in_full: bool = True) -> tuple[Block, ...]:
        """The whole first, then its parts."""
        calculation, index = self.of(result)
        parts = (self.of(part)[0].blocks(in_full=in_full) for part in self.parts(result))
        whole = calculation.blocks(heading=heading, in_full=in_full)
        found: tuple[Block, ...] = at((whole, *parts), index)
        return found
