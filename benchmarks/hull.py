"""Time a 19-angle free-trim GZ curve: against navaltoolbox, and as the mesh grows.

    python benchmarks/hull.py MESH [--peer PYTHON] [--growth]

The default load is that of the DTMB 5415 benchmark hull. navaltoolbox is AGPL and is no
dependency: install it in an environment of its own, and name that one's Python with --peer.
"""

import argparse
import json
import statistics
import subprocess
import sys
import time
import tracemalloc
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from checker.hull.assembly import Hull, Part, assemble
from checker.hull.equilibrium import Load, float_at
from checker.hull.files import read_triangles
from checker.hull.immersion import Solid
from checker.hull.mending import mend
from checker.hull.mesh import Floats
from checker.hull.stability import Stability

HEELS = [float(heel) for heel in range(0, 91, 5)]
TARGET_RATIO = 10


@dataclass(frozen=True)
class Run:
    wall: float
    cpu: float
    gz: list[float]


def run_ours(hull: Hull, load: Load) -> Run:
    """From a cold start: the table of moments is made again, and no earlier answer is used."""
    wall, cpu = time.perf_counter(), time.process_time()
    gz = float_at(Solid(hull.mesh), load, HEELS).righting_lever
    return Run(time.perf_counter() - wall, time.process_time() - cpu, gz.tolist())


def compare(hull: Hull, load: Load, mesh: Path, python: str, rounds: int) -> bool:
    """The two take turns, so that whatever else the machine is doing falls on both alike."""
    case = {"displacement": load.displacement, "gravity": load.gravity.tolist(), "heels": HEELS}
    command = [python, str(Path(__file__).with_name("hull_peer.py")), str(mesh), str(load.density)]
    ours, theirs = [], []
    with subprocess.Popen(
        command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, encoding="utf-8"
    ) as peer:
        assert peer.stdin is not None
        assert peer.stdout is not None
        for _ in range(rounds):
            print(json.dumps(case), file=peer.stdin, flush=True)
            answer = json.loads(peer.stdout.readline() or sys.exit("navaltoolbox did not run."))
            theirs.append(Run(answer["wall"], answer["cpu"], answer["gz"]))
            ours.append(run_ours(hull, load))

    print(f"{rounds} rounds{'keelcheck':>17}{'navaltoolbox ' + answer['version']:>22}{'ratio':>8}")
    ratios = []
    for name, pick, clock in [
        ("best wall", min, "wall"),
        ("median wall", statistics.median, "wall"),
        ("median CPU", statistics.median, "cpu"),
    ]:
        a, b = (pick(getattr(run, clock) for run in runs) for runs in (ours, theirs))
        print(f"{name:<14}{a * 1e3:9.1f} ms{b * 1e3:19.1f} ms{b / a:8.1f}")
        ratios.append(b / a)
    apart = np.abs(np.subtract(ours[0].gz, theirs[0].gz)).max()
    print(f"The curves differ by at most {apart * 1e3:.1f} mm.")
    return ratios[0] >= TARGET_RATIO


def growth(corners: Floats, load: Load) -> None:
    """The same shape, with each triangle cut in four until there are over 200,000. CPU time."""
    print("triangles   mend and check   19 angles   whole condition   peak memory")
    while True:
        start = time.process_time()
        hull = build(corners)
        built = time.process_time()
        Stability(hull, load).gz()
        solved = time.process_time()
        curve = min(run_ours(hull, load).cpu for _ in range(3))
        tracemalloc.start()
        run_ours(build(corners), load)
        peak = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        print(
            f"{len(corners):9,}{built - start:15.2f} s{curve:10.3f} s{solved - built:16.2f} s"
            f"{peak / 1e6:11.0f} MB"
        )
        if len(corners) > 200_000:
            return
        corners = quartered(corners)


def quartered(corners: Floats) -> Floats:
    a, b, c = corners.transpose(1, 0, 2)
    ab, bc, ca = (a + b) / 2, (b + c) / 2, (c + a) / 2
    quarters = [(a, ab, ca), (ab, b, bc), (ca, bc, c), (ab, bc, ca)]
    return np.concatenate([np.stack(quarter, axis=1) for quarter in quarters])


def build(corners: Floats) -> Hull:
    return assemble([Part("the mesh", mend(corners).bodies)])


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("mesh", type=Path, help="a closed STL or OBJ, in metres")
    parser.add_argument("--peer", metavar="PYTHON", help="a Python that has navaltoolbox")
    parser.add_argument("--growth", action="store_true", help="also time finer meshes")
    parser.add_argument("--rounds", type=int, default=21)
    parser.add_argument("--displacement", type=float, default=8635.0, help="t")
    parser.add_argument("--lcg", type=float, default=71.67, help="m")
    parser.add_argument("--kg", type=float, default=7.555, help="m")
    args = parser.parse_args()

    corners = read_triangles(args.mesh.read_bytes(), args.mesh.suffix[1:].lower())
    hull, load = build(corners), Load(args.displacement, 1.025, args.lcg, 0.0, args.kg)
    best = min((run_ours(hull, load) for _ in range(args.rounds)), key=lambda run: run.wall)
    print(f"{len(corners):,} triangles, {len(HEELS)} angles: {best.wall * 1e3:.1f} ms at best")
    print("GZ at 0°, 10°, ... 90°:", *(f"{lever:z.4f}" for lever in best.gz[::2]))
    held = compare(hull, load, args.mesh, args.peer, args.rounds) if args.peer else True
    if args.growth:
        growth(corners, load)
    return 0 if held else 1


if __name__ == "__main__":
    sys.exit(main())
