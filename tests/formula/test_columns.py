"""Columns of figures, the lines that they make, and the graphs that show them."""

import pytest

from checker.writers.html import report
from tests.support import find_value, tried

RULES = """
inputs:
  loads: {type: list, fields: {x: {type: number}, y: {type: number}}}
sections:
  - title: Loads
    values:
      line: {formula: "columns(loads, row.x, row.y)"}
      limit: {formula: "points(2, 10, 6, 2)"}
      share: {formula: "greatest_share(line, limit)", unit: "%"}
      place: {formula: "place_of_greatest_share(line, limit)"}
      top: {formula: "highest(line_sum(line, limit))"}
      bottom: {formula: "lowest(line)"}
    checks: [{id: share, title: Share, actual: share, at_most: 100}]
    graphs:
      - title: <Load>
        x: {label: Place, unit: m}
        y: {label: Load}
        traces:
          - {label: Load, points: line}
          - {label: Limit, style: limit, points: limit}
          - {label: Lacks its data, points: "points(0, 0, lpp, 1)"}
"""


def test_a_line_is_compared_at_its_own_points_at_the_limits_and_either_side_of_a_jump(tmp_path):
    ship = "loads: [{x: 8, y: -1}, {x: 0, y: 0}, {x: 4, y: 1}, {x: 4, y: 7}]"
    result = tried(tmp_path, RULES, ship)
    # At x = 6 the line is 3 and the limit 2. Just past the jump at x = 4 they are 7 and 6.
    figures = [find_value(result, name) for name in ("share", "place", "top", "bottom")]
    assert figures == pytest.approx([150, 6, 13, -1])
    (drawing,) = result.rule_sets[0].sections[0].drawings
    assert [trace.style for trace in drawing.traces] == ["line", "limit"]
    assert "&lt;Load&gt;" in report(result)


def test_a_figure_that_a_row_lacks_is_asked_for_and_nothing_is_drawn(tmp_path):
    result = tried(tmp_path, RULES, "loads: [{x: 0, y: 0}, {name: B, x: 4}]")
    assert [(one.name, one.item) for one in find_value(result, "share").missing] == [("y", "B")]
    assert not result.rule_sets[0].sections[0].drawings
