"""The words of booklets, from `templates/booklet/words.yaml`."""

import re
from functools import cache
from typing import Any, NamedTuple

from checker.document.nodes import plain
from checker.document.yaml_reader import read_yaml
from checker.resources import TEMPLATES


class Criterion(NamedTuple):
    name: str  # of a field, or of a value that may be declared
    words: re.Pattern[str]
    between: tuple[float, ...]  # the angles of an area


@cache
def words(path: str, form: str = "{}") -> re.Pattern[str]:
    """The entry at a path such as "criteria.actual", put into a longer expression."""
    entry = _entries()
    for key in path.split("."):
        entry = entry[key]
    return re.compile(form.replace("{}", f"(?:{entry})"), re.IGNORECASE)


@cache
def criteria() -> dict[str, Criterion]:
    return {
        name: Criterion(name, re.compile(one["words"], re.I), tuple(one.get("between", ())))
        for name, one in _entries()["criteria"]["results"].items()
    }


@cache
def _entries() -> Any:
    return plain(read_yaml(TEMPLATES / "booklet" / "words.yaml"))
