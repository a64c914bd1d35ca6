"""What a review file keeps of a query letter, so that the next round's letter has the same numbers."""

from tekihan._readers.correspondence import KeptQuery, Letter
from tekihan._readers.review_file import ReviewFile, with_correspondence
from tekihan._report.dating import today
from tekihan._report.queries import query_list
from tekihan._results.findings import Findings
from tekihan._text import Language


def with_heading(review: ReviewFile | None, stated: Letter) -> bytes:
    """What is not stated stays as it was, but for the dates of an earlier round."""
    kept = review.letter if review else Letter()
    if stated.round and stated.round != (kept.round or "1"):
        kept = kept._replace(date="", reply_by="")
    letter = Letter(*(new.strip() or old for new, old in zip(stated, kept, strict=True)))
    queries, judgements = (review.queries, review.judgements) if review else ((), {})
    return with_correspondence(review, letter._replace(date=letter.date or today()), queries, judgements)


def with_queries_sent(findings: Findings, lang: Language) -> bytes:
    """The findings' review file, with an entry for each query of the letter."""
    review = findings.review
    assert review is not None
    kept = {query.number: query for query in review.queries}
    for query in query_list(findings, lang):
        entry = kept.get(query.number) or KeptQuery(
            query.number, query.key, "", "", int(review.letter.round or 1), "draft"
        )
        state = "sent" if entry.state == "draft" else entry.state
        kept[query.number] = entry._replace(title=query.title, request=query.request, state=state)
    return with_correspondence(review, review.letter, [kept[number] for number in sorted(kept)], review.judgements)
