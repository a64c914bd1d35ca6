import csv
import io

import pytest
import yaml
from openpyxl import load_workbook

from support.reports import Document
from support.reviews import BAR, GIRDER, LIMIT, check, decided
from tekihan._problems import NOWHERE, Discrepancy, Problem
from tekihan._readers.replies import read_replies
from tekihan._report.html import letter_html, report_html
from tekihan._report.queries import query_list
from tekihan._report.workbooks.exports import queries_xlsx, results_csv, results_xlsx
from tekihan._results.findings import Findings
from tekihan._text import Text

SLENDER = BAR | {"k_y": 3}


def review(*queries, **letter):
    kept = [{"number": query.number, "key": query.key, "round": 1, "state": "sent"} | more for query, more in queries]
    return yaml.safe_dump(
        {"format": 2, "decisions": [], "letter": letter, "queries": kept}, allow_unicode=True
    ).encode()


def on_slenderness(findings):
    return [query for query in query_list(findings, "ja") if LIMIT in query.clauses]


def test_one_cause_is_one_query_and_members_with_the_same_figures_are_one_row():
    members = [BAR | {"id": f"C{n}", "k_y": k} for n, k in enumerate((2.1, 3, 2.1, 1))]
    (failed,) = on_slenderness(check(*members))
    assert (failed.number, failed.cause) == (1, "fail")
    assert [row.subjects for row in failed.rows] == [("C1",), ("C0", "C2")]
    assert "有効細長比 300 が、制限値 200 を超えています。" in failed.rows[0].numbers
    assert "第65条" in failed.request


def test_every_failure_and_item_for_review_is_asked_once():
    findings = check(GIRDER, GIRDER | {"id": "G2", "bracing_waiver": "x"}, SLENDER)
    asked = [
        (name, clause) for query in query_list(findings, "en") for name in query.subjects for clause in query.clauses
    ]
    wanting = [item for item in findings.results if not item.part_of and item.verdict in ("fail", "review")]
    assert len(wanting) > 2
    assert sorted(asked) == sorted((item.subject, item.clause) for item in wanting)


def test_what_the_official_has_not_typed_is_not_asked_until_the_official_asks():
    untyped = BAR | {"k_y": None}
    assert check(untyped).result("C1", LIMIT).verdict == "missing"
    assert not on_slenderness(check(untyped))
    (query,) = on_slenderness(check(untyped, review=decided(check(untyped), "C1", LIMIT, "queried", "座屈長さが不明")))
    assert "座屈長さが不明" in query.request


def test_a_reviewers_words_on_a_failure_join_its_query():
    (query,) = on_slenderness(check(SLENDER, review=decided(check(SLENDER), "C1", LIMIT, "queried", "補剛はあるか")))
    assert (query.cause, "補剛はあるか" in query.request) == ("fail", True)


def test_it_proposes_no_section():
    letter = Document(letter_html(check(GIRDER), "ja")).text("letter")
    assert {word for word in letter.split() if word.startswith("H-")} == {"H-500x200x10x16"}


def test_our_summary_of_a_provision_is_not_passed_off_as_its_text():
    (query,) = on_slenderness(check(SLENDER))
    assert "要旨" in query.request
    assert "「" not in query.request


def test_a_letter_is_dated_today_unless_the_review_dates_it(monkeypatch):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "86400")
    assert "1970年1月2日" in letter_html(check(SLENDER), "ja")
    assert "1970" not in Document(letter_html(check(SLENDER, review=review(date="2026-04-01")), "ja")).text("letter")


def test_numbers_stay_when_other_queries_come_and_go():
    first = query_list(check(SLENDER, GIRDER), "ja")
    numbers = {query.key: query.number for query in first}
    altered = GIRDER | {"id": "G7", "length": 11000, "claimed": {"rank": "FD"}}, BAR | {"claimed": {"lambda": "90"}}
    second = query_list(check(*altered, review=review(*((query, {}) for query in first))), "en")
    kept = [query for query in second if query.key in numbers]
    assert 0 < len(kept) < len(first)
    assert all(query.number == numbers[query.key] for query in kept)
    assert [query.number for query in second if query not in kept] == [len(first) + 1]


@pytest.mark.parametrize(("state", "stands"), [("answered", True), ("closed", True), ("withdrawn", False)])
def test_closing_a_query_does_not_end_a_failure(state, stands):
    (query,) = on_slenderness(check(SLENDER))
    assert bool(on_slenderness(check(SLENDER, review=review((query, {"state": state}))))) == stands


