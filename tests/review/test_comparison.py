import pytest

from support.command import run
from support.reviews import BAR, GIRDER, LIMIT, check, check_model, frame
from tekihan._report.comparison import comparison_text
from tekihan._results.comparison import compare_results
from tekihan._results.document import result_json
from tekihan._results.findings import Findings
from tekihan._results.stored_result import read_result


def compared(old, new):
    return compare_results(*(read_result("r.json", result_json(findings, "ja")) for findings in (old, new)))


def test_renumbering_is_no_change():
    old, new = frame(), frame(reverse=True)
    for model in (old, new):
        model.sections = [
            text.replace('name="M1"', 'name="M"').replace('name="M2"', 'name="M"') for text in model.sections
        ]
    assert not compared(check_model(old), check_model(new)).differs


def test_one_altered_column_is_not_drowned_by_what_follows_from_it():
    old, new = frame(storeys=2), frame(storeys=2)
    new.members[0] = new.members[0].replace('id_section="1"', f'id_section="{new.section("Column", _THIN)}"')
    found = compared(check_model(old), check_model(new))
    assert [(item.pair.new.line[0], {fact.name for fact in item.facts}) for item in found.changed] == [
        ((0, 0, 0), {"mark", "section"})
    ]
    assert found.derived
    assert not found.added and not found.removed


_THIN = '<StbSecSteelColumn_S_Same shape="H500" strength_main="SN400B"/>'


def test_members_added_and_removed_by_position():
    found = compared(check_model(frame(spans=(12000,))), check_model(frame(spans=(12000, 6000))))
    assert sorted(subject.kind for subject in found.added) == ["column"] * 2 + ["girder"] * 3
    assert not found.removed
    assert len(compared(check_model(frame()), check_model(frame(spans=(12000,)))).removed) == 5


def test_facts_verdicts_and_new_failures():
    forces = [{"case": "L", "term": "long", "N": 10, "Q": 1}]
    old = check(BAR | {"forces": forces}, GIRDER, BAR | {"id": "gone"})
    new = check(
        BAR | {"k_y": 2.1, "forces": [forces[0] | {"N": 12}]},
        GIRDER | {"braces": None, "brace_count": 6},
        BAR | {"id": "C9", "k_x": 3},
    )
    found = compared(old, new)
    assert [(item.subject.id, item.clause) for item in found.new_failures] == [("C9", LIMIT), ("C1", LIMIT)]
    assert ("G1", "fail", "pass") in [(item.subject.id, item.old.verdict, item.new.verdict) for item in found.verdicts]
    assert ([item.id for item in found.added], [item.id for item in found.removed]) == (["C9"], ["gone"])
    text = comparison_text(found, "en")
    assert "Pass 0.500 → Fail 1.050" in text
    assert "Member forces [L] N: 10 → 12" in text


def test_a_failure_that_grew_leads_and_one_that_eased_does_not():
    old = check(BAR | {"k_y": 2.12}, BAR | {"id": "C2", "k_y": 3}, BAR | {"id": "C3"})
    new = check(BAR | {"k_y": 5.04}, BAR | {"id": "C2", "k_y": 2.5}, BAR | {"id": "C3", "k_y": None})
    found = compared(old, new)
    assert [item.subject.id for item in found.worse if item.clause == LIMIT] == ["C1", "C3"]
    lines = comparison_text(found, "en").splitlines()
    assert f"Worse: {len(found.worse)}" in lines[0]
    assert lines[next(n for n, line in enumerate(lines) if line.startswith("==")) + 1].endswith(
        "Fail 1.060 → Fail 2.520"
    )


@pytest.mark.parametrize(
    ("change", "warned"),
    [
        ({"section": "H-600x200x11x17"}, True),
        ({"length": 13000}, True),
        ({"grade": "SN490B"}, False),
        ({"section": "H-600x200x11x17", "forces": [{"case": "L", "term": "long", "Mx": [-55, 40], "Q": 8}]}, False),
    ],
)
def test_a_changed_model_with_the_same_forces_is_warned_of(change, warned):
    girder = GIRDER | {"forces": [{"case": "L", "term": "long", "Mx": [-50, 40], "Q": 8}]}
    text = comparison_text(compared(check(girder), check(girder | change)), "en")
    assert ("forces are those of last time" in text.splitlines()[1]) == warned


