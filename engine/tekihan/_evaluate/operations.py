"""Operators and functions over marked arrays."""

from collections.abc import Callable, Iterable, Sequence
from typing import Any

import numpy as np

from tekihan._evaluate.coded import Array, Coded, alike
from tekihan._evaluate.columns import as_word
from tekihan._evaluate.marks import (
    BLOCKING,
    Bits,
    Mark,
    MarkBook,
    Mask,
    Value,
    gathered,
    group_starts,
    only,
    union,
)
from tekihan._facts.units import UNITS
from tekihan._rules.functions import MOMENT_ATTRIBUTES, SECTION_ATTRIBUTES, Function
from tekihan._rules.schema import Table
from tekihan._text import Text
from tekihan._tolerance import compare

NOT_FINITE = Mark(
    "error",
    Text(
        "0 による除算などのため、計算できません。入力値を確かめてください。",
        "The arithmetic broke, as by a division by zero. Check the inputs.",
    ),
)
WRONG_TYPE = Mark(
    "error",
    Text("式の中で値の種類が合いません。ルールの誤りです。", "An expression mixes types of value. The rule is wrong."),
)
_ARITHMETIC = {"+": np.add, "-": np.subtract, "*": np.multiply, "/": np.divide, "**": np.power}
_REDUCTIONS = {"max_over": np.maximum, "min_over": np.minimum, "sum_over": np.add, "count_over": np.add}


