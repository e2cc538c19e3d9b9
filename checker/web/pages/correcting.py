"""Correcting a provision, or adding a check, by form. Its effect is shown before it is saved."""

from collections.abc import Callable
from dataclasses import replace
from datetime import date
from functools import partial

from flask import Blueprint, abort, request, url_for
from werkzeug.wrappers import Response

from checker.authoring.book import letters_in
from checker.authoring.changes import changes
from checker.authoring.corrections import Corrections, Proposal, corrections_of, proposed
from checker.authoring.figures import Figures, change_asked, figures_of
from checker.authoring.new_checks import Request, field_groups, new_section
from checker.authoring.yaml_text import Quoted, Tree
from checker.problems import InputError, Place, refusal
from checker.rulebook.confirmations import confirmation_of, record
from checker.rulebook.library import Library
from checker.rulebook.provisions import Provision, checks_in
from checker.text import msg
from checker.web.pages.common import workbench
from checker.web.pages.rule_parts import (
    provision_at,
    rule_page,
    set_named,
    signed_and_done,
    source_of,
)
from checker.web.rule_effects import job_effects
from checker.web.rule_folder import Draft

pages = Blueprint("correcting", __name__, url_prefix="/rules")

Page = Callable[..., Response]
# Edits the corrections as the form asks, and gives a way to find the provision once they load.
Edit = Callable[[Corrections], Callable[[Proposal], Provision | None]]


@pages.route("/correct/<address>/<path:name>", methods=["GET", "POST"])
def correct(name: str, address: str) -> Response:
    library = workbench().rules().library
    provision = provision_at(address, set_named(name, library)) or abort(404)
    if not provision.is_correctable:
        abort(404)
    corrections = corrections_of(provision.rule_set, library, workbench().rule_folder.root)
    found = figures_of(provision, library)
    is_stale = request.form.get("digest", provision.digest) != provision.digest
    show = partial(
        rule_page,
        "correct",
        provision=provision,
        found=found,
        letters_read=letters_in([provision], library),
        is_corrected=corrections.has(provision),
        # Figures typed for other formulas would land in the wrong boxes.
        typed={} if is_stale else request.form,
    )
    if is_stale:
        fix = msg("Make your correction again in the provision as it is now.")
        stale = refusal(msg("This provision has changed since the page was opened."), fix=fix)
        return show(422, problems=stale.problems)
    return _answer(show, corrections, partial(_correct, provision, found))


@pages.route("/add/", methods=["GET", "POST"], defaults={"name": ""})
@pages.route("/add/<path:name>", methods=["GET", "POST"])
def add(name: str) -> Response:
    library = workbench().rules().library
    rule_set = set_named(name, library) if name else None
    show = partial(
        rule_page,
        "add",
        rule_set=rule_set,
        groups=field_groups(library.vocabulary),
        ship_fields=library.vocabulary.ship.fields,
    )
    corrections = corrections_of(rule_set, library, workbench().rule_folder.root)
    return _answer(show, corrections, partial(_add, library))


def _answer(show: Page, corrections: Corrections, edit: Edit) -> Response:
    if request.method == "GET":
        return show()
    try:
        find = edit(corrections)
        proposal = proposed(corrections)
        # The button holds the digest of what was tried, so a later edit is tried again first.
        if request.form.get("save") == proposal.file.sha256:
            return _save(proposal, find(proposal))
    except InputError as error:  # the places are in a file that the user has never seen
        return show(
            422, problems=[one._replace(place=_excerpt(one.place)) for one in error.problems]
        )
    old, new, outcome = proposal.old, proposal.new, find(proposal)
    return show(
        proposal=proposal,
        in_words=[one for one in changes(*old, *new) if one.kind != "set"] if old else [],
        outcome=outcome and outcome._replace(rule_set=replace(outcome.rule_set, lapsed={})),
        effects=job_effects(workbench(), old, new),
    )


def _correct(
    provision: Provision, found: Figures, corrections: Corrections
) -> Callable[[Proposal], Provision | None]:
    if request.form.get("undo"):
        corrections.take_back(provision)
        return lambda _: None
    if not (change := change_asked(found, request.form)):
        raise refusal(
            msg("Nothing was changed."), fix=msg("Type the right figure over the wrong one.")
        )
    authority = _authority()
    for case in change.get("cases", ()):  # the provision's new mark holds for them all
        case.pop("evidence", None)
    corrections.correct(provision, change | ({} if provision.key.kind == "section" else authority))
    return lambda proposal: provision._replace(rule_set=proposal.new.rule_set)


def _add(library: Library, corrections: Corrections) -> Callable[[Proposal], Provision | None]:
    form = request.form
    answers = {name: form[name] for name in Request._fields if name in form and name != "choices"}
    taken = checks_in(corrections.side.rule_set) if corrections.side else {}
    asked = Request(**answers, choices=form.getlist("choices"))
    section, inputs = new_section(asked, library.vocabulary, taken)
    (check,) = section["checks"]
    check |= _authority()
    corrections.add(section, inputs)
    return lambda proposal: checks_in(proposal.new.rule_set)[check["id"]]


def _source() -> str:
    return source_of(request.form.get("edition", ""), request.form.get("page", ""))


def _authority() -> Tree:
    """On whose word the change is made, as the override file says it to another office."""
    if not ((by := request.form.get("by", "").strip()) and _source()):
        fix = msg("Give your name, and the document and page on which the change rests.")
        raise refusal(msg("It is not said who makes this change, and why."), fix=fix)
    return {
        "evidence": "text" if request.form.get("is_read") else "unconfirmed",
        "reference": Quoted(f"{_source()} ({by}, {date.today()})"),
    }


def _save(proposal: Proposal, provision: Provision | None) -> Response:
    folder = workbench().rule_folder
    name = proposal.file.path.relative_to(folder.root).as_posix()
    if folder.draft(name):
        fix = msg("Save or discard that text first.")
        raise refusal(msg("'{name}' has unsaved text in the editor.", name=name), fix=fix)
    if proposal.is_empty:
        folder.withdraw(name)
    else:
        is_ours = proposal.old is not None and proposal.old.rule_set.path == proposal.file.path
        base = proposal.old.rule_set.sha256 if proposal.old and is_ours else ""
        folder.save(name, Draft(proposal.file.text, base))
    if provision and request.form.get("is_read"):
        confirmation = confirmation_of(provision, request.form["by"], _source())
        record(folder.root, proposal.new.library, [confirmation])
    return signed_and_done(_next_page(proposal, provision), "corrected")


def _next_page(proposal: Proposal, provision: Provision | None) -> str:
    name = proposal.new.rule_set.name
    if request.endpoint == "correcting.add" and provision:
        return url_for("confirming.check", name=name, check_id=provision.name)
    if provision and (back := request.values.get("back")):
        return back
    return url_for("rules.book", name=name) if provision else url_for("rules.index")


def _excerpt(place: Place | None) -> Place | None:
    return place._replace(file="", line=0) if place and place.excerpt else None
