"""What the written specification allows, and what must not be dropped unseen."""

import math

import pytest

from support.stbridge_models import Model, by_id, english, read
from tekihan._checking import check_files
from tekihan._facts.frame import PINNED, RIGID, Concrete, End
from tekihan._mechanics.section import Section


def portal(**girder):
    return Model().columns((0, 0), (9000, 0)).span("Girder", (0, 0), (9000, 0), **girder)


def entries(tag, **shapes):
    return "".join(
        f'<StbSecSteel{tag} pos="{pos}" shape="{shape}" strength_main="SN400B"/>' for pos, shape in shapes.items()
    )


def layout(subject):
    return [(part.get("from"), part.get("to"), part["section"].depth) for part in subject.facts["parts"]]


def with_calculation(model, inside):
    model.after_model = f"<StbCalData>{inside}</StbCalData>"
    return model


def test_wrappers_may_be_left_out():
    text = portal().xml()
    for wrapper in ("Columns", "Girders", "Nodes", "Members", "SecSteel"):
        text = text.replace(f"<Stb{wrapper}>", "").replace(f"</Stb{wrapper}>", "")
    assert [s.facts for s in read(text).subjects] == [s.facts for s in portal().read().subjects]


@pytest.mark.parametrize(
    ("name", "section"),
    [
        ("H-500x200x10x16", Section("H", 500, 200, 10, 16)),
        ("RH-200*400*8*13", None),
        ("B□-450x400x16x13", None),
        ("G1", None),
    ],
)
def test_a_standard_size_may_go_by_its_name(name, section):
    assert portal(shape=name).records()["girder-1"].facts.get("section") == section


@pytest.mark.parametrize(
    ("shape", "usable"), [('Pipe D="10" t="1"', False), ('Pipe D="21.7" t="2"', True), ('RoundBar R="1"', False)]
)
def test_a_stand_in_is_no_section(shape, usable):
    model = portal(shape="S")
    model.shapes.append(f'<StbSec{shape} name="S"/>')
    assert ("section" in model.records()["girder-1"].facts) == usable


@pytest.mark.parametrize(
    ("shapes", "known"),
    [
        ({"START": "H500", "END": ""}, True),
        ({"START": "", "CENTER": "H500", "END": ""}, True),
        ({"START": "H500", "CENTER": "", "END": "H500"}, False),
    ],
)
def test_a_blank_shape_repeats_the_named_one_but_never_at_the_centre_between_two(shapes, known):
    assert ("section" in portal(entries=entries("Beam", **shapes)).records()["girder-1"].facts) == known


HAUNCH = entries("Beam_S_Haunch", START="BH600", CENTER="BH400", END="BH600")
DROP = {"kind_haunch_start": "DROP", "kind_haunch_end": "DROP"}


@pytest.mark.parametrize(
    ("girder", "parts"),
    [
        ({"haunch_start": 1000, "haunch_end": 2000, **DROP}, [(0, 1000, 600), (1000, 7000, 400), (7000, 9000, 600)]),
        ({"haunch_start": 1000, "haunch_end": 2000}, [(0, 0, 600), (1000, 7000, 400), (9000, 9000, 600)]),
        (
            {"haunch_start": 1000, "haunch_end": 1000, "offset_start_X": 200, "offset_end_X": -200, **DROP},
            [(0, 1200, 600), (1200, 7800, 400), (7800, 9000, 600)],
        ),
        ({"haunch_start": 1000}, [(None, None, 600), (None, None, 400)]),
        ({"haunch_start": 5000, "haunch_end": 5000}, [(None, None, 600), (None, None, 400)]),
        (
            {"entries": entries("Beam_S_Joint", START="BH600", CENTER="BH400"), "joint_start": 1500},
            [(0, 1500, 600), (1500, 9000, 400)],
        ),
        ({"entries": entries("Beam_S_Taper", START="BH600", END="BH400")}, [(0, 0, 600), (9000, 9000, 400)]),
    ],
)
def test_where_each_section_lies(girder, parts):
    assert layout(portal(**{"entries": HAUNCH, **girder}).records()["girder-1"]) == parts


@pytest.mark.parametrize(
    ("sides", "parts"),
    [
        ({"section_io_start": "IN", "section_io_end": "OUT"}, [(0, 8000, 400), (8000, 9000, 600)]),
        ({}, [(None, None, 600), (None, None, 400)]),
    ],
)
def test_the_outer_end_is_where_the_member_says(sides, parts):
    figure = entries("Beam_S_Joint", START="BH600", CENTER="BH400")
    model = portal(entries=figure, of_section={"isOutin": "true"}, joint_start=1000, joint_end=1000, **sides)
    assert layout(model.records()["girder-1"]) == parts


