"""A hull's tables: hydrostatics, cross curves, and each loading condition's levers."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from operator import itemgetter
from typing import cast

from checker.engine.checks import assumptions_in
from checker.engine.damage_tables import Damaged, breaches_of, damage_notes, damaged
from checker.engine.derivation import has_answer
from checker.engine.fields import Fields
from checker.engine.hull import load_notes, of_condition, stability_in
from checker.engine.tank_tables import (
    CompartmentTable,
    Strength,
    compartment_tables,
    has_extents,
    strength,
    why_no_strength,
)
from checker.formula.trace import Assumption, Step, marks_of
from checker.formula.values import Failed, Rows, Unknown
from checker.hull.hydrostatics import Hydrostatics, hydrostatics
from checker.hull.mesh import Floats, Z
from checker.hull.stability import Stability, cross_curve
from checker.problems import Place, Problems, refusal
from checker.progress import tracked
from checker.result import Discrepancy
from checker.rulebook.library import Library
from checker.ship.geometry import hull_of
from checker.ship.hull import HullModel, placed, points_of
from checker.ship.model import Record, Ship
from checker.text import Text, msg, phrase

Levers = tuple[float | None, ...]  # None where no equilibrium was found

_DEFAULT_DRAUGHTS = 10
# What a condition must have, in the order in which a lack is told.
_NEEDED = (
    "displacement",
    "lcg",
    "tcg",
    "kg",
    "free_surface_correction",
    "other_correction",
    "load",
)


@dataclass(frozen=True)
class Request:
    draughts: Sequence[float]  # the ship's own, if there are none
    trim: float
    heels: Sequence[float]
    cross_curves: bool


@dataclass(frozen=True)
class CrossCurve:
    draught: float
    displacement: float
    heel: tuple[float, ...]
    kn: Levers


@dataclass(frozen=True)
class Condition:
    name: str
    displacement: float
    lcg: float
    tcg: float
    kg: float
    free_surface_correction: float
    draught: float
    trim: float
    km: float
    gm: float
    deck_edge_angle: float | None
    flooding_angle: float | None
    side: str
    heel: tuple[float, ...]
    gz: Levers


@dataclass(frozen=True)
class HydroTables:
    ship: str
    water_density: float
    hydrostatics: tuple[Hydrostatics, ...]
    cross_curves: tuple[CrossCurve, ...]
    conditions: tuple[Condition, ...]
    discrepancies: tuple[Discrepancy, ...]
    assumptions: tuple[Assumption, ...]
    notes: tuple[Text, ...]
    compartments: tuple[CompartmentTable, ...]
    strength: tuple[Strength, ...]
    damaged: tuple[Damaged, ...]

    @property
    def is_complete(self) -> bool:
        curves = [*(one.kn for one in self.cross_curves), *(one.gz for one in self.conditions)]
        is_unsteady = any(one.outcome == "unsteady" for one in self.damaged)
        return not (is_unsteady or any(None in curve for curve in curves))


def model_of(ship: Ship) -> HullModel:
    if (model := hull_of(ship.record)) is None:
        fix = msg("Add an offsets table or a mesh to it, as in 'hull: [{file: hull.csv}]'.")
        raise refusal(msg("This ship has no 'hull'."), Place(ship.record.place.file), fix)
    return model


def hydro_tables(ship: Ship, library: Library, request: Request) -> HydroTables:
    model, fields = model_of(ship), Fields(ship.record, library)
    water = fields.step(ship.record, "water_density")
    density, used, notes = cast(float, water.value), [water], [*ship.notes, *model.notes]
    draughts, where = _draughts(request, ship.record, model)
    rows = ship.record.rows("conditions")

    with placed(where):
        table = [
            hydrostatics(model.hull, draught, density=density, trim=request.trim, lpp=model.lpp)
            for draught in draughts
        ]
        crossed = []
        for row in tracked(table * request.cross_curves, lambda row: f"KN {row.draught:g} m"):
            kn = cross_curve(model.hull, row.displacement, density, row.lcb, request.heels)
            crossed.append(
                CrossCurve(row.draught, row.displacement, (*request.heels,), _levers(kn))
            )

    conditions, after_damage = [], []
    cases = [
        (case.name, breaches_of(case, ship.record)) for case in ship.record.rows("damage_cases")
    ]
    notes += damage_notes(ship.record)
    with Problems() as problems:
        for record in tracked(rows, lambda one: one.name):
            with problems.gather(), placed(record.place):
                steps = [fields.step(record, name) for name in _NEEDED]
                loaded = stability_in(steps[-1])
                if loaded is None or not all(has_answer(step.value) for step in steps):
                    notes.append(of_condition(record.name, _why_left_out(steps, record)))
                    continue
                conditions.append(_condition(record, fields, loaded, request))
                notes += [of_condition(record.name, note) for note in load_notes(loaded)]
                used += steps
                rise = cast(float, fields.step(record, "other_correction").value)
                after_damage += [
                    damaged((record.name, case), loaded, breaches, rise, request.heels)
                    for case, breaches in tracked(cases, itemgetter(0))
                ]

    compartments, girders = compartment_tables(fields), []
    for record in rows if has_extents(ship.record) else ():
        used.append(stations := fields.step(record, "stations"))
        if isinstance(stations.value, Rows):
            girders.append(strength(record, stations.value))
        elif isinstance(stations.value, Unknown | Failed):
            notes.append(of_condition(record.name, why_no_strength(stations.value)))

    return HydroTables(
        ship.name,
        density,
        tuple(table),
        tuple(crossed),
        tuple(conditions),
        tuple(fields.discrepancies),
        assumptions_in(marks_of(used)),
        tuple(notes),
        compartments,
        tuple(girders),
        tuple(after_damage),
    )


def _draughts(
    request: Request, ship: Record, model: HullModel
) -> tuple[Sequence[float], Place | None]:
    """The draughts to tabulate, and where in the ship file they came from."""
    if request.draughts:
        return request.draughts, None
    if isinstance(draught := ship.fields.get("draught"), float):
        return [draught], ship.places["draught"]
    low, high = max(float(model.hull.mesh.low[Z]), 0.0), float(model.hull.mesh.high[Z])
    step = (high - low) / _DEFAULT_DRAUGHTS
    return [low + step * count for count in range(1, _DEFAULT_DRAUGHTS)], ship.places["hull"]


def _condition(record: Record, fields: Fields, loaded: Stability, request: Request) -> Condition:
    def figure(name: str) -> float:
        return cast(float, fields.step(record, name).value)

    load, upright, openings = loaded.load, loaded.upright, fields.ship.rows("openings")
    return Condition(
        name=record.name,
        displacement=load.displacement,
        lcg=load.lcg,
        tcg=load.tcg,
        kg=load.kg,
        free_surface_correction=figure("free_surface_correction"),
        draught=upright.draught,
        trim=upright.trim,
        km=figure("km"),
        gm=figure("gm"),
        deck_edge_angle=loaded.immersion_angle(loaded.deck_edge),
        flooding_angle=loaded.immersion_angle(points_of(openings)) if openings else None,
        side=loaded.worse_side,
        heel=tuple(request.heels),
        gz=_levers(loaded.gz(request.heels, figure("other_correction"))),
    )


def _why_left_out(steps: list[Step], record: Record) -> Text:
    if failed := next((step.value for step in steps if isinstance(step.value, Failed)), None):
        raise refusal(str(failed.reason), record.place)
    lacking = next(step for step in steps if isinstance(step.value, Unknown))
    return phrase("Left out, for want of this figure: {label}.", label=lacking.label)


def _levers(levers: Floats) -> Levers:
    return tuple(None if math.isnan(lever) else lever for lever in levers.tolist())
