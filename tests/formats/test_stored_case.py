"""A case in its second round, with its own rules, still opens whole. The samples are never edited."""

import json
import shlex
import tarfile
from pathlib import Path

import pytest
from typer.testing import CliRunner

from support.web import CASE, User, words
from tekihan._cli.main import app
from tekihan._rules.library import shipped_library
from tekihan._web.app import create_app
from tekihan._web.folder import WorkFolder
from tekihan._web.site import Site

SAMPLES = Path(__file__).parent / "2"


def run(*arguments):
    return CliRunner().invoke(app, [*map(str, arguments), "--lang", "en"])


@pytest.fixture
def user(tmp_path):
    with tarfile.open(SAMPLES / "case.tar.xz") as archive:
        archive.extractall(tmp_path, filter="data")
    return User(create_app(Site(WorkFolder(tmp_path), shipped_library(), (), "en", patience=120)).test_client())


def test_its_facts_rules_and_correspondence(user):
    # λ = 100 K against 200. K is 2.1 for a and 2 for b; for c the official's 1.5 is preferred to the file's 2.1.
    assert user.verdicts() == {"a": "fail", "b": "pass", "c": "pass"}
    assert user.result()["edition"]["sha256"] == json.loads((SAMPLES / "result.json").read_bytes())["edition"]["sha256"]
    queries = user.get(f"{CASE}/queries")
    assert all(part in words(queries) for part in ("Submission 2", "Answered", "見直します。"))
    assert all(part in queries.text for part in ("設計者 御中", "建築指導課", "内線 12"))
    assert "図面で確認" in user.get(f"{CASE}/checklist").text


def test_its_result_and_its_report(user, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path / "01-test")
    run(*shlex.split(user.command())[1:], "--json", "today.json")
    assert run("diff", SAMPLES / "result.json", "today.json").exit_code == 0
    assert run("verify", SAMPLES / "report.pdf", "--rules", "rules/01/01/clauses.db").exit_code == 0
