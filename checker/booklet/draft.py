"""Documents become the text of a ship file, which says where each of its figures was read."""

from collections import Counter
from collections.abc import Mapping
from itertools import takewhile
from pathlib import Path, PurePath
from typing import NamedTuple

from checker.booklet.checks import comparisons
from checker.booklet.gather import read_booklets
from checker.booklet.reading import CONDITIONS, Condition, Kind, Reading, put
from checker.document.yaml_reader import parse_yaml
from checker.forms.data import record_data, to_yaml
from checker.formula.values import Missing, Rows
from checker.problems import InputError, Place, Problem, refusal
from checker.progress import tracked
from checker.ship.citations import KEY, citations_of
from checker.ship.load import FORMAT, ship_from_document
from checker.ship.model import Record, Ship
from checker.tabular.documents import read_document
from checker.tabular.formats import is_book, is_document
from checker.tabular.numbers import shown
from checker.text import LANGUAGES, formatted, msg, printable
from checker.vocabulary.model import Vocabulary
from checker.writers.wording.citations import in_language
from checker.writers.wording.language import Language

DOUBTS = "reading_doubts"
_MOST_LISTED = 20
_NOT_READ, _ENTRY = msg("Not read:"), "#   "


class Draft(NamedTuple):
    text: str
    ship: Ship
    agreeing: int  # of the checks against the documents' own totals and areas
    doubts: list[Problem]
    unread: list[Problem]
    notes: list[str]


def draft_from(files: Mapping[str, bytes], vocabulary: Vocabulary, lang: str = "en") -> Draft:
    """`files` are the documents, by the names under which they are to be cited."""
    for name in files:
        if not is_document(name):
            is_book(PurePath(name).suffix, Place(name))  # refuses with advice, if there is some
            fix = msg(
                "Import takes .pdf, .docx, .rtf and .html. Name a table in the ship file itself."
            )
            raise refusal(msg("This is not a document."), Place(name), fix)
    for step in tracked(("documents", "tables", "draft"), lambda _: ""):
        if step == "documents":
            documents = [read_document(files[name], name) for name in tracked(files, str)]
        elif step == "tables":
            reading = read_booklets(documents, vocabulary)
        else:
            draft = _drafted(reading, list(files), Language(lang))
    return draft


def _drafted(reading: Reading, names: list[str], language: Language) -> Draft:
    agreeing = _add_conditions(reading)
    ship, root = reading.ship, reading.vocabulary.ship
    if not ship.places.keys() - {"name"}:
        fix = msg("Copy its tables into a ship file: 'keelcheck init' writes a blank one.")
        nothing = Problem(msg("No figure of a ship could be read here."), Place(names[0]), fix)
        raise InputError(nothing, *(reading.doubts + reading.unread)[:_MOST_LISTED])
    doubts = [_in_words(one, language) for one in dict.fromkeys(reading.doubts)]
    unread = [_in_words(one, language) for one in reading.unread]
    data = {"format": FORMAT, "name": ship.fields["name"]} | record_data(ship, root)
    if doubts:
        data[DOUBTS] = [
            {"name": str(one.place), "doubt": f"{one.message} {one.fix}".strip()} for one in doubts
        ]
    # Notes that differ only in their table are said once.
    notes = list({note.partition(": ")[2] or note: note for note in reading.notes[::-1]}.values())
    notes = [language.message(note) for note in reversed(notes)]
    origin = msg("A draft that keelcheck read from {names}.", names=", ".join(names))
    advice = msg("Compare it with the source, and add what a booklet does not give.")
    marks = (
        msg("Where each figure stands. One that is changed above no longer matches its mark,"),
        msg("and is then not cited. This part may be deleted."),
    )
    text = "\n".join(
        (
            *(_comment(line, language) for line in (origin, advice)),
            *_listed(_comment(_NOT_READ, language), list(map(str, unread))),
            *_listed(_comment(msg("Notes:"), language), notes),
            to_yaml(data),
            *(_comment(line, language) for line in marks),
            to_yaml({KEY: citations_of(ship, root)}, in_blocks=True),
        )
    )
    loaded = ship_from_document(parse_yaml(text, "draft"), reading.vocabulary, Path())
    return Draft(text, loaded, agreeing, doubts, unread, notes)


def _add_conditions(reading: Reading) -> int:
    """Check each and put it in the ship. The count is of the checks that agree."""
    field, records, agreeing = reading.condition_field(), [], 0
    uses = Counter[str]()
    understood = {condition.name for condition in reading.conditions if condition.parts}
    for condition in reading.conditions:
        if not condition.parts:
            if condition.name not in understood:
                message = msg(
                    "No table of the condition {condition} was understood.",
                    condition=shown(condition.name),
                )
                reading.doubt(message, condition.place, msg("Add it to the ship file."))
            continue
        uses[condition.name] += 1
        if (count := uses[condition.name]) > 1:
            message = msg(
                "A second condition is called {condition}, with other figures.",
                condition=shown(condition.name),
            )
            reading.doubt(
                message, condition.place, msg("Check that both are intact, and both in force.")
            )
            condition = condition._replace(name=f"{condition.name} ({count})")
        records.append(whole := _whole(condition, field.path))
        for one in comparisons(condition, whole, field):
            agreeing += one.agrees
            if not one.agrees:
                message = msg(
                    "{condition}: {what} is printed as {printed} {unit}, but {against} "
                    "{found} {unit}.",
                    condition=condition.name,
                    what=one.what,
                    printed=formatted(one.printed, ".6g"),
                    unit=one.unit,
                    against=one.against,
                    found=formatted(one.found, ".6g"),
                )
                reading.doubt(message, one.place, msg("Compare the draft with the source."))
    if records:
        rows = Rows(tuple(records), Missing(field.name, field.label, "", None))
        put(reading.ship, CONDITIONS, rows, records[0].place)
    return agreeing


def _whole(condition: Condition, path: str) -> Record:
    whole = Record(path, condition.name, condition.place)
    put(whole, "name", condition.name, condition.place)
    for kind in reversed(Kind):
        if record := condition.parts.get(kind):
            whole.fields.update(record.fields)
            whole.places.update(record.places)
            whole.declared.update(record.declared)
    return whole


def _in_words(problem: Problem, language: Language) -> Problem:
    """A draft is a file, so what it says of its reading stays in the language it was made in."""
    place = problem.place and in_language(problem.place, language)
    return language.problem(problem._replace(place=place))


def _comment(line: str, language: Language) -> str:
    return printable(f"# {language.message(line)}")


def _listed(heading: str, lines: list[str]) -> list[str]:
    return [heading, *(_ENTRY + printable(line) for line in lines)] if lines else []


def unread_in(text: str) -> list[str]:
    """What the head of a draft lists as not read."""
    headings = (_comment(_NOT_READ, Language(lang)) for lang in LANGUAGES)
    lines = "".join(text.partition(f"\n{heading}\n")[2] for heading in headings).split("\n")
    return [line.removeprefix(_ENTRY) for line in takewhile(lambda t: t.startswith(_ENTRY), lines)]
