"""A deciding line in words, for a reader who has no key to its symbols."""

import numpy as np

from tekihan._evaluate.marks import Mask
from tekihan._report.document.blocks import Words
from tekihan._report.document.varying import only, pick
from tekihan._report.working.batch import Spot
from tekihan._report.working.formulas import is_leaf, leaves
from tekihan._report.working.numbers import Digits, ratio_figures
from tekihan._report.working.statements import OPPOSITES, Read, Statement, inequality
from tekihan._report.working.steps import Steps
from tekihan._results.figures import DIGITS
from tekihan._rules.expression import Binary, Call, Compare, Constant, Node, dotted

_RELATIONS = {">": "over", ">=": "at_least", "<": "under", "<=": "at_most"}


class Prose:
    def __init__(self, steps: Steps, *, with_bounds: bool = True) -> None:
        """A bound in a condition may be our own, which a designer would take for the law's."""
        self._with_bounds = with_bounds
        self.steps, self.formulas, self.batch, self.words = steps, steps.formulas, steps.batch, steps.words

    def condition(self, statement: Statement) -> Words:
        """The figures that it turned on, each by name."""
        said: dict[Node, Mask] = {}
        follows, items = np.zeros(self.batch.size, bool), []
        for item in self.essential(statement).read:
            fresh = item.subjects & ~said.get(item.leaf, np.False_)
            if self.formulas.is_number(item.spot, item.leaf):
                fresh = fresh & self.batch.read(item.spot, item.leaf).known
            items.append(only(fresh, (only(follows, self.words("comma")), self._item(item))))
            said[item.leaf], follows = fresh | said.get(item.leaf, np.False_), follows | fresh
        return tuple(items)

    def essential(self, condition: Statement) -> Statement:
        return condition._replace(read=tuple(item for item in condition.read if not self._is_aside(item)))

    def requirement(self, spot: Spot, statement: Statement) -> Words:
        """A sentence where one figure is held to one limit. Any other is clearer as its formula."""
        if statement.compared is None:
            return self.condition(statement)
        node, *values = statement.compared
        sides = (node.left, node.right)
        if node.right == Constant(1.0) and isinstance(node.left, Binary) and node.left.operator == "/":
            sides, digits = (node.left.left, node.left.right), statement.read[0].digits
            values = [self.formulas.value(spot, side, digits) for side in sides]
        labels = [self._label(side) for side in sides]
        if not (inequality(node) and all(labels)):
            return statement.on_one_line
        if isinstance(second := labels[1], str) and second[1:2].islower():  # within an English sentence
            labels[1] = second[0].lower() + second[1:]
        figure, limit = ((label, " ", value) for label, value in zip(labels, values, strict=True))
        found: Words = pick(
            self.batch.read(spot, node).known,
            lambda known: self._related("is", spot, node, figure, limit) if known else (),
        )
        return found

    def _label(self, side: Node) -> Words:
        if self._is_fixed(side):
            return self.words("limit")
        return self.steps.label(side) if is_leaf(side) and not isinstance(side, Call) else ""

    def _related(self, form: str, spot: Spot, node: Compare, *parts: Words) -> Words:
        """The catalogue's phrase for the sign that is true, with the parts in place of each {}."""

        def said(met: bool) -> Words:
            phrase = self.words(f"{form}_{_RELATIONS[node.operator if met else OPPOSITES[node.operator]]}")
            return tuple(zip(phrase.split("{}"), (*parts, ""), strict=True))

        found: Words = pick(self.batch.holds(spot, node, True), said)
        return found

    def _item(self, read: Read) -> Words:
        spot, leaf, _, digits, within = read
        if not self.formulas.is_number(spot, leaf):
            return self.steps.statements.fact(spot, leaf)
        is_difference = bool(within and _is_difference(within.left))
        is_ours = is_difference and dotted(leaf) in self.batch.edition.quantities
        named = (self.steps.label(leaf) or self.formulas.named(leaf), self.words("recomputed") if is_ours else "", " ")
        if self._with_bounds and within and inequality(within) and within.left == leaf and self._is_fixed(within.right):
            _, value, limit = self.steps.statements.stated(spot, within).compared or (within, "", "")
            return named, value, self._related("bound", spot, within, limit)
        return named, self._value(spot, leaf, DIGITS if is_difference else digits)

    def _value(self, spot: Spot, leaf: Node, digits: Digits) -> Words:
        quantity = self.batch.edition.quantities.get(dotted(leaf))
        if quantity and quantity.is_ratio:
            return ratio_figures(self.formulas.number(spot, leaf).values)
        return self.formulas.value(spot, leaf, digits)

    def _is_fixed(self, node: Node) -> bool:
        return all(map(self.formulas.is_constant, leaves(node)))

    def _is_aside(self, read: Read) -> bool:
        """A constant, a force that is only asked its sign, or what says how far two figures may differ."""
        match read.within:
            case Compare(">", left, Constant(0.0)) if left == read.leaf and self.formulas.unit(left):
                return True
            case Compare(_, left, _) if _is_difference(left) and read.leaf not in leaves(left):
                return True
        return self.formulas.is_constant(read.leaf)


def _is_difference(node: Node) -> bool:
    if isinstance(node, Call) and node.function == "abs":
        return isinstance(node.arguments[0], Binary)
    return isinstance(node, Binary) and node.operator == "-"
