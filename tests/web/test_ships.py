import io
import json
import re
import zipfile

import pytest
import yaml

from checker.resources import example_ships
from checker.web.unsaved import unsaved_in
from tests.support import run, write

RULES = """\
format: 1
id: yard
edition: "1"
version: 1.0.0
title: Yard
source: The tests
run: when_named
sections:
  - title: Ship
    checks:
      - {id: depth, title: Depth, actual: depth, at_least: 2, unit: m}
      - id: buoys
        title: Buoys
        actual: sum_of(listed(lifesaving, row.kind == "lifebuoy"), row.count)
        at_least: 2
  - title: Stability
    for_each: conditions
    checks:
      - {id: gm, title: GM, actual: item.gm, at_least: 0.35, unit: m}
      - {id: area, title: Area, actual: "area(item.gz, 0, 30)", at_least: 0.055, unit: m.rad}
"""
SHIP = """\
# From drawing 7.
format: 1
name: Trial
rules: [yard]
Lpp: 2000 cm  # as measured
lifesaving:
  - {kind: epirb, count: 1}  # on the bridge
conditions: loads.csv
"""
FILES = {"trial.yaml": SHIP, "loads.csv": "name,gm,colour\nOut,0.57,red\nHome,,blue\n"}
# A straight line: the area to 30 degrees is 0.3 m x (pi / 6) / 2 = 0.0785 m.rad.
CURVE = "Heel\tGZ\r\n0\t0\r\n10\t0,1\r\n20\t0,2\r\n30\t0,3\r\n"
OWN_CHECKS = ("depth", "buoys", "gm", "area")
EXAMPLES = list(example_ships())


@pytest.fixture
def opened(visitor, own_rules):
    write(own_rules / "yard.yaml", RULES)
    assert visitor.upload(FILES).status_code == 200
    visitor.accept_request()
    return visitor


def inputs(response):
    return set(re.findall(r'<(?:input|select|textarea)[^>]* name="([^"@]+)"', response.text))


def data(visitor):
    return yaml.safe_load(visitor.download("ship.yaml"))


def on_the_command_line(path, *options):
    return json.loads(run("check", path, *options, "--json", "-").stdout)


def outcome(result):
    checks = [(c["id"], c["item"], c["verdict"], c["actual"]) for c in result["checks"]]
    return result["verdict"], checks


def test_the_form_asks_for_just_what_is_missing(opened):
    assert inputs(opened.get(f"{opened.ship}/missing")) == {
        "depth",
        "preset:lifesaving.1.kind",
        "lifesaving.1.count",
        "lifesaving.1.name",
        "conditions.1.gm",
        "conditions.0.gz",
        "conditions.1.gz",
    }


def test_answers_bring_a_verdict_and_a_file_that_checks_the_same(opened, tmp_path):
    assert opened.result()["verdict"] == "incomplete"
    opened.answer(
        {"depth": "250 cm", "conditions.1.gm": "0,55"}
        | {"preset:lifesaving.1.kind": "lifebuoy", "lifesaving.1.count": "2"}
        | {"conditions.0.gz": CURVE, "conditions.1.gz": CURVE}
    )
    result = opened.result()
    actual = {(check["id"], check["item"]): check["actual"] for check in result["checks"]}
    assert result["verdict"] == "pass"
    assert (actual["depth", None], actual["gm", "Home"]) == (2.5, 0.55)
    assert actual["area", "Out"] == pytest.approx(0.07854, abs=1e-5)
    (tmp_path / "trial-completed.yaml").write_bytes(opened.download("ship.yaml"))
    assert outcome(on_the_command_line(tmp_path / "trial-completed.yaml")) == outcome(result)


