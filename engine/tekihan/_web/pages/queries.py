"""The query letter, the state of each query, the designer's replies, and the official's own queries."""

import datetime
from typing import get_args

from flask import Blueprint, abort, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from tekihan._readers.correspondence import STATE_NAMES, Letter, QueryState
from tekihan._report.queries import Query, left_out, query_list
from tekihan._web.correspondence import Ledger
from tekihan._web.pages.findings import only_lacks
from tekihan._web.site import ENGINE, case, findings, language, tell

pages = Blueprint("queries", __name__)
pages.add_app_template_global(lambda: STATE_NAMES, "query_states")

_DATES = ("date", "reply_by")


def _kept() -> tuple[Ledger, list[Query]]:
    found, ledger = findings(), Ledger(case())
    with ENGINE:
        raised = query_list(found, language())
    ledger.keep(raised)
    return ledger, raised


@pages.get("/queries")
def page() -> str:
    ledger, raised = _kept()
    with ENGINE:
        unasked = [cause for cause in left_out(findings(), language()) if not only_lacks(cause)]
    return render_template(
        "queries.html",
        letter=ledger.letter,
        queries=[ledger.queries[number] for number in sorted(ledger.queries)],
        raised={query.number: query for query in raised},
        unasked=unasked,
        DATES=_DATES,
    )


@pages.post("/queries/letter")
def letter() -> ResponseReturnValue:
    ledger = Ledger(case())
    typed = {name: request.form.get(name, "").strip() for name in Letter._fields if name != "round"}
    try:
        dates = {name: datetime.date.fromisoformat(typed[name]).isoformat() for name in _DATES if typed[name]}
    except ValueError:
        abort(400)
    ledger.letter = Letter(**(typed | dates), round=ledger.letter.round)
    ledger.save()
    tell("letter_saved")
    return redirect(url_for(".page"), 303)


@pages.post("/queries")
def add() -> ResponseReturnValue:
    ledger, _ = _kept()
    title, words = (request.form.get(name, "").replace("\r\n", "\n").strip() for name in ("title", "request"))
    query = ledger.add("", title or abort(400), words)
    ledger.save()
    tell("query_added", number=query.number)
    return redirect(url_for(".page", _anchor=f"query-{query.number}"), 303)


@pages.post("/queries/<int:number>")
def change(number: int) -> ResponseReturnValue:
    ledger, _ = _kept()
    # An unsent query's number can shift with the inputs, so the page says which query it showed.
    if number not in ledger.queries or ledger.queries[number].key != request.form.get("key", ""):
        tell("finding_gone", "notice")
        return redirect(url_for(".page"), 303)
    if reply := request.form.get("reply", "").replace("\r\n", "\n").strip():
        ledger.reply(number, reply)
    for state in get_args(QueryState):
        if state == request.form.get("state"):
            ledger.set_state(number, state)
    ledger.save()
    return redirect(url_for(".page", _anchor=f"query-{number}"), 303)
