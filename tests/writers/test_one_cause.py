from tests.support import run, write

SHIP = """
format: 1
name: Barge
type: cargo
keel_laid: 2021-05-18
lpp: 30
breadth: 8
depth: 3
draught: 1.5
hull: box.csv
conditions:
  - {name: Loaded, displacement: 369, lcg: 0, kg: 2.1}
"""


def test_a_hull_that_cannot_float_is_told_once(tmp_path):
    write(tmp_path / "box.csv", "x (m),z = 0,z = 3\n0,4,4\n30,4,4\n")
    said = run("check", write(tmp_path / "ship.yaml", SHIP), "--rules", "imo-is-2008").output
    assert " ".join(said.split()).count("No upright equilibrium") == 1
    assert "[imo-is-2008/deepest-condition]: See above." in said
