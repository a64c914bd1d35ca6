"""What the commands share: options, and the way a problem is shown."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from tekihan._problems import InputError
from tekihan._text import Language

if TYPE_CHECKING:
    from tekihan._readers.review_file import ReviewFile

UNUSABLE = 2

Inputs = Annotated[
    list[Path],
    typer.Argument(
        metavar="INPUT...",
        help="計算書の PDF、ST-Bridge、Excel、CSV、YAML、JSON / books, models, tables and project files",
    ),
]
Route = Annotated[str | None, typer.Option("--route", help="耐震計算ルート / design route")]
EditionId = Annotated[str | None, typer.Option("--edition", metavar="ID", help="基準の版 / code edition")]
Packs = Annotated[list[Path] | None, typer.Option("--rules", metavar="DIR", help="追加のルール / a rule pack")]
ClauseId = Annotated[str, typer.Option("--clause", metavar="ID", help="条項の id / the clause's id")]
Json = Annotated[Path | None, typer.Option("--json", metavar="FILE", help="JSON の結果 / JSON result")]
Lang = Annotated[Language, typer.Option("--lang", help="表示言語 / language")]
OUTPUT = typer.Option("--output", "-o", metavar="FILE", help="出力先 / where to write")


@contextmanager
def problems_shown(lang: Language) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        for problem in error.problems:
            typer.echo(f"{'エラー' if lang == 'ja' else 'Error'}: {problem.describe(lang)}", err=True)
        raise typer.Exit(UNUSABLE) from error


def earlier_review(path: Path) -> "ReviewFile | None":
    """For a command that adds to the review file, which need not exist yet."""
    from tekihan._readers.load import read_files
    from tekihan._readers.review_file import read_review

    return read_review(*read_files([path])[0]) if path.exists() and path.stat().st_size else None
