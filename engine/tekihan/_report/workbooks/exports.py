"""Tables for spreadsheets. Whatever a user typed stays text."""

import csv
import io
import unicodedata
from collections.abc import Iterator

from tekihan._evaluate.wording import VERDICT_NAMES, label_of, word_for
from tekihan._facts.building import Subject
from tekihan._report.evidence import steel_of
from tekihan._report.letter import letter_heading
from tekihan._report.names import names_of
from tekihan._report.queries import query_list
from tekihan._report.wording import text_of
from tekihan._report.workbooks.spreadsheet import Cell, Sheet, workbook
from tekihan._results.claims import STATUS_NAMES, audit_claims, value_label
from tekihan._results.figures import number, ratio_text
from tekihan._results.findings import Findings
from tekihan._results.source_words import AUTHORITIES
from tekihan._text import Language, Text
from tekihan._version import VERSION

# Columns, by their keys in the catalogue, with their widths.
_SUBJECT = {"id": 14, "kind": 9, "mark": 9, "storey": 8, "grid": 16, "section": 22, "grade": 10}
_DECIDED = {"decision": 22, "reviewer": 12, "date": 12, "reviewers_reason": 40}
_RESULT = _SUBJECT | {"clause": 32, "clause_id": 26, "source": 30, "authority": 12, "verdict": 10, "ratio": 9}
_RESULT |= {"part_of": 20, "values": 50, "reason": 50, "needs": 24, "excluded": 20} | _DECIDED
_CLAIM = _SUBJECT | {"figure": 22, "book": 10, "ours": 13, "unit": 8, "finding": 18, "clause": 26, "note": 50}
_DECISION = {"id": 14, "member": 28, "clause": 26, "verdict_then": 12} | _DECIDED
_SKIPPED = {"id": 16, "mark": 10, "reason": 60}
_QUERY = {"number": 6, "cause": 10, "query": 46, "subjects": 26, "found": 44, "book_page": 10, "reply": 40}
_QUERIED = {"number": 7, "subjects": 36, "section": 36}


def _columns(widths: dict[str, int], prefix: str = "column_") -> dict[Text, int]:
    return {text_of(prefix + key): width for key, width in widths.items()}


def queries_xlsx(findings: Findings, lang: Language) -> bytes:
    """The query letter with a column for the reply, and every member by name."""
    names, queries = names_of(findings, lang), query_list(findings, lang)
    words = names.words
    rows: list[list[Cell]] = []
    members: list[list[Cell]] = []
    for query in queries:
        replies = (f"{words('earlier_reply', n=reply.round, date=reply.date)}: {reply.text}" for reply in query.replies)
        head: list[Cell] = [
            query.number,
            words(f"kind_{query.cause}"),
            "\n".join((query.title, query.request, *replies)),
        ]
        if len(query.rows) != 1:
            rows.append([*head, None, None, None, None])
        for count, row in enumerate(query.rows, 1):
            label = f"{query.number}-{count}" if query.rows[1:] else str(query.number)
            numbers = f"{row.numbers}\n{words('ratio')} {row.ratio}" if row.ratio[2:] else row.numbers
            rows.append([*([label, None, None] if query.rows[1:] else head), row.members, numbers, row.pages, None])
            members += ([label, names(name), steel_of(findings.subject(name))] for name in row.subjects)
    heading = [
        words("letter_title"),
        *(words(key) + words("colon") + value for key, value in letter_heading(names).items()),
    ]
    heading.append(words("letter_opening" if queries else "no_queries"))
    sheets = [
        Sheet(text_of("queries"), _columns(_QUERY, ""), rows, heading, letter=True),
        Sheet(text_of("query_members"), _columns(_QUERIED, ""), members),
    ]
    return workbook(sheets, lang)


def csv_opening(lang: Language) -> bytes:
    """How every CSV of results begins."""
    return ",".join(column(lang) for column in list(_columns(_RESULT))[:6]).encode("utf-8-sig")


def results_csv(findings: Findings, lang: Language) -> bytes:
    """One row for each result, in UTF-8 with a byte order mark, by which Japanese Excel knows it from cp932."""
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(column(lang) for column in _columns(_RESULT))
    writer.writerows([_inert(cell) for cell in row] for row in _result_rows(findings, lang))
    return text.getvalue().encode("utf-8-sig", errors="replace")


