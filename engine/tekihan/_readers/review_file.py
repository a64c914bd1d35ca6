"""The review file: the query letter, and a reviewer's decisions, oldest first. docs/review.md describes it."""

import datetime
import json
import re
from collections.abc import Mapping, Sequence
from typing import Any, Literal, NamedTuple, get_args

from tekihan._facts.typed import shown
from tekihan._problems import NOWHERE, InputError, Problem, at_line, refusal, suggestion
from tekihan._readers.correspondence import (
    Judgement,
    KeptQuery,
    Letter,
    judgement_faults,
    judgement_of,
    letter_faults,
    letter_of,
    query_faults,
    query_of,
)
from tekihan._readers.documents import Lined, parse_yaml, text_of
from tekihan._text import Text

FORMAT = 2  # adds `letter`, `queries` and `judgements` to format 1

Choice = Literal["accepted", "queried", "rejected"]
CHOICE_NAMES: dict[Choice, Text] = {
    "accepted": Text("了承", "Accepted"),
    "queried": Text("質疑", "Queried"),
    "rejected": Text("不可", "Rejected"),
}

_KEYS = ("format", "letter", "queries", "judgements", "decisions")
_HEAD = f"# tekihan 審査記録 / review file. 追記は tekihan decide / add to it with tekihan decide\nformat: {FORMAT}\ndecisions:\n"


class Decision(NamedTuple):
    subject: str  # its id when the decision was made
    clause: str
    decision: Choice
    name: str
    date: str
    reason: str
    verdict: str  # the computed one, at the time
    facts: str  # fingerprints
    rule: str
    member: str = ""  # mark and place, for people
    position: str = ""  # finds a model's member again, whatever its id has become


class ReviewFile(NamedTuple):
    name: str
    content: bytes
    decisions: tuple[Decision, ...]
    letter: Letter = Letter()
    queries: tuple[KeptQuery, ...] = ()
    judgements: Mapping[str, Judgement] = {}  # by item of the official's list


_EMPTY = ReviewFile("", _HEAD.encode(), ())


def read_review(name: str, content: bytes) -> ReviewFile:
    document = parse_yaml(name, text_of(name, content))
    if not isinstance(document, dict) or "format" not in document or document.keys() - {*_KEYS}:
        raise refusal(
            name,
            "審査記録ではありません（最上位の項目は format、letter、queries、judgements、decisions です）。tekihan decide で作ったファイルを指定してください。",
            "This is not a review file, whose keys are format, letter, queries, judgements and decisions. Name one that `tekihan decide` wrote.",
        )
    if document["format"] not in map(str, range(1, FORMAT + 1)):
        found = shown(document["format"])
        raise refusal(
            name,
            f"形式 {found} の審査記録は読めません（読めるのは {FORMAT} まで）。tekihan を更新してください。",
            f"A review file of format {found} cannot be read; this version reads up to {FORMAT}. Upgrade tekihan.",
        )
    entries = document.get("decisions") or []
    if not isinstance(entries, list) or not all(isinstance(entry, Lined) for entry in entries):
        raise refusal(
            name,
            "decisions には「- subject: …」の形で判断を並べてください。",
            "`decisions` must be a list of entries, each like `- subject: …`.",
        )
    letter, queries, judgements = document.get("letter") or {}, *(_listed(document, key) for key in _KEYS[2:4])
    faults = [(entry, fault) for entry in entries for fault in _faults(entry)]
    faults += [(letter, fault) for fault in letter_faults(letter)]
    faults += [(entry, fault) for entry in queries for fault in query_faults(entry)]
    faults += [(entry, fault) for entry in judgements for fault in judgement_faults(entry)]
    if faults:
        raise InputError(
            Problem(name, at_line(entry.line) if isinstance(entry, Lined) else NOWHERE, fault)
            for entry, fault in faults
        )
    stated = ({key: value for key, value in entry.items() if value} for entry in entries)
    decisions = tuple(Decision(**entry) for entry in stated)
    judged = {entry["item"]: judgement_of(entry) for entry in judgements}
    return ReviewFile(name, content, decisions, letter_of(letter), tuple(map(query_of, queries)), judged)


def _listed(document: Mapping[str, Any], key: str) -> list[Any]:
    entries = document.get(key) or []
    return entries if isinstance(entries, list) else [entries]


