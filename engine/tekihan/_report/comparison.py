"""A comparison as tables, printed in the terminal or as one HTML file."""

from collections.abc import Iterable, Iterator, Sequence
from functools import partial
from typing import Any, NamedTuple

from tekihan._evaluate.frames import PARTS
from tekihan._evaluate.judgement import VERDICTS
from tekihan._evaluate.wording import VERDICT_NAMES
from tekihan._facts.building import BUILDING
from tekihan._readers.review_file import CHOICE_NAMES
from tekihan._report.document import blocks as b
from tekihan._report.document.html_page import PageWriter
from tekihan._report.names import drawing_names
from tekihan._report.wording import Words
from tekihan._results.comparison import Changed, Comparison, FactChange, ResultChange, by_subject
from tekihan._results.figures import number, ratio_text
from tekihan._results.stored_result import StoredItem, StoredResult, StoredSubject, printable
from tekihan._text import Language

_NOTHING = "—"
_LEAST_DIGITS, _MOST_DIGITS = 4, 10
_DRAWN = ("section", "grade", "mark")  # what the designer changes on the drawings
_NAMED_IN_TERMINAL = 12
_NAMED_IN_WARNING = 5


class Row(NamedTuple):
    """One change, and every subject that it befell."""

    what: str
    old: str
    new: str
    members: list[str]


class Table(NamedTuple):
    title: str
    size: int  # in subjects or results
    rows: list[Row]
    secondary: bool = False  # follows from the other tables; the terminal only counts it


def comparison_text(comparison: Comparison, lang: Language) -> str:
    writer = ComparisonTables(comparison, lang)
    lines = [writer.headline(), *filter(None, [writer.warning()]), ""]
    lines += (
        f"{label}: {old} → {new}" if old != new else f"{label}: {new}" for label, old, new in writer.sides(hashes=False)
    )
    tables = [table for table in writer.tables() if table.rows]
    for table in (table for table in tables if not table.secondary):
        lines += ["", f"== {table.title} ({table.size})"]
        for row in table.rows:
            change = f"{row.old} → {row.new}" if row.old and row.new else row.old or row.new
            lines += [f"  {row.what}: {change}", *(f"      {name}" for name in row.members[:_NAMED_IN_TERMINAL])]
            if (more := len(row.members) - _NAMED_IN_TERMINAL) > 0:
                lines.append(f"      {writer.words('changes_more', n=more)}")
    if counted := [f"  {table.title} ({table.size})" for table in tables if table.secondary]:
        lines += ["", writer.words("changes_also"), *counted]
    return "\n".join(map(printable, lines))


def comparison_html(comparison: Comparison, lang: Language) -> bytes:
    writer = ComparisonTables(comparison, lang)
    words, warning = writer.words, writer.warning()
    name = next((str(item.facts.get("name", "")) for item in comparison.new.subjects if item.id == BUILDING), "")
    is_worse = comparison.new_failures or comparison.worse or warning
    said = [b.Paragraph(b.Strong(writer.headline())), b.Paragraph(b.Badge("fail", warning)) if warning else ()]
    blocks: list[b.Block] = [
        b.Heading(words("changes_title"), 1, name),
        b.Box(said, "status-1" if is_worse else "status-0"),
    ]
    before, after = b.Column(words("before"), 2), b.Column(words("after"), 2)
    for table in (table for table in writer.tables() if table.rows):
        rows: list[list[b.Words]] = [
            [row.what, row.old, b.Strong(row.new), words("comma").join(row.members)] for row in table.rows
        ]
        listed = b.Table([b.Column(words("item"), 3), before, after, b.Column(words("subjects"), 4)], rows)
        title = f"{table.title} ({table.size})"
        blocks += [b.Fold(title, [listed])] if table.secondary else [b.Heading(title), listed]
    blocks += [b.Heading(words("changes_sides")), b.Table([b.Column(), before, after], list(writer.sides(hashes=True)))]
    document = b.Document(words("changes_title"), name, [b.Section("changes", "", blocks)])
    return PageWriter(lambda text: text(lang), lang).page(document).encode()