class Operations:
    def __init__(self, book: MarkBook) -> None:
        self.book = book

    def blocked(self, value: Value) -> Mask:
        return self.book.has(value.marks, len(value.data), *BLOCKING)

    def finite(self, value: Value) -> Value:
        if value.data.dtype != float or value.data.ndim != 1:
            return value
        sound = np.isfinite(value.data)
        if np.count_nonzero(sound) == len(sound):
            return value
        return Value(value.data, union(value.marks, self.book.on(NOT_FINITE, ~(sound | self.blocked(value)))))

    def typed(self, value: Value, dtype: type) -> Value:
        """A value that no row has yet takes any type. Otherwise the wrong type is an error."""
        if value.data.dtype == dtype and value.data.ndim == 1:
            return value
        wrong = self.book.on(WRONG_TYPE, ~self.blocked(value))
        return Value(np.zeros(len(value.data), dtype), union(value.marks, wrong))

    def arithmetic(self, sign: str, left: Value, right: Value) -> Value:
        left, right = self.typed(left, float), self.typed(right, float)
        result = Value(_ARITHMETIC[sign](left.data, right.data), union(left.marks, right.marks))
        return self.finite(result) if sign in ("/", "**") else result

    def comparison(self, sign: str, left: Value, right: Value) -> Value:
        if sign == "in":
            right = self.typed(right, object)
            held = _once_each(lambda item, items: isinstance(items, tuple) and item in items, [left, right])
            return Value(held.array(bool), union(left.marks, right.marks))
        if sign in ("==", "!=") and (dtype := _discrete_type(left, right)):
            left, right = self.typed(left, dtype), self.typed(right, dtype)
            same = _equal(left.as_coded(), right.as_coded()) if dtype is object else left.data == right.data
            return Value(same if sign == "==" else ~same, union(left.marks, right.marks))
        left, right = (self.finite(self.typed(side, float)) for side in (left, right))
        return Value(compare(sign, left.data, right.data), union(left.marks, right.marks))

    def logic(self, word: str, operands: Iterable[Value], size: int) -> Value:
        """Three-valued: one operand that is known and settles the matter outweighs the unknown ones."""
        settling = word == "or"
        settled = np.zeros(size, bool)
        marks: Bits = None
        of_all: Bits = None
        for operand in operands:
            operand = self.typed(operand, bool)
            settles = operand.data if settling else ~operand.data
            if operand.marks is not None:
                settles = settles & ~self.blocked(operand)
                marks, of_all = union(marks, only(operand.marks, settles & ~settled)), union(of_all, operand.marks)
            settled |= settles
            if np.count_nonzero(settled) == size:
                break  # the later operands need not be worked out
        return Value(settled if settling else ~settled, union(marks, only(of_all, ~settled)))

    def known(self, value: Value) -> Value:
        return Value(~self.book.has(value.marks, len(value.data), "missing"))

    def listed(self, cell: Value) -> Value:
        """Whether a table has the cell. That stays unknown while its key is."""
        absent = self.book.has(cell.marks, len(cell.data), "review")
        return Value(~absent, only(cell.marks, ~absent))

    def attribute(self, base: Value, name: str, absent: Mark) -> Value:
        size = len(base.data)
        if name in MOMENT_ATTRIBUTES:
            if base.data.ndim != 2:
                return Value(np.zeros(size), union(base.marks, self.book.on(WRONG_TYPE, ~self.blocked(base))))
            data = base.data[:, MOMENT_ATTRIBUTES.index(name)]
        else:
            found = base.as_coded().map(lambda section: getattr(section, name, None))
            if SECTION_ATTRIBUTES[name] is None:
                return Value(found.array(bool), base.marks) if name == "built_up" else Value.of(found, base.marks)
            data = found.array(float)
        return Value(data, union(base.marks, self.book.on(absent, np.isnan(data) & ~self.blocked(base))))

    def lookup(self, table: Table, column: str, key: Value) -> Value:
        position = list(table.columns).index(column)
        cells = {name: row[position] for name, row in table.rows.items()}
        found = _once_each(lambda item: cells.get(table_key(item)), [key])
        lacking = found.map(lambda cell: cell is None).array(bool) & ~self.blocked(key)
        marks = union(key.marks, self.book.on(Mark("review", table.why_absent), lacking))
        if any(isinstance(cell, str) for cell in cells.values()):
            return Value.of(found.map(lambda cell: cell if cell is None else table_key(cell)), marks)
        return Value(found.array(float) * UNITS[table.columns[column].unit].scale, marks)

    def call(self, function: Function, arguments: Sequence[Value]) -> Value:
        if function.arrays:
            parameters = function.parameters + function.optional + function.parameters[-1:] * len(arguments)
            arguments = [
                self._line(argument) if parameter == "moment" else self.finite(self.typed(argument, float))
                for argument, parameter in zip(arguments, parameters, strict=False)
            ]
            data = np.asarray(function.call(*(argument.data for argument in arguments)), dtype=float)
            return self.finite(Value(data, union(*(argument.marks for argument in arguments))))
        marks = union(*(argument.marks for argument in arguments))
        usable = Value(~self.book.has(marks, len(arguments[0].data), *BLOCKING))
        results = _once_each(lambda able, *given: _attempt(function, given) if able else None, [usable, *arguments])
        if function.result in UNITS:
            return self.finite(Value(results.array(float), marks))
        failed = usable.data & results.map(lambda result: result is None).array(bool)
        return Value.of(results, union(marks, self.book.on(NOT_FINITE, failed)))

    def _line(self, value: Value) -> Value:
        if value.data.ndim == 2:
            return value
        return Value(np.zeros((len(value.data), 3)), union(value.marks, self.book.on(WRONG_TYPE, ~self.blocked(value))))

    def aggregate(self, function: str, value: Value, owner: Array, size: int) -> Value:
        """Gather rows to their owners. `owner` is sorted."""
        starts = group_starts(owner)
        filled = np.zeros(size, bool)
        filled[owner] = True
        if function == "any_over":
            value = self.typed(value, bool)
            true = value.data & ~self.blocked(value)
            found = np.zeros(size, bool)
            found[owner[true]] = True
            return Value(found, gathered(only(value.marks, true | ~found[owner]), owner, size))
        if function == "first_over":
            data = np.zeros((size, *value.data.shape[1:]), value.data.dtype)
            data[filled] = value.data[starts]
            marks = gathered(value.take(starts).marks, owner[starts], size)
            return Value(data, union(marks, self.book.on(NOT_FINITE, ~filled)))
        value = self.typed(value, float)
        data = np.full(size, 0.0 if function in ("sum_over", "count_over") else np.nan)
        if len(owner):
            data[filled] = _REDUCTIONS.get(function, np.add).reduceat(value.data, starts)
        if function == "mean_over":
            data /= np.bincount(owner, minlength=size)
        return self.finite(Value(data, gathered(value.marks, owner, size)))


def _once_each(function: Callable[..., Any], arguments: Sequence[Value]) -> Coded:
    """Call it once for each distinct set of arguments."""
    if len(arguments) == 1 and arguments[0].coded:
        return arguments[0].coded.map(function)
    samples, groups = alike([argument.keys() for argument in arguments], len(arguments[0].data))
    return Coded(list(map(function, *(argument.data[samples].tolist() for argument in arguments))), groups)


def _equal(left: Coded, right: Coded) -> Mask:
    if len(right.items) == 1:
        return left.map(lambda item: item == right.items[0]).array(bool)
    return np.asarray(left.array(object) == right.array(object))


def _discrete_type(left: Value, right: Value) -> type | None:
    types = (left.data.dtype, right.data.dtype)
    return object if np.dtype(object) in types else bool if np.dtype(bool) in types else None


def table_key(item: Any) -> str:
    return f"{item:g}" if isinstance(item, float) else as_word(item)


def _attempt(function: Function, arguments: tuple[Any, ...]) -> Any:
    """A failure becomes an `error` verdict for the rows concerned; it must not stop the others."""
    try:
        return function.call(*arguments)
    except (ArithmeticError, AttributeError, TypeError, ValueError):
        return None
