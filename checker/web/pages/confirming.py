"""Holding provisions against the regulation: those under one check, or those under a job."""

from collections.abc import Iterable
from urllib.parse import quote

from flask import Blueprint, abort, request
from werkzeug.wrappers import Response

from checker.authoring.book import book_of_check, letters_in
from checker.authoring.unconfirmed import share_of_limit, unconfirmed_in
from checker.problems import InputError, Problem, Problems
from checker.rulebook.confirmations import confirmation_of, record
from checker.rulebook.library import Library
from checker.rulebook.model import Confirmation, RuleSet
from checker.rulebook.provisions import Provision, checks_in, provisions_under
from checker.text import msg
from checker.web.pages.common import open_ship, ship_page, workbench
from checker.web.pages.rule_parts import (
    address_of,
    provision_at,
    rule_context,
    rule_page,
    set_named,
    signed_and_done,
    source_of,
)

pages = Blueprint("confirming", __name__)

_CHECKS_ON_A_PAGE = 12


@pages.route("/rules/check/<check_id>/<path:name>", methods=["GET", "POST"])
def check(name: str, check_id: str) -> Response:
    library = workbench().rules().library
    rule = checks_in(set_named(name, library)).get(check_id) or abort(404)
    problems = _attempt(library)
    if request.method == "POST" and not problems:
        return _done()
    provisions = provisions_under(rule, library)
    return rule_page(
        "check",
        422 if problems else 200,
        rule=rule,
        book=book_of_check(rule, library),
        provisions=provisions,
        **_form_context(provisions, problems),
    )


@pages.route("/ships/<key>/unconfirmed", methods=["GET", "POST"], defaults={"only": ""})
@pages.route("/ships/<key>/unconfirmed/<only>", methods=["GET", "POST"])
def queue(key: str, only: str) -> Response:
    library = workbench().rules().library
    problems = _attempt(library)
    if request.method == "POST" and not problems:
        return _done()
    opened = open_ship(key)
    everything = unconfirmed_in(opened.result, library)
    chosen = unconfirmed_in(opened.result, library, only) if only else everything
    waiting = chosen[:_CHECKS_ON_A_PAGE]
    return ship_page(
        "rules/queue",
        opened,
        422 if problems else 200,
        waiting=waiting,
        chosen=chosen,
        only=only,
        sets=list(dict.fromkeys(entry.rule.rule_set for entry in everything)),
        share_of_limit=share_of_limit,
        letters_of=lambda provision: letters_in([provision], library),
        **_form_context((one for entry in waiting for one in entry.provisions), problems),
        **rule_context(),
    )


def _tick_of(provision: Provision) -> str:
    """It holds the digest, so that nothing is confirmed but what the page showed."""
    return f"{address_of(provision)}/{provision.digest}/{provision.rule_set.name}"


def _form_context(
    provisions: Iterable[Provision], problems: tuple[Problem, ...]
) -> dict[str, object]:
    books: list[RuleSet] = list(dict.fromkeys(one.rule_set for one in provisions))
    return {"books": books, "problems": problems, "tick_of": _tick_of}


def _done() -> Response:
    done = "withdrawn" if "withdraw" in request.form else "confirmed"
    return signed_and_done(quote(request.path), done)


def _attempt(library: Library) -> tuple[Problem, ...]:
    try:
        if request.method == "POST":
            _record(library)
    except InputError as error:
        return error.problems
    return ()


def _record(library: Library) -> None:
    form, added, withdrawn = request.form, list[Confirmation](), list[Confirmation]()
    with Problems() as problems:
        if not (ticks := form.getlist("withdraw") or form.getlist("read")):
            problems.add(
                msg("Nothing is ticked."), fix=msg("Tick each provision that you have read.")
            )
        for tick in ticks:
            if not (provision := _ticked(tick, library)):
                fix = msg("Read it again as it is shown now.")
                problems.add(msg("A provision has changed since this page was opened."), fix=fix)
                continue
            rule_set, key = provision
            if "withdraw" in form:
                withdrawn += filter(None, [(rule_set.confirmed | rule_set.lapsed).get(key)])
                continue
            page_number = form.get(tick, "").strip() or form.get("page", "")
            source = source_of(form.get(f"edition:{rule_set.name}", ""), page_number)
            with problems.gather():
                added.append(confirmation_of(provision, form.get("by", ""), source))
    record(workbench().rule_folder.root, library, added, withdrawn)


def _ticked(tick: str, library: Library) -> Provision | None:
    address, _, rest = tick.partition("/")
    sets = (one for one in library.sets if one.name == rest.partition("/")[2])
    found = next((provision_at(address, one) for one in sets), None)
    return found if found and _tick_of(found) == tick else None
