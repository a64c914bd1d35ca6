import pytest
import yaml

from support.command import run
from support.reviews import BAR, BRACING, GIRDER, LIMIT, at, check, check_model, decided, frame, project
from tekihan._checking import check_files
from tekihan._problems import InputError
from tekihan._readers.review_file import read_review
from tekihan._report.queries import query_list
from tekihan._results.document import result_document

WAIVED = GIRDER | {"bracing_waiver": "実験による"}


def only(findings, clause):
    """Exclusions that leave one clause to decide the exit status."""
    others = [name for name in findings.edition.clauses if name != clause and name not in findings.edition.part_of]
    return {"exclusions": [{"clauses": others, "reason": "別途"}]}


def test_an_accepted_review_item_is_no_longer_open_and_keeps_its_verdict():
    scope = only(check(WAIVED), BRACING)
    before = check(WAIVED, **scope)
    after = check(WAIVED, review=decided(before, "G1", BRACING), **scope)
    assert (before.summary.exit_status, after.summary.exit_status) == (3, 0)
    assert after.result("G1", BRACING).verdict == "review"
    assert "了承" in after.summary.headline.ja
    document = result_document(after, "en")
    entry = next(item for item in document["results"] if item["clause"] == BRACING)
    assert (document["summary"]["accepted"], entry["decision"]["state"], "open" in entry) == (1, "in_force", False)
    assert not query_list(after, "ja")


@pytest.mark.parametrize(("change", "status"), [({"k_y": 3}, 1), ({"k_y": None}, 3)])
def test_acceptance_does_not_settle_a_failure_or_a_missing_fact(change, status):
    member, scope = BAR | change, only(check(BAR), LIMIT)
    assert check(member, review=decided(check(member), "C1", LIMIT), **scope).summary.exit_status == status


@pytest.mark.parametrize("decision", ["queried", "rejected"])
def test_an_objection_to_a_pass_holds_until_a_reviewer_ends_it(decision):
    scope, first = only(check(BAR), LIMIT), check(BAR)
    review, altered = decided(first, "C1", LIMIT, decision, "k の根拠は"), BAR | {"k_y": 1.1}
    assert check(BAR, **scope).summary.exit_status == 0
    assert check(BAR, review=review, **scope).summary.exit_status == 3
    assert check(altered, review=review, **scope).summary.exit_status == 3
    assert "k の根拠は" in query_list(check(BAR, review=review, **scope), "ja")[0].request
    ended = check(altered, review=decided(check(altered), "C1", LIMIT, earlier=review), **scope)
    assert ended.summary.exit_status == 0
    assert [item.state for item in ended.decisions] == ["superseded", "in_force"]


def test_a_mended_failure_answers_its_rejection():
    review = decided(check(BAR | {"k_y": 3}), "C1", LIMIT, "rejected")
    mended = check(BAR, review=review, **only(check(BAR), LIMIT))
    assert (mended.summary.exit_status, mended.decisions[0].lapses) == (0, ("facts", "verdict"))


@pytest.mark.parametrize(
    ("change", "lapses"),
    [
        ({"length": 12001}, ("facts",)),
        ({"bracing_waiver": "別の理由"}, ("facts",)),
        ({"grade": "SS400"}, ("facts",)),
        ({"id": "G2"}, ("subject",)),
        ({"kind": "beam", "bracing_waiver": None}, ("clause",)),
        ({"mark": "G9", "claimed": {"rank": "FA"}}, ()),
    ],
)
def test_a_decision_lapses_with_the_facts_that_its_clause_reads(change, lapses):
    later = check(WAIVED | change, review=decided(check(WAIVED), "G1", BRACING))
    assert later.decisions[0].lapses == lapses
    assert (later.summary.accepted, later.summary.lapsed) == ((0, 1) if lapses else (1, 0))
    assert ("失効" in later.decisions[0].label.ja) == bool(lapses)


def test_a_project_fact_counts_too():
    assert check(WAIVED, route="2", review=decided(check(WAIVED), "G1", BRACING)).decisions[0].lapses == ("facts",)


