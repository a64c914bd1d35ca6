"""A query keeps its number, and stays, for as long as one of its items is open."""

import pytest

from support.reports import DEMO, demo
from support.reviews import BAR, GIRDER, LIMIT, check, decided
from tekihan._checking import check_files
from tekihan._readers.correspondence import Letter
from tekihan._readers.review_file import read_review, with_correspondence, with_decisions
from tekihan._report.queries import left_out, no_longer_raised, query_list
from tekihan._report.rounds import Rounds
from tekihan._report.sending import with_decided, with_heading, with_queries_sent

SLENDER = BAR | {"k_y": 3}


def sent(*members, review=None, **more):
    headed = with_heading(review and read_review("review.yaml", review), Letter(), "letter.pdf")
    return with_queries_sent(check(*members, review=headed, **more), "ja")


def in_state(review, state):
    file = read_review("review.yaml", review)
    return with_correspondence(file, file.letter, [query._replace(state=state) for query in file.queries], {})


def moved(span, review=None):
    model, facts = (path.read_bytes() for path in DEMO)
    inputs = [("m.stb", model.replace(b'"12000"', span)), ("f.yaml", facts)]
    return check_files(inputs, review=review and ("review.yaml", review))


def numbers(*members, review):
    return {query.number: sorted(query.subjects) for query in query_list(check(*members, review=review), "ja")}


def test_a_failure_whose_figure_is_deleted_is_still_asked_about_but_no_other_member_is():
    untyped = BAR | {"id": "C2", "k_y": None}
    findings = check(BAR | {"k_y": None}, untyped, review=sent(SLENDER, untyped))
    (query,) = query_list(findings, "ja")
    assert (query.number, query.cause, query.subjects) == (1, "missing", ["C1"])
    assert not no_longer_raised(findings, "ja")


def test_a_mended_failure_is_no_longer_raised():
    findings = check(BAR, review=sent(SLENDER))
    assert (query_list(findings, "ja"), [query.number for query in no_longer_raised(findings, "ja")]) == ([], [1])


def test_a_failure_that_is_given_a_waiver_keeps_its_number():
    assert numbers(SLENDER, GIRDER | {"bracing_waiver": "x"}, review=sent(SLENDER, GIRDER)) == {1: ["C1"], 2: ["G1"]}


def test_an_objection_to_an_open_item_outlasts_a_change_that_leaves_it_open():
    untyped = BAR | {"k_y": None}
    review = sent(untyped, review=decided(check(untyped), "C1", LIMIT, "rejected", "座屈長さが不明"))
    findings = check(untyped | {"length": 2510}, review=review)
    (query,) = query_list(findings, "ja")
    assert findings.result("C1", LIMIT).decision.state == "lapsed"
    assert (query.number, "座屈長さが不明" in query.request) == (1, True)


def test_a_reworded_objection_keeps_its_number():
    review = sent(BAR, review=decided(check(BAR), "C1", LIMIT, "queried", "根拠は"))
    assert numbers(BAR, review=decided(check(BAR), "C1", LIMIT, "rejected", "認めない", review)) == {1: ["C1"]}


def test_the_same_words_about_another_member_take_another_number():
    both = BAR, BAR | {"id": "C2"}
    review = sent(*both, review=decided(check(*both), "C1", LIMIT, "queried", "根拠は"))
    review = decided(check(*both), "C1", LIMIT, "accepted", earlier=review)
    assert numbers(*both, review=decided(check(*both), "C2", LIMIT, "queried", "根拠は", review)) == {2: ["C2"]}


def test_a_differing_figure_keeps_the_number_of_the_failure_that_it_joined():
    claimed = SLENDER | {"claimed": {"lambda": "190"}}
    review = decided(check(claimed), "C1", LIMIT, "accepted", earlier=sent(claimed))
    (query,) = query_list(check(claimed, review=review), "ja")
    assert (query.number, query.cause) == (1, "claim")


@pytest.mark.parametrize(("state", "expected"), [("withdrawn", {2: ["C2"]}), ("closed", {1: ["C1", "C2"]})])
def test_an_ended_query_hides_no_new_failure(state, expected):
    assert numbers(SLENDER, SLENDER | {"id": "C2"}, review=in_state(sent(SLENDER), state)) == expected


def test_a_withdrawn_question_does_not_hide_the_failure_that_it_becomes():
    review = in_state(sent(GIRDER | {"bracing_waiver": "x"}), "withdrawn")
    assert numbers(GIRDER | {"bracing_waiver": "x"}, review=review) == {}
    assert numbers(GIRDER, review=review) == {2: ["G1"]}


