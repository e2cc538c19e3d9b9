"""python -m checker.rulebook.precompile FOLDER: the shipped rules, compiled for the package."""

import sys
from pathlib import Path

from checker.output import write_whole
from checker.rulebook import cache
from checker.rulebook.build import build_shipped
from checker.rulebook.load import SHIPPED

if __name__ == "__main__":
    write_whole(Path(sys.argv[1], SHIPPED), cache.entry(cache.shipped_digest(), build_shipped()))
