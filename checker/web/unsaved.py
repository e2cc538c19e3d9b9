"""Answers that could not be saved. They are kept in the job, and shown again on their page."""

import hashlib
import json
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple, Self

from flask import g

from checker.forms.data import PASTED
from checker.forms.form import Data
from checker.jobs.changes import account_name
from checker.jobs.model import Job
from checker.output import write_whole
from checker.problems import InputError, Problem
from checker.vocabulary.model import Vocabulary
from checker.web.answers import APPEND, EMPTY, REMOVE, Faults, address_in, find, ship_field_of
from checker.writers.wording.language import Language


class Unsaved(NamedTuple):
    typed: dict[str, str]
    faults: dict[str, str]  # by the name of the input
    against: dict[str, str]  # a digest of each of the ship's fields that the inputs belong to

    @classmethod
    def of(cls, typed: Mapping[str, str], data: Data, faults: Faults | None = None) -> Self:
        return cls(
            dict(typed),
            {name: " ".join(map(_in_words, found)) for name, found in (faults or {}).items()},
            {name: _digest(data.get(name)) for name in map(ship_field_of, typed)},
        )

    def fitting(self, data: Data) -> dict[str, str]:
        """What can go back into its inputs. Where the data has changed, a row may have moved."""
        same = {name for name, digest in self.against.items() if _digest(data.get(name)) == digest}
        return {name: text for name, text in self.typed.items() if ship_field_of(name) in same}


NOTHING = Unsaved({}, {}, {})


def changed_inputs(typed: Mapping[str, str], data: Data, vocabulary: Vocabulary) -> dict[str, str]:
    def is_changed(name: str, text: str) -> bool:
        if name.startswith(APPEND):
            return bool(typed.get(address_in(name)))
        if name.startswith((EMPTY, REMOVE)):
            return True
        return text.strip() != find(address_in(name), data, vocabulary)[1].text.strip()

    return {name: text for name, text in typed.items() if is_changed(name, text)}


def unsaved_in(job: Job) -> dict[str, Unsaved]:
    """By the address of the page, within the job's."""
    with suppress(OSError, ValueError, TypeError, AttributeError):
        kept = json.loads(_file(job).read_bytes())
        return {page: Unsaved(**one) for page, one in kept.items()}
    return {}


def keep_unsaved(job: Job, page: str, unsaved: Unsaved) -> None:
    before = unsaved_in(job)
    pages = {at: one for at, one in (before | {page: unsaved}).items() if one.typed}
    if pages != before:
        with suppress(InputError):  # the page that is sent back still has them
            write_whole(_file(job), json.dumps({a: u._asdict() for a, u in pages.items()}))


def _file(job: Job) -> Path:
    """One for each account, since a colleague's slips are of no use to anyone else."""
    return job.folder / ".unsaved" / f"{_digest(account_name())}.json"


def _digest(value: object) -> str:
    return hashlib.sha256(json.dumps(value, sort_keys=True).encode()).hexdigest()[:16]


def _in_words(problem: Problem) -> str:
    is_pasted = problem.place and problem.place.line and problem.place.file == PASTED
    problem = Language(g.lang).problem(problem)
    place = f"{problem.place}: " if is_pasted else ""
    return f"{place}{problem.message} {problem.fix}".strip()
