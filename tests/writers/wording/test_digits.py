from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

from checker.formula.compare import close
from checker.writers.wording.digits import (
    decimals_for,
    decimals_to_compare,
    decimals_to_part,
    rounded,
)


@pytest.mark.parametrize(
    ("value", "printed"),
    [
        (0.20934567891, "0.2093"),
        (6.2999612345, "6.300"),
        (311.79512345, "311.795"),
        (12345.678912, "12345.7"),
        (1192.21, "1192.21"),
        (0.35 - 0.2, "0.15"),
        (0.3 - 0.1 - 0.2, "0"),
        (1500.0, "1500"),
        (-0.0, "0"),
    ],
)
def test_a_figure_that_stands_alone(value, printed):
    assert f"{rounded(value, decimals_for(value)):f}" == printed


def test_halves_go_away_from_zero():
    assert [rounded(x, 2) for x in (2.675, -0.125)] == [Decimal("2.68"), Decimal("-0.13")]


def test_figures_that_would_print_alike_get_more_digits():
    assert decimals_to_compare(10.196, [10.2]) == 3
    assert decimals_to_compare(0.1499999, [0.15]) == 7
    assert decimals_to_part([24.0, 23.99999612, 100.0]) == 6
    assert decimals_to_part([24.0, 23.9]) == 0


@given(
    limit=st.floats(-1e12, 1e12),
    offset=st.floats(-1, 1),
    smallness=st.integers(0, 12),
)
def test_printed_figures_keep_their_order(limit, offset, smallness):
    value = limit + offset * max(abs(limit), 1) * 10.0**-smallness
    decimals = decimals_to_compare(value, [limit])
    printed, printed_limit = rounded(value, decimals), rounded(limit, decimals)
    if not close(value, limit):
        assert (printed < printed_limit, printed > printed_limit) == (value < limit, value > limit)


@pytest.mark.parametrize(("value", "limit"), [(1e-14, 2e-14), (1e300, 1e-300), (5e-324, 1e-320)])
def test_extreme_figures_are_still_told_apart(value, limit):
    decimals = decimals_to_compare(value, [limit])
    assert rounded(value, decimals) != rounded(limit, decimals)
