"""How many slips of a decimal point leave a passing ship passing, with no remark.

    python benchmarks/slips.py [--list] [SHIP...]

Each figure of each example that passes is made ten times too large, then ten times too small. A
slip is noticed if the ship is refused or no longer passes, or gains a discrepancy, an open point
or advice. The points of a curve are left alone, and so are zeros.
"""

import copy
import re
import shutil
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import yaml

import checker
from checker.resources import SHIPS, example_ships
from checker.result import Verdict

COMPLETE_SHIP, MOST_UNNOTICED = "complete-ship.yaml", 70
_WITH_UNIT = re.compile(r"(-?[0-9.]+)( [a-zA-Z%][\w./]*)")

Address = tuple[str | int, ...]


def figures(node: Any, address: Address = ()) -> Iterator[Address]:
    if isinstance(node, dict):
        for key in node:
            if key not in ("format", "name", "heel", "lever"):
                yield from figures(node[key], (*address, key))
    elif isinstance(node, list):
        for position, item in enumerate(node):
            yield from figures(item, (*address, position))
    elif (type(node) in (int, float) and node) or _WITH_UNIT.fullmatch(str(node)):
        yield address


def slipped(ship: Any, address: Address, factor: float) -> Any:
    parent = ship = copy.deepcopy(ship)
    for key in address[:-1]:
        parent = parent[key]
    old = parent[address[-1]]
    with_unit = _WITH_UNIT.fullmatch(str(old))
    figure = round(float(with_unit[1] if with_unit else old) * factor, 9)
    parent[address[-1]] = f"{figure}{with_unit[2]}" if with_unit else figure
    return ship


def remarks(ship: Any, path: Path) -> set[object] | None:
    """What the review says of a ship that passes; None if she does not."""
    path.write_text(yaml.safe_dump(ship, sort_keys=False), encoding="utf-8")
    try:
        result = checker.check(checker.load_ship(path))
    except checker.InputError:
        return None
    if result.verdict is not Verdict.PASS:
        return None
    failed = {(c.rule_set, c.id, c.item) for c in result.checks if c.verdict is Verdict.FAIL}
    return {*failed, *((one.name, one.item) for one in result.discrepancies)}


def sweep(path: Path, *, listed: bool) -> int:
    """The number of unnoticed slips. The file is written over."""
    ship = yaml.safe_load(path.read_text(encoding="utf-8"))
    if (before := remarks(ship, path)) is None:
        return 0
    slips = [(address, factor) for address in figures(ship) for factor in (10, 0.1)]
    unnoticed = [
        slip
        for slip in slips
        if (after := remarks(slipped(ship, *slip), path)) is not None and after <= before
    ]
    print(f"{path.name}: {len(unnoticed)} of {len(slips)} slips unnoticed")
    for address, factor in unnoticed if listed else ():
        print(f"  {'.'.join(map(str, address))} × {factor}")
    return len(unnoticed)


def main(arguments: list[str]) -> int:
    names = [one for one in arguments if one != "--list"]
    with tempfile.TemporaryDirectory() as folder:
        ships = Path(shutil.copytree(SHIPS, Path(folder) / "ships"))
        paths = [ships / name for name in names or (one.name for one in example_ships().values())]
        found = {path.name: sweep(path, listed="--list" in arguments) for path in paths}
    return int(found.get(COMPLETE_SHIP, 0) > MOST_UNNOTICED)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
