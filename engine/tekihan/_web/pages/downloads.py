"""The report, the query list, the workbook and the review file."""

from io import BytesIO

from flask import Blueprint, abort, render_template, request, send_file
from flask.typing import ResponseReturnValue

from tekihan._problems import InputError
from tekihan._report.queries import query_list
from tekihan._web.correspondence import Ledger
from tekihan._web.jobs import Job, in_own_process
from tekihan._web.outputs import LETTERS, OUTPUTS, SLOW, made, made_afresh
from tekihan._web.pages.findings import to_decide
from tekihan._web.site import CHANGING, ENGINE, awaited, case, findings, language, site
from tekihan._web.submission import REVIEW

pages = Blueprint("downloads", __name__)


@pages.get("/downloads")
def page() -> str:
    found, ledger = findings(), Ledger(case())
    version, states = case().submission().digest, {}
    for name in OUTPUTS:
        job = site().jobs.get((case().path, name, language()))
        current = job is not None and job.version == version and not job.problems
        states[name] = ("ready" if job.finished.is_set() else "making") if job and current else ""
    return render_template(
        "downloads.html",
        states=states,
        undecided=sum(not decided for _, decided in to_decide(found, ledger)),
        unanswered=sum(query.state == "sent" for query in ledger.queries.values()),
        REVIEW=REVIEW,
    )


@pages.get("/downloads/<name>")
def file(name: str) -> ResponseReturnValue:
    content = case().read(REVIEW) if name == REVIEW else _made(name) if name in OUTPUTS else None
    if content is None:
        abort(404)
    return send_file(BytesIO(content), as_attachment=True, download_name=f"{case().title}-{name}")


def _send_letter() -> None:
    with CHANGING:
        found, ledger = findings(), Ledger(case())
        with ENGINE:
            ledger.send(query_list(found, language()))
        ledger.save()


def _made(name: str) -> bytes:
    if name in LETTERS:
        _send_letter()
    submission, lang = case().submission(), language()
    found, key = findings(), (case().path, name, lang)

    def work(job: Job[bytes]) -> bytes:
        if name in SLOW:
            return in_own_process(job, made_afresh, name, submission, lang)
        with ENGINE:
            return made(name, found, lang, job.report)

    if (earlier := site().jobs.get(key)) and earlier.cancelled:
        site().jobs.forget(key)
    job = awaited(site().jobs.ensure(key, submission.digest, work))
    if job.value is None:
        if request.method == "GET":  # once the fault has been shown, the next request tries again
            site().jobs.forget(key)
        raise InputError(job.problems)
    return job.value
