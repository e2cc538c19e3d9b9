"""Loading conditions on a hull, through the installed command, in turns with navaltoolbox.

    python benchmarks/hull.py dtmb5415.stl --peer PYTHON

navaltoolbox is AGPL and is no dependency: install it in an environment of its own.
"""

import sys
import tempfile
from contextlib import ExitStack
from functools import partial
from pathlib import Path

import numpy as np
from hull_ships import arguments, in_turns, keelcheck, peer, ratio, ship_file
from timing import judged

from checker.hull.files import read_triangles

FEW, MANY = 6, 60


def finer(mesh: Path, path: Path) -> Path:
    """The same shape in ten times the triangles: each is cut in nine, and some again."""
    a, b, c = read_triangles(mesh.read_bytes(), "stl").transpose(1, 0, 2)

    def at(i: int, j: int) -> np.ndarray:
        return ((3 - i - j) * a + i * b + j * c) / 3

    up = [(at(i, j), at(i + 1, j), at(i, j + 1)) for i in range(3) for j in range(3 - i)]
    down = [(at(i + 1, j), at(i + 1, j + 1), at(i, j + 1)) for i in range(2) for j in range(2 - i)]
    ninths = np.concatenate([np.stack(one, axis=1) for one in up + down])
    split, whole = np.split(ninths, [len(a) // 2])
    thirds = [np.where(row[:, None], split.mean(axis=1, keepdims=True), split) for row in np.eye(3)]
    corners = np.concatenate([whole, *thirds])
    records = np.zeros(len(corners), [("normal", "<f4", 3), ("at", "<f4", (3, 3)), ("pad", "<u2")])
    records["at"] = corners
    path.write_bytes(bytes(80) + len(corners).to_bytes(4, "little") + records.tobytes())
    return path


def main() -> bool:
    args = arguments(__doc__)
    with tempfile.TemporaryDirectory() as name, ExitStack() as stack:
        folder = Path(name)
        one, few, many = (ship_file(folder / f"{n}.json", args.mesh, n) for n in (1, FEW, MANY))
        fine = ship_file(folder / "fine.json", finer(args.mesh, folder / "fine.stl"), FEW)
        commands = {
            "hydro few": ("hydro", few, "--heel", "0:90:5"),
            "hydro many": ("hydro", many, "--heel", "0:90:5"),
            **{f"check {ship.stem}": ("check", ship) for ship in (one, few, many, fine)},
            "solve": ("solve", one, "--vary", "kg"),
            "solve one of few": ("solve", few, "--vary", "kg", "--item", "C0"),
            "solve few": ("solve", few, "--vary", "kg"),
        }
        tasks = {name: partial(keelcheck, *words) for name, words in commands.items()}
        if args.peer:
            tasks["peer"] = stack.enter_context(peer(args.peer, args.mesh))
        keelcheck("check", one)  # fills the cache of rules
        times = in_turns(tasks, args.rounds)

    of = partial(ratio, clock=args.clock)
    check, check_few, check_many = (times[f"check {n}"] for n in (1, FEW, MANY))
    in_hydro = times["hydro many"].each_beyond(times["hydro few"], MANY - FEW)
    in_check = check_many.each_beyond(check_few, MANY - FEW)
    print(f"Each further condition: {in_hydro} in hydro, {in_check} in check")
    held = [
        judged(*of("solve / check, one condition", times["solve"], check), at_most=3),
        judged(*of(f"solve one of {FEW} / check", times["solve one of few"], check_few), at_most=3),
        judged(*of(f"solve each of {FEW} / check", times["solve few"], check_few), at_most=3),
        judged(*of("ten times the conditions", check_many, check_few), at_most=11),
        judged(*of("ten times the triangles", times["check fine"], check_few), at_most=11),
    ]
    if args.peer:
        held.append(judged(*of("navaltoolbox / hydro", times["peer"], in_hydro), at_least=10))
        held.append(judged(*of("navaltoolbox / check", times["peer"], in_check), at_least=5))
    return all(held)


if __name__ == "__main__":
    sys.exit(not main())
