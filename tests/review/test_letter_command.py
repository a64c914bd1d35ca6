import pytest

from support.command import run
from support.reports import Document
from support.reviews import BAR, GIRDER, project


@pytest.fixture
def send(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def send(members, *options):
        (tmp_path / "p.json").write_bytes(project(*members)[1])
        assert run("letter", "p.json", "--review", "r.yaml", "-o", "l.html", *options).exit_code == 0
        return Document((tmp_path / "l.html").read_text("utf-8")).text("letter")

    return send


def test_the_second_letter_keeps_the_numbers_and_the_heading_but_not_the_dates(send):
    heading = ("--to", "設計室 御中", "--receipt", "R8-12", "--from", "建築指導課", "--contact", "内線 12")
    dates = ("2026年4月1日", "2026年4月15日")
    first = send([BAR | {"k_y": 3}, GIRDER], *heading, "--date", "2026-04-01", "--reply-by", "2026-04-15")
    assert all(part in first for part in (*heading[1::2], *dates, "1. 柱の有効細長比", "2. 大梁の保有耐力横補剛"))
    second = send([BAR, GIRDER], "--round", "2")
    assert all(part in second for part in (*heading[1::2], "第2回", "2. 大梁の保有耐力横補剛"))
    assert not any(part in second for part in (*dates, "有効細長比"))


def test_the_official_is_told_what_the_letter_leaves_out(tmp_path):
    (tmp_path / "p.json").write_bytes(project(BAR | {"length": None})[1])
    told = run("letter", tmp_path / "p.json", "--review", tmp_path / "r.yaml", "-o", tmp_path / "l.html").output
    assert "部材長" in told.partition("載せていません")[2]
    assert "部材長" not in (tmp_path / "l.html").read_text("utf-8")


def test_the_letter_cannot_replace_the_review_file(send, tmp_path):
    send([GIRDER])
    kept = (tmp_path / "r.yaml").read_bytes()
    assert run("letter", "p.json", "--review", "r.yaml", "-o", "r.yaml").exit_code == 2
    assert (tmp_path / "r.yaml").read_bytes() == kept


@pytest.mark.parametrize(
    ("options", "told"),
    [
        (("-o", "l.docx"), ".pdf"),
        (("-o", "l.html", "--date", "2026-02-30"), "2026-02-30"),
        (("-o", "l.html", "--date", "2026-04-02", "--reply-by", "2026-04-01"), "--reply-by"),
    ],
)
def test_a_wrong_name_or_date_writes_nothing(tmp_path, monkeypatch, options, told):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "p.json").write_bytes(project(GIRDER)[1])
    ran = run("letter", "p.json", "--review", "r.yaml", *options)
    assert (ran.exit_code, told in ran.output) == (2, True)
    assert [path.name for path in tmp_path.iterdir()] == ["p.json"]
