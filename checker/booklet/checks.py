"""The reading held against the booklet's own arithmetic.

A disagreement is either a misreading or the designer's mistake. The figures are kept as they are
printed, and the review raises a query that only the reviewer can close.
"""

import math
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from checker.booklet.reading import GZ, WEIGHTS, Condition, Kind, figure
from checker.booklet.results import FLOODING
from checker.booklet.weights import TOTALS
from checker.booklet.words import criteria
from checker.formula.curves import Curve
from checker.formula.values import Rows
from checker.problems import Place
from checker.ship.model import Record
from checker.text import msg
from checker.units import convert
from checker.vocabulary.model import Field

# Allowances for the rounding of printed figures.
_SHARE = 0.002
_LENGTH = 0.011  # m
_AREA_SHARE, _LEAST_AREA = 0.02, 0.06  # m.deg: programs draw other curves through the points


class Comparison(NamedTuple):
    what: str  # of the figure that is printed
    printed: float
    against: str
    found: float
    unit: str
    place: Place
    agrees: bool


def comparisons(condition: Condition, whole: Record, conditions: Field) -> Iterator[Comparison]:
    """`whole` is the condition as it goes into the draft."""

    def compared(record: Record, name: str, against: str, found: float) -> Iterator[Comparison]:
        if (printed := figure(record, name)) is not None:
            field = conditions.fields[name]
            least = _LENGTH if field.unit == "m" else 0.5 if printed.is_integer() else 0.06
            share = 0 if field.unit == "m" else _SHARE
            agrees = math.isclose(printed, found, rel_tol=share, abs_tol=least)
            place = record.places[name]
            yield Comparison(field.label.en, printed, against, found, field.unit, place, agrees)

    if weights := condition.parts.get(Kind.WEIGHTS):
        for name, total in _sums(weights).items():
            stated = weights if name in weights.fields else whole
            yield from compared(stated, name, msg("the weights that were read give"), total)
    for record in condition.parts.values():
        for name in record.fields:
            if (taken := figure(whole, name)) is not None and whole.places[
                name
            ] is not record.places[name]:
                yield from compared(
                    record, name, msg("{cell} gives", cell=whole.places[name].cell), taken
                )
    kg, fluid, km, moment, mass = (
        figure(whole, name)
        for name in ("kg", "kg_fluid", "km", "free_surface_moment", "displacement")
    )
    if kg is not None and moment is not None and mass:
        yield from compared(
            whole, "kg_fluid", msg("KG and the free surfaces give"), kg + moment / mass
        )
    if km is not None and fluid is not None:
        for one in compared(whole, "gm", msg("KM less the corrected KG is"), km - fluid):
            # With trim or list, G is not under M: Maxsurf measures GM square to the waterline.
            yield one._replace(agrees=abs(one.printed - one.found) <= 0.02 + 0.02 * abs(one.found))
    yield from _areas(whole)


def _sums(weights: Record) -> dict[str, float]:
    rows = weights.fields[WEIGHTS]
    assert isinstance(rows, Rows)
    masses = [_mass(row) for row in rows.items]
    sums = {TOTALS["mass"]: sum(masses)}
    for name, whole in TOTALS.items():
        figures = [figure(row, name) for row in rows.items]
        if name == "mass" or all(one is None for one in figures):
            continue
        if name == whole == "free_surface_moment":
            sums[whole] = sum(one or 0 for one in figures)
        elif sum(masses):
            sums[whole] = sum(m * (f or 0) for m, f in zip(masses, figures, strict=True)) / sum(
                masses
            )
    return sums


def _mass(row: Record) -> float:
    mass = figure(row, "mass")
    return (
        (figure(row, "quantity") or 0) * (figure(row, "unit_mass") or 0) if mass is None else mass
    )


def _areas(whole: Record) -> Iterator[Comparison]:
    curve = whole.fields.get(GZ)
    if not isinstance(curve, Curve):
        return
    for name, declared in whole.declared.items():
        between = criteria()[name].between
        if not (between and declared.unit and all(map(curve.covers, between))):
            continue
        start, end = between
        # The booklet may end the area at flooding, and still call it by its full name.
        cut = max(start, min(end, figure(whole, FLOODING) or end))
        printed = convert(declared.value, declared.unit, "m.deg")
        areas = [
            area for to in (cut, end) for area in (curve.area(start, to), _chords(curve, start, to))
        ]
        yield Comparison(
            msg("Area from {start}° to {end}°", start=start, end=end),
            declared.value,
            msg("the curve that was read gives"),
            convert(areas[0], "m.deg", declared.unit),
            declared.unit,
            declared.place,
            any(abs(area - printed) <= _LEAST_AREA + _AREA_SHARE * abs(area) for area in areas),
        )


def _chords(curve: Curve, start: float, end: float) -> float:
    """The area in m.deg, by the trapezoidal rule."""
    area = 0.0
    for (x0, y0), (x1, y1) in pairwise(zip(curve.x, curve.y, strict=True)):
        if (low := max(x0, start)) < (high := min(x1, end)):
            area += (high - low) * (y0 + (y1 - y0) * ((low + high) / 2 - x0) / (x1 - x0))
    return area
