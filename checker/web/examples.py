"""An example row for a grid, from the example ships or else from the rules' own examples."""

from collections.abc import Collection, Iterator
from functools import cache
from itertools import islice
from pathlib import Path

from checker.document.nodes import plain
from checker.document.yaml_reader import read_yaml
from checker.forms.form import Data
from checker.resources import RULES, SHIPS
from checker.vocabulary.model import Field

_MOST_FILES = 3  # of the rules' examples, which are many and long


def example_row(owner: Field, columns: Collection[str]) -> Data:
    """The row that fills the most of these columns. Empty if no example has such a list."""
    rows = _example_rows(owner.name)
    best: Data = max(rows, key=lambda row: len(row.keys() & set(columns)), default={})
    return {name: value for name, value in best.items() if name in columns}


@cache
def _example_rows(name: str) -> list[Data]:
    def with_list(folder: Path, pattern: str) -> Iterator[Path]:
        paths = sorted(folder.glob(pattern))
        return (path for path in paths if f"{name}:".encode() in path.read_bytes())

    of_rules = islice(with_list(RULES, "**/examples/*.yaml"), _MOST_FILES)
    for paths in (with_list(SHIPS, "*.yaml"), of_rules):
        if rows := [row for path in paths for row in _rows_in(plain(read_yaml(path)), name)]:
            return rows
    return []


def _rows_in(tree: object, name: str) -> Iterator[Data]:
    if isinstance(tree, dict):
        if isinstance(rows := tree.get(name), list):
            yield from (row for row in rows if isinstance(row, dict))
        tree = list(tree.values())
    for branch in tree if isinstance(tree, list) else ():
        yield from _rows_in(branch, name)
