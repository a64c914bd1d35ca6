"""What a review file keeps of a query letter, so that the next round's letter has the same numbers."""

import re
from collections.abc import Sequence
from datetime import date

from tekihan._readers.correspondence import Letter, QueryState
from tekihan._readers.review_file import Decision, ReviewFile, read_review, with_correspondence, with_decisions
from tekihan._report.dating import today
from tekihan._report.queries import query_list
from tekihan._report.rounds import Rounds
from tekihan._report.wording import refused
from tekihan._results.findings import Findings
from tekihan._text import Language

_REOPENED: dict[QueryState, QueryState] = {"withdrawn": "draft", "closed": "sent"}


def with_heading(review: ReviewFile | None, stated: Letter, file: str) -> bytes:
    """What is not stated stays as it was, but for the dates of an earlier round."""
    kept = review.letter if review else Letter()
    if stated.round and stated.round != (kept.round or "1"):
        kept = kept._replace(date="", reply_by="")
    letter = Letter(*(new.strip() or old for new, old in zip(stated, kept, strict=True)))
    queries, judgements = (review.queries, review.judgements) if review else ((), {})
    letter = letter._replace(date=letter.date or today())
    sent, due = _day(letter.date, file), _day(letter.reply_by, file)
    if sent and due and due < sent:
        raise refused(file, "reply_before_date", reply_by=letter.reply_by, date=letter.date)
    return with_correspondence(review, letter, queries, judgements)


def _day(typed: str, file: str) -> date | None:
    """None for one in words or in the Japanese calendar, which is printed as it is."""
    if not (found := re.fullmatch(r"([0-9]{4})-([0-9]{1,2})-([0-9]{1,2})", typed)):
        return None
    try:
        return date(*map(int, found.groups()))
    except ValueError:
        raise refused(file, "no_such_date", date=typed) from None


def with_queries_sent(findings: Findings, lang: Language) -> bytes:
    """The findings' review file, with an entry for each query of the letter."""
    review = findings.review
    assert review is not None
    kept = {query.number: query for query in review.queries}
    for query in query_list(findings, lang):
        entry = query.kept(kept.get(query.number), int(review.letter.round or 1))
        kept[query.number] = entry._replace(state="sent") if entry.state == "draft" else entry
    return with_correspondence(review, review.letter, [kept[number] for number in sorted(kept)], review.judgements)


def with_decided(review: ReviewFile | None, added: Sequence[Decision], findings: Findings) -> bytes:
    """The file with more decisions. A new objection reopens the ended query that holds its item."""
    content = with_decisions(review, added)
    if review is None:
        return content
    item = Rounds(findings).item
    objected = {item(entry.subject, entry.clause) for entry in added if entry.decision != "accepted"}
    objected -= {own for query in review.queries if query.state not in _REOPENED for own in query.items}
    queries = tuple(
        query if objected.isdisjoint(query.items) else query._replace(state=_REOPENED[query.state])
        for query in review.queries
    )
    if queries == review.queries:
        return content
    return with_correspondence(read_review(review.name, content), review.letter, queries, review.judgements)
