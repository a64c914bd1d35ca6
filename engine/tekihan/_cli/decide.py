"""tekihan decide"""

import datetime
from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, TypeVar

import typer

from tekihan._cli.options import EditionId, Inputs, Lang, Packs, Route, earlier_review, problems_shown
from tekihan._problems import refusal, suggestion
from tekihan._text import Text, fold

if TYPE_CHECKING:
    from tekihan._results.findings import Findings
    from tekihan._results.result import Result

Key = TypeVar("Key", bound=str)


def decide(
    inputs: Inputs,
    review: Annotated[
        Path, typer.Option("--review", metavar="FILE", help="審査記録（追記します） / the review file to add to")
    ],
    clause: Annotated[str, typer.Option("--clause", metavar="ID", help="条項の id か名称 / the clause's id or title")],
    decision: Annotated[str, typer.Option("--decision", help="了承、質疑、不可 / accepted, queried or rejected")],
    name: Annotated[str, typer.Option("--name", help="審査者の氏名 / the reviewer's name")],
    reason: Annotated[str, typer.Option("--reason", help="理由 / the reason")],
    subject: Annotated[
        list[str] | None,
        typer.Option("--subject", metavar="ID", help="部材などの id（複数可） / a subject's id; may be repeated"),
    ] = None,
    mark: Annotated[
        list[str] | None,
        typer.Option("--mark", help="この符号の部材すべて（複数可） / all members of a mark; may be repeated"),
    ] = None,
    storey: Annotated[
        str | None, typer.Option("--storey", help="--mark をこの階に限る / limits --mark to a storey")
    ] = None,
    date: Annotated[
        str | None, typer.Option("--date", metavar="YYYY-MM-DD", help="省略すると今日 / today if omitted")
    ] = None,
    route: Route = None,
    edition: EditionId = None,
    rules: Packs = None,
    lang: Lang = "ja",
) -> None:
    """審査者の判断を審査記録に追記します。 / Add a reviewer's decision to the review file."""
    from tekihan._api import check, findings_of
    from tekihan._evaluate.wording import VERDICT_NAMES
    from tekihan._files import write_whole
    from tekihan._readers.review_file import CHOICE_NAMES
    from tekihan._report.sending import with_decided
    from tekihan._results.decisions import new_decision

    with problems_shown(lang):
        choice = _named(decision, CHOICE_NAMES)
        if choice is None:
            raise refusal(
                "--decision",
                f"「{decision}」は選べません。了承、質疑、不可のいずれかにしてください。",
                f"'{decision}' is not a decision. Choose accepted, queried or rejected.",
            )
        findings = findings_of(check(inputs, route=route, edition=edition, rules=rules or ()))
        clause = _named(clause, {key: item.title for key, item in findings.edition.clauses.items()}) or clause
        # The report calls the building by its kind, and never shows its id.
        project = findings.building.project
        building = {project.id: findings.edition.vocabulary.kinds[project.kind].label}
        ids = [item if item in findings.by_subject else _named(item, building) or item for item in subject or []]
        results = _chosen(findings, clause, ids, mark or [], storey, accepting=choice == "accepted")
        day = date or datetime.date.today().isoformat()
        added = [
            new_decision(
                findings.edition,
                findings.run.by_id,
                (result.subject, clause, result.verdict),
                decision=choice,
                name=name.strip(),
                date=day,
                reason=reason.strip(),
            )
            for result in results
        ]
        # Read last, so that an entry which a colleague added during the check is kept.
        earlier = earlier_review(review)
        write_whole(review, with_decided(earlier, added, findings))
    for entry in added:
        typer.echo(
            f"{entry.member or entry.subject}: {VERDICT_NAMES[entry.verdict](lang)} → {CHOICE_NAMES[choice](lang)}"
        )
    typer.echo(Text(f"{review} に {len(added)} 件を追記しました。", f"Added {len(added)} to {review}.")(lang))
    if choice == "accepted" and any(result.verdict in ("fail", "missing", "error") for result in results):
        note = Text(
            "了承で確定するのは「要判断」の項目だけです。不適合・情報不足・計算不能の項目は、集計と終了コードに残ります。",
            "Acceptance settles only items for review. A failure, a missing fact or an error still counts in the summary and the exit status.",
        )
        typer.echo(note(lang))


def _named(typed: str, labels: Mapping[Key, Text]) -> Key | None:
    """The one key that is typed, or whose label is."""
    found = [key for key, label in labels.items() if fold(typed) in (fold(key), fold(label.ja), fold(label.en))]
    return found[0] if len(found) == 1 else None


def _chosen(
    findings: "Findings", clause: str, ids: list[str], marks: list[str], storey: str | None, *, accepting: bool
) -> "list[Result]":
    if not (ids or marks) or (storey and not marks):
        raise refusal(
            "",
            "--subject か --mark で対象を指定してください（--storey は --mark と併用します）。",
            "Name --subject or --mark; --storey goes with --mark.",
        )
    if whole := findings.edition.part_of.get(clause):
        raise refusal(
            "",
            f"「{clause}」は「{whole}」の一部です。--clause {whole} としてください。",
            f"'{clause}' is a part of '{whole}'. Decide on the whole: --clause {whole}",
        )
    chosen = {subject_id: findings.result(subject_id, clause) for subject_id in ids}
    for mark in marks:
        members = [
            item
            for item in findings.subjects
            if fold(item.facts.get("mark", "")) == fold(mark) != ""
            and (storey is None or fold(item.facts.get("storey", "")) == fold(storey))
        ]
        if not members:
            hint = suggestion(mark, {item.facts.get("mark", "") for item in findings.subjects} - {mark})
            where = f"{storey} " if storey else ""
            raise refusal(
                "",
                f"{where}符号「{mark}」の部材はありません。{hint.ja}",
                f"No member is marked '{where}{mark}'.{hint.en}",
            )
        with_clause = [item for item in members if clause in findings.by_subject[item.id]] or members
        results = [findings.result(item.id, clause) for item in with_clause]
        results = [result for result in results if result.verdict != "not_applicable"] or results
        if accepting:
            # Accepting a mark must not wave a failed member through along with those that were for review.
            results = [result for result in results if result.verdict in ("review", "pass")] or results
        chosen |= {result.subject: result for result in results}
    return list(chosen.values())
