"""The first page, and the ways of opening a ship from it."""

from pathlib import Path, PurePosixPath

from flask import Blueprint, abort, g, request
from werkzeug.wrappers import Response

from checker.forms.data import to_yaml
from checker.forms.outline import outlined_form
from checker.forms.workbook_form import workbook_form
from checker.jobs.delivery import Delivery, are_to_import, from_file, from_files, ships_among
from checker.jobs.model import FULL, Basis
from checker.jobs.ships import ship_in
from checker.jobs.status import status_of
from checker.problems import refusal, system_reason
from checker.resources import example_ships
from checker.rulebook.library import Rules
from checker.ship.load import FORMAT, load_ship
from checker.ship.model import Ship
from checker.text import msg, printable
from checker.web.entries import Item
from checker.web.names import is_hidden, is_inside, path_in
from checker.web.pages.common import (
    attachment,
    files_sent,
    go_to,
    library_to_browse,
    page,
    person,
    vocabulary,
    workbench,
)
from checker.web.pages.importing import begin_import
from checker.writers.letter import CONCLUSION_WORDS

pages = Blueprint("home", __name__)

_FIRST_FIELDS = ("name", "type", "material")


@pages.get("/")
def start() -> Response:
    top, below = workbench().folder, request.args.get("in", "")
    paths = _listing(path_in(top, below) if below else top, top)
    blank = Item("", library_to_browse().vocabulary.ship, {})
    return page(
        "home",
        below=below,
        jobs={job: status_of(job) for job in workbench().jobs.all()},
        conclusion_words=CONCLUSION_WORDS,
        damaged=workbench().jobs.problems(),
        folders=[_shown(path, top) for path in paths if path.is_dir()],
        files=[_shown(path, top) for path in ships_among(filter(Path.is_file, paths))],
        examples=example_ships(),
        first_entries=list(map(blank.entry, _FIRST_FIELDS)),
    )


@pages.post("/upload")
def upload() -> Response:
    files = files_sent()
    if are_to_import(files):
        return begin_import(files)
    return _begin(from_files(files, library_to_browse().vocabulary))


@pages.post("/open")
def open_file() -> Response:
    if "example" in request.form:
        path = example_ships().get(request.form["example"]) or abort(404)
        return _begin(from_file(path, vocabulary()), basis=_basis_of_example(path))
    name = request.form["file"]
    path = path_in(workbench().folder, name)
    if is_hidden(name) or not ships_among([path]):
        abort(404)
    return _begin(workbench().delivery_from(name))


@pages.post("/new")
def new_ship() -> Response:
    _known_ship()
    if not request.form.get("name", "").strip():
        raise refusal(msg("The ship has no name."), fix=msg("Go back, and give it one."))
    delivery = from_files({"ship.yaml": _known_text().encode()}, vocabulary())
    return _begin(delivery, "ship_data.item")


@pages.get("/blank.xlsx")
def blank_workbook() -> Response:
    form = outlined_form(_known_ship(), Rules(library_to_browse()), g.lang)
    return attachment("ship.xlsx", workbook_form(form))


def _begin(delivery: Delivery, first_page: str = "ship.overview", basis: Basis = FULL) -> Response:
    return go_to(first_page, key=workbench().jobs.begin(delivery, person(), basis).key)


def _basis_of_example(path: Path) -> Basis:
    """An example is ours, and has data only for the rule sets that it names."""
    return Basis(only=tuple(one.name for one in load_ship(path, vocabulary()).rules))


def _known_text() -> str:
    given = {name: request.values[name] for name in _FIRST_FIELDS if request.values.get(name)}
    return to_yaml({"format": FORMAT} | given)


def _known_ship() -> Ship:
    vocabulary = library_to_browse().vocabulary
    return ship_in(_known_text(), "ship.yaml", workbench().folder, vocabulary, fragment=True)


def _listing(folder: Path, top: Path) -> list[Path]:
    try:
        paths = sorted(folder.iterdir())
    except OSError as error:
        message = msg(
            "The folder '{folder}' cannot be read: {reason}.",
            folder=folder.name,
            reason=system_reason(error),
        )
        raise refusal(message, fix=msg("Choose another.")) from error
    shown = (path for path in paths if not is_hidden(path.name) and is_inside(path, top))
    return [path for path in shown if path != workbench().jobs.root]


def _shown(path: Path, top: Path) -> PurePosixPath:
    return PurePosixPath(printable(path.relative_to(top).as_posix()))
