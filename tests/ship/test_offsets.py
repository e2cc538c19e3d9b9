import pytest

from checker.problems import InputError
from checker.ship.offsets.axes import Known
from checker.ship.offsets.table import read_offsets
from checker.tabular.delimited import parse_grid

SHIP = Known(lpp=26.0, breadth=6.0, depth=2.0)
DELFTSHIP = (
    "2 // Number of waterlines\n2 // Number of stations\n1 // Read deckline\n1 // Read contour\n"
    "1 // Read aft contour\n1 // Read forward contour\n0 // Read flat of bottom\n"
    "26,000 // Length\n6,000 // Beam\n1,000 // Draft\n"
    "        0,000  1,500\n        0,100  0,200\n"
    "0,0000  1,250  3,0000  2,0  3,0  0,0\n26,0000 2,0000  2,5000  2,0  3,0  0,0\n"
    "        25,00  26,000\n"
)


def read(text, **known):
    return read_offsets(parse_grid(text, "t.csv"), SHIP._replace(**known))


def table(corner, stations, waterlines="0;2", breadth=3):
    cells = f";{breadth}" * len(waterlines.split(";"))
    return f"{corner};{waterlines}\n" + "".join(f"{name}{cells}\n" for name in stations)


def refused(text, **known):
    with pytest.raises(InputError) as caught:
        read(text, **known)
    (problem,) = caught.value.problems
    return str(problem)


def test_offsets_with_named_stations_and_waterlines():
    text = "Tabel offset\nStation;x (m);WL 0;WL 0,5\nAP;0;0,2;0,4\nFP;8;-;0,1\n"
    offsets = read(text, depth=None)
    assert (offsets.stations, offsets.waterlines) == ([0, 8], [0, 0.5])
    assert offsets.half_breadths == [[0.2, 0.4], [None, 0.1]]


@pytest.mark.parametrize(
    ("corner", "names", "known", "expected"),
    [
        ("Station", range(21), {}, [1.3 * n for n in range(21)]),
        ("Station", range(21), {"lpp": 16.0}, [0.8 * n for n in range(21)]),
        ("Station", range(21), {"lpp": 20.0}, range(21)),
        ("Station", [0, 5, 10, 15, 20], {}, [0, 6.5, 13, 19.5, 26]),
        ("ST", ["AP", "½", 1, 5, 9, "9 1/2", "FP"], {}, [0, 1.3, 2.6, 13, 23.4, 24.7, 26]),
        ("", [-1, "A.P.", "St. 5", "St. 15", "20 (FP)", 21], {"station_spacing": 1.3},
         [-1.3, 0, 6.5, 19.5, 26, 27.3]),
        ("", ["FP", 15, 10, 5, "AP"], {}, [26, 19.5, 13, 6.5, 0]),
        ("", ["FP", 5, 10, 15, "AP"], {}, [26, 19.5, 13, 6.5, 0]),
        ("", ["AP", "FP"], {}, [0, 26]),
        ("Frame", [0, 10, 52], {"station_spacing": 0.5}, [0, 5, 26]),
        ("Jarak station: 2600 mm\nOrd", [0, 1, 11], {}, [0, 2.6, 28.6]),
        ("x", range(21), {}, range(21)),
        ("Station (m)", range(21), {}, range(21)),
        ("Station", [0, 6.4, 13, 27], {}, [0, 6.4, 13, 27]),
        ("Station", [0, 1, 2, 3], {"is_whole_hull": False}, [0, 1, 2, 3]),
    ],
)  # fmt: skip
def test_stations_as_they_are_drawn(corner, names, known, expected):
    assert read(table(corner, names), **known).stations == pytest.approx(list(expected))


@pytest.mark.parametrize(
    ("corner", "names", "known"),
    [
        ("Station", range(21), {"lpp": 18.0}),  # or a hull of 20 m overall
        ("Station", range(21), {"lpp": None}),
        ("Station", range(23), {}),
        ("", range(21), {}),
        ("Frame", range(21), {}),
        ("Frame", range(0, 41, 4), {}),
        ("Station", range(11), {"is_whole_hull": False}),
        ("", ["AP", 4, 8.5, 13, "FP"], {}),
    ],
)
def test_stations_that_read_two_ways_are_asked_about(corner, names, known):
    assert "`station_spacing`" in refused(table(corner, names), **known)


