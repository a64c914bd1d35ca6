"""What a finding rests on: its members, each with the deciding line and the page of the book."""

from collections import Counter
from collections.abc import Callable, Container, Iterable, Iterator, Sequence
from typing import NamedTuple

from tekihan._evaluate.recalculated import RECALCULATED
from tekihan._facts.building import Subject
from tekihan._report.book_pages import book_pages, result_pages
from tekihan._report.cause import Cause, unmet_on_ours
from tekihan._report.document.blocks import Beside, Block, Column, Figure, Link, Soft, Table, Words
from tekihan._report.document.text_writer import TextWriter
from tekihan._report.document.varying import flat
from tekihan._report.drawings.key_plan import key_plan
from tekihan._report.grouping import described, grouped
from tekihan._report.names import Names
from tekihan._report.verdicts import figure_of
from tekihan._report.working.calculations import calculations_of
from tekihan._results.claims import value_label
from tekihan._results.figures import number, ratio_text
from tekihan._results.result import Result

# Past this many sets of figures, the rest of a finding's members are listed with their ratios alone.
MOST_WORKED = 60
_MOST_WORKED_WITHIN_LIMIT = 8
_FORMULAS = 4  # behind a deciding line, whose values a row gives
_MOST_ROWS_IN_FULL = 12  # past this, only those of the first
_MOST_DETAILS = 15
_MOST_VALUES = 4
_LONG_PAGES = 16  # characters
_MOST_NAMED = 4  # in a row that is no failure; more go by mark
_MOST_MARKS = 200
_MOST_CLAIMED = 24  # marks, since the report has a table of all the differences

Linker = Callable[[str, str], str]  # the anchor for a subject and a clause


class Evidence(NamedTuple):
    subjects: tuple[str, ...]
    members: Words
    found: Words
    figure: Words = ""
    pages: str = ""
    result: Result | None = None  # that stands for them all


def alike(results: Iterable[Result], names: Names) -> list[list[Result]]:
    """Those of one section and grade that came to the same figures."""

    def figures(result: Result) -> tuple[object, ...]:
        subject = names.findings.subject(result.subject)
        values = (float(f"{value:.4g}") if isinstance(value, float) else value for value in result.values.values())
        return (
            subject.kind,
            steel_of(subject),
            result.clause,
            ratio_text(result.ratio),
            result.grounds.reasons,
            repr(result.answers),
            *values,
        )

    return list(grouped(results, figures).values())


def steel_of(subject: Subject) -> str:
    return f"{described(subject, 'section')} {described(subject, 'grade')}".strip()


def method_of(results: Iterable[Result], names: Names) -> str:
    """Of what these assumed, that without which their figures cannot be followed: a source's method, or our analysis."""
    edition = names.edition
    alternatives = (item for quantity in edition.quantities.values() for item in quantity.alternatives)
    methods = edition.kept("methods", lambda: {RECALCULATED.text, *(item.assume for item in alternatives if item.cite)})
    texts = dict.fromkeys(mark.text for result in results for mark in result.grounds.assumptions)
    return " ".join(names.spoken(text) for text in texts if text and text in methods)


def to_write_out(cause: Cause, names: Names, most: int) -> list[Result]:
    """The worst of those that were worked out by the same formulas."""
    groups = alike(cause.results, names)[:MOST_WORKED] if most else []
    method = calculations_of(names.findings, names.lang).method
    return [same[0] for same in grouped((group[0] for group in groups), method).values()][:most]


def evidence_for(cause: Cause, names: Names, link: Linker, written_out: Container[str]) -> Iterator[Evidence]:
    """A failure comes with the numbers behind its deciding line, unless its calculation is `written_out` beneath."""
    if cause.details:
        return _details(cause, names, _MOST_DETAILS)
    groups, deciding = alike(cause.results, names), calculations_of(names.findings, names.lang).deciding
    most = max(min(sum(_is_over(group[0]) for group in groups), MOST_WORKED), _MOST_WORKED_WITHIN_LIMIT)

    def line(result: Result) -> Words:
        formulas = 0 if result.subject in written_out else 1 if most > _MOST_ROWS_IN_FULL else _FORMULAS
        reason = names.reasons(result) if cause.kind not in ("question", "reviewer") else ""
        found = _line(result, names, deciding(result, formulas=formulas if _is_over(result) else 0))
        if both := _on_ours(result, names):
            return found, "\n", both
        return found, Soft(f"\n{reason}") if reason not in ("", cause.reason) else ()

    return _rows(cause, groups, most, line, names, link)


