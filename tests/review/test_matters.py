"""What the letter asks about, and that it asks each thing once."""

import re

import pytest

from support.command import ROOT
from support.reports import book, demo, recalculated
from support.reviews import BAR, check, decided
from support.small_rules import findings_of, small_library
from support.stbridge_models import Model
from tekihan._checking import check_files
from tekihan._readers.load import read_files
from tekihan._report.queries import left_out, query_list
from tekihan._results.fingerprints import rule_fingerprint
from tekihan._rules.library import shipped_library
from tekihan._rules.schema import cases_of

BOOK = [ROOT / "examples" / "book" / "book.pdf"]
HELD_OPEN = """
clauses:
  c:
    title: 題
    cite: book 1
    applies: {{kind: column}}
    require: length <= 2 m
    doubts: [{{opens: fail, when: true, because: 長すぎます。単位を確かめてください。{ask}}}]
"""


def said(query):
    return "\n".join((query.request, *(row.numbers for row in query.rows)))


def about(findings, words):
    return [query for query in query_list(findings, "ja") if words in said(query)]


def test_each_row_on_a_book_gives_its_page():
    rows = [row for query in query_list(book(), "ja") for row in query.rows]
    assert len(rows) > 5
    assert all("P." in row.pages for row in rows)


def test_a_rewritten_ratio_is_one_query_with_one_figure_of_ours():
    (query,) = about(book(), "0.74")
    assert (query.cause, query.joined) == ("fail", ("document:book.arithmetic", "document:book.figures"))
    # 304 kN·m / 1183 cm³ / 235 N/mm² = 1.0935
    assert set(re.findall(r"1\.09\d*", said(query))) == {"1.094"}


def test_a_claimed_ratio_joins_the_failure_that_it_hides():
    (query,) = about(demo(), "0.94")
    assert (query.cause, len(query.parts)) == ("fail", 2)


def test_the_programs_message_joins_the_failure_of_its_members():
    (query,) = about(book(), "676")
    assert query.clauses == ("girder.bracing",)


def test_a_typed_period_joins_the_query_on_the_period():
    (query,) = about(book(), "固有周期")
    assert (query.clauses, query.joined) == (("building.natural_period",), ("document:book.input",))
    assert ("(1)" in query.request, [row.pages for row in query.rows]) == (False, ["P.2", "P.2"])


def test_a_page_of_another_run_is_asked_about_once():
    (query,) = (query for query in query_list(book(), "ja") if any(row.pages == "P.13" for row in query.rows))
    assert (query.key, len(query.rows)) == ("document:book.run", 1)


def test_differences_from_the_recalculation_join_the_failure_and_give_no_second_figure_for_it():
    (query,) = about(recalculated(), "146.9")
    assert (query.cause, len(query.parts)) == ("fail", 3)
    assert not [row for row in query.rows if "設計値 146.9" in row.numbers]


def test_what_fails_only_on_the_recalculation_is_asked_with_both_ratios():
    (query,) = about(recalculated(), "再計算では満たしません")
    both = [
        (row.subjects, found)
        for row in query.rows
        if (found := re.search(r"で ([\d.]+)、再計算で ([\d.]+)", row.numbers))
    ]
    assert {subject for subjects, _ in both for subject in subjects} == {"1F", "brace-1", "brace-2"}
    assert all(float(found[1]) < 1 < float(found[2]) for _, found in both)


def test_a_grade_that_our_table_lacks_is_not_the_designers_to_explain():
    forces = [{"case": "L", "term": "long", "N": 10, "Q": 0}]
    findings = check(BAR | {"grade": "SS40O", "forces": forces})
    assert any(result.verdict == "review" for result in findings.results)
    assert not query_list(findings, "ja")


def test_two_lengths_in_one_formula_are_put_in_with_one_unit():
    (query,) = about(book(), "固有周期")
    assert "7400 / 7.4," not in said(query)
    assert "7400 / (7.4×10³)" in said(query)


def test_a_failure_says_by_what_method_its_moments_were_assumed_and_names_no_whole_member_a_segment():
    (query,) = about(book(), "逆対称曲げ")
    assert query.clauses == ("girder.bracing",)
    assert not about(book(), "0–7200")


