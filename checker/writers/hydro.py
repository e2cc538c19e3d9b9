"""A hull's tables, for the terminal and as JSON. docs/reference/hull.md lists the keys."""

import json
from collections.abc import Iterator, Sequence
from dataclasses import asdict
from typing import Any

from tabulate import tabulate

from checker.engine.damage_tables import Damaged
from checker.engine.hydro import Condition, HydroTables
from checker.hull.liquids import Sounding
from checker.rulebook.damage_functions import WHY_LOST
from checker.text import Quantity, Text, phrase, printable
from checker.version import __version__
from checker.writers.json import FORMAT
from checker.writers.terminal import wrapped
from checker.writers.wording.language import Language
from checker.writers.wording.sentences import discrepancy_label, discrepancy_sentence, of_item

# Beyond this many decimals there is only the solver's rounding.
_JSON_DECIMALS = 7
_COLUMNS_AT_ONCE = 6

# Each figure's name, label, unit and decimals.
Figures = Sequence[tuple[str, Text, str, int]]

_PARTICULARS: Figures = (
    ("draught", phrase("Draught amidships"), "m", 3),
    ("trim", phrase("Trim by the stern"), "m", 3),
    ("volume", phrase("Displaced volume"), "m3", 3),
    ("displacement", phrase("Displaced mass"), "t", 3),
    ("lcb", Text("LCB"), "m", 3),
    ("tcb", Text("TCB"), "m", 3),
    ("kb", Text("KB"), "m", 3),
    ("waterplane_area", phrase("Waterplane area"), "m2", 3),
    ("lcf", Text("LCF"), "m", 3),
    ("bmt", Text("BMT"), "m", 4),
    ("bml", Text("BML"), "m", 4),
    ("kmt", Text("KMT"), "m", 3),
    ("kml", Text("KML"), "m", 3),
    ("tpc", Text("TPC"), "t/cm", 4),
    ("mtc", Text("MTC"), "t.m/cm", 4),
    ("wetted_area", phrase("Wetted area"), "m2", 3),
    ("lwl", phrase("Length of waterline"), "m", 3),
    ("bwl", phrase("Breadth of waterline"), "m", 3),
    *((name, Text(name.capitalize()), "", 3) for name in ("cb", "cm", "cp", "cwp")),
)
_CONDITION: Figures = (
    ("displacement", phrase("Displaced mass"), "t", 3),
    ("lcg", Text("LCG"), "m", 3),
    ("tcg", Text("TCG"), "m", 3),
    ("kg", phrase("KG, solid"), "m", 3),
    ("free_surface_correction", phrase("Free-surface correction"), "m", 3),
    ("draught", phrase("Draught amidships"), "m", 3),
    ("trim", phrase("Trim by the stern"), "m", 3),
    ("km", Text("KM"), "m", 3),
    ("gm", phrase("GM, corrected"), "m", 3),
    ("deck_edge_angle", phrase("Deck edge goes under at"), "deg", 2),
    ("flooding_angle", phrase("First opening goes under at"), "deg", 2),
)
_CONTENTS: Figures = (
    ("volume", phrase("Volume"), "m3", 3),
    *((name, Text(name.upper()), "m", 3) for name in ("lcg", "tcg", "vcg")),
    ("inertia", phrase("Inertia"), "m4", 3),
)
_STRENGTH: Figures = (
    ("max_shear", phrase("Greatest shear force"), "kN", 1),
    ("max_shear_at", phrase("Forward of AP"), "m", 2),
    ("max_moment", phrase("Greatest bending moment, hogging positive"), "kN.m", 1),
    ("max_moment_at", phrase("Forward of AP"), "m", 2),
)
_DAMAGED: Figures = (
    ("heel_at_rest", phrase("Heel at rest"), "deg", 2),
    ("draught_aft", phrase("Draught aft"), "m", 3),
    ("draught_forward", phrase("Draught forward"), "m", 3),
    ("least_freeboard", phrase("Least freeboard"), "m", 3),
)
_TOWARDS = {
    "starboard": phrase("GZ to starboard (m)"),
    "port": phrase("GZ to port (m)"),
    "both": Text("GZ (m)"),
}


def as_json(tables: HydroTables) -> str:
    data = {
        "format": FORMAT,
        "keelcheck": __version__,
        "ship": tables.ship,
        "water_density": tables.water_density,
        "hydrostatics": [_tidied(asdict(row)) for row in tables.hydrostatics],
        "cross_curves": [_tidied(asdict(curve)) for curve in tables.cross_curves],
        "conditions": [_tidied(asdict(condition)) for condition in tables.conditions],
        "compartments": [_tidied(asdict(table)) for table in tables.compartments],
        "strength": [_tidied(asdict(girder)) for girder in tables.strength],
        "damaged": [_tidied(asdict(one)) for one in tables.damaged],
        "discrepancies": [
            _picked(one, "name", "item", "declared", "computed", "unit")
            for one in tables.discrepancies
        ],
        "assumptions": [
            _picked(one, "name", "item", "value", "unit") | {"text": str(one.text)}
            for one in tables.assumptions
        ],
        "notes": [str(note) for note in tables.notes],
    }
    return json.dumps(data, indent=2, allow_nan=False) + "\n"


