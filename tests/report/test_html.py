import re
from functools import cache

import pytest
import yaml

from support.command import ROOT
from support.printed import inside
from support.reports import SLENDERNESS, Document, checked, demo, post
from tekihan._report.context import Report
from tekihan._report.document.blocks import Box, Table
from tekihan._report.fragments import calculation_html, calculation_text
from tekihan._report.html import report_html
from tekihan._report.names import names_of
from tekihan._report.overview import Overview
from tekihan._report.passages import in_english
from tekihan._report.sections import report_document
from tekihan._text import Text


@cache
def demo_report(lang):
    return Document(report_html(demo(), lang))


def on_paper(findings, section):
    return next(
        item.blocks for item in report_document(Report(findings, "en", paper=True)).sections if item.anchor == section
    )


def test_both_languages_have_the_same_words_and_placeholders():
    ja, en = (yaml.safe_load((ROOT / f"reports/wording/{lang}.yaml").read_text("utf-8")) for lang in ("ja", "en"))
    assert list(ja) == list(en)
    for key in ja:
        assert set(re.findall(r"{\w+", ja[key])) == set(re.findall(r"{\w+", en[key])), key


def test_every_link_leads_to_one_place_in_the_file_or_to_a_sheet():
    report = demo_report("ja")
    sheets = {f"m{number}" for number in range(len(demo().subjects))}
    assert len(report.ids) == len(set(report.ids))
    assert len(report.links) > 300
    assert {link[1:].partition("-")[0] for link in report.links} <= {*report.ids, *sheets}


def test_a_calculation_gives_its_verdict_and_deciding_line_first_and_its_origins_last():
    findings = checked(post("P", 5250))
    first, deciding, *rest = calculation_text(findings, findings.result("P", SLENDERNESS), "en").splitlines()
    assert all(part in first for part in ("Order Art. 65", "1.050", "Fail"))
    assert "λ = 210 > 200" in deciding
    assert any("5250 mm" in line and "project.json" in line for line in rest)


def test_a_calculation_has_real_fractions_and_roots():
    findings = checked(post("P", 5250))
    assert {"math", "mfrac", "msqrt", "msub"} <= set(
        Document(calculation_html(findings, findings.result("P", SLENDERNESS), "ja")).tags
    )


def test_the_first_page_tells_of_failures_exclusions_and_the_limits_of_the_program():
    findings = checked(post("P", 5250), exclusions=[{"clauses": ["stress.*"], "reason": "Checked in volume 2"}])
    first = Document(report_html(findings, "en")).text("summary")
    for part in (
        "Some checks failed",
        "Route 3",
        "The worst is P",
        "1.050",
        "Checked in volume 2",
        "not a structural calculation program certified",
    ):
        assert part in first


def test_a_missing_fact_is_named_with_its_unit_and_its_members():
    section = Document(report_html(checked(post("P", None, mark="P9")), "en")).text("open")
    assert "length [mm]" in section
    assert "P9 (P)" in section


def test_law_is_counted_apart_from_guidance():
    column = post("C", 4000, kind="column", section="○-100x5", seismic_axial=0)  # i = 33.6 mm
    passing, failing = (Overview(checked(column | {"length": length})).counts_by_basis for length in (4000, 6000))
    assert (passing["law"]["fail"], passing["guidance"]["fail"]) == (0, 0)
    assert (failing["law"]["fail"], failing["guidance"]["fail"]) == (0, 1)  # λ = 178: within 200, over 150


