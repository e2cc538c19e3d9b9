"""A job's ship: as the designer sent her, and with the reviewer's answers."""

import hashlib
from contextlib import suppress
from dataclasses import replace
from datetime import date
from itertools import chain, count
from pathlib import Path
from typing import Any

from checker.document.files import decode, read_bytes
from checker.document.yaml_reader import parse_yaml
from checker.forms.data import files_named, ship_data
from checker.forms.form import Data
from checker.jobs.completed import Original, amended, rewritten
from checker.jobs.model import Job
from checker.problems import InputError, Place, Problems
from checker.ship.files import is_workbook
from checker.ship.load import load_ship, ship_from_document
from checker.ship.model import NamedSet, Ship
from checker.text import Text
from checker.vocabulary.model import Vocabulary


def as_submitted(job: Job, vocabulary: Vocabulary) -> Ship:
    return load_ship(job.ship_file, vocabulary)


def ship_of(job: Job, vocabulary: Vocabulary) -> Ship:
    """The ship that is reviewed."""
    if not (path := job.answers_file):
        return as_submitted(job, vocabulary)
    content = read_bytes(path)
    ship = ship_in(decode(content, str(path)), str(path), job.ship_file.parent, vocabulary)
    return replace(ship, files=((path.name, hashlib.sha256(content).hexdigest()), *ship.files))


def ship_on_basis(job: Job, vocabulary: Vocabulary) -> Ship:
    """The same, naming the sets that the reviewer named, in place of those that she asks for."""
    named = (*job.state.basis.only, *job.state.basis.also)
    return replace(ship_of(job, vocabulary), rules=tuple(map(NamedSet, named)))


def ship_in(
    text: str, name: str, folder: Path, vocabulary: Vocabulary, *, fragment: bool = False
) -> Ship:
    """The ship that `text` would be, were it saved in `folder`."""
    with Problems() as problems:
        node = parse_yaml(text, name, problems)
        return ship_from_document(node, vocabulary, folder, fragment=fragment)


def completed_name(job: Job) -> str:
    """A name under which the completed file can lie beside the designer's, and replace none."""
    endings = chain(["completed"], (f"completed-{number}" for number in count(2)))
    names = (f"{job.stem}-{ending}.yaml" for ending in endings)
    return next(name for name in names if not job.ship_file.with_name(name).exists())


def completed_text(
    job: Job, data: Data, vocabulary: Vocabulary, notes: tuple[Text, ...] = ()
) -> tuple[str, tuple[Text, ...]]:
    """A ship file that reads as `data` and needs no side file but a hull's, and the notes in it."""
    original = _original(job, vocabulary)
    said = (*job.state.notes, *original.notes, *notes)
    original = original._replace(notes=tuple({str(note): note for note in said}.values()))
    name, folder = completed_name(job), job.ship_file.parent
    if original.text:
        with suppress(InputError):  # anchors, JSON or decimal commas may not bear amending
            text = amended(original, data, vocabulary.ship)
            ship = ship_in(text, name, folder, vocabulary)
            if data_of(ship, vocabulary) == data and not _tables_of(ship.files, data):
                return text, original.notes
    text = rewritten(original, data)
    ship_in(text, name, folder, vocabulary)
    return text, original.notes


def data_of(ship: Ship, vocabulary: Vocabulary) -> Data:
    """The ship as plain data, in which a date that reads two ways still does."""
    data = ship_data(replace(ship, other_reading=None), vocabulary)
    if ship.other_reading:
        data = _with_doubts(data, data_of(ship.other_reading.ship, vocabulary))
    return data


def _original(job: Job, vocabulary: Vocabulary) -> Original:
    ship, path = as_submitted(job, vocabulary), job.ship_file
    data = data_of(ship, vocabulary)
    text = "" if is_workbook(path, Place(path.name)) else decode(read_bytes(path), path.name)
    return Original(path.name, text, data, _tables_of(ship.files[1:], data), ship.notes)


def _with_doubts(day_first: Any, month_first: Any) -> Any:
    if day_first == month_first:
        return day_first
    if isinstance(day_first, dict):
        return {key: _with_doubts(value, month_first[key]) for key, value in day_first.items()}
    if isinstance(day_first, list):
        return list(map(_with_doubts, day_first, month_first))
    return f"{date.fromisoformat(day_first):%d/%m/%Y}"


def _tables_of(files: tuple[tuple[str, str], ...], data: Data) -> set[str]:
    return {name for name, _ in files} - set(files_named(data))
