"""An invented tug's booklet, as lines and tables. Every figure follows from a closed form."""

import math
from typing import NamedTuple

ANGLES = range(0, 70, 10)
LPP, KM = 30.0, 4.6


class Load(NamedTuple):
    name: str
    weights: list  # name, mass, LCG, TCG to starboard, VCG, free-surface moment or None
    trim: float
    flooding: float
    deck_edge: float

    @property
    def mass(self):
        return sum(row[1] for row in self.weights)

    def centre(self, column):
        return round(sum(row[1] * row[column] for row in self.weights) / self.mass, 3)

    @property
    def moment(self):
        return sum(row[5] or 0 for row in self.weights)

    @property
    def kg_fluid(self):
        return round(self.centre(4) + self.moment / self.mass, 3)

    @property
    def gm(self):
        return round(KM - self.kg_fluid, 3)

    @property
    def levers(self):
        """GZ = GM / 3 × sin 3φ, to which 0.02 m is lost at 60° so that one lever is negative."""
        return [
            round(self.gm / 3 * math.sin(math.radians(3 * a)) - 0.02 * (a == 60), 3) for a in ANGLES
        ]

    def area(self, start, end):
        """In m.deg."""
        start, end = (math.cos(math.radians(3 * angle)) for angle in (start, end))
        return round(math.degrees(self.gm / 9 * (start - end)), 4)


def load(name, tanks, fill=1.0):
    weights = [("Lightship", 310.0, 14.2, 0.0, 3.45, None)]
    weights += [
        (f"Tank {n + 1}", (8.0 + n % 5) * fill, 4.0 + n % 20, 2.5 * (-1) ** n, 1.1, 1.5 + n % 3)
        for n in range(tanks)
    ]
    return Load(name, weights, round(0.6 * fill - 0.3, 3), 45.0 + 5 * fill, 21.5)


LOADS = [load("Departure", 44), load("Arrival", 4, 0.25)]
HYDROSTATICS = [(1 + n / 4, 150.0 + 110 * n, 5.5 - n / 8) for n in range(8)]  # T, Δ, KM


def kn(displacement, angle):
    return round((5 - displacement / 1000) * math.sin(math.radians(angle)), 3)


ENGLISH = {
    "title": "Loadcase - {}",
    "state": "Damage Case - Intact",
    "damaged": "Damage Case - Engine room",
    "particulars": ["Length overall", "LBP", "Breadth (mld)", "Depth", "Draft (T)"],
    "weights": "Item Name|Total Mass\ntonne|Long. Arm\nm|Trans. Arm\nm|Total FSM\ntonne.m|"
    "Vert. Arm\nm",
    "closing": ["Total Loadcase", "VCG fluid"],
    "equilibrium": ["Displacement t", "Trim (+ve by stern) m", "KMt m", "GMt corrected m"],
    "curve": ["Heel to Starboard deg", "GZ m", "Displacement t"],
    "points": "Key point|Type|Immersion angle deg|Deck Edge|Downflooding point|Not immersed",
    "criteria": "Criteria|Value|Units|Actual|Status|Area {} to {}|Pass",
    "hydrostatics": "Hydrostatics|Draft Amidships m|Displacement t|KMt m",
    "cross": "KN values|Displacement (intact)\ntonne|KN\n{} deg.",
    "trim": "Fixed Trim = {} m (+ve by stern)",
}
INDONESIAN = {
    "title": "3.1 Kondisi Pemuatan: {}",
    "state": "Kapal terapung bebas",
    "damaged": "Kasus kebocoran: Kamar mesin",
    "particulars": ["Panjang keseluruhan (LOA)", "Lpp", "Lebar (B)", "Tinggi (H)", "Sarat (T)"],
    "weights": "Uraian|Berat\n(ton)|LCG\n(m)|TCG (+ kanan)\n(m)|FSM\n(ton.m)|KG\n(m)",
    "closing": ["Jumlah", "KG terkoreksi"],
    "equilibrium": ["Displasemen (ton)", "Trim (m)", "KM (m)", "GM terkoreksi (m)"],
    "curve": ["Sudut oleng (derajat)", "GZ (m)", "Displasemen (ton)"],
    "points": "Titik|Jenis|Sudut terbenam (derajat)|Tepi geladak|Titik air masuk|Tidak terbenam",
    "criteria": "Kriteria|Batas|Satuan|Aktual|Status|Luas {} sampai {} derajat|Memenuhi",
    "hydrostatics": "Tabel hidrostatik|Sarat (m)|Displasemen (ton)|KM (m)",
    "cross": "Kurva silang|Displasemen\n(ton)|KN\n{}°",
    "trim": "Trim = {} m ke buritan",
}


def booklet(words=ENGLISH, mark=".", across=True, loads=LOADS):
    """A list of lines (strings) and tables (lists of rows)."""

    def f(value, places=3):
        return "" if value is None else f"{value + 0.0:.{places}f}".replace(".", mark)

    def turned(rows):
        return [list(row) for row in zip(*rows, strict=True)] if across else rows

    sizes = zip(words["particulars"], (32.4, LPP, 9.5, 4.2, 3.1), strict=True)
    blocks = ["TB Karang Satu", [[label, ":", f(size, 2), "m"] for label, size in sizes]]
    for one in loads:
        blocks += [words["title"].format(one.name), words["state"]]
        blocks += _condition(one, words, f, turned)
    sunk = load(loads[0].name, 2)
    blocks += [words["title"].format(sunk.name), words["damaged"]]
    blocks += _condition(sunk, words, f, turned)
    title, *headings = words["hydrostatics"].split("|")
    blocks.append(title)
    for trim in (0, 0.5):
        rows = [[f(t), f(mass, 1), f(km + trim / 10)] for t, mass, km in HYDROSTATICS]
        blocks += [words["trim"].format(f(trim, 1)), turned([headings, *rows])]
    title, corner, heading = words["cross"].split("|")
    rows = [[f(m, 1), *(f(kn(m, a)) for a in ANGLES[1:])] for _, m, _ in HYDROSTATICS]
    return [*blocks, title, [[corner, *map(heading.format, ANGLES[1:])], *rows]]


def _condition(one, words, f, turned):
    total, fluid = words["closing"]
    weights = [[name, f(m), f(x), f(y), f(fsm), f(z)] for name, m, x, y, z, fsm in one.weights]
    weights += [
        [total, f(one.mass), f(one.centre(2)), f(one.centre(3)), f(one.moment), f(one.centre(4))],
        [fluid, "", "", "", "", f(one.kg_fluid)],
    ]
    figures = (f(one.mass, 1), f(one.trim), f(KM), f(one.gm))
    levers = [[f(a, 1), f(gz), f(one.mass, 0)] for a, gz in zip(ANGLES, one.levers, strict=True)]
    *points, deck, flooding, never = words["points"].split("|")
    *criteria, area, passed = words["criteria"].split("|")
    return [
        [words["weights"].split("|"), *weights],
        [list(pair) for pair in zip(words["equilibrium"], figures, strict=True)],
        turned([words["curve"], *levers]),
        [
            points,
            [deck, "", f(one.deck_edge, 1)],
            ["Door", flooding, never],
            ["Vent A", flooding, f(one.flooding + 7, 1)],
            ["Vent B", flooding, f(one.flooding, 1)],
        ],
        [criteria]
        + [
            [area.format(a, b), f(1.5), "m.deg", f(one.area(a, b), 4), passed]
            for a, b in ((0, 30), (0, 40), (30, 40))
        ],
    ]
