"""A JSON result, read back."""

import json
from typing import Annotated, Any

from pydantic import BaseModel, ConfigDict, Field, ValidationError

from tekihan._problems import refusal
from tekihan._results.document import SCHEMA_VERSION
from tekihan._rules.schema import Verdict
from tekihan._text import Text

_Coordinate = Annotated[float, Field(ge=-1e15, le=1e15)]


class _Stored(BaseModel):
    model_config = ConfigDict(frozen=True, allow_inf_nan=False)


class StoredSubject(_Stored):
    id: str
    kind: str
    facts: dict[str, Any] = {}
    line: tuple[tuple[_Coordinate, _Coordinate, _Coordinate], ...] = ()
    recalculated: tuple[str, ...] = ()


class Label(_Stored):
    ja: str
    en: str
    unit: str = ""
    type: str = ""


class Unmet(_Stored):
    check: Label
    ratio: float


class StoredItem(_Stored):
    subject: str
    clause: str
    verdict: Verdict
    ratio: float | None = None
    values: dict[str, Any] = {}
    missing: tuple[str, ...] = ()
    unmet: tuple[Unmet, ...] = ()
    part_of: str | None = None
    excluded: str | None = None
    open: bool = False
    decision: dict[str, Any] | None = None


class Hashed(_Stored):
    name: str = ""
    id: str = ""
    sha256: str


class StoredResult(_Stored):
    version: str
    edition: Hashed
    inputs: list[Hashed]
    summary: dict[str, int]
    subjects: list[StoredSubject]
    results: list[StoredItem]
    skipped: list[dict[str, Any]] = []
    claims: list[dict[str, Any]] = []
    labels: dict[str, dict[str, Label]] = {}
    derived_facts: list[str] = []

    def label(self, section: str, name: str) -> Text | None:
        found = self.labels.get(section, {}).get(name)
        return Text(found.ja, found.en) if found else None


def read_result(name: str, content: bytes) -> StoredResult:
    foreign = refusal(
        name,
        "tekihan の検定結果として読めません。tekihan check --json が書いたファイルを指定してください。",
        "This cannot be read as a tekihan result. Name a file that `tekihan check --json` wrote.",
    )
    try:
        document = json.loads(content)
        version = document.get("schema_version") if isinstance(document, dict) else None
        if isinstance(version, int) and version > SCHEMA_VERSION:
            raise refusal(
                name,
                "新しい tekihan で作られた検定結果です。tekihan を更新してください。",
                "This result was written by a newer tekihan. Upgrade tekihan.",
            )
        result = StoredResult.model_validate(document)
    except (ValueError, ValidationError, RecursionError) as error:
        raise foreign from error
    ids = {subject.id for subject in result.subjects}
    if (
        version != SCHEMA_VERSION
        or len(ids) < len(result.subjects)
        or any(item.subject not in ids for item in result.results)
    ):
        raise foreign
    return result


def printable(text: str) -> str:
    """A name from a file must not be able to start a line of its own in the terminal, or to steer it."""
    return "".join(char if char.isprintable() or char == "\u3000" else " " for char in text)
