"""A reader with a calculator gets what the report prints."""

import re

import numpy as np
import pytest

from support.printed import inside, rounded_up, said, worked
from support.random_members import checked, members
from support.reports import SLENDERNESS, book, demo, post
from support.reports import checked as checked_posts
from tekihan._facts.units import UNITS
from tekihan._report.context import Report
from tekihan._report.document.blocks import Band, Fold, Table
from tekihan._report.fragments import calculation_text
from tekihan._report.sections import lines
from tekihan._report.sections.members import block_of
from tekihan._report.working.numbers import ratio_figures
from tekihan._results.figures import ratio_text

CIRCLED = "①②③④⑤⑥"
COMPARISON = re.compile(" ([≤≥<>]) ")


@pytest.fixture(scope="module")
def report():
    return Report(checked(members(seed=3, count=60)), "en", paper=True)


@pytest.fixture(scope="module")
def calculations(report):
    applying = (item for item in report.findings.results if item.verdict != "not_applicable")
    return [(item, report.calculations.written(item)[0]) for item in applying]


def rows_of(blocks):
    return [row for table in inside(blocks, Table) for row in table.rows if row and not isinstance(row, Band)]


def with_unit(text):
    """The number, and what takes it to N and mm."""
    number, _, unit = text.partition(" ")
    return worked(number), UNITS[unit].scale if unit in UNITS else None


def test_each_substitution_gives_its_printed_result(calculations):
    printed = {said(row[1]).split("\n")[0] for _, box in calculations for row in rows_of(inside([box], Fold))}
    count = 0
    for line in (line for line in printed if line.count(" = ") > 1 and not COMPARISON.search(line)):
        *_, numbers, result = line.split(" = ")
        if (value := worked(numbers)) is not None and (printed := with_unit(result))[0] is not None:
            count += 1
            # With a power of ten among them, the numbers are in N and mm. Without, they may be as printed.
            scales = {printed[1]} if re.search("×10[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]", numbers) else {printed[1], 1}
            assert any(value == pytest.approx(printed[0] * scale, rel=2e-3, abs=1e-9) for scale in scales), line
    assert count > 1000


def test_each_requirement_is_true_as_printed_and_gives_its_printed_ratio(calculations):
    count = 0
    for _, box in calculations:
        for _, line, verdict in (map(said, row) for row in rows_of(box.blocks[2][:1])):
            if len(pieces := COMPARISON.split(line)) != 3 or not (ratio := re.match(r"[○×] (−?[0-9.]+)", verdict)):
                continue
            left, sign, right = pieces
            right = re.sub(r" (?=\S*[a-zA-Z°])\S+$", "", right) if " = " in right or right[0].isdigit() else right
            a, b = (worked(side.split(" = ")[-1]) for side in (left, right))
            assert {"≤": a <= b, "<": a < b, "≥": a >= b, ">": a > b}[sign], line
            assert any(rounded_up(x / y, ratio[1]) for x, y in ((a, b), (b, a)) if y), (line, verdict)
            if b == 1 and left.count(" = ") == 2:
                assert rounded_up(worked(left.split(" = ")[1]), ratio[1]), line
            assert (float(ratio[1].replace("−", "-")) <= 1) == verdict.startswith("○"), (line, verdict)
            count += 1
    assert count > 250


def test_the_deciding_line_comes_first_and_has_the_results_ratio(calculations):
    decided = [
        (item, box) for item, box in calculations if item.verdict in ("pass", "fail") and item.ratio and box.blocks[2]
    ]
    assert len(decided) > 150
    for item, box in decided:
        assert ratio_text(item.ratio) in said(rows_of(box.blocks[2])[0][2]), item


def test_a_value_next_to_its_limit_is_not_rounded_onto_it_in_the_working():
    findings = checked_posts(post("P", 5001))  # λ = 5001 / 25
    lines = calculation_text(findings, findings.result("P", SLENDERNESS), "en").partition("\n--")[0].splitlines()
    assert "λ = 200.04 > 200" in lines[1]
    assert lines[2].endswith("= 200.04")


def test_a_stress_check_fits_in_fifteen_lines(report, calculations):
    stresses = [box for item, box in calculations if item.clause in report.edition.clauses_with("stress")]
    assert len(stresses) > 50
    for box in stresses:
        assert 1 + sum(bool(row) for table in inside(box.blocks[2], Table) for row in table.rows) <= 15


def ratio_by(formula, figures):
    for symbol in sorted(figures, key=len, reverse=True):
        formula = formula.replace(symbol, f"({figures[symbol]})")
    demand, limit = formula.split(" ≤ ")
    return worked(demand) / worked(limit)


