"""The two ways through a calculation's steps. reports/sheets.js walks them likewise."""

from collections import deque
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any

from tekihan._report.document.blocks import Band, Column, Table, Words
from tekihan._report.document.varying import Varying, at, flat
from tekihan._report.working.step import Step, Uses

MOST_LINES = 9  # with its heading, its requirements and the given values, a check fits in 15
COLUMNS = (Column(width=24), Column(width=60), Column(width=16))
GAP = "\N{IDEOGRAPHIC SPACE}"


def _steps(uses: Any, index: int) -> list[Step]:
    return flat(at(uses, index))


@dataclass(eq=False)
class Brief(Varying):
    """The formulas nearest to the deciding line, from the top down; then the values that they take as given."""

    uses: Uses

    def at(self, index: int, most: int = MOST_LINES) -> Table:
        worked, given = self._walk(index, most)
        lines, givens = (
            _distinct((step.line for step in worked), index),
            _distinct((step.given for step in given), index),
        )
        return Table(COLUMNS, [*lines, *([Band(tuple((item, GAP) for item in givens))] if givens else [])], "working")

    def method(self, index: int) -> tuple[Any, ...]:
        """Subjects that share it differ only in their numbers."""
        return tuple(at(step.formula, index) for step in self._walk(index)[0])

    def numbers(self, index: int, most: int) -> Words:
        """The values of the nearest formulas on one line, where there is no room for the formulas themselves."""
        worked, given = self._walk(index, most)
        stated = _steps(self.uses, index)  # in the deciding line
        values = (step.value for step in (*worked, *given) if worked and step not in stated)
        return tuple((item, GAP) for item in _distinct(values, index))

    def _nearest(self, index: int, most: int) -> tuple[set[Step], set[Step]]:
        """Those that there is room to work out, and all that were passed on the way."""
        worked: set[Step] = set()
        seen: set[Step] = set()
        pending = deque(_steps(self.uses, index))
        while pending and len(worked) < most:
            if (step := pending.popleft()) not in seen:
                seen.add(step)
                role = at(step.role, index)
                if role == "worked":
                    worked.add(step)
                    pending.extend(_steps(step.uses, index))
                elif role != "given":
                    pending.extendleft(reversed(_steps(step.uses, index)))
        return worked, seen

    def _walk(self, index: int, most: int = MOST_LINES) -> tuple[list[Step], list[Step]]:
        worked, seen = self._nearest(index, most)
        lines: dict[Step, None] = {}
        givens: dict[Step, None] = {}

        def write(uses: Any, is_named: bool) -> None:
            """A value that an alias has named is not listed again under its other names."""
            for step in _steps(uses, index):
                role = at(step.role, index)
                if step in worked:
                    if step not in lines:
                        lines[step] = None
                        write(step.uses, False)
                    continue
                if role != "unseen" and not is_named:
                    givens[step] = None
                if role == "unseen" or (role == "alias" and step in seen):
                    write(step.uses, is_named or role == "alias")

        write(self.uses, False)
        return list(lines), list(givens)


def _distinct(items: Iterable[Any], index: int) -> list[Any]:
    return list({repr(written): written for written in (at(item, index) for item in items)}.values())


@dataclass(eq=False)
class Full(Varying):
    """Every value down to its origin, each after those that it uses."""

    uses: Uses

    def at(self, index: int) -> Table:
        done: set[Step] = set()

        def lines(uses: Any) -> Iterator[Any]:
            for step in _steps(uses, index):
                if step not in done:
                    done.add(step)
                    yield from lines((step.behind, step.uses))
                    if at(step.role, index) != "unseen":
                        yield step.full_line

        return Table(COLUMNS, _distinct(lines(self.uses), index), "working")
