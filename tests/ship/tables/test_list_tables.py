import re

import pytest

LOAD_CASE = (
    "\tItem Name\tQuantity\tUnit Mass tonne\tTotal Mass tonne\tTotal Volume m^3\tLong. Arm m"
    "\tTrans. Arm m\tVert. Arm m\tTotal FSM tonne.m\tFSM Type\n"
    "1\tLightship\t1\t310.378\t310.378\t\t20.500\t0.000\t2.100\t0.000\tUser Specified\n"
    "2\tFuel\t50%\t2.374\t1.187\t1.187\t11.579\t0.606\t0.322\t2.631\tMaximum\n"
    "3\tTotal Loadcase\t\t\t311.565\t1.187\t20.466\t0.002\t2.093\t2.631\t\n"
    "4\tFS correction\t\t\t\t\t\t\t0.008\t\t\n"
    "5\tVCG fluid\t\t\t\t\t\t\t2.101\t\t\n"
)
ITEMS = "conditions: [{items: t.csv}]"
PLIES = "plies: [{name: CSM 450}, {name: WR 800}]\n"


def rows_of(ship, name):
    return ship.record.fields[name].items


def weights(ship):
    return [item.fields for item in rows_of(ship, "conditions")[0].fields["items"].items]


@pytest.mark.parametrize(
    "table",
    [
        LOAD_CASE,
        LOAD_CASE.lstrip(),
        LOAD_CASE.replace("\t", ","),
        re.sub(r"(?<=\d)\.", ",", LOAD_CASE).replace("\t", ";"),
        "".join(line.expandtabs(20) + "\n" for line in LOAD_CASE.splitlines()),
    ],
    ids=["tabs", "corner trimmed", "commas", "decimal commas", "aligned spaces"],
)
def test_a_maxsurf_load_case(read, table):
    ship = read(ITEMS, table)
    lightship, fuel = weights(ship)
    assert lightship["mass"] == 310.378
    assert fuel == {
        "name": "Fuel",
        "quantity": 0.5,
        "unit_mass": 2.374,
        "mass": 1.187,
        "lcg": 11.579,
        "tcg": -0.606,
        "vcg": 0.322,
        "free_surface_moment": 2.631,
    }
    assert "FSM Type" in str(ship.notes[0])


@pytest.mark.parametrize("last", ["Total tanks;5", "JUMLAH TOTAL;15", ";15", "Total:;15"])
def test_a_row_that_adds_up_others_is_not_counted_again(read, last):
    ship = read(ITEMS, f"name;mass\nHull;10\nFuel;2\nWater;3\n{last}\n")
    assert [item["mass"] for item in weights(ship)] == [10, 2, 3]


def test_a_fence_a_closing_total_and_row_numbers_are_not_items(read):
    ship = read("members: t.csv", "```csv\nname;;span\nKeel;1;2\nFloor;2;3\nTotal;;5\n```\n")
    assert [member.name for member in rows_of(ship, "members")] == ["Keel", "Floor"]
    assert "closing total" in str(ship.notes[0])


def test_a_first_row_is_not_taken_for_units_because_of_a_choice(read):
    rows = rows_of(read("lifesaving: t.csv", "kind;side\nsart;PS\nsart;SB\n"), "lifesaving")
    assert [row.fields["side"] for row in rows] == ["port", "starboard"]


def test_words_for_a_count_are_units(read):
    table = "Jenis;Jumlah;Kapasitas\nSatuan;buah;orang\nRakit penolong;2 unit;20\n"
    (raft,) = rows_of(read("lifesaving: t.csv", table), "lifesaving")
    assert (raft.fields["count"], raft.fields["capacity"]) == (2, 20)


def test_repeated_names_are_all_counted(read):
    assert len(weights(read(ITEMS, "name;mass\nCrew;1\nCrew;1\n"))) == 2


def test_numbering_does_not_show_the_decimal_mark(refused):
    assert "could be 12 or 12000" in refused(ITEMS, "No;name;mass\n1.1;Hull;12.000\n")


@pytest.mark.parametrize(
    "table",
    [
        "Displacement t,0.0°,10°,20°\n100,0,0.5,1\n200,0,0.4,0.8\n",
        "displacement;0.0°;10°;20°\n100;0;0,5;1,000\n200;0;0,4;0,8\n",
        "displacement;0;10;20\nt;cm;cm;cm\n100;0;50;100\n200;0;40;80\n",
        "KN (cm)\ndisplacement;0;10;20\n100;0;50;100\n200;0;40;80\n",
        ";0;10;20\n100;0;0,5;1\n200;0;0,4;0,8\n",
        "Displacement;Heel angle\n(kg);0;10;20\n100000;0;0,5;1\n200000;0;0,4;0,8\n",
        "displacement;100;200\n0°;0;0\n10°;0,5;0,4\n20°;1;0,8\n",
        "Displacement tonne\tDraft m\tKN 0.0 deg.\tKN 10.0 deg. Starb.\tKN 20.0 deg. Starb."
        "\n100\t1.1\t0\t0.5\t1\n200\t1.9\t0\t0.4\t0.8\n",
    ],
)
def test_cross_curves_as_a_grid(read, table):
    rows = [row.fields for row in rows_of(read("cross_curves: t.csv", table), "cross_curves")]
    assert [(row["displacement"], row["kn"].x, row["kn"].y) for row in rows] == [
        (100, (0, 10, 20), (0, 0.5, 1)),
        (200, (0, 10, 20), (0, 0.4, 0.8)),
    ]