def test_a_new_exclusion_is_a_change():
    found = compared(check(BAR), check(BAR, exclusions=[{"clauses": ["stress.*"], "reason": "later"}]))
    assert "[excluded: later]" in comparison_text(found, "en")


def test_the_command(tmp_path):
    for name, k in (("a", 1), ("b", 3)):
        (tmp_path / name).write_bytes(result_json(check(BAR | {"k_y": k}), "ja"))
    assert run("diff", tmp_path / "a", tmp_path / "a").exit_code == 0
    assert run("diff", tmp_path / "a", tmp_path / "b", "--html", tmp_path / "d.html").exit_code == 1
    assert "新たな不適合 (1)" in (tmp_path / "d.html").read_text("utf-8")
    assert run("diff", tmp_path / "a", tmp_path / "b", "--html", tmp_path / "b").exit_code == 2


@pytest.mark.parametrize(
    "content", [b"", b"[1]", b"\xff", b'{"project": {}}', b'{"schema_version": 9}', b"[" * 100_000], ids=range(6)
)
def test_what_is_not_a_result_is_refused(tmp_path, content):
    (tmp_path / "x.json").write_bytes(content)
    outcome = run("diff", tmp_path / "x.json", tmp_path / "x.json")
    assert (outcome.exit_code, "x.json" in outcome.output) == (2, True)


def test_the_designers_section_follows_what_got_worse_and_what_we_recalculated_is_only_counted():
    def run_with(section, force, ours):
        member = BAR | {"section": section, "forces": [{"case": "L", "term": "long", "N": force}]}
        plain = check(member)
        subjects = [item.model_copy(update={"recalculated": frozenset(ours)}) for item in plain.building.subjects]
        return Findings(plain.edition, plain.building.model_copy(update={"subjects": subjects}))

    old = run_with("●-100", 1582.080683, ["forces"])
    text = comparison_text(compared(old, run_with("●-40", 1400.123456, ["forces"])), "en")
    assert [part[:12] for part in text.split("== ")[1:4]] == ["New failures", "Worse: furth", "Changed sect"]
    assert ("Member forces" in text, "recalculated" in text) == (False, True)
    assert "N: 1582 → 1400" in comparison_text(compared(old, run_with("●-40", 1400.123456, [])), "en")
    assert "N: 1582.1 → 1582.3" in comparison_text(compared(old, run_with("●-40", 1582.3123, [])), "en")


@pytest.mark.parametrize(("drift_y", "is_worse"), [(20, False), (24, True)])
def test_a_second_direction_that_comes_to_fail_is_worse(drift_y, is_worse):
    old, new = (
        check(storeys=[{"id": "1F", "storey_height": 4000, "drift_x": 30, "drift_y": y}]) for y in (10, drift_y)
    )
    found = compared(old, new)
    assert ("storey.drift" in {change.clause for change in found.worse}) == is_worse
    assert ("1.200" in comparison_text(found, "en")) == is_worse  # 24/4000 against 1/200


def test_a_failure_whose_figure_is_deleted_is_worse():
    found = compared(check(BAR | {"k_y": 3}), check(BAR | {"k_y": None}))
    assert [change.clause for change in found.worse] == [LIMIT]


@pytest.mark.parametrize(("retyped", "warned"), [(1, True), (2, False)])
def test_a_few_changed_forces_do_not_pass_for_a_new_analysis(retyped, warned):
    def posts(changed):
        return [
            BAR | {"id": f"C{n}", "forces": [{"case": "L", "term": "long", "N": 10 + (n < changed)}]} for n in range(8)
        ]

    brace = BAR | {"id": "V1", "kind": "brace"}
    found = compared(check(*posts(0), brace), check(*posts(retyped)))
    assert [subject.id for subject in found.stale_forces] == (["V1"] if warned else [])
