"""Damaged curves on a hull with 20 compartments, through the installed command.

    python benchmarks/damage.py dtmb5415.stl --peer PYTHON

Each case floods one to three neighbouring compartments, and none sinks the ship. Its curve is
solved at every degree to 90, and on both sides if she stays upright.
"""

import json
import os
import subprocess
import sys
import tempfile
from contextlib import ExitStack
from functools import partial
from itertools import pairwise
from pathlib import Path
from typing import Any

from hull_ships import KEELCHECK, arguments, in_turns, keelcheck, peer, ratio, ship_file
from timing import judged

BULKHEADS = [-10, 8, 18, 28, 38, 48, 58, 68, 78, 88, 98, 108, 118, 128, 160]
WITH_WINGS = (38, 68, 98)  # the aft ends of those that have a wing to each side
FEW, MANY, CONDITIONS = 8, 40, 5

RULES = """format: 1
id: damage-benchmark
edition: "1"
version: "1"
title: Damage benchmark
source: None
sections:
  - title: After damage
    for_each: [conditions, damage_cases]
    values:
      damage:
        formula: flooded(item.load, hull_spaces(hull, compartments),
                   columns(item.flooded, row.name, row.permeability), 0)
      heel: {formula: damage_heel(damage)}
      end: {formula: damage_vanishing_angle(damage)}
    checks:
      - {id: heel, title: Heel, actual: heel, at_most: 15}
      - {id: range, title: Range, actual: end - heel, at_least: 20}
      - {id: lever, title: Lever, actual: "peak(damage_gz(damage), heel, end)", at_least: 0.1}
"""


def compartments() -> list[dict[str, Any]]:
    wings = [{"y_port": -5}, {"y_starboard": -5, "y_port": 5}, {"y_starboard": 5}]
    boxes = [
        {"x_aft": aft, "x_fore": fore, **part}
        for aft, fore in pairwise(BULKHEADS)
        for part in (wings if aft in WITH_WINGS else [{}])
    ]
    return [{"name": f"K{n}", "permeability": 0.95, **box} for n, box in enumerate(boxes)]


def ship(folder: Path, mesh: Path, cases: int) -> Path:
    names = [one["name"] for one in compartments()]
    runs = [names[n : n + size] for n in range(len(names)) for size in (1, 2, 3)]
    listed = [{"name": f"D{n}", "flooded": runs[n * 7 % 54]} for n in range(cases)]
    more = {"compartments": compartments(), "damage_cases": listed}
    return ship_file(folder / f"{cases}.json", mesh, CONDITIONS, **more)


def peak_megabytes(*words: object) -> float:
    process = subprocess.Popen([KEELCHECK, *map(str, words)], stdout=subprocess.DEVNULL)
    return os.wait4(process.pid, 0)[2].ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)


def main() -> bool:
    args = arguments(__doc__)
    with tempfile.TemporaryDirectory() as name, ExitStack() as stack:
        folder = Path(name)
        (rules := folder / "rules.yaml").write_text(RULES, encoding="utf-8")
        ships = {cases: ship(folder, args.mesh, cases) for cases in (FEW, MANY)}
        commands = {
            **{f"hydro {n}": ("hydro", ships[n], "--json", folder / "out.json") for n in ships},
            **{f"check {n}": ("check", ships[n], "--rules", rules) for n in ships},
        }
        tasks = {name: partial(keelcheck, *words) for name, words in commands.items()}
        if args.peer:
            tasks["peer"] = stack.enter_context(peer(args.peer, args.mesh))
        tasks[f"check {FEW}"]()  # fills the cache of rules
        times = in_turns(tasks, args.rounds)
        damaged = json.loads((folder / "out.json").read_text(encoding="utf-8"))["damaged"]
        assert {one["outcome"] for one in damaged} == {"floats"}, "a lost ship is no fair test"
        few, many = (peak_megabytes(*commands[f"check {cases}"]) for cases in ships)

    curves = CONDITIONS * FEW, CONDITIONS * MANY
    grown = f"peak memory: {many:.0f} MB for {curves[1]} curves / {few:.0f} MB for {curves[0]}"
    held = [judged(grown, many / few, at_most=1.1)]
    for command in ("hydro", "check"):
        more, fewer = times[f"{command} {MANY}"], times[f"{command} {FEW}"]
        each = more.each_beyond(fewer, curves[1] - curves[0])
        print(f"Each further damaged curve in {command}: {each}")
        if args.peer:
            what = ratio(f"navaltoolbox / {command}", times["peer"], each, args.clock)
            held.append(judged(*what, at_least=5))
    return all(held)


if __name__ == "__main__":
    sys.exit(not main())
