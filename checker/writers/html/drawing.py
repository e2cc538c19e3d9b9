"""Any graph or view, laid out for templates/report/drawing.html to draw as SVG."""

from typing import NamedTuple

from checker.drawing import Axis, Drawing, Line, Point, Trace
from checker.writers.html.chart import Label, Shape, ticks
from checker.writers.wording.language import Language

_LEFT, _TOP, _WIDTH, _HEIGHT = 84, 12, 542, 240
_WIDTH_TO_SCALE = 820
# How many colours drawing.css has for each style.
_COLOURS = {"line": 4, "limit": 4, "points": 4, "bars": 4, "space": 8, "outline": 1, "fill": 1}
_TICK_ROOM = 24  # the least height that a figure on an axis needs


class Sketch(NamedTuple):
    title: str
    item: str | None
    caption: str
    x_title: str
    y_title: str
    x_ticks: list[Label]
    y_ticks: list[Label]
    zero: float | None  # the height of y = 0, on a graph that shows it
    shapes: list[Shape]
    legend: list[Shape]
    tags: list[Label]
    box: tuple[float, float, float, float]  # left, right, top, bottom
    to_scale: bool


class _Scale(NamedTuple):
    low: float
    high: float
    start: float  # where `low` is drawn
    end: float

    def at(self, value: float) -> float:
        share = (value - self.low) / (self.high - self.low)
        return round(self.start + share * (self.end - self.start), 1)

    def marks(self, about: int) -> list[float]:
        slack = 1e-9 * (self.high - self.low)
        found = ticks(self.low, self.high, about)
        return [mark for mark in found if self.low - slack <= mark <= self.high + slack]


def sketch(drawing: Drawing, language: Language) -> Sketch:
    across, up = _scales(drawing)
    styles: dict[tuple[str, str], str] = {}
    shapes: list[Shape] = []
    tags: list[Label] = []
    for trace in drawing.traces:
        legend = language.say(trace.label)
        alike = sum(style == trace.style for style, _ in styles) % _COLOURS[trace.style]
        style = styles.setdefault((trace.style, legend), f"{trace.style} c{alike}")
        path = "".join(_path(line, trace, across, up) for line in trace.lines)
        shapes.append(Shape(style, path, legend))
        if trace.tag:
            x, y = _middle(trace.lines[0])
            tags = _with_tag(tags, Label(across.at(x), up.at(y), trace.tag))
    rows = max(2, min(6, int((up.start - up.end) / _TICK_ROOM)))
    return Sketch(
        language.say(drawing.title),
        drawing.item,
        language.say(drawing.caption),
        _title(drawing.x, language),
        _title(drawing.y, language),
        [Label(across.at(x), up.start, language.number(x)) for x in across.marks(8)],
        [Label(_LEFT, up.at(y), language.number(y)) for y in up.marks(rows)],
        up.at(0) if up.low <= 0 <= up.high and not drawing.to_scale else None,
        shapes,
        list({(shape.style, shape.legend): shape for shape in shapes if shape.legend}.values()),
        tags,
        (across.start, across.end, up.end, up.start),
        drawing.to_scale,
    )


def _scales(drawing: Drawing) -> tuple[_Scale, _Scale]:
    points = (point for trace in drawing.traces for line in trace.lines for point in line)
    xs, ys = zip(*points, strict=True)
    if drawing.to_scale:
        (aft, fore), (low, high) = (_widened(each, 0.01 * _span(xs)) for each in (xs, ys))
        scale = min(_WIDTH_TO_SCALE / (fore - aft), _HEIGHT / (high - low))
        width, height = round(scale * (fore - aft)), round(scale * (high - low))
    else:
        aft, fore = _widened(xs, 0.02 * _span(xs))
        low, *_, high = ticks(1.02 * min(0.0, *ys), 1.02 * max(0.0, *ys), 6)
        width, height = _WIDTH, _HEIGHT
    return _Scale(aft, fore, _LEFT, _LEFT + width), _Scale(low, high, _TOP + height, _TOP)


def _span(values: tuple[float, ...]) -> float:
    return max(max(values) - min(values), 1e-3)


def _widened(values: tuple[float, ...], margin: float) -> tuple[float, float]:
    return min(values) - margin, max(values) + margin


def _path(line: Line, trace: Trace, across: _Scale, up: _Scale) -> str:
    places = [f"{across.at(x):g} {up.at(y):g}" for x, y in line]
    if trace.style == "points":
        return "".join(f"M{place}h0" for place in places)
    return f"M{'L'.join(places)}{'Z' if trace.style in ('outline', 'space') else ''}"


def _middle(line: Line) -> Point:
    xs, ys = zip(*line, strict=True)
    return sum(xs) / len(xs), sum(ys) / len(ys)


def _with_tag(tags: list[Label], new: Label) -> list[Label]:
    """Spaces that lie behind one another share one tag."""
    for tag in tags:
        if abs(tag.x - new.x) < 15 and abs(tag.y - new.y) < 10:
            return [t._replace(text=f"{t.text},{new.text}") if t is tag else t for t in tags]
    return [*tags, new]


def _title(axis: Axis, language: Language) -> str:
    label = language.say(axis.label)
    return f"{label} ({language.unit(axis.unit)})" if axis.unit else label
