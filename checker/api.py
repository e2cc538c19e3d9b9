"""The public functions. docs/reference/api.md describes them."""

import os
from pathlib import Path
from typing import Literal

from checker.engine.ambiguous_dates import review_either_way
from checker.problems import InputError, refusal
from checker.result import Result
from checker.rulebook.library import Rules
from checker.rulebook.load import load_rules
from checker.ship import load
from checker.ship.model import Ship
from checker.text import LANGUAGES

__all__ = ["InputError", "check", "load_rules", "load_ship", "render"]


def load_ship(path: str | os.PathLike[str], rules: Rules | None = None) -> Ship:
    """Read a submission. Give `rules` if it uses fields that your own rule files define."""
    return load.load_ship(Path(path), (rules or load_rules()).library.vocabulary)


def check(ship: Ship, rules: Rules | None = None) -> Result:
    """Review a ship: as `rules` asks, else against her own list of rule sets, else in full."""
    return review_either_way(ship, rules or load_rules())


def render(
    result: Result, format: Literal["html", "json", "text"] = "html", lang: str = "en"
) -> str:
    """The report, the JSON result or the terminal summary."""
    if lang not in LANGUAGES:
        raise refusal(f"There is no language '{lang}'.", fix=f"Use {' or '.join(LANGUAGES)}.")
    if format == "html":
        from checker.writers.html import report

        return report(result, lang)
    if format == "json":
        from checker.writers.json import as_json

        return as_json(result)
    if format == "text":
        from click import unstyle

        from checker.writers.terminal import summary

        return unstyle(summary(result, lang))
    raise refusal(f"There is no format '{format}'.", fix="Use html, json or text.")
