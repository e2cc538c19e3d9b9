"""Compartments in a ship file: what is read, and what is refused by name."""

import pytest

import checker
from checker.problems import InputError
from tests.hull.shapes import box
from tests.hull.ships import barge_file
from tests.support import write


def shapes(folder, compartments):
    path = barge_file(folder, f"compartments: {compartments}")
    return checker.load_ship(path, checker.load_rules()).record.fields["compartments"].attachment


def mesh_file(path, corners):
    points = "".join(f"v {x} {y} {z}\n" for x, y, z in corners.reshape(-1, 3))
    write(path, points + "".join(f"f {n} {n + 1} {n + 2}\n" for n in range(1, 3 * len(corners), 3)))


def test_boxes_parts_and_meshes(tmp_path):
    mesh_file(tmp_path / "day.obj", box(2000, 1000, 1500, at=(30000, 0, 1000)))
    found = shapes(
        tmp_path,
        """
        - {name: Hold, x_aft: 10, x_fore: 20}
        - {name: Step, x_fore: 10, z_top: 1, parts: [{x_fore: 4, z_bottom: 1}]}
        - {name: Day, mesh: day.obj, mesh_unit: mm}
        - {name: By its table alone, volume: 12}
        """,
    )
    volumes = {name: one.volume for name, one in found.items()}
    assert volumes == pytest.approx({"Hold": 600, "Step": 100 + 200, "Day": 3})


@pytest.mark.parametrize(
    ("compartments", "said"),
    [
        ("[{name: A, x_fore: 11}, {name: B, x_aft: 10}]", "'A' and 'B' overlap by 60 m³"),
        ("[{name: A, x_fore: 11, parts: [{x_aft: 10}]}]", "Two parts of 'A' overlap"),
        ("[{name: A, x_aft: 40, x_fore: 45}]", "'A' is empty: its box lies outside the hull"),
        ("[{name: A, y_starboard: 3, y_port: -3}]", "'A' is empty: y_starboard is 3 m"),
        ("[{name: A, x_fore: 5}, {name: A, x_aft: 5}]", "Two compartments are named 'A'"),
        ("[{name: A, mesh: out.obj}]", "'A' stands outside the hull"),
        ("[{name: A, mesh: in.obj}, {name: B, z_top: 2}]", "'A' and 'B' overlap by 4 m³"),
        ("[{name: A, mesh: in.obj}, {name: B, mesh: in.obj}]", "'A' and 'B' overlap"),
        ("[{name: A, mesh: in.obj, x_aft: 0}]", "both a mesh and bounds"),
    ],
)
def test_refusals(tmp_path, compartments, said):
    mesh_file(tmp_path / "in.obj", box(2, 2, 2, at=(10, 0, 1)))
    mesh_file(tmp_path / "out.obj", box(2, 2, 2, at=(10, 4.5, 1)))
    with pytest.raises(InputError) as refused:
        shapes(tmp_path, compartments)
    assert said in str(refused.value)
