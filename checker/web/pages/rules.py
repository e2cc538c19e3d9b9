"""The list of rule sets, the rule book, and the ways into the editor."""

from flask import Blueprint, abort, g, request
from werkzeug.wrappers import Response

from checker.authoring import copies
from checker.authoring.book import book_of
from checker.authoring.book_writers import book_html
from checker.rulebook.model import RuleSet
from checker.rulebook.sources import SUFFIXES
from checker.web.pages.common import go_to, library_to_browse, page, workbench

pages = Blueprint("rules", __name__, url_prefix="/rules")


@pages.get("/")
def index() -> Response:
    folder = workbench().rule_folder
    saved, drafts = folder.names(), folder.draft_names()
    sets = [one for editions in library_to_browse().editions.values() for one in editions]
    return page("rules", sets=sets, own=sorted({*saved, *drafts}), saved=saved, drafts=drafts)


@pages.get("/set/<path:name>")
def book(name: str) -> Response:
    rule_set, folder = _named(name), workbench().rule_folder
    own = rule_set.path.relative_to(folder.root).as_posix() if not rule_set.shipped else ""
    drafts = [
        one for one in folder.draft_names() if one == copies.override_path(rule_set).as_posix()
    ]
    return page("book", rule_set=rule_set, own=own or "".join(drafts))


@pages.get("/book/<path:name>")
def book_itself(name: str) -> Response:
    html = book_html(book_of(_named(name), library_to_browse()), g.lang)
    return Response(html, mimetype="text/html")


@pages.post("/copy/<path:name>")
def copy(name: str) -> Response:
    """Begin a local version of a shipped set: of the whole file, or of one check."""
    rule_set, library = _named(name), library_to_browse()
    if check := request.form.get("check"):
        files = copies.override(rule_set, library, [check])
    else:
        files = copies.whole_copy(rule_set, library)
    return go_to("editor.edit", name=workbench().rule_folder.begin(files))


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


def _named(name: str) -> RuleSet:
    return next((one for one in library_to_browse().sets if one.name == name), None) or abort(404)
