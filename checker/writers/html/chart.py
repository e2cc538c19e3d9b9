"""A plot of a lever curve, laid out for templates/report/chart.html to draw as SVG."""

import math
from collections.abc import Iterable
from itertools import pairwise
from typing import NamedTuple

from checker.formula.curves import Curve
from checker.result import Plot, PlotMark
from checker.text import phrase
from checker.writers.wording.language import Language

LEFT, RIGHT, TOP, BOTTOM = 62, 626, 12, 272

_ONE_RADIAN = math.degrees(1)
_STYLES = 4  # of each kind of mark, in report.css
_CLOSEST_KNOTS = 5  # in the drawing's units
_MOST_DOTS = 40
_LONGEST_TAG = 8  # a longer label stands in the legend alone


class Shape(NamedTuple):
    style: str  # CSS classes: its kind, and which of that kind
    path: str
    legend: str


class Label(NamedTuple):
    x: float
    y: float
    text: str


class Chart(NamedTuple):
    title: str
    y_title: str
    x_ticks: list[Label]
    y_ticks: list[Label]
    zero: float  # the height of the angle axis
    shapes: list[Shape]  # from the back to the front
    dots: str  # a path through the curve's own points
    angles: list[Label]
    tags: list[Label]
    box: tuple[int, int, int, int] = (LEFT, RIGHT, TOP, BOTTOM)

    @property
    def legend(self) -> list[Shape]:
        """The curves first, then the marks."""
        curves = [shape for shape in self.shapes if shape.style in ("curve", "submitted")]
        return [*reversed(curves), *self.shapes[: -len(curves)]]


class _Frame(NamedTuple):
    first: float
    last: float
    low: float
    high: float

    def x(self, angle: float) -> float:
        return round(LEFT + (angle - self.first) / (self.last - self.first) * (RIGHT - LEFT), 1)

    def y(self, value: float) -> float:
        return round(BOTTOM - (value - self.low) / (self.high - self.low) * (BOTTOM - TOP), 1)

    def point(self, angle: float, value: float) -> str:
        return f"{self.x(angle):g} {self.y(value):g}"


def chart(plot: Plot, language: Language) -> Chart:
    first, last = _angles_shown(plot)
    lever_ticks = ticks(*_values_shown(plot, first, last), 6)
    frame = _Frame(first, last, lever_ticks[0], lever_ticks[-1])
    title = language.say(plot.label)
    shapes = _marks(plot, frame, language)
    legend = title
    if plot.submitted:
        legend = language.say(phrase("{label}, computed", label=title))
        theirs = language.say(phrase("{label}, as submitted", label=title))
        shapes.append(Shape("submitted", _trace(plot.submitted, first, last, frame), theirs))
    shapes.append(Shape("curve", _trace(plot.curve, first, last, frame), legend))
    points = [(a, v) for a, v in zip(plot.curve.x, plot.curve.y, strict=True) if first <= a <= last]
    step = next((s for s in (1, 2, 5, 10, 20, 30) if (last - first) / s <= 13), 60)
    angle_ticks = range(math.ceil(first / step) * step, math.floor(last) + 1, step)
    return Chart(
        title,
        f"{title} ({language.unit(plot.unit)})" if plot.unit else title,
        [Label(frame.x(angle), BOTTOM, language.number(angle)) for angle in angle_ticks],
        [Label(LEFT, frame.y(value), language.number(value)) for value in lever_ticks],
        frame.y(0),
        shapes,
        "".join(f"M{frame.point(*p)}h0" for p in points) if len(points) <= _MOST_DOTS else "",
        _angle_labels(plot, frame, language),
        _area_tags(plot, frame, language),
    )


def ticks(low: float, high: float, about: int) -> list[float]:
    """Round figures at even steps that take in the whole range."""
    high = max(high, low + 1e-6)
    rough = (high - low) / about
    power = 10.0 ** math.floor(math.log10(rough))
    step = next(factor * power for factor in (1, 2, 5, 10) if factor * power >= rough * 0.8)
    counts = range(math.floor(low / step + 1e-6), math.ceil(high / step - 1e-6) + 1)
    return [count * step for count in counts]


def _angles_shown(plot: Plot) -> tuple[float, float]:
    """All that was judged or submitted, and the curve until soon after it has vanished."""
    curve = plot.curve
    marked = [angle for mark in plot.marks for angle in mark.span or ()]
    marked += [m.value for m in plot.marks if m.kind == "angle" and not isinstance(m.value, Curve)]
    positive = [angle for angle, lever in zip(curve.x, curve.y, strict=True) if lever > 1e-6]
    last = max(90.0, max(positive, default=0.0) + 15, *marked)
    if plot.submitted:
        last = max(last, plot.submitted.x[-1])
    if curve.x[-1] <= 0:
        return min(curve.x[0], -1.0), 0.0
    first = max(curve.x[0], min([0.0, *(angle - 5 for angle in marked if angle < 0)]))
    last = min(last, curve.x[-1])
    return min(first, 0.0), max(last, first + 1, 1.0)


