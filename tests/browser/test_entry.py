"""Three everyday ships, entered from nothing on the pages that the workbench leads through."""

import json
from pathlib import Path

import pytest
import yaml

from tests.browser.steps import download, expect, follow, paste, press, settle
from tests.support import run

SHIPS = Path(__file__).parent / "ships"


def begin(page, name, kind, material):
    page.get_by_label("Name", exact=True).fill(name)
    page.get_by_label("Ship type").select_option(kind)
    page.get_by_label("Hull material").select_option(material)
    press(page, "Fill it in here")


def typed(value):
    if not isinstance(value, dict):
        return str(value)
    if "heel" in value:
        return "\n".join(f"{x} {y}" for x, y in zip(*value.values(), strict=True))
    return "; ".join(f"{name}: {count}" for name, count in value.items())


def answer(control, value):
    """It must be there to be seen, as Playwright waits for that."""
    if control.evaluate("one => one.matches('select')"):
        control.select_option(value)
    else:
        control.fill(typed(value))


def fill_grid(grid, rows):
    """Cell by cell, the kind first. Each row goes into the blank one, and another appears."""
    for box in grid.get_by_label("Show more columns").filter(visible=True).all():
        box.check()
    for row in rows:
        address = grid.locator("tbody tr").last.get_attribute("data-address")
        for name in sorted(row, key=lambda name: name not in ("kind", "part")):
            cell = grid.locator(f'[data-address="{address}"] [data-column={name}]:not(.idle)')
            if cell.count():
                if not cell.is_visible():
                    grid.get_by_label("Show more columns").check()
                for fold in cell.locator("details:not([open]) > summary").all():
                    fold.click()
                answer(cell.locator("select, input, textarea"), row[name])


def fill_page(page, waiting):
    """Answers what this page offers, and returns the names of all that it offers."""
    page.evaluate("for (const one of document.querySelectorAll('.more, .list')) one.open = true")
    offered = page.locator("form [name]").evaluate_all("all => all.map(one => one.name)")
    for name in [name for name in dict.fromkeys(offered) if name in waiting]:
        value = waiting.pop(name)
        if isinstance(value, list):
            fill_grid(page.locator(f"#{name}"), value)
        else:
            answer(page.locator(f'[name="{name}"]'), value)
    return {name.rpartition(".")[2] for name in offered}


def verdicts(result):
    return {
        (one["rule_set"], one["id"], one["item"]): (one["verdict"], one["actual"])
        for one in result["checks"]
        if one["level"] == "mandatory"
    }


@pytest.mark.parametrize(
    ("name", "unasked"),
    [
        ("tug", {"layup", "plies", "passengers_in_cabins"}),
        ("barge", {"layup", "passengers_in_cabins", "other_passengers"}),
        ("speedboat", {"yield_stress", "midship_section"}),
    ],
)
def test_a_ship_entered_from_nothing_is_reviewed_as_her_file_is(workbench, tmp_path, name, unasked):
    page, path = workbench, SHIPS / f"{name}.yaml"
    waiting = yaml.safe_load(path.read_bytes())
    begin(page, *map(waiting.pop, ("name", "type", "material")))
    expect(page.locator("h2")).to_have_text("Main particulars")
    offered = fill_page(page, waiting)
    assert not {"lpp", "breadth", "depth", "draught", "voyage", "passengers"} & waiting.keys()
    while page.get_by_role("button", name="Save, and go on").count():
        press(page, "Save, and go on")
        expect(page.get_by_role("alert")).to_have_count(0)
        offered |= fill_page(page, waiting)
    follow(page, "Download")  # leaving a page saves it
    entered = json.loads(download(page, "Result (JSON)", tmp_path).read_bytes())
    assert verdicts(entered) == verdicts(json.loads(run("check", path, "--json", "-").stdout))
    assert not offered & unasked


@pytest.fixture
def structure(workbench):
    """The structure page of a steel ship whose main particulars are known."""
    page, ship = workbench, yaml.safe_load((SHIPS / "tug.yaml").read_bytes())
    begin(page, "TB Uji", "tug", "steel")
    fill_page(page, ship)
    follow(page, "Structure")
    return page


