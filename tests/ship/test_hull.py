import subprocess
import sys

import openpyxl
import pytest

import checker
from checker.problems import InputError
from checker.resources import SHIPS
from checker.ship.geometry import hull_of
from tests.hull.shapes import BOTTOM, DECK, STARBOARD, box, stl_text, without
from tests.hull.ships import barge_file
from tests.support import write

BARGE = box(40, 10, 6)
HALF = without(box(40, 5, 6, at=(0, 2.5, 0)), STARBOARD)


def model(path):
    return hull_of(checker.load_ship(path).record)


def problem(path):
    with pytest.raises(InputError) as caught:
        checker.load_ship(path)
    (found,) = caught.value.problems
    return found


@pytest.mark.parametrize(
    "offsets",
    [
        "\ufeffx;0;6,0\r\n0;5,0;5,0\r\n40,0;5;5\r\n",
        "Table of offsets\n\nStation\t0\t6\n0\t5\t5\n40\t5\t5\n",
        ",z=0,z = 6 m\n0,5000 mm,5\n40,5,5\n",
        ",Base,Deck\nx (m),0,6\n0,5,5\n40,5,5\n",
        "x  0  6\n0  5  5\n40  5  5\n",
        "x,0,6,\n0,5,5,\n40,5,5,\n",
    ],
)
def test_offsets_are_read_however_they_were_saved(tmp_path, offsets):
    assert model(barge_file(tmp_path, offsets=offsets)).hull.solid.volume == pytest.approx(2400)


def test_offsets_may_be_in_a_workbook_or_pasted(tmp_path):
    book = openpyxl.Workbook()
    for row in [["x", 0, 3, 6], [0, 5, 5], [40, 5, 5, 5]]:
        book.active.append(row)
    book.save(tmp_path / "lines.xlsx")
    sheered = model(barge_file(tmp_path, hull="lines.xlsx"))
    assert sheered.hull.solid.volume == pytest.approx(40 * 10 * 4.5)
    assert "Blank offsets" in str(sheered.notes[0])

    pasted = "\n  - file: |\n      x,0,6\n      0,5,5\n      40,5,5"
    assert model(barge_file(tmp_path, hull=pasted)).hull.solid.volume == pytest.approx(2400)


@pytest.mark.parametrize(
    ("offsets", "line", "words"),
    [
        ("0,5,5\n40,5,5\n", 1, "no row of waterline heights"),
        ("AP,0,6\n1,5,5\n40,5,5\n", 1, "no row of waterline heights"),
        ("x,0,WL 1\n0,5,5\n40,5,5\n", 1, "'WL 1' may be a waterline's number"),
        ("x,0,Deck\n0,5,5\n40,5,5\n", 1, "'Deck' is not a waterline's height"),
        ("x,0,6\n0,5,5\n40,5,five\n", 3, "'five' is not a number"),
        ("x,0,6\n0,5,5\n40,5,5 t\n", 3, "not of length"),
        ("x,0,6\n0,5,5\n40,5\n", 3, "1 half-breadths for 2"),
        ("x,0,6\n0,5,5,5\n40,5,5\n", 2, "3 half-breadths for 2"),
        ("x,0,6\n0,5,-5\n40,5,5\n", 2, "is -5"),
        ("x,0,6\n0,5,5\n0,5,4\n40,5,5\n", 3, "out of order"),
        ("x,0,6\n", 1, "at least two stations"),
    ],
)
def test_a_fault_in_the_offsets_is_placed_there(tmp_path, offsets, line, words):
    found = problem(barge_file(tmp_path, offsets=offsets))
    assert found.place.file.endswith("hull.csv")
    assert (found.place.line, words in found.message, bool(found.fix)) == (line, True, True)


def test_whole_breadths_are_caught(tmp_path):
    found = problem(barge_file(tmp_path, offsets="x,0,6\n0,10,10\n40,10,10\n"))
    assert "half-breadths, not whole ones" in found.fix


@pytest.mark.parametrize(
    ("corners", "options", "note"),
    [
        (BARGE * 1000, "unit: mm", None),
        (HALF, "mirror: true", None),
        (box(40, 10, 6, at=(-20, 5, -3)), "x: 20, y: -5, z: 300 cm", None),
        (BARGE[:, ::-1], "", "Hull.STL: Some or all of the mesh's normals pointed inward"),
        (without(BARGE, DECK), "", "Hull.STL: The mesh was open at the top"),
    ],
)
def test_a_mesh_is_scaled_mirrored_moved_and_mended(tmp_path, corners, options, note):
    write(tmp_path / "Hull.STL", stl_text(corners))
    found = model(barge_file(tmp_path, hull=f"[{{file: Hull.STL, {options}}}]"))
    assert found.hull.solid.volume == pytest.approx(2400)
    assert [*found.hull.mesh.low, *found.hull.mesh.high] == pytest.approx([0, -5, 0, 40, 5, 6])
    assert [str(said)[: len(note or "")] for said in found.notes] == ([note] if note else [])


@pytest.mark.parametrize(
    ("corners", "hull", "words"),
    [
        (BARGE * 1000, "hull.stl", "unit: mm"),
        (HALF, "hull.stl", "mirror: true"),
        (without(BARGE, BOTTOM), "hull.stl", "hole"),
        (BARGE, "[{file: hull.stl}, {file: hull.csv, y: 9}]", "hull.stl and hull.csv overlap"),
        (BARGE, "[{file: hull.stl, fair: true}]", "Only offsets can be faired"),
        (BARGE, "[{file: hull.csv, y: 6, mirror: true}]", "list the file again"),
        (BARGE, "[{y: 2}]", "has no 'file'"),
        (BARGE, "hull.igs", "Export the hull as STL"),
        (BARGE, "hul.stl", "Did you mean 'hull.stl'"),
        (BARGE, "../hull.stl", "outside the folder"),
    ],
)
def test_a_bad_hull_is_refused_at_its_line(tmp_path, corners, hull, words):
    write(tmp_path / "hull.stl", stl_text(corners))
    found = problem(barge_file(tmp_path, hull=hull))
    assert found.place.excerpt.startswith("hull:")
    assert words in str(found)


@pytest.mark.parametrize(
    ("opening", "words"),
    [("x: 20, y: 4", "'Vent' has no z"), ("x: 20, y: 4, z: 6500", "'Vent' is not on the ship")],
)
def test_an_opening_that_could_never_flood_is_refused(tmp_path, opening, words):
    assert words in problem(barge_file(tmp_path, f"openings: [{{name: Vent, {opening}}}]")).message


def test_buoyancy_above_the_ships_depth_is_noted(tmp_path):
    (note,) = model(barge_file(tmp_path, offsets="x,0,7\n0,5,5\n40,5,5\n")).notes
    assert "reaches 7 m above the baseline" in str(note)


def test_a_ship_with_no_hull_never_loads_numpy():
    code = (
        "import sys, checker; checker.check(checker.load_ship(sys.argv[1]));"
        "sys.exit('numpy' in sys.modules)"
    )
    command = [sys.executable, "-c", code, str(SHIPS / "fishing-vessel.yaml")]
    assert subprocess.run(command, check=False).returncode == 0
