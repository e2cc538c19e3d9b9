"""A hull's sections, laid out to be drawn as SVG: aft on the left, forward on the right."""

from typing import NamedTuple

from checker.result import BodyPlanSection
from checker.writers.html.chart import Label, ticks
from checker.writers.wording.language import Language

_WIDEST, _TALLEST = 560, 300
_LEFT, _TOP, _BELOW, _AFTER = 62, 26, 48, 18

_Segment = tuple[float, float, float, float]


class BodyPlan(NamedTuple):
    width: float
    height: float
    left: float
    right: float
    top: float
    bottom: float
    centreline: float
    breadths: list[Label]
    heights: list[Label]
    aft: str
    forward: str
    waterline: float | None
    is_split: bool  # each half of the hull on its own side; not so for an asymmetric hull
    stations: str


def body_plan(
    sections: tuple[BodyPlanSection, ...], draught: float | None, language: Language
) -> BodyPlan | None:
    sections = tuple(sorted(section for section in sections if section.segments))
    if not sections:
        return None
    ys = [y for section in sections for segment in section.segments for y in segment[::2]]
    zs = [z for section in sections for segment in section.segments for z in segment[1::2]]
    half = ticks(0, max(map(abs, ys)), 4)
    levels = ticks(min(0.0, *zs), max(zs), 4)
    scale = min(_WIDEST / (2 * half[-1]), _TALLEST / (levels[-1] - levels[0]))

    def across(y: float) -> float:  # seen from astern, so port is on the left
        return round(_LEFT + (half[-1] - y) * scale, 1)

    def up(z: float) -> float:
        return round(_TOP + (levels[-1] - z) * scale, 1)

    is_split = all(map(_is_symmetric, sections))

    def path(part: list[BodyPlanSection], side: int) -> str:
        segments = [segment for section in part for segment in section.segments]
        if is_split:
            segments = [kept for segment in segments if (kept := _on_side(segment, side))]
        ends = ((across(y1), up(z1), across(y2), up(z2)) for y1, z1, y2, z2 in segments)
        return "".join(dict.fromkeys("M{:g} {:g}L{:g} {:g}".format(*end) for end in ends))

    middle = (sections[0].x + sections[-1].x) / 2
    right, bottom = across(-half[-1]), up(levels[0])
    is_afloat = draught is not None and levels[0] < draught <= levels[-1]
    return BodyPlan(
        *(right + _AFTER, bottom + _BELOW, _LEFT, right, _TOP, bottom, across(0)),
        [
            Label(across(y), bottom, language.number(abs(y)))
            for y in [*half, *(-y for y in half[1:])]
        ],
        [Label(_LEFT, up(z), language.number(z)) for z in levels],
        path([section for section in sections if section.x <= middle], 1),
        path([section for section in sections if section.x >= middle], -1),
        up(draught) if draught is not None and is_afloat else None,
        is_split,
        "; ".join(language.number(round(section.x, 2)) for section in sections),
    )


def _is_symmetric(section: BodyPlanSection) -> bool:
    ys = [y for segment in section.segments for y in segment[::2]]
    girth = moment = 0.0
    for y1, z1, y2, z2 in section.segments:
        length = ((y2 - y1) ** 2 + (z2 - z1) ** 2) ** 0.5
        girth, moment = girth + length, moment + length * (y1 + y2) / 2
    return abs(moment) <= 0.01 * girth * (max(ys) - min(ys))


def _on_side(segment: _Segment, side: int) -> _Segment | None:
    """The part to port (1) or to starboard (-1) of the centreline."""
    y1, z1, y2, z2 = segment
    if y1 * side < y2 * side:
        y1, z1, y2, z2 = y2, z2, y1, z1
    if y1 * side <= 0:
        return None
    if y2 * side < 0:
        y2, z2 = 0.0, z1 + (z2 - z1) * y1 / (y1 - y2)
    return y1, z1, y2, z2
