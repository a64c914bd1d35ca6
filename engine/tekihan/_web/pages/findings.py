"""The findings, worst first and one for each cause, and one decision for each."""

from collections.abc import Sequence

from flask import Blueprint, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from markupsafe import Markup

from tekihan._problems import InputError, Problem, refusal
from tekihan._readers.correspondence import STATE_NAMES
from tekihan._readers.review_file import Choice
from tekihan._report.cause import LACKING, Cause
from tekihan._report.causes import causes_of
from tekihan._report.drawings.key_plan import key_plan
from tekihan._report.queries import query_list
from tekihan._report.wording import Words
from tekihan._results.findings import Findings
from tekihan._text import Text
from tekihan._web.asking import asks_of
from tekihan._web.correspondence import Ledger
from tekihan._web.deciding import posted_choice, record, refuse_if_stale
from tekihan._web.items import state_of
from tekihan._web.pages.results import calculation
from tekihan._web.site import ENGINE, case, findings, language, tell
from tekihan._web.spots import spots_of
from tekihan._web.wording import say

pages = Blueprint("findings", __name__)


def _causes(found: Findings) -> list[Cause]:
    """An objection to an item that is a finding already is that finding's decision, not one more."""
    with ENGINE:
        causes = causes_of(found, language())
    return [
        cause
        for cause in causes
        if cause.kind != "reviewer" or any(state_of(each) == "contested" for each in cause.results)
    ]


def only_lacks(cause: Cause) -> bool:
    """What is over its limit as far as it is known, or on some answer, is a finding, whatever it lacks."""
    return cause.kind in LACKING and not cause.likely_failure


def to_decide(found: Findings, ledger: Ledger) -> list[tuple[Cause, Text | None]]:
    """Each with its decision, if it has one."""
    return [(cause, _decided(cause, ledger)) for cause in _causes(found) if not only_lacks(cause)]


def _decided(cause: Cause, ledger: Ledger) -> Text | None:
    kept = ledger.of_key(cause.key)
    if kept and (kept.state != "draft" or not cause.results):
        return STATE_NAMES[kept.state]
    labels = {result.decision.label if result.decision else None for result in cause.results}
    return labels.pop() if len(labels) == 1 else None


@pages.get("/findings")
def page() -> str:
    found, ledger = findings(), Ledger(case())
    return render_template(
        "findings.html",
        causes=to_decide(found, ledger),
        lacking=[cause for cause in _causes(found) if only_lacks(cause)],
        asks=asks_of(found),
    )


@pages.route("/finding", methods=["GET", "POST"])
def one() -> ResponseReturnValue:
    found = findings()
    cause = next((cause for cause in _causes(found) if cause.key == request.args.get("key")), None)
    if cause is None:
        tell("finding_gone", "notice")
        return redirect(url_for(".page"), 303)
    walk = [each.key for each in _causes(found) if only_lacks(each) == only_lacks(cause)]
    index = walk.index(cause.key)
    following = url_for(".one", key=walk[index + 1]) if walk[index + 1 :] else url_for("queries.page")
    if request.method == "GET":
        return _shown(found, cause, walk, following)
    try:
        _decide(found, cause, posted_choice(), request.form.get("reason", "").strip())
    except InputError as error:
        return _shown(found, cause, walk, following, error.problems), 422
    return redirect(following, 303)


def _decide(found: Findings, cause: Cause, choice: Choice, reason: str) -> None:
    if choice == "accepted" and not reason:
        raise refusal("", say("reason_wanted", "ja"), say("reason_wanted", "en"))
    if cause.results:
        record(found, cause.results, choice, reason or Words(language())("stock_reason"))
    refuse_if_stale()
    ledger = Ledger(case())
    if not cause.results and not ledger.of_key(cause.key):
        # No item can carry the decision, so the finding's query does.
        with ENGINE:
            ledger.keep(query_list(found, language()))
    if kept := ledger.of_key(cause.key):
        ledger.decide(kept.number, ends=choice == "accepted", note="" if cause.results else reason)
    ledger.save()


def _shown(found: Findings, cause: Cause, walk: list[str], following: str, problems: Sequence[Problem] = ()) -> str:
    asked, lang, ledger = request.args.get("subject"), language(), Ledger(case())
    subjects = sorted(cause.subjects, key=lambda subject: subject != asked)
    of_asked = [each for each in cause.results if each.subject == asked] or cause.results
    result = next((each for each in of_asked if each.clause == request.args.get("clause")), next(iter(of_asked), None))
    with ENGINE:
        plan = Markup(key_plan(found, cause.subjects, lang))
    return render_template(
        "finding.html",
        cause=cause,
        decided=_decided(cause, ledger),
        kept=ledger.of_key(cause.key),
        walk=walk,
        following=following,
        result=result,
        shown=result.subject if result else next(iter(subjects), None),
        calculation=calculation(found, result, lang) if result else "",
        plan=plan,
        spots=spots_of(found, [result.subject] if result else subjects, result),
        problems=problems,
    )
