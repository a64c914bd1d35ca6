"""One expression tree, printed with symbols or with numbers."""

import re
from collections.abc import Callable, Iterable
from typing import Any, Literal, NamedTuple

from tekihan._evaluate.wording import label_of, word_for
from tekihan._report.wording import Words
from tekihan._results.figures import MOST_DIGITS, SUPERSCRIPTS, in_unit, number
from tekihan._rules import expression
from tekihan._rules.edition import Edition, plain_name, scope_of
from tekihan._rules.expression import Node
from tekihan._rules.functions import MOMENT_ATTRIBUTES, SECTION_ATTRIBUTES
from tekihan._rules.structure import row_field
from tekihan._text import Language

Role = Literal[
    "plain", "symbol", "superscript", "open", "close", "break",
    "numerator", "denominator", "end_fraction", "root", "end_root", "base", "exponent", "end_power",
]  # fmt: skip


class Token(NamedTuple):
    """Read in order, the texts spell a formula on one line. The roles give it fractions, roots and powers."""

    text: str  # in a symbol, _ starts the subscript
    role: Role = "plain"
    key: str = ""  # the name, or in a trace the step, that a symbol stands for


Formula = tuple[Token, ...]

# How tightly a printed piece binds.
OR, AND, NOT, COMPARISON, SUM, PRODUCT, POWER, ATOM = range(8)


class Piece(NamedTuple):
    tokens: Formula
    binding: int = ATOM


Leaf = Callable[[Node], Piece | None]  # prints a node itself, or leaves it to the printer

SIGNS = {"<=": "≤", ">=": "≥", "==": "=", "!=": "≠", "in": "∈", "-": "−", "*": "×"}
_FENCES = {"abs": "||", "ceil": "⌈⌉", "floor": "⌊⌋"}


def plain(formula: Iterable[Token]) -> str:
    """For a terminal."""
    return "".join(
        token.text.translate(SUPERSCRIPTS)
        if token.role == "superscript"
        else token.text.replace("_", "")
        if token.role == "symbol"
        else token.text
        for token in formula
    )


def bracketed(tokens: Formula, fences: str = "()") -> Formula:
    return (Token(fences[0], "open"), *tokens, Token(fences[1], "close"))


def on_one_line(formula: tuple[Any, ...]) -> tuple[Any, ...]:
    """With a slash for each fraction's bar."""
    written = []
    for item in formula:
        if not isinstance(item, Token):
            written.append(on_one_line(item) if isinstance(item, tuple) else item)
        elif item.role not in ("numerator", "denominator", "end_fraction"):
            written.append(item)
        elif item.text:
            written.append(Token(item.text.replace(" ", "")))
    return tuple(written)


def fraction(above: Piece, below: Piece) -> Piece:
    """The brackets that one line would need are not set. A fraction within it would be too small, and has a slash."""
    (a, b), (c, d) = ("()" if loose else ("", "") for loose in (above.binding < PRODUCT, below.binding <= PRODUCT))
    over = Token(f"{b} / {c}", "denominator")
    return Piece(
        (Token(a, "numerator"), *on_one_line(above.tokens), over, *on_one_line(below.tokens), Token(d, "end_fraction")),
        PRODUCT,
    )


def words(text: str, binding: int = ATOM) -> Piece:
    return Piece((Token(text),), binding)


def figure(text: str) -> Piece:
    """A number in print; a sign or a power of ten loosens it."""
    return words(text, SUM if text.startswith("−") else PRODUCT if "×" in text else ATOM)


def symbol_of(edition: Edition, name: str) -> str:
    definition = edition.quantities.get(name) or edition.fields.get(name) or row_field(edition, name)
    return "π" if name == "pi" else definition.symbol if definition else ""


def bare_constant(edition: Edition, name: str) -> float | None:
    """A constant that has no symbol is printed as its number."""
    return None if symbol_of(edition, name) else constant_of(edition, name)


