"""Reviewing a job. The workbench and the command line both do it here."""

import hashlib
from dataclasses import replace
from typing import NamedTuple

from checker.api import check
from checker.decisions.apply import decided
from checker.decisions.file import decisions_text, parse_decisions, read_text
from checker.decisions.record import with_round
from checker.decisions.supplied import marked
from checker.jobs.model import DECISIONS, Basis, Job, plain_files
from checker.jobs.ships import as_submitted, ship_of
from checker.output import write_whole
from checker.problems import InputError, Problem, refusal, suggest
from checker.result import Result
from checker.review_record import Decisions
from checker.rulebook.library import ALL_SUBJECTS, Rules
from checker.ship.model import Given, NamedSet, Ship
from checker.text import Text, msg
from checker.vocabulary.model import Vocabulary


class Review(NamedTuple):
    """As far as checking got. A ship that loads can still be mended if the check refuses her."""

    ship: Ship | None = None
    result: Result | None = None
    problems: tuple[Problem, ...] = ()

    def finished(self) -> Result:
        if self.result is None:
            raise InputError(*self.problems)
        return self.result


def reviewed(job: Job, rules: Rules, earlier: Review | None = None) -> Review:
    """`earlier` is of the same files and rules. New decisions alone need nothing computed again."""
    ship, computed = None, earlier and earlier.result
    try:
        ship = earlier.ship if earlier and earlier.ship else _ship(job, rules.library.vocabulary)
        decisions = decisions_of(job)
        if computed and computed.job and computed.job.supplied == decisions.supplied:
            return Review(ship, decided(computed, decisions))
        return Review(ship, check(ship, rules_for(job.state.basis, rules), decisions))
    except InputError as error:
        return Review(ship, None, error.problems)


def rules_for(basis: Basis, rules: Rules) -> Rules:
    """The submission's own `rules` list is only a request, until it is made the basis."""
    library = rules.library
    only, also = (tuple(map(NamedSet, names)) for names in (basis.only, basis.also))
    for named in (*only, *also):
        library.find(named)
    for subject in set(basis.subjects) - {ALL_SUBJECTS, *library.subjects}:
        raise refusal(
            msg("There is no subject '{subject}'.", subject=subject),
            fix=suggest(subject, library.subjects),
        )
    return Rules(library, only, () if only else basis.subjects or (ALL_SUBJECTS,), also)


def decisions_of(job: Job) -> Decisions:
    """From the job's own file. One that came with a submission lies deeper, and is never read."""
    text = _decisions_text(job)
    return parse_decisions(text, str(job.folder / DECISIONS)) if text.strip() else Decisions()


def save_decisions(job: Job, decisions: Decisions) -> None:
    """`job` is the locked one."""
    write_whole(job.folder / DECISIONS, decisions_text(decisions, _decisions_text(job)))


def fix_numbers(job: Job, rules: Rules, review: Review) -> Review:
    """Record the present round, so that its findings keep their numbers. `job` is the locked one.

    An earlier revision that nobody looked at is given its round first.
    """
    result = review.finished()
    before = decisions = decisions_of(job)
    recorded = [int(one.revision) for one in before.rounds if one.revision.isdecimal()]
    for number, earlier in job.revisions.items():
        is_unrecorded = max(recorded, default=0) < number < job.state.revision
        if is_unrecorded and (passed_over := reviewed(earlier, rules).result):
            decisions = with_round(decisions, passed_over)
    decisions = with_round(decisions, result)
    if decisions != before:
        save_decisions(job, decisions)
    return review._replace(result=decided(result, decisions))


def _decisions_text(job: Job) -> str:
    path = job.folder / DECISIONS
    return read_text(path) if path.exists() else ""


def _ship(job: Job, vocabulary: Vocabulary) -> Ship:
    """With all that the reviewer changed marked as theirs."""
    ship, state = ship_of(job, vocabulary), job.state
    if state.answers:
        ship = marked(as_submitted(job, vocabulary), ship, vocabulary)
        ship = replace(ship, received=(*ship.received, ship.files[0]))
    if state.corrections:
        given = (
            Given(c.place, Text(c.place), None, c.old, c.new, "", "") for c in state.corrections
        )
        received = (*_uncorrected(job), *(ship.received or ship.files))
        ship = replace(ship, given=(*given, *ship.given), received=received)
    notes = {str(note): note for note in (*state.notes, *ship.notes)}
    return replace(ship, notes=tuple(notes.values()), revision=str(state.revision))


def _uncorrected(job: Job) -> list[tuple[str, str]]:
    """The files that were put right, as they were received."""
    folder, names = job.received.state.files, {one.file for one in job.state.corrections}
    return [
        (f"{folder}/{name}", hashlib.sha256(path.read_bytes()).hexdigest())
        for name, path in plain_files(job.folder / folder).items()
        if name in names
    ]