def saved(page, tmp_path):
    follow(page, "Download")
    return yaml.safe_load(download(page, "Ship file (YAML)", tmp_path).read_bytes())


def test_a_grid_shows_an_example_and_then_the_columns_of_each_row_s_kind(structure):
    grid = structure.locator("#members")
    expect(grid.locator(".example")).to_be_visible()
    grid.get_by_label("Part, row 1").select_option(label="Bottom shell")
    expect(grid.get_by_label("Thickness, row 1", exact=True)).to_be_visible()
    expect(grid.get_by_label("Unsupported span, row 1")).to_be_hidden()
    grid.get_by_label("Part, row 2").select_option(label="Main frame")
    expect(grid.get_by_label("Unsupported span, row 2")).to_be_visible()
    expect(grid.get_by_label("Unsupported span, row 1")).to_be_hidden()


def test_cells_are_pasted_from_excel_with_or_without_their_headings(structure, tmp_path):
    page = structure
    first = page.locator("#bulkheads").get_by_label("Name, row 1")
    paste(first, [["A", "Collision bulkhead", *"123456789"]])
    expect(page.locator("#bulkheads .misfit")).to_be_visible()
    paste(first, [("Fr 5", "Sekat ceruk buritan", "2,5"), ("Fr 45", "Collision bulkhead", "22,6")])
    with page.expect_navigation():
        table = [
            ("Tebal (mm)", "Nama", "Bagian", "Spacing (mm)"),
            ("10", "Alas", "Pelat alas", 500),
        ]
        paste(page.locator("#members").get_by_label("Name, row 1"), table)
    settle(page)
    ship = saved(page, tmp_path)
    assert ship["members"] == [
        {"name": "Alas", "part": "bottom_shell", "spacing": 0.5, "thickness": 10}
    ]
    assert [(row["kind"], row["x"]) for row in ship["bulkheads"]] == [
        ("aft_peak", 2.5),
        ("collision", 22.6),
    ]


def test_no_answer_is_lost_by_a_mistake_in_another_or_by_leaving_the_page(structure, tmp_path):
    page, grid = structure, structure.locator("#bulkheads")
    grid.get_by_label("Name, row 1").fill("Fr 5")
    grid.get_by_label("Distance forward of AP, row 1").fill("far")
    follow(page, "Overview")
    follow(page, "Some of your answers could not be saved")
    expect(grid.get_by_label("Name, row 1")).to_have_value("Fr 5")
    expect(grid.get_by_label("Distance forward of AP, row 1")).to_have_value("far")
    grid.get_by_label("Distance forward of AP, row 1").fill("2.5")
    address = page.url
    page.goto(address.partition("/ships/")[0])  # as by typing an address, or closing the tab
    for _ in range(100):
        page.goto(address)
        settle(page)
        if not page.get_by_role("alert").count():
            break
    assert saved(page, tmp_path)["bulkheads"] == [{"name": "Fr 5", "x": 2.5}]


def test_a_list_within_a_condition_is_entered_in_a_grid_of_its_own(structure, tmp_path):
    page = structure
    follow(page, "All fields")
    page.get_by_role("heading", name="Compartments").click()
    tank = {"name": "FW 1", "density": 1, "capacity": 12, "lcg": 3, "vcg": 1, "inertia": 5}
    fill_grid(page.locator("#compartments"), [tank])
    follow(page, "Intact stability")
    page.locator("#conditions").get_by_label("Name, row 1").fill("Berangkat")
    press(page, "Save and check again")
    follow(page, "Weight list, row 1")
    page.evaluate("for (const one of document.querySelectorAll('.more, .list')) one.open = true")
    weight = {"name": "Lightship", "mass": 250, "vcg": 3}
    filling = {"compartment": "FW 1", "fill": 30}
    fill_grid(page.locator('[id="conditions.0.items"]'), [weight])
    fill_grid(page.locator('[id="conditions.0.fillings"]'), [filling])
    (condition,) = saved(page, tmp_path)["conditions"]
    assert condition["items"] == [weight]
    assert condition["fillings"][0].items() >= filling.items()