def evidence_in_words(cause: Cause, names: Names) -> Iterator[Evidence]:
    """For the designer: sentences in place of formulas, and none of what the rules say to the official."""
    if cause.details:
        return _details(cause, names, _MOST_WORKED_WITHIN_LIMIT if cause.kind == "claim" else _MOST_DETAILS)
    in_words = calculations_of(names.findings, names.lang).in_words
    most = MOST_WORKED if cause.kind == "fail" else _MOST_WORKED_WITHIN_LIMIT
    groups = alike(cause.results, names)

    def line(result: Result) -> Words:
        if result.verdict == "not_applicable":
            return names.reasons(result)
        if result.verdict == "missing" and result.ratio is None and not result.answers:
            return ""  # the facts that it lacks say it all
        return _on_ours(result, names) or _line(result, names, in_words(result), figures_alone=True)

    rows = _rows(cause, groups, most, line, names, lambda *_: "")
    return (row._replace(figure="") if row.result and _on_ours(row.result, names) else row for row in rows)


def _on_ours(result: Result, names: Names) -> str:
    found = unmet_on_ours(result, names.findings)
    if not (found and found.ratio):
        return ""
    return names.words("both_ratios", theirs=ratio_text(result.ratio), ours=ratio_text(found.ratio))


def _rows(
    cause: Cause, groups: list[list[Result]], most: int, line: Callable[[Result], Words], names: Names, link: Linker
) -> Iterator[Evidence]:
    """So many rows, each for the members whose lines read alike; then one for all the rest."""
    rows: dict[tuple[str, str], tuple[tuple[Words, Words], list[Result]]] = {}
    rest: list[Result] = []
    for count, group in enumerate(groups):
        if count < MOST_WORKED and not rest:
            found = _found(cause, group[0], names, line(group[0]))
            if (key := (repr(found), steel_of(names.findings.subject(group[0].subject)))) in rows or len(rows) < most:
                rows.setdefault(key, (found, []))[1].extend(group)
                continue
        rest += group
    yield from (_row(found, results, names, link) for found, results in rows.values())
    if rest:
        subjects = tuple(dict.fromkeys(item.subject for item in rest))
        listed: Words = names.who(subjects, _MOST_MARKS)
        if _is_over(rest[0]):
            each = [
                (Link(link(item.subject, item.clause), names.place(item.subject)), " ", ratio_text(item.ratio))
                for item in rest
            ]
            listed = _separated(each, names.words("comma"))
        yield Evidence(subjects, names.words("n_more", n=len(rest)), Soft(listed), pages=book_pages(subjects, names))


def _is_over(result: Result) -> bool:
    return result.verdict == "fail" or (result.ratio or 0) > 1


def _line(result: Result, names: Names, deciding: Words, *, figures_alone: bool = False) -> Words:
    """What an item waits for says more than its figures under one of the answers. A line with no figure gets its values."""
    if result.answers:
        return names.findings.answers_text(result)
    said = TextWriter(names.spoken).words(deciding).strip()
    if result.ratio is not None or any(map(str.isdigit, said)):
        return deciding
    labelled = ((*value_label(names.edition, result.clause, key), value) for key, value in result.values.items())
    figures = [
        f"{label(names.lang)} {number(value)} {unit}".strip()
        for label, unit, value in labelled
        if isinstance(value, float)
    ]
    deciding = () if figures and figures_alone else (deciding, "\n" if said and figures else "")
    return deciding, names.listed(figures[:_MOST_VALUES])


def _found(cause: Cause, result: Result, names: Names, line: Words) -> tuple[Words, Words]:
    """The deciding line, and the ratio."""
    is_named = len(cause.clauses) > 1 or unmet_on_ours(result, names.findings)
    title = (
        (names.edition.clauses[result.clause].title, names.words("colon") if _says_something(line) else "")
        if is_named
        else ()
    )
    concerned = Soft(f"\n{names.who(result.concerned, _MOST_MARKS)}") if result.concerned else ()
    return (title, line, concerned), "" if result.ratio is None or result.answers else figure_of(result)


