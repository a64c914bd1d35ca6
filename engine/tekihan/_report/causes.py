"""Gathers results, questions, objections and differences into findings, the gravest first."""

import hashlib
import re
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache

from tekihan._facts.analysis import Difference
from tekihan._facts.building import Subject
from tekihan._problems import Discrepancy
from tekihan._report.cause import KINDS, LACKING, Cause, Detail, Kind, unmet_on_ours
from tekihan._report.grouping import BASES, basis_of, demand, grouped, natural
from tekihan._report.names import Names, names_of
from tekihan._results.claims import STATUS_NAMES, audit_claims
from tekihan._results.figures import number
from tekihan._results.findings import Findings
from tekihan._results.result import Result
from tekihan._text import Language, Text

_MOST_FACTS, _MOST_TITLES = 3, 2  # in a finding's title
_MOST_TITLE_BYTES = 120


@lru_cache(maxsize=4)
def causes_of(findings: Findings, lang: Language) -> list[Cause]:
    """Excluded items raise none, nor do those that a reviewer has accepted for review."""
    finder = _Finder(names_of(findings, lang))
    causes = [
        *finder.of_results(),
        *finder.of_questions(),
        *finder.of_reviewer(),
        *finder.of_inputs(),
        *finder.of_claims(),
        *finder.of_audit(),
    ]

    def order(cause: Cause) -> tuple[float, ...]:
        authority = BASES.index(basis_of(findings.edition, cause.clauses[0])) if cause.kind == "fail" else 0
        return (
            KINDS.index(cause.kind),
            authority,
            -cause.excess,
            -(len(cause.results) if cause.kind in LACKING else cause.ratio or 0),
        )

    return sorted(causes, key=order)


@lru_cache(maxsize=1024)
def _digest(texts: tuple[Text, ...]) -> str:
    """Of the words alone, since a reason may quote figures."""
    words = "".join(char for text in texts for char in text.en if char.isalpha())
    return hashlib.sha256(words.encode()).hexdigest()[:8] if words else ""


def _as_title(text: str) -> str:
    """Its first sentence, if that is short."""
    opening = re.split(r"。|\. ", text)[0].rstrip(".")
    return opening if len(opening.encode()) <= _MOST_TITLE_BYTES else ""


