"""The pages of the designer's book on which a subject or a result stands."""

from collections.abc import Iterable

from tekihan._facts.building import Spot
from tekihan._report.grouping import grouped, reported_by
from tekihan._report.names import Names
from tekihan._results.fingerprints import facts_read_by
from tekihan._results.result import Result


def book_pages(subjects: Iterable[str], names: Names) -> str:
    return _listed_pages({spot for name in subjects if (spot := names.findings.subject(name).origin.spot)}, names)


def result_pages(results: Iterable[Result], names: Names) -> str:
    return _listed_pages({spot for result in results for spot in _spots(result, names)}, names)


def _spots(result: Result, names: Names) -> list[Spot]:
    """A member has its page. The figures of a storey or of the building are all over the book, so they go by the clause."""
    edition, subject = names.edition, names.findings.subject(result.subject)
    choices = [[subject.origin]]
    if edition.vocabulary.kinds[subject.kind].group in ("project", "storeys"):
        facts = (reported_by(edition, result.clause), facts_read_by(edition, result.clause))
        choices[:0] = ([subject.origin_of(name) for name in own if name in subject.facts] for own in facts)
    return next(filter(None, ([origin.spot for origin in own if origin.spot] for own in choices)), [])


def _listed_pages(spots: set[Spot], names: Names) -> str:
    """By the book's own numbers, which both sides have before them; by the PDF's where it prints none."""
    is_numbered = all(spot.printed.isdecimal() for spot in spots)
    numbers = sorted({int(spot.printed) if is_numbered else spot.page for spot in spots})
    runs = grouped(enumerate(numbers), lambda pair: pair[1] - pair[0]).values()
    listed = ", ".join(f"{run[0][1]}–{run[-1][1]}" if run[1:] else str(run[0][1]) for run in runs)
    return listed and (f"P.{listed}" if is_numbered else names.words("pdf_page", n=listed))
