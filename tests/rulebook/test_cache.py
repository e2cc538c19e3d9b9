import os
from pathlib import Path

import pytest

import checker
from checker.resources import SHIPS
from checker.rulebook import build, cache
from checker.rulebook.library import Rules
from checker.rulebook.load import load_library, shipped_library
from tests.support import HEADER, write

TABLED = HEADER + "tables: {t: {type: keyed, outside: 0, file: t.csv}}\nsections: []\n"


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    shipped_library()
    monkeypatch.setenv("KEELCHECK_CACHE", str(tmp_path / "cache"))
    monkeypatch.setenv("KEELCHECK_RULES", str(tmp_path / "rules"))
    return tmp_path / "cache"


def own_figure():
    return load_library().editions["trial"][0].tables["t"].rows[0].values[0]


def test_a_stale_or_damaged_entry_is_not_used(folder):
    cache.store("trial", b"one", [1.5])
    assert (cache.load("trial", b"one"), cache.load("trial", b"two")) == ([1.5], None)
    (path,) = folder.iterdir()
    path.write_bytes(path.read_bytes()[:-1])
    assert cache.load("trial", b"one") is None


@pytest.mark.skipif(not hasattr(os, "getuid"), reason="Windows has no such owners")
def test_another_user_s_entry_is_not_used(monkeypatch):
    cache.store("trial", b"one", [1.5])
    monkeypatch.setattr(os, "getuid", lambda uid=os.getuid(): uid + 1)  # noqa: B008
    assert cache.load("trial", b"one") is None


def test_the_shipped_rules_name_their_files_wherever_they_are_installed(tmp_path, monkeypatch):
    write(tmp_path / "rules/trial.yaml", HEADER + "sections: [{title: Deck}]\n")
    rule_set = load_library().editions["trial"][0]
    monkeypatch.setattr(cache, "RULES", tmp_path / "rules")
    cache.store("trial", b"", rule_set.sections)
    (stored,) = (tmp_path / "cache").glob("trial-*")
    monkeypatch.setattr(cache, "RULES", Path("elsewhere"))
    stored.rename(cache._own_path("trial"))
    assert cache.load("trial", b"")[0].place.file == str(Path("elsewhere/trial.yaml"))


def test_a_review_unpacks_only_the_sets_that_run():
    cache.store("trial", b"", shipped_library())
    rules = Rules(cache.load("trial", b""))
    result = checker.check(checker.load_ship(SHIPS / "complete-ship.yaml", rules), rules)
    unpacked = {one.id for one in rules.library.sets if "sections" in vars(one)}
    assert unpacked == {one.id for one in result.rule_sets}


def test_a_section_that_was_unpacked_early_is_the_same_one_later():
    """Coverage and mutation know a formula by its identity."""
    cache.store("trial", b"", shipped_library())
    (rule_set,) = cache.load("trial", b"").editions["small-craft-stability"]
    (index,) = rule_set.value_sections[""]["under_hsc_code"]
    early = rule_set.section(index)
    assert "sections" not in vars(rule_set)
    assert rule_set.sections[index] is early


def test_the_user_s_sets_are_compiled_again_only_when_a_file_of_theirs_changes(
    tmp_path, monkeypatch
):
    write(tmp_path / "rules/trial.yaml", TABLED)
    write(tmp_path / "rules/t.csv", "key,value\na,1\n")
    assert own_figure() == 1
    with monkeypatch.context() as patch:
        patch.delattr(build, "with_sources")
        assert own_figure() == 1
    write(tmp_path / "rules/t.csv", "key,value\na,2\n")
    assert own_figure() == 2
    write(tmp_path / "rules/trial.yaml", TABLED.replace("file: t.csv", "rows: {a: 3}"))
    assert own_figure() == 3
