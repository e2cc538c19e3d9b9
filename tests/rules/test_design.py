"""The design-stage sets, on published designs and against independent results."""

import pytest

from tests.support import find_check, find_value, reviewed, write


@pytest.fixture(scope="module")
def thesis():
    return reviewed("hospital-ship-design.yaml")


def powered(folder, figures):
    lines = [
        f"{name}: {value}" for name, value in {"format": 1, "name": "Trial", **figures}.items()
    ]
    return reviewed(write(folder / "ship.yaml", "\n".join(lines)), "design-powering")


def design_checks(result):
    return [check for check in result.checks if check.rule_set.startswith("design-")]


@pytest.mark.parametrize(
    ("name", "printed", "within"),
    [
        ("froude_number", 0.311, 0.0005),
        ("block_estimate", 0.525, 0.0005),
        ("midship_estimate", 0.971, 0.0005),
        ("prismatic_estimate", 0.541, 0.0005),
        ("waterplane_estimate", 0.690, 0.0005),
        ("lcb_estimate", -3.316, 0.001),
        ("volume_estimate", 332.77, 0.02),
        ("displacement_estimate", 341.08, 0.02),
        ("hull_surface", 297.96, 0.05),
        ("friction_coefficient", 0.001879, 5e-7),
        ("correlation_allowance", 0.000671, 5e-7),
        ("corrected_depth", 5.393, 0.0005),
        ("lightship_weight", 277.66, 0.005),
        ("displacement_margin", 4.8, 0.05),
        ("steel_cost", 103_287, 1),
        ("outfit_cost", 224_971, 1),
        ("machinery_cost", 84_164, 1),
        ("price_in_rupiah", 7.251e9, 5e5),
    ],
)
def test_the_thesis_figures_are_reproduced(thesis, name, printed, within):
    assert find_value(thesis, name) == pytest.approx(printed, abs=within)


def test_the_thesis_engine_is_too_small(thesis):
    check = find_check(thesis, "installed-power")
    assert (check.verdict, check.actual) == ("fail", 287)
    assert check.limits.low == pytest.approx(398.7, abs=0.1)  # 26.90 kN, by separate arithmetic


def test_the_thesis_slips_are_discrepancies(thesis):
    names = {one.name for one in thesis.discrepancies}
    assert names == {"total_resistance", "required_power", "steel_coefficient"}


def test_the_thesis_gets_this_advice_and_no_other(thesis):
    unmet = {
        check.id: check.verdict
        for check in design_checks(thesis)
        if check.verdict not in ("pass", "not_applicable")
    }
    ratios = ["length-breadth", "draught-breadth", "breadth-depth", "draught-depth"]
    others = ["holtrop-prismatic", "installed-power", "steel-kg"]
    assert unmet == dict.fromkeys(ratios + others, "fail")


def test_advice_neither_fails_nor_passes_a_ship(thesis):
    assert {check.level for check in design_checks(thesis)} == {"advisory"}
    assert thesis.verdict == "incomplete"


def test_no_design_set_runs_unless_it_is_named():
    assert design_checks(reviewed("complete-ship.yaml")) == []


def test_the_fishing_vessel_rolls_too_quickly_in_every_condition():
    result = reviewed("fishing-vessel.yaml", "design-seakeeping")
    checks = design_checks(result)
    assert [(check.id, check.verdict) for check in checks] == [("roll-period", "fail")] * 5
    periods = [check.actual for check in checks]
    assert periods == pytest.approx([2.474, 2.723, 3.044, 2.936, 2.535], abs=0.0005)
    assert find_value(result, "design_wave_height") == pytest.approx(1.41, abs=0.005)
    assert not result.discrepancies


def test_the_roll_period_is_the_weather_criterions_and_leaves_the_verdict_alone():
    result = reviewed("fishing-vessel.yaml", "imo-a749", "design-seakeeping")
    ours, theirs = (
        find_value(result, "roll_period", "Outbound", rule_set)
        for rule_set in ("design-seakeeping", "imo-a749")
    )
    assert ours == theirs
    assert result.verdict == "pass"


PLANING_FIELDS = (
    "speed displacement chine_breadth lcg_from_transom deadrise planing_kg shaft_angle thrust_lever"
)


# Trim, wetted length over breadth and drag from OpenPlaning 0.4.9, for a smooth hull with
# Savitsky's 1964 wetted lengths.
# docs/reference/design-checks.md says why an inclined shaft differs more.
@pytest.mark.parametrize(
    ("boat", "expected", "within"),
    [
        ((40, 27.2155, 4.2672, 8.8392, 10, 0.6096, 4, 0.1524), (2.1982, 3.4376, 35.359), 0.01),
        ((30, 8, 2.8, 3.8, 18, 0.9, 0, 0), (4.6548, 2.0315, 10.796), 0.01),
        ((30, 8, 2.8, 3.8, 18, 0.9, 10, 0.3), (4.6146, 2.0043, 10.539), 0.03),
    ],
)
def test_savitsky_agrees_with_an_independent_implementation(tmp_path, boat, expected, within):
    figures = dict(zip(PLANING_FIELDS.split(), boat, strict=True))
    result = powered(
        tmp_path, figures | {"resistance_method": "savitsky", "roughness_allowance": 0}
    )
    names = ("running_trim", "wetted_length_ratio", "total_resistance")
    assert [find_value(result, name) for name in names] == pytest.approx(expected, rel=within)


@pytest.mark.parametrize(
    ("outside", "verdict"),
    [
        ({}, "pass"),
        ({"speed": 25}, "incomplete"),
        ({"block_coefficient": 0.5}, "incomplete"),
        ({"block_coefficient": 0.7}, "incomplete"),
        ({"lwl": 80, "speed": 15}, "incomplete"),
        ({"lwl": 140}, "incomplete"),
        ({"draught": 3.5}, "incomplete"),
        ({"draught": 5.5}, "incomplete"),
    ],
)
def test_an_extrapolated_resistance_never_passes_an_engine(tmp_path, outside, verdict):
    ferry = {
        "type": "passenger",
        "lwl": 100,
        "breadth": 16,
        "draught": 4.5,
        "block_coefficient": 0.6,
        "lcb_from_midship": -2,
        "speed": 18,
        "appendage_area": 30,
        "propulsive_efficiency": 0.65,
        "installed_power": 100_000,
    }
    assert find_check(powered(tmp_path, ferry | outside), "installed-power").verdict == verdict
