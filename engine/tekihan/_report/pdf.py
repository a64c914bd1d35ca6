"""The report and the query letter as PDF/A-3b."""

from collections.abc import Sequence

from tekihan._evaluate.run import Progress
from tekihan._memory import without_collection
from tekihan._report import record
from tekihan._report.context import Report
from tekihan._report.document.blocks import Document
from tekihan._report.document.typesetting import typeset
from tekihan._report.document.weasy import printed, require_weasyprint
from tekihan._report.letter import letter_document
from tekihan._report.names import Names, names_of
from tekihan._report.outputs import PdfEngine
from tekihan._report.sections import report_document
from tekihan._results.findings import Findings
from tekihan._text import Language


@without_collection()
def report_pdf(
    findings: Findings,
    lang: Language,
    *,
    engine: PdfEngine = "typst",
    all_members: bool = False,
    progress: Progress | None = None,
) -> bytes:
    """With the record that `tekihan verify` reads. Raises InputError where WeasyPrint is asked for and cannot run."""
    if engine == "weasyprint":
        require_weasyprint()
    report = Report(findings, lang, paper=True, all_members=all_members)
    return _pdf(report_document(report, progress), report.name, engine, record.attachments(findings, lang))


def letter_pdf(findings: Findings, lang: Language, *, engine: PdfEngine = "typst") -> bytes:
    return _pdf(letter_document(findings, lang), names_of(findings, lang), engine, ())


def _pdf(document: Document, names: Names, engine: PdfEngine, attachments: Sequence[record.Attachment]) -> bytes:
    return (typeset if engine == "typst" else printed)(document, names.spoken, names.lang, attachments)
