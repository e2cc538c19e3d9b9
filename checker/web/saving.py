"""Saving a form: all of it that can be saved, and never over what someone else has saved."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from checker.forms.form import Data
from checker.jobs import changes
from checker.jobs.merge import Difference, merged
from checker.jobs.model import Job
from checker.jobs.ships import completed_text, data_of, ship_of
from checker.problems import InputError, Problem
from checker.vocabulary.model import Vocabulary
from checker.web.answers import answered, ship_field_of
from checker.web.unsaved import Unsaved, changed_inputs

MINE, THEIRS = "mine", "theirs"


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
    mine = answered(base, vocabulary, form.typed)
    inputs = changed_inputs(form.typed, base, vocabulary)
    clashes = []

    def settle(clash: Difference) -> Any:
        # A choice holds only for the value that its maker saw.
        choice = form.choices.get(clash.key) if form.chosen_at == job.last.number else None
        if choice not in (MINE, THEIRS):
            clashes.append(clash)
        return clash.one if choice == MINE else clash.other

    wanted = merged(base, mine.data, now, vocabulary.ship, settle)
    if clashes:
        return Saved(Unsaved.of(inputs, base), tuple(clashes))
    refused: dict[str, tuple[Problem, ...]] = {}
    try:
        if wanted != now:
            changes.answer(job, wanted, vocabulary, by, mine.notes)
    except InputError:
        wanted, refused = _acceptable(job, now, wanted, vocabulary)
        if not refused:  # the ship is in order, so it was the disk
            raise
        if wanted != now:
            changes.answer(job, wanted, vocabulary, by, mine.notes)
    if refused:  # those fields are as they were, and so are the addresses of their rows
        others = {n: t for n, t in form.typed.items() if ship_field_of(n) not in refused}
        mine = answered(base, vocabulary, others)
    left = mine.unread | {n: text for n, text in inputs.items() if ship_field_of(n) in refused}
    problems = tuple(dict.fromkeys(one for found in refused.values() for one in found))
    return Saved(Unsaved.of(left, mine.data, mine.faults, problems), is_joined=base != now)


def _acceptable(
    job: Job, now: Data, wanted: Data, vocabulary: Vocabulary
) -> tuple[Data, dict[str, tuple[Problem, ...]]]:
    """As many of the changed fields as the ship can take, and why she cannot take the others."""
    data, refused = now, {}
    waiting = [name for name in now | wanted if now.get(name) != wanted.get(name)]
    while True:
        for name in waiting:
            trial = {k: v for k, v in (data | {name: wanted.get(name)}).items() if v is not None}
            try:
                completed_text(job, trial, vocabulary)
                data = trial
            except InputError as error:
                refused[name] = error.problems
        if len(refused) in (0, len(waiting)):
            return data, refused
        waiting, refused = list(refused), {}  # one of them may have needed a later one
