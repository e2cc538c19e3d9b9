"""Reading a command's rules and ships, so that one run reports the problems of them all."""

from collections.abc import Sequence
from pathlib import Path

from checker.cli.common import RuleChoice
from checker.problems import InputError, Problems
from checker.rulebook.library import Rules
from checker.rulebook.load import load_rules, vocabulary_despite_faults
from checker.ship.load import load_ship
from checker.ship.model import Ship
from checker.vocabulary.model import Vocabulary


def rules_and_ships(choice: RuleChoice, *paths: Path) -> tuple[Rules, list[Ship]]:
    with Problems() as problems:
        try:
            rules = load_rules(*choice.names, subjects=choice.subjects, also=choice.also)
        except InputError:
            if vocabulary := vocabulary_despite_faults(*choice.names, *choice.also):
                _ships(paths, vocabulary, problems)
            raise
        ships = _ships(paths, rules.library.vocabulary, problems)
    return rules, ships


def _ships(paths: Sequence[Path], vocabulary: Vocabulary, problems: Problems) -> list[Ship]:
    ships = []
    for path in paths:
        with problems.gather():
            ships.append(load_ship(path, vocabulary))
    return ships
