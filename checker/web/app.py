"""The web application: its guards, its pages, and what it says when a request goes wrong."""

import threading
from importlib import import_module

from flask import Flask, Response, g, request
from werkzeug.exceptions import HTTPException, RequestEntityTooLarge

from checker.document.files import LARGEST_TEXT_FILE
from checker.problems import InputError
from checker.resources import TEMPLATES
from checker.text import LANGUAGES
from checker.web import guards, uploads
from checker.web.pages.common import YEAR, page
from checker.web.state import Workbench

_LANGUAGE_COOKIE = "keelcheck-lang"
# The modules of checker.web.pages, each with a blueprint called `pages`.
_JOB_PAGES = (
    *("home", "ship", "mending", "ship_data", "basis"),
    *("findings", "revisions", "letter", "downloads", "importing"),
)
_RULE_PAGES = ("rules", "editor", "confirming", "correcting")


def create_app(workbench: Workbench, port: int, lang: str | None = None) -> Flask:
    app = Flask(__name__, static_folder=TEMPLATES / "web" / "static")
    app.config.update(
        MAX_CONTENT_LENGTH=uploads.LARGEST_UPLOAD,
        MAX_FORM_MEMORY_SIZE=3 * LARGEST_TEXT_FILE,  # a form may spend three bytes on each one
    )
    rule_files = threading.Lock()  # one request at a time may change them

    @app.before_request
    def admit() -> Response | None:
        if objection := guards.objection(request, port):
            return Response(objection, 403, mimetype="text/plain")
        wishes = (request.args.get("lang"), request.cookies.get(_LANGUAGE_COOKIE), lang)
        browsers = request.accept_languages.best_match(LANGUAGES, "en")
        g.workbench, g.lang = workbench, next((one for one in wishes if one in LANGUAGES), browsers)
        if request.method == "POST" and request.blueprint in _RULE_PAGES:
            g.holds_rules = rule_files.acquire()
        return None

    @app.teardown_request
    def release(_: BaseException | None) -> None:
        if g.pop("holds_rules", False):
            rule_files.release()

    @app.after_request
    def finish(response: Response) -> Response:
        if "lang" in g and request.args.get("lang") == g.lang:
            response.set_cookie(_LANGUAGE_COOKIE, g.lang, YEAR, httponly=True, samesite="Strict")
        return guards.with_safe_headers(response)

    app.register_error_handler(InputError, _refused)
    app.register_error_handler(HTTPException, _went_wrong)
    for name in (*_JOB_PAGES, *_RULE_PAGES, "manual"):
        app.register_blueprint(import_module(f"checker.web.pages.{name}").pages)
    return app


def _refused(error: InputError) -> Response:
    try:
        return page("refused", 422, problems=error.problems, sent=request.form)
    except RequestEntityTooLarge as too_large:
        return _went_wrong(too_large)


def _went_wrong(error: HTTPException) -> Response:
    """Flask has by now logged any fault of our own, and made it a 500."""
    if isinstance(error.response, Response):
        return error.response
    if isinstance(error, RequestEntityTooLarge):
        return page("refused", 413, problems=uploads.too_large().problems, sent={})
    return page("lost", error.code or 500, is_fault=error.code == 500)
