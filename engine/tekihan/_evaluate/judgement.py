"""Verdicts for many rows, and how they combine."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np

from tekihan._evaluate.coded import Array
from tekihan._evaluate.marks import BLOCKING, Bits, MarkBook, Mask, gathered, group_starts, only, take, union
from tekihan._rules.schema import Verdict
from tekihan._text import Text

# From the least grave. A known failure outweighs everything that is still open.
VERDICTS: tuple[Verdict, ...] = ("not_applicable", "pass", "review", "missing", "error", "fail")
NOT_APPLICABLE, PASS, REVIEW, MISSING, ERROR, FAIL = range(len(VERDICTS))

_ON_SAFE_SIDE = Text(
    "安全側の仮定の下では満たしません。実際の値が分かれば判定できます。",
    "Not met under a safe-side assumption. The real value would settle it.",
)
ON_ESTIMATE = Text(
    "推定に基づく値では満たしません。設計図書の値で確かめてください。",
    "Not met on an estimate. Confirm it against the design documents.",
)


@dataclass(frozen=True)
class Judgement:
    verdict: Array
    ratio: Array  # NaN where there is none
    marks: Bits
    reason: Array  # Text or None

    @classmethod
    def uniform(cls, size: int, verdict: int, reason: Text | None = None) -> "Judgement":
        return cls(np.full(size, verdict, np.int8), np.full(size, np.nan), None, same_reason(size, reason))

    def take(self, index: Array) -> "Judgement":
        return Judgement(self.verdict[index], self.ratio[index], take(self.marks, index), self.reason[index])

    def where(self, rows: Mask, other: "Judgement") -> "Judgement":
        """This, with `other` in the given rows."""
        if not rows.any():
            return self
        if rows.all():
            return other
        return Judgement(
            np.where(rows, other.verdict, self.verdict),
            np.where(rows, other.ratio, self.ratio),
            union(only(self.marks, ~rows), only(other.marks, rows)),
            self.reason if self.reason is other.reason else np.where(rows, other.reason, self.reason),
        )

    def turned(self, rows: Mask, verdict: int, reason: Text) -> "Judgement":
        if not rows.any():
            return self
        return replace(
            self,
            verdict=np.where(rows, np.int8(verdict), self.verdict),
            reason=np.where(rows, np.array(reason, dtype=object), self.reason),
        )

    def resting_on(self, marks: Bits, book: MarkBook) -> "Judgement":
        """Add marks, and let them have their effect. This is the one place where they do."""
        if marks is None:
            return self
        size = len(self.verdict)
        result = replace(self, marks=union(self.marks, marks))
        failed = self.verdict == FAIL
        if failed.any():
            result = result.turned(failed & book.has(marks, size, "estimate"), REVIEW, ON_ESTIMATE)
            result = result.turned(failed & book.has(marks, size, "safe_side"), MISSING, _ON_SAFE_SIDE)
        blocked = book.has(marks, size, *BLOCKING)
        if not blocked.any():
            return result
        open_verdict = np.select(
            [book.has(marks, size, "error"), book.has(marks, size, "missing")], [ERROR, MISSING], REVIEW
        ).astype(np.int8)
        return Judgement(
            np.where(blocked, open_verdict, result.verdict),
            np.where(blocked, np.nan, result.ratio),
            result.marks,
            np.where(blocked, np.array(None), result.reason),
        )


@lru_cache(maxsize=64)
def same_reason(size: int, reason: Text | None) -> Array:
    """One cell seen `size` times, and shared: most rows have no reason, and arrays of objects are slow to copy."""
    cell = np.empty((), dtype=object)
    cell[()] = reason
    return np.broadcast_to(cell, (size,))


def _ranked(ratio: Array) -> Array:
    return np.where(np.isnan(ratio), -np.inf, ratio)


def worst(parts: Sequence[Judgement]) -> tuple[Judgement, Array]:
    """The gravest verdict, then the highest ratio; and which part that is."""
    result, which = parts[0], np.zeros(len(parts[0].verdict), np.int16)
    for number, part in enumerate(parts[1:], 1):
        # Two routes to one figure may differ in the last bit; the earlier part then stands.
        higher = _ranked(part.ratio) > _ranked(result.ratio) + 1e-12
        graver = (part.verdict > result.verdict) | ((part.verdict == result.verdict) & higher)
        result, which[graver] = result.where(graver, part), number
    return replace(result, marks=union(*(part.marks for part in parts))), which


def best(parts: Sequence[Judgement]) -> tuple[Judgement, Array]:
    """The verdict of any_of, the least ratio, and which part decides."""
    preference = np.empty(len(VERDICTS), np.int8)
    preference[[PASS, ERROR, MISSING, REVIEW, FAIL, NOT_APPLICABLE]] = range(len(VERDICTS))
    result, which = parts[0], np.zeros(len(parts[0].verdict), np.int16)
    for number, part in enumerate(parts[1:], 1):
        ours, theirs = preference[result.verdict], preference[part.verdict]
        better = (theirs < ours) | ((theirs == ours) & (part.ratio < result.ratio))
        result, which[better] = result.where(better, part), number
    passed = result.verdict == PASS
    # A pass takes its ratio and its assumptions from the part that passes, and from no other.
    ratio = np.where(passed, result.ratio, np.fmin.reduce([part.ratio for part in parts]))
    marks = union(result.marks, *(only(part.marks, ~passed) for part in parts))
    return replace(result, ratio=ratio, marks=marks), which


def governing(rows: Judgement, owner: Array, size: int, none: Text | None) -> tuple[Judgement, Array]:
    """Each owner's worst row, and its index: -1 for an owner with no rows."""
    index = np.full(size, -1, np.intp)
    nothing = Judgement.uniform(size, NOT_APPLICABLE, none)
    if not len(owner):
        return nothing, index
    starts = group_starts(owner)
    group = np.repeat(np.arange(len(starts)), np.diff(starts, append=len(owner)))
    gravest = rows.verdict == np.maximum.reduceat(rows.verdict, starts)[group]
    ratio = np.where(gravest, _ranked(rows.ratio), -np.inf)
    top = np.flatnonzero(gravest & (ratio == np.maximum.reduceat(ratio, starts)[group]))
    index[owner[starts]] = top[group_starts(owner[top])]
    result = nothing.where(index >= 0, rows.take(index))
    return replace(result, marks=gathered(rows.marks, owner, size)), index
