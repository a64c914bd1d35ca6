"""A requirement or a condition, stated as it holds: with its numbers, and with the sign that is true."""

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from tekihan._evaluate.coded import Array
from tekihan._evaluate.marks import Mask
from tekihan._report.document.blocks import Maths, Words
from tekihan._report.document.varying import Pick, only, pick, where
from tekihan._report.notation import SIGNS, Token
from tekihan._report.working.batch import Spot
from tekihan._report.working.formulas import EQUALS, Formulas, is_leaf, leaves
from tekihan._report.working.numbers import Digits, fewest_digits, is_angle, printed_ratios, ratio_figures
from tekihan._results.figures import DIGITS
from tekihan._rules import expression
from tekihan._rules.expression import Node
from tekihan._tolerance import compare

OPPOSITES = {"<=": ">", "<": ">=", ">=": "<", ">": "<=", "==": "!=", "!=": "=="}
_GAP = "\N{IDEOGRAPHIC SPACE}"


class Read(NamedTuple):
    """A value that a statement rests on."""

    spot: Spot
    leaf: Node
    subjects: Mask
    digits: Digits = DIGITS  # as the statement prints it
    within: expression.Compare | None = None  # the comparison that it stands in

    def only(self, subjects: Mask) -> "Read":
        return self._replace(subjects=self.subjects & subjects)


class Statement(NamedTuple):
    whole: Words  # in symbols and in numbers
    outcome: Words  # of a comparison, only its two values: 210 > 200
    read: tuple[Read, ...] = ()
    compared: tuple[expression.Compare, Words, Words] | None = None  # a comparison, and the values of its sides

    @property
    def on_one_line(self) -> Words:
        return _flattened(self.whole)


def _flattened(words: Words) -> Words:
    if isinstance(words, Pick):
        return Pick(words.codes, [_flattened(option) for option in words.options])
    if isinstance(words, tuple):
        return tuple(map(_flattened, words))
    return Maths(words.formula, flat=True) if isinstance(words, Maths) else words


def inequality(node: Node) -> expression.Compare | None:
    return node if isinstance(node, expression.Compare) and node.operator in ("<=", "<", ">=", ">") else None


