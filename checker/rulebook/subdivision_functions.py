"""The formula functions that list a hull's spaces and zones, and the damages that can open them.

The rows that they make have the fields that rules/vocabulary/damage.yaml describes.
"""

from collections.abc import Callable, Iterable
from dataclasses import replace
from itertools import pairwise
from typing import TYPE_CHECKING, NamedTuple

from checker.formula.signature import Builtin, Kind, Slot
from checker.formula.values import FormulaError, Missing, Rows, Unknown, Value
from checker.rulebook.hull_functions import of_geometry, of_hull
from checker.rulebook.tank_functions import shapes_in
from checker.ship.model import Record, computed_row
from checker.text import phrase

if TYPE_CHECKING:
    from checker.hull.damage_cases import Case
    from checker.hull.subdivision import Subdivision, Zone
    from checker.ship.hull import HullModel

_MOST_ZONES = 1000


class _Spaces(NamedTuple):
    parts: "Subdivision"
    rows: dict[str, Record]


def hull_spaces(model: "HullModel", compartments: Rows) -> Rows:
    """The compartments, then each part of the hull that is in none of them."""
    parts = model.divided_into(shapes_in(compartments))
    rows = [*compartments.items]
    for space in parts.unassigned:
        aft, fore = parts.ends([space.name])
        figures = {"x_aft": aft, "x_fore": fore, "volume": space.volume}
        rows.append(computed_row("compartments", space.name, figures))
    return Rows(tuple(rows), compartments.origin, _Spaces(parts, {row.name: row for row in rows}))


def subdivision_in(spaces: Rows) -> "Subdivision":
    return _checked(spaces.attachment).parts


def names_of(rows: Rows, between: str = " + ") -> str:
    return between.join(sorted(row.name for row in rows.items))


def _end(which: int, *, is_vertical: bool = False) -> Callable[[_Spaces, Rows], Value]:
    def find(spaces: _Spaces, rows: Rows) -> Value:
        names = [row.name for row in rows.items]
        if shapeless := "; ".join(name for name in names if name not in spaces.parts.by_name):
            reason = phrase("These tanks have no bounds or mesh: {names}", names=shapeless)
            return Unknown(reasons=(reason,))
        return (spaces.parts.heights if is_vertical else spaces.parts.ends)(names)[which]

    return find


def even_zones(aft: float, fore: float, count: float) -> Rows:
    if not (aft < fore and 1 <= count <= _MOST_ZONES):
        raise ValueError
    return _zones(pairwise(aft + (fore - aft) * n / round(count) for n in range(round(count) + 1)))


def side_damages(
    spaces: _Spaces,
    draught: float,
    length: float,
    inboard: float,
    bottom: float,
    top: float,
    zones: Rows | None = None,
    most: float = _MOST_ZONES,
    spacing: float = 0.0,
) -> Value:
    from checker.hull.damage_cases import Standard, side_cases

    standard = Standard(_ends_of(zones), most, spacing) if zones else None
    return _cases(
        spaces, side_cases(spaces.parts, draught, length, inboard, (bottom, top), standard)
    )


def bottom_damages(
    spaces: _Spaces, length: float, breadth: float, height: float, aft: float, fore: float
) -> Value:
    from checker.hull.damage_cases import bottom_cases

    return _cases(spaces, bottom_cases(spaces.parts, length, breadth, height, (aft, fore)))


def zone_damages_of(
    spaces: _Spaces, zones: Rows, deepest: float, lightest: float, longest: float, inboard: float
) -> Rows:
    from checker.hull.damage_cases import Case
    from checker.hull.zone_damages import zone_damages

    ends = _ends_of(zones)
    damages = zone_damages(spaces.parts, ends, (lightest, deepest), longest, inboard)
    opened = dict.fromkeys(case for damage in damages for case in damage.cases)
    cases = {one: _case(spaces, Case(one, "")) for one in opened}
    rows = []
    for one in damages:
        linked = (
            computed_row("zone_damages.cases", cases[c].name, {}, cases[c]) for c in one.cases
        )
        fields: dict[str, Value] = {
            "side": one.side,
            "first_zone": one.first + 1.0,
            "last_zone": one.last + 1.0,
            **dict(zip(("x_aft", "first_zone_fore"), ends[one.first], strict=True)),
            **dict(zip(("last_zone_aft", "x_fore"), ends[one.last], strict=True)),
            **dict(zip(("inboard_from", "inboard_to"), one.inboard, strict=True)),
            **dict(zip(("deck_from", "deck_to"), one.decks, strict=True)),
            "is_lowest": one.is_lowest,
            "is_highest": one.is_highest,
            "cases": Rows(tuple(linked), Missing("cases")),
        }
        run = f"{one.first + 1}" + f"-{one.last + 1}" * (one.last > one.first)
        name = f"{run} {one.side[0].upper()}, b {one.inboard[1]:g}, H {one.decks[1]:g}"
        rows.append(computed_row("zone_damages", name, fields))
    return Rows(tuple(rows), Missing("zone_damages"))


def cases_in(damages: Rows) -> Rows:
    cases = (case.link for damage in damages.items for case in damage.rows("cases"))
    return Rows(tuple(dict.fromkeys(cases)), Missing("damage_cases"))


