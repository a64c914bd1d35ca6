"""The few lines that `tekihan check` prints."""

from collections.abc import Iterator, Sequence

from tekihan._evaluate.wording import VERDICT_NAMES
from tekihan._report.cause import Cause
from tekihan._report.causes import causes_of
from tekihan._report.document.html_writer import printable
from tekihan._report.grouping import basis_key, grouped
from tekihan._report.letter import letter_heading
from tekihan._report.names import Names, names_of
from tekihan._report.overview import Overview, rests_on_a_book, review_notices
from tekihan._report.queries import left_out, no_longer_raised
from tekihan._report.wording import Words
from tekihan._results.figures import ratio_text
from tekihan._results.findings import Findings
from tekihan._text import Language

_MOST_LINES = 8
_MOST_MEMBERS = 3
_MOST_WARNINGS = 3


def terminal_summary(findings: Findings, lang: Language) -> str:
    return printable("\n".join(_lines(findings, names_of(findings, lang))))


def before_sending(findings: Findings, lang: Language) -> list[str]:
    """What the letter leaves out, that which is over its limit first; what it no longer asks; and its blanks."""
    names = names_of(findings, lang)
    words, causes = names.words, sorted(left_out(findings, lang), key=lambda cause: not cause.may_be_over)
    parts = {
        "left_out": [cause.title + (words("left_out_over") if cause.may_be_over else "") for cause in causes],
        "no_longer_raised": [f"{query.number}. {query.title}" for query in no_longer_raised(findings, lang)],
        "blank_heading": [words(key) for key, value in letter_heading(names).items() if not value],
    }
    lines = [line for key, own in parts.items() for line in _part(words(key), [*dict.fromkeys(own)], len(own), words)]
    return [*map(printable, lines), ""] if lines else []


def _lines(findings: Findings, names: Names) -> Iterator[str]:
    summary, building, words, lang = findings.summary, findings.building, names.words, names.lang
    name = building.project.facts.get("name")
    yield f"{name}: {summary.headline(lang)}" if name else summary.headline(lang)
    counts = [f"{VERDICT_NAMES[verdict](lang)} {count}" for verdict, count in summary.counts.items() if count]
    apart = {"accepted": summary.accepted, "excluded": summary.excluded}
    counts += [f"{words(state)} {count}" for state, count in apart.items() if count]
    counts += [words("terminal_skipped", n=len(building.skipped))] if building.skipped else []
    yield f"  {names.listed(counts)}"
    yield from (f"  {notice}" for _, notice in review_notices(findings, words))
    if rests_on_a_book(findings):
        yield f"  {words('book_scope')}"
    for kind, causes in grouped(causes_of(findings, lang), lambda cause: cause.kind).items():
        lines = [_line(cause, names) for cause in causes]
        yield from _part(words(f"kind_{kind}"), lines, len(lines) if kind == "fail" else _MOST_LINES, words)
    warnings = [item.describe(lang) for item in Overview(findings).warnings if not item.discrepancy]
    yield from _part(words("warnings"), warnings, _MOST_WARNINGS, words)


def _line(cause: Cause, names: Names) -> str:
    words = names.words
    if cause.kind == "fail":
        members = [f"{names(item.subject)} {ratio_text(item.ratio)}".removesuffix(" —") for item in cause.results]
        return f"{cause.title} [{words(basis_key(names.edition, cause.clauses[0]))}]: {names.listed(members, _MOST_MEMBERS)}"
    # Whoever is at a terminal types the fact's name into a file.
    title = f"{cause.title} ({', '.join(cause.facts)})" if cause.facts else cause.title
    said = cause.reason or ("" if cause.kind == "missing" else cause.sentence)
    line = f"{title}: {words('n_items', n=len(cause.results or cause.details))}" + (f" - {said}" if said else "")
    if cause.results and (worst := cause.results[0]).answers:
        line += f"\n    {names(worst.subject)}: {names.findings.answers_text(worst)(names.lang)}"
    return line


def _part(heading: str, lines: Sequence[str], most: int, words: Words) -> Iterator[str]:
    if lines:
        yield f"\n{heading}"
        yield from (f"  {line}" for line in lines[:most])
        if len(lines) > most:
            yield f"  {words('terminal_more', n=len(lines) - most)}"
