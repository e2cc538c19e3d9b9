"""What the hull benchmarks share: ships on the DTMB 5415 mesh, the command, and the peer."""

import argparse
import json
import resource
import shutil
import statistics
import subprocess
import sys
import time
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any, NamedTuple

HEELS = list(range(0, 91, 5))
DENSITY = 1.025
KEELCHECK = str(Path(sys.executable).with_name("keelcheck"))


class Time(NamedTuple):
    wall: float
    cpu: float

    def __str__(self) -> str:
        return f"{self.wall * 1e3:.0f} ms (CPU {self.cpu * 1e3:.0f} ms)"

    def each_beyond(self, fewer: "Time", more_by: int) -> "Time":
        return Time((self.wall - fewer.wall) / more_by, (self.cpu - fewer.cpu) / more_by)


def arguments(description: str | None) -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        description=description, formatter_class=argparse.RawTextHelpFormatter
    )
    parser.add_argument("mesh", type=Path, help="dtmb5415.stl")
    parser.add_argument("--peer", metavar="PYTHON", help="a Python that has navaltoolbox")
    parser.add_argument("--rounds", type=int, default=3)
    parser.add_argument("--clock", choices=Time._fields, default="wall", help="the one judged")
    return parser.parse_args()


def condition(number: int) -> dict[str, Any]:
    """The published load is number 0. No two are alike in any figure."""
    a, b, c = ((number * step + 0.5) % 1 - 0.5 for step in (0.618034, 0.414214, 0.732051))
    figures = {"displacement": 8635 + 2000 * a, "lcg": 71.67 + 2 * b, "kg": 7.555 + c}
    return {"name": f"C{number}", **figures, "windage_area": 1500, "windage_lever": 9}


def ship_file(path: Path, mesh: Path, conditions: int, **more: object) -> Path:
    if mesh.parent != path.parent:
        shutil.copy(mesh, path.parent)
    ship = {
        "format": 1,
        "name": "DTMB 5415",
        "type": "cargo",
        "lpp": 142,
        "draught": 6.15,
        "lwl": 142,
        "loa": 153,
        "breadth": 19.06,
        "depth": 12.5,
        "load_line_length": 142,
        "keel_laid": "2020-01-01",
        "voyage": "international",
        "bilge": "round",
        "hull": [{"file": mesh.name}],
        "openings": [{"x": x, "y": y, "z": 13} for x in (30, 60, 90) for y in (-6, 6)],
        "conditions": [condition(number) for number in range(conditions)],
    }
    path.write_text(json.dumps(ship | more), encoding="utf-8")
    return path


def keelcheck(*words: object) -> Time:
    """One whole run of the installed command."""
    command = [KEELCHECK, *map(str, words)]
    wall, cpu = time.perf_counter(), _cpu_of_children()
    done = subprocess.run(command, stdout=subprocess.DEVNULL, check=False)
    assert done.returncode in (0, 1, 3), f"{command} was refused"
    return Time(time.perf_counter() - wall, _cpu_of_children() - cpu)


@contextmanager
def peer(python: str, mesh: Path) -> Iterator[Callable[[], Time]]:
    """Times navaltoolbox's 19-angle curve of the published load, with the mesh read already."""
    load = condition(0)
    gravity = [load["lcg"], 0, load["kg"]]
    case = {"displacement": load["displacement"], "gravity": gravity, "heels": HEELS}
    command = [python, str(Path(__file__).with_name("hull_peer.py")), str(mesh), str(DENSITY)]
    with subprocess.Popen(
        command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, encoding="utf-8"
    ) as process:

        def curve() -> Time:
            assert process.stdout is not None
            print(json.dumps(case), file=process.stdin, flush=True)
            answer = json.loads(process.stdout.readline() or sys.exit("navaltoolbox did not run."))
            return Time(answer["wall"], answer["cpu"])

        yield curve


def in_turns(tasks: Mapping[str, Callable[[], Time]], rounds: int) -> dict[str, Time]:
    """The median of each. They take turns, so that other work falls on all alike."""
    runs = [{name: task() for name, task in tasks.items()} for _ in range(rounds)]
    return {
        name: Time(*map(statistics.median, zip(*(run[name] for run in runs), strict=True)))
        for name in tasks
    }


def ratio(what: str, one: Time, other: Time, clock: str) -> tuple[str, float]:
    """For `timing.judged`."""
    return f"{what}: {one} / {other}", getattr(one, clock) / getattr(other, clock)


def _cpu_of_children() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime
