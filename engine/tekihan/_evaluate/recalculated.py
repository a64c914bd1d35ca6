"""Our model is not the designer's, so a verdict that rests on it is settled only well away from the limit."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from tekihan._evaluate.frames import SubjectFrame
from tekihan._evaluate.judgement import FAIL, NOT_APPLICABLE, PASS, REVIEW, Judgement
from tekihan._evaluate.marks import Mark, MarkBook, Value, union
from tekihan._facts.analysis import Analysis, OnOurs
from tekihan._text import Text, sentences
from tekihan._tolerance import compare

RECALCULATED = Mark("assume", Text("再計算による値を用いた。", "It uses figures from the recalculation."))
_INCOMPLETE = Text("再計算に確かめる点が残っています。", "The recalculation is not complete.")


def marked(value: Value, frame: SubjectFrame, name: str, book: MarkBook) -> Value:
    """A fact's value, marked in the rows where it is ours."""
    if RECALCULATED not in frame.memo:
        frame.memo[RECALCULATED] = frozenset().union(*(subject.recalculated for subject in frame.subjects))
    if name not in frame.memo[RECALCULATED]:
        return value
    rows = np.array([name in subject.recalculated for subject in frame.subjects])[frame.owner]
    return value.with_marks(union(value.marks, book.on(RECALCULATED, rows)))


def tempered(judgement: Judgement, frame: SubjectFrame, clause: str, analysis: Analysis, book: MarkBook) -> Judgement:
    """`judgement` has a row for each subject."""
    ours = book.bears(judgement.marks, len(judgement.verdict), RECALCULATED) & np.isin(judgement.verdict, (PASS, FAIL))
    if analysis.not_modelled:
        judgement = judgement.turned(ours, REVIEW, sentences(_INCOMPLETE, analysis.not_modelled[0]))
    elif analysis.margin and ours.any():
        near = compare(">=", judgement.ratio, 1 - analysis.margin) & compare("<=", judgement.ratio, 1 + analysis.margin)
        # No analysis lands on a limit: such a ratio is of two ranks, or of a factor and its cap.
        near &= judgement.ratio != 1
        judgement = judgement.turned(ours & near & ~np.isnan(judgement.ratio), REVIEW, _near_the_limit(analysis.margin))
    if analysis.on_ours:
        verdict, reason = judgement.verdict.copy(), judgement.reason.copy()
        for index in np.flatnonzero(np.isin(verdict, (PASS, NOT_APPLICABLE))).tolist():
            if (found := analysis.on_ours.get((frame.subjects[index].id, clause))) and found.unmet:
                verdict[index], reason[index] = REVIEW, fails_on_ours(found.ratio)
        judgement = replace(judgement, verdict=verdict, reason=reason)
    return judgement


def verdicts_on_ours(judgement: Judgement, book: MarkBook) -> Iterator[tuple[int, OnOurs]]:
    """The rows that rest on our figures. One over its limit is unmet, even if a doubt has softened its failure."""
    ours, rated = book.bears(judgement.marks, len(judgement.verdict), RECALCULATED), ~np.isnan(judgement.ratio)
    over = ours & rated & (judgement.verdict > PASS) & compare(">", judgement.ratio, np.ones(1))
    unmet = over | (judgement.verdict == FAIL)
    for index in np.flatnonzero(unmet | (ours & rated)).tolist():
        yield index, OnOurs(float(judgement.ratio[index]) if rated[index] else None, bool(unmet[index]))


def _near_the_limit(margin: float) -> Text:
    share = f"{margin * 100:g} %"
    return Text(
        f"再計算による検定比が、限界から {share} 以内です。モデル化の違いで判定が変わり得るため、計算書の値で確かめてください。",
        f"The recalculated ratio is within {share} of the limit, where another model could turn the verdict. Confirm it with the designer's figures.",
    )


def fails_on_ours(ratio: float | None) -> Text:
    shown = "" if ratio is None else f"{np.ceil(ratio * 1000) / 1000:.3f}"
    return Text(
        f"設計者の値では満たしますが、再計算の値では満たしません{shown and f'（検定比 {shown}）'}。",
        f"It is met on the designer's figures and not on the recalculation's{shown and f' (ratio {shown})'}.",
    )
