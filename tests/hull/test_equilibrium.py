import math

import numpy as np
import pytest

from checker.hull import immersion
from checker.hull.equilibrium import Load, float_at
from tests.hull.shapes import SEA, box, hull_of, offsets_hull


@pytest.mark.parametrize(("along", "across"), [(0.03, 0), (-0.04, 0.2), (0.02, -0.35)])
def test_heel_and_trim_together_match_the_wall_sided_form(along, across):
    # Under the plane z = 4 + along * (x - 20) + across * y, B is known. G goes on its normal.
    dx, dy = along * 40**2 / 48, across * 10**2 / 48
    buoyancy = np.array([20 + dx, dy, 2 + (along * dx + across * dy) / 2])
    gravity = buoyancy + 1.5 * np.array([-along, -across, 1])
    load, heel = Load(1600 * SEA, SEA, *gravity), -math.degrees(math.atan(across))

    attitude = float_at(hull_of(box(40, 10, 8)).solid, load, heel)

    assert attitude.trim[0] == pytest.approx(math.atan(along / math.hypot(1, across)))
    assert attitude.righting_lever[0] == pytest.approx(0, abs=1e-7)


@pytest.mark.parametrize("fill", [0.02, 0.3, 0.6, 0.9])
def test_an_uneven_hull_is_balanced_and_stable_in_trim_all_the_way_round(fill):
    hull = offsets_hull([0, 10, 24, 30], [0, 1, 4], [[0, 2, 3], [2, 4, 4], [0, 2, 3.5], [0, 0, 0]])
    load = Load(fill * hull.solid.volume * SEA, SEA, 13.5, 0.1, 2.2)

    attitudes = float_at(hull.solid, load, range(-180, 181, 3))

    assert attitudes.found.all()
    assert attitudes.immersion.volume == pytest.approx(load.volume)
    assert attitudes.immersion.buoyancy[:, 0] == pytest.approx(
        attitudes.axes[:, 0] @ load.gravity, abs=1e-6
    )
    assert (attitudes.gml > 0).all()


@pytest.mark.parametrize("load", [Load(240, SEA, -30, 0, 2), Load(600, SEA, 10, 0, 2)])
def test_what_is_not_found_is_not_a_number(load):
    attitudes = float_at(hull_of(box()).solid, load, [0, 30])
    assert not attitudes.found.any()
    assert np.isnan(attitudes.righting_lever).all()


@pytest.mark.parametrize("least_for_threads", [0, 100])
def test_taking_planes_in_batches_changes_nothing(monkeypatch, least_for_threads):
    monkeypatch.setattr(immersion, "_LEAST_FOR_THREADS", least_for_threads)
    solid, load, heels = hull_of(box()).solid, Load(240, SEA, 9, 0, 2), range(0, 181, 10)
    together = float_at(solid, load, heels).righting_lever
    monkeypatch.setattr(immersion, "_TRIANGLES_AT_ONCE", 50)
    assert float_at(solid, load, heels).righting_lever == pytest.approx(together, abs=1e-9)
