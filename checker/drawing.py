"""A figure of a report as plain data: a graph, or a view of the ship to scale."""

from typing import Literal, NamedTuple

from checker.text import NO_TEXT, Text

Point = tuple[float, float]
Line = tuple[Point, ...]
# A graph has the first four. An `outline` is the hull's, and a `space` is filled in.
# So is a `fill`, but its edge is not drawn.
Style = Literal["line", "limit", "points", "bars", "outline", "space", "fill"]


class Axis(NamedTuple):
    label: Text
    unit: str = ""


class Trace(NamedTuple):
    """Traces that have the same style and label share a colour, and one entry in the legend."""

    style: Style
    label: Text
    lines: tuple[Line, ...]
    tag: str = ""  # a few characters, written in its middle


class Drawing(NamedTuple):
    title: Text
    x: Axis
    y: Axis
    traces: tuple[Trace, ...]
    item: str | None = None
    to_scale: bool = False  # a metre is as long one way as the other
    caption: Text = NO_TEXT
