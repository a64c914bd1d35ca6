"""What a review file holds beside decisions: the letter, its queries and replies, and judgements on the official's list."""

from collections.abc import Iterator, Mapping
from typing import Any, Literal, NamedTuple, get_args

from tekihan._facts.typed import shown
from tekihan._problems import suggestion
from tekihan._text import Text

QueryState = Literal["draft", "sent", "answered", "closed", "withdrawn"]
STATE_NAMES: dict[QueryState, Text] = {
    "draft": Text("未送付", "Not sent"),
    "sent": Text("回答待ち", "Awaiting a reply"),
    "answered": Text("回答あり", "Answered"),
    "closed": Text("完了", "Closed"),
    "withdrawn": Text("取下げ", "Withdrawn"),
}
Finding = Literal["accepted", "queried", "not_applicable"]
FINDING_NAMES: dict[Finding, Text] = {
    "accepted": Text("確認済み", "Examined"),
    "queried": Text("質疑", "Queried"),
    "not_applicable": Text("該当なし", "Does not apply"),
}


class Judgement(NamedTuple):
    """On one item of the official's list."""

    finding: Finding
    note: str
    by: str
    date: str


class Letter(NamedTuple):
    date: str = ""
    addressee: str = ""
    receipt_number: str = ""
    examiner: str = ""
    reply_by: str = ""
    round: str = ""  # which submission is under review
    issuer: str = ""  # the authority or body that sends it
    contact: str = ""


class Reply(NamedTuple):
    round: int
    date: str
    text: str


class KeptQuery(NamedTuple):
    """A query whose number must not change."""

    number: int
    key: str  # of its cause; empty for the official's own
    title: str
    request: str
    round: int  # in which it was first raised
    state: QueryState
    replies: tuple[Reply, ...] = ()
    note: str = ""  # the official's reason for its state
    items: tuple[str, ...] = ()  # what it has asked about: each a clause and a place


def letter_faults(letter: Any) -> Iterator[Text]:
    yield from _entry_faults(letter, "letter", Letter._fields, required=())


def query_faults(entry: Any) -> Iterator[Text]:
    faults = list(_entry_faults(entry, "queries", KeptQuery._fields, required=("number", "round", "state")))
    yield from faults
    if faults:
        return
    if entry["state"] not in get_args(QueryState):
        states = ", ".join(get_args(QueryState))
        yield Text(f"state は {states} のいずれかです。", f"`state` must be one of: {states}.")
    replies = entry.get("replies") or []
    for reply in replies if isinstance(replies, list) else [None]:
        yield from _entry_faults(reply, "replies", Reply._fields, required=Reply._fields)


def judgement_faults(entry: Any) -> Iterator[Text]:
    faults = list(_entry_faults(entry, "judgements", ("item", *Judgement._fields), ("item", "finding", "by", "date")))
    yield from faults
    if not faults and entry["finding"] not in FINDING_NAMES:
        findings = ", ".join(FINDING_NAMES)
        yield Text(f"finding は {findings} のいずれかです。", f"`finding` must be one of: {findings}.")


def _entry_faults(entry: Any, section: str, known: tuple[str, ...], required: tuple[str, ...]) -> Iterator[Text]:
    if not isinstance(entry, dict):
        yield Text(f"{section} は「項目: 値」の形で書いてください。", f"Write `{section}` as `key: value` entries.")
        return
    for key, value in entry.items():
        if key not in known:
            hint = suggestion(key, known)
            yield Text(f"「{shown(key)}」という項目はありません。{hint.ja}", f"Unknown key '{shown(key)}'.{hint.en}")
        elif key == "items":
            if not (isinstance(value, list) and all(isinstance(item, str) for item in value)):
                yield Text("items は文字列の並びで書いてください。", "`items` must be a list of texts.")
        elif key != "replies" and not isinstance(value, str | None):
            yield Text(f"{key} は文字列で書いてください。", f"`{key}` must be text.")
        elif key in ("number", "round") and value and not (value.isdecimal() and len(value) < 7):
            yield Text(f"{key} は整数で書いてください。", f"`{key}` must be a whole number.")
    for key in required:
        if not entry.get(key):
            yield Text(f"{key} が空です。記入してください。", f"`{key}` is empty. Fill it in.")


def letter_of(entry: Mapping[str, Any]) -> Letter:
    return Letter(**{key: value for key, value in entry.items() if value})


def query_of(entry: Mapping[str, Any]) -> KeptQuery:
    replies = tuple(Reply(int(reply["round"]), reply["date"], reply["text"]) for reply in entry.get("replies") or ())
    key, title, request, note = (entry.get(name) or "" for name in ("key", "title", "request", "note"))
    items = tuple(entry.get("items") or ())
    return KeptQuery(
        int(entry["number"]), key, title, request, int(entry["round"]), entry["state"], replies, note, items
    )


def judgement_of(entry: Mapping[str, Any]) -> Judgement:
    return Judgement(entry["finding"], entry.get("note") or "", entry["by"], entry["date"])
