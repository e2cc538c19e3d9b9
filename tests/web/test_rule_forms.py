import html
import re

import pytest

from checker.rulebook.load import load_library
from tests.support import HEADER, run, write

RULES = """\
symbols: {L: {field: loa, unit: m}}
tables:
  k: {type: interpolated, outside: hold, clause: "1", evidence: secondary, file: k.csv}
  floor:
    type: banded
    outside: incomplete
    rows: [{less_than: 30, value: 1}, {at_least: 30, value: 2}]
sections:
  - title: Small
    applies: loa < 24
    values:
      least: {formula: 0.05 * L * k(L), unit: m, clause: "10", evidence: unconfirmed}
  - title: Large
    applies: loa >= 24
    values:
      least:
        unit: m
        evidence: unconfirmed
        cases: [{when: L < 90, then: 0.05 * L, evidence: secondary}, {otherwise: 4.5}]
  - title: Hull
    checks:
      - {id: wide, title: Breadth, clause: "2", actual: breadth, at_least: 2 * floor(L), unit: m}
      - {id: deep, title: Depth, clause: "3", evidence: text, actual: depth, at_least: least}
examples:
  - {name: Small, ship: {loa: 20, depth: 2}, expect: {deep: pass}, figures: {deep.at_least: 1.2}}
  - {name: Large, ship: {loa: 40, depth: 2}, expect: {deep: pass}}
""".replace("floor", "step")
SHIP = "format: 1\nname: Boat\nrules: [trial]\ntype: tug\nloa: 20\nbreadth: 5\ndepth: 1.3\n"
CHECK, LEAST = "/rules/check/deep/trial@1", "/rules/correct/value~least~1/trial@1"
SIGNED = {"by": "Reviewer A", "edition": "Standard of 2024", "page": "7", "is_read": "yes"}
READER = {"by": "Reviewer A", "edition:trial@1": "Standard of 2024", "page": "7"}


@pytest.fixture(autouse=True)
def job(visitor, own_rules):
    write(own_rules / "trial.yaml", HEADER + RULES)
    write(own_rules / "k.csv", "L,k\n0,1\n100,2\n")
    visitor.upload({"ship.yaml": SHIP})


def ticks(response):
    return list(map(html.unescape, re.findall(r'name="read" value="([^"]+)"', response.text)))


def said(visitor, response):
    return " ".join(visitor.words(response).split())


def saved(visitor, address, form):
    shown = visitor.post(address, SIGNED | form)
    digest = re.search(r'name="save" value="(\w+)"', shown.text)
    assert digest, said(visitor, shown)
    return visitor.post(address, SIGNED | form | {"save": digest[1]})


def check(visitor, check_id="deep"):
    return next(one for one in visitor.result()["checks"] if one["id"] == check_id)


def test_a_check_s_page_has_all_that_it_rests_on_in_the_order_of_the_clauses(visitor):
    names = [tick.partition("/")[0] for tick in ticks(visitor.get(CHECK))]
    assert names[:3] == ["check~deep~3", "table~k", "value~least~1"]
    assert sorted(names[3:]) == ["section~1", "section~2", "value~least~2"]


def test_the_queue_holds_what_this_ship_passed_through_thinnest_margin_first(visitor):
    queue = f"{visitor.ship}/unconfirmed"
    shown = visitor.get(queue)
    assert [t.partition("/")[0] for t in ticks(shown)] == [
        "table~k",
        "value~least~1",
        "check~wide~3",
    ]
    assert "8.3 % from the limit" in said(visitor, shown).replace("\xa0", " ")  # 1.3 against 1.2
    shown = visitor.post(queue, READER | {"read": ticks(shown)[:2]})
    assert (check(visitor)["evidence"], check(visitor)["confirmed_by"]) == ("text", "Reviewer A")
    assert "No mandatory check" in said(
        visitor, visitor.post(queue, READER | {"read": ticks(shown)})
    )


