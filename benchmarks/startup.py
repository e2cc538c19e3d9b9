"""One ship against every set in scope, with its report, as a whole process; and the first such run.

python benchmarks/startup.py [SHIP]
"""

import os
import statistics
import subprocess
import sys
import tempfile
from functools import partial
from pathlib import Path

from timing import all_times, judged

from checker.resources import SHIPS

IMPORTS = [sys.executable, "-c", "import yaml, jsonschema, simpleeval, jinja2, numpy"]
CHECK = [sys.executable, "-m", "checker", "check", "--html", "report.html"]


def main(ship: Path) -> bool:
    with tempfile.TemporaryDirectory() as folder:
        run = partial(subprocess.run, check=False, stdout=subprocess.DEVNULL, cwd=folder)
        tasks = {
            "imports": partial(run, IMPORTS),
            "check": partial(run, [*CHECK, str(ship)]),
            # With an empty cache, as after installing. The package's compiled rules are still used.
            "first": lambda: run(
                [*CHECK, str(ship)],
                env=os.environ | {"KEELCHECK_CACHE": tempfile.mkdtemp(dir=folder)},
            ),
        }
        assert tasks["check"]().returncode in (0, 1, 3), "the ship was not reviewed"
        times = all_times(tasks, rounds=31)
    results = []
    for name, pick in (("median", statistics.median), ("best", min)):
        imports, check = pick(times["imports"]), pick(times["check"])
        what = f"{name}: check {check:.3f} s / imports {imports:.3f} s"
        results.append(judged(what, check / imports, at_most=2))
        what = f"{name}: first run {(first := pick(times['first'])):.3f} s / a later one"
        results.append(judged(what, first / check, at_most=3))
    return all(results)


if __name__ == "__main__":
    sys.exit(
        not main(Path(sys.argv[1]).resolve() if len(sys.argv) > 1 else SHIPS / "complete-ship.yaml")
    )
