import pytest

from checker.formula.compare import Bounds
from checker.formula.trace import Evidence
from checker.result import CheckResult, Level, Verdict
from checker.text import Text
from checker.writers.wording.language import Language
from checker.writers.wording.outcome import comparison, comparison_in_second_unit, status

CHECK = CheckResult("set", "id", None, Text("T"), "1", Level.MANDATORY, Evidence.TEXT, Verdict.FAIL)


def shown(actual, limits, unit="mm"):
    return comparison(CHECK._replace(actual=actual, limits=limits, unit=unit), Language())


@pytest.mark.parametrize(
    ("actual", "limits", "expected"),
    [
        (10.196, Bounds(10.2), ("10.196 mm", "at least 10.2 mm", "short by 0.004 mm")),
        (10.2, Bounds(10.196), ("10.2 mm", "at least 10.196 mm", "")),
        (10.0004, Bounds(high=10), ("10.0004 mm", "at most 10 mm", "over by 0.0004 mm")),
        (0.35 - 0.2, Bounds(0.15), ("0.15 mm", "at least 0.15 mm", "")),
        (7, Bounds(1, 5), ("7 mm", "at least 1 mm and at most 5 mm", "over by 2 mm")),
        (7, Bounds(5, 5), ("7 mm", "at least 5 mm and at most 5 mm", "over by 2 mm")),
        (
            5,
            Bounds(5, low_strict=True),
            ("5 mm", "more than 5 mm", "on a limit that is itself excluded"),
        ),
        (None, Bounds(6.3), ("", "at least 6.3 mm", "")),
    ],
)
def test_the_printed_figures_bear_out_the_verdict(actual, limits, expected):
    figures = shown(actual, limits)
    assert (figures.actual, figures.required, figures.shortfall) == expected


def test_the_margin_is_the_difference_of_the_printed_figures():
    figures = shown(6.954, Bounds(10.686))
    assert figures[:4] == ("6.95 mm", "at least 10.69 mm", "-3.74 mm", "-35 %")


def test_a_pass_within_the_slack_never_rounds_below_its_limit():
    figures = shown(1.23449999999999, Bounds(1.2345000001))
    assert (figures.actual, figures.required) == ("1.235 mm", "at least 1.235 mm")


def test_an_area_is_also_shown_in_metre_degrees():
    area = CHECK._replace(actual=0.1, limits=Bounds(0.055), unit="m.rad")
    assert comparison_in_second_unit(area, Language())[:2] == (
        "5.730 m.deg",
        "at least 3.151 m.deg",
    )


def test_only_a_mandatory_check_is_called_a_failure():
    assert [status(CHECK._replace(level=level)) for level in Level] == [
        "fail",
        "advice",
        "query",
        "open_point",
    ]