def test_a_confirmation_names_its_page_and_can_be_withdrawn(visitor):
    tick = ticks(visitor.get(CHECK))[1]
    shown = visitor.post(CHECK, READER | {"read": tick, tick: "12"})
    assert "(Standard of 2024, page 12)" in said(visitor, shown)
    assert tick in ticks(visitor.post(CHECK, {"withdraw": tick}))


@pytest.mark.parametrize("blank", ["by", "edition:trial@1", "page"])
def test_an_unsigned_confirmation_records_nothing_and_keeps_the_ticks(visitor, own_rules, blank):
    shown = visitor.post(CHECK, READER | {"read": ticks(visitor.get(CHECK)), blank: " "})
    assert (shown.status_code, shown.text.count(" checked>")) == (422, 6)
    assert not (own_rules / "confirmations.json").exists()


def test_a_figure_that_changed_while_the_page_was_open_is_not_confirmed(visitor, own_rules):
    form = READER | {"read": ticks(visitor.get(CHECK))}
    write(own_rules / "k.csv", "L,k\n0,1\n100,3.0\n")
    assert "has changed since this page" in said(visitor, visitor.post(CHECK, form))
    assert check(visitor)["evidence"] == "unconfirmed"


def test_a_correction_shows_its_effect_and_saves_nothing_until_asked(visitor, own_rules):
    shown = said(visitor, visitor.post(LEAST, SIGNED | {"formula:0": "0,06", "save": "other"}))
    assert "Boat: ✓ Pass → ✗ Fail" in shown
    assert "no longer come out as expected: 1" in shown
    assert (visitor.bench.rule_folder.names(), check(visitor)["verdict"]) == (
        ["trial.yaml"],
        "pass",
    )


def test_what_is_saved_is_a_small_override_that_another_office_can_use(
    visitor, own_rules, tmp_path
):
    saved(visitor, LEAST, {"formula:0": "0,06"})
    assert check(visitor)["at_least"] == pytest.approx(0.06 * 20 * 1.2)
    assert (own_rules / "trial.yaml").read_text(encoding="utf-8") == HEADER + RULES
    text = visitor.get("/rules/file/trial@1.corrections.yaml").text
    assert "Small/least:" in text
    assert "Standard of 2024, page 7 (Reviewer A, " in text
    assert len(text.splitlines()) < 20
    assert "1 passed, 0 failed" in run("rules", "test", "trial").output
    large = load_library().editions["trial"][0].sections[1].values["least"]
    assert large.derivation.cases[0].then.text == "0.05 * L"


@pytest.mark.parametrize(
    ("address", "form", "check_id", "limit"),
    [
        ("value~least~1", {"formula": "=max(1.25, L / 20)"}, "deep", 1.25),
        ("table~k", {"row.1:0": "3"}, "deep", 1.4),
        ("table~k", {"row.1:": "50"}, "deep", 1.4),
        ("table~step", {"row.0:less_than": "15", "row.1:at_least": "15"}, "wide", 4),
        ("check~wide~3", {"at_least:0": "-3"}, "wide", -3),
        ("section~1", {"applies:0": "19"}, "deep", None),
    ],
)
def test_every_kind_of_provision_can_be_corrected(visitor, address, form, check_id, limit):
    saved(visitor, f"/rules/correct/{address}/trial@1", form)
    assert check(visitor, check_id)["at_least"] == pytest.approx(limit)


def test_corrections_add_up_and_can_be_taken_back(visitor):
    saved(visitor, LEAST, {"formula:0": "0.06"})
    saved(visitor, "/rules/correct/table~k/trial@1", {"row.1:0": "3"})
    assert check(visitor)["at_least"] == pytest.approx(0.06 * 20 * 1.4)
    assert check(visitor)["evidence"] == "text"
    saved(visitor, LEAST, {"undo": "yes"})
    assert (check(visitor)["at_least"], check(visitor)["evidence"]) == (
        pytest.approx(1.4),
        "unconfirmed",
    )
    saved(visitor, "/rules/correct/table~k/trial@1", {"undo": "yes"})
    assert visitor.bench.rule_folder.names() == ["trial.yaml"]