def results_xlsx(findings: Findings, lang: Language) -> bytes:
    """The rows of the CSV; then claimed figures, decisions and skipped members, where there are any."""
    claims: list[list[Cell]] = [
        [
            *_subject(findings, findings.subject(audit.subject), lang),
            *(audit.label(lang), audit.claimed, audit.ours, audit.unit, STATUS_NAMES[audit.status](lang)),
            *(audit.clause, audit.note(lang) if audit.note else None),
        ]
        for audit in audit_claims(findings)
    ]
    decisions: list[list[Cell]] = [
        [
            *(item.subject, item.entry.member or item.entry.subject, item.entry.clause, item.verdict_then(lang)),
            *(item.label(lang), item.entry.name, item.entry.date, item.entry.reason),
        ]
        for item in findings.decisions
    ]
    skipped: list[list[Cell]] = [[item.id, item.mark, item.reason(lang)] for item in findings.building.skipped]
    others = [
        Sheet(text_of("sheet_claims"), _columns(_CLAIM), claims),
        Sheet(text_of("sheet_decisions"), _columns(_DECISION), decisions),
        Sheet(text_of("sheet_skipped"), _columns(_SKIPPED), skipped),
    ]
    rows = list(_result_rows(findings, lang))
    results = Sheet(text_of("sheet_results"), _columns(_RESULT), rows, _heading(findings, lang))
    return workbook([results, *(sheet for sheet in others if sheet.rows)], lang)


def _heading(findings: Findings, lang: Language) -> list[str]:
    name, inputs = (
        findings.building.project.facts.get("name"),
        ", ".join(item.name for item in findings.building.inputs),
    )
    about = f"{findings.summary.headline(lang)} / {findings.edition.info.title(lang)} / {inputs} / tekihan {VERSION}"
    return [name, about] if name else [about]


def _subject(findings: Findings, subject: Subject, lang: Language) -> list[Cell]:
    parts = (subject.facts, *subject.facts.get("parts", ()))
    facts = (
        " / ".join(dict.fromkeys(str(part[name]) for part in parts if name in part))
        for name in ("mark", "storey", "grid", "section", "grade")
    )
    return [subject.id, word_for(findings.edition, "kind", subject.kind)(lang), *facts]


def _result_rows(findings: Findings, lang: Language) -> Iterator[list[Cell]]:
    edition = findings.edition
    about = {
        name: (
            clause.title(lang),
            name,
            names_of(findings, lang).citation(clause.cite[0]),
            AUTHORITIES[edition.sources[clause.cite[0].source].authority](lang),
        )
        for name, clause in edition.clauses.items()
    }
    labels = {
        (name, key): value_label(edition, name, key)
        for name, clause in edition.clauses.items()
        for key in clause.values
    }
    for subject in findings.subjects:
        head = _subject(findings, subject, lang)
        for result in findings.by_subject[subject.id].values():
            values = (
                f"{label(lang)} = {number(value) if isinstance(value, float) else value} {unit}".strip()
                for key, value in result.values.items()
                for label, unit in [labels[result.clause, key]]
            )
            ratio, decision = ratio_text(result.ratio).replace("−", "-"), result.decision
            yield [
                *head,
                *about[result.clause],
                VERDICT_NAMES[result.verdict](lang),
                None if ratio == "—" else float(ratio),
                result.part_of,
                "; ".join(values),
                " ".join(reason(lang) for reason in result.grounds.reasons),
                "; ".join(dict.fromkeys(label_of(edition, need.fact)(lang) for need in result.grounds.needs)),
                result.excluded,
                *(
                    (decision.label(lang), decision.entry.name, decision.entry.date, decision.entry.reason)
                    if decision
                    else [None] * 4
                ),
            ]


def _inert(cell: Cell) -> Cell:
    """CSV has no types, so text that a spreadsheet would run as a formula gets a leading apostrophe."""
    if not isinstance(cell, str):
        return cell
    first = unicodedata.normalize("NFKC", cell.lstrip()[:1])
    return f"'{cell}" if first in ("=", "+", "-", "@", "−") or cell[:1] in ("\t", "\r") else cell
