"""Comparing the designer's figures with ours."""

from collections.abc import Iterable

from checker.formula import compare
from checker.formula.curves import Curve
from checker.formula.trace import Step
from checker.formula.values import Rows, Value
from checker.problems import Problems
from checker.result import Discrepancy
from checker.rulebook.model import Definition, RuleSet, Tolerance
from checker.ship.model import Declared, Record
from checker.text import all_of, msg
from checker.units import UnitError, convert


def discrepancy(definition: Definition, computed: Step, claimed: Value) -> Discrepancy | None:
    ours, tolerance = computed.value, definition.tolerance
    points: list[tuple[float | None, float, float]]
    if isinstance(ours, Curve) and isinstance(claimed, Curve):
        points = [
            (a, y, ours(a)) for a, y in zip(claimed.x, claimed.y, strict=True) if ours.covers(a)
        ]
    elif isinstance(ours, float) and isinstance(claimed, float):
        points = [(None, claimed, ours)]
    else:
        return None
    apart = [point for point in points if not _agree(point[1], point[2], tolerance)]
    if not apart:
        return None
    angle, theirs, figure = max(apart, key=lambda p: abs(p[1] - p[2]) - _allowed(p[2], tolerance))
    return Discrepancy(
        definition.name, definition.label, computed.item, theirs, figure, definition.unit, angle
    )


def declared_figure(declared: Declared, unit: str) -> float | None:
    """None if its unit shows that it was meant for another set's value of the same name."""
    try:
        return (
            declared.value
            if declared.unit is None
            else convert(declared.value, declared.unit, unit)
        )
    except UnitError:
        return None


def refuse_unclear_units(ship: Record, rule_sets: Iterable[RuleSet]) -> None:
    """A bare declared number is in its value's unit, which two sets may give differently."""
    records = [ship, *(r for v in ship.fields.values() if isinstance(v, Rows) for r in v.items)]
    bare = [(r.path, n, d) for r in records for n, d in r.declared.items() if d.unit is None]
    with Problems() as problems:
        for path, name, declared in bare:
            units = {v.unit for one in rule_sets for v in one.values.get(path, {}).get(name, ())}
            if len(units) > 1:
                message = msg(
                    "The rule sets give '{name}' in {names}.",
                    name=name,
                    names=all_of(sorted(units)),
                )
                problems.add(message, declared.place, msg("Write the unit after the number."))


def _allowed(computed: float, tolerance: Tolerance) -> float:
    return max(tolerance.absolute, tolerance.relative * abs(computed))


def _agree(claimed: float, computed: float, tolerance: Tolerance) -> bool:
    return compare.close(claimed, computed) or compare.at_least(
        _allowed(computed, tolerance), abs(claimed - computed)
    )
