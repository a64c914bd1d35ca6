"""The letter's queries (指摘事項), under numbers that stay the same from round to round."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from tekihan._readers.correspondence import KeptQuery, Reply
from tekihan._report.cause import Cause, Kind
from tekihan._report.causes import causes_of
from tekihan._report.document.blocks import Table
from tekihan._report.document.text_writer import TextWriter
from tekihan._report.evidence import Evidence, evidence_in_words, to_write_out
from tekihan._report.matters import is_accepted, matters_of
from tekihan._report.names import Names, names_of
from tekihan._report.requests import Point, points_of, remarks_of
from tekihan._report.rounds import Rounds
from tekihan._report.working.calculations import calculations_of
from tekihan._results.findings import Findings
from tekihan._text import Language

_FORMULAS = 4  # behind a deciding line: enough to show its force and its section figure
_MOST_WORKED = 2  # members of a query, each by other formulas
_MOST_MARKS, _MOST_TITLES = 4, 2


class Row(NamedTuple):
    """Members of one query that share their numbers."""

    subjects: tuple[str, ...]  # ids
    members: str
    numbers: str
    ratio: str
    pages: str  # of the book


class Part(NamedTuple):
    """One thing that is asked, and what it rests on."""

    request: str
    notes: tuple[str, ...] = ()
    evidence: tuple[Evidence, ...] = ()
    working: tuple[tuple[str, Sequence[Table]], ...] = ()  # by the id of the subject
    asks: bool = True  # otherwise its words only head its rows


class Query(NamedTuple):
    """All text is plain, and in the language that was asked for."""

    number: int
    key: str  # of its cause; empty for the official's own
    cause: Kind
    title: str
    parts: tuple[Part, ...]
    remarks: tuple[str, ...] = ()  # the reviewer's
    clauses: tuple[str, ...] = ()
    rows: tuple[Row, ...] = ()  # the evidence as text
    replies: tuple[Reply, ...] = ()
    joined: tuple[str, ...] = ()  # keys of the other causes that it asks about
    items: tuple[str, ...] = ()  # as the review file keeps them

    @property
    def request(self) -> str:
        return "\n".join(
            (*(line for part in self.parts if part.asks for line in (part.request, *part.notes)), *self.remarks)
        )

    def kept(self, earlier: KeptQuery | None, round_: int) -> KeptQuery:
        """Its entry in the review file. An item that has gone out under a number stays with it."""
        entry = earlier or KeptQuery(self.number, self.key, "", "", round_, "draft")
        items = self.items if entry.state == "draft" else tuple(dict.fromkeys((*entry.items, *self.items)))
        return entry._replace(title=self.title, request=self.request, items=items)

    @property
    def subjects(self) -> list[str]:
        return list(dict.fromkeys(subject for row in self.rows for subject in row.subjects))


def query_list(findings: Findings, lang: Language) -> list[Query]:
    """By number."""
    names, kept = names_of(findings, lang), findings.review.queries if findings.review else ()
    replies, matters = {query.number: query.replies for query in kept}, matters_of(names)
    queries = [_kept(query) for query in kept if not query.key and query.state not in ("closed", "withdrawn")]
    titles = [_title(matter.causes[0], names) for matter in matters]
    for (number, causes, items, objections), title in zip(matters, titles, strict=True):
        first, parts = causes[0], tuple(_parts(points_of(causes, names), names))
        if titles.count(title) > 1 and first.kind != "fail" and first.subjects:
            title = names.words("named", id=title, mark=names.marks(first.subjects, _MOST_MARKS))
        queries.append(
            Query(
                number,
                first.key,
                first.kind,
                title,
                parts,
                tuple(remarks_of(objections, causes, names)),
                first.clauses,
                tuple(row for part in parts for row in _rows(part, names)),
                replies.get(number, ()),
                tuple(dict.fromkeys(cause.key for cause in causes[1:])),
                items,
            )
        )
    return sorted(queries, key=lambda query: query.number)


def query_numbers(findings: Findings, lang: Language) -> dict[str, str]:
    """By the key of the cause. Those of one matter share a number, and a book's messages may go under several."""
    numbers: dict[str, set[int]] = {}
    for matter in matters_of(names_of(findings, lang)):
        for cause in matter.causes:
            numbers.setdefault(cause.key, set()).add(matter.number)
    return {key: ", ".join(map(str, sorted(own))) for key, own in numbers.items()}