class ComparisonTables:
    """What the terminal, the HTML file and the web app each lay out. Changed members come first, then what got worse."""

    def __init__(self, comparison: Comparison, lang: Language) -> None:
        self.comparison, self.lang, self.words = comparison, lang, Words(lang)
        self._names: dict[int, str] = {}
        for run in (comparison.old, comparison.new):
            names = drawing_names(run.subjects, partial(self._label, "kinds"), self.words)
            self._names |= {id(subject): names[subject.id] for subject in run.subjects}

    def headline(self) -> str:
        found = self.comparison
        if not found.differs:
            return self.words("no_changes")
        parts = ("new_failures", "worse", "verdicts", "changed", "added", "removed")
        return self.words("changes_counts", **{part: len(getattr(found, part)) for part in parts})

    def warning(self) -> str:
        """Where the model changed and the forces did not."""
        names = list(map(self._member, self.comparison.stale_forces))
        shown = self.words("comma").join(names[:_NAMED_IN_WARNING])
        if more := names[_NAMED_IN_WARNING:]:
            shown = self.words("and_more", names=shown, n=len(more))
        return self.words("stale_forces", members=shown) if names else ""

    def sides(self, *, hashes: bool) -> Iterator[tuple[str, str, str]]:
        old, new = self.comparison.old, self.comparison.new

        def inputs(run: StoredResult) -> str:
            return ", ".join(item.name + (f" ({item.sha256[:12]})" if hashes else "") for item in run.inputs)

        yield self.words("input_files"), inputs(old), inputs(new)
        was, now = (f"{run.edition.id} ({run.edition.sha256[:12]})" for run in (old, new))
        yield self.words("edition"), was, now
        yield "tekihan", old.version, new.version
        for verdict in ("fail", "review", "missing", "error", "pass"):
            if old.summary.get(verdict) or new.summary.get(verdict) or verdict == "fail":
                yield (
                    VERDICT_NAMES[verdict](self.lang),
                    str(old.summary.get(verdict, 0)),
                    str(new.summary.get(verdict, 0)),
                )
        if old.skipped or new.skipped:
            yield self.words("skipped"), str(len(old.skipped)), str(len(new.skipped))

    def tables(self) -> list[Table]:
        found, words = self.comparison, self.words
        follows = [
            *self._facts(found.derived),
            *self._subjects(found.derived_added, found.new, added=True),
            *self._subjects(found.derived_removed, found.old, added=False),
        ]
        derived = len(found.derived) + len(found.derived_added) + len(found.derived_removed)
        drawn = [
            item._replace(facts=tuple(fact for fact in item.facts if _is_drawn(fact)), moved=False)
            for item in found.changed
        ]
        drawn = [item for item in drawn if item.facts]
        stated = [
            item._replace(facts=tuple(fact for fact in item.facts if not _is_drawn(fact))) for item in found.changed
        ]
        stated = [item for item in stated if item.facts or item.moved]
        return [
            Table(words("changes_failures"), len(found.new_failures), self._results(found.new_failures)),
            Table(words("changes_worse"), len(found.worse), self._results(found.worse)),
            Table(words("changes_drawn"), len(drawn), self._facts(drawn)),
            Table(words("changes_added"), len(found.added), self._subjects(found.added, found.new, added=True)),
            Table(words("changes_removed"), len(found.removed), self._subjects(found.removed, found.old, added=False)),
            Table(words("changes_verdicts"), len(found.verdicts), self._results(found.verdicts)),
            Table(words("changes_facts"), len(stated), self._facts(stated)),
            Table(words("changes_ratios"), len(found.ratios), self._results(found.ratios), secondary=True),
            Table(words("changes_derived"), derived, follows, secondary=True),
        ]

    def _label(self, section: str, name: str) -> str:
        label = self.comparison.new.label(section, name) or self.comparison.old.label(section, name)
        return label(self.lang) if label else name

    def _member(self, subject: StoredSubject) -> str:
        kind, name = self._label("kinds", subject.kind), self._names[id(subject)]
        return name if name.startswith(kind) else f"{kind} {name}"

    def _results(self, changes: Sequence[ResultChange]) -> list[Row]:
        return _grouped(
            (
                self._label("clauses", item.clause),
                self._verdict(item.old),
                self._verdict(item.new),
                self._member(item.subject),
            )
            for item in changes
        )

    def _verdict(self, item: StoredItem | None) -> str:
        if item is None:
            return _NOTHING
        words = [VERDICT_NAMES[item.verdict](self.lang), "" if item.ratio is None else ratio_text(item.ratio)]
        if item.unmet[1:]:
            each = (f"{getattr(one.check, self.lang)} {ratio_text(one.ratio)}" for one in item.unmet)
            words.append(f"({self.words('comma').join(each)})")
        if item.excluded is not None:
            words.append(f"[{self.words('excluded').lower()}: {item.excluded}]")
        for choice, label in CHOICE_NAMES.items():
            if item.decision and item.decision.get("decision") == choice:
                lapsed = self.words("changes_lapsed") if item.decision.get("state") == "lapsed" else ""
                words.append(f"[{label(self.lang)}{lapsed}]")
        return " ".join(filter(None, words))

    def _facts(self, changes: Sequence[Changed]) -> list[Row]:
        """Single values first, since a table of forces has many rows."""
        entries: list[tuple[str, str, str, str]] = []
        tabular: list[tuple[str, str, str, str]] = []
        for change in changes:
            member = self._member(change.pair.new)
            for fact in change.facts:
                is_table = _entries(fact.old) or _entries(fact.new)
                (tabular if is_table else entries).extend((*cells, member) for cells in self._fact(fact))
            if change.moved:
                was, now = (
                    " – ".join(self._value(point, _MOST_DIGITS) for point in (side.line[0], side.line[-1]))
                    for side in change.pair
                )
                entries.append((self.words("changes_ends"), was, now, member))
        return _grouped([*entries, *tabular])

    def _fact(self, fact: FactChange) -> Iterator[tuple[str, str, str]]:
        """A table of load cases, or of claimed figures, is compared entry by entry."""
        label, (before, after) = self._label("facts", fact.name), (_entries(fact.old), _entries(fact.new))
        if before is not None and after is not None and before != after:
            for key in after | before:
                if before.get(key) != after.get(key):
                    yield f"{label} {key}", *self._told_apart(before.get(key), after.get(key))
            return
        declared = [run.labels.get("facts", {}).get(fact.name) for run in (self.comparison.old, self.comparison.new)]
        was, now = (
            f"{text} {about.unit if about and value is not None else ''}".strip()
            for value, text, about in zip(
                (fact.old, fact.new), self._told_apart(fact.old, fact.new), declared, strict=True
            )
        )
        yield label, was, now

    def _told_apart(self, old: Any, new: Any) -> tuple[str, str]:
        """Rounded for reading, but never so far that a change cannot be seen."""
        for digits in range(_LEAST_DIGITS, _MOST_DIGITS + 1):
            was, now = self._value(old, digits), self._value(new, digits)
            if was != now:
                break
        return was, now

    def _value(self, value: Any, digits: int) -> str:
        if value is None:
            return _NOTHING
        if isinstance(value, bool):
            return self.words("word_yes" if value else "word_no")
        if isinstance(value, dict):
            return ", ".join(f"{key} {self._value(item, digits)}" for key, item in value.items())
        if isinstance(value, list | tuple):
            return "[" + ", ".join(self._value(item, digits) for item in value) + "]"
        return number(value, max(digits, len(f"{abs(value):.0f}"))) if isinstance(value, float) else str(value)

    def _subjects(self, subjects: Sequence[StoredSubject], run: StoredResult, *, added: bool) -> list[Row]:
        results, entries = by_subject(run) if subjects else {}, []
        for subject in subjects:
            verdicts = [item.verdict for item in results.get(subject.id, {}).values()] or ["not_applicable"]
            steel = [str(subject.facts[name]) for name in ("section", "grade") if name in subject.facts]
            about = " ".join([*steel, f"[{VERDICT_NAMES[max(verdicts, key=VERDICTS.index)](self.lang)}]"])
            cells = ("", about) if added else (about, "")
            entries.append((self._label("kinds", subject.kind), *cells, self._member(subject)))
        return _grouped(entries)


def _is_drawn(fact: FactChange) -> bool:
    return fact.name in (*_DRAWN, PARTS)


def _entries(value: Any) -> dict[str, Any] | None:
    """Rows by their first cell and column; None for a value that is no table."""
    if value is None or isinstance(value, dict):
        return value or {}
    if not (isinstance(value, list) and value and all(isinstance(row, dict) and row for row in value)):
        return None
    names = [str(row.get("case") or row.get("position") or index) for index, row in enumerate(value, 1)]
    if len(set(names)) < len(names):
        names = [f"{name} #{index}" for index, name in enumerate(names, 1)]
    return {
        f"[{name}] {key}": cell
        for name, row in zip(names, value, strict=True)
        for key, cell in row.items()
        if key not in ("case", "position")
    }


def _grouped(entries: Iterable[tuple[str, str, str, str]]) -> list[Row]:
    rows: dict[tuple[str, str, str], Row] = {}
    for what, old, new, member in entries:
        rows.setdefault((what, old, new), Row(what, old, new, [])).members.append(member)
    order = {what: index for index, what in enumerate(dict.fromkeys(what for what, _, _ in rows))}
    return sorted(rows.values(), key=lambda row: order[row.what])