def test_the_completed_file_keeps_what_the_designer_wrote(opened):
    opened.answer({"lifesaving.0.count": "3"})
    text = opened.download("ship.yaml").decode()
    assert text.startswith("# From drawing 7.\n")
    assert "\nLpp: 2000 cm  # as measured\n" in text
    assert "\n#   - {kind: epirb, count: 1}  # on the bridge\n" in text
    assert "these columns were not read: colour" in text
    archive = zipfile.ZipFile(io.BytesIO(opened.download("files.zip")))
    assert {name: archive.read(name).decode() for name in FILES} == FILES


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("ship.json", '{"format": 1, "name": "Trial", "loa": 20, "lpp": 20}'),
        ("ship.yaml", "format: 1\nname: Trial\nloa: &length 20\nlpp: *length\n"),
        ("ship.yaml", "format: 1\nname: Trial\nloa: 20,0\nlpp: 20,0\n"),
        ("ship.yaml", "---\nformat: 1\nname: Trial\nloa:\nLOA: 20\nlpp: 20\n...\n"),
    ],
)
def test_a_change_moves_nothing_else_however_the_file_is_written(visitor, name, text):
    visitor.upload({name: text})
    visitor.answer({"loa": "21.1250"})
    ship = visitor.bench.review(visitor.bench.current).ship
    assert ship.record.fields == {"name": "Trial", "loa": 21.125, "lpp": 20}


@pytest.mark.parametrize("example", EXAMPLES)
def test_each_example_has_its_pages_and_survives_a_change(visitor, tmp_path, example):
    visitor.post("/open", {"example": example})
    before = visitor.result()
    for page in ("missing", "data/", "data/?part=structure", "data/?part=all", "rules", "files"):
        assert visitor.get(f"{visitor.ship}/{page}").status_code == 200
    visitor.answer({"name": "Renamed"}, "data/")
    zipfile.ZipFile(io.BytesIO(visitor.download("files.zip"))).extractall(tmp_path / "out")
    after = on_the_command_line(tmp_path / "out" / f"{example}-completed.yaml")
    assert after["ship"] == "Renamed"
    assert outcome(after) == outcome(before)
    for key in ("values", "discrepancies", "assumptions"):
        assert after[key] == before[key]


def test_a_workbook_goes_out_and_comes_back(opened):
    opened.answer({"conditions.0.gz": CURVE})
    before = opened.verdicts()
    opened.upload({"back.xlsx": opened.download("ship.xlsx")})
    opened.accept_request()
    opened.answer({"depth": "1"})
    own = {key: verdict for key, verdict in opened.verdicts().items() if key[0] in OWN_CHECKS}
    assert own == {key: before[key] for key in own} | {("depth", None): "fail"}
    assert len(own) == 6


def test_a_kind_left_blank_stays_unknown_and_a_zero_fails(opened):
    row = {"preset:lifesaving.1.kind": "lifebuoy"}
    opened.answer(row | {"lifesaving.1.count": "", "depth": "3"})
    assert opened.verdicts()["buoys", None] == "incomplete"
    opened.answer(row | {"lifesaving.1.count": "0"})
    assert opened.verdicts()["buoys", None] == "fail"


def test_new_rows_are_kept_apart(opened):
    rows = {3: ("sart", "2"), 1: ("lifebuoy", ""), 2: ("liferaft", "4")}
    opened.answer(
        {f"preset:lifesaving.{n}.kind": kind for n, (kind, _) in rows.items()}
        | {f"lifesaving.{n}.count": count for n, (_, count) in rows.items()}
    )
    counts = {row["kind"]: row["count"] for row in data(opened)["lifesaving"]}
    assert counts == {"epirb": 1, "sart": 2, "liferaft": 4}


def test_a_whole_list_is_pasted_added_to_or_said_to_be_empty(opened):
    opened.upload({"bare.yaml": "format: 1\nname: Bare\nrules: yard\n"})
    opened.accept_request()
    assert {"conditions", "conditions.0.gm"} <= inputs(opened.get(f"{opened.ship}/missing"))
    opened.answer({"conditions": "Name\tGM (cm)\nA\t40\n", "lifesaving": "", "empty:lifesaving": 1})
    opened.answer({"conditions": "name\tgm\nB\t0.2\n", "append:conditions": "yes"}, "data/")
    assert data(opened)["conditions"] == [{"name": "A", "gm": 0.4}, {"name": "B", "gm": 0.2}]
    assert data(opened)["lifesaving"] == []


def test_an_entry_is_corrected_emptied_deleted_and_undone(opened):
    opened.answer({"conditions.0.gm": "0.1"}, "data/conditions.0")
    assert opened.verdicts()["gm", "Out"] == "fail"
    opened.answer({"conditions.0.gm": ""}, "data/conditions.0")
    assert opened.verdicts()["gm", "Out"] == "incomplete"
    opened.answer({}, "data/conditions.0/delete")
    assert data(opened)["conditions"] == [{"name": "Home"}]
    for verdict in ("incomplete", "fail", "pass", "pass"):
        opened.post(f"{opened.ship}/undo")
        assert opened.verdicts()["gm", "Out"] == verdict