def test_paper_has_a_block_for_each_distinct_failure_and_the_worst_of_each_mark():
    passing = [post(f"a{n}", 3000 + 50 * n, mark="A") for n in range(32)]
    failing = [post(f"b{n}", 5100 + 100 * (n // 3), mark="B") for n in range(9)]
    findings = checked(*passing, *failing)
    printed = {findings.subjects[int(box.anchor[1:])].id for box in inside(on_paper(findings, "schedule"), Box)}
    assert printed == {"a31", "b0", "b3", "b6"}


@pytest.mark.parametrize(("count", "asked", "printed"), [(40, False, 40), (41, False, 1), (41, True, 41)])
def test_paper_has_every_members_block_where_they_are_few_or_it_is_asked_for(count, asked, printed):
    findings = checked(*(post(f"a{n}", 3000, mark="A") for n in range(count)))
    sections = report_document(Report(findings, "en", paper=True, all_members=asked)).sections
    assert len(list(inside(next(item.blocks for item in sections if item.anchor == "schedule"), Box))) == printed


def test_a_long_list_of_failures_is_not_cut():
    findings = checked(*(post(f"p{n}x", 5100 + 10 * n) for n in range(150)))
    text = Document(report_html(findings, "en")).text("failures")
    assert all(f"p{n}x" in text for n in range(150))


def test_paper_does_not_grow_with_members_that_pass():
    def rows(count):
        findings = checked(*(post(f"p{n}", 1000 + n, mark="P") for n in range(count)), post("bad", 5250, mark="P"))
        sections = report_document(Report(findings, "en", paper=True)).sections
        return sum(len(table.rows) for section in sections for table in inside(section.blocks, Table))

    assert rows(650) == rows(900)


def test_drift_is_one_in_n():
    storeys = [{"name": name, "drift_angle_x": "1/260", "drift_angle_y": "1/190"} for name in ("1F", "2F")]
    text = Document(report_html(checked(storeys=storeys), "ja")).text("lines").replace("1/ ", "1/")
    assert "1/260" in text
    assert "1/190 > 1/200" in text
    assert "0.0038" not in text


def test_materials_list_each_strength_of_a_grade():
    thin, thick = post("a", 1000, section="●-40"), post("b", 1000, section="●-41")
    materials = Document(report_html(checked(thin, thick), "en")).text("materials")
    assert "SS400 235 156.7 90.45" in materials
    assert "SS400 215 143.3 82.75" in materials


def test_a_calculation_that_reads_forces_which_nobody_gave_is_written():
    findings = checked(post("C", 4000, kind="column", section="□-300x300x12", combined_stress=True))
    assert findings.result("C", "stress.combined").verdict == "missing"
    assert "部材応力" in Document(report_html(findings, "ja")).text("open")


def test_the_same_inputs_give_the_same_bytes():
    assert len({report_html(checked(post("P", 5250), post("Q", 100)), "ja") for _ in range(2)}) == 1


def test_a_building_with_no_members_still_has_a_report():
    assert "All checks passed" not in Document(report_html(checked(), "en")).text("summary")


def test_every_subject_has_a_name_of_its_own_that_is_not_a_readers_id():
    names = names_of(demo(), "ja")
    given = [names(subject.id) for subject in demo().subjects]
    assert len(set(given)) == len(given)
    assert not [name for name in given if re.search(r"(girder|column|beam|brace|joint)-", name)]


def test_a_readers_sentence_is_put_into_the_drawings_words():
    girder = next(subject.id for subject in demo().subjects if subject.kind == "girder")
    names = names_of(demo(), "ja")
    said = names.spoken(Text.same(f"{girder} は StbNode id=7 に接し、pinned_ends が my_facts.yaml にない。"))
    assert said == f"{names(girder)}は節点 7 番に接し、「{names.label('pinned_ends')}」が my_facts.yaml にない。"


def test_what_a_reader_quotes_from_a_file_is_left_as_it_is():
    assert (
        names_of(demo(), "ja").spoken(Text.same("見出し「length」が二つあります。"))
        == "見出し「length」が二つあります。"
    )


@pytest.mark.parametrize(
    ("passage", "english"),
    [
        ("第82条の6第二号イ", "Art. 82-6 item 2 (a)"),
        ("第1第三号ハ 表1(1)", "Part 1 item 3 (c) Table 1(1)"),
        ("第68条第2項〜第4項", "Art. 68 para. 2 to para. 4"),
        ("第2第十二号ただし書", "Part 2 item 12 proviso"),
        ("ルート1-3", "route 1-3"),
    ],
)
def test_citations_are_numbered_in_english(passage, english):
    assert in_english(passage) == english


def test_an_unknown_flag_is_not_worded_as_a_statement():
    names = names_of(demo(), "ja")
    assert [names.wanted(fact) for fact in ("heavy_snow_area", "length")] == ["多雪区域かどうか", "部材長"]