def test_the_segments_of_version_2_1_end_at_their_switches():
    segments = "".join(
        f'<StbSecSteelBeam_S_Shape order="{order}"><StbSecSteelBeamStraight shape="{shape}" strength_main="SN400B"/></StbSecSteelBeam_S_Shape>'
        for order, shape in ((2, "BH400"), (1, "BH600"))
    )
    widening = '<StbSecSteelBeamWidening pos="START" l1="50"/>'
    girder = portal(entries=segments + widening, inside='<StbGirderSteelSwitch order="1" distance="1500"/>').records()[
        "girder-1"
    ]
    assert layout(girder) == [(0, 1500, 600), (1500, 9000, 400)]
    assert "widening is left out" in english(girder.notes)


def test_a_piece_that_runs_backwards_has_its_parts_and_splices_reversed():
    figure = entries("Beam_S_Joint", START="BH600", CENTER="BH400")
    model = (
        Model().span("Girder", (0, 0), (4000, 0)).span("Girder", (9000, 0), (4000, 0), entries=figure, joint_start=1000)
    )
    girder = model.records()["girder-1+2"]
    assert layout(girder) == [(0, 4000, 500), (4000, 8000, 400), (8000, 9000, 600)]
    assert girder.facts["splices"] == (8000,)


@pytest.mark.parametrize(
    ("offsets", "length"),
    [
        ({"offset_bottom_Z": -50}, 4000),
        ({"offset_bottom_Z": -51}, 4051),
        ({"offset_bottom_Z": -1200, "offset_top_Z": -600}, 5200),
        ({"offset_top_Z": 900}, 4900),
        ({"offset_top_Z": -600}, 4000),
        ({"offset_bottom_X": 300, "offset_top_X": 300}, 4000),
    ],
)
def test_offsets_lengthen_a_column_and_never_shorten_it(offsets, length):
    assert Model().columns((0, 0), **offsets).records()["column-1"].facts["length"] == length


@pytest.mark.parametrize(
    ("version", "stated", "rotate", "depth"),
    [
        ("2.0.2", {}, 0, (0, 1, 0)),
        ("2.0.2", {"isReferenceDirection": "false"}, 0, (1, 0, 0)),
        ("2.0.2", {}, 30, (-0.5, math.sqrt(0.75), 0)),
        ("1.4.00", {"direction": "False"}, 0, (0, 1, 0)),
        ("1.4.00", {"direction": "True"}, 0, (1, 0, 0)),
    ],
)
def test_which_way_a_column_faces(version, stated, rotate, depth):
    text = Model().columns((0, 0), of_section=stated, rotate=rotate).xml().replace('"2.0.2"', f'"{version}"')
    assert read(text).frame.pieces[0].depth_axis == pytest.approx(depth)


def test_version_1_without_a_direction_leaves_it_open():
    assert "frame_depth_along" not in by_id(read(portal().xml().replace('"2.0.2"', '"1.4.00"')))["column-1"].facts


def conditions(attributes, targets, divisions=""):
    return with_calculation(
        portal(),
        f'{divisions}<StbCalGirderCondition id="1" {attributes}/><StbCalGirderConditionArr>'
        f"<StbCalGirderConditionList>1</StbCalGirderConditionList>{targets}</StbCalGirderConditionArr>",
    )


BY_MEMBER = "<StbCalGirderConditionMemList>1</StbCalGirderConditionMemList>"
BY_DIVISION = "<StbCalGirderConditionCalMemList>7</StbCalGirderConditionCalMemList>"


@pytest.mark.parametrize(
    ("attributes", "start", "pinned"),
    [
        ('start_Y="PIN"', End(PINNED, RIGID, True), ("start",)),
        ('start_Z="PIN"', End(RIGID, PINNED, True), ()),
        ('start_Y="SPRING" start_spring_Y="8e9"', End(8e9, RIGID, True), None),
    ],
)
def test_a_girder_is_pinned_by_its_strong_axis(attributes, start, pinned):
    building = conditions(attributes, BY_MEMBER).read()
    assert (building.frame.pieces[2].ends[0], by_id(building)["girder-1"].facts.get("pinned_ends")) == (start, pinned)


def test_a_division_that_runs_the_other_way_pins_the_end_at_its_own_start():
    division = '<StbCalGirder id="7" id_parent="1" id_node_start="4" id_node_end="2"/>'
    assert conditions('start="PIN"', BY_DIVISION, division).records()["girder-1"].facts["pinned_ends"] == ("end",)


def test_a_condition_that_cannot_be_traced_leaves_the_ends_unknown():
    building = conditions('start="PIN"', BY_DIVISION).read()
    assert "pinned_ends" in by_id(building)["girder-1"].unknown_because
    assert "cannot be traced" in english(building.warnings)


def test_version_2_1_cannot_state_pins_without_its_calculation_data():
    text = portal().xml().replace('"2.0.2"', '"2.1.0"')
    assert {"pinned_ends", "frame_girders_a_end"} <= by_id(read(text))["column-1"].unknown_because.keys()
    told = by_id(read(text, common=[{"kind": kind, "pinned_ends": []} for kind in ("column", "girder")]))
    assert told["column-1"].facts["frame_girders_a_end"] > 0


