"""Editing a rule file beside its lint, its examples and its effect on the open ship."""

import difflib
import re
from pathlib import PurePosixPath

from flask import Blueprint, request
from werkzeug.wrappers import Response

from checker.authoring.changes import Change, changes
from checker.jobs.review import Review
from checker.problems import InputError, Problem
from checker.resources import TEMPLATES
from checker.rulebook.sources import File
from checker.web.pages.common import go_to, library_to_browse, page, workbench
from checker.web.rule_folder import UNWRITTEN, Draft
from checker.web.rule_preview import Effect, RulePreview, effect, tried
from checker.writers.wording import outcome, sentences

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
    return page(
        "editor",
        422 if is_refused else 200,
        name=name,
        path=str(folder.path(name)),
        draft=draft,
        saved=saved,
        unsaved=list(lines)[2:],  # past the two lines that name the files
        previous=folder.previous(name),
        preview=preview,
        in_words=_in_words(preview) if preview else [],
        effect=_effect(preview) if preview else None,
        problems=problems,
        is_refused=is_refused,
        status_of=outcome.status,
        figures=sentences.figures_sentence,
    )


def _in_words(preview: RulePreview) -> list[Change]:
    """How the text differs from the set of its name that is in use now."""
    library = library_to_browse()
    if not (preview.rules and preview.rule_set):
        return []
    old = next((one for one in library.sets if one.name == preview.rule_set.name), None)
    return changes(old, library, preview.rule_set, preview.rules.library) if old else []


def _effect(preview: RulePreview) -> Effect | None:
    if (job := workbench().current) is None:
        return None
    now = Review() if workbench().rule_problems() else workbench().review(job)
    return effect(preview, job, now)


def _first_text(name: str) -> str:
    rule_id = re.sub("[^a-z0-9]+", "-", PurePosixPath(name).stem.lower()).strip("-")
    text = (TEMPLATES / "web" / "new-rule-set.yaml").read_text(encoding="utf-8")
    return text.replace("id: new-rule-set", f"id: {rule_id}")