def test_hydrostatics_with_draughts_across(read):
    table = "Draft Amidships m\t0.5\t1.0\nDisplacement t\t9.9\t20.0\nKMt m\t1.6\t1.2\nKML m\t8\t4\n"
    rows = rows_of(read("hydrostatics: t.csv", table), "hydrostatics")
    assert [(r.fields["draught"], r.fields["km"]) for r in rows] == [(0.5, 1.6), (1, 1.2)]


@pytest.mark.parametrize(
    "table",
    [
        "name;spacing (mm);layup\nSide;500;3 x CSM 450 + 2 x WR 800\n",
        "name;spacing;CSM 450;WR 800\nSide;0,5;3;2\n",
        "name;spacing;layup: CSM 450;layup.WR 800\nSide;50 cm;3;2\n",
    ],
)
def test_layups_in_a_member_table(read, table):
    (member,) = rows_of(read(f"members: t.csv\n{PLIES}", table), "members")
    assert member.fields["spacing"] == 0.5
    counts = {row.link.name: row.fields["count"] for row in member.fields["layup"].items}
    assert counts == {"CSM 450": 3, "WR 800": 2}


@pytest.mark.parametrize(
    "headings", ["declared.area_0_30 (m.deg)", "area_0_30 m.deg", "Declared area_0_30\n;m.deg"]
)
def test_declared_figures_in_a_condition_table(read, headings):
    (condition,) = rows_of(read("conditions: t.csv", f"name;{headings}\nFull;5,3\n"), "conditions")
    assert condition.declared["area_0_30"][:2] == (5.3, "m.deg")


@pytest.mark.parametrize(
    "heading", ["floding angle", "Flooding angel (deg)", "flooding angle dgr", "Flood angle"]
)
def test_a_misspelt_column_is_not_passed_over(refused, heading):
    text = refused("conditions: t.csv", f"name;gm;{heading}\nFull;0,5;25\n")
    assert "Did you mean 'flooding_angle'?" in text


def test_a_hash_passes_a_column_over(read):
    (condition,) = rows_of(read("conditions: t.csv", "name;gm;#gm\nA;0,5;9\n"), "conditions")
    assert condition.fields["gm"] == 0.5


@pytest.mark.parametrize(
    ("ship", "table", "message"),
    [
        (ITEMS, "name;mass;weight\nHull;1;2\n", "are the same column"),
        (ITEMS, "name;mass\nHull;9\nname;mass;vcg\nFuel;1;2\n", "A second table begins here"),
        (ITEMS, "name;mass;LGC\nHull;1;2\n", "Did you mean 'lcg'?"),
        (ITEMS, "name;mass\nHull;1;2\n", "has no heading"),
        (ITEMS, "name,mass,vcg\nHull,10,5,2\n", "4 cells where 3 are expected"),
        (ITEMS, "name mass lcg vcg\nHull 10 2\n", "3 cells under 4 headings"),
        (ITEMS, "name;mass\nHull;10\nTotal stores;3\n", "named like a total"),
        (ITEMS, "Hull;10;2\nFuel;3;1\n", "has no headings"),
        (ITEMS, "name;mass\n;furlong\nHull;10\n", "furlong"),
        (f"members: t.csv\n{PLIES}", "name;CSM 450;WR 80\nSide;3;2\n", "Did you mean 'WR 800'?"),
    ],
)
def test_a_table_that_could_be_misread_is_refused(refused, ship, table, message):
    assert message in refused(ship, table)


def test_a_column_whose_absence_would_be_assumed_is_not_passed_over(refused):
    assert "Did you mean 'tcg'?" in refused(ITEMS, "name;mass;TCG corrected m\nCrane;5;1,5\n")


def test_hydromax_names_its_free_surface_moment(read):
    (fuel,) = weights(read(ITEMS, "Item Name;Weight tonne;FS Mom. tonne.m\nFuel;5;20\n"))
    assert fuel["free_surface_moment"] == 20


def test_equipment_in_the_plural(read):
    (raft,) = rows_of(read("lifesaving: t.csv", "Equipment,Qty\nLife rafts,2\n"), "lifesaving")
    assert (raft.fields["kind"], raft.fields["count"]) == ("liferaft", 2)


def test_a_figure_is_not_taken_for_a_files_name(refused):
    assert "where a table is expected" in refused(
        "cross_curves: t.csv", "displacement;KN\n300;0,7\n"
    )


def test_conditions_across_with_other_draughts(read):
    table = "Item;Satuan;Berangkat;Tiba\nDraft at FP;m;2;1,8\nGM;cm;50;40\n"
    rows = rows_of(read("conditions: t.csv", table), "conditions")
    assert [(row.name, row.fields["gm"]) for row in rows] == [("Berangkat", 0.5), ("Tiba", 0.4)]


def test_aligned_text_whose_names_have_commas(read):
    table = "name          mass\nFuel, oil     5.5\nWater, fresh  2.5\n"
    assert [item["mass"] for item in weights(read(ITEMS, table))] == [5.5, 2.5]