def test_a_correction_that_was_not_read_in_the_regulation_is_unconfirmed(visitor):
    visitor.post(CHECK, READER | {"read": ticks(visitor.get(CHECK))})
    saved(visitor, "/rules/correct/check~deep~3/trial@1", {"at_least": "1", "is_read": ""})
    assert check(visitor)["evidence"] == "unconfirmed"
    assert "has lapsed" in said(visitor, visitor.get("/rules/"))


@pytest.mark.parametrize(
    ("form", "message"),
    [
        ({}, "Nothing was changed"),
        ({"formula:0": "five"}, "'five' is not a number"),
        ({"formula:0": "1.200"}, "could be 1.200 or 1200"),
        ({"formula": "0.05 * Lp"}, "Did you mean"),
        ({"formula": "L", "formula:0": "2"}, "Both a formula and one of its figures"),
        ({"formula:0": "2", "page": ""}, "Give your name"),
        ({"formula:0": "2", "digest": "older"}, "has changed since the page was opened"),
    ],
)
def test_a_mistaken_correction_is_refused(visitor, form, message):
    shown = visitor.post(LEAST, SIGNED | form)
    assert (shown.status_code, message in said(visitor, shown)) == (422, True)


BEAM = {"title": "Beam: <least>", "clause": "4", "field": "breadth", "relation": "at_least"}


@pytest.mark.parametrize(
    ("form", "verdict"),
    [
        ({"limit": "5"}, "pass"),
        ({"limit": "0,26", "times": "loa"}, "fail"),
        ({"limit": "6", "choices": ["type=tug", "type=cargo"]}, "fail"),
        ({"limit": "6", "choices": ["type=cargo"]}, "not_applicable"),
        (
            {"limit": "6", "if_field": "loa", "if_relation": "more_than", "if_limit": "20"},
            "not_applicable",
        ),
        ({"limit": "1", "field": "+", "new_label": "Rail height", "new_unit": "m"}, "incomplete"),
        ({"limit": "1", "field": "conditions.gm"}, "incomplete"),
    ],
)
def test_a_check_is_added_to_a_set_by_form(visitor, form, verdict):
    assert "Beam: <least>" in said(visitor, saved(visitor, "/rules/add/trial@1", BEAM | form))
    assert check(visitor, "beam-least")["verdict"] == verdict


def test_the_office_s_own_check_fails_a_full_review_until_it_is_corrected(visitor):
    saved(visitor, "/rules/add/", BEAM | {"limit": "6"})
    saved(visitor, "/rules/add/", BEAM | {"limit": "4"})
    visitor.upload({"ship.yaml": SHIP.replace("rules: [trial]\n", "").replace("Boat", "Other")})
    assert (visitor.result()["verdict"], check(visitor, "beam-least-2")["verdict"]) == (
        "fail",
        "pass",
    )
    saved(visitor, "/rules/correct/check~beam-least~1/office-checks@1", {"at_least:0": "5"})
    assert check(visitor, "beam-least")["verdict"] == "pass"


@pytest.mark.parametrize(
    ("form", "message"),
    [
        ({"limit": ""}, "is not a number"),
        ({"limit": "1", "title": " "}, "has no title"),
        ({"limit": "1", "field": ""}, "No field was picked"),
        ({"relation": "yes"}, "is a number"),
        ({"limit": "1", "times": "conditions.gm"}, "belongs to another list"),
    ],
)
def test_a_mistaken_check_is_refused(visitor, form, message):
    assert message in said(visitor, visitor.post("/rules/add/", SIGNED | BEAM | form))


def test_the_command_line_shows_the_same_effect_on_the_jobs(visitor, monkeypatch):
    saved(visitor, LEAST, {"formula:0": "0.06"})
    monkeypatch.setenv("KEELCHECK_JOBS", str(visitor.bench.jobs.root))
    output = run("rules", "diff", "trial", "--jobs").output
    assert "PASS -> FAIL" in output
    assert "Small: 'deep.at_least' is 1.44, not 1.2." in output
