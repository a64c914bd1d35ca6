"""One clause, written out for all the subjects of a batch: the verdict and the deciding line first."""

from collections.abc import Callable, Iterator
from functools import cached_property, partial
from typing import Any

import numpy as np

from tekihan._evaluate.judgement import FAIL, PASS, VERDICTS
from tekihan._evaluate.marks import Mask
from tekihan._evaluate.wording import word_for
from tekihan._report.document.blocks import Block, Box, Figure, Fold, Heading, Paragraph, Soft, Strong, Table, Words
from tekihan._report.document.varying import Figures, Printed, among, only, pick, where
from tekihan._report.drawings.registry import drawn
from tekihan._report.grouping import state_of
from tekihan._report.verdicts import badge, remarks_on, signed
from tekihan._report.working.batch import Spot
from tekihan._report.working.demands import Demand, Demands
from tekihan._report.working.formulas import leaves
from tekihan._report.working.numbers import ratio_figures
from tekihan._report.working.prose import Prose
from tekihan._report.working.statements import Statement
from tekihan._report.working.step import Uses
from tekihan._report.working.steps import Steps
from tekihan._report.working.walks import COLUMNS, Brief, Full
from tekihan._results.result import Grounds
from tekihan._results.source_words import NOTE_KINDS
from tekihan._rules.expression import dotted

_MOST_NEEDS = 3  # on a member's line


def _place(demand: Demand, gap: str = " ") -> Words:
    context = demand.spot.context
    return Soft((gap if context else " ", demand.label if demand.judgement else "", context or ""))


