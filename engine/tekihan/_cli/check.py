"""tekihan check"""

from pathlib import Path
from typing import Annotated, Literal

import typer

from tekihan._cli.options import EditionId, Inputs, Json, Lang, Packs, Route, problems_shown
from tekihan._cli.progress import progress_line

_DEFAULT_REPORT = Path("report.html")
_MANY_SUBJECTS = 500  # past this, any output takes seconds

Html = Annotated[Path | None, typer.Option("--html", metavar="FILE", help="HTML の報告書 / HTML report")]
Pdf = Annotated[Path | None, typer.Option("--pdf", metavar="FILE", help="PDF の報告書 / PDF report")]
Csv = Annotated[Path | None, typer.Option("--csv", metavar="FILE", help="CSV の結果表 / results as CSV")]
Xlsx = Annotated[Path | None, typer.Option("--xlsx", metavar="FILE", help="XLSX の結果表 / results as XLSX")]
Queries = Annotated[
    Path | None, typer.Option("--queries", metavar="FILE", help="指摘事項の XLSX / the query list as XLSX")
]
Letter = Annotated[
    Path | None,
    typer.Option("--letter", metavar="FILE", help="指摘事項の PDF または HTML / the query letter, as PDF or HTML"),
]
PdfEngine = Annotated[
    Literal["typst", "weasyprint"], typer.Option("--pdf-engine", help="PDF の組版 / what lays the PDF out")
]
AllMembers = Annotated[
    bool, typer.Option("--all-members", help="PDF に全部材の断面算定表を載せる / a block for every member in the PDF")
]
KeepGoing = Annotated[
    bool, typer.Option("--keep-going", help="読めない値は未確定として続ける / leave an unusable value open, and go on")
]
Review = Annotated[Path | None, typer.Option("--review", metavar="FILE", help="審査記録 / the reviewer's decisions")]


def check(
    inputs: Inputs,
    route: Route = None,
    edition: EditionId = None,
    rules: Packs = None,
    review: Review = None,
    html: Html = None,
    pdf: Pdf = None,
    json: Json = None,
    csv: Csv = None,
    xlsx: Xlsx = None,
    queries: Queries = None,
    letter: Letter = None,
    pdf_engine: PdfEngine = "typst",
    all_members: AllMembers = False,
    keep_going: KeepGoing = False,
    lang: Lang = "ja",
) -> None:
    """建物を検定します。出力の指定がなければ report.html を書きます。 / Check a building. With no output named, writes report.html."""
    from tekihan import _api
    from tekihan._cli.overwriting import refuse_overwriting
    from tekihan._files import write_whole
    from tekihan._report.outputs import Output, Outputs
    from tekihan._report.queries import left_out
    from tekihan._report.terminal import terminal_summary
    from tekihan._report.wording import Words

    words = Words(lang)
    # The PDF is last, so that the others are written even where it cannot be.
    named: dict[Output, Path | None] = {
        "json": json,
        "csv": csv,
        "xlsx": xlsx,
        "queries": queries,
        "html": html,
        "letter_html" if letter and letter.suffix.lower() == ".html" else "letter": letter,
        "pdf": pdf,
    }
    paths = {name: path for name, path in named.items() if path} or {"html": _DEFAULT_REPORT}
    with problems_shown(lang):
        refuse_overwriting([*inputs, *filter(None, [review])], paths)
        with progress_line() as progress:
            progress.stage(words("working_check"))
            checked = _api.check(
                inputs,
                route=route,
                edition=edition,
                rules=rules or (),
                review=review,
                progress=progress,
                keep_going=keep_going,
            )
        findings = _api.findings_of(checked)
        outputs, lines = (
            Outputs(findings, lang, pdf_engine, all_members=all_members),
            [terminal_summary(findings, lang), ""],
        )
        # Printed last: a reader that closes the pipe early must not leave last time's report in place.
        try:
            for name, path in paths.items():
                with progress_line() as progress:
                    slow = name == "pdf" or len(findings.subjects) > _MANY_SUBJECTS
                    progress.stage(words("working_on", name=path.name[:30]), at_once=slow)
                    write_whole(path, outputs.content(name, progress))
                lines.append(words("written", path=path))
            if (queries or letter) and (count := len(left_out(findings, lang))):
                lines.append(words("n_left_out", n=count))
        finally:
            typer.echo("\n".join(lines))
    raise typer.Exit(checked.exit_status)
