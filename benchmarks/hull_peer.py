"""Time navaltoolbox on request. `hull_ships.py` runs this in the Python that has navaltoolbox.

Each line of input is a case in JSON, and each line of output its time and levers.
"""

import json
import sys
import time
from importlib.metadata import version

from navaltoolbox import Hull, StabilityCalculator, Vessel

calculator = StabilityCalculator(Vessel(Hull(sys.argv[1])), water_density=float(sys.argv[2]) * 1000)
for line in sys.stdin:
    case = json.loads(line)
    wall, cpu = time.perf_counter(), time.process_time()
    curve = calculator.gz_curve(case["displacement"] * 1000, tuple(case["gravity"]), case["heels"])
    wall, cpu = time.perf_counter() - wall, time.process_time() - cpu
    answer = {"wall": wall, "cpu": cpu, "gz": curve.values(), "version": version("navaltoolbox")}
    print(json.dumps(answer), flush=True)
