"""The designer's figures beside ours."""

from collections import Counter
from collections.abc import Iterator

from tekihan._report.book_pages import book_pages
from tekihan._report.context import Report
from tekihan._report.document.blocks import Badge, Block, Column, Heading, Paragraph, Soft, Table, Words
from tekihan._report.grouping import grouped
from tekihan._results.claims import STATUS_NAMES, Audit, audit_claims

_MOST_AGREEING = 40  # past this, those that agree are only counted
_MOST_ROWS = {True: 300, False: 3000}  # on paper, and on a screen


def blocks(report: Report) -> Iterator[Block]:
    audits, words = audit_claims(report.findings), report.words
    if not audits:
        return
    yield Paragraph(words("claims_about"), "note")
    if len(audits) > _MOST_AGREEING:
        statuses = [status for status in STATUS_NAMES if any(audit.status == status for audit in audits)]
        counts = {
            label: Counter(audit.status for audit in group)
            for label, group in grouped(audits, lambda audit: audit.label).items()
        }
        columns = [Column(words("item"), 1), *(Column(STATUS_NAMES[status], align="right") for status in statuses)]
        yield Table(
            columns, [[label, *(str(count[status] or "") for status in statuses)] for label, count in counts.items()]
        )
        audits = [audit for audit in audits if audit.status not in ("agrees", "not_computed")]
        yield Heading(words("claims_differing")) if audits else ()
    if audits:
        most = _MOST_ROWS[report.paper]
        columns = report.columns("subject 26", "item 22", "claimed #", "ours #", "-", "finding 40", "book_page")
        yield Table(columns, [_row(report, audit) for audit in audits[:most]], "dense")
        yield Paragraph(words("rest_in_json", n=len(audits) - most), "note") if audits[most:] else ()


def _row(report: Report, audit: Audit) -> list[Words]:
    state = "fail" if audit.status == "unsafe" else "pass" if audit.status == "agrees" else "review"
    found = (Badge(state, STATUS_NAMES[audit.status]), Soft((" ", audit.note)) if audit.note else "")
    name = report.linked(audit.subject, audit.clause or "")
    return [name, audit.label, audit.claimed, audit.ours, audit.unit, found, book_pages([audit.subject], report.name)]