def test_a_condition_is_said_by_the_names_of_its_figures():
    (query,) = about(book(), "補剛数 99")
    assert query.rows[0].numbers.splitlines()[0] == "計算書の補剛数 99、平均の補剛間隔 72\xa0mm"


def test_what_waits_for_a_fact_is_left_out_though_over_its_limit_until_it_is_queried():
    assert not about(book(), "アンカーボルト")
    (cause,) = (cause for cause in left_out(book(), "ja") if cause.likely_failure)
    review = None
    for result in cause.results:
        review = decided(book(), result.subject, result.clause, "queried", "柱脚の詳細図がありません", review)
    findings = check_files(read_files(BOOK), review=("review.yaml", review))
    (query,) = about(findings, "アンカーボルト")
    assert [said(query).count(words) for words in ("柱脚の詳細図", "第82条の3第二号", "当方の計算の前提")] == [1, 1, 1]
    assert cause.key not in {cause.key for cause in left_out(findings, "ja")}


def test_a_tube_whose_type_is_not_its_grade_is_asked_about():
    model = Model().columns((0, 0)).xml()
    model = model.replace("<StbSecBuild-BOX ", '<StbSecBuild-BOX type="BCP" ')
    (query,) = about(check_files([("m.stb", model.encode())]), "BCP")
    assert "確かめて" not in said(query)


@pytest.mark.parametrize(
    ("ask", "opening"),
    [(", ask: 長さの根拠をお示しください。", "長さの根拠"), ("", "下記は、計算だけでは"), (", ask: false", None)],
)
def test_a_rule_says_what_the_designer_is_asked(tmp_path, ask, opening):
    findings = findings_of(small_library(tmp_path, HELD_OPEN.format(ask=ask)).choose(), [{"length": 2001}])
    requests = [query.request for query in query_list(findings, "ja")]
    assert [request[: len(opening)] for request in requests] == [opening] if opening else not requests
    assert len(left_out(findings, "ja")) == (opening is None)


def test_rewording_what_is_asked_undoes_no_decision(tmp_path):
    editions = (
        small_library(tmp_path / str(count), HELD_OPEN.format(ask=ask)).choose()
        for count, ask in enumerate(("", ", ask: false", ", ask: なぜですか。"))
    )
    assert len({rule_fingerprint(edition, "c") for edition in editions}) == 1


@pytest.mark.parametrize("edition_id", ["bsl-2025", "bsl-pre-2025", "aij-2019"])
def test_no_shipped_rule_would_pass_its_advice_to_the_official_on_to_the_designer(edition_id):
    edition, reasons = shipped_library().edition(edition_id), []
    for clause in edition.clauses.values():
        cases = (*clause.provisos, *(case for check in clause.all_checks for case in cases_of(check)))
        reasons += [(case.because, case.ask) for case in cases if case.verdict == "review"]
        reasons += [
            (item.because, item.ask) for item in (*clause.validity, *clause.overrides) if not getattr(item, "needs", ())
        ]
    reasons += [
        (item.review, item.ask)
        for quantity in edition.quantities.values()
        for item in quantity.alternatives
        if item.review
    ]
    assert len(reasons) > 100
    assert not [reason.ja for reason, ask in reasons if ask is None and "ください" in reason.ja]


def test_every_differing_figure_of_a_failed_member_is_asked():
    (query,) = query_list(check(BAR | {"k_y": 3, "claimed": {"lambda": "190", "lky": "2500"}}), "ja")
    assert [figure in said(query) for figure in ("計算書 190", "計算書 2500")] == [True, True]


def test_each_reason_that_joins_a_failure_is_given(tmp_path):
    rules = """
    clauses:
      c:
        title: 題
        cite: book 1
        applies: {kind: column}
        require: length <= 2 m
        doubts:
          - {when: length < 1 m, because: {ja: 短すぎます。, en: Too short.}}
          - {when: length > 1.5 m, because: {ja: 長めです。, en: Rather long.}}
    """
    findings = findings_of(small_library(tmp_path, rules).choose(), [{"length": mm} for mm in (2001, 999, 1501)])
    (query,) = query_list(findings, "ja")
    assert [reason in query.request for reason in ("短すぎます", "長めです")] == [True, True]
