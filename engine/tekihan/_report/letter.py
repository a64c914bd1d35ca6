"""The query letter (指摘事項). It asks the designer to explain or correct, and proposes no design."""

from collections.abc import Iterator

from tekihan._report.dating import in_letters, today
from tekihan._report.document.blocks import (
    Beside,
    Block,
    Box,
    Column,
    Document,
    Heading,
    Paragraph,
    Section,
    Soft,
    Strong,
    Table,
)
from tekihan._report.evidence import evidence_table, key_plan_beside
from tekihan._report.heading import heading_of
from tekihan._report.names import Names, names_of
from tekihan._report.queries import Part, Query, query_list
from tekihan._report.symbols import key_to
from tekihan._results.findings import Findings
from tekihan._text import Language

_MOST_ROWS_UNBROKEN, _MOST_UNBROKEN = 5, 2500  # rows, and characters
_REPLY = (Column(width=1), Column(width=7))
_BLANK = "_" * 28


def letter_heading(names: Names) -> dict[str, str]:
    """By the key of each label. It is dated today unless the review file says otherwise."""
    letter, words = heading_of(names), names.words
    return {
        "letter_date": in_letters(letter.date or today(), words),
        "addressee": letter.addressee,
        "issuer": letter.issuer,
        "examiner": letter.examiner,
        "contact": letter.contact,
        "building": str(names.findings.building.project.facts.get("name", "")),
        "receipt_number": letter.receipt_number,
        "round": words("nth_round", n=letter.round),
        "reply_by": in_letters(letter.reply_by, words),
    }


def letter_document(findings: Findings, lang: Language) -> Document:
    names, queries = names_of(findings, lang), query_list(findings, lang)
    words, fields = names.words, letter_heading(names)

    def line(key: str, *, labelled: bool = False) -> str:
        """What is unstated is left to be filled in by hand."""
        return fields[key] if fields[key] and not labelled else words(key) + words("colon") + (fields[key] or _BLANK)

    sender = "\n".join((line("issuer"), line("examiner", labelled=True), line("contact", labelled=True)))
    cells = [
        cell for key in ("building", "receipt_number", "round", "reply_by") for cell in (Soft(words(key)), fields[key])
    ]
    blocks: list[Block] = [
        Paragraph(fields["letter_date"], "right"),
        Beside([Paragraph(line("addressee"))], [Paragraph(sender, "right")], 0.5),
        Heading(words("letter_title"), 1),
        Paragraph(words("letter_opening" if queries else "no_queries")),
        Table([Column(width=width) for width in (12, 48, 12, 28)], [cells[:4], cells[4:]], "form"),
        Paragraph(words("letter_ratios"), "note") if any(row.ratio for query in queries for row in query.rows) else (),
        *(_written(query, names, is_last=query is queries[-1]) for query in queries),
    ]
    return Document(words("letter_title"), fields["building"], [Section("letter", "", [Box(blocks, "letter")])])


def _written(query: Query, names: Names, *, is_last: bool) -> Block:
    words = names.words
    replies = [
        (Soft(words("earlier_reply", n=reply.round, date=in_letters(reply.date, words))), reply.text)
        for reply in query.replies
    ]
    closing = Paragraph(words("letter_end"), "right") if is_last else ()
    blocks = (
        Heading(f"{query.number}. {query.title}", 3),
        *(block for count, part in enumerate(query.parts) for block in _part(part, names, with_plan=not count)),
        *map(Paragraph, query.remarks),
        Table(_REPLY, replies, "form") if replies else (),
        # The closing word must not be left alone on a page.
        Box((Table(_REPLY, [(Strong(words("reply")), "\n\n\n")], "form"), closing), "together"),
    )
    # A place for the reply must not be parted from its query, unless that is too long for a page.
    is_short = (
        len(query.rows) <= _MOST_ROWS_UNBROKEN and len(str((query.request, query.rows, query.replies))) < _MOST_UNBROKEN
    )
    return Box([Box(blocks, "together")] if is_short else blocks, "finding")


def _part(part: Part, names: Names, *, with_plan: bool) -> Iterator[Block]:
    said = (Paragraph(part.request), *(Paragraph(note, "note") for note in part.notes))
    yield key_plan_beside(said, part.evidence if with_plan else (), names)
    yield (table := evidence_table(part.evidence, names))
    if key := key_to(table, names):
        yield Paragraph(key, "note")
    for subject, tables in part.working:
        yield Box((Heading(names.words("our_working", who=names(subject)), 4), *tables), "together")