def test_a_remark_on_one_of_several_members_names_it():
    both = SLENDER, SLENDER | {"id": "C2"}
    (query,) = query_list(check(*both, review=decided(check(*both), "C2", LIMIT, "queried", "支持条件は")), "ja")
    assert query.remarks == ("C2について、審査者より：支持条件は",)


def test_both_directions_are_asked_where_both_fail():
    storey = {"id": "1F", "storey_height": 4000, "drift_x": 30, "drift_y": 24}
    (query,) = (query for query in query_list(check(storeys=[storey]), "ja") if "storey.drift" in query.clauses)
    # 30/4000 and 24/4000 against 1/200
    assert all(words in query.rows[0].numbers for words in ("X方向", "Y方向", "1.200"))
    assert "1.500" in query.rows[0].ratio


def test_a_failure_that_leaves_its_clauses_scope_is_asked_about():
    old, new = (
        {"id": "1F", "storey_height": 4000, "drift_x": 30, "drift_y": 10, "basement": flag} for flag in (False, True)
    )
    findings = check(storeys=[new], review=sent(storeys=[old]))
    assert findings.result("1F", "storey.drift").verdict == "not_applicable"
    (query,) = query_list(findings, "ja")
    assert (query.number, "対象になっていません" in query.request) == (1, True)


def test_an_objection_follows_a_member_that_moves_with_its_grid_line():
    review = decided(moved(b'"12000"'), "girder-7", "stress.shear", "rejected", "貫通孔が未考慮")
    findings = moved(b'"12600"', review)
    assert "position" in findings.result("girder-7", "stress.shear").decision.lapses
    assert [query.subjects for query in query_list(findings, "ja") if "貫通孔" in query.request] == [["girder-7"]]


@pytest.mark.parametrize("state", ["closed", "withdrawn"])
def test_an_objection_whose_query_was_ended_does_not_return_when_it_lapses(state):
    review = in_state(sent(BAR, review=decided(check(BAR), "C1", LIMIT, "queried", "根拠は")), state)
    assert numbers(BAR | {"k_y": None}, review=review) == {}
    assert [query.remarks for query in query_list(check(SLENDER, review=review), "ja")] == [()]


def test_a_withdrawn_failure_is_shown_as_left_out_and_a_rejection_brings_it_back():
    review = in_state(sent(SLENDER), "withdrawn")
    findings = check(SLENDER, review=review)
    assert [cause.clauses for cause in left_out(findings, "ja") if cause.kind == "fail"] == [(LIMIT,)]
    entry = read_review("review.yaml", decided(findings, "C1", LIMIT, "rejected")).decisions
    assert numbers(SLENDER, review=with_decided(findings.review, entry, findings)) == {1: ["C1"]}


def test_no_two_members_are_one_item_though_they_lie_in_one_bay():
    findings = demo()
    places = {
        (subject.kind, subject.facts.get("storey"), subject.facts.get("grid"))
        for subject in findings.subjects
        if subject.line
    }
    assert len(places) < sum(bool(subject.line) for subject in findings.subjects)
    assert len({Rounds(findings).item(subject.id, LIMIT) for subject in findings.subjects}) == len(findings.subjects)


def test_a_withdrawn_failure_is_shown_as_left_out_though_another_member_is_asked_about():
    findings = check(SLENDER, SLENDER | {"id": "C2"}, review=in_state(sent(SLENDER), "withdrawn"))
    assert [cause.subjects for cause in left_out(findings, "ja") if cause.kind == "fail"] == [("C1",)]


def test_querying_one_members_missing_fact_leaves_the_others_shown_as_left_out():
    both = BAR | {"k_y": None}, BAR | {"id": "C2", "k_y": None}
    findings = check(*both, review=decided(check(*both), "C1", LIMIT, "queried"))
    assert {item for cause in left_out(findings, "ja") for item in cause.items if item[1] == LIMIT} == {("C2", LIMIT)}


def test_an_objection_that_was_later_accepted_does_not_return_when_its_member_moves():
    first = moved(b'"12000"')
    review = decided(first, "girder-7", "stress.shear", "rejected", "貫通孔が未考慮")
    findings = moved(b'"12600"', decided(first, "girder-7", "stress.shear", "accepted", earlier=review))
    assert [(item.objects, item.in_force) for item in findings.decisions] == [(False, None), (False, None)]


def test_the_acceptance_of_a_removed_namesake_does_not_end_an_objection():
    findings = demo()
    (objection,) = read_review("review.yaml", decided(findings, "girder-7", "stress.shear", "rejected")).decisions
    of_another = objection._replace(decision="accepted", subject="gone", position="girder 1,1,1 2,2,2")
    standing, _ = moved(b'"12000"', with_decisions(None, [objection, of_another])).decisions
    assert standing.in_force == "rejected"