def _row(found: tuple[Words, Words], results: list[Result], names: Names, link: Linker) -> Evidence:
    first, subjects = results[0], tuple(item.subject for item in results)
    members: Words = names.who(subjects, _MOST_MARKS)
    if _is_over(first) or len(results) <= _MOST_NAMED:
        linked = [Link(link(item.subject, item.clause), names.place(item.subject)) for item in results]
        has_mark = "mark" in names.findings.subject(first.subject).facts  # two such names would not fit on a line
        members = _separated(linked, "\n" if has_mark and len(results) <= _MOST_NAMED else names.words("comma"))
    steel = steel_of(names.findings.subject(first.subject))
    pages = result_pages(results, names)
    return Evidence(subjects, (members, Soft(f"\n{steel}") if steel else ""), *found, pages, first)


def _details(cause: Cause, names: Names, most: int) -> Iterator[Evidence]:
    groups = list(grouped(cause.details, lambda detail: detail.words).items())
    for words, details in groups[:most]:
        subjects = tuple(dict.fromkeys(detail.subject for detail in details if detail.subject))
        pages = book_pages(subjects, names) or " ".join(dict.fromkeys(filter(None, (item.pages for item in details))))
        members = names.who(subjects, 2 * _MOST_NAMED) if subjects else _as_in_book(details[0].members, names)
        yield Evidence(subjects, members, words, pages=pages)
    if rest := [detail for _, details in groups[most:] for detail in details]:
        subjects = tuple(dict.fromkeys(detail.subject for detail in rest if detail.subject))
        listed = (
            names.who(subjects, _MOST_CLAIMED if cause.kind == "claim" else _MOST_MARKS)
            if subjects
            else "\n".join(" ".join(filter(None, (item.words, item.members, item.pages))) for item in rest)
        )
        more = names.words("n_more", n=len(subjects or rest))
        yield Evidence(subjects, more, Soft(listed), pages=book_pages(subjects, names))


def _as_in_book(members: str, names: Names) -> str:
    """Many go by their marks: the book, whose pages the row gives, has their places."""
    opening = names.words("named", id="", mark="\x00").partition("\x00")[0]
    listed = members.split(names.words("comma"))
    if len(listed) <= _MOST_NAMED:
        return "\n".join(listed)
    marks = Counter(name.partition(opening)[0] for name in listed)
    return names.listed([f"{mark} ×{count}" if count > 1 else mark for mark, count in marks.items()])


def _separated(items: Sequence[Words], separator: str) -> Words:
    return tuple((separator, item) if count else item for count, item in enumerate(items))


def evidence_table(rows: Sequence[Evidence], names: Names, more: tuple[Column, Sequence[Words]] | None = None) -> Block:
    """Without the columns that would be empty."""
    words = names.words
    columns: list[tuple[Column, Sequence[Words]]] = [
        (Column(words("subjects"), 30), [row.members for row in rows]),
        (Column(words("found"), 70), [row.found for row in rows]),
        (Column(words("ratio"), align="right"), [row.figure for row in rows]),
        (
            Column(words("book_page"), 11 if all(len(row.pages) < _LONG_PAGES for row in rows) else 19),
            [Soft(row.pages) if row.pages else "" for row in rows],
        ),
        *([more] if more else []),
    ]
    used = [(column, cells) for column, cells in columns if any(map(_says_something, cells))]
    return Table([column for column, _ in used], list(zip(*(cells for _, cells in used), strict=True))) if used else ()


def _says_something(words: Words) -> bool:
    return any(_says_something(item.words) if isinstance(item, Soft) else item not in ("", " ") for item in flat(words))


def key_plan_beside(blocks: tuple[Block, ...], rows: Sequence[Evidence], names: Names) -> Block:
    concerned = (name for row in rows for name in (*row.subjects, *(row.result.concerned if row.result else ())))
    plan = key_plan(names.findings, concerned, names.lang)
    return Beside(blocks, [Figure(plan)], 0.765) if plan else blocks