class Calculation:
    def __init__(self, steps: Steps, clause_id: str) -> None:
        self.steps, self.batch, self.id = steps, steps.batch, clause_id
        self.edition, self.words, self.names = steps.edition, steps.words, steps.names
        self.clause, self.demands = self.edition.clauses[clause_id], Demands(steps.statements, clause_id)
        self.results = [self.names.findings.by_subject[subject.id][clause_id] for subject in self.batch.block.subjects]
        self._verdicts = np.array([result.verdict for result in self.results])
        self.applies, self.passes = self._verdicts != "not_applicable", self._verdicts == "pass"
        self.tree = self.demands.tree

    @cached_property
    def ratio(self) -> Figures:
        return ratio_figures(np.array([result.ratio for result in self.results], float))

    @cached_property
    def figure(self) -> Words:
        """The ratio, with the sign of the verdict."""
        found: Words = among(map(state_of, self.results), lambda state: signed(state, self.ratio))
        return found

    @cached_property
    def outcome_alone(self) -> Words:
        """The two numbers that were compared."""
        return tuple(only(item.decides, (item.statement.outcome, _place(item))) for item in self.demands.all)

    @cached_property
    def deciding_on_one_line(self) -> Words:
        """A requirement in symbols and numbers, or the figures that a condition turned on; then the case or place.

        Any other requirement that is not met follows.
        """
        return self._deciding(Prose(self.steps), lambda item: item.statement.on_one_line, " ")

    @cached_property
    def deciding_in_words(self) -> Words:
        prose = Prose(self.steps, with_bounds=False)
        return self._deciding(prose, lambda item: prose.requirement(item.spot, item.statement), "\n")

    def _deciding(self, prose: Prose, requirement: Callable[[Demand], Words], gap: str) -> Words:
        def said(item: Demand) -> Words:
            return requirement(item) if item.judgement else prose.condition(item.statement), _place(item, gap)

        def also(item: Demand) -> Words:
            """Such as the other direction, which the designer must hear of too."""
            assert item.judgement
            return "\n", said(item), Soft((" ", self.words("ratio"), " ", ratio_figures(item.judgement.ratio)))

        unmet = (
            (item, item.held & ~item.decides & ~self.passes & (item.judgement.verdict == FAIL))
            for item in self.demands.all
            if item.judgement
        )
        deciding = tuple(where(item.decides, said, item) for item in self.demands.all)
        return deciding, tuple(where(mask, also, item) for item, mask in unmet)

    @cached_property
    def words_found(self) -> tuple[Words, ...]:
        """Those of its `values` that are the clause's own findings in words, such as a rank."""

        def said(name: str, word: str) -> Words:
            return f"{self.names.label(name)} {word_for(self.edition, name, word)(self.batch.lang)}　" if word else ()

        named = {key: dotted(self.tree(source)) for key, source in self.clause.values.items()}
        return tuple(
            among(
                (word if isinstance(word := item.values.get(key), str) else "" for item in self.results),
                partial(said, name),
            )
            for key, name in named.items()
            if name in self.edition.quantities
        )

    @cached_property
    def wants(self) -> Words:
        """The facts that would settle it, or what each answer to a question would give."""

        def said(grounds: Grounds) -> Words:
            labels = self.names.listed(
                list(dict.fromkeys(self.names.wanted(need.fact) for need in grounds.needs)), _MOST_NEEDS
            )
            return Soft(f" {self.words('needed')}{self.words('colon')}{labels}") if labels else ()

        answers = (
            self.names.findings.answers_text(item)(self.batch.lang) if item.answers else "" for item in self.results
        )
        return self._by_grounds(said), among(
            answers, lambda text: Soft(self.words("figures_by_answer", answers=text)) if text else ()
        )

    @cached_property
    def why_not(self) -> Words:
        found: Words = self._by_grounds(lambda grounds: grounds.reasons)
        return found

    def _by_grounds(self, said: Callable[[Grounds], Any]) -> Any:
        """Many results share one object, which is quicker to tell apart than its contents."""
        distinct = {id(result.grounds): result.grounds for result in self.results}
        return among((id(result.grounds) for result in self.results), lambda key: said(distinct[key]))

    def blocks(self, anchor: str = "", *, heading: Words = "", in_full: bool = True) -> Block:
        """Unless it is `in_full`, it stands under a finding, which gives the reasons."""
        clause, words = self.clause, self.words
        ratio = only(np.isfinite(self.ratio.values) & self.applies, (words("ratio"), " ", Strong(self.ratio), " "))
        verdict = among(map(state_of, self.results), lambda state: badge(state, words))
        title = Heading((heading or clause.title, Soft((" ", self.steps.cited(clause.cite[:1])))), 4, (ratio, verdict))
        parts = Paragraph(words("any_of" if clause.any_of else "all_of"), "note") if clause.parts else ()
        figure = Printed(self._drawing) if clause.drawing else ()
        trace = Fold(words("full_trace"), self._full) if in_full else ()
        return Box(
            (title, parts, self._working, self._remarks if in_full else (), figure, trace), "calculation", anchor
        )

    @cached_property
    def brief(self) -> Brief:
        return self._brief(lambda item: item.statement)

    @cached_property
    def short(self) -> Brief:
        """To follow the line in words."""
        return self._brief(
            lambda item: item.statement if item.judgement else Prose(self.steps).essential(item.statement)
        )

    def _brief(self, statement: Callable[[Demand], Statement]) -> Brief:
        shown, under = (item for item in self.demands.all if item.shown), partial(self.steps.under, numbers_only=True)
        return Brief(tuple(where(item.decides, under, statement(item)) for item in shown))

    @cached_property
    def _working(self) -> Block:
        shown = [item for item in self.demands.all if item.shown]
        rows = [where(item.decides, self._row, item) for item in shown]
        rows += [where(item.held & ~item.decides & ~self._is_moot(item), self._row, item) for item in shown]
        return (Table(COLUMNS, rows, "working"), self.brief) if rows else ()

    def _is_moot(self, demand: Demand) -> Mask:
        """Beside the deciding line, a force of zero says nothing; nor, in a failure, does what is not decided."""
        if (judgement := demand.judgement) is None:
            return np.asarray(self._verdicts == "fail")
        is_decided = (judgement.verdict == PASS) | (judgement.verdict == FAIL)
        return np.asarray((judgement.ratio == 0) | ((self._verdicts == "fail") & ~is_decided))

    @cached_property
    def _remarks(self) -> Block:
        found: Block = among(
            (remarks_on(result, self.names) if result.verdict != "not_applicable" else () for result in self.results),
            lambda lines: tuple(Paragraph((Strong(label), " ", words), "note") for label, words in lines),
        )
        return found

    def _row(self, demand: Demand) -> tuple[Words, ...]:
        label = (Strong(demand.label or self.words("check")), Soft((" ", demand.spot.context or "")))
        verdict: Words = ()
        if (judgement := demand.judgement) is not None:
            # The clause has the last word: a doubt may leave open what the requirement alone would fail.
            states = np.where(judgement.verdict == FAIL, self._verdicts, np.array(VERDICTS)[judgement.verdict])
            verdict = pick(states, lambda state: signed(state, ratio_figures(judgement.ratio)))
        return label, demand.statement.whole, (verdict, Soft((" ", self.steps.cited(demand.cites))))

    @cached_property
    def _full(self) -> tuple[Block, ...]:
        clause, steps, demands = self.clause, self.steps, self.demands
        doubts = list(demands.doubts(self.results))
        uses = (
            steps.of(demands.spot, map(self.tree, clause.applies)),
            *(where(item.held, steps.behind, item.spot, item.tree) for item in (*demands.all, *doubts)),
            *(where(item.decides, self._also_shown, item.spot) for item in demands.all),
        )
        return (
            Paragraph((clause.summary or "", " ", Soft(steps.cited(clause.cite))), "note"),
            Full(uses),
            Table(COLUMNS, [where(item.held, self._row, item) for item in doubts], "working") if doubts else (),
            *self._notes(),
        )

    def _also_shown(self, spot: Spot) -> Uses:
        trees = map(self.tree, self.clause.show)
        return tuple(where(self.batch.read(spot, tree).known, self.steps.of, spot, leaves(tree)) for tree in trees)

    def _notes(self) -> Iterator[Block]:
        def assumed(grounds: Grounds) -> Block:
            texts = tuple(mark.text for mark in grounds.assumptions if mark.text)
            return Paragraph((Strong(self.words("assumed")), " ", texts), "note") if texts else ()

        yield self._by_grounds(assumed)
        for note in self.clause.notes:
            holds = np.array([not note.only or result.verdict in note.only for result in self.results])
            yield only(holds, Paragraph((Strong(NOTE_KINDS[note.kind]), " ", note.text), "note"))

    def drawing_values(self, index: int) -> dict[str, Any]:
        """In N and mm; None where unknown."""
        sources = self.clause.drawing.values if self.clause.drawing else {}
        readings = {name: self.batch.read(self.demands.spot, self.tree(source)) for name, source in sources.items()}
        return {
            name: None if not known[index] else data.item(index) if data.ndim == 1 else data[index].tolist()
            for name, (data, known) in readings.items()
        }

    def _drawing(self, index: int) -> Block:
        if not (self.clause.drawing and self.demands.outcome.selected[index]):
            return ()
        return Figure(drawn(self.clause.drawing.name, self.drawing_values(index), self.batch.lang))
