"""The JSON result. docs/results.md describes it."""

import json
import math
from collections.abc import Iterator
from typing import Any

from tekihan._evaluate.frames import PARTS
from tekihan._facts.building import Subject
from tekihan._mechanics.section import Section
from tekihan._memory import without_collection
from tekihan._results.analysis import analysis_document
from tekihan._results.checklist import checklist_document
from tekihan._results.claims import Audit, audit_claims
from tekihan._results.decisions import Standing
from tekihan._results.findings import Findings
from tekihan._results.questions import question_entry, result_entries
from tekihan._results.result import Grounds, Result
from tekihan._text import Language
from tekihan._version import VERSION

SCHEMA_VERSION = 1
_ITEMS_AT_A_TIME = 1000


def result_document(findings: Findings, lang: Language) -> dict[str, Any]:
    edition, building, summary = findings.edition, findings.building, findings.summary
    assumptions: dict[tuple[str, str], int] = {}
    explained: dict[int, dict[str, Any]] = {}

    def explanation(grounds: Grounds) -> dict[str, Any]:
        if id(grounds) not in explained:
            stated = [(mark.kind, mark.text(lang)) for mark in grounds.assumptions if mark.text]
            entries = {
                "reason": " ".join(reason(lang) for reason in grounds.reasons),
                "missing": list(dict.fromkeys(need.fact for need in grounds.needs)),
                "assumptions": [assumptions.setdefault(item, len(assumptions)) for item in stated],
            }
            explained[id(grounds)] = {key: value for key, value in entries.items() if value}
        return explained[id(grounds)]

    results = [_result(result, explanation(result.grounds)) for result in findings.results]
    for entry in results:
        if entry["verdict"] == "fail" and (unmet := _unmet(findings, entry["subject"], entry["clause"])):
            entry["unmet"] = unmet
    return {
        "schema_version": SCHEMA_VERSION,
        "version": VERSION,
        "language": lang,
        "edition": {"id": edition.id, "sha256": edition.sha256},
        "inputs": [{"name": item.name, "sha256": item.sha256} for item in building.inputs],
        "summary": {
            **summary.counts,
            "excluded": summary.excluded,
            "accepted": summary.accepted,
            "contested": summary.contested,
            "lapsed": summary.lapsed,
            "exit_status": summary.exit_status,
        },
        "warnings": [warning.describe(lang) for warning in building.warnings],
        "conventions": [convention(lang) for convention in building.conventions],
        "assumptions": [{"kind": kind, "text": text} for kind, text in assumptions],
        "subjects": [_subject(subject) for subject in findings.subjects],
        "skipped": [
            {"id": item.id, "kind": item.kind, "mark": item.mark, "reason": item.reason(lang)}
            for item in building.skipped
        ],
        "results": results,
        "questions": [question_entry(asked, lang) for asked in findings.questions],
        **({"analysis": analysis_document(building.analysis, lang)} if building.analysis else {}),
        "claims": [_claim(audit, lang) for audit in audit_claims(findings)],
        "decisions": [_decision(standing) for standing in findings.decisions],
        "checklist": checklist_document(findings, lang),
        "labels": _labels(findings),
        "derived_facts": [name for name, field in edition.fields.items() if field.from_model and name != PARTS],
    }


@without_collection()
def result_json(findings: Findings, lang: Language) -> bytes:
    pieces: list[bytes] = []
    for key, value in result_document(findings, lang).items():
        pieces += [b", " if pieces else b"{", _encoded(key), b": ", *_in_pieces(value)]
    return b"".join([*pieces, b"}\n"])


def _in_pieces(value: Any) -> Iterator[bytes]:
    """Encoded in one go, a long list would be held several times over, at two bytes a character."""
    if not isinstance(value, list) or not value:
        yield _encoded(value)
        return
    for start in range(0, len(value), _ITEMS_AT_A_TIME):
        yield (b", " if start else b"[") + _encoded(value[start : start + _ITEMS_AT_A_TIME])[1:-1]
    yield b"]"


def _encoded(value: Any) -> bytes:
    return json.dumps(value, ensure_ascii=False, allow_nan=False, check_circular=False).encode()


def _result(result: Result, explanation: dict[str, Any]) -> dict[str, Any]:
    entry = {
        "subject": result.subject,
        "clause": result.clause,
        "verdict": result.verdict,
        "ratio": result.ratio,
        "values": result.values,
        **explanation,
    }
    if result.questions or result.concerned:
        entry |= result_entries(result)
    if result.part_of:
        entry["part_of"] = result.part_of
    if result.excluded:
        entry["excluded"] = result.excluded
    if result.decision:
        entry["decision"] = _decision(result.decision)
    if result.is_open and not result.part_of:
        entry["open"] = True
    return entry


def _unmet(findings: Findings, subject_id: str, clause_id: str) -> list[dict[str, Any]]:
    block, index = findings.run.places[subject_id]
    outcome = block.outcomes[clause_id]
    ratios = ((label, float(own[outcome.variant[index]])) for label, own in outcome.unmet.items())
    return [{"check": label.as_dict(), "ratio": ratio} for label, ratio in ratios if math.isfinite(ratio)]


def _decision(standing: Standing) -> dict[str, Any]:
    entry = standing.entry
    return {
        "subject": standing.subject,
        "member": entry.member or entry.subject,
        "clause": entry.clause,
        "decision": entry.decision,
        "name": entry.name,
        "date": entry.date,
        "reason": entry.reason,
        "state": standing.state,
        "lapsed_because": list(standing.lapses),
    }


def _claim(audit: Audit, lang: Language) -> dict[str, Any]:
    entry = {key: getattr(audit, key) for key in ("subject", "name", "claimed", "ours", "unit", "clause", "status")}
    return entry | {"note": audit.note(lang)} if audit.note else entry


def _labels(findings: Findings) -> dict[str, Any]:
    """So that a result can be read, and compared with another, without its rules."""
    edition = findings.edition
    stated = {name for subject in findings.subjects for name in subject.facts}
    return {
        "kinds": {name: kind.label.as_dict() for name, kind in edition.vocabulary.kinds.items()},
        "clauses": {name: clause.title.as_dict() for name, clause in edition.clauses.items()},
        "facts": {
            name: field.label.as_dict() | {"unit": field.unit, "type": field.type}
            for name, field in edition.fields.items()
            if name in stated
        },
    }


def _subject(subject: Subject) -> dict[str, Any]:
    facts = _named_sections(subject.facts)
    for name in (PARTS, "stations", "forces"):
        if name in facts:
            facts[name] = [_named_sections(row) if "section" in row else row for row in facts[name]]
    entry: dict[str, Any] = {"id": subject.id, "kind": subject.kind, "facts": facts}
    if subject.line:
        entry["line"] = subject.line
    if subject.recalculated:
        entry["recalculated"] = sorted(subject.recalculated)
    return entry


def _named_sections(facts: dict[str, Any]) -> dict[str, Any]:
    return {name: str(value) if isinstance(value, Section) else value for name, value in facts.items()}