def cases_of(*lists: Rows) -> Rows:
    """Of cases that flood the same spaces, the first is kept. Each keeps a name of its own."""
    by_spaces: dict[frozenset[str], Record] = {}
    for case in (case for cases in lists for case in cases.items):
        by_spaces.setdefault(frozenset(row.name for row in case.rows("flooded")), case)
    cases: dict[str, Record] = {}
    for case in by_spaces.values():
        name = case.name if case.name not in cases else f"{case.name} ({len(cases) + 1})"
        cases[name] = case if name == case.name else replace(case, name=name)
    return Rows(tuple(cases.values()), lists[0].origin)


def cases_without(cases: Rows, spared: Rows) -> Rows:
    """Each case that floods some of these spaces and others too, with only the others."""
    names, found = {row.name for row in spared.items}, []
    for case in cases.items:
        rest = tuple(row for row in case.rows("flooded") if row.name not in names)
        if 0 < len(rest) < len(case.rows("flooded")):
            fields = {**case.fields, "flooded": Rows(rest, Missing("flooded"))}
            del fields["name"]
            found.append(computed_row("damage_cases", _joined(row.name for row in rest), fields))
    return Rows(tuple(found), cases.origin)


def _cases(spaces: _Spaces, cases: "list[Case]") -> Value:
    if not cases:
        return Unknown(reasons=(phrase("A damage of this extent opens no space"),))
    return Rows(tuple(_case(spaces, case) for case in cases), Missing("damage_cases"))


def _case(spaces: _Spaces, case: "Case") -> Record:
    names = [spaces.parts.spaces[number].name for number in sorted(case.opened)]
    flooded = (
        computed_row("damage_cases.flooded", n, {"count": 1.0}, spaces.rows[n]) for n in names
    )
    fields: dict[str, Value] = {"flooded": Rows(tuple(flooded), Missing("flooded"))}
    if case.side:
        fields["side"] = case.side
    if case.compartments:
        fields["compartments_opened"] = float(case.compartments)
    return computed_row("damage_cases", _joined(names), fields)


def _zones(ends: "Iterable[Zone]") -> Rows:
    rows = (
        computed_row("zones", str(number), {"number": float(number), "x_aft": aft, "x_fore": fore})
        for number, (aft, fore) in enumerate(ends, 1)
    )
    return Rows(tuple(rows), Missing("zones"))


def _ends_of(zones: Rows) -> "list[Zone]":
    return [(zone.fields["x_aft"], zone.fields["x_fore"]) for zone in zones.items]


def _joined(names: Iterable[str]) -> str:
    return " + ".join(sorted(names))


def _checked(attachment: object) -> _Spaces:
    if not isinstance(attachment, _Spaces):
        raise FormulaError(phrase("This function needs the whole list of the hull's spaces"))
    return attachment


def _of_spaces(run: Callable[..., Value], takes: tuple[Slot, ...], gives: Slot) -> Builtin:
    return of_geometry(lambda one, *rest: run(_checked(one), *rest), (SPACES, *takes), gives, 100)


SPACES, _CASES, _ZONES, _DAMAGES = (
    Slot(Kind.LIST, rows=name) for name in ("compartments", "damage_cases", "zones", "zone_damages")
)
_LIST, _METRES, _NUMBER = Slot(Kind.LIST), Slot(unit="m"), Slot(unit="")

SUBDIVISION_FUNCTIONS: dict[str, Builtin] = {
    "hull_spaces": of_hull(hull_spaces, (SPACES,), SPACES)._replace(weight=100),
    "names_of": Builtin(names_of, (_LIST, Slot(Kind.TEXT)), Slot(Kind.TEXT), optional=1),
    "aft_end": _of_spaces(_end(0), (_LIST,), _METRES),
    "fore_end": _of_spaces(_end(1), (_LIST,), _METRES),
    "bottom_of": _of_spaces(_end(0, is_vertical=True), (_LIST,), _METRES),
    "top_of": _of_spaces(_end(1, is_vertical=True), (_LIST,), _METRES),
    "even_zones": Builtin(even_zones, (_METRES, _METRES, _NUMBER), _ZONES, traced=True),
    "damage_zones": _of_spaces(lambda one: _zones(pairwise(one.parts.boundaries)), (), _ZONES),
    "main_compartments": _of_spaces(
        lambda one, *heights: _zones(one.parts.main_compartments(*heights)), (_METRES,) * 2, _ZONES
    ),
    "side_damages": _of_spaces(
        side_damages, (*(_METRES,) * 5, _ZONES, _NUMBER, _METRES), _CASES
    )._replace(optional=3),
    "bottom_damages": _of_spaces(bottom_damages, (_METRES,) * 5, _CASES),
    "zone_damages_of": _of_spaces(zone_damages_of, (_ZONES, *(_METRES,) * 4), _DAMAGES),
    "cases_in": Builtin(cases_in, (_DAMAGES,), _CASES, traced=True),
    "cases_without": Builtin(cases_without, (_CASES, SPACES), _CASES, traced=True),
    "cases_of": Builtin(cases_of, (_CASES,) * 6, _CASES, optional=5, traced=True),
}
