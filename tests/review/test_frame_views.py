import re
from itertools import combinations
from xml.etree import ElementTree

import pytest

from support.reviews import BAR, at, check, check_model, frame
from tekihan._checking import check_files
from tekihan._report.drawings.frame_views import frame_views
from tekihan._report.drawings.label_space import text_width

SVG = "{http://www.w3.org/2000/svg}"


def members(view):
    return {item.get("data-subject"): item for item in ElementTree.fromstring(view.svg) if item.get("data-subject")}


def test_every_located_member_is_drawn_and_linked():
    model = frame(storeys=2)
    model.add("Brace", (0, 0, 0), (12000, 0, 4000)).add("Brace", (12000, 0, 0), (18000, 5000, 4000))
    findings = check_model(model.span("Beam", (3000, 0), (3000, 5000)).columns((25000, 9000)))
    views = frame_views(findings, "ja", lambda subject: f"#{subject}")
    drawn = {name: item.get("href") for view in views for name, item in members(view).items()}
    assert drawn == {subject.id: f"#{subject.id}" for subject in findings.building.subjects if subject.line}
    assert [view.name for view in views if view.kind == "elevation"] == ["X=0", "X=12000", "X=18000", "Y=0", "Y=5000"]


def test_a_verdict_shows_by_line_and_glyph_and_with_the_worst_ratio():
    model, name = frame(), at(check_model(frame()), (0, 0, 4000), (12000, 0, 4000))
    facts = f"members: [{{id: {name}, braces: []}}]".encode()
    findings = check_files([("m.stb", model.xml().encode()), ("p.yaml", facts)], route="3")
    drawn = next(members(view) for view in frame_views(findings, "en") if name in view.subjects)
    other = next(item for key, item in drawn.items() if key.startswith("girder") and key != name)
    assert (drawn[name].get("data-verdict"), other.get("data-verdict")) == ("fail", "missing")
    *_, ratio, glyph = drawn[name].find(f"{SVG}text").text.split()
    assert glyph == "×"
    assert 0 <= float(ratio.strip("()")) - findings.result(name, "girder.bracing").ratio < 0.001
    assert drawn[name].find(f"{SVG}path").get("stroke-dasharray") != other.find(f"{SVG}path").get("stroke-dasharray")


@pytest.mark.parametrize(
    ("braces", "bracketed"), [("[]", True), ("[1200, 2400, 3600, 4800, 6000, 7200, 8400, 9600, 10800]", False)]
)
def test_a_label_has_the_stress_ratio_and_another_only_if_that_is_over_its_limit(braces, bracketed):
    model, name = frame(), at(check_model(frame()), (0, 0, 4000), (12000, 0, 4000))
    forces = "[{case: L, term: long, N: 0, Mx: [0, 10, 0], Q: 4}]"
    facts = f"members: [{{id: {name}, braces: {braces}, forces: {forces}}}]".encode()
    findings = check_files([("m.stb", model.xml().encode()), ("p.yaml", facts)], route="3")
    drawn = next(members(view) for view in frame_views(findings, "en") if name in view.subjects)
    label = " ".join(text.text for text in drawn[name].iter(f"{SVG}text"))
    assert float(re.search(r"\d\.\d+", label)[0]) < 0.2  # far below the ratio of its plates
    assert ("(" in label) == bracketed


def test_labels_do_not_overlap_in_a_crowded_frame():
    for view in frame_views(check_model(frame(spans=(3000,) * 14, storeys=3)), "ja"):
        boxes = []
        for text in (text for item in members(view).values() for text in item.iter(f"{SVG}text")):
            size = float(text.get("font-size", 23))
            x, y, width = float(text.get("x")), float(text.get("y")) - 0.36 * size, text_width(text.text, size)
            if turn := text.get("transform"):
                centre_y = float(turn.split()[-1].rstrip(")"))
                boxes.append((x + y - centre_y, centre_y, size, width))
            else:
                boxes.append((x, y, width, size))
        assert boxes
        for a, b in combinations(boxes, 2):
            assert abs(a[0] - b[0]) >= (a[2] + b[2]) / 2 - 1 or abs(a[1] - b[1]) >= (a[3] + b[3]) / 2 - 1
        assert "省略" not in view.svg


def test_there_is_no_view_without_a_model():
    assert frame_views(check(BAR), "ja") == []