def left_out(findings: Findings, lang: Language) -> list[Cause]:
    """Each finding's items that the official has yet to settle or to query, and failures whose query was withdrawn."""
    asked = {item for matter in matters_of(names_of(findings, lang)) for cause in matter.causes for item in cause.items}
    rounds, found = Rounds(findings), []
    for cause in (cause for cause in causes_of(findings, lang) if cause.kind != "reviewer"):
        parts = [cause] if cause.kind == "fail" else [part for _, part in rounds.numbered(cause)]
        unended = {item for part in parts for item in part.items} - asked
        if rest := [result for result in cause.results if result[:2] in unended and not is_accepted(result)]:
            found.append(cause.only(rest))
    return found


def no_longer_raised(findings: Findings, lang: Language) -> list[KeptQuery]:
    """Queries that went out, and of whose items none is open any more."""
    raised = {matter.number for matter in matters_of(names_of(findings, lang))}
    kept = findings.review.queries if findings.review else ()
    return [query for query in kept if query.key and query.state in ("sent", "answered") and query.number not in raised]


def _title(cause: Cause, names: Names) -> str:
    """That of its clauses. A finding's own may be a reason or a fact, which is meant for the official."""
    if cause.results:
        return names.titles(cause.clauses, _MOST_TITLES)
    return names.words("audit_title") if cause.is_audit else cause.title


def _kept(query: KeptQuery) -> Query:
    return Query(query.number, "", "reviewer", query.title, (Part(query.request),), replies=query.replies)


def _parts(points: Sequence[Point], names: Names) -> Iterator[Part]:
    said, calculations = TextWriter(names.spoken).words, calculations_of(names.findings, names.lang)
    ratios: set[str] = set()
    for number, (request, causes, notes, asks) in enumerate(points, 1):
        evidence = _evidence(causes, ratios, names)
        ratios |= {said(row.figure).split()[-1] for row in evidence if said(row.figure)}
        worked = to_write_out(causes[0], names, _to_work_out(causes[0]) if number == 1 else 0)
        working = ((result.subject, calculations.short_working(result, _FORMULAS)) for result in worked)
        label = f"({number}) " if asks and sum(point.asks for point in points) > 1 else ""
        yield Part(label + request, notes, tuple(evidence), tuple(item for item in working if item[1]), asks)


def _evidence(causes: Sequence[Cause], ratios: set[str], names: Names) -> list[Evidence]:
    """Two of a book's checks of one figure may differ in their last digit. That with a ratio already printed is enough."""
    said, tables = TextWriter(names.spoken).words, [list(evidence_in_words(cause, names)) for cause in causes]
    if any(cause.kind != "document" for cause in causes):
        return [row for rows in tables for row in rows]
    evidence: list[Evidence] = []
    for rows in sorted(tables, key=lambda rows: not any(ratio in said(row.found) for row in rows for ratio in ratios)):
        listed = {subject for row in evidence for subject in row.subjects}
        evidence += [row for row in rows if not (row.subjects and listed.issuperset(row.subjects))]
    return evidence


def _to_work_out(cause: Cause) -> int:
    is_decided_by_figures = cause.kind in ("document", "review") and not (cause.details or cause.on_ours > 1)
    return _MOST_WORKED if cause.kind == "fail" else int(is_decided_by_figures)


def _rows(part: Part, names: Names) -> Iterator[Row]:
    writer, working = TextWriter(names.spoken), dict(part.working)
    for item in part.evidence:
        lines = (writer.words(item.found), *writer.lines(working.get(item.subjects[0], ()) if item.subjects else ()))
        numbers = ("" if part.asks else part.request) + "\n".join(line.strip() for line in lines)
        yield Row(item.subjects, writer.words(item.members), numbers, writer.words(item.figure), item.pages)