class _Finder:
    def __init__(self, names: Names) -> None:
        self.names, self.findings, self.edition, self.words = names, names.findings, names.edition, names.words

    def _of_clause(self, key: str, kind: Kind, results: Sequence[Result], reason: str) -> Cause:
        ranked = sorted(results, key=demand, reverse=True)
        clause, subjects = self.edition.clauses[ranked[0].clause], tuple(dict.fromkeys(item.subject for item in ranked))
        clauses = tuple(dict.fromkeys(item.clause for item in ranked))
        title = self.names.titles(clauses, _MOST_TITLES)
        if clauses[1:]:  # the reason is what they have in common
            title = _as_title(reason) or title
        if kind == "review" and unmet_on_ours(ranked[0], self.findings):
            title, reason = self.words("cause_on_ours"), self.words("cause_on_ours_reason")
        return Cause(
            key,
            kind,
            title,
            self.names.spoken(clause.summary or clause.title) if len(clauses) == 1 else "",
            self.names.citations((self.edition.clauses[name].cite[0] for name in clauses), 3),
            clauses,
            subjects,
            tuple(ranked),
            ranked[0].ratio,
            reason=reason,
            on_ours=self._on_ours(ranked) if kind == "review" else 0,
        )

    def _on_ours(self, results: Sequence[Result]) -> float:
        analysis = self.findings.building.analysis
        found = (analysis.on_ours.get((item.subject, item.clause)) for item in results) if analysis else ()
        return max((item.ratio or 0 for item in found if item), default=0)

    def of_questions(self) -> Iterator[Cause]:
        for asked in (asked for asked in self.findings.questions if asked.is_open):
            question, results = asked.question, [self.findings.by_subject[name][clause] for name, clause in asked.items]
            title = self.names.spoken(question.text)
            title = title if question.file in title else f"{question.file}: {title}"
            choices = self.words("one_of", choices=" / ".join(map(self.names.spoken, question.choices.values())))
            choices = choices if question.choices else self.words("mend_the_input")
            sentence = choices + (self.words("some_answer_fails", n=asked.failing) if asked.failing else "")
            cause = Cause(f"question:{question.id}", "question", title, sentence, facts=(question.id,))
            if results:
                ranked = sorted(results, key=lambda item: -max((tried.ratio or 0 for tried in item.answers), default=0))
                subjects, clauses = (
                    tuple(dict.fromkeys(column)) for column in zip(*(item[:2] for item in ranked), strict=True)
                )
                ratio = max((tried.ratio for tried in ranked[0].answers if tried.ratio), default=None)
                cause = cause._replace(clauses=clauses, subjects=subjects, results=tuple(ranked), ratio=ratio)
            yield cause

    def of_results(self) -> Iterator[Cause]:
        wanting = [
            item for item in self.findings.results if not item.part_of and (item.is_open or item.verdict == "fail")
        ]
        asked = {item for question in self.findings.questions for item in question.items}
        wanting = [item for item in wanting if (item.subject, item.clause) not in asked]
        lacking = [item for item in wanting if item.verdict == "missing" and item.grounds.needs]
        others = (item for item in wanting if item.verdict != "missing" or not item.grounds.needs)
        for (kind, key), results in grouped(others, self._likeness).items():
            cause = self._of_clause(f"{kind}:{key}", kind, results, self.names.reasons(max(results, key=demand)))
            yield self._of_book(cause) if kind == "document" else cause
        yield from self._lacking(lacking)

    def _likeness(self, result: Result) -> tuple[Kind, str]:
        clause = self.edition.clauses[result.clause]
        if {"book", "book_unread"} & set(clause.roles):
            return "document", result.clause
        if result.verdict == "fail":
            return "fail", result.clause
        kind: Kind = "error" if result.verdict == "error" else "missing" if result.verdict == "missing" else "review"
        # One reason that holds several clauses open is one cause.
        return kind, _digest(result.grounds.reasons) or result.clause

    def _of_book(self, cause: Cause) -> Cause:
        subjects = [self.findings.subject(name) for name in cause.subjects]
        if self.edition.vocabulary.kinds[subjects[0].kind].group != "book":
            return cause
        return cause._replace(details=tuple(map(self._found_in_book, subjects)))

    def _found_in_book(self, subject: Subject) -> Detail:
        lines = (
            str(subject.facts.get("mark", "")),
            self.words("quoted", words=subject.facts["quoted"]) if subject.facts.get("quoted") else "",
            *map(self.names.spoken, subject.notes),
        )
        members = self.names.as_read(str(subject.facts.get("concerns", "")))
        return Detail("", "\n".join(filter(None, lines)), subject.origin.place(self.names.lang), members)

    def _lacking(self, results: Sequence[Result]) -> Iterator[Cause]:
        """One for a fact, whichever clauses want it. Facts that always go together are asked together."""
        by_fact: dict[str, list[Result]] = {}
        for result in results:
            for fact in dict.fromkeys(need.fact for need in result.grounds.needs):
                by_fact.setdefault(fact, []).append(result)

        def wanted_by(fact: str) -> frozenset[object]:
            """The building wants facts that have nothing to do with each other."""
            subjects = frozenset(item.subject for item in by_fact[fact])
            return subjects if len(subjects) > 1 else frozenset(map(id, by_fact[fact]))

        for facts in grouped(sorted(by_fact), wanted_by).values():
            wanting = list({id(item): item for fact in facts for item in by_fact[fact]}.values())
            title = self.names.listed(list(dict.fromkeys(map(self.names.wanted, facts))), _MOST_FACTS)
            notes = {need.note: None for item in wanting for need in item.grounds.needs if need.fact in facts}
            subjects = (self.findings.subject(item.subject) for item in wanting)
            notes |= {subject.unknown_because.get(fact): None for subject in subjects for fact in facts}
            said = list(dict.fromkeys(self.names.spoken(note) for note in notes if note))
            cause = self._of_clause(f"missing:{facts[0]}", "missing", wanting, " ".join(said[:3]))
            sentence = self.words("cause_missing", facts=title, n=len(wanting))
            yield cause._replace(title=title, sentence=sentence, basis="", facts=tuple(facts))

    def of_reviewer(self) -> Iterator[Cause]:
        objections = [
            (standing.entry, result)
            for standing in self.findings.decisions
            if standing.objects
            and (result := self.findings.by_subject.get(standing.subject or "", {}).get(standing.entry.clause))
        ]
        for (clause, decision, reason), pairs in grouped(
            objections, lambda pair: (pair[0].clause, pair[0].decision, pair[0].reason)
        ).items():
            key = f"reviewer:{clause}:{decision}:{hashlib.sha256(reason.encode(errors='replace')).hexdigest()[:8]}"
            cause = self._of_clause(key, "reviewer", [result for _, result in pairs], reason)
            yield cause._replace(rejected=decision == "rejected")

    def of_inputs(self) -> Iterator[Cause]:
        pairs = ((item.discrepancy, item) for item in self.findings.building.warnings if item.discrepancy)
        colon = self.words("colon")

        def marks(alike: Iterable[Discrepancy]) -> str:
            return self.names.listed(sorted({item.mark for item in alike if item.mark}, key=natural))

        for topic, own in grouped(pairs, lambda pair: pair[0].topic).items():
            details = tuple(
                Detail("", f"{file}{colon}{self.names.spoken(finding)}", members=marks(item for item, _ in alike))
                for (finding, file), alike in grouped(own, lambda pair: (pair[0].finding, pair[1].file)).items()
            )
            title = self.words.get(f"discrepancy_{topic}") or self.words("cause_inputs")
            yield Cause(f"document:{topic}", "document", title, self.names.spoken(own[0][1].message), details=details)

    def of_claims(self) -> Iterator[Cause]:
        differing = (audit for audit in audit_claims(self.findings) if audit.is_finding)
        for (label, status), audits in grouped(differing, lambda audit: (audit.label, audit.status)).items():
            figure, subjects = label(self.names.lang), tuple(dict.fromkeys(audit.subject for audit in audits))
            pairs = (
                Detail(
                    audit.subject,
                    self.words(
                        "both_figures", figure=figure, theirs=audit.claimed, ours=f"{audit.ours} {audit.unit}".strip()
                    ),
                )
                for audit in audits
            )
            yield Cause(
                f"claim:{label.en}:{status}",
                "claim",
                self.words("cause_claim", figure=figure, status=STATUS_NAMES[status](self.names.lang)),
                self.words(f"cause_claim_{status}", figure=figure),
                clauses=tuple(dict.fromkeys(audit.clause for audit in audits if audit.clause)),
                subjects=subjects,
                details=tuple(pairs),
            )

    def of_audit(self) -> Iterator[Cause]:
        """Where the designer's forces, weights or drifts are not those of the recalculation."""
        analysis = self.findings.building.analysis
        if analysis is None:
            return
        for (cause, what), differences in grouped(
            analysis.differences, lambda item: (item.cause, item.what if item.cause is None else None)
        ).items():
            said = what or analysis.causes[cause or 0]
            details = tuple(Detail(item.subject, self._difference(item), fact=item.fact) for item in differences)
            subjects = tuple(dict.fromkeys(item.subject for item in differences))
            figures = self.names.listed(list(dict.fromkeys(item.what(self.names.lang) for item in differences)), 2)
            sentence = self.words("cause_audit_alone", figure=figures) if what else self.names.spoken(said)
            title = ("" if what else _as_title(sentence)) or self.words("cause_audit", figure=figures)
            yield Cause(
                f"audit:{_digest((said,))}",
                "claim",
                title,
                sentence,
                subjects=subjects,
                details=details,
            )

    def _difference(self, item: Difference) -> str:
        both = self.words(
            "both_recalculated", theirs=number(item.theirs), ours=f"{number(item.ours)} {item.unit}".strip()
        )
        return f"{item.what(self.names.lang)}{self.words('colon')}{both}"
