"""The list of rule sets, each set's checks, the rule book, and the ways into the editor."""

from pathlib import Path

from flask import Blueprint, g, request
from werkzeug.wrappers import Response

from checker.authoring import copies
from checker.authoring.book import book_of
from checker.authoring.book_writers import book_html
from checker.authoring.overrides import override, override_path
from checker.engine.lapses import lapse_notes
from checker.formula.trace import Evidence
from checker.rulebook.library import Library, in_order
from checker.rulebook.model import RuleSet
from checker.rulebook.provisions import Provision, checks_in, provisions_under
from checker.rulebook.sources import SUFFIXES
from checker.web.pages.common import attachment, go_to, library_to_browse, workbench
from checker.web.pages.rule_parts import rule_page, set_named

pages = Blueprint("rules", __name__, url_prefix="/rules")


@pages.get("/")
def index() -> Response:
    folder, sets = workbench().rule_folder, in_order(library_to_browse().sets)
    saved, drafts = folder.names(), folder.draft_names()
    own = sorted({*saved, *drafts})
    lapses = list(lapse_notes(sets))
    return rule_page("index", sets=sets, own=own, saved=saved, drafts=drafts, lapses=lapses)


@pages.get("/set/<path:name>")
def book(name: str) -> Response:
    library = library_to_browse()
    rule_set = set_named(name, library)
    marks = {key: _weakest(one, library) for key, one in checks_in(rule_set).items()}
    return rule_page("set", rule_set=rule_set, marks=marks, own=_own_files(rule_set, library))


@pages.get("/book/<path:name>")
def book_itself(name: str) -> Response:
    library = library_to_browse()
    html = book_html(book_of(set_named(name, library), library), g.lang)
    return Response(html, mimetype="text/html")


@pages.post("/copy/<path:name>")
def copy(name: str) -> Response:
    """Begin a local version of a shipped set: of all its files, or of one check."""
    library = library_to_browse()
    rule_set, folder = set_named(name, library), workbench().rule_folder
    versions = (one for one in library.replaced if one.name == name and one.shipped)
    rule_set = next(versions, rule_set)
    if check := request.form.get("check"):
        files = override(rule_set, library, [check], g.lang)
    else:
        files = copies.whole_copy(rule_set, library)
    copies.refuse_second_version(files, rule_set, folder.root)
    return go_to("editor.edit", name=folder.begin(files))


@pages.get("/file/<path:name>")
def file(name: str) -> Response:
    return attachment(Path(name).name, workbench().rule_folder.saved(name).text)


@pages.get("/new")
def new() -> Response:
    name = request.args.get("name", "").strip()
    name += "" if name.lower().endswith(SUFFIXES) else ".yaml"
    workbench().rule_folder.path(name)
    return go_to("editor.edit", name=name)


@pages.post("/withdraw")
def withdraw() -> Response:
    workbench().rule_folder.withdraw(request.form["name"])
    return go_to("rules.index", done="withdrawn")


def _weakest(check: Provision, library: Library) -> Evidence:
    marks = {one.evidence for one in provisions_under(check, library)}
    return next(mark for mark in reversed(Evidence) if mark in marks)


def _own_files(rule_set: RuleSet, library: Library) -> list[str]:
    """The user's files that make up this set, and a draft of its override."""
    folder = workbench().rule_folder
    versions = (one for one in (*library.replaced, rule_set) if one.name == rule_set.name)
    paths = [file.path for one in versions if not one.shipped for file in one.origin.files]
    names = [path.relative_to(folder.root).as_posix() for path in paths]
    draft = override_path(rule_set).as_posix()
    return list(dict.fromkeys(names + [draft] * (draft in folder.draft_names())))
