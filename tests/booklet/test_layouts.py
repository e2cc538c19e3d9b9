"""One booklet, laid out in many ways, always gives the figures from which it was printed."""

from itertools import product

import pytest

from tests.booklet import invented
from tests.booklet.invented import ENGLISH, INDONESIAN, LOADS, booklet
from tests.booklet.printing import RULINGS, WRITERS, as_pdf

STYLES = {
    "english-across": (ENGLISH, ".", True),
    "english-down": (ENGLISH, ",", False),
    "indonesian-across": (INDONESIAN, ".", True),
    "indonesian-down": (INDONESIAN, ",", False),
}


def assert_is_the_tug(draft):
    ship = draft.ship.record
    assert draft.doubts == []
    assert [one.message[:13] for one in draft.unread] == ["A damage case"]
    assert draft.ship.name == "TB Karang Satu"
    sizes = [ship.fields[name] for name in ("loa", "lpp", "breadth", "depth", "draught")]
    assert sizes == [32.4, 30, 9.5, 4.2, 3.1]
    assert [one.name for one in ship.rows("conditions")] == [one.name for one in LOADS]
    for read, load in zip(ship.rows("conditions"), LOADS, strict=True):
        expected = {
            "displacement": round(load.mass, 1),
            "trim": load.trim,
            "km": invented.KM,
            "kg": load.centre(4),
            "lcg": load.centre(2),
            "tcg": -load.centre(3),
            "kg_fluid": load.kg_fluid,
            "gm": load.gm,
            "free_surface_moment": load.moment,
            "flooding_angle": round(load.flooding, 1),
            "deck_edge_angle": load.deck_edge,
        }
        assert {name: read.fields.get(name) for name in expected} == expected
        assert (read.fields["gz"].x, read.fields["gz"].y) == (
            tuple(invented.ANGLES),
            tuple(load.levers),
        )
        names = ("name", "mass", "lcg", "tcg", "vcg", "free_surface_moment")
        assert [tuple(map(item.fields.get, names)) for item in read.rows("items")] == [
            (name, mass, x, -y, z, moment) for name, mass, x, y, z, moment in load.weights
        ]
        assert {name: one[:2] for name, one in read.declared.items()} == {
            f"area_{a}_{b}": (load.area(a, b), "m.deg") for a, b in ((0, 30), (0, 40), (30, 40))
        }
    names = ("trim", "draught", "displacement", "km")
    assert [tuple(map(row.fields.get, names)) for row in ship.rows("hydrostatics")] == [
        (trim, t, mass, round(km + trim / 10, 3))
        for trim in (0, 0.5)
        for t, mass, km in invented.HYDROSTATICS
    ]
    assert [(r.fields["displacement"], r.fields["kn"].y) for r in ship.rows("cross_curves")] == [
        (mass, tuple(invented.kn(mass, angle) for angle in invented.ANGLES[1:]))
        for _, mass, _ in invented.HYDROSTATICS
    ]


@pytest.mark.parametrize(("suffix", "style"), list(product(WRITERS, STYLES)))
def test_each_type_of_document(imported, suffix, style):
    assert_is_the_tug(imported(WRITERS[suffix](booklet(*STYLES[style])), suffix))


@pytest.mark.parametrize(
    ("ruling", "style", "align", "repeat"),
    list(product(RULINGS, ("english-across", "indonesian-down"), ("LEFT", "RIGHT"), (0, 1))),
)
def test_a_pdf_however_it_is_ruled(imported, ruling, style, align, repeat):
    data = as_pdf(booklet(*STYLES[style]), ruling, align, repeat)
    assert_is_the_tug(imported(data, "pdf"))


@pytest.mark.parametrize("ruling", ["grid", "none"])
@pytest.mark.parametrize(
    "options",
    [{"font": "Courier", "wide": True}, {"align": "CENTER"}, {"turn": 90}, {"turn": 270}],
    ids=str,
)
def test_a_pdf_in_another_type_or_turned(imported, ruling, options):
    assert_is_the_tug(imported(as_pdf(booklet(), ruling, **options), "pdf"))


@pytest.mark.parametrize("ruling", ["grid", "none"])
@pytest.mark.parametrize("lines", range(3, 48, 4))
def test_a_pdf_wherever_its_pages_end(imported, ruling, lines):
    blocks = booklet(across=False)
    blocks[2:2] = [f"Words of the preface, {'a' * n}." for n in range(lines)]
    assert_is_the_tug(imported(as_pdf(blocks, ruling, repeat=0), "pdf"))
