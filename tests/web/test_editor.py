import html
import re

import pytest

from checker.rulebook.load import shipped_library
from tests.support import run, write

TEXT = """\
format: 1
id: yard
edition: "1"
version: 1.0.0
title: Yard
source: The tests
sections:
  - title: Ship
    checks:
      - {id: depth, clause: "1", title: Depth, evidence: text, actual: depth, at_least: 2, unit: m}
examples:
  - {name: Deep enough, ship: {depth: 2.5}, expect: {depth: pass}}
"""
STRICTER = TEXT.replace("at_least: 2", "at_least: 3")
BROKEN = TEXT.replace("actual: depth", "actual: depht")
SHIP = "format: 1\nname: Trial\nrules: [yard]\ndepth: 2.5\n"


@pytest.fixture
def saved(visitor, own_rules):
    path = write(own_rules / "yard.yaml", TEXT)
    visitor.upload({"ship.yaml": SHIP})
    visitor.accept_request()
    return path


def form_in(response):
    text = re.search(r'(?s)<textarea name="text"[^>]*>\n(.*)</textarea>', response.text)[1]
    base = re.search(r'name="base" value="(\w*)"', response.text)[1]
    return {"text": html.unescape(text), "base": base}


def edit(visitor, text, action="save", name="yard.yaml"):
    form = form_in(visitor.get(f"/editor/{name}"))
    typed = text.replace("\n", "\r\n")
    return visitor.post(f"/editor/{name}", form | {"text": typed, "action": action})


def read(path):
    return path.read_text(encoding="utf-8")


def test_trying_shows_the_effect_and_puts_nothing_to_use(visitor, saved):
    shown = " ".join(visitor.words(edit(visitor, STRICTER, "try")).split())
    assert "Trial: ✓ Pass → ✗ Fail" in shown
    assert "As expected: 0. Not as expected: 1." in shown
    assert (read(saved), visitor.result()["verdict"]) == (TEXT, "pass")


def test_trying_shows_a_check_that_would_no_longer_be_made(visitor, saved):
    shown = visitor.words(edit(visitor, TEXT.replace("{id: depth,", "{id: deep,"), "try"))
    assert "✓ Pass → – Not applicable" in shown
    assert "– Not applicable → ✓ Pass" in shown


def test_saving_puts_it_to_use_and_keeps_each_earlier_text(visitor, saved, own_rules, tmp_path):
    edit(visitor, STRICTER + "# first\n")
    edit(visitor, STRICTER)
    assert saved.read_bytes() == STRICTER.encode()
    assert visitor.result()["verdict"] == "fail"
    assert run("check", write(tmp_path / "ship.yaml", SHIP)).exit_code == 1
    earlier = sorted((own_rules / ".previous" / "yard.yaml").iterdir())
    assert list(map(read, earlier)) == [TEXT, STRICTER + "# first\n"]
    assert form_in(visitor.get(f"/editor/yard.yaml?previous={earlier[0].stem}"))["text"] == TEXT


@pytest.mark.parametrize("text", [BROKEN, "", "\n[</textarea>", "a: b\n"])
def test_a_text_with_mistakes_is_not_saved_and_not_lost(visitor, new_visitor, saved, text):
    response = edit(visitor, text)
    assert (response.status_code, form_in(response)["text"]) == (422, text)
    assert (read(saved), visitor.result()["verdict"]) == (TEXT, "pass")
    assert form_in(new_visitor().get("/editor/yard.yaml"))["text"] == text
    assert form_in(visitor.post("/editor/yard.yaml", {"action": "discard"}))["text"] == TEXT


def test_a_change_on_disk_is_not_saved_over(visitor, saved):
    form = form_in(visitor.get("/editor/yard.yaml")) | {"text": STRICTER, "action": "save"}
    write(saved, TEXT + "# a colleague's change\n")
    response = visitor.post("/editor/yard.yaml", form)
    assert "has changed on disk" in visitor.words(response)
    assert "-# a colleague's change" in visitor.words(response)
    assert form_in(response)["text"] == STRICTER
    assert edit(visitor, STRICTER).status_code == 422  # nor after loading the page again
    assert read(saved).endswith("change\n")
    merged = re.search(r'name="merged" value="(\w+)"', response.text)[1]
    visitor.post("/editor/yard.yaml", form | {"merged": merged})
    assert read(saved) == STRICTER


def test_a_file_made_meanwhile_is_not_saved_over(visitor, own_rules):
    form = form_in(visitor.get("/rules/new?name=yard"))
    path = write(own_rules / "yard.yaml", TEXT)
    assert visitor.post("/editor/yard.yaml", form | {"action": "save"}).status_code == 422
    assert read(path) == TEXT


@pytest.mark.parametrize("lang", ["en", "id"])
def test_a_new_file_begins_as_one_that_is_clean(visitor, own_rules, lang):
    form = form_in(visitor.get(f"/rules/new?name=Yard Standard&lang={lang}"))
    visitor.post("/editor/Yard Standard.yaml", form | {"action": "save"})
    assert [run("rules", verb, "yard-standard").exit_code for verb in ("lint", "test")] == [0, 0]


@pytest.mark.parametrize("name", ["../out.yaml", "a.txt", ".a.yaml", "vocabulary/a.yaml"])
def test_only_a_rule_file_in_the_folder_is_written(visitor, tmp_path, name):
    form = {"text": TEXT, "base": "", "action": "save"}
    assert visitor.post(f"/editor/{name.replace('/', '%2F')}", form).status_code == 422
    assert not [path for path in tmp_path.rglob("*") if path.is_file()]


