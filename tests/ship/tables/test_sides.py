import pytest

ITEMS = "conditions: [{items: t.csv}]\nlpp: 30"
CURVE = "conditions: [{gz: t.csv}]"


def column(ship, name):
    return [row.fields[name] for row in ship.record.rows("conditions")[0].rows("items")]


@pytest.mark.parametrize(
    "table",
    [
        "name;TCG (m);;VCG\nCrane;3,5;S;4\nStore;2;P;4\nHull;0;;2\n",
        "name;TCG;P/S\nCrane;3,5;stbd\nStore;2;port\nHull;0;CL\n",
        "name;TCG;Side\nCrane;-3,5;S\nStore;2;P\nHull;0;\n",
        "name;Side;TCG\nCrane;S;-3,5\nStore;P;2\nHull;C;0\n",
        "name;TCG\uff08m\uff09\nCrane;3.5s\nStore;200 cm P\nHull;0\n",
        "name;Trans. Arm\nCrane;S 3,5\nStore;2 kiri\nHull;0\n",
        "name;TCG (+ve stbd) m\nCrane;3,5\nStore;-2\nHull;0\n",
        "name;TCG (cm, - port / + stbd)\nCrane;350\nStore;-200\nHull;0\n",
    ],
)
def test_sides(read, table):
    assert column(read(ITEMS, table), "tcg") == [-3.5, 2, 0]


@pytest.mark.parametrize(
    "table",
    [
        "name;LCG dari midship (m)\nHull;-1\nCargo;2\n",
        "name;LCG from amidships (+ aft)\nHull;1\nCargo;-2\n",
        "name;LCG from MS;\n;m\nHull;1;A\nCargo;2;F\n",
        "name;LCG aft of F.P.\nHull;16\nCargo;13\n",
        "Long. datum: AP\nname;LCG from AP\nHull;14\nCargo;17\n",
    ],
)
def test_datums(read, table):
    assert column(read(ITEMS, table), "lcg") == [14, 17]


def test_the_report_says_how_a_datum_was_read(read):
    (note,) = read(ITEMS, "name;LCG dari midship\nHull;1\nCargo;2\n").notes
    assert "from x = 15 m, and is positive forward" in str(note)


@pytest.mark.parametrize(
    ("table", "words"),
    [
        ("name;LCG\nHull;1 A\n", "not of what"),
        ("name;LCG from FP\nHull;16\n", "which way"),
        ("Long. datum: MS\nname;LCG\nHull;1\n", "gives MS as the datum"),
        ("name;mass;LCG from frame 30\nHull;9;1\n", "Did you mean 'lcg'?"),
        ("name;mass;Max. FSM (t.m)\nFuel;9;1\n", "Did you mean 'free_surface_moment'?"),
        ("name;TCG\nCrane;-2 P\n", "disagree"),
        ("name;Side;TCG\nCrane;S;2\n", "would change the sign"),
        ("name;TCG;\nCrane;2;S\nStore;2;X\n", "'X' is not a known unit"),
    ],
)
def test_what_could_be_misread_is_refused(refused, table, words):
    assert words in refused(ITEMS, table)


def test_another_datum_needs_lpp(refused):
    table = "name;LCG from midships\n" + "".join(f"W{n};{n}\n" for n in range(300))
    text = refused("conditions: [{items: t.csv}]", table)
    assert text.count("has no 'lpp'") == 1


@pytest.mark.parametrize(
    "table",
    [
        "heel;GZ\n0.00;0\n10.00s;0.1\n20.00s;0.2\n",
        "heel;GZ\n0.00;0\n10.00p;0.1\n20.00p;0.2\n",
        "heel;;GZ\n0;;0\n10;S;0.1\n20;S;0.2\n",
        "heel;GZ\n0;0\n10;0.1\n10;0.1\n20;0.2\n",
    ],
)
def test_a_curve_with_side_letters_or_a_repeated_row(read, table):
    curve = read(CURVE, table).record.rows("conditions")[0].fields["gz"]
    assert (curve.x, curve.y) == ((0, 10, 20), (0, 0.1, 0.2))


def test_heel_to_port_is_negative_beside_heel_to_starboard(read):
    ship = read(CURVE, "heel;GZ\n5p;-0.1\n5s;0.1\n")
    assert ship.record.rows("conditions")[0].fields["gz"].x == (-5, 5)
