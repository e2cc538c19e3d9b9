"""Working out what a section's plot and graphs show."""

from collections.abc import Iterable
from typing import TYPE_CHECKING, cast

from checker.drawing import Drawing, Line, Point, Style, Trace
from checker.engine.damage_views import damage_views
from checker.engine.namespace import Namespace
from checker.formula.columns import is_line, points_of
from checker.formula.curves import Curve
from checker.formula.trace import Origin, Step, walk
from checker.formula.values import Columns, Opaque
from checker.result import Plot, PlotMark
from checker.rulebook.model import GraphRule, Mark, PlotRule
from checker.text import Text

if TYPE_CHECKING:
    from checker.hull.damage import Damage


def plot_of(rule: PlotRule, namespace: Namespace) -> Plot | None:
    step = namespace.evaluate("curve", rule.curve)
    if not isinstance(step.value, Curve):
        return None
    named = next(
        (s for s in reversed(list(walk([step]))) if isinstance(s.value, Curve) and s.label), step
    )
    marks = (_mark(mark, namespace) for mark in rule.marks)
    return Plot(
        namespace.item,
        step.value,
        named.label,
        named.unit,
        tuple(filter(None, marks)),
        _overruled(step, namespace),
    )


def drawing_of(rule: GraphRule, namespace: Namespace) -> Drawing | None:
    """Without the traces that lack their data. If the first does, there is no graph."""
    traces = []
    for style, label, formula in rule.traces:
        points = namespace.evaluate("points", formula).value
        if isinstance(points, Columns) and is_line(points):
            traces.append(_trace(style, label, points_of(points)))
        elif not traces:
            return None
    return Drawing(rule.title, rule.x, rule.y, tuple(traces), namespace.item)


def damage_drawings(rule: PlotRule, namespace: Namespace) -> tuple[Drawing, ...]:
    value = rule.damage and namespace.evaluate("damage", rule.damage).value
    if not isinstance(value, Opaque):
        return ()
    return damage_views(cast("Damage", value.attachment), namespace.item)


def _trace(style: str, label: Text, points: list[Point]) -> Trace:
    """A bar rises to each point. So does a triangle, whose base is as long as its height."""
    lines: Iterable[Line]
    if style == "bars":
        lines = (((x, 0.0), (x, y)) for x, y in points)
    elif style == "triangles":
        lines = (((x - y / 2, 0.0), (x, y), (x + y / 2, 0.0)) for x, y in points)
    else:
        return Trace(cast(Style, style), label, (tuple(points),))
    return Trace("bars" if style == "bars" else "space", label, tuple(lines))


def _overruled(step: Step, namespace: Namespace) -> Curve | None:
    """The designer's curve, if the plotted one rests on a curve computed in its place."""
    for used in walk([step]):
        given = namespace.record.fields.get(used.name.removeprefix("item."))
        if used.origin is Origin.COMPUTED and isinstance(given, Curve) and used.value is not given:
            return given
    return None


def _mark(mark: Mark, namespace: Namespace) -> PlotMark | None:
    values = {key: namespace.evaluate(key, formula).value for key, formula in mark.formulas.items()}
    if values.pop("when", True) is not True:
        return None
    value = values.get(mark.kind, values.get("against", 0.0))
    if not isinstance(value, float | Curve):
        return None
    if mark.kind != "area":
        return PlotMark(mark.kind, mark.label, value)
    start, end = values["from"], values["to"]
    if isinstance(start, float) and isinstance(end, float) and start < end:
        return PlotMark(mark.kind, mark.label, value, (start, end))
    return None
