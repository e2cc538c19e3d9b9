"""The public functions. docs/reference/api.md describes them."""

import os
from dataclasses import replace
from pathlib import Path
from typing import Literal

from checker.engine.ambiguous_dates import review_either_way
from checker.problems import InputError, refusal
from checker.result import Result
from checker.review_record import Decisions
from checker.rulebook.library import Rules
from checker.rulebook.load import load_rules
from checker.ship import load
from checker.ship.model import Ship
from checker.text import LANGUAGES, either, msg, phrase

__all__ = ["InputError", "check", "load_rules", "load_ship", "render"]


def load_ship(path: str | os.PathLike[str], rules: Rules | None = None) -> Ship:
    """Read a submission. Give `rules` if it uses fields that your own rule files define."""
    return load.load_ship(Path(path), (rules or load_rules()).library.vocabulary)


def check(
    ship: Ship,
    rules: Rules | None = None,
    decisions: Decisions | str | os.PathLike[str] | None = None,
) -> Result:
    """Review a ship: as `rules` asks, else against her own list of rule sets, else in full.

    `decisions` names the reviewer's own file. Nothing else ever brings decisions into a review.
    """
    rules = rules or load_rules()
    if decisions is None:
        return review_either_way(ship, rules)
    from checker.decisions.apply import decided
    from checker.decisions.file import read_decisions
    from checker.decisions.supplied import with_supplied

    if not isinstance(decisions, Decisions):
        decisions = read_decisions(Path(decisions))
    result = review_either_way(with_supplied(ship, decisions, rules.library), rules)
    if decisions.job.ship not in ("", result.ship):
        note = phrase("The decisions file was begun for '{ship}'.", ship=decisions.job.ship)
        result = replace(result, notes=(note, *result.notes))
    return decided(result, decisions)


def render(
    result: Result, format: Literal["html", "json", "text", "letter"] = "html", lang: str = "en"
) -> str:
    """The report, the JSON result, the terminal summary or the letter."""
    if lang not in LANGUAGES:
        raise refusal(
            msg("There is no language '{lang}'.", lang=lang),
            fix=msg("Use {names}.", names=either(LANGUAGES)),
        )
    if format == "html":
        from checker.writers.html import report

        return report(result, lang)
    if format == "letter":
        from checker.writers.letter import letter

        return letter(result, lang)
    if format == "json":
        from checker.writers.json import as_json

        return as_json(result)
    if format == "text":
        from click import unstyle

        from checker.writers.terminal import summary

        return unstyle(summary(result, lang))
    raise refusal(
        msg("There is no format '{format}'.", format=format),
        fix=msg("Use html, json, text or letter."),
    )
