"""Grids as the lists and curves of a ship: each becomes the tree that YAML would have given."""

import re

from checker.problems import Place
from checker.text import msg

SECOND_TABLE_FIX = msg("Give each table a file or sheet of its own.")


def short_name(place: Place) -> str:
    """A table's name for a report, which must not vary with the folder that it was run from."""
    name = re.split(r"[/\\]", place.file)[-1]
    return f"{name}, {place.cell.rpartition('!')[0] or place.cell}" if place.cell else name
