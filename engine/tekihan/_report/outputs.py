"""Each file that a check can write. A writer is imported only when it is asked for."""

from typing import Literal

from tekihan._evaluate.run import Progress
from tekihan._results.document import result_json
from tekihan._results.findings import Findings
from tekihan._text import Language

Output = Literal["json", "csv", "xlsx", "queries", "letter", "letter_html", "html", "pdf"]
PdfEngine = Literal["typst", "weasyprint"]


class Outputs:
    def __init__(
        self, findings: Findings, lang: Language, pdf_engine: PdfEngine = "typst", *, all_members: bool = False
    ) -> None:
        self._findings, self._lang, self._engine, self._all_members = findings, lang, pdf_engine, all_members

    def content(self, output: Output, progress: Progress | None = None) -> bytes:
        findings, lang = self._findings, self._lang
        if output == "json":
            return result_json(findings, lang)
        if output in ("html", "letter_html"):
            from tekihan._report import html

            return (
                html.report_html(findings, lang, progress=progress)
                if output == "html"
                else html.letter_html(findings, lang)
            ).encode()
        if output in ("pdf", "letter"):
            from tekihan._report import pdf

            if output == "letter":
                return pdf.letter_pdf(findings, lang, engine=self._engine)
            return pdf.report_pdf(findings, lang, engine=self._engine, all_members=self._all_members, progress=progress)
        from tekihan._report.workbooks import exports

        writers = {"queries": exports.queries_xlsx, "csv": exports.results_csv, "xlsx": exports.results_xlsx}
        return writers[output](findings, lang)
