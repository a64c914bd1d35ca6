"""tekihan letter"""

from pathlib import Path
from typing import Annotated, Any

import typer

from tekihan._cli.options import EditionId, Inputs, Lang, Packs, Route, earlier_review, problems_shown


def _text(flag: str, about: str) -> Any:
    return typer.Option(flag, metavar="TEXT", help=about)


def letter(
    inputs: Inputs,
    review: Annotated[
        Path,
        typer.Option("--review", metavar="FILE", help="番号を残す審査記録 / the review file that keeps the numbers"),
    ],
    output: Annotated[
        Path, typer.Option("--output", "-o", metavar="FILE", help="PDF、HTML または XLSX / a PDF, HTML or XLSX file")
    ],
    addressee: Annotated[str, _text("--to", "宛先 / the addressee")] = "",
    receipt_number: Annotated[str, _text("--receipt", "受付番号 / the receipt number")] = "",
    issuer: Annotated[str, _text("--from", "発信者（機関名） / the body that sends it")] = "",
    examiner: Annotated[str, _text("--examiner", "審査担当者 / the examiner")] = "",
    contact: Annotated[str, _text("--contact", "連絡先 / a telephone number or address for the reply")] = "",
    reply_by: Annotated[str, _text("--reply-by", "回答期限 / the date for the reply")] = "",
    date: Annotated[str, _text("--date", "省略すると今日 / today if omitted")] = "",
    round_: Annotated[
        int | None, typer.Option("--round", min=1, max=999, help="第何回の審査か / which submission")
    ] = None,
    route: Route = None,
    edition: EditionId = None,
    rules: Packs = None,
    lang: Lang = "ja",
) -> None:
    """指摘事項を書き、番号と宛先を審査記録に残します。 / Write the query letter, and keep its numbers and heading."""
    from tekihan._checking import check_files
    from tekihan._cli.overwriting import refuse_overwriting
    from tekihan._files import write_whole
    from tekihan._readers.correspondence import Letter
    from tekihan._readers.load import read_files
    from tekihan._report.outputs import Output, Outputs
    from tekihan._report.sending import with_heading, with_queries_sent
    from tekihan._report.terminal import before_sending
    from tekihan._report.wording import Words, refused

    kinds: dict[str, Output] = {".pdf": "letter", ".xlsx": "queries", ".html": "letter_html"}
    with problems_shown(lang):
        if (kind := kinds.get(output.suffix.lower())) is None:
            raise refused(str(output), "letter_suffix")
        refuse_overwriting([*inputs, review], {kind: output})
        earlier = earlier_review(review)
        stated = Letter(date, addressee, receipt_number, examiner, reply_by, str(round_ or ""), issuer, contact)
        headed = with_heading(earlier, stated, str(output))
        files = read_files(inputs)
        findings = check_files(files, route=route, edition=edition, packs=rules or (), review=(review.name, headed))
        content = Outputs(findings, lang).content(kind)
        # The record first: a letter must not exist whose numbers were not kept.
        write_whole(review, with_queries_sent(findings, lang))
        write_whole(output, content)
    written = (Words(lang)("written", path=path) for path in (output, review))
    typer.echo("\n".join((*before_sending(findings, lang), *written)))
