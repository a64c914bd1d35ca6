"""One expression tree as symbols, as numbers and as its value. Machinery is one phrase, and one number."""

import re
from collections.abc import Callable
from typing import Any

import numpy as np

from tekihan._evaluate.coded import Array
from tekihan._evaluate.columns import as_word
from tekihan._evaluate.marks import Mask
from tekihan._evaluate.wording import word_for
from tekihan._facts.units import UNITS
from tekihan._mechanics.section import Section
from tekihan._report.document.blocks import Maths, Words
from tekihan._report.document.varying import Strings, among, only, where
from tekihan._report.notation import ATOM, Formula, Piece, Token, bare_constant, bracketed, symbol_of
from tekihan._report.working.batch import Batch, Spot
from tekihan._report.working.numbers import MOST_DIGITS, Digits, Number, fewest_digits, is_angle, is_one_in_n
from tekihan._results.figures import DIGITS, in_unit
from tekihan._rules import expression
from tekihan._rules.edition import scope_of
from tekihan._rules.expression import Node
from tekihan._rules.functions import FUNCTIONS

# A reader who works a line through gets the printed result to this share.
AGREEMENT = 1e-3
_EXACT = 1e-9
MOST_TERMS = 8  # of a sum that is written out
_MOST_LISTED = 12
_CUSTOMARY = {"mm³": "cm³", "mm⁴": "cm⁴"}  # an input may be in the first; books print the second

EQUALS = (Token(" ", "break"), Token("= "))
_BY_HAND = ("min", "max", "abs", "sqrt", "ceil", "floor", "cos")
_ARITHMETIC = {"+": np.add, "-": np.subtract, "*": np.multiply, "/": np.divide, "**": np.power}


def is_leaf(node: Node) -> bool:
    """Whether a node is printed as one value."""
    if isinstance(node, expression.Call):
        return node.function not in _BY_HAND
    return isinstance(node, expression.Name | expression.Attribute | expression.Lookup | expression.Aggregate)


def is_machinery(node: Node) -> bool:
    return isinstance(node, expression.Call | expression.Aggregate) and is_leaf(node)


def leaves(node: Node) -> list[Node]:
    return [node] if is_leaf(node) else [leaf for child in expression.children(node) for leaf in leaves(child)]


