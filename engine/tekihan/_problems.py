"""Faults in what the user gave us. They are shown as messages, never as tracebacks."""

import difflib
from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

from tekihan._text import Language, Text

NOWHERE = Text("", "")


class Discrepancy(NamedTuple):
    """Where the designer's own papers disagree."""

    topic: str  # the same in every round
    finding: Text  # without the advice, which is for the official
    mark: str = ""  # of the members that it concerns


@dataclass(frozen=True, slots=True)
class Problem:
    """The file, the place in it, and a message that says what is wrong and how to mend it."""

    file: str
    place: Text
    message: Text
    discrepancy: Discrepancy | None = None  # of a warning that the designer must explain

    def describe(self, lang: Language) -> str:
        return ": ".join(part for part in (self.file, self.place(lang), self.message(lang)) if part)


class InputError(Exception):
    """An input, a rule or a call cannot be used. Holds every problem that was found."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(dict.fromkeys(problems))
        super().__init__("\n".join(problem.describe("en") for problem in self.problems))

    def messages(self, lang: Language = "ja") -> list[str]:
        return [problem.describe(lang) for problem in self.problems]


def refusal(file: str, ja: str, en: str) -> InputError:
    return InputError([Problem(file, NOWHERE, Text(ja, en))])


def at_line(line: int) -> Text:
    return Text(f"{line}行目", f"line {line}")


def suggestion(word: str, known: Iterable[str]) -> Text:
    """A sentence that names the nearest known word, or nothing."""
    nearest = difflib.get_close_matches(word, list(known), n=1, cutoff=0.5)
    return Text(f"「{nearest[0]}」の誤りではありませんか。", f" Did you mean '{nearest[0]}'?") if nearest else NOWHERE