@pytest.mark.parametrize(
    ("amendment", "lapses"),
    [
        ({"clauses": {LIMIT: {"let": {"limit": {"value": 180}}}}}, ("rule",)),
        ({"quantities": {"ix": {"value": "0.9 * sqrt(Ix / A)"}}}, ("rule",)),
        ({"clauses": {LIMIT: {"title": {"ja": "別名", "en": "Renamed"}, "examples": []}}}, ()),
        ({"clauses": {"brace.slenderness.limit": {"let": {"limit": {"value": 180}}}}}, ()),
    ],
)
def test_a_decision_lapses_with_its_own_rule(tmp_path, amendment, lapses):
    first = check(BAR)
    head = {"format": 1, "id": "mine", "title": {"ja": "独自", "en": "Mine"}, "extends": first.edition.id}
    rules = {
        section: {name: {"amend": True, **body} for name, body in items.items()} for section, items in amendment.items()
    }
    (tmp_path / "edition.yaml").write_text(yaml.safe_dump(head))
    (tmp_path / "rules.yaml").write_text(yaml.safe_dump(rules))
    later = check_files([project(BAR)], packs=[tmp_path], review=("r.yaml", decided(first, "C1", LIMIT)))
    assert later.decisions[0].lapses == lapses


def test_decisions_follow_their_members_through_a_renumbered_export():
    first, review = check_model(frame()), None
    for result in first.results:
        if result.verdict != "not_applicable" and first.subject(result.subject).line[:1] in (
            ((0, 0, 0),),
            ((0, 0, 4000),),
        ):
            review = decided(first, result.subject, result.clause, earlier=review)
    later = check_model(frame(reverse=True), review)
    assert {item.state for item in later.decisions} == {"in_force"}
    assert all(later.subject(item.subject).line == first.subject(item.entry.subject).line for item in later.decisions)
    assert any(item.subject != item.entry.subject for item in later.decisions)


def test_a_decision_does_not_pass_to_another_member_that_took_its_id():
    first = check_model(frame())
    review = decided(first, at(first, (0, 0, 4000), (12000, 0, 4000)), BRACING)
    assert check_model(frame(spans=(6000, 12000)), review).decisions[0].lapses == ("subject",)


def test_decide_appends_and_keeps_what_was_written(tmp_path):
    source, review = tmp_path / "p.json", tmp_path / "review.yaml"
    marked = [WAIVED | {"id": "a", "mark": "G"}, WAIVED | {"id": "b", "mark": "G"}, GIRDER | {"id": "c", "mark": "G"}]
    source.write_bytes(project(*marked)[1])
    call = ("decide", source, "--review", review, "--clause", BRACING, "--name", "山田", "--reason")
    assert run(*call, "一行目: #x\n二行目 \u2028😀", "--mark", "Ｇ", "--decision", "accepted").exit_code == 0
    review.write_bytes(review.read_bytes() + "# 手書きの注記\n".encode())
    kept = review.read_bytes()
    assert run(*call, "no", "--subject", "c", "--decision", "rejected").exit_code == 0
    assert review.read_bytes().startswith(kept)
    entries = yaml.safe_load(review.read_bytes())["decisions"]
    assert [(entry["subject"], entry["decision"]) for entry in entries] == [
        ("a", "accepted"),
        ("b", "accepted"),
        ("c", "rejected"),
    ]
    assert [entries[0]["reason"], entries[2]["reason"]] == ["一行目: #x\n二行目 \u2028😀", "no"]
    kept = review.read_bytes()
    for wrong in ((" ", "--subject", "a"), ("x",), ("x", "--mark", "H"), ("x", "--subject", "a", "--date", "4/1")):
        assert run(*call, *wrong, "--decision", "queried").exit_code == 2
    assert review.read_bytes() == kept


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("format: 2", "format: 3", "Upgrade"),
        ("format: 2", "project: {}", "not a review file"),
        ("accepted", "ok", "line 4: `decision` must be one of"),
        ("reason:", "reasn:", "Did you mean 'reason'"),
        ("2026-04-01", "2026-02-30", "`date`"),
        ('"山田"', "[a]", "`name` must be text"),
    ],
)
def test_a_faulty_review_file_is_refused_with_its_place(old, new, message):
    content = decided(check(BAR), "C1", LIMIT).decode().replace(old, new).encode()
    with pytest.raises(InputError, match=message):
        read_review("review.yaml", content)