def columns_of(table):
    """Of a table of stations: each column's figures by symbol, its formula, and its printed ratio."""
    *rows, band = filter(None, table.rows)
    by_symbol = {said(row[0]).split()[0]: [said(cell) for cell in row[1:]] for row in rows}
    notes = said(band.words).split("　")
    formulas = {note[0] if note[0] in CIRCLED else "": note.lstrip(f"{CIRCLED} ") for note in notes if "≤" in note}
    throughout = {note.split()[0]: note.split()[2] for note in notes if " = " in note}
    for column, cell in enumerate(by_symbol["Ratio"]):
        mark, ratio = re.fullmatch(rf"([{CIRCLED}]?) ?\D?\s?(−?[0-9.]+)", cell).groups()
        figures = {symbol: cells[column] for symbol, cells in by_symbol.items() if symbol not in ("Case", "Ratio")}
        yield throughout | {symbol: value for symbol, value in figures.items() if value}, formulas[mark], ratio


@pytest.fixture(scope="module")
def blocks(report):
    return {subject.id: block_of(report, subject) for subject in report.findings.building.subjects}


@pytest.fixture(scope="module")
def columns(blocks):
    """Of the random members, and of the made-up book with its joints, splices and planes."""
    of_book = Report(book(), "en", paper=True)
    boxes = [*blocks.values(), *(block_of(of_book, subject) for subject in book().building.subjects)]
    return [column for table in inside(boxes, Table) if table.style == "stations" for column in columns_of(table)]


def test_each_column_of_a_members_table_gives_its_ratio_by_the_formula_beneath(columns):
    assert len(columns) > 300
    for figures, formula, ratio in columns:
        assert rounded_up(ratio_by(formula, figures), ratio), (figures, formula)


@pytest.mark.parametrize(
    ("stress", "force", "section", "scale"), [("σbxc", "Mx", "Zx", 1000), ("σN", "N", "A", 10), ("τ", "Qw", "Aw", 10)]
)
def test_a_columns_force_and_section_figure_give_its_stress(columns, stress, force, section, scale):
    printed = [figures for figures, *_ in columns if {stress, force, section} <= figures.keys()]
    assert len(printed) > 50
    for figures in printed:
        by_hand = scale * abs(worked(figures[force])) / worked(figures[section])
        assert by_hand == pytest.approx(worked(figures[stress]), rel=2e-3), figures


def test_a_members_block_holds_the_ratio_of_every_verdict_that_is_not_a_pass(report, blocks):
    wanting = [item for item in report.findings.results if item.verdict != "pass" and item.ratio and not item.part_of]
    assert len(wanting) > 20
    for item in (item for item in wanting if item.subject in blocks):
        cells = [cell for row in rows_of([blocks[item.subject]]) for cell in row]
        assert ratio_text(item.ratio) in said(tuple(cells)), item


def test_each_line_of_a_storey_a_joint_or_a_base_gives_its_ratio():
    count = 0
    for findings in (demo(), book()):
        for *_, compared, verdict in rows_of(lines.blocks(Report(findings, "en", paper=True))):
            sides = re.match(r"([0-9./]+) [≤≥<>] ([0-9./]+)", said(compared))
            if sides and (ratio := re.search(r"[0-9.]+", said(verdict))):
                a, b = map(worked, sides.groups())
                assert any(rounded_up(x / y, ratio[0]) for x, y in ((a, b), (b, a)) if y), said(compared)
                count += 1
    assert count > 25


@pytest.mark.parametrize(
    ("ratio", "text"),
    [
        (0.9071, "0.908"),
        (0.5, "0.500"),
        (0.99951, "0.9996"),
        (1.0, "1.000"),
        (3280 / 16.4 / 200, "1.000"),
        (1.00001, "1.001"),
    ],
)
def test_ratios_round_up_and_never_reach_one_from_below(ratio, text):
    assert ratio_text(ratio) == ratio_figures(np.array([ratio])).at(0) == text


def test_each_sentence_of_the_letter_is_true_and_gives_its_ratio(report):
    figure = r" ((?:1/)?−?[\d.]+)(?: (\S+?))?"
    sentence = re.compile(rf".*{figure} (exceeds|is below|is at least|is at most) .*?{figure}\.(?:\s|$)")
    rated = (item for item in report.findings.results if item.ratio and not report.calculations.parts(item))
    matched = [(item, found) for item in rated if (found := sentence.match(said(report.calculations.in_words(item))))]
    assert len(matched) > 100
    for result, found in matched:
        own, limit = worked(found[1]) * UNITS[found[2] or ""].scale, worked(found[4]) * UNITS[found[5] or ""].scale
        ratio = own / limit if found[3] in ("exceeds", "is at most") else limit / own
        assert rounded_up(ratio, ratio_text(result.ratio)), found[0]
        assert (ratio > 1 + 1e-9) == (found[3] in ("exceeds", "is below")), found[0]
