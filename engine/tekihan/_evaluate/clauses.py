"""One clause over all the subjects of a frame."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import partial

import numpy as np

from tekihan._evaluate.choice import CASES_DISAGREE, NO_CASE, choose_first, choose_one
from tekihan._evaluate.coded import Array, Coded
from tekihan._evaluate.columns import objects
from tekihan._evaluate.evaluator import Evaluator
from tekihan._evaluate.frames import Frame, RowSet, SubjectFrame
from tekihan._evaluate.judgement import (
    FAIL,
    MISSING,
    NOT_APPLICABLE,
    PASS,
    REVIEW,
    VERDICTS,
    Judgement,
    best,
    governing,
    same_reason,
    worst,
)
from tekihan._evaluate.marks import Bits, Mark, Mask, Value, common, only, union
from tekihan._evaluate.recalculated import tempered
from tekihan._evaluate.row_sets import whole_subjects
from tekihan._evaluate.stations import has_sections_by_station
from tekihan._evaluate.wording import why_not_applicable
from tekihan._rules import expression
from tekihan._rules.schema import Case, Check, Clause, cases_of
from tekihan._select.matcher import contradiction
from tekihan._text import Text

_EACH_SECTION_THROUGHOUT = Mark(
    "assume",
    Text(
        "断面が位置により異なる部材は、各断面が全長に続くものとして検定し、最も不利な結果を採った。",
        "A member whose section changes is checked with each section over its whole length; the worst result stands.",
    ),
)
ONLY_SOME_SECTIONS = Text(
    "小さい方の断面が全長に続くものとすると満たしません。断面の変化を考慮して確かめてください。",
    "Not met with the weaker section taken over the whole length. Confirm it with the change of section.",
)

_Note = Callable[[Text | None, Mask, Array], None]  # of a requirement: its label, the rows that fail, and its ratios


@dataclass(frozen=True)
class Outcome:
    """A judgement for each subject, and where it was decided."""

    judgement: Judgement
    variant: Array  # the governing row of the subject frame
    selected: Mask  # False where a fact rules the clause out
    # By row of the subject frame; for any_of and all_of, `check` is the deciding part, by subject.
    proviso: Array
    check: Array
    check_rows: list[Array] = field(default_factory=list)
    unmet: dict[Text, Array] = field(default_factory=dict)  # by a requirement's label: its ratio where it fails, or NaN


def outcome_of(evaluator: Evaluator, frame: SubjectFrame, clause_id: str) -> Outcome:
    if (Outcome, clause_id) not in frame.memo:
        frame.memo[Outcome, clause_id] = ClauseJudge(evaluator, frame, clause_id).outcome()
    found: Outcome = frame.memo[Outcome, clause_id]
    return found


def verdict_words(evaluator: Evaluator, frame: SubjectFrame, clause_id: str) -> Value:
    """The value of verdict("id"). A pass brings along what it assumed."""
    judgement = outcome_of(evaluator, frame, clause_id).judgement
    marks = only(evaluator.book.of_kinds(judgement.marks, ("assume", "estimate")), judgement.verdict == PASS)
    return Value.of(Coded(VERDICTS, judgement.verdict.astype(np.intp)), marks).take(frame.owner)


class ClauseJudge:
    def __init__(self, evaluator: Evaluator, frame: SubjectFrame, clause_id: str) -> None:
        self.evaluator = evaluator
        self.book = evaluator.book
        self.frame = frame
        self.id = clause_id
        self.clause: Clause = evaluator.edition.clauses[clause_id]
        self._unmet: dict[Text, Array] = {}

    def outcome(self) -> Outcome:
        frame, size = self.frame, self.frame.size
        ruled_out, undecided, unselected = self._applicability()
        proviso, check = np.full(size, -1, np.int16), np.zeros(size, np.int16)
        check_rows: list[Array] = []
        judgement = unselected
        if not ruled_out.all():
            if self.clause.parts:
                parts = [outcome_of(self.evaluator, frame, part).judgement for part in self.clause.parts]
                whole, check = (best if self.clause.any_of else worst)(parts)
                judgement = whole.take(frame.owner)
            else:
                checked = [self._check(item) for item in self.clause.all_checks]
                check_rows = [rows for _, rows in checked]
                judgement, check = worst([item for item, _ in checked])
            judgement, proviso = self._with_provisos(judgement)
            judgement = self._with_overrides(judgement)
            met = self._met_either_way(judgement, unselected, undecided)
            undecided &= ~met
            wanted = only(self.book.of_kinds(judgement.marks, ("missing",)), undecided)
            judgement = judgement.where(ruled_out | undecided, unselected)
            assumed = self.book.of_kinds(unselected.marks, ("assume", "safe_side", "estimate"))
            scope_marks = union(assumed, only(unselected.marks, ~met)) if met.any() else unselected.marks
            judgement = replace(judgement, marks=union(judgement.marks, scope_marks, wanted))
        judgement, variant = self._of_subjects(judgement)
        if analysis := self.evaluator.building.analysis:
            judgement = tempered(judgement, frame, self.id, analysis, self.book)
        return Outcome(judgement, variant, ~ruled_out[variant], proviso, check, check_rows, self._unmet)

    def _applicability(self) -> tuple[Mask, Mask, Judgement]:
        """Rows that a fact rules out, rows that hang on an unknown fact, and the verdict for both."""
        edition, applies = self.evaluator.edition, self.clause.applies
        distinct, index = self.evaluator.selections(self.frame)
        fired = np.array([self.id in selection.fired for selection in distinct], dtype=bool)[index]
        against = [None if self.id in item.fired else contradiction(applies, item.facts) for item in distinct]
        reasons = (
            name and why_not_applicable(edition, name, selection.facts[name], applies[name])
            for name, selection in zip(against, distinct, strict=True)
        )
        ruled_out = np.array([name is not None for name in against], dtype=bool)[index]
        marks: Bits = None
        for name in applies:
            deciding = np.array([name == found for found in against], dtype=bool)[index]
            marks = union(marks, only(self.evaluator.value(self.frame, name).marks, deciding | ~ruled_out))
        verdict = np.where(ruled_out, NOT_APPLICABLE, MISSING).astype(np.int8)
        judgement = Judgement(verdict, np.full(self.frame.size, np.nan), marks, objects(reasons, len(distinct))[index])
        return ruled_out, ~fired & ~ruled_out, judgement

    def _met_either_way(self, judgement: Judgement, unselected: Judgement, undecided: Mask) -> Mask:
        """Where an input only doubts a default, such as rigid ends, a clause that is met need not ask if it applies."""
        fields, size = self.evaluator.edition.fields, self.frame.size
        met: Mask = undecided & (judgement.verdict == PASS)
        if not met.any():
            return met
        unstated = self.book.needing(
            unselected.marks, size, lambda name: name not in fields or fields[name].default is None
        )
        return met & ~unstated & ~self.book.has(unselected.marks, size, "review", "error")

    def rows_of(self, check: Check) -> RowSet:
        return self.evaluator.rows(self.frame, check.rows) if check.rows else whole_subjects(self.frame)

    def _check(self, check: Check) -> tuple[Judgement, Array]:
        rows = self.rows_of(check)
        judgement, _ = self.row_by_row(check)
        if not check.rows:
            return judgement, rows.owner
        definition = self.evaluator.edition.rows[check.rows]
        none = definition.empty or Text(
            f"{definition.label.ja}がありません。", f"None to check: {definition.label.en}."
        )
        return governing(judgement, rows.owner, self.frame.size, none)

    def row_by_row(self, check: Check) -> tuple[Judgement, Array]:
        """Each row's judgement, and the case that it took."""
        rows = self.rows_of(check)
        frame, cases = rows.frame, cases_of(check)
        choice = choose_one([self.evaluator.guard(frame, case.when, self.id) for case in cases], frame.size, self.book)
        result = Judgement.uniform(frame.size, MISSING)
        marks = union(choice.marks, rows.exists, self.book.on(NO_CASE, choice.unmatched))
        judged = np.zeros(frame.size, bool)
        wanted_by_all: list[Bits] = []
        for case, taken in zip(cases, choice.taken, strict=True):
            if not (taken.any() or choice.undecided.any()):
                continue
            judgement = self._case(frame, case, taken, partial(self._note_unmet, check, rows.owner))
            if case.require:
                wanted_by_all.append(self.book.of_kinds(judgement.marks, ("missing",)))
            marks = union(marks, self.book.on(CASES_DISAGREE, taken & judged & (judgement.verdict != result.verdict)))
            result = result.where(taken & ~judged, judgement)
            judged |= taken
        marks = union(marks, only(common(wanted_by_all), choice.undecided))
        return result.resting_on(marks, self.book), choice.numbers()

    def _case(self, frame: Frame, case: Case, taken: Mask, note: _Note | None = None) -> Judgement:
        if case.verdict:
            stated = Judgement.uniform(frame.size, VERDICTS.index(case.verdict), case.because)
            return replace(stated, marks=self._needing(case.needs, taken))
        judged = [self.requirement(frame, requirement.that) for requirement in case.require]
        for requirement, own in zip(case.require, judged, strict=True):
            if note and (fails := taken & (own.verdict == FAIL)).any():
                note(requirement.label, fails, own.ratio)
        return worst(judged)[0]

    def _note_unmet(self, check: Check, owner: Array, label: Text | None, fails: Mask, ratios: Array) -> None:
        """The verdict has only the worst ratio, which would hide a second direction that comes to fail."""
        if labels := list(dict.fromkeys(filter(None, (check.label, label)))):
            key = Text(" ".join(item.ja for item in labels), " ".join(item.en for item in labels))
            np.fmax.at(self._unmet.setdefault(key, np.full(self.frame.size, np.nan)), owner[fails], ratios[fails])

    def _needing(self, needs: tuple[str, ...], rows: Mask) -> Bits:
        return union(*(self.book.on(Mark("missing", needs=(name,)), rows) for name in needs))

    def requirement(self, frame: Frame, source: str) -> Judgement:
        tree, operations = self.evaluator.edition.tree(source, self.id), self.evaluator.operations
        ratio = np.full(frame.size, np.nan)
        if isinstance(tree, expression.Compare) and tree.operator in ("<=", "<", ">=", ">"):
            left, right = (
                operations.typed(self.evaluator.node(frame, side), float) for side in (tree.left, tree.right)
            )
            met = operations.comparison(tree.operator, left, right)
            demand, limit = (left.data, right.data) if "<" in tree.operator else (right.data, left.data)
            np.divide(demand, limit, out=ratio, where=limit > 0)
        else:
            met = self.evaluator.condition(frame, source, self.id)
        verdict = np.where(met.data, np.int8(PASS), np.int8(FAIL))
        return Judgement(verdict, ratio, None, same_reason(frame.size, None)).resting_on(met.marks, self.book)

    def _with_provisos(self, judgement: Judgement) -> tuple[Judgement, Array]:
        frame, provisos = self.frame, self.clause.provisos
        choice = choose_first(
            [self.evaluator.guard(frame, item.when, self.id) for item in provisos], frame.size, self.book
        )
        decided = Judgement.uniform(frame.size, MISSING)
        for proviso, taken in zip(provisos, choice.taken, strict=True):
            decided = decided.where(taken, self._case(frame, proviso, taken))
        judgement = replace(judgement, marks=union(judgement.marks, choice.marks))
        return judgement.where(~choice.unmatched, decided.resting_on(choice.marks, self.book)), choice.numbers()

    def _with_overrides(self, judgement: Judgement) -> Judgement:
        for item in self.clause.validity:
            if (passed := judgement.verdict == PASS).any():
                inside = self.evaluator.condition(self.frame, item.that, self.id)
                judgement = judgement.turned(passed & ~inside.data, REVIEW, item.because)
                judgement = judgement.resting_on(only(inside.marks, passed), self.book)
        for override in self.clause.overrides:
            if (rows := judgement.verdict == VERDICTS.index(override.verdict)).any():
                test = self.evaluator.condition(self.frame, override.when, self.id)
                turning = rows & test.data & ~self.evaluator.operations.blocked(test)
                if override.verdict == "pass":  # an unknown condition opens a pass, but does not excuse a failure
                    judgement = judgement.resting_on(only(test.marks, rows), self.book)
                judgement = judgement.turned(turning, VERDICTS.index(override.becomes), override.because)
                judgement = replace(judgement, marks=union(judgement.marks, self._needing(override.needs, turning)))
        return judgement

    def _of_subjects(self, rows: Judgement) -> tuple[Judgement, Array]:
        frame, count = self.frame, len(self.frame.subjects)
        if frame.size == count:
            return rows, frame.owner
        judgement, variant = governing(rows, frame.owner, count, None)
        if self.clause.each_part:
            return judgement, variant
        sections = np.bincount(frame.owner, minlength=count)
        failing = np.bincount(frame.owner[rows.verdict == FAIL], minlength=count)
        judgement = judgement.turned((failing > 0) & (failing < sections), REVIEW, ONLY_SOME_SECTIONS)
        throughout = (sections > 1) & (judgement.verdict != NOT_APPLICABLE)
        if any(check.rows and self.evaluator.edition.rows[check.rows].stations for check in self.clause.all_checks):
            throughout &= ~np.array([has_sections_by_station(subject.facts) for subject in frame.subjects], bool)
        stated = self.book.on(_EACH_SECTION_THROUGHOUT, throughout)
        return replace(judgement, marks=union(judgement.marks, stated)), variant
