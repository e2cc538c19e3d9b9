import pytest

from checker.problems import InputError
from checker.ship.ghs import read_ghs

FOOT = 0.3048
HALF = ["0,0", "10,0", "10,8", "0,8"]
RING = ["5,0", "15,0", "15,8", "5,8", "5,0"]


def geometry(fore, aft=None, side=0, effectiveness=1, shift="0,0,0"):
    aft = aft or fore
    shape = ["*", "S1", 2, f"-100,{len(fore)}", *fore, f"0,{len(aft)}", *aft, "0,0,0"]
    hull = ["**", "HULL.C", side, effectiveness, shift, "S1", "**", "TANK.C", 0, 0.98, shift, "S1"]
    parts = [
        line
        for name, kind in (("HULL", 1), ("TANK", 4))
        for line in ("***", name, "WATER", kind, 1.025, "0,0,0", 1, f"{name}.C")
    ]
    return "\n".join(map(str, ["Title", "\\ remark", "P:M", *shape, *hull, *parts, "****"]))


def bodies(text):
    return read_ghs(text, "hull.gf")[0]


@pytest.mark.parametrize(
    ("text", "cubic_feet"),
    [
        (geometry(HALF), [16000]),
        (geometry(HALF[::-1]), [16000]),
        (geometry(HALF[1:3], ["0,0", "4,0", "10,0", "10,3", "10,8"]), [16000]),
        (geometry(["0,0", "0,8"], HALF), [8000]),  # a wedge
        (geometry(["0,7", "10,7", "10,8", "0,8"], HALF), [9000]),  # a barge's rake
        (geometry(["0,0", "1,0", "1,8", "0,8"], HALF), [8800]),
        (geometry(["0,0"], HALF), [16000 / 3]),  # a pyramid
        (geometry(["0,0", "10,0", "10,8", "-10,8", "-10,0"], side=1), [16000]),
        (geometry(RING), [8000, 8000]),
        (geometry(HALF).partition("\n0,0,0\n**")[0], [16000]),
    ],
    ids=range(10),
)
def test_the_buoyant_part_is_lofted(text, cubic_feet):
    assert [body.volume / FOOT**3 for body in bodies(text)] == pytest.approx(cubic_feet)


def test_the_axes_are_turned_and_the_origin_is_moved():
    (body,) = bodies(geometry(RING, side=1, shift="10,1,2"))
    assert [*body.low / FOOT, *body.high / FOOT] == pytest.approx([-10, -16, 2, 90, -6, 10])


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (geometry(HALF, effectiveness=-1), "counts -1 times"),
        (geometry(HALF).removesuffix("****"), "cut short"),
        (geometry(HALF).partition("\n0,4")[0], "cut short"),
        (geometry(["0,0", "ten,0"]), "hull.gf:9"),
        ("x,0,3\n0,4,4\n", "not a GHS"),
    ],
    ids=range(5),
)
def test_what_would_be_misread_is_refused(text, words):
    with pytest.raises(InputError, match=words):
        bodies(text)