DESIGN = (
    '<StbCalSeismicCondition zone="0.9" soil="CLASS2"/><StbCalWindCondition roughness="DIVISION3" wind_speed="34000"/>'
    '<StbCalSnowCondition snow_depth="400"/><StbCalSeismicDirection baseshear_coefficient1="0.3"/>'
    '<StbCalSeismicDirection baseshear_coefficient1="0.2"/>'
)


def test_design_conditions_are_facts_and_a_different_one_is_a_discrepancy():
    building = with_calculation(portal(), DESIGN).read(project={"shear_coefficient": 0.3, "zone_factor": 0.9})
    wanted = {"ground_class": "2", "wind_speed": 34, "terrain": "III", "model_shear_coefficient": 0.2}
    assert wanted.items() <= building.project.facts.items()
    assert [warning.discrepancy.topic for warning in building.warnings] == ["model.conditions"]


@pytest.mark.parametrize(
    ("element", "said", "holds_an_analysis"),
    [
        ('<StbExportError id="1" object_name="P1" comment="not written"/>', "left out: 'P1 not written'", True),
        ("<StbCalGirderMemberLoadArr/>", "special loads", True),
        ("<StbCalGirderRigidzoneArr/>", "rigid zones", False),
        ('<StbPenetrationArrangement id="1"/>', "web opening", False),
    ],
)
def test_what_is_not_used_is_said(element, said, holds_an_analysis):
    building = with_calculation(portal(), element).read()
    assert said in english(building.warnings)
    assert bool(building.frame.left_out) == holds_an_analysis


@pytest.mark.parametrize(("tag", "verdict"), [("Error", "review"), ("Warning", "not_applicable")])
def test_an_exporters_error_is_an_open_item_without_an_analysis(tag, verdict):
    model = portal()
    model.after_model = f'<StbExport{tag} id="1" object_name="StbGirder" comment="not written"/>'
    findings = check_files([("model.stb", model.xml().encode())])
    assert findings.result("building", "building.model_omissions").verdict == verdict


@pytest.mark.parametrize("scale", [10, 1000])
def test_coordinates_that_are_not_millimetres_give_no_lengths(scale):
    model = (
        Model()
        .columns((0, 0), (6000 / scale, 0), top=4000 / scale)
        .span("Girder", (0, 0), (6000 / scale, 0), z=4000 / scale)
    )
    building = model.read()
    assert not any("length" in subject.facts for subject in building.subjects)
    assert "not to be in mm" in english(building.warnings)
    assert building.frame is None


@pytest.mark.parametrize(
    ("start", "end", "listed", "horizontal"),
    [
        ((0, 0, 4000), (9000, 6000, 4000), "VERTICAL", True),
        ((0, 0, 4000), (9000, 6000, 6000), "HORIZONTAL", True),
        ((0, 0, 4000), (9000, 6000, 6000), "VERTICAL", False),
        ((0, 0, 0), (9000, 0, 4000), "HORIZONTAL", False),
    ],
)
def test_horizontal_braces(start, end, listed, horizontal):
    brace = portal().add("Brace", start, end, of_section={"kind_brace": listed}).records()["brace-1"]
    assert brace.facts["horizontal_brace"] is horizontal


def test_slabs_concrete_bases_and_storey_kinds_reach_the_frame():
    model = portal().columns((9000, 6000), (0, 6000))
    model.span("Girder", (0, 0), (9000, 0), z=0, kind_structure="RC", id_section=90)
    model.sections[0] = model.sections[0].replace("FigureColumn_S>", 'FigureColumn_S base_type="WRAP">', 1)
    model.sections.append(
        '<StbSecBeam_RC id="90" strength_concrete="Fc24"><StbSecBeam_RC_Straight width="400" depth="900"/></StbSecBeam_RC>'
    )
    model.members.append(
        '<StbSlab id="1" name="S1" direction_load="1WAY" angle_load="0"><StbNodeIdOrder>4 6 8 2</StbNodeIdOrder>'
        '<StbOpenIdList><StbOpenId id="1"/></StbOpenIdList></StbSlab>'
    )
    model.layout = '<StbStory name="B1" height="0" kind="BASEMENT"/><StbStory name="1F" height="4000"/>'
    building = model.read()
    frame = building.frame
    # The angle is from the slab's first edge, which runs along Y.
    assert (frame.slabs[0].span, frame.slabs[0].openings) == ((0, 1), 1)
    assert "1 opening" in english(building.warnings)
    assert (frame.pieces[0].base, frame.pieces[-1].concrete) == ("encased", Concrete(400, 900, strength=24))
    assert [level.kind for level in frame.levels] == ["basement", "general"]
    assert [(node.level, node.base) for node in frame.nodes[:2]] == [(0, True), (1, False)]
