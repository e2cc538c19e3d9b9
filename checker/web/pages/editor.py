"""Editing a rule file beside its lint, its examples and its effect on the open jobs."""

import difflib
import re
from pathlib import PurePosixPath

from flask import Blueprint, g, request
from werkzeug.wrappers import Response

from checker.authoring.changes import changes
from checker.authoring.effects import Side
from checker.problems import InputError, Problem
from checker.resources import TEMPLATES
from checker.rulebook.sources import File
from checker.ship.names import fields_of
from checker.web.pages.common import go_to, library_to_browse, workbench
from checker.web.pages.rule_parts import rule_page
from checker.web.rule_effects import job_effects
from checker.web.rule_folder import UNWRITTEN, Draft
from checker.web.rule_preview import RulePreview, tried

pages = Blueprint("editor", __name__, url_prefix="/editor")


@pages.get("/<path:name>")
def edit(name: str) -> Response:
    folder = workbench().rule_folder
    saved = folder.saved(name)
    draft = folder.draft(name) or saved
    if moment := request.args.get("previous"):
        draft = Draft(folder.previous_text(name, moment), saved.base)
    if draft == UNWRITTEN:
        draft = Draft(_first_text(name), "")
    return _editor(name, draft, _tried(name, draft))


@pages.post("/<path:name>")
def act(name: str) -> Response:
    folder, action = workbench().rule_folder, request.form.get("action")
    folder.path(name)
    if action == "discard":
        folder.drop_draft(name)
        return go_to("editor.edit", name=name)
    base = request.form.get("merged", request.form["base"])
    draft = Draft(request.form["text"].replace("\r\n", "\n"), re.sub("[^0-9a-f]", "", base))
    try:
        folder.keep_draft(name, draft)
        if draft == folder.saved(name):
            folder.drop_draft(name)
        preview = _tried(name, draft)
        if action == "save" and not preview.errors:
            folder.save(name, draft)
            return go_to("editor.edit", name=name, done="saved")
    except InputError as error:  # whatever went wrong, the text goes back to the user
        return _editor(name, draft, None, error.problems, is_refused=True)
    return _editor(name, draft, preview, is_refused=action == "save")


def _tried(name: str, draft: Draft) -> RulePreview:
    folder = workbench().rule_folder
    file = File(folder.path(name), draft.text.encode("utf-8", "replace"))
    return tried(file, folder.root, workbench().rule_problems())


def _editor(
    name: str,
    draft: Draft,
    preview: RulePreview | None,
    problems: tuple[Problem, ...] = (),
    *,
    is_refused: bool = False,
) -> Response:
    folder = workbench().rule_folder
    try:
        saved = folder.saved(name)
    except InputError:  # it has become unreadable, as `problems` says
        saved = draft
    lines = difflib.unified_diff(saved.text.splitlines(), draft.text.splitlines(), n=1, lineterm="")
    return rule_page(
        "editor",
        422 if is_refused else 200,
        name=name,
        path=str(folder.path(name)),
        draft=draft,
        saved=saved,
        unsaved=list(lines)[2:],  # past the two lines that name the files
        previous=folder.previous(name),
        preview=preview,
        vocabulary=((preview and preview.library) or library_to_browse()).vocabulary,
        fields_of=fields_of,
        problems=problems,
        is_refused=is_refused,
        **_effects(preview),
    )


def _effects(preview: RulePreview | None) -> dict[str, object]:
    """How the text differs from the set of its name that is in use now, and what that does."""
    if not (preview and preview.library and preview.rule_set):
        return {"in_words": [], "effects": None}
    library, new = library_to_browse(), Side(preview.rule_set, preview.library)
    old = next((Side(s, library) for s in library.sets if s.name == new.rule_set.name), None)
    if old and old.rule_set.files == new.rule_set.files:
        return {"in_words": [], "effects": None}
    in_words = changes(*old, *new) if old else []
    return {"in_words": in_words, "effects": job_effects(workbench(), old, new)}


def _first_text(name: str) -> str:
    rule_id = re.sub("[^a-z0-9]+", "-", PurePosixPath(name).stem.lower()).strip("-")
    text = (TEMPLATES / "web" / "rules" / f"new-set.{g.lang}.yaml").read_text(encoding="utf-8")
    return text.replace("id: new-rule-set", f"id: {rule_id}")