@pytest.mark.parametrize(
    ("name", "typed", "message"),
    [
        ("depth", "deep", "'deep' is not a number."),
        ("depth", "-2", "'depth' cannot be -2 m."),
        ("displacement", "1.500", "could be 1.5 or 1500"),
        ("keel_laid", "03/04/2010", "could be either of two days"),
        ("declared.gtt", "300", "No rule set works out a value 'gtt'"),
        ("conditions.0.gz", "heel\tgz\n0\t0\n20\t0.2\n10\t0.1", "must rise"),
        ("name", "", "The ship has no name."),
    ],
)
def test_a_bad_answer_is_kept_for_mending_and_the_others_are_saved(opened, name, typed, message):
    page = "data/conditions.0" if name.startswith("conditions") else "data/?part=all"
    response = opened.answer({name: typed, "conditions.0.kg": "1.75", "loa": "1.75"}, page)
    assert response.status_code == 422
    assert message in opened.words(response)
    saved = data(opened)
    assert (saved["loa"], saved["conditions"][0]["kg"], saved["name"]) == (1.75, 1.75, "Trial")
    assert "could not be saved" in opened.words(opened.get(f"{opened.ship}/"))
    again = opened.get(f"{opened.ship}/{page}")
    assert message in opened.words(again)
    assert typed in again.text
    opened.answer({}, page)
    assert "could not be saved" not in opened.words(opened.get(f"{opened.ship}/"))


@pytest.mark.parametrize("name", ["nothing", "depth.0.gm", "conditions.x.gm", "conditions.0", ""])
def test_an_input_that_names_no_field_is_refused(opened, name):
    assert "This ship has no" in opened.words(opened.answer({name: "1"}))


def test_a_bad_cell_follows_its_row_when_the_rows_move(opened):
    typed = {"remove:conditions.0": "yes", "conditions.7.name": "New", "conditions.7.gm": "high"}
    opened.answer(typed, "data/")
    assert data(opened)["conditions"] == [{"name": "Home"}, {"name": "New"}]
    unsaved = unsaved_in(opened.bench.current)["data/"]
    assert unsaved.typed == {"conditions.1.gm": "high"}


def test_a_row_that_the_ship_cannot_take_keeps_no_other_from_being_saved(opened):
    opened.answer({"plies.0.name": "CSM", "members.0.layup": "CSM: 3"})
    typed = {"conditions.0.fillings.0.compartment": "Nowhere", "conditions.1.gm": "0.4"}
    response = opened.answer(typed | {"remove:plies.0": "yes"}, "data/conditions.0")
    assert (response.status_code, 'value="Nowhere"' in response.text) == (422, True)
    assert "Loading conditions › 1 › Tank fillings › 1 › Compartment" in response.text
    ship = data(opened)
    assert (ship["conditions"][1]["gm"], ship["plies"]) == (0.4, [{"name": "CSM"}])


def test_a_lay_up_may_count_plies_that_are_entered_with_it(opened):
    opened.answer({"members.0.layup": "CSM 450: 3", "plies.0.name": "CSM 450"})
    assert data(opened)["members"] == [{"layup": {"CSM 450": 3}}]


def test_a_date_that_reads_two_ways_keeps_its_doubt_through_a_change(opened):
    opened.upload({"a.json": '{"format":1, "name":"A", "rules":"yard", "keel_laid":"3/4/2010"}'})
    opened.answer({"depth": "3"})
    assert data(opened)["keel_laid"] == "03/04/2010"


def test_a_submission_s_own_rule_sets_are_only_a_request(opened):
    def review():
        result = opened.result()
        return result["review"], "yard" in [one["id"] for one in result["rule_sets"]]

    assert review() == ("partial", True)
    assert "The designer asks for a review against: yard" in opened.words(opened.upload(FILES))
    assert review() == ("full", False)
    assert "designer asks" not in opened.words(opened.post(f"{opened.ship}/rules/request"))
    assert review() == ("full", True)