def _faults(entry: dict[str, Any]) -> list[Text]:
    faults = []
    for key in entry:
        if key not in Decision._fields:
            hint = suggestion(key, Decision._fields)
            faults.append(
                Text(f"「{shown(key)}」という項目はありません。{hint.ja}", f"Unknown key '{shown(key)}'.{hint.en}")
            )
    for key in Decision._fields:
        value = entry.get(key)
        if not isinstance(value, str | None):
            faults.append(Text(f"{key} は文字列で書いてください。", f"`{key}` must be text."))
        elif not (value and value.strip()) and key not in Decision._field_defaults:
            faults.append(Text(f"{key} が空です。記入してください。", f"`{key}` is empty. Fill it in."))
    if not faults and entry["decision"] not in get_args(Choice):
        choices = ", ".join(get_args(Choice))
        faults.append(Text(f"decision は {choices} のいずれかです。", f"`decision` must be one of: {choices}."))
    if not faults and not _is_date(entry["date"]):
        faults.append(Text("date は 2026-04-01 の形で書いてください。", "Write `date` like 2026-04-01."))
    return faults


def _is_date(text: str) -> bool:
    try:
        return datetime.date.fromisoformat(text).isoformat() == text
    except ValueError:
        return False


def with_decisions(review: ReviewFile | None, added: Sequence[Decision]) -> bytes:
    """The file with more entries at its end. What it held, comments included, stays as it was written."""
    if faults := [fault for decision in added for fault in _faults(decision._asdict())]:
        raise InputError(Problem("", NOWHERE, fault) for fault in faults)
    review = review or _EMPTY
    text = _text(review)
    if not review.decisions:
        text = re.sub(r"(?m)^decisions: *\[ *\]", "decisions:", text)
        text += "" if re.search(r"(?m)^decisions:", text) else "decisions:\n"
    indent = match[1] if (match := re.search(r"(?ms)^decisions:.*?^( *)- ", text)) else "  "
    text += "".join(_entry(decision, indent) for decision in added)
    return _read_back(text, review._replace(decisions=(*review.decisions, *added)))


def with_correspondence(
    review: ReviewFile | None, letter: Letter, queries: Sequence[KeptQuery], judgements: Mapping[str, Judgement]
) -> bytes:
    """The file with another letter, queries and judgements. Its decisions stay as they were written."""
    review = review or _EMPTY
    lines = [f"format: {FORMAT}", "letter:", *(f"  {line}" for line in _lines(letter._asdict())), "queries:"]
    for query in queries:
        lines.append("  - " + "\n    ".join(_lines(query._asdict() | {"replies": None, "items": None})))
        lines += ["    items:", *(f"      - {_scalar(item)}" for item in query.items)] if query.items else []
        lines += ["    replies:"] if query.replies else []
        lines += ["      - " + "\n        ".join(_lines(reply._asdict())) for reply in query.replies]
    lines += ["judgements:"] if judgements else []
    lines += ["  - " + "\n    ".join(_lines({"item": item, **entry._asdict()})) for item, entry in judgements.items()]
    text = re.sub(r"(?m)^(?:letter|queries|judgements):.*\n(?:[ -].*\n|\n)*", "", _text(review))
    text = re.sub(r"(?m)^format:.*", lambda _: "\n".join(lines), text, count=1)
    return _read_back(text, review._replace(letter=letter, queries=tuple(queries), judgements=judgements))


def _text(review: ReviewFile) -> str:
    return text_of(review.name, review.content).replace("\r\n", "\n").rstrip("\n") + "\n"


def _read_back(text: str, meant: ReviewFile) -> bytes:
    content = text.encode()
    try:
        intact = read_review(meant.name, content) == meant._replace(content=content)
    except InputError:
        intact = False
    if not intact:
        raise refusal(
            meant.name,
            "この書き方のファイルには追記できません。decisions を最後に置き、各判断を「- 」で始まる形にしてください。",
            "Nothing can be added to a file laid out this way. Put `decisions` last, and start each entry with `- `.",
        )
    return content


def _lines(fields: Mapping[str, Any]) -> list[str]:
    return [f"{key}: {value if isinstance(value, int) else _scalar(value)}" for key, value in fields.items() if value]


def _entry(decision: Decision, indent: str) -> str:
    fields = decision._asdict()
    ordered = {key: fields[key] for key in ("subject", "member", *fields)}
    return f"{indent}- " + f"\n{indent}  ".join(_lines(ordered)) + "\n"


def _scalar(text: str) -> str:
    if re.fullmatch(r"[a-z][a-z_]*([-.][a-z0-9_+]+)+|accepted|queried|rejected|\d{4}-\d\d-\d\d", text):
        return text
    quoted = json.dumps(text, ensure_ascii=False)
    return "".join(char if char.isprintable() or char == "\u3000" else f"\\U{ord(char):08x}" for char in quoted)
