"""Recording a posted decision, on one item or on a whole finding."""

import getpass
from collections.abc import Sequence
from contextlib import suppress
from urllib.parse import quote, unquote

from flask import Response, abort, after_this_request, request

from tekihan._files import write_whole
from tekihan._problems import refusal
from tekihan._readers.review_file import CHOICE_NAMES, Choice
from tekihan._report.sending import with_decided
from tekihan._results.decisions import new_decision
from tekihan._results.findings import Findings
from tekihan._results.result import Result
from tekihan._web.correspondence import today
from tekihan._web.site import ENGINE, case, language, tell
from tekihan._web.submission import REVIEW
from tekihan._web.wording import say

_COOKIE, _YEAR = "tekihan_reviewer", 365 * 24 * 3600


def reviewer() -> str:
    """The name last used in this browser, or else the one by which the system knows the user."""
    with suppress(OSError, KeyError, ImportError):
        return unquote(request.cookies.get(_COOKIE, "")) or getpass.getuser()
    return ""


def posted_name() -> str:
    name = request.form.get("name", "").strip()

    @after_this_request
    def remember(response: Response) -> Response:
        response.set_cookie(_COOKIE, quote(name[:100]), max_age=_YEAR, samesite="Strict", httponly=True)
        return response

    return name


def posted_choice() -> Choice:
    return next((choice for choice in CHOICE_NAMES if choice == request.form.get("decision")), None) or abort(400)


def refuse_if_stale() -> None:
    if request.form.get("version") != case().submission().inputs_digest:
        raise refusal("", say("decided_on_old", "ja"), say("decided_on_old", "en"))


def record(found: Findings, results: Sequence[Result], choice: Choice, reason: str) -> None:
    refuse_if_stale()
    name, reason = posted_name(), reason.replace("\r\n", "\n").strip()
    with ENGINE:
        added = [
            new_decision(
                found.edition,
                found.run.by_id,
                (result.subject, result.clause, result.verdict),
                decision=choice,
                name=name,
                date=today(),
                reason=reason,
            )
            for result in results
        ]
    write_whole(case().at(REVIEW), with_decided(case().review, added, found))
    tell("decided", count=len(added), choice=CHOICE_NAMES[choice](language()))
    if choice == "accepted" and any(result.verdict in ("fail", "missing", "error") for result in results):
        tell("acceptance_settles_review", "notice")
