"""Keeping a case's queries: their numbers, their states, the replies and the rounds."""

import datetime
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from tekihan._files import write_whole
from tekihan._readers.correspondence import KeptQuery, Letter, QueryState, Reply
from tekihan._readers.replies import Answered
from tekihan._readers.review_file import with_correspondence
from tekihan._report.queries import Query
from tekihan._text import fold
from tekihan._web.case import Case
from tekihan._web.submission import REVIEW


class Ledger:
    """Read, changed and saved within one request."""

    def __init__(self, case: Case) -> None:
        self._case, self._review = case, case.review
        self.letter = self._review.letter if self._review else Letter()
        self.queries = {query.number: query for query in (self._review.queries if self._review else ())}
        self.judgements = dict(self._review.judgements if self._review else {})
        self._saved = (self.letter, dict(self.queries), dict(self.judgements))

    @property
    def round(self) -> int:
        return int(self.letter.round or 1)

    def of_key(self, key: str) -> KeptQuery | None:
        """The latest, since a withdrawn query does not cover members that came after it."""
        return next((query for query in reversed(self.queries.values()) if query.key == key), None)

    def keep(self, raised: Iterable[Query]) -> None:
        """Fix the numbers that the letter has now."""
        for query in raised:
            self.queries[query.number] = query.kept(self.queries.get(query.number), self.round)

    def add(self, key: str, title: str, request: str, state: QueryState = "draft") -> KeptQuery:
        number = max(self.queries, default=0) + 1
        self.queries[number] = KeptQuery(number, key, title, request, self.round, state)
        return self.queries[number]

    def set_state(self, number: int, state: QueryState) -> None:
        self.queries[number] = self.queries[number]._replace(state=state)

    def decide(self, number: int, *, ends: bool, note: str) -> None:
        """A query that is put again after its reply awaits another."""
        query = self.queries[number]
        unsent = query.state in ("draft", "withdrawn")
        state: QueryState = ("withdrawn" if unsent else "closed") if ends else "draft" if unsent else "sent"
        self.queries[number] = query._replace(state=state, note=note or query.note)

    def send(self, raised: Sequence[Query]) -> None:
        self.keep(raised)
        for query in raised:
            if self.queries[query.number].state == "draft":
                self.set_state(query.number, "sent")
        self.letter = self.letter._replace(date=self.letter.date or today())

    def reply(self, number: int, text: str) -> bool:
        """Whether it is new."""
        query = self.queries[number]
        if any(reply.text == text for reply in query.replies):
            return False
        replies = (*query.replies, Reply(self.round, today(), text))
        self.queries[number] = query._replace(replies=replies, state="answered")
        return True

    def save(self) -> None:
        if (self.letter, self.queries, self.judgements) != self._saved:
            queries = [self.queries[number] for number in sorted(self.queries)]
            write_whole(self._case.at(REVIEW), with_correspondence(self._review, self.letter, queries, self.judgements))


class Taken(NamedTuple):
    new: int
    strangers: list[int]  # numbers whose words are not those of this case's query


def take_replies(case: Case, answered: Sequence[Answered]) -> Taken:
    ledger, new, strangers = Ledger(case), 0, []
    if not case.has_sent_queries:
        # The letter went out before the case kept its queries, so the workbook is the only record of them.
        for item in answered:
            title, _, request = item.words.partition("\n")
            new += ledger.reply(ledger.add("", title, request).number, item.reply)
        answered = []
    for item in answered:
        query = ledger.queries.get(item.number)
        if query and fold(query.title) in fold(item.words):
            new += ledger.reply(item.number, item.reply)
        else:
            strangers.append(item.number)
    ledger.save()
    return Taken(new, strangers)


def open_round(case: Case, number: int) -> None:
    ledger = Ledger(case)
    if number > ledger.round:
        ledger.letter = ledger.letter._replace(round=str(number), date="", reply_by="")
        ledger.save()


def today() -> str:
    return datetime.date.today().isoformat()
