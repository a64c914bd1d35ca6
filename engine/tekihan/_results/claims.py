"""The figures of the calculation book beside ours. The rules' `claims` say which side of each is unsafe."""

import re
from collections.abc import Mapping
from decimal import Decimal
from typing import Literal, NamedTuple
from weakref import WeakKeyDictionary

from tekihan._evaluate.frames import PARTS
from tekihan._evaluate.wording import label_of
from tekihan._facts.building import Subject
from tekihan._problems import NOWHERE, suggestion
from tekihan._results.figures import DIGITS, number, ratio_text
from tekihan._results.findings import Findings
from tekihan._results.result import Result
from tekihan._rules import expression
from tekihan._rules.edition import Edition, plain_name
from tekihan._rules.schema import Claim
from tekihan._rules.structure import unit_of
from tekihan._text import Text, fold, sentences
from tekihan._tolerance import compare

Status = Literal["unsafe", "differs", "safe", "unknown", "unreadable", "not_computed", "agrees"]

# In the order of the list: what needs the reviewer most comes first.
STATUS_NAMES: dict[Status, Text] = {
    "unsafe": Text("相違（危険側）", "Differs, unsafe side"),
    "differs": Text("相違", "Differs"),
    "safe": Text("相違（安全側）", "Differs, safe side"),
    "unknown": Text("項目名不明", "Unknown name"),
    "unreadable": Text("値を読めない", "Unreadable figure"),
    "not_computed": Text("照合できない", "Not compared"),
    "agrees": Text("一致", "Agrees"),
}
RATIO = "ratio"
_COMPARING = "book"  # the role

_FIGURE = re.compile(r"([-+]?(?:\d{1,3}(?:,\d{3}){1,5}|\d{1,18})?(?:\.\d{1,18})?(?<=\d)(?:e[-+]?\d{1,2})?)(.*)")
_NO_VALUE = Text(
    "この値は求めていません（入力の不足、または条項の対象外）。",
    "We have no such value here: a fact is missing, or the clause does not apply.",
)
_WHICH_SECTION = Text(
    "断面が位置により異なり、計算書がどの断面で求めた値か分かりません。",
    "The section changes along the member, and the book does not say which one its figure is of.",
)
_ASSUMED = Text(
    "こちらの検定は、推定または安全側の仮定を含みます。", "Our check rests on an estimate or a safe-side assumption."
)


class Audit(NamedTuple):
    subject: str
    name: str  # as the input gave it
    label: Text
    claimed: str  # as printed
    status: Status
    ours: str = ""  # ready to print
    unit: str = ""
    clause: str | None = None  # whose value ours is
    note: Text | None = None
    gap: float = 0.0  # the difference, over our value
    reported: bool = False  # a clause that compares the book's figures is open on it already

    @property
    def is_finding(self) -> bool:
        """A difference on the safe side is only listed."""
        return self.status in ("unsafe", "differs") and not self.reported

    @property
    def differs(self) -> bool:
        return self.status in ("unsafe", "differs", "safe")


# The summary, the checklist and each output all ask.
_audited: WeakKeyDictionary[Findings, list[Audit]] = WeakKeyDictionary()


def audit_claims(findings: Findings) -> list[Audit]:
    """Every claimed figure: the unsafe side first, and within a status the widest gap first."""
    if findings not in _audited:
        _audited[findings] = _audits(findings)
    return _audited[findings]


def _audits(findings: Findings) -> list[Audit]:
    meanings = _meanings(findings.edition)
    fields = [name for name, field in findings.edition.fields.items() if field.type == "claims"]
    audits = [
        _audit(findings, meanings, subject, name, printed)
        for subject in findings.subjects
        for field in fields
        for name, printed in subject.facts.get(field, {}).items()
    ]
    order = list(STATUS_NAMES)
    return sorted(audits, key=lambda audit: (order.index(audit.status), -audit.gap))


def value_label(edition: Edition, clause_id: str, name: str) -> tuple[Text, str]:
    """The label and the unit of one of a clause's `values`."""
    tree = edition.tree(edition.clauses[clause_id].values[name], clause_id)
    label = label_of(edition, tree.name) if isinstance(tree, expression.Name) else Text.same(name)
    return Text(plain_name(label.ja), plain_name(label.en)), unit_of(edition, tree)


