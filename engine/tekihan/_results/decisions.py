"""A reviewer's decisions, set against today's results. A decision never changes a verdict."""

from collections.abc import Callable, Mapping, Sequence
from typing import Literal, NamedTuple

from tekihan._evaluate.wording import VERDICT_NAMES
from tekihan._facts.building import Subject
from tekihan._readers.review_file import CHOICE_NAMES, Choice, Decision
from tekihan._results.fingerprints import facts_fingerprint, rule_fingerprint
from tekihan._results.places import member_text, position_key
from tekihan._rules.edition import Edition
from tekihan._text import Text

Lapse = Literal["subject", "position", "clause", "facts", "rule", "verdict"]

_LAPSES: dict[Lapse, Text] = {
    "subject": Text("対象が入力にない", "the subject is no longer in the inputs"),
    "position": Text("部材の位置が変わった", "the member has moved"),
    "clause": Text("条項がこの対象にない", "the subject no longer has this clause"),
    "facts": Text("入力値が変わった", "the facts have changed"),
    "rule": Text("規定が変わった", "the rule has changed"),
    "verdict": Text("判定が変わった", "the verdict has changed"),
}


class Standing(NamedTuple):
    """One entry of the review file, and whether it still holds."""

    entry: Decision  # name, date, reason, clause; `member` is its mark and place as they were then
    subject: str | None  # today's id, or None if it is gone
    lapses: tuple[Lapse, ...] = ()
    superseded: bool = False  # a later entry decides the same item

    @property
    def state(self) -> Literal["in_force", "lapsed", "superseded"]:
        return "superseded" if self.superseded else "lapsed" if self.lapses else "in_force"

    @property
    def in_force(self) -> Choice | None:
        return self.entry.decision if self.state == "in_force" else None

    @property
    def label(self) -> Text:
        """Such as 了承, or 了承（失効: 入力値が変わった）."""
        choice = CHOICE_NAMES[self.entry.decision]
        if self.superseded:
            return Text(f"{choice.ja}（後の判断で更新）", f"{choice.en} (superseded)")
        if not self.lapses:
            return choice
        ja, en = "、".join(_LAPSES[x].ja for x in self.lapses), "; ".join(_LAPSES[x].en for x in self.lapses)
        return Text(f"{choice.ja}（失効: {ja}）", f"{choice.en} (lapsed: {en})")

    @property
    def text(self) -> Text:
        """The whole decision on one line."""
        rest = f"{self.entry.name} {self.entry.date}: {self.entry.reason}"
        return Text(f"{self.label.ja} {rest}", f"{self.label.en}, {rest}")

    @property
    def objects(self) -> bool:
        """A query or rejection that nobody has withdrawn.

        A change can answer an objection to a failed or open item, and the new verdict then speaks. An objection to
        a computed pass concerns something that the computation does not see, so only a reviewer can end it.
        """
        if self.superseded or self.entry.decision == "accepted":
            return False
        return not self.lapses or self.entry.verdict in ("pass", "not_applicable")

    @property
    def verdict_then(self) -> Text:
        return VERDICT_NAMES.get(self.entry.verdict, Text.same(self.entry.verdict))


def new_decision(
    edition: Edition,
    subjects: Mapping[str, Subject],
    item: tuple[str, str, str],
    *,
    decision: Choice,
    name: str,
    date: str,
    reason: str,
) -> Decision:
    """`item` is the subject's id, the clause and its verdict."""
    subject_id, clause_id, verdict = item
    subject = subjects[subject_id]
    member = member_text(subject_id, subject.facts)
    return Decision(
        subject_id,
        clause_id,
        decision,
        name,
        date,
        reason,
        verdict,
        facts=facts_fingerprint(edition, subjects, subject, clause_id),
        rule=rule_fingerprint(edition, clause_id),
        member="" if member == subject_id else member,
        position=position_key(subject.kind, subject.line),
    )


def located(entries: Sequence[Decision], subjects: Mapping[str, Subject]) -> list[Subject | None]:
    """A model's member is found by its position: its old id may now be another member's.

    One that has moved with its grid lines is found by name. Its decisions lapse, but no objection is lost.
    """
    by_position: dict[str, list[Subject]] = {}
    by_name: dict[tuple[str, str], list[Subject]] = {}
    if any(entry.position for entry in entries):
        for subject in subjects.values():
            by_position.setdefault(position_key(subject.kind, subject.line), []).append(subject)
            if subject.line and "grid" in subject.facts:
                by_name.setdefault((subject.kind, member_text(subject.id, subject.facts)), []).append(subject)

    decided = {(entry.position, entry.clause) for entry in entries}

    def find(entry: Decision) -> Subject | None:
        if not entry.position:
            return subjects.get(entry.subject)
        # A namesake that has a decision of its own is another member, or has been decided anew.
        namesakes = by_name.get((entry.position.partition(" ")[0], entry.member), [])
        there = by_position.get(entry.position) or [
            item for item in namesakes if (position_key(item.kind, item.line), entry.clause) not in decided
        ]
        return there[0] if len(there) == 1 else next((item for item in there if item.id == entry.subject), None)

    return [find(entry) for entry in entries]


def standings(
    entries: Sequence[Decision],
    edition: Edition,
    subjects: Mapping[str, Subject],
    verdicts_of: Callable[[str], Mapping[str, str]],
) -> list[Standing]:
    found = located(entries, subjects)
    items = [
        (subject.id if subject else (entry.position, entry.subject), entry.clause)
        for entry, subject in zip(entries, found, strict=True)
    ]
    latest = {item: index for index, item in enumerate(items)}

    def lapses(entry: Decision, subject: Subject | None) -> tuple[Lapse, ...]:
        if subject is None:
            return ("subject",)
        if (verdict := verdicts_of(subject.id).get(entry.clause)) is None:
            return ("clause",)
        changed: dict[Lapse, bool] = {
            "position": bool(entry.position) and entry.position != position_key(subject.kind, subject.line),
            "facts": entry.facts != facts_fingerprint(edition, subjects, subject, entry.clause),
            "rule": entry.rule != rule_fingerprint(edition, entry.clause),
            "verdict": entry.verdict != verdict,
        }
        return tuple(lapse for lapse, differs in changed.items() if differs)

    return [
        Standing(entry, subject.id if subject else None, lapses(entry, subject), latest[items[index]] != index)
        for index, (entry, subject) in enumerate(zip(entries, found, strict=True))
    ]
