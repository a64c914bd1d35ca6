import pytest

from support.reviews import BAR, GIRDER, LIMIT, check
from tekihan._report.queries import query_list
from tekihan._results.claims import audit_claims


def audits(member, **claimed):
    return audit_claims(check(member | {"claimed": claimed}))


@pytest.mark.parametrize(
    ("ours", "printed", "status"),
    [
        (68.949, "68.9", "agrees"),
        (68.95, "68.9", "agrees"),
        (68.951, "68.9", "unsafe"),
        (68.94, "68.90", "unsafe"),
        (68.94, "69", "agrees"),
        (68.801, "68.9", "agrees"),  # rounded towards safety
        (68.8, "68.9", "safe"),
        (68.9, "６８．９", "agrees"),
        (68.9, "約69", "unreadable"),
        (68.9, "68,9", "unreadable"),
        (68.9, "68.9 kN", "unreadable"),
    ],
)
def test_a_difference_is_judged_by_the_printed_digits(ours, printed, status):
    assert audits(BAR | {"buckling_length_y": ours * 25, "k_y": None, "k_x": 0.5}, λ=printed)[0].status == status


def test_an_allowable_stress_is_unsafe_when_it_is_higher():
    # F = 215 and λ = 200 is past the limit, so fc = (18/65) F Λ²/λ² with Λ = 1500/√(F/1.5): 23.365 N/mm².
    loaded = BAR | {"k_y": 2, "forces": [{"case": "L", "term": "long", "N": 100}]}
    assert [audits(loaded, fc=figure)[0].status for figure in ("23.3", "23.4", "23.5", "23.2")] == [
        "agrees",
        "agrees",
        "unsafe",
        "safe",
    ]
    # 100 kN over 7,854 mm² is 12.73 N/mm². The slenderness ratio of 1 is not the book's ratio.
    assert [audits(loaded, ratio=figure)[0].status for figure in ("0.55", "0.53")] == ["agrees", "unsafe"]
    assert audits(loaded, **{f"ratio@{LIMIT}": "1.00"})[0].status == "agrees"


def test_ranks_and_counts():
    # λy = 12000/43.6 = 275 needs n = 6 for 170 + 20n; a flange of b/t = 10 is FB.
    assert [audits(GIRDER, brace_count=n)[0].status for n in ("5", "6", "6本", "7")] == [
        "unsafe",
        "agrees",
        "agrees",
        "safe",
    ]
    wide = GIRDER | {"section": "BH-400x200x10x10"}
    assert [audits(wide, rank=rank)[0].status for rank in ("FA", "fb", "FC", "BA")] == [
        "unsafe",
        "agrees",
        "safe",
        "differs",
    ]


def test_nothing_is_ignored_and_the_unsafe_side_comes_first():
    claimed = {"lkx": "2500", "lamda": "1", "fb": "156", "lky": "2600", "lambda": "90", "lambda@nope": "1"}
    found = audits(BAR, **claimed)
    assert [(audit.name, audit.status) for audit in found] == [
        ("lambda", "unsafe"),
        ("lky", "safe"),
        ("lamda", "unknown"),
        ("lambda@nope", "unknown"),
        ("fb", "not_computed"),
        ("lkx", "agrees"),
    ]
    assert "'lambda'" in found[2].note.en
    first = query_list(check(BAR | {"claimed": claimed}), "ja")[0]
    assert "危険側" in first.title
    assert first.rows[0].numbers == "細長比：計算書 90、再計算 100"


def test_any_value_of_a_clause_can_be_claimed():
    # The lesser of 250 Af/h = 1,600 mm and 65 iy.
    assert [audits(GIRDER, spacing_limit=x)[0].status for x in ("1,600 mm", "1700")] == ["agrees", "unsafe"]