def _values_shown(plot: Plot, first: float, last: float) -> tuple[float, float]:
    lines = [mark.value for mark in plot.marks if mark.kind in ("line", "area")]
    values = [0.0]
    for line in (plot.curve, plot.submitted, *lines):
        if isinstance(line, Curve):
            start, end = max(first, line.x[0]), min(last, line.x[-1])
            if start < end:
                values += [line.peak(start, end)[1], -(-line).peak(start, end)[1]]
        elif line is not None:
            values.append(line)
    low, high = min(values), max(values)
    # The tangent's end is worth showing, but not at the price of flattening the curve.
    slopes = [m.value for m in plot.marks if m.kind == "tangent" and not isinstance(m.value, Curve)]
    high = max([high, *(slope for slope in slopes if slope <= 1.5 * high)])
    return low, high + 0.04 * (high - low)


def _marks(plot: Plot, frame: _Frame, language: Language) -> list[Shape]:
    shapes = []
    for kind in ("area", "line", "tangent", "angle"):
        for index, mark in enumerate(mark for mark in plot.marks if mark.kind == kind):
            legend = language.say(mark.label)
            if kind != "area" and not isinstance(mark.value, Curve):
                unit = "deg" if kind == "angle" else plot.unit
                legend += f": {language.quantity(mark.value, unit)}"
            if path := _path(mark, plot.curve, frame):
                shapes.append(Shape(f"{kind} s{index % _STYLES}", path, legend))
    return shapes


def _path(mark: PlotMark, curve: Curve, frame: _Frame) -> str:
    value = mark.value
    if mark.kind == "area":
        if not (span := _span(mark, curve)):
            return ""
        back = _trace(value, span[1], span[0], frame)
        return f"{_trace(curve, *span, frame)}L{back[1:]}Z"
    if mark.kind == "line" or isinstance(value, Curve):
        return _trace(value, frame.first, frame.last, frame)
    if mark.kind == "angle":
        return f"M{frame.x(value):g} {TOP}V{BOTTOM}" if frame.first <= value <= frame.last else ""
    upright = curve(0) if curve.covers(0) else 0.0
    room = (frame.high if value > 0 else frame.low) - upright
    end = min(_ONE_RADIAN, frame.last, _ONE_RADIAN * room / value if value else math.inf)
    path = f"M{frame.point(0, upright)}L{frame.point(end, upright + value * end / _ONE_RADIAN)}"
    return f"{path}V{frame.y(0):g}" if end == _ONE_RADIAN else path


def _span(mark: PlotMark, curve: Curve) -> tuple[float, float] | None:
    if mark.span is None:
        return None
    edges = [curve, mark.value] if isinstance(mark.value, Curve) else [curve]
    start = max(mark.span[0], *(edge.x[0] for edge in edges))
    end = min(mark.span[1], *(edge.x[-1] for edge in edges))
    return (start, end) if start < end else None


def _trace(line: Curve | float, start: float, end: float, frame: _Frame) -> str:
    """From `start` to `end`, either way. A Bézier segment draws a piece of the spline exactly."""
    if not isinstance(line, Curve):
        return f"M{frame.point(start, line)}L{frame.point(end, line)}"
    low, high = max(min(start, end), line.x[0]), min(max(start, end), line.x[-1])
    if low >= high:
        return ""
    knots = [*_thinned((low, *(a for a in line.x if low < a < high)), frame), high]
    if start > end:
        knots.reverse()
    path = f"M{frame.point(knots[0], line(knots[0]))}"
    for a, b in pairwise(knots):
        third = (b - a) / 3
        leaving = frame.point(a + third, line(a) + third * line.slope(a))
        arriving = frame.point(b - third, line(b) - third * line.slope(b))
        path += f"C{leaving} {arriving} {frame.point(b, line(b))}"
    return path


def _thinned(angles: Iterable[float], frame: _Frame) -> list[float]:
    kept: list[float] = []
    for angle in angles:
        if not kept or frame.x(angle) - frame.x(kept[-1]) >= _CLOSEST_KNOTS:
            kept.append(angle)
    return kept


def _angle_labels(plot: Plot, frame: _Frame, language: Language) -> list[Label]:
    """Each a line higher than the one before, so that near angles do not overprint."""
    angles = sorted(
        mark.value
        for mark in plot.marks
        if mark.kind == "angle" and not isinstance(mark.value, Curve)
        if frame.first <= mark.value <= frame.last
    )
    return [
        Label(min(frame.x(a) + 4, RIGHT - 44), BOTTOM - 6 - 16 * i, language.quantity(a, "deg"))
        for i, a in enumerate(angles)
    ]


def _area_tags(plot: Plot, frame: _Frame, language: Language) -> list[Label]:
    tags = []
    for mark in plot.marks:
        text = language.say(mark.label)
        if mark.kind == "area" and len(text) <= _LONGEST_TAG and (span := _span(mark, plot.curve)):
            # Near the end at which the area is taller, where there is room for the words.
            places = [span[0] + share * (span[1] - span[0]) for share in (0.3, 0.5, 0.7)]
            edges = [(a, plot.curve(a), _at(mark.value, a)) for a in places]
            angle, one, other = max(edges, key=lambda edge: abs(edge[1] - edge[2]))
            tags.append(Label(frame.x(angle), frame.y((one + other) / 2), text))
    return tags


def _at(line: Curve | float, angle: float) -> float:
    return line(angle) if isinstance(line, Curve) else line
