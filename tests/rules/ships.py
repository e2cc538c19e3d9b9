"""Sound ships as plain data, for tests that change one thing about them. All are invented."""

import copy

import yaml

import checker
from checker.resources import SHIPS
from tests.support import write

COASTER = yaml.safe_load((SHIPS / "complete-ship.yaml").read_text(encoding="utf-8"))
STANDARD = ("loaded_departure", "loaded_arrival", "ballast_departure", "ballast_arrival")


def arch(peak, angle):
    """GZ = peak (1.5 u - 0.5 u³) with u = heel / angle, and the GM of that curve."""
    heel = list(range(0, 71, 5))
    lever = [round(peak * (1.5 * h / angle - 0.5 * (h / angle) ** 3), 4) for h in heel]
    return {"gm": round(1.5 * peak / angle * 57.2958, 3), "gz": {"heel": heel, "lever": lever}}


def _ship(particulars, condition, standard=STANDARD):
    shared = yaml.safe_load(f"{{{condition[0]}}}") | condition[1]
    conditions = [{"name": one, "standard_condition": one, **shared} for one in standard]
    for arrival in conditions[1::2]:
        arrival["displacement"] *= 0.98
    header = "format: 1, name: Trial, voyage: domestic, keel_laid: 2023-01-01"
    return yaml.safe_load(f"{{{header}, {particulars}}}") | {"conditions": conditions}


FERRY = _ship(
    """type: passenger, loa: 33, lpp: 30, lwl: 31, load_line_length: 30, breadth: 7, depth: 3,
    draught: 1.8, block_coefficient: 0.55, displacement: 215, speed: 11, crew: 6, passengers: 150,
    crowding_distance: 2.0, passenger_mass: 80, bilge: sharp""",
    (
        """displacement: 215, draught: 1.8, km: 3.6, kg: 2.64, free_surface_moment: 21.5,
        flooding_angle: 55, deck_edge_angle: 19, windage_area: 95, windage_lever: 2.7""",
        arch(0.4, 40),
    ),
)
TUG = _ship(
    """type: tug, lpp: 25.2, load_line_length: 26.1, breadth: 8.2, depth: 3.8, draught: 3,
    block_coefficient: 0.58, bollard_pull: 25 tf, towing_arrangement: conventional,
    tow_point_x: 9.5, tow_point_y: 0.2, tow_point_z: 5, propeller_z: 1.1, water_density: 1.03""",
    (
        """displacement: 375, draught: 3, trim: 0.2, lwl: 26.6, block_coefficient: 0.62, kg: 3.05,
        free_surface_moment: 30, flooding_angle: 52, deck_edge_angle: 11, windage_area: 78,
        windage_lever: 3.7, stern_freeboard: 0.5, underwater_lateral_area: 68""",
        arch(0.5, 38),
    ),
    STANDARD[:2],
)
BARGE = _ship(
    """type: pontoon, load_line_length: 87.8, breadth: 24.4, depth: 5.5, draught: 4.2,
    block_coefficient: 0.88, speed: 5, crew: 0, engine_position: none""",
    (
        """displacement: 8200, draught: 4.2, kg: 7.2, gm: 7.1, flooding_angle: none,
        windage_area: 620, windage_lever: 5.9""",
        {"gz": {"heel": [0, 5, 10, 15, 20, 30], "lever": [0, 0.62, 1, 0.85, 0.52, -0.27]}},
    ),
    STANDARD[:1],
)
SPEEDBOAT = _ship(
    """type: passenger, loa: 15, lwl: 13.6, breadth: 3.4, depth: 1.5, draught: 0.6, speed: 20,
    crew: 2, passengers: 24, crowding_distance: 0.9, installed_power: 370,
    enclosed_passenger_space: true, voyage_duration: 1.5""",
    ("displacement: 12.5, draught: 0.6, kg: 1.0, flooding_angle: 48", arch(0.55, 38)),
    STANDARD[:2],
)


def changed(ship, each=None, **particulars):
    """With other particulars, and `each` in every condition. None takes a figure away."""

    def merged(old, new):
        return {key: value for key, value in (old | new).items() if value is not None}

    ship = merged(copy.deepcopy(ship), particulars)
    return ship | {"conditions": [merged(one, each or {}) for one in ship["conditions"]]}


def review(folder, ship, *names, subjects=()):
    path = write(folder / "ship.yaml", yaml.safe_dump(ship))
    rules = checker.load_rules(*names, subjects=subjects)
    return checker.check(checker.load_ship(path, rules), rules)


def failed(result, level):
    return {check.id for check in result.checks if (check.level, check.verdict) == (level, "fail")}