def constant_of(edition: Edition, name: str) -> float | None:
    """In the quantity's own unit."""
    quantity = edition.quantities.get(name)
    if quantity is None or quantity.value is None:
        return None
    tree = edition.tree(quantity.value, scope_of(name))
    return tree.value if isinstance(tree, expression.Constant) and isinstance(tree.value, float) else None


class Printer:
    def __init__(self, edition: Edition, lang: Language) -> None:
        self.edition = edition
        self.lang = lang
        self._words = Words(lang)

    def formula(self, node: Node, leaf: Leaf | None = None) -> Formula:
        return self.piece(node, leaf or (lambda _: None)).tokens

    def name(self, name: str, key: str = "") -> Token:
        if symbol := symbol_of(self.edition, name):
            # A quantity with a parameter has the parameter's name for a subscript.
            symbol = re.sub("[a-z]{3,}", lambda found: self._words.get(f"subscript_{found[0]}") or found[0], symbol)
            return Token(symbol, "symbol", key or name)
        label = label_of(self.edition, name)(self.lang)
        return Token(plain_name(label) if label == name else label, "plain", key or name)

    def attribute(self, node: expression.Attribute, key: str = "") -> Token:
        dotted = f"{node.base.name}.{node.attribute}"
        if node.attribute in MOMENT_ATTRIBUTES:
            base = self.name(node.base.name)
            separator = "," if "_" in base.text else "_"
            return Token(f"{base.text}{separator}{self._words('ordinate_' + node.attribute)}", "symbol", key or dotted)
        if symbol := SECTION_ATTRIBUTES[node.attribute]:
            return Token(symbol, "symbol", key or dotted)
        return Token(label_of(self.edition, f"section.{node.attribute}")(self.lang), "plain", key or dotted)

    def piece(self, node: Node, leaf: Leaf) -> Piece:
        if (own := leaf(node)) is not None:
            return own
        match node:
            case expression.Constant(float(value), unit) if unit:
                return words(f"{in_unit(value, unit, MOST_DIGITS - 3)} {unit}", PRODUCT)
            case expression.Constant(value):
                return self._constant(value, "")
            case expression.Name(name):
                constant = bare_constant(self.edition, name)
                return Piece((self.name(name),)) if constant is None else figure(number(constant, MOST_DIGITS))
            case expression.Attribute():
                return Piece((self.attribute(node),))
            case expression.Lookup(table, key, column):
                heading = self.edition.tables[table].columns[column]
                name_token = (
                    Token(heading.symbol, "symbol", table)
                    if heading.symbol
                    else Token(heading.label(self.lang), key=table)
                )
                return Piece((name_token, Token("["), *self.piece(key, leaf).tokens, Token("]")))
            case expression.Unary("-", operand):
                return Piece((Token("−"), *self._within(operand, leaf, PRODUCT)), PRODUCT)
            case expression.Unary(_, operand):
                return _enclosed(self._words("logic_not"), self._within(operand, leaf, ATOM))._replace(binding=NOT)
            case expression.Binary():
                return self._arithmetic(node, leaf)
            case expression.Compare(sign, left, right):
                sides = (self._side(left, right, leaf), self._side(right, left, leaf))
                return Piece((*sides[0], Token(f" {SIGNS.get(sign, sign)} "), *sides[1]), COMPARISON)
            case expression.Logic("or", operands) if among := _among(operands):
                left, options = among
                listed = _joined([self._side(option, left, leaf) for option in options], ", ")
                return Piece((*self._within(left, leaf, SUM), Token(" ∈ {"), *listed, Token("}")), COMPARISON)
            case expression.Logic(word, operands):
                parts = [self._within(operand, leaf, NOT) for operand in operands]
                return Piece(_joined(parts, self._words(f"logic_{word}")), AND if word == "and" else OR)
            case expression.Aggregate("count_over", rows):
                return words(self._words("call_count_over").replace("#", self.edition.rows[rows].label(self.lang)))
            case expression.Aggregate(function, rows, operand):
                pattern = self._words(f"call_{function}").replace("#", self.edition.rows[rows].label(self.lang))
                return _enclosed(pattern, self.piece(operand, leaf).tokens)
            case expression.Call("verdict", (expression.Constant(str(clause_id)),)):
                return words(self._words("call_verdict").format(self.edition.clauses[clause_id].title(self.lang)))
            case expression.Call(function, (argument,)) if function in _FENCES:
                return Piece(bracketed(self.piece(argument, leaf).tokens, _FENCES[function]))
            case expression.Call("sqrt", (argument,)):
                return Piece((Token("√(", "root"), *self.piece(argument, leaf).tokens, Token(")", "end_root")))
            case expression.Call("min" | "max" | "cos" as function, arguments):
                listed = _joined([self.piece(argument, leaf).tokens for argument in arguments], ", ")
                return Piece((Token(function), *bracketed(listed)))
            case expression.Call(function, arguments):
                pattern = self._words.get(f"call_{function}") or function + "({})"
                piece = _enclosed(pattern, _joined([self.piece(argument, leaf).tokens for argument in arguments], ", "))
                return piece._replace(binding=COMPARISON) if function in ("known", "listed") else piece

    def _constant(self, value: float | str | bool | tuple[()], of: str) -> Piece:
        if isinstance(value, float):
            return figure(number(value, MOST_DIGITS))
        return words(
            "[]"
            if value == ()
            else word_for(self.edition, of, str(value).lower() if isinstance(value, bool) else str(value))(self.lang)
        )

    def _side(self, node: Node, other: Node, leaf: Leaf) -> Formula:
        """A word is printed as the fact that it is compared with would name it."""
        if isinstance(node, expression.Constant) and not node.unit and isinstance(other, expression.Name):
            return self._constant(node.value, other.name).tokens
        return self._within(node, leaf, SUM)

    def _arithmetic(self, node: expression.Binary, leaf: Leaf) -> Piece:
        sign, left, right = node.operator, node.left, node.right
        if sign in ("*", "/") and isinstance(right, expression.Name) and bare_constant(self.edition, right.name) == 1:
            return self.piece(left, leaf)  # it only carries a unit
        if sign == "/":
            return fraction(self.piece(left, leaf), self.piece(right, leaf))
        second = self.piece(right, leaf)
        if sign == "**":
            whole = isinstance(right, expression.Constant) and second.tokens[0].text.isdigit()
            raised = (Token("^(", "exponent"), *second.tokens, Token(")", "end_power"))
            raised = (Token(second.tokens[0].text, "superscript"),) if whole else raised
            return Piece((Token("", "base"), *self._within(left, leaf, ATOM), *raised), POWER)
        binding = SUM if sign in ("+", "-") else PRODUCT
        loose = second.binding < binding + (sign == "-") or isinstance(right, expression.Unary)
        tokens = bracketed(second.tokens) if loose or _is_negative(right) else second.tokens
        return Piece((*self._within(left, leaf, binding), Token(f" {SIGNS.get(sign, sign)} "), *tokens), binding)

    def _within(self, node: Node, leaf: Leaf, binding: int) -> Formula:
        piece = self.piece(node, leaf)
        return piece.tokens if piece.binding >= binding else bracketed(piece.tokens)


def _is_negative(node: Node) -> bool:
    return isinstance(node, expression.Constant) and isinstance(node.value, float) and node.value < 0


def _among(operands: tuple[Node, ...]) -> tuple[Node, list[Node]] | None:
    """The parser spells `x in [a, b]` out as equalities; in print they are a list again."""
    tests = [item for item in operands if isinstance(item, expression.Compare) and item.operator == "=="]
    if len(tests) < len(operands) or any(test.left != tests[0].left for test in tests):
        return None
    return tests[0].left, [test.right for test in tests]


def _joined(parts: Iterable[Formula], separator: str) -> Formula:
    return tuple(token for index, part in enumerate(parts) for token in ((Token(separator), *part) if index else part))


def _enclosed(pattern: str, inside: Formula) -> Piece:
    before, _, after = pattern.rpartition("{}")
    opening, closing = ((Token(text),) if text else () for text in (before, after))
    return Piece((*opening, *inside, *closing))
