"""Units and their conversion, from `rules/units.yaml`."""

import re
from functools import cache
from typing import Any, NamedTuple

from checker.document.nodes import plain
from checker.document.yaml_reader import read_yaml
from checker.problems import suggest
from checker.resources import RULES
from checker.text import Word, msg

Dimension = tuple[tuple[str, float], ...]

_POWERS = str.maketrans("²³⁴", "234")


class Unit(NamedTuple):
    name: str
    kind: str
    dimension: Dimension
    size: float
    spellings: tuple[str, ...] = ()
    also_shown_in: str = ""


class UnitError(ValueError):
    def __init__(self, message: str, fix: str) -> None:
        super().__init__(message, fix)
        self.message, self.fix = message, fix


@cache
def all_units() -> dict[str, Unit]:
    kinds: Any = plain(read_yaml(RULES / "units.yaml"))
    return {
        name: Unit(
            name,
            Word.of(kind, entry["indonesian"]),
            tuple(sorted(entry["of"].items())),
            unit["size"],
            tuple(unit.get("spellings", ())),
            unit.get("also_shown_in", ""),
        )
        for kind, entry in kinds.items()
        for name, unit in entry["units"].items()
    }


def find_unit(spelling: str, like: str | None = None) -> Unit:
    """The unit so spelt. With `like`, it must be of the same kind as that unit."""
    units = all_units()
    found = [units[spelling]] if spelling in units else []
    found += _by_spelling().get(_folded(spelling), [])
    if like is None:
        if found:
            return found[0]
        raise UnitError(
            msg("'{spelling}' is not a known unit.", spelling=spelling), suggest(spelling, units)
        )
    kind = units[like].kind
    for unit in found:
        if unit.kind == kind:
            return unit
    if not like:
        raise UnitError(
            msg("'{spelling}' is not expected: this is a plain number.", spelling=spelling),
            msg("Delete it."),
        )
    fitting = ", ".join(unit.name for unit in units.values() if unit.kind == kind and unit.name)
    what = (
        msg("a unit of {kind}, not of {other_kind}", kind=found[0].kind, other_kind=kind)
        if found
        else msg("not a known unit")
    )
    raise UnitError(
        msg("'{spelling}' is {what}.", spelling=spelling, what=what),
        msg("Use one of: {fitting}.", fitting=fitting),
    )


def convert(value: float, source: str, target: str) -> float:
    """`value`, given in the unit spelt `source`, in the unit named `target`."""
    if source == target:
        return value
    exact = value * find_unit(source, like=target).size / all_units()[target].size
    return float(f"{exact:.15g}")  # so that 78 cm is 0.78 m, not 0.7800000000000001


@cache
def _by_spelling() -> dict[str, list[Unit]]:
    index: dict[str, list[Unit]] = {}
    for unit in all_units().values():
        for spelling in (unit.name, *unit.spellings):
            index.setdefault(_folded(spelling), []).append(unit)
    return index


def _folded(spelling: str) -> str:
    return re.sub(r"[\s.·⋅*^-]", "", spelling.translate(_POWERS)).lower()
