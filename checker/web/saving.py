"""Saving a form: all of it that can be saved, and never over what someone else has saved."""

from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

from checker.findings import grouped
from checker.forms.form import Data
from checker.jobs import changes
from checker.jobs.merge import Difference, merged
from checker.jobs.model import Job
from checker.jobs.ships import completed_text, data_of, ship_of
from checker.problems import InputError, Problem
from checker.vocabulary.model import Vocabulary
from checker.web.answers import REMOVE, Answered, Faults, address_in, answered, ship_field_of
from checker.web.unsaved import Unsaved, changed_inputs

MINE, THEIRS = "mine", "theirs"
_MOST_TRIALS = 60


class Form(NamedTuple):
    typed: Mapping[str, str]
    shown: int  # the number of the job's last change when the form was opened
    choices: Mapping[str, str]  # for each clash, by its key: MINE or THEIRS
    chosen_at: int = 0  # the number of the last change when the clashes were shown


class Saved(NamedTuple):
    unsaved: Unsaved
    clashes: tuple[Difference, ...] = ()  # while there are any, nothing is saved
    is_joined: bool = False  # to changes that were made meanwhile


def save(job: Job, form: Form, vocabulary: Vocabulary, by: str) -> Saved:
    """`job` is the locked one."""
    now, shown = data_of(ship_of(job, vocabulary), vocabulary), job.as_of(form.shown)
    base = now if shown.state == job.state else data_of(ship_of(shown, vocabulary), vocabulary)
    inputs = changed_inputs(form.typed, base, vocabulary)
    clashes: list[Difference] = []

    def settle(clash: Difference) -> Any:
        # A choice holds only for the value that its maker saw.
        choice = form.choices.get(clash.key) if form.chosen_at == job.last.number else None
        if choice not in (MINE, THEIRS):
            clashes.append(clash)
        return clash.one if choice == MINE else clash.other

    def joined(mine: Answered) -> Data:
        return merged(base, mine.data, now, vocabulary.ship, settle)

    def problems_with(some: Mapping[str, str]) -> tuple[Problem, ...]:
        try:
            completed_text(job, joined(answered(base, vocabulary, some)), vocabulary)
        except InputError as error:
            return error.problems
        return ()

    mine = answered(base, vocabulary, inputs)
    wanted = joined(mine)
    if clashes:
        return Saved(Unsaved.of(inputs, base), tuple(clashes))
    refused: Faults = {}
    try:
        if wanted != now:
            changes.answer(job, wanted, vocabulary, by, mine.notes)
    except InputError:
        if not (refused := _refused(inputs, problems_with)):  # so it was the disk
            raise
        mine = answered(base, vocabulary, inputs, refused)
        if (wanted := joined(mine)) != now:
            changes.answer(job, wanted, vocabulary, by, mine.notes)
    return Saved(Unsaved.of(mine.unread, mine.data, mine.faults), is_joined=base != now)


def _refused(
    inputs: Mapping[str, str], problems_with: Callable[[Mapping[str, str]], tuple[Problem, ...]]
) -> Faults:
    """The answers that can each be read, but that the ship as a whole cannot take.

    They are tried row by row, or list by list where the rows are many.
    """
    by_row = list(grouped(inputs, _row_of).values())
    waiting = (
        by_row if len(by_row) <= _MOST_TRIALS else list(grouped(inputs, ship_field_of).values())
    )
    taken: dict[str, str] = {}
    while True:
        refused: Faults = {}
        for names in waiting:
            trial = taken | {name: inputs[name] for name in names}
            if problems := problems_with(trial):
                refused |= dict.fromkeys(names, problems)
            else:
                taken = trial
        left = [names for names in waiting if names[0] in refused]
        if len(left) in (0, len(waiting)):
            return refused
        waiting = left  # one of them may have needed a later one


def _row_of(name: str) -> str:
    address = address_in(name)
    return address if name.startswith(REMOVE) else address.rpartition(".")[0] or address