def test_the_letter_has_its_heading_and_earlier_replies():
    (query,) = on_slenderness(check(SLENDER))
    heading = {
        "date": "2026-04-01",
        "addressee": "設計室 御中",
        "receipt_number": "R8-12",
        "examiner": "審査一課",
        "reply_by": "2026-04-15",
        "issuer": "見本市 建築指導課",
        "contact": "内線 12",
    }
    replies = [{"round": 1, "date": "2026-04-10", "text": "補剛を追加します"}]
    findings = check(SLENDER, review=review((query, {"replies": replies}), **heading))
    sheet = load_workbook(io.BytesIO(queries_xlsx(findings, "ja"))).active
    printed = heading | {"date": "2026年4月1日", "reply_by": "2026年4月15日"}
    for text in (Document(letter_html(findings, "ja")).text("letter"), str(list(sheet.values))):
        assert all(part in text for part in (*printed.values(), "補剛を追加します"))


def test_a_discrepancy_in_the_inputs_is_asked_and_another_warning_is_not():
    plain = check(BAR)
    warnings = (
        Problem("m.stb", NOWHERE, Text.same("Co differs. Ask why."), Discrepancy("co", Text.same("Co differs."))),
        Problem("m.stb", NOWHERE, Text.same("odd column")),
    )
    findings = Findings(plain.edition, plain.building.model_copy(update={"warnings": warnings}))
    letter = Document(letter_html(findings, "en")).text("letter")
    assert [words in letter for words in ("Co differs", "Ask why", "odd column")] == [True, False, False]


def test_a_reply_in_the_workbook_comes_back_under_its_number():
    workbook = load_workbook(io.BytesIO(queries_xlsx(check(SLENDER), "ja")))
    head = next(row for row in workbook.active.iter_rows() if row[-1].value == "回答")
    workbook.active.cell(head[0].row + 1, len(head), "補正します")
    workbook.save(returned := io.BytesIO())
    assert [(item.number, item.reply) for item in read_replies("q.xlsx", returned.getvalue())] == [(1, "補正します")]


def test_exports_hold_every_result():
    findings = check(BAR | {"k_y": 2.0001, "mark": "柱①"})
    content = results_csv(findings, "ja")
    assert content.startswith(b"\xef\xbb\xbf")
    rows = list(csv.DictReader(io.StringIO(content.decode("utf-8-sig"), newline="")))
    assert len(rows) == len(findings.results)
    assert [(row["符号"], row["判定"], row["検定比"]) for row in rows if row["条項 id"] == LIMIT] == [
        ("柱①", "不適合", "1.001")
    ]
    assert sum(
        row[0] in ("C1", "building") for row in load_workbook(io.BytesIO(results_xlsx(findings, "ja"))).active.values
    ) == len(rows)


def test_the_report_prints_each_query_with_its_replies_and_state():
    (query,) = on_slenderness(check(SLENDER))
    replies = [{"round": 2, "date": "2026-04-10", "text": "補剛を追加します"}]
    kept = {"request": "細長比の根拠は", "replies": replies, "state": "closed"}
    printed = Document(report_html(check(SLENDER, review=review((query, kept))), "ja")).text("correspondence")
    for part in (
        "第1回",
        query.title,
        "細長比の根拠は",
        "第2回の回答 2026-04-10",
        "補剛を追加します",
        "完了",
        "不適合のまま",
    ):
        assert part in printed


def test_the_head_has_the_first_round_and_the_name_on_the_decisions():
    findings = check(SLENDER, review=decided(check(SLENDER), "C1", LIMIT, "queried"))
    for text in (
        Document(report_html(findings, "ja")).text("summary"),
        Document(letter_html(findings, "ja")).text("letter"),
        str(list(load_workbook(io.BytesIO(queries_xlsx(findings, "ja"))).active.values)),
    ):
        assert "第1回" in text and "山田" in text


@pytest.mark.parametrize(("decision", "fails"), [("queried", False), ("rejected", True)])
def test_a_query_is_no_failure_on_page_one(decision, fails):
    findings = check(BAR, review=decided(check(BAR), "C1", LIMIT, decision))
    page = Document(report_html(findings, "en")).text("summary")
    failures, _, rest = page.partition("What fails")[2].partition("What differs")
    assert ("From the reviewer" in failures, "From the reviewer" in rest) == (fails, not fails)


@pytest.mark.parametrize("decision", ["queried", "rejected"])
def test_a_rejection_without_a_reason_reads_as_one(decision):
    stock = "説明または補正をお願いします。"
    (query,) = on_slenderness(check(SLENDER, review=decided(check(SLENDER), "C1", LIMIT, decision, stock)))
    assert ("認められません" in query.request) == (decision == "rejected")
    assert stock not in query.request
