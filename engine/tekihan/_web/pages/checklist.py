"""The official's list: the state of each item, and the official's own judgement on it."""

from flask import Blueprint, abort, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from tekihan._readers.correspondence import FINDING_NAMES, Judgement
from tekihan._report.queries import query_list
from tekihan._results.checklist import checklist_of
from tekihan._web.correspondence import Ledger, today
from tekihan._web.deciding import posted_name
from tekihan._web.site import ENGINE, case, findings, language, tell

pages = Blueprint("checklist", __name__)


@pages.get("/checklist")
def page() -> ResponseReturnValue:
    if not (entries := checklist_of(findings())):
        return redirect(url_for("results.not_covered"), 303)
    return render_template("checklist.html", entries=entries, FINDING_NAMES=FINDING_NAMES)


@pages.post("/checklist")
def judge() -> ResponseReturnValue:
    found, ledger, name, changed = findings(), Ledger(case()), posted_name() or abort(400), 0
    for entry in checklist_of(found):
        old, note = ledger.judgements.get(entry.id), request.form.get(f"note.{entry.id}", "").strip()
        posted = request.form.get(f"finding.{entry.id}")
        # A note by itself is put to the designer: it must not count as approval.
        finding = next((each for each in FINDING_NAMES if each == posted), "queried" if note else None)
        if posted is None or (finding, note) == ((old.finding, old.note) if old else (None, "")):
            continue
        changed += 1
        ledger.judgements.pop(entry.id, None)
        if finding:
            ledger.judgements[entry.id] = Judgement(finding, note, name, today())
        if finding == "queried" and not (old and old.finding == "queried"):
            with ENGINE:
                ledger.keep(query_list(found, language()))
            ledger.add("", entry.what(language()), note)
    ledger.save()
    tell("judged", count=changed)
    return redirect(url_for(".page"), 303)
