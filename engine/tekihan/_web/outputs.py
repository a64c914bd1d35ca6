"""The files that a case gives."""

from tekihan._evaluate.run import Progress
from tekihan._report.outputs import Output, Outputs
from tekihan._report.workbooks.workbook_template import template_workbook
from tekihan._results.findings import Findings
from tekihan._text import Language
from tekihan._web.checks import checked
from tekihan._web.submission import Submission

ALL_MEMBERS = "report-all.pdf"
# These can take minutes, so each is made in a process of its own.
SLOW: dict[str, Output] = {
    "report.pdf": "pdf",
    ALL_MEMBERS: "pdf",
    "report.html": "html",
    "results.xlsx": "xlsx",
}
# To take one of these is to send the letter: its numbers are kept from then on.
LETTERS: dict[str, Output] = {"letter.pdf": "letter", "queries.xlsx": "queries"}
WORKBOOK = "facts.xlsx"
OUTPUTS = (*SLOW, *LETTERS, WORKBOOK, "result.json")


def made(name: str, findings: Findings, lang: Language, progress: Progress) -> bytes:
    if name == WORKBOOK:
        return template_workbook(findings, lang)
    outputs = Outputs(findings, lang, all_members=name == ALL_MEMBERS)
    return outputs.content("json" if name == "result.json" else (SLOW | LETTERS)[name], progress)


def made_afresh(name: str, submission: Submission, lang: Language, progress: Progress) -> bytes:
    return made(name, checked(submission, progress), lang, progress)