def as_text(tables: HydroTables, lang: str = "en") -> str:
    language = Language(lang)
    blocks = [printable(tables.ship), *_hydrostatics(tables, language)]
    blocks += _cross_curves(tables, language)
    blocks += _compartments(tables, language)
    for condition in tables.conditions:
        blocks += _condition(condition, language)
        girders = [one for one in tables.strength if one.condition == condition.name]
        blocks += (_figures(_STRENGTH, [girder], language) for girder in girders)
        for one in (one for one in tables.damaged if one.condition == condition.name):
            blocks += _damaged(one, language)
    if remarks := list(_remarks(tables, language)):
        lines = (line for remark in remarks for line in wrapped(remark, "  ", "  "))
        blocks.append("\n".join([language.say(phrase("Remarks on these tables")), *lines]))
    return "\n\n".join(blocks)


def _hydrostatics(tables: HydroTables, language: Language) -> Iterator[str]:
    density = Quantity(tables.water_density, "t/m3")
    yield language.say(phrase("Hydrostatics, in water of {density}", density=density))
    for start in range(0, len(tables.hydrostatics), _COLUMNS_AT_ONCE):
        yield _figures(_PARTICULARS, tables.hydrostatics[start:][:_COLUMNS_AT_ONCE], language)


def _cross_curves(tables: HydroTables, language: Language) -> Iterator[str]:
    if tables.cross_curves:
        yield language.say(phrase("Cross curves: KN in m, at free trim"))
    for start in range(0, len(tables.cross_curves), _COLUMNS_AT_ONCE):
        curves = tables.cross_curves[start:][:_COLUMNS_AT_ONCE]
        columns = [(f"{_fixed(c.displacement, 3, language)} t", c.kn) for c in curves]
        yield _levers(curves[0].heel, columns, language)


def _compartments(tables: HydroTables, language: Language) -> Iterator[str]:
    if tables.compartments:
        yield language.say(phrase("Compartments, with the greatest inertia of a free surface"))
        yield _contents("", [(printable(one.name), one) for one in tables.compartments], language)
    for table in (table for table in tables.compartments if table.soundings):
        yield printable(language.say(phrase("Tank table: {name}", name=table.name)))
        lines = [(_fixed(line.level, 3, language), line) for line in table.soundings]
        yield _contents(language.say(phrase("Level (m)")), lines, language)


def _contents(first: str, lines: Sequence[tuple[str, object]], language: Language) -> str:
    headings = [first, *(f"{language.say(label)} ({unit})" for _, label, unit, _ in _CONTENTS)]
    rows = [
        [
            key,
            *(_fixed(getattr(line, name), decimals, language) for name, *_, decimals in _CONTENTS),
        ]
        for key, line in lines
    ]
    align = ("left", *["right"] * len(_CONTENTS))
    return tabulate(rows, headings, colalign=align, disable_numparse=True)


def _condition(condition: Condition, language: Language) -> Iterator[str]:
    yield printable(language.say(phrase("Loading condition: {name}", name=condition.name)))
    yield _figures(_CONDITION, [condition], language)
    yield _levers(condition.heel, [("GZ (m)", condition.gz)], language)


def _damaged(one: Damaged, language: Language) -> Iterator[str]:
    title = phrase("{condition}, damage case: {case}", condition=one.condition, case=one.case)
    yield printable(language.say(title))
    if why := WHY_LOST.get(one.outcome):
        yield language.say(why)
    else:
        yield _figures(_DAMAGED, [one], language)
    if any(lever is not None for lever in one.gz):
        yield _levers(one.heel, [(language.say(_TOWARDS[one.side]), one.gz)], language)


def _remarks(tables: HydroTables, language: Language) -> Iterator[str]:
    yield from map(language.say, tables.notes)
    for found in tables.discrepancies:
        label = of_item(discrepancy_label(found, language), found.item)
        yield f"{label}: {discrepancy_sentence(found, language)}"
    for one in tables.assumptions:
        what = of_item(language.say(one.label), one.item)
        if one.value is not None:
            what += f" = {language.value(one.value, one.unit)}"
        yield language.say(phrase("Assumed: {what}", what=f"{what}. {language.say(one.text)}"))


def _figures(figures: Figures, columns: Sequence[object], language: Language) -> str:
    rows = [
        [
            language.say(label),
            language.unit(unit),
            *(_fixed(getattr(column, name), decimals, language) for column in columns),
        ]
        for name, label, unit, decimals in figures
    ]
    align = ("left", "left", *["right"] * len(columns))
    return tabulate(rows, tablefmt="plain", colalign=align, disable_numparse=True)


def _levers(
    heels: Sequence[float],
    columns: Sequence[tuple[str, Sequence[float | None]]],
    language: Language,
) -> str:
    lost = language.say(phrase("not found"))
    headings = [language.say(phrase("Heel (deg)")), *(heading for heading, _ in columns)]
    rows = [
        [language.number(heel), *(_fixed(lever, 3, language, lost) for lever in levers)]
        for heel, *levers in zip(heels, *(levers for _, levers in columns), strict=True)
    ]
    return tabulate(rows, headings, colalign=["right"] * len(headings), disable_numparse=True)


def _fixed(value: float | None, decimals: int, language: Language, absent: str = "-") -> str:
    """The same decimals all down a column."""
    return absent if value is None else language.figures_in(f"{value:z.{decimals}f}")


def _picked(record: object, *keys: str) -> dict[str, Any]:
    return {key: getattr(record, key) for key in keys}


def _tidied(value: Any) -> Any:
    if isinstance(value, Sounding):
        return _tidied(value._asdict())
    if isinstance(value, dict):
        return {key: _tidied(entry) for key, entry in value.items()}
    if isinstance(value, tuple):
        return [_tidied(entry) for entry in value]
    return round(value, _JSON_DECIMALS) + 0.0 if isinstance(value, float) else value
