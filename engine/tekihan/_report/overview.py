"""The results by clause, and what was assumed, excluded or skipped."""

from collections import Counter
from functools import cached_property
from itertools import zip_longest
from typing import NamedTuple

from tekihan._evaluate.marks import Mark
from tekihan._problems import Problem
from tekihan._report.grouping import BASES, Basis, basis_of, demand, grouped, state_of
from tekihan._report.wording import Words
from tekihan._results.claims import audit_claims
from tekihan._results.findings import Findings
from tekihan._results.result import Result
from tekihan._text import Text


class Gathered(NamedTuple):
    """Results that have something in common."""

    results: list[Result]

    @property
    def subjects(self) -> list[str]:
        return list(dict.fromkeys(result.subject for result in self.results))

    @property
    def clauses(self) -> list[str]:
        return list(dict.fromkeys(result.clause for result in self.results))

    @property
    def governing(self) -> Result:
        return max(self.results, key=demand)

    @property
    def counts(self) -> Counter[str]:
        return Counter(map(state_of, self.results))


class Overview:
    def __init__(self, findings: Findings) -> None:
        self.findings = findings
        self.edition = findings.edition
        self.counted = [result for result in findings.results if not result.part_of]

    @cached_property
    def by_clause(self) -> dict[str, Gathered]:
        """Every clause, parts too."""
        results = grouped(self.findings.results, lambda result: result.clause)
        return {clause_id: Gathered(results.get(clause_id, [])) for clause_id in self.edition.clauses}

    @cached_property
    def in_use(self) -> set[str]:
        """The clauses that apply, or may apply, to something."""
        return {result.clause for result in self.findings.results if result.verdict != "not_applicable"}

    @cached_property
    def clauses_by_basis(self) -> dict[Basis, list[str]]:
        wholes = (clause_id for clause_id in self.edition.clauses if clause_id not in self.edition.part_of)
        groups = grouped(wholes, lambda clause_id: basis_of(self.edition, clause_id))
        return {basis: groups[basis] for basis in BASES if basis in groups}

    @cached_property
    def counts_by_basis(self) -> dict[Basis, Counter[str]]:
        return {
            basis: sum((self.by_clause[clause_id].counts for clause_id in clauses), Counter())
            for basis, clauses in self.clauses_by_basis.items()
        }

    @cached_property
    def excluded(self) -> dict[str, Gathered]:
        groups = grouped((result for result in self.counted if result.excluded), lambda result: result.excluded or "")
        return {reason: Gathered(results) for reason, results in groups.items()}

    @cached_property
    def assumptions(self) -> dict[Mark, Gathered]:
        groups: dict[Mark, list[Result]] = {}
        for result in self.findings.results:
            for mark in result.grounds.assumptions:
                if mark.text:
                    groups.setdefault(mark._replace(needs=()), []).append(result)
        return {mark: Gathered(results) for mark, results in groups.items()}

    @cached_property
    def warnings(self) -> list[Problem]:
        """The files take turns, so that a short list shows each file's first."""
        by_file = grouped(self.findings.building.warnings, lambda warning: warning.file)
        return [warning for turn in zip_longest(*by_file.values()) for warning in turn if warning]

    @cached_property
    def skipped(self) -> dict[tuple[Text, str], dict[str, list[str]]]:
        """Ids by reason and kind, then by mark."""
        groups: dict[tuple[Text, str], dict[str, list[str]]] = {}
        for item in self.findings.building.skipped:
            groups.setdefault((item.reason, item.kind), {}).setdefault(item.mark, []).append(item.id)
        return groups


def rests_on_a_book(findings: Findings) -> bool:
    return any("printed_checks" in subject.facts for subject in findings.subjects)


def review_notices(findings: Findings, words: Words) -> list[tuple[str, str]]:
    """What the counts do not show, each with the section that explains it."""
    summary, claims = findings.summary, audit_claims(findings)
    differing, unsafe = sum(audit.differs for audit in claims), sum(audit.status == "unsafe" for audit in claims)
    analysis = findings.building.analysis
    notices = [
        ("claims", "claims_differ", differing),
        ("recalculation", "audit_differs", len(analysis.differences) if analysis else 0),
        ("decisions", "contested", summary.contested),
        ("decisions", "lapsed", summary.lapsed),
    ]
    return [(section, words(key, n=count, unsafe=unsafe)) for section, key, count in notices if count]
