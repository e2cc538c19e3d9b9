"""Reviewing a job. The workbench and the command line both do it here."""

from typing import NamedTuple

from checker.api import check
from checker.jobs.model import Basis, Job
from checker.jobs.ships import ship_of
from checker.problems import InputError, Problem, refusal, suggest
from checker.result import Result
from checker.rulebook.library import ALL_SUBJECTS, Rules
from checker.ship.model import NamedSet, Ship


class Review(NamedTuple):
    """As far as checking got. A ship that loads can still be mended if the check refuses her."""

    ship: Ship | None = None
    result: Result | None = None
    problems: tuple[Problem, ...] = ()


def reviewed(job: Job, rules: Rules) -> Review:
    ship = None
    try:
        ship = ship_of(job, rules.library.vocabulary)
        return Review(ship, check(ship, rules_for(job.state.basis, rules)))
    except InputError as error:
        return Review(ship, None, error.problems)


def rules_for(basis: Basis, rules: Rules) -> Rules:
    """The submission's own `rules` list is only a request, until it is made the basis."""
    library = rules.library
    only, also = (tuple(map(NamedSet, names)) for names in (basis.only, basis.also))
    for named in (*only, *also):
        library.find(named)
    for subject in set(basis.subjects) - {ALL_SUBJECTS, *library.subjects}:
        raise refusal(f"There is no subject '{subject}'.", fix=suggest(subject, library.subjects))
    return Rules(library, only, () if only else basis.subjects or (ALL_SUBJECTS,), also)