class Formulas:
    def __init__(self, batch: Batch) -> None:
        self.batch, self.edition, self.words, self.printer = batch, batch.edition, batch.words, batch.printer

    def symbols(self, node: Node) -> Formula:
        return self.batch.kept(("symbols", node), lambda: self.printer.formula(node, self._phrase))

    def _phrase(self, node: Node) -> Piece | None:
        if isinstance(node, expression.Lookup):
            column = self.edition.tables[node.table].columns[node.column]
            return Piece((Token(column.symbol, "symbol") if column.symbol else Token(column.label(self.batch.lang)),))
        if isinstance(node, expression.Aggregate):
            rows, operands = self.edition.rows[node.rows].label(self.batch.lang), [node.operand]
        elif isinstance(node, expression.Call) and is_machinery(node) and node.function != "verdict":
            rows, operands = "", list(node.arguments)
        else:
            return None
        pattern = self.words.get(f"function_{node.function}") or self.words("function")
        tokens: list[Token] = []
        for count, part in enumerate(re.split(r"\{([0-9])\}", pattern.replace("{rows}", rows))):
            if count % 2:
                piece = self.printer.piece(operands[int(part)], self._phrase)
                tokens += piece.tokens if piece.binding == ATOM else bracketed(piece.tokens)
            elif part:
                tokens.append(Token(part))
        return Piece(tuple(tokens))

    def unit(self, node: Node) -> str:
        """That of a name; of anything else, that of an operand which has its dimension."""
        match node:
            case expression.Constant(_, unit):
                return unit
            case expression.Aggregate(function, _, operand):
                return "" if function == "count_over" else self.unit(operand)
            case expression.Unary(_, operand):
                return self.unit(operand)
            case expression.Binary(sign, left, right):
                first, second = self.unit(left), self.unit(right)
                if sign in "+-":
                    return first or second
                return (
                    first
                    if self._is_pure(right) and sign != "**"
                    else second
                    if sign == "*" and self._is_pure(left)
                    else ""
                )
            case expression.Call(function, arguments) if function != "sqrt":
                result = FUNCTIONS[function].result if function in FUNCTIONS else "*"
                units = [unit for unit in map(self.unit, arguments) if unit]
                alike = [unit for unit in units if result == "*" or UNITS[unit].dimension == _dimension(result)]
                return alike[0] if alike else result if result in UNITS else ""
        unit = self.batch.unit(node)
        return _CUSTOMARY.get(unit, unit)

    def _is_pure(self, node: Node) -> bool:
        return not any(
            self.unit(part) for part in expression.walk(node) if not expression.children(part) or is_leaf(part)
        )

    def is_number(self, spot: Spot, node: Node) -> bool:
        data = self.batch.read(spot, node).data
        return data.dtype == float and data.ndim == 1

    def number(self, spot: Spot, node: Node, unit: str | None = None, *, angle: bool = False) -> Number:
        unit = self.unit(node) if unit is None else unit
        spot, angle = self.batch.home(spot, node), angle or is_angle(self._constant_behind(node), unit)

        def made() -> Number:
            data, known = self.batch.read(spot, node)
            return Number(np.where(known, data, np.nan), unit, angle=angle)

        return self.batch.kept(("number", spot, node, unit, angle), made)

    def _constant_behind(self, node: Node) -> Node:
        """A limit that is defined as 1/200 is printed so."""
        name = expression.dotted(node)
        quantity = self.edition.quantities.get(name)
        tree = self.edition.tree(quantity.value, scope_of(name)) if quantity and quantity.value else None
        return tree if tree and is_one_in_n(tree) else node

    def calculated(self, node: Node, value_of: Callable[[Node], Array]) -> Array:
        """What a calculator gives for these values of the leaves."""
        if isinstance(node, expression.Constant) and not node.unit:
            return np.full(self.batch.size, node.value)
        if is_leaf(node) or isinstance(node, expression.Constant):
            return value_of(node)
        parts = [self.calculated(child, value_of) for child in expression.children(node)]
        found: Array
        if isinstance(node, expression.Binary):
            found = _ARITHMETIC[node.operator](*parts)
        else:
            found = FUNCTIONS[node.function].call(*parts) if isinstance(node, expression.Call) else -parts[0]
        return found

    def is_constant(self, node: Node) -> bool:
        """Whether it is printed as its number even among symbols."""
        if isinstance(node, expression.Name):
            return node.name == "pi" or bare_constant(self.edition, node.name) is not None
        return isinstance(node, expression.Constant)

    def as_printed(self, spot: Spot, node: Node, digits: Digits) -> Array:
        def value_of(leaf: Node) -> Array:
            number = self.number(spot, leaf)
            return number.values if self.is_constant(leaf) else number.as_printed(digits)

        return self.calculated(node, value_of)

    def _holds_in_own_units(self, spot: Spot, node: Node, unit: str) -> bool:
        """Whether the figures give the result in `unit` as they are printed, as 1.3 × 575.5 kN·m does."""
        parts = (part for part in expression.walk(node) if is_leaf(part) or not expression.children(part))
        units = {(UNITS[own].dimension, UNITS[own].scale) for own in map(self.unit, parts)}
        # With mm beside m, a cap such as min(…, 1) can still give the right result.
        if all(scale == 1 for _, scale in units) or len(dict(units)) < len(units):
            return False
        truth, known = self.batch.read(spot, node)
        with np.errstate(all="ignore"):
            found = self.calculated(node, lambda leaf: (number := self.number(spot, leaf)).values / number.scale)
            return bool((np.abs(found * UNITS[unit].scale - truth) <= _EXACT * np.abs(truth))[known].all())

    def substituted(self, spot: Spot, node: Node, digits: Digits, unit: str) -> tuple[Any, ...]:
        """`unit` is the result's."""
        own = self._holds_in_own_units(spot, node, unit)

        def leaf(part: Node) -> Piece | None:
            if self.is_constant(part):
                return self.number(spot, part).operand(MOST_DIGITS, in_own_unit=own) if self.unit(part) else None
            return self.number(spot, part).operand(digits, in_own_unit=own) if is_leaf(part) else None

        return self.printer.formula(node, leaf)

    def working(self, spot: Spot, node: Node, taken: Mask, unit: str, least: Digits = DIGITS) -> tuple[Any, ...]:
        """`= formula = numbers` for arithmetic, with enough digits that the numbers give the result."""
        symbols = (*EQUALS, self.symbols(node))
        if isinstance(node, expression.Aggregate) and node.function == "sum_over":
            return (*symbols, self._terms(spot, node, unit))
        if is_leaf(node) or all(map(self.is_constant, leaves(node))):
            return symbols
        truth, known = self.batch.read(spot, node)

        def agrees(digits: int) -> Mask:
            return np.asarray(np.abs(self.as_printed(spot, node, digits) - truth) <= AGREEMENT * np.abs(truth) + 1e-9)

        digits = np.maximum(fewest_digits(agrees, taken & known), least)
        return (*symbols, where(known, lambda: (*EQUALS, self.substituted(spot, node, digits, unit))))

    def _terms(self, spot: Spot, node: expression.Aggregate, unit: str) -> tuple[Any, ...]:
        terms = list(self.batch.terms(spot, node, MOST_TERMS))
        if len(terms) < 2:
            return ()
        written, count = [], np.zeros(self.batch.size, int)
        for present, row in terms:
            adds = present & ~self.batch.holds(row, node.operand, 0)
            piece = self.number(row, node.operand).operand(DIGITS + 1, in_own_unit=unit == self.unit(node)).tokens
            written.append(only(adds, (only(count > 0, Token(" + ")), piece)))
            count = count + adds
        return (only(count > 1, (*EQUALS, *written)),)

    def value(self, spot: Spot, node: Node, digits: Digits = DIGITS, *, with_unit: bool = True) -> Words:
        """A number with its unit, a list or a word; nothing where it is unknown."""
        data, known = self.batch.read(spot, node)
        if not known.any():
            return ()
        unit = self.unit(node)
        suffix = f"\N{NO-BREAK SPACE}{unit}" if unit and with_unit else ""
        shown: Words
        if self.is_number(spot, node):
            shown = (self.number(spot, node).figure(digits), suffix)
        elif data.dtype == bool or all(isinstance(item, str) for item in data[known][:1]):
            shown = among(
                np.where(known, data, data[known.argmax()]).tolist(), lambda item: self._in_words(node, item, "")
            )
        else:
            shown = Strings(lambda index: self._in_words(node, data[index], suffix) if known[index] else "", len(data))
        found: Words = where(known, lambda: shown)
        return found

    def _in_words(self, node: Node, value: Any, suffix: str) -> str:
        name = expression.dotted(node)
        field = self.batch.field(name)
        if value is None or isinstance(value, Section):
            return str(value or "")
        if field and field.type in ("rows", "claims"):
            return self.words("n_rows", n=len(value))
        if field and field.type == "ids":
            return self.batch.names.listed([self.batch.names(item) for item in value], _MOST_LISTED) or self.words(
                "none"
            )
        if isinstance(value, str | bool | np.bool_) or (field and field.type == "choices"):
            word = word_for(self.edition, name, as_word(bool(value) if isinstance(value, np.bool_) else value))
            return self.batch.names.as_read(word(self.batch.lang))
        try:
            listed = in_unit(value, self.unit(node))[1:-1]
        except TypeError:  # a line of forces, which only a diagram could show
            return self.words("diagram")
        return listed.replace("[", "(").replace("]", ")") + suffix if listed else self.words("none")

    def named(self, node: Node) -> Words:
        """Its symbol where it has one, and else its label."""
        if isinstance(node, expression.Name) and not symbol_of(self.edition, node.name):
            return self.batch.names.label(node.name)
        tokens = self.symbols(node)
        return tokens[0].text if len(tokens) == 1 and tokens[0].role == "plain" else Maths(tokens)


def _dimension(unit: str) -> tuple[int, int] | None:
    return UNITS[unit].dimension if unit in UNITS else None
