"""Time a loading condition with ten slack tanks against the same condition with none.

    python benchmarks/tanks.py MESH

The tanks and the load suit the DTMB 5415 benchmark hull. Each is a wing tank cut to the shell.
"""

import argparse
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Callable
from functools import partial
from pathlib import Path

from timing import best_times, judged

import checker

TARGET_RATIO = 3
_REFUSED = 2
SHIP = """\
format: 1
name: Benchmark
type: cargo
lpp: 142
rules: [imo-is-2008]
hull: [{{file: {mesh}}}]
compartments: [{tanks}]
conditions: [{{name: A, displacement: 8635, lcg: 71.67, kg: 7.555, fillings: [{fillings}]}}]
"""


def ship_file(folder: Path, mesh: Path, tanks: int) -> Path:
    boxes = (
        f"{{name: T{n}, kind: ballast, density: 1.025, x_aft: {40 + 12 * (n // 2)}, "
        f"x_fore: {52 + 12 * (n // 2)}, {('y_starboard: 1', 'y_port: -1')[n % 2]}, z_top: 4}}"
        for n in range(tanks)
    )
    fillings = (f"{{compartment: T{n}, fill: {15 + 7 * n}}}" for n in range(tanks))
    text = SHIP.format(mesh=mesh.name, tanks=", ".join(boxes), fillings=", ".join(fillings))
    path = folder / f"{tanks}.yaml"
    path.write_text(text, encoding="utf-8")
    return path


def command(name: str, ship: Path) -> None:
    words = [sys.executable, "-m", "checker", name, str(ship)]
    done = subprocess.run(words, check=False, capture_output=True)
    if done.returncode == _REFUSED or done.stderr:
        sys.exit(done.stderr.decode())


def review(ship: Path) -> None:
    checker.check(checker.load_ship(ship))


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("mesh", type=Path, help="the hull as STL or OBJ, in metres")
    parser.add_argument("--rounds", type=int, default=7)
    args = parser.parse_args()
    held = []
    with tempfile.TemporaryDirectory() as folder:
        shutil.copy(args.mesh, folder)
        ships = {"none": ship_file(Path(folder), args.mesh, 0)}
        ships["ten"] = ship_file(Path(folder), args.mesh, 10)

        def ratio(what: str, task: Callable[[Path], None]) -> float:
            times = best_times({n: partial(task, ship) for n, ship in ships.items()}, args.rounds)
            print(f"{what}: {times['none']:.3f} s with no tank, {times['ten']:.3f} s with ten")
            return times["ten"] / times["none"]

        for name in ("hydro", "check"):
            found = ratio(f"keelcheck {name}", partial(command, name))
            held.append(judged("  ratio", found, at_most=TARGET_RATIO))
        print(f"  ratio: {ratio('Reading and checking alone, with no start-up', review):.2f}")
    return 0 if all(held) else 1


if __name__ == "__main__":
    sys.exit(main())