def test_a_rule_set_that_is_ticked_drops_no_other(visitor):
    visitor.upload({"a.yaml": "format: 1\nname: Barge\ntype: pontoon\nmaterial: steel\n"})
    before = visitor.verdicts()
    visitor.post(f"{visitor.ship}/rules", {"set": "design-powering"})
    assert "design-powering" in [one["id"] for one in visitor.result()["rule_sets"]]
    assert visitor.verdicts().items() >= before.items()
    visitor.post(f"{visitor.ship}/rules", {"review": "subjects", "subject": "tonnage"})
    assert visitor.result()["review"] == "subjects"
    visitor.post(f"{visitor.ship}/rules", {"set": "design-powering", "in_scope": ""})
    assert visitor.verdicts() == before


@pytest.mark.parametrize("sent", [{"set": "imo-a794"}, {"subject": "paint"}, {"review": "partial"}])
def test_a_choice_of_rules_that_names_nothing_known_is_refused(opened, sent):
    assert opened.post(f"{opened.ship}/rules", sent).status_code == 422
    assert opened.bench.current.state.basis.only == ("yard",)


def test_a_refusal_reads_as_on_the_command_line(visitor, tmp_path, monkeypatch):
    text = "format: 1\nname: Trial\nbredth: 7\ndepth: -1\n"
    monkeypatch.chdir(write(tmp_path / "bad.yaml", text).parent)
    shown = visitor.words(visitor.upload({"bad.yaml": text}))
    messages = run("check", "bad.yaml").stderr.strip().split("\n\n")
    assert [message in shown for message in messages] == [True, True]
    assert "revision-1" not in shown


def test_a_forgotten_side_file_can_be_sent_afterwards(opened):
    assert opened.upload({"trial.yaml": SHIP}).status_code == 422
    again = {"loads.csv": FILES["loads.csv"]}
    assert opened.upload(again, f"{opened.ship}/files").status_code == 200
    opened.answer({"depth": "3"})
    assert "cannot be replaced now" in opened.words(opened.upload(again, f"{opened.ship}/files"))


def test_of_several_ships_sent_together_the_others_are_offered(visitor):
    files = {f"job/{name}.yaml": f"format: 1\nname: {name}\n" for name in ("Alpha", "Beta")}
    assert "job/Beta.yaml" in visitor.words(visitor.upload(files))
    visitor.post(f"{visitor.ship}/other", {"file": "job/Beta.yaml"})
    assert visitor.result()["ship"] == "Beta"


def test_the_ship_is_told_from_other_files_sent_with_it(opened):
    assert opened.upload({"a-result.json": "{}", "rules.yaml": RULES} | FILES).status_code == 200
    assert opened.result()["ship"] == "Trial"


def test_a_ship_in_the_folder_is_never_written_to_and_its_changes_are_noticed(opened, folder):
    for name, text in FILES.items():
        write(folder / "job" / name, text)
    assert "trial.yaml" in opened.words(opened.get("/?in=job"))
    opened.post("/open", {"file": "job/trial.yaml"})
    opened.accept_request()
    opened.answer({"depth": "3"})
    assert {p.name: p.read_text(encoding="utf-8") for p in (folder / "job").iterdir()} == FILES
    write(folder / "job" / "loads.csv", "name,gm\nOut,0.1\n")
    assert "was opened: loads.csv" in opened.words(opened.get(f"{opened.ship}/"))
    opened.post(f"{opened.ship}/again")
    assert opened.verdicts()["gm", "Out"] == "fail"


def test_a_ship_can_be_begun_here_or_in_a_blank_workbook(visitor):
    known = {"name": "KM Baru", "type": "passenger", "material": ""}
    assert {"material", "breadth", "depth"} <= inputs(visitor.post("/new", known))
    visitor.upload({"ship.xlsx": visitor.get("/blank.xlsx", query_string=known).data})
    assert data(visitor) == {"format": 1, "name": "KM Baru", "type": "passenger"}


def test_the_language_is_the_browser_s_until_one_is_chosen(opened):
    assert "Periksa kapal" in opened.get("/", headers={"Accept-Language": "id-ID,id"}).text
    assert "Check a ship" in opened.get("/?lang=xx").text
    opened.get("/?lang=id")
    assert b'<html lang="id">' in opened.download("report.html")
    assert zipfile.is_zipfile(io.BytesIO(opened.download("comments.xlsx")))