def test_a_spacing_must_agree_with_lpp():
    text = table("", ["AP", 5, 10, 15, "FP"])
    assert "put FP at 20 m" in refused(text, station_spacing=1.0)


@pytest.mark.parametrize(
    ("heights", "known", "expected"),
    [
        ("WL 0;WL 0.5;WL 1;WL 2", {}, [0, 0.5, 1, 2]),
        ("BL;1 WL;2 WL", {}, [0, 1, 2]),
        ("WL 0;WL 500;WL 2500", {}, [0, 0.5, 2.5]),
        ("WL 0;WL 0.3;WL 2.7", {}, [0, 0.3, 2.7]),
        ("WL 0;WL 0.5;WL 4", {"waterline_spacing": 0.5}, [0, 0.25, 2]),
        ("WL 0;WL 0.5;WL 4", {"waterline_spacing": 1.0}, [0, 0.5, 4]),
    ],
)
def test_waterlines_as_they_are_drawn(heights, known, expected):
    assert read(table("x", [0, 26], heights), **known).waterlines == expected


@pytest.mark.parametrize("heights", ["WL 0;WL 0.5;WL 4", "WL 0;WL 0.5;WL 2.5", "WL 0;WL 0.5;WL 1"])
def test_waterlines_that_miss_the_deck_are_asked_about(heights):
    assert "`waterline_spacing`" in refused(table("x", [0, 26], heights))


def test_waterlines_may_rise_with_the_sheer():
    text = "x;WL 0;WL 0.5;WL 2;WL 3\n0;1;1;1;1\n13;3;3;3;-\n26;1;1;1;1\n"
    assert read(text).waterlines == [0, 0.5, 2, 3]


@pytest.mark.parametrize("unit", ["", "mm"])
@pytest.mark.parametrize(("ends", "heights"), [(["AP", "FP"], "WL 0;WL 2"), ([0, 26000], "0;2000")])
def test_millimetres(unit, ends, heights):
    offsets = read(table("", ends, heights, 3000), unit=unit)
    assert (offsets.stations, offsets.waterlines) == ([0, 26], [0, 2])
    assert offsets.half_breadths == [[3, 3], [3, 3]]


@pytest.mark.parametrize(
    "text", ["WL;0;26\n0;1;2\n2;3;4\n", ";AP;FP\nWL 0;1;2\nWL 2;3;4\n", ";0;26\n0;1;2\n2;3;4\n"]
)
def test_stations_across(text):
    offsets = read(text)
    assert (offsets.stations, offsets.half_breadths) == ([0, 26], [[1, 3], [2, 4]])


def test_a_row_of_units():
    offsets = read("ST;WL 0;WL 2\n;(mm);(mm)\nSt. AP;900;1200\nFP;0;300\n")
    assert offsets.half_breadths == [[0.9, 1.2], [0, 0.3]]


def test_repeats_and_marked_columns_are_passed_over():
    offsets = read("x;0;2;#Deck\n0;1;2;9\n0;1;2;9\nx;0;2;#Deck\n26;3;3;9\n")
    assert offsets.half_breadths == [[1, 2], [3, 3]]


def test_many_faults_of_one_kind_are_one_message():
    assert "39 more like it" in refused(table("x", range(40), breadth="two"))


def test_a_delftship_export():
    offsets = read(DELFTSHIP)
    assert (offsets.stations, offsets.waterlines) == ([0, 26], [0, 1.5])
    assert offsets.half_breadths == [[1.25, 3], [2, 2.5]]
    assert "deck line" in str(offsets.notes[0])
    assert "does not match" in refused(DELFTSHIP.removesuffix("        25,00  26,000\n"))


def test_a_huge_table_is_refused():
    assert "62,500 offsets" in refused(table("x", range(300), ";".join(map(str, range(250)))))
