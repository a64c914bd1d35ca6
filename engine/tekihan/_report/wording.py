"""The report's own words and table layouts, which are data under reports/."""

from functools import cache
from typing import Any

import yaml

from tekihan._files import shipped
from tekihan._problems import InputError, refusal
from tekihan._text import Language, Text


def report_file(name: str) -> str:
    return (shipped("reports") / name).read_text(encoding="utf-8")


@cache
def report_data(name: str) -> Any:
    return yaml.load(report_file(name), getattr(yaml, "CSafeLoader", yaml.SafeLoader))


class Words:
    def __init__(self, lang: Language) -> None:
        self.lang = lang
        self._words: dict[str, str] = report_data(f"wording/{lang}.yaml")

    def __call__(self, key: str, **figures: object) -> str:
        return self._words[key].format(**figures) if figures else self._words[key]

    def get(self, key: str) -> str:
        """For a key made from a name in the rules, which the catalogue may not know."""
        return self._words.get(key, "")


def text_of(key: str, **figures: object) -> Text:
    """In both languages, for what is made before the language is known."""
    return Text(Words("ja")(key, **figures), Words("en")(key, **figures))


def refused(file: str, key: str, /, **figures: object) -> InputError:
    said = text_of(key, **figures)
    return refusal(file, said.ja, said.en)
