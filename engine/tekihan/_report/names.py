"""Subjects, facts and sources as a person who holds the drawings would name them."""

import re
from collections.abc import Callable, Iterable, Sequence
from functools import cache, cached_property, lru_cache

from tekihan._evaluate.wording import label_of
from tekihan._facts.building import BUILDING, Origin, Subject
from tekihan._problems import Problem
from tekihan._report.grouping import grouped, natural
from tekihan._report.passages import in_english, in_english_sentence
from tekihan._report.wording import Words, report_data
from tekihan._results.findings import Findings
from tekihan._results.result import Result
from tekihan._results.stored_result import StoredSubject
from tekihan._rules.schema import Cite
from tekihan._rules.structure import row_field
from tekihan._text import Language, Text, fold

# A subject's id, a name of the rules or an XML name, within a sentence. A file's name or a command's flag is none.
_INTERNAL = re.compile(
    r"(?<![A-Za-z0-9_./\\-])`?([A-Za-z][A-Za-z0-9_]*(?:[-+.][A-Za-z0-9_']+)*)`?(?![A-Za-z0-9_]|\.[a-z])"
)
_ELEMENT_ID = re.compile(r"(Stb[A-Za-z0-9_-]+) ?[(（]?id ?=? ?\"?([0-9]+)\"?[)）]?")
_BRACKETED = re.compile(r"（`?([a-z][A-Za-z0-9_.]*)`?）")  # a name after its own label
_JAPANESE = re.compile("[\u3040-\u9fff]")
# Japanese needs no spaces around words that were put in.
_PADDED = re.compile("(?<=[\u3001-\u3096]) \x00|\x00 (?=[\u3001-\u9fff（])|\x00")

_MOST_PLACES = 6

Named = Subject | StoredSubject


@lru_cache(maxsize=4)
def names_of(findings: Findings, lang: Language) -> "Names":
    return Names(findings, lang)


