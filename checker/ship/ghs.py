"""The buoyant bodies of a GHS geometry file (.gf).

The file is always in feet, with x aft and y to starboard. It holds shapes (`*`), components that
place a shape (`**`), and parts made of components (`***`).
"""

import math
import re
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from checker.hull.lofting import loft
from checker.hull.mesh import Floats, Mesh
from checker.problems import InputError, Place, refusal
from checker.tabular.numbers import shown
from checker.text import Text, msg, phrase
from checker.units import convert

_SHAPE, _COMPONENT, _PART, _END = "*", "**", "***", "****"
_BUOYANT = 1
_EXPORT = msg("Export the geometry file again, or export the hull as STL.")


class _Shape(NamedTuple):
    stations: list[float]
    sections: list[Floats]
    has_shell: bool


@dataclass
class _Record:
    """The lines under one mark, which are taken in turn."""

    lines: list[Place]
    at: int = 0

    def word(self) -> str:
        if self.at + 1 >= len(self.lines):
            raise refusal(msg("This record is cut short."), self.lines[-1], _EXPORT)
        self.at += 1
        return self.lines[self.at].excerpt.strip()

    def numbers(self, count: int) -> list[float]:
        text = self.word()
        try:
            found = [float(word) for word in re.split(r"[,\s]+", text)[:count]]
        except ValueError:
            found = []
        if len(found) < count or not all(abs(number) < 1e6 for number in found):
            raise self.refusal(
                msg(
                    "{text} is not the {count} number(s) expected here.",
                    text=shown(text),
                    count=count,
                )
            )
        return found

    def refusal(self, message: str, fix: str = _EXPORT) -> InputError:
        return refusal(message, self.lines[self.at], fix)


def read_ghs(text: str, file: str) -> tuple[tuple[Mesh, ...], list[Text]]:
    """The bodies in metres, with x forward and y to port, and notes on what was left out."""
    records = _records(text, file)
    shapes, components = ({r.word(): r for r in records[mark]} for mark in (_SHAPE, _COMPONENT))
    names = [name for part in records[_PART] for name in _buoyant_components(part, components)]
    if names:
        placed = [_placed(components[name], name, shapes) for name in dict.fromkeys(names)]
    elif len(shapes) == 1 and not components:
        shape = _shape(*shapes.values())
        placed = [(_bodies(shape, 0 if _is_half(shape) else 1), shape)]
    else:
        raise refusal(
            msg("This is not a GHS geometry file with a buoyant part."), Place(file), _EXPORT
        )
    shell = phrase("The shell thickness that the file states was not added.")
    bodies = tuple(body for bodies, _ in placed for body in bodies)
    return bodies, [shell] * any(shape.has_shell for _, shape in placed)


def _records(text: str, file: str) -> dict[str, list[_Record]]:
    records: dict[str, list[_Record]] = {_SHAPE: [], _COMPONENT: [], _PART: [], _END: []}
    lines: list[Place] = []
    for number, line in enumerate(text.rstrip("\x1a \n").split("\n"), 1):
        if line.startswith("*"):
            lines = []
            records.setdefault(line.strip(), []).append(_Record(lines))
        if line.strip() and not line.startswith("\\"):
            lines.append(Place(file, number, 0, 0, line))
    if records[_COMPONENT] and not records[_END]:
        raise refusal(msg("The file is cut short: no '****' ends it."), lines[-1], _EXPORT)
    return records


def _buoyant_components(part: _Record, known: dict[str, _Record]) -> list[str]:
    _name, _fluid = part.word(), part.word()
    if part.numbers(1) != [_BUOYANT]:
        return []
    _gravity, _reference = part.word(), part.word()
    return [_name_among(part, known) for _ in range(int(part.numbers(1)[0]))]


def _name_among(record: _Record, known: dict[str, _Record]) -> str:
    if (name := record.word()) not in known:
        raise record.refusal(msg("The file does not define {name}.", name=shown(name)))
    return name


def _placed(component: _Record, name: str, shapes: dict[str, _Record]) -> tuple[list[Mesh], _Shape]:
    (side,), (effectiveness,) = component.numbers(1), component.numbers(1)
    if not math.isclose(effectiveness, 1):
        raise component.refusal(
            msg(
                "The component {name} counts {effectiveness} times its volume, and only whole,"
                " buoyant components are read.",
                name=shown(name),
                effectiveness=effectiveness,
            ),
            msg("Export the hull as STL, with what is deducted cut out of it."),
        )
    aft, out, up = (convert(feet, "ft", "m") for feet in component.numbers(3))
    shape = _shape(_Record(shapes[_name_among(component, shapes)].lines, at=1))
    moved = shape._replace(
        stations=[x - aft for x in shape.stations],
        sections=[section + np.array([out, up]) for section in shape.sections],
    )
    return _bodies(moved, side), shape


def _shape(record: _Record) -> _Shape:
    foot = convert(1, "ft", "m")
    stations: list[float] = []
    sections = []
    for _ in range(int(record.numbers(1)[0])):
        aft, count = record.numbers(2)
        if count < 1 or (stations and -aft * foot > stations[-1]):
            raise record.refusal(msg("This section is empty, or is not aft of the one before it."))
        stations.append(-aft * foot)
        sections.append(foot * np.array([record.numbers(2) for _ in range(int(count))]))
    if len(stations) < 2:
        raise record.refusal(msg("A shape needs at least two sections."))
    thicknesses = record.lines[record.at + 1 : record.at + 2]
    return _Shape(stations, sections, any(re.search("[1-9]", t.excerpt) for t in thicknesses))


def _is_half(shape: _Shape) -> bool:
    return all((section[:, 0] >= 0).all() for section in shape.sections)


def _bodies(shape: _Shape, side: float) -> list[Mesh]:
    """Side 1 is to starboard as drawn, -1 its reflection, and 0 both."""
    is_clear_of_centre = all(s[0, 0] > 0 and (s[0] == s[-1]).all() for s in shape.sections)
    if side == 0 and _is_half(shape) and not is_clear_of_centre:
        return [loft(shape.stations, shape.sections, halves=True)]
    return [
        loft(shape.stations, [s * [-sign, 1] for s in shape.sections], halves=False)
        for sign in ((math.copysign(1, side),) if side else (1, -1))
    ]
