"""Time the search for the hospital ship's cheapest dimensions, as a whole command.

python benchmarks/optimise.py
"""

import subprocess
import sys
from pathlib import Path

from timing import best_times, judged

TARGET_SECONDS = 30
_ROOT = Path(__file__).parents[1]
_ARGUMENTS = """
    optimise ships/hospital-ship-design.yaml --also docs/examples/hospital-ship-limits.yaml
    --vary lpp=38.5:43 --vary breadth=7.2:8 --vary draught=2.2:2.5 --vary depth=3:4
    --minimise building_cost --hold outfit_weight --hold machinery_weight
"""


def search() -> None:
    words = [sys.executable, "-m", "checker", *_ARGUMENTS.split()]
    subprocess.run(words, check=True, cwd=_ROOT, stdout=subprocess.DEVNULL)


if __name__ == "__main__":
    seconds = best_times({"search": search}, rounds=3)["search"]
    sys.exit(0 if judged("Seconds", seconds, at_most=TARGET_SECONDS) else 1)