class Names:
    def __init__(self, findings: Findings, lang: Language) -> None:
        self.findings, self.edition, self.lang, self.words = findings, findings.edition, lang, Words(lang)
        self.spoken = cache(self._spoken)
        self.citation = cache(self._citation)

    def __call__(self, subject_id: str) -> str:
        return self._names.get(subject_id, subject_id)

    @cached_property
    def _names(self) -> dict[str, str]:
        skipped = {
            item.id: item.mark or self.kind(item.kind) for item in self.findings.building.skipped if "-" in item.id
        }
        return skipped | drawing_names(self.findings.subjects, self.kind, self.words)

    def short(self, subject: Subject) -> str:
        return _reworded(_short(subject, self.kind), subject, self.words)

    def id_of(self, typed: str) -> str:
        """For a user who has only the report's name for a subject."""
        if typed in self.findings.by_subject:
            return typed
        return next((key for key in self.findings.by_subject if fold(self(key)) == fold(typed)), typed)

    def kind(self, kind: str) -> str:
        kinds = self.edition.vocabulary.kinds
        return kinds[kind].label(self.lang) if kind in kinds else self.words.get(f"skipped_{kind}") or kind

    def listed(self, names: Sequence[str], most: int | None = None) -> str:
        shown = self.words("comma").join(names[:most])
        return shown if most is None or len(names) <= most else self.words("and_more", names=shown, n=len(names) - most)

    def who(self, subject_ids: Iterable[str], most: int = 24) -> str:
        """A few subjects by name; many by mark, with their number."""
        ids = list(dict.fromkeys(subject_ids))
        if len(ids) <= max(1, most // 4):
            return self.listed([self(name) for name in ids])
        if len(ids) <= most and not any(self.findings.subject(name).facts.get("mark") for name in ids):
            return self.listed(list(map(self.place, ids)))
        marks = grouped(map(self.findings.subject, ids), self.short)
        counted = [f"{mark} ×{len(marks[mark])}" if marks[mark][1:] else mark for mark in sorted(marks, key=natural)]
        return self.listed(counted, most)

    def titles(self, clause_ids: Iterable[str], most: int | None = None) -> str:
        return self.listed([self.edition.clauses[name].title(self.lang) for name in clause_ids], most)

    def marks(self, subject_ids: Iterable[str], most: int) -> str:
        return self.listed(list(dict.fromkeys(self.short(self.findings.subject(name)) for name in subject_ids)), most)

    def place(self, subject_id: str) -> str:
        """Its name, under a heading that says its kind already."""
        kind = self.kind(self.findings.subject(subject_id).kind)
        name, opening = (
            self(subject_id),
            self.words("named", id=kind, mark="\x00"),
        )
        before, _, after = opening.partition("\x00")
        return (
            name.removeprefix(before).replace(after, "", 1)
            if name.startswith(before)
            else name.removeprefix(f"{kind} ")
        )

    def as_read(self, text: str) -> str:
        """A fact in which a reader may have put words of its own."""
        return in_english_sentence(text) if self.lang == "en" else text

    def label(self, name: str) -> str:
        """Of a fact, a quantity, a column of a table of rows, or a dimension of a section."""
        label = label_of(self.edition, name)
        if label(self.lang) == name and (column := row_field(self.edition, name)):
            label = column.label
        return self.words.get(f"dimension_{name.partition('.')[2]}") or self.spoken(label)

    def wanted(self, fact: str) -> str:
        """A flag's label is a statement, which must not read as one where the flag is unknown."""
        field = self.edition.fields.get(fact)
        return self.words("whether", label=self.label(fact)) if field and field.type == "flag" else self.label(fact)

    def _citation(self, cite: Cite) -> str:
        passage = cite.at if self.lang == "ja" else in_english(cite.at)
        return f"{self.edition.sources[cite.source].short(self.lang)} {passage}".strip()

    def cited(self, cite: Cite) -> str:
        """With a warning where nobody could confirm the passage."""
        doubted = self.edition.confirmation(cite) == "unverified"
        return self.citation(cite) + (f" [{self.words('unverified')}]" if doubted else "")

    def citations(self, cites: Iterable[Cite], most: int) -> str:
        """Each once, and none that another repeats and goes on from."""
        cited = dict.fromkeys(map(self.cited, cites))
        comma = self.words("comma")
        return self.listed([one for one in cited if not any(other.startswith(one + comma) for other in cited)], most)

    def origin(self, origin: Origin) -> str:
        """As exact as the reader gave it, for whoever opens the file."""
        place = " ".join(filter(None, (origin.file, origin.place(self.lang))))
        return self.words("named", id=place, mark=origin.note(self.lang)) if origin.note else place

    def reasons(self, result: Result) -> str:
        return " ".join(map(self.spoken, result.grounds.reasons))

    def warnings(self, problems: Iterable[Problem]) -> list[str]:
        """One for all the places of a file of which the same is said."""
        said = []
        for (file, message), alike in grouped(problems, lambda item: (item.file, item.message)).items():
            places = self.listed(list(dict.fromkeys(self._at(file, item.place) for item in alike)), _MOST_PLACES)
            said.append(": ".join(filter(None, (file, places, self.spoken(message)))))
        return said

    def _at(self, file: str, place: Text) -> str:
        """The member that a model has there, or else the place."""
        found = self._by_origin.get((file, place), ())
        return self(found[0].id) if len(found) == 1 else self.spoken(place)

    @cached_property
    def _by_origin(self) -> dict[tuple[str, Text], list[Subject]]:
        members = (subject for subject in self.findings.subjects if len(subject.line) > 1)
        return grouped(members, lambda subject: (subject.origin.file, subject.origin.place))

    def _spoken(self, text: Text) -> str:
        """A sentence of the rules or of a reader, with what only a programmer knows put into words."""
        said = _ELEMENT_ID.sub(
            lambda found: self.words("element", element=found[1], n=found[2]) + "\x00", text(self.lang)
        )
        if self.lang == "ja":
            said = _BRACKETED.sub(lambda found: "" if self._label(found[1]) else found[0], said)
        else:
            said = in_english_sentence(said)
        return _PADDED.sub("", _INTERNAL.sub(self._in_words, said))

    def _in_words(self, found: re.Match[str]) -> str:
        word = found[1]
        if "-" in word and word in self._names:
            return f"\x00{self._names[word]}\x00"
        if word.startswith("Stb"):
            elements = report_data("wording/elements.yaml")
            name = max((name for name in elements if word.startswith(name)), key=len)
            return f"\x00{elements[name][self.lang]}\x00"
        # In English a name is what its reader types, and many are ordinary words.
        # What stands in 「」 is quoted from the user's file, or is to be typed into it.
        is_quoted = found.string[max(found.start() - 1, 0) : found.end() + 1] == f"「{found[0]}」"
        if self.lang == "ja" and not is_quoted and _JAPANESE.search(found.string) and (label := self._label(word)):
            return f"\x00{self.words('quoted', words=label)}\x00"
        return found[0]

    def _label(self, name: str) -> str:
        """Of a name of the rules. A short one is a symbol, and stays."""
        if "_" not in name and (len(name) < 4 or not name.islower()):
            return ""
        label = self._other_labels.get(name) or label_of(self.edition, name)
        return "" if label(self.lang) == name else label(self.lang)

    @cached_property
    def _other_labels(self) -> dict[str, Text]:
        edition = self.edition
        fields = [column for field in edition.fields.values() for column in (field, *field.columns.values())]
        labels = {key: label for field in fields for key, label in field.choices.items() if key not in edition.fields}
        labels |= {name: kind.label for name, kind in edition.vocabulary.kinds.items()}
        return labels | {name: clause.title for name, clause in edition.clauses.items()}


def drawing_names(subjects: Iterable[Named], kind: Callable[[str], str], words: Words) -> dict[str, str]:
    """By id. Namesakes are told apart by an id that their user gave them, or else numbered as they lie in the plan."""

    def usual(subject: Named) -> str:
        name = _short(subject, kind)
        place = [str(subject.facts[key]) for key in ("storey", "grid") if subject.facts.get(key, name) != name]
        if not (_has_our_id(subject) or "grid" in subject.facts or subject.id in (name, BUILDING)):
            place.append(subject.id)
        return _reworded(words("named", id=name, mark=" ".join(place)) if place else name, subject, words)

    names = {}
    for usual_name, namesakes in grouped(subjects, usual).items():
        # A column's base or a girder's splice may bear the member's own mark.
        for later, (own_kind, alike) in enumerate(grouped(namesakes, lambda subject: subject.kind).items()):
            name = f"{kind(own_kind)} {usual_name}" if later else usual_name
            for count, subject in enumerate(sorted(alike, key=lambda item: sorted(item.line)), 1):
                names[subject.id] = (
                    f"{name} {f'#{count}' if _has_our_id(subject) else subject.id}" if alike[1:] else name
                )
    return names


def _reworded(name: str, subject: Named, words: Words) -> str:
    """Readers put words of their own into marks and places, such as 左端 and ～."""
    return in_english_sentence(name) if words.lang == "en" and _has_our_id(subject) else name


def _short(subject: Named, kind: Callable[[str], str]) -> str:
    """Its mark, or what stands for one."""
    if mark := subject.facts.get("mark"):
        return str(mark)
    return kind(subject.kind) if _has_our_id(subject) or subject.id == BUILDING else subject.id


def _has_our_id(subject: Named) -> bool:
    """Whether a reader made the id up, so that it stands on no drawing."""
    is_read = bool(subject.line or "grid" in subject.facts or (isinstance(subject, Subject) and subject.origin.spot))
    return is_read and "-" in subject.id and subject.id.startswith(subject.kind.partition("_")[0])
