"""A finding as it is printed: its members, their numbers, its working and its key plan."""

import re
from xml.etree import ElementTree

import pytest

from support.printed import inside, leaks, said
from support.reports import book, checked, demo, post, recalculated
from tekihan._report.context import Report
from tekihan._report.document.blocks import Box, Figure
from tekihan._report.document.text_writer import TextWriter
from tekihan._report.drawings.grid_sketch import grid_sketch
from tekihan._report.drawings.key_plan import key_plan
from tekihan._report.letter import letter_document
from tekihan._report.sections import findings as section
from tekihan._report.sections import members, report_document


def printed(findings):
    report = Report(findings, "en", paper=True)
    return list(section.blocks(report)), TextWriter(report.name.spoken)


def test_one_method_is_written_out_once_and_every_other_member_has_its_numbers():
    blocks, writer = printed(checked(*(post(f"P{n}", length) for n, length in enumerate((5250, 5500, 5750, 5750)))))
    assert [said(box.blocks[0].words)[:2] for box in inside(blocks, Box) if box.style == "calculation"] == ["P2"]
    text = "\n".join(writer.lines(blocks)).replace("\xa0", " ")
    assert all(f"L = {length} mm" in text for length in (5250, 5500, 5750))


def test_each_value_that_a_calculation_takes_as_given_is_named():
    blocks, writer = printed(checked(post("P", 5250)))
    assert re.search(r"[Ll]ength L = 5250 mm", "\n".join(writer.lines(blocks)).replace("\xa0", " "))


@pytest.mark.parametrize("example", [demo, book])
def test_each_failure_of_a_member_has_a_key_plan(example):
    report = Report(example(), "en", paper=True)
    failures = [cause for cause in report.causes if cause.kind == "fail"]
    assert failures
    for cause in failures:
        assert any("Key plan" in figure.svg for figure in inside([section.finding(report, cause, 0)], Figure))


def test_what_fails_only_on_the_recalculation_leads_the_open_items():
    report = Report(recalculated(), "ja", paper=True)
    first = next(cause for cause in report.causes if cause.kind == "review")
    assert first.ratio < 1 < first.on_ours
    writer = TextWriter(report.name.spoken)
    text = "\n".join(line for part in report_document(report).sections for line in writer.lines(part.blocks))
    assert "再計算との相違" in text.partition("まず見るところ")[0]
    assert not leaks(text, recalculated())


def test_a_marks_block_is_that_of_its_most_stressed_member_though_their_plates_give_the_highest_ratio():
    def column(name, force):
        forces = [{"case": "L", "term": "long", "N": force, "Q": 0}]
        return post(name, 1000, kind="column", mark="C1", section="□-300x300x9", seismic_axial=0, forces=forces)

    findings = checked(column("a", 100), column("b", 300), *(column(f"c{n}", 200) for n in range(40)))
    printed = inside(members.blocks(Report(findings, "en", paper=True)), Box)
    assert [findings.subjects[int(box.anchor[1:])].id for box in printed] == ["b"]


def test_a_station_with_a_section_of_its_own_names_it():
    report = Report(book(), "en", paper=True)
    haunched = next(
        subject for subject in book().subjects if subject.facts.get("mark") == "2G3" and subject.kind == "girder"
    )
    assert "Left end: H-500x200" in "\n".join(
        TextWriter(report.name.spoken).lines([members.block_of(report, haunched)])
    )


def places(*grids):
    return checked(*(post(f"m{n}", 1000, grid=grid) for n, grid in enumerate(grids)))


def test_grid_names_alone_place_a_member_whichever_line_is_named_first():
    lines = grid_sketch(places("1 / A", "10 / B", "B / 1～2", "2 / A～B", "1～2 / A～B").subjects).lines
    assert [[point[:2] for point in line] for line in lines.values()] == [
        [(0, 0), (0, 0)],
        [(2, 1), (2, 1)],
        [(0, 1), (1, 1)],
        [(1, 0), (1, 1)],
        [(0.5, 0.5)],
    ]


@pytest.mark.parametrize("grids", [("X1",), ("X1 / Y1", "X2 / Y1", "X1 / X2"), ("X1 / X1",)])
def test_names_that_make_no_grid_give_no_key_plan(grids):
    assert key_plan(places(*grids), ["m0"], "en") == ""


def test_a_sketch_says_that_it_is_one_and_its_names_stay_text():
    plan = ElementTree.fromstring(key_plan(places("<a> / Y1", "b&c / Y2"), ["m0"], "en"))
    assert {"<a>", "b&c", "Sketched from grid names"} <= set(plan.itertext())


@pytest.mark.parametrize("example", [demo, book])
def test_english_is_english_but_for_what_the_inputs_say(example):
    report = Report(example(), "en", paper=True)
    writer, subjects = TextWriter(report.name.spoken), example().subjects
    documents = report_document(report), letter_document(example(), "en")
    text = "\n".join(line for document in documents for part in document.sections for line in writer.lines(part.blocks))
    quoted = [
        subject.facts.get("quoted", "") + subject.facts.get("mark", "")
        for subject in subjects
        if not subject.facts.get("grid")
    ]
    theirs = report.building_name + "".join(quoted)
    assert not [word for word in re.findall("[\u3001-\u9fff\uff01-\uff5e]+", text) if word not in theirs]
