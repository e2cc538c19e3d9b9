"""What the pages about rules share."""

from urllib.parse import quote

from flask import abort, g, redirect, request
from werkzeug.wrappers import Response

from checker.authoring.articles import article_of
from checker.authoring.book_writers import typesetting
from checker.rulebook.library import Library
from checker.rulebook.model import RuleSet
from checker.rulebook.provisions import Provision, provisions_of
from checker.text import phrase
from checker.web.guards import is_own_page
from checker.web.pages.common import NAME_COOKIE, page, signed_name
from checker.writers.wording import outcome, sentences
from checker.writers.wording.language import Language

_YEAR = 365 * 24 * 3600


def rule_page(name: str, status: int = 200, /, **context: object) -> Response:
    return page(f"rules/{name}", status, **rule_context() | context)


def rule_context() -> dict[str, object]:
    return typesetting(g.lang) | {
        "address_of": address_of,
        "article_of": article_of,
        "figures": sentences.figures_sentence,
        "form": request.form,
        "signer": request.form.get("by", signed_name()),
        "status_of": outcome.status,
    }


def set_named(name: str, library: Library) -> RuleSet:
    return next((one for one in library.sets if one.name == name), None) or abort(404)


def address_of(provision: Provision) -> str:
    """Its name within a set, fit for a path."""
    kind, name, section = provision.key
    return "~".join(filter(None, (kind, name, "" if section is None else str(section + 1))))


def provision_at(address: str, rule_set: RuleSet) -> Provision | None:
    return next((one for one in provisions_of(rule_set) if address_of(one) == address), None)


def source_of(edition: str, page_number: str) -> str:
    """Where a provision was read; "" unless both are given."""
    words = phrase("{edition}, page {page}", edition=edition.strip(), page=page_number.strip())
    return Language(g.lang).say(words) if edition.strip() and page_number.strip() else ""


def signed_and_done(address: str, done: str) -> Response:
    """Go to one of our pages, and remember who signed."""
    path = address.partition("?")[0] if is_own_page(address) else "/rules/"
    response = redirect(f"{path}?done={done}", 303)
    if name := request.form.get("by", "").strip():
        response.set_cookie(NAME_COOKIE, quote(name), _YEAR, httponly=True, samesite="Strict")
    return response