def test_the_shipped_sets_are_not_written_to_even_as_the_user_s_folder(
    new_visitor, tmp_path, monkeypatch
):
    shipped = write(tmp_path / "shipped" / "yard.yaml", TEXT)
    monkeypatch.setattr("checker.web.rule_folder.RULES", shipped.parent)
    monkeypatch.setenv("KEELCHECK_RULES", str(shipped.parent))
    visitor, form = new_visitor(), {"text": STRICTER, "base": "", "action": "save"}
    assert "never written to" in visitor.words(visitor.post("/editor/yard.yaml", form))
    assert visitor.post("/rules/withdraw", {"name": "yard.yaml"}).status_code == 422
    assert (list(shipped.parent.iterdir()), read(shipped)) == ([shipped], TEXT)


def test_a_copy_of_a_shipped_set_takes_its_tables_along(visitor, own_rules):
    rule_set = next(s for s in shipped_library().sets if s.name == "icll-freeboard@2003")
    response = visitor.post(f"/rules/copy/{rule_set.name}")
    form = form_in(response)
    visitor.post(
        response.request.path, form | {"text": form["text"] + "# mine\n", "action": "save"}
    )
    (mine,) = (one for one in visitor.bench.rules().library.sets if not one.shipped)
    assert (mine.name, mine.path.parents[2]) == (rule_set.name, own_rules)
    assert rule_set.path.read_bytes() == rule_set.origin.data


@pytest.mark.parametrize("name", ["yard/04-hull.yaml", "shared/04-hull.yaml"])
def test_a_chapter_is_tried_and_saved_as_part_of_its_set(visitor, own_rules, name):
    header, sections, rest = TEXT.partition("sections:")
    chapter, examples, cases = (sections + rest).partition("examples:")
    write(own_rules / "yard/set.yaml", header + "shared: [04-hull.yaml]\n")
    write(own_rules / "yard/examples/04-hull.yaml", examples + cases)
    path, stricter = write(own_rules / name, chapter), chapter.replace("least: 2", "least: 3")
    shown = edit(visitor, stricter, "try", name)
    assert "Not as expected: 1." in visitor.words(shown)
    assert "/editor/yard/set.yaml" in shown.text
    assert edit(visitor, chapter.replace("actual: d", "actual: x"), name=name).status_code == 422
    assert (edit(visitor, stricter, name=name).status_code, read(path)) == (200, stricter)


def test_a_rule_file_reads_nothing_outside_its_folder(visitor, saved, tmp_path):
    write(tmp_path / "private.csv", "name,displacement\nPrivate,100\n")
    table = "tables:\n  t: {file: ../private.csv, lookup: interpolate}\n"
    example = "  - {name: B, ship: {conditions: ../private.csv}, expect: {depth: pass}}\n"
    for text in (TEXT + table, TEXT + example):
        shown = visitor.words(edit(visitor, text, "try"))
        assert "'../private.csv' is outside the folder" in shown


def test_a_second_file_for_the_same_set_is_not_saved(visitor, saved, own_rules):
    for name in ("a.yaml", "z.yaml"):
        assert "is also defined in" in visitor.words(edit(visitor, STRICTER, name=name))
    assert visitor.bench.rule_folder.names() == ["yard.yaml"]


def test_a_change_that_would_break_another_file_is_not_saved(visitor, saved, own_rules):
    write(own_rules / "kin.yaml", "format: 1\nid: kin\nedition: '1'\nversion: 1.0.0\nextends: yard")
    assert edit(visitor, STRICTER).status_code == 200
    assert edit(visitor, TEXT.replace("id: yard", "id: dock")).status_code == 422


def test_broken_files_give_no_verdict_and_can_be_mended_one_by_one(new_visitor, own_rules):
    write(own_rules / "yard.yaml", BROKEN)
    write(own_rules / "dock.yaml", BROKEN.replace("id: yard", "id: dock"))
    (own_rules / "binary.yaml").write_bytes(b"\x81\0\0")
    visitor = new_visitor()
    assert "One of your rule files is broken" in visitor.words(visitor.get("/"))
    assert "Did you mean 'depth'?" in visitor.words(visitor.get("/rules/"))
    assert visitor.upload({"ship.yaml": SHIP}).status_code == 422
    assert edit(visitor, BROKEN + "# still\n").status_code == 422
    assert edit(visitor, TEXT).status_code == 200
    assert edit(visitor, TEXT.replace("id: yard", "id: dock"), name="dock.yaml").status_code == 200
    visitor.post("/rules/withdraw", {"name": "binary.yaml"})
    visitor.accept_request()
    assert visitor.result()["verdict"] == "pass"
    assert [p.read_bytes() for p in own_rules.glob(".previous/binary.yaml/*")] == [b"\x81\0\0"]


def test_a_file_changed_by_another_program_is_used_at_once(visitor, saved):
    write(saved, STRICTER + "\n")
    assert visitor.result()["verdict"] == "fail"


def test_the_rule_book_is_served_for_the_user_s_own_sets_too(visitor, saved):
    assert "/rules/set/yard@1" in visitor.get("/rules/").text
    assert "/editor/yard.yaml" in visitor.get("/rules/set/yard@1").text
    assert "Depth" in visitor.words(visitor.get("/rules/book/yard@1"))
    assert visitor.get("/rules/set/yard@2").status_code == 404
