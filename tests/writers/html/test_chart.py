import re

import pytest

from checker.formula.curves import Curve
from checker.result import BodyPlanSection, Plot, PlotMark
from checker.text import Text
from checker.writers.html.body_plan import body_plan
from checker.writers.html.chart import chart, ticks
from checker.writers.wording.language import Language

ENGLISH = Language("en", typeset=True)
ANGLES = tuple(map(float, range(-60, 61, 10)))
STRAIGHT = Curve(ANGLES, tuple(angle / 100 for angle in ANGLES))


def drawn(*marks, curve=STRAIGHT, submitted=None):
    return chart(Plot("A", curve, Text("GZ"), "m", marks, submitted), ENGLISH)


def on_the_axes(picture, style):
    """The points of a shape, read back through the chart's own ticks as a reader would."""

    def reader(labels, position):
        (a, low), (b, high) = (
            (position(label), float(label.text.replace("−", "-")))
            for label in (labels[0], labels[-1])
        )
        return lambda at: low + (at - a) / (b - a) * (high - low)

    angle, lever = reader(picture.x_ticks, lambda t: t.x), reader(picture.y_ticks, lambda t: t.y)
    (shape,) = (shape for shape in picture.shapes if shape.style.startswith(style))
    points = re.findall(r"(-?[\d.]+) (-?[\d.]+)", re.sub(r"C\S+ \S+ \S+ \S+ ", "L", shape.path))
    return [(round(angle(float(x)), 1), round(lever(float(y)), 2)) for x, y in points]


def test_the_curve_passes_through_its_points_from_upright_on():
    assert on_the_axes(drawn(), "curve") == [(a, a / 100) for a in ANGLES if a >= 0]


def test_an_area_is_bounded_by_the_curve_its_angles_and_its_other_edge():
    outline = on_the_axes(drawn(PlotMark("area", Text("a"), 0.1, (-20.0, 10.0))), "area")
    assert outline == [(-20, -0.2), (-10, -0.1), (0, 0), (10, 0.1), (10, 0.1), (-20, 0.1)]


def test_the_tangent_reaches_gm_at_one_radian():
    assert on_the_axes(drawn(PlotMark("tangent", Text("GM"), 0.5)), "tangent") == [
        (0, 0),
        (57.3, 0.5),
    ]


def test_a_steep_tangent_is_cut_off_rather_than_flatten_the_curve():
    picture = drawn(PlotMark("tangent", Text("GM"), 40.0))
    assert float(picture.y_ticks[-1].text) < 1
    assert on_the_axes(picture, "tangent")[-1][1] == float(picture.y_ticks[-1].text)


def test_an_angle_beyond_the_curve_is_left_out():
    assert [shape.style for shape in drawn(PlotMark("angle", Text("F"), 80.0)).shapes] == ["curve"]


def test_the_designer_s_curve_is_overlaid():
    picture = drawn(submitted=Curve((0.0, 30.0), (0.0, 0.9)))
    assert [shape.legend for shape in picture.legend] == ["GZ, computed", "GZ, as submitted"]
    assert on_the_axes(picture, "submitted") == [(0, 0), (30, 0.9)]


@pytest.mark.parametrize("levers", [(0.0, 0.0), (-1.0, -2.0), (1e-300, 1e-300), (0.0, 1e12)])
@pytest.mark.parametrize("angles", [(0.0, 0.5), (-30.0, -20.0), (100.0, 180.0)])
def test_any_curve_stays_within_the_frame(angles, levers):
    picture = drawn(PlotMark("tangent", Text("GM"), -1.0), curve=Curve(angles, levers))
    left, right, top, bottom = picture.box
    points = re.findall(r"(-?[\d.]+) (-?[\d.]+)", picture.shapes[-1].path)
    assert points
    assert all(left <= float(x) <= right and top <= float(y) <= bottom for x, y in points)


def test_ticks_are_round_and_take_in_the_range():
    assert ticks(-0.3, 1.75, 6) == [-0.5, 0, 0.5, 1, 1.5, 2]


def box(x, port, starboard):
    corners = [(port, 0.0), (starboard, 0.0), (starboard, 2.0), (port, 2.0), (port, 0.0)]
    return BodyPlanSection(x, tuple((*corners[i], *corners[i + 1]) for i in range(4)))


def across(path):
    return [float(x) for x in re.findall(r"[ML]([\d.]+)", path)]


def test_a_body_plan_has_the_aft_sections_on_the_left_and_the_forward_on_the_right():
    plan = body_plan((box(0.0, 2.0, -2.0), box(10.0, 1.0, -1.0)), 1.0, ENGLISH)
    assert (min(across(plan.aft)), max(across(plan.aft))) == (plan.left, plan.centreline)
    assert max(across(plan.forward)) == (plan.centreline + plan.right) / 2
    assert plan.waterline == (plan.top + plan.bottom) / 2


def test_a_hull_that_is_not_symmetric_is_drawn_whole():
    plan = body_plan((box(0.0, 2.0, -1.0), box(10.0, 2.0, -1.0)), None, ENGLISH)
    assert not plan.is_split
    assert max(across(plan.aft)) > plan.centreline
