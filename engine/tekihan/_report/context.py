"""What each section of a report is given."""

from functools import cached_property

from tekihan._report import grouping
from tekihan._report.causes import causes_of
from tekihan._report.document.blocks import Badge, Column, Link, Soft, Words
from tekihan._report.overview import Overview
from tekihan._report.queries import query_numbers
from tekihan._report.working.calculations import calculations_of
from tekihan._results.findings import Findings
from tekihan._text import Language


class Report:
    """For the screen, or for paper."""

    def __init__(self, findings: Findings, lang: Language, *, paper: bool, all_members: bool = False) -> None:
        self.findings, self.edition, self.building = findings, findings.edition, findings.building
        self.lang, self.paper, self.all_members = lang, paper, all_members
        self.calculations = calculations_of(findings, lang)
        self.name, self.words = self.calculations.names, self.calculations.names.words
        self.overview, self.causes = Overview(findings), causes_of(findings, lang)
        self.query_numbers = query_numbers(findings, lang)
        self.subject_numbers = {subject.id: count for count, subject in enumerate(findings.subjects)}
        self._cause_anchors = {cause.key: f"finding{count}" for count, cause in enumerate(self.causes, 1)}

    @cached_property
    def clause_numbers(self) -> dict[str, str]:
        """The law's first. A part is numbered under its whole."""
        wholes = [clause for clauses in self.overview.clauses_by_basis.values() for clause in clauses]
        pending = [(clause, str(number)) for number, clause in enumerate(wholes, 1)]
        for clause, whole in pending:
            pending += [(part, f"{whole}-{n}") for n, part in enumerate(self.edition.clauses[clause].parts, 1)]
        return dict(sorted(pending, key=lambda item: grouping.natural(item[1])))

    def link(self, subject_id: str, clause_id: str = "") -> str:
        """The anchor of a subject's sheet or of a calculation on it. Paper has sheets for some members only."""
        sheet = f"m{self.subject_numbers[subject_id]}"
        return f"{sheet}-c{self.clause_numbers[clause_id]}" if clause_id and not self.paper else sheet

    def linked(self, subject_id: str, clause_id: str = "") -> Link:
        return Link(self.link(subject_id, clause_id), self.name(subject_id))

    def anchor(self, cause_key: str) -> str:
        return self._cause_anchors[cause_key]

    def title(self, clause_id: str) -> str:
        return self.edition.clauses[clause_id].title(self.lang)

    def clause(self, clause_id: str) -> Words:
        """Its number and title, and a warning if some of it could not be confirmed."""
        doubted = grouping.is_unverified(self.edition, clause_id)
        doubt = Badge("review", f" [{self.words('partly_unverified')}]") if doubted else ()
        return Soft(f"[{self.clause_numbers[clause_id]}] "), self.title(clause_id), doubt

    def columns(self, *specs: str) -> list[Column]:
        """Each is a key of the catalogue, then a share of the width, or # for a column of numbers."""
        keys_and_sizes = (spec.partition(" ")[::2] for spec in specs)
        return [
            Column(
                self.words(key) if key != "-" else "", float(size.strip("#") or 0), "right" if "#" in size else "left"
            )
            for key, size in keys_and_sizes
        ]

    @property
    def states(self) -> list[str]:
        """The columns of a table of counts."""
        summary = self.findings.summary
        return [*summary.counts, *(state for state in ("accepted", "excluded") if getattr(summary, state))]

    @property
    def building_name(self) -> str:
        return str(self.building.project.facts.get("name") or self.words("unnamed"))