class Statements:
    def __init__(self, formulas: Formulas) -> None:
        self.formulas, self.batch, self.words = formulas, formulas.batch, formulas.words

    def stated(self, spot: Spot, node: Node, *, with_ratio: bool = False) -> Statement:
        """Where it is unknown, a comparison is given in symbols alone."""
        return self.batch.kept(("stated", spot, node, with_ratio), lambda: self._stated(spot, node, with_ratio))

    def _stated(self, spot: Spot, node: Node, with_ratio: bool) -> Statement:
        batch, everyone = self.batch, np.ones(self.batch.size, bool)
        match node:
            case expression.Constant() | expression.Call("known" | "listed"):
                return Statement((), ())
            case expression.Unary("not", operand):
                return self.stated(spot, operand)
            case expression.Logic():
                return self._logic(spot, node)
            case expression.Aggregate("any_over", _, operand):
                found = batch.deciding(spot, node)
                if found is None:
                    return Statement((), ())
                shown, inner = found[0] & ~batch.holds(spot, node, False), self.stated(found[1], operand)
                words = where(shown, lambda: (found[1].context or "", " ", inner.whole))
                return Statement(words, words, tuple(item.only(shown) for item in inner.read))
            case expression.Compare() if all(self.formulas.is_number(spot, side) for side in (node.left, node.right)):
                return self._compared(spot, node, with_ratio)
        facts = [leaf for leaf in leaves(node) if not self.formulas.is_constant(leaf)]
        words = tuple((self.fact(spot, leaf), _GAP) for leaf in facts)
        return Statement(words, words, tuple(Read(spot, leaf, everyone) for leaf in facts))

    def fact(self, spot: Spot, leaf: Node) -> Words:
        name = expression.dotted(leaf)
        return self.batch.names.label(name) if name else self.formulas.named(leaf), self._said(spot, leaf)

    def _said(self, spot: Spot, leaf: Node) -> Any:
        """What follows its label. The label of a yes-or-no says it all where it holds."""
        data, known = self.batch.read(spot, leaf)
        value = pick(known, lambda is_known: self.formulas.value(spot, leaf) if is_known else self.words("unknown"))
        return only(~(known & data) if data.dtype == bool else np.ones(len(known), bool), (self.words("colon"), value))

    def _logic(self, spot: Spot, node: expression.Logic) -> Statement:
        """Where one operand settles the matter, the others played no part."""
        settling = np.array([self.batch.holds(spot, item, node.operator == "or") for item in node.operands])
        first = np.where(settling.any(axis=0), settling.argmax(axis=0), -1)
        words: list[Words] = []
        read: list[Read] = []
        said: list[list[Node]] = []
        for count, operand in enumerate(node.operands):
            # `x in [a, b]` is spelled out as equalities, each of which would say what x is.
            is_repeat = isinstance(operand, expression.Compare) and operand.operator == "==" and leaves(operand) in said
            said.append(leaves(operand))
            if (shown := (first == count) | ((first < 0) & (not is_repeat))).any():
                inner = self.stated(spot, operand)
                words.append(only(shown, (inner.whole, _GAP)))
                read += [item.only(shown) for item in inner.read]
        return Statement(tuple(words), tuple(words), tuple(read))

    def _compared(self, spot: Spot, node: expression.Compare, with_ratio: bool) -> Statement:
        formulas, sides = self.formulas, (node.left, node.right)
        met, known = self.batch.read(spot, node)
        unit = formulas.unit(node.left) or formulas.unit(node.right)
        angle = any(is_angle(side, unit) for side in sides)
        numbers = [formulas.number(spot, side, unit, angle=angle) for side in sides]
        demand, limit = (0, 1) if "<" in node.operator else (1, 0)
        is_ratio = with_ratio and node.operator in ("<=", "<") and node.right == expression.Constant(1.0)
        ratios = printed_ratios(numbers[demand].values / numbers[limit].values)
        has_ratio = with_ratio & (numbers[limit].values > 0)

        def gives(values: list[Array]) -> Mask:
            same_ratio = printed_ratios(values[demand] / values[limit]) == ratios
            found: Mask = (compare(node.operator, *values) == met) & (same_ratio | ~has_ratio)
            return found

        inner = fewest_digits(lambda count: gives([formulas.as_printed(spot, side, count) for side in sides]), known)
        outer = fewest_digits(lambda count: gives([number.as_printed(count) for number in numbers]), known)
        outer = np.full(len(known), DIGITS) if is_ratio else outer
        values = [number.figure(outer) for number in numbers]
        if is_ratio:
            values[0] = ratio_figures(numbers[0].values)
        sign = pick(met | ~known, lambda holds: _sign(node.operator if holds else OPPOSITES[node.operator]))
        suffix = Token(f" {unit}") if unit else ()
        left, right = (
            tuple(self._side(spot, *side, np.maximum(inner, outer), unit)) for side in zip(sides, values, strict=True)
        )
        whole: Words = Maths((left, Token(" ", "break"), sign, right, suffix))
        if node.operator in ("==", "!=") and formulas.is_constant(node.right):  # its value says it all
            whole = Maths((left, suffix))
        outcome = (
            values[0],
            " ",
            pick(met, lambda holds: _sign(node.operator if holds else OPPOSITES[node.operator]).text),
            values[1],
        )
        in_symbols = Maths(formulas.symbols(node))
        everyone, most = np.ones(len(known), bool), np.maximum(inner, outer)
        read = (
            Read(spot, leaf, everyone, outer if leaf is side else most, node) for side in sides for leaf in leaves(side)
        )
        after = f"\N{NO-BREAK SPACE}{unit}".rstrip()
        compared = (node, (values[0], after), (values[1], after))
        said = pick(known, lambda is_known: whole if is_known else in_symbols)
        return Statement(said, where(known, lambda: outcome), tuple(read), compared)

    def _side(self, spot: Spot, node: Node, value: Any, digits: Array, unit: str) -> Iterator[Any]:
        """Symbols, numbers and value, each only if it says something new."""
        varies = not all(map(self.formulas.is_constant, leaves(node)))
        if varies or (isinstance(node, expression.Binary) and not is_leaf(node) and node.operator != "/"):
            yield self.formulas.symbols(node)
            if varies and not is_leaf(node):
                yield EQUALS, self.formulas.substituted(spot, node, digits, unit)
            yield EQUALS
        yield value


def _sign(operator: str) -> Token:
    return Token(f"{SIGNS.get(operator, operator)} ")