def _audit(
    findings: Findings, meanings: Mapping[str, tuple[str, Claim]], subject: Subject, typed: str, printed: str
) -> Audit:
    edition, results = findings.edition, findings.by_subject[subject.id]
    audit = Audit(subject.id, typed, Text.same(typed), printed, "unknown")
    word, _, clause_id = (part.strip() for part in typed.partition("@"))
    if clause_id and clause_id not in results:
        hint = suggestion(clause_id, results)
        return audit._replace(
            note=Text(
                f"この部材に条項「{clause_id}」はありません。{hint.ja}", f"It has no clause '{clause_id}'.{hint.en}"
            )
        )
    key, claim = meanings.get(fold(word), (word, None))
    names = (claim and claim.values) or (key,)
    pool = [results[clause_id]] if clause_id else list(results.values())
    if claim and claim.roles and not clause_id:
        pool = [result for result in pool if set(claim.roles) & set(edition.clauses[result.clause].roles)]
    if not claim and word not in (known := {name for clause in edition.clauses.values() for name in clause.values}):
        hint = suggestion(word, sorted(known | edition.claims.keys()))
        return audit._replace(
            note=Text(f"照合できる項目名ではありません。{hint.ja}", f"No value has this name.{hint.en}")
        )
    audit = audit._replace(label=claim.label if claim else audit.label)
    found = next((pairs for name in names if (pairs := _values(pool, name))), [])
    if not found:
        return audit._replace(status="not_computed", note=_NO_VALUE)
    if not claim and len({value for _, _, value in found}) > 1:
        choices = ", ".join(f"{word}@{result.clause}" for result, _, _ in found)
        return audit._replace(
            status="not_computed",
            note=Text(
                f"条項により値が異なります。{choices} のように指定してください。",
                f"Clauses differ. Name one: {choices}",
            ),
        )
    # A calculation book prints the figures of the check that governs.
    governing = max(found, key=lambda item: item[0].ratio or 0)
    result, name, value = min((item for item in found if item[2] == governing[2]), key=lambda item: _assumed(item[0]))
    label, unit = (audit.label, "") if name == RATIO else value_label(edition, result.clause, name)
    note = _note(edition, claim, result)
    reported = result.verdict == "review" and _COMPARING in edition.clauses[result.clause].roles
    label = claim.label if claim else label
    audit = audit._replace(label=label, unit=unit, clause=result.clause, note=note, reported=reported)
    if isinstance(value, str | bool):
        return _words(audit, claim, str(value).lower() if isinstance(value, bool) else value)
    allowance = sum(float(result.values.get(other, 0)) for other in claim.allowance) if claim else 0.0
    # A program rounds a strength up as it does a stress. A person is taken to round towards safety.
    by_program = subject.origin.spot is not None
    audit = _figures(audit, claim, value, allowance, is_ratio=_is_ratio(edition, result, name), by_program=by_program)
    if (
        audit.differs
        and by_program
        and PARTS in subject.facts
        and _COMPARING not in edition.clauses[result.clause].roles
    ):
        return audit._replace(status="not_computed", note=_WHICH_SECTION)
    return audit


def _is_ratio(edition: Edition, result: Result, name: str) -> bool:
    if name == RATIO:
        return True
    tree = edition.tree(edition.clauses[result.clause].values[name], result.clause)
    quantity = edition.quantities.get(expression.dotted(tree))
    return bool(quantity and quantity.is_ratio)


def _assumed(result: Result) -> bool:
    return any(mark.kind != "assume" for mark in result.grounds.assumptions)


def _note(edition: Edition, claim: Claim | None, result: Result) -> Text | None:
    notes = [_ASSUMED] if _assumed(result) else []
    for name in claim.beside if claim else ():
        if name in result.values:
            label, value = value_label(edition, result.clause, name)[0], result.values[name]
            notes.insert(0, Text(f"{label.ja} {value} での値。", f"{label.en}: {value}."))
    return sentences(*notes) if notes else None


def _meanings(edition: Edition) -> dict[str, tuple[str, Claim]]:
    """By each word for it, a declared claim with its name. Of two that share a word, the first has it."""
    return {
        fold(word): (key, claim)
        for key, claim in reversed(edition.claims.items())
        for word in (key, claim.label.ja, *claim.aliases)
    }


def _values(results: list[Result], name: str) -> list[tuple[Result, str, float | str | bool]]:
    pairs = ((result, result.ratio if name == RATIO else result.values.get(name)) for result in results)
    return [(result, name, value) for result, value in pairs if value is not None]


def _side(claim: Claim | None, *, claimed_is_lower: bool) -> Status:
    if not claim or not claim.unsafe:
        return "differs"
    return "unsafe" if (claim.unsafe == "lower") == claimed_is_lower else "safe"


def _words(audit: Audit, claim: Claim | None, ours: str) -> Audit:
    audit, theirs = audit._replace(ours=ours), fold(audit.claimed)
    if theirs == fold(ours):
        return audit._replace(status="agrees")
    for scale in claim.scales if claim else ():
        steps = [fold(step) for step in scale]
        if theirs in steps and fold(ours) in steps:
            distance = steps.index(theirs) - steps.index(fold(ours))
            return audit._replace(status=_side(claim, claimed_is_lower=distance < 0), gap=abs(distance) / len(steps))
    return audit._replace(status="differs")


def _figures(
    audit: Audit, claim: Claim | None, ours: float, allowance: float, *, is_ratio: bool, by_program: bool
) -> Audit:
    match = _FIGURE.fullmatch(fold(audit.claimed).replace("−", "-"))
    units = map(fold, ("", audit.unit, *(claim.counters if claim else ())))
    if not match or match[2] not in units:
        unit = Text(f"（{audit.unit}）", f" in {audit.unit}") if audit.unit else NOWHERE
        note = Text(f"数値{unit.ja}を一つ書いてください。", f"Give one number{unit.en}.")
        return audit._replace(status="unreadable", ours=number(ours), note=note)
    figure = Decimal(match[1].replace(",", ""))
    theirs, last_place = float(figure), 10.0 ** int(figure.as_tuple().exponent)
    side, gap = _side(claim, claimed_is_lower=theirs < ours), abs(theirs - ours)
    # Books round to the nearest digit, or towards safety: ratios up, allowable stresses down.
    either_way = side == "safe" or by_program
    agrees = compare("<=", gap, last_place / 2) or (either_way and compare("<", gap, last_place + allowance))
    digits = max(DIGITS, len(figure.as_tuple().digits) + 1)
    shown = ratio_text(ours) if is_ratio and digits <= DIGITS else number(ours, min(digits, 12))
    audit = audit._replace(ours=shown)
    return audit._replace(status="agrees") if agrees else audit._replace(status=side, gap=gap / (abs(ours) or 1))
