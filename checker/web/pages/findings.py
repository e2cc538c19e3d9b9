"""The findings of a job, and all that the reviewer records about them."""

from collections.abc import Callable
from urllib.parse import quote

from flask import Blueprint, g, request
from werkzeug.wrappers import Response

from checker.decisions.record import add_finding, decide
from checker.decisions.rounds import closed_findings, unanswered
from checker.decisions.supplied import supply
from checker.findings import Finding, Gap, findings
from checker.jobs.record import locked
from checker.jobs.review import Review, decisions_of, save_decisions
from checker.problems import InputError, Problem, refusal
from checker.result import CheckResult, Result
from checker.review_record import Action, Decisions
from checker.text import msg
from checker.vocabulary.model import Field
from checker.web.pages.common import (
    NAME_COOKIE,
    YEAR,
    go_to,
    job_at,
    open_ship,
    ship_page,
    signed_name,
    workbench,
)
from checker.writers.html import check_anchors
from checker.writers.wording import decisions, rounds
from checker.writers.wording.comments import comment_of
from checker.writers.wording.language import Language

pages = Blueprint("findings", __name__, url_prefix="/ships/<key>/findings")

_ON_A_PAGE = 50


@pages.get("")
def show(key: str) -> Response:
    return _page(key)


@pages.post("/decide")
def record_decision(key: str) -> Response:
    form = request.form

    def change(before: Decisions, review: Review) -> Decisions:
        result = review.finished()
        finding = next((f for f in findings(result) if str(f.number) == form["number"]), None)
        if finding is None or form.get("@seen", _seen(finding)) != _seen(finding):
            raise _ConflictError
        item = form.get("item") if len(finding.targets) > 1 else finding.targets[0][1]
        if len(finding.targets) > 1 and not item:
            raise refusal(msg("Missing data is decided item by item."), fix=msg("Choose the item."))
        action, reason = form.get("action", ""), form.get("reason", "")
        return decide(before, result, finding.id, item, action, reason, form.get("by", ""))

    return _record(key, change)


@pages.post("/own")
def add_own(key: str) -> Response:
    form = request.form

    def change(before: Decisions, _: Review) -> Decisions:
        subject = form.get("about", "")
        if subject not in ("", *workbench().rules().library.subjects):
            raise refusal(
                msg("There is no subject '{subject}'.", subject=subject),
                fix=msg("Open the page again."),
            )
        return add_finding(
            before, form["text"], form.get("by", ""), subject, form.get("clause", "")
        )

    return _record(key, change, rests_on_the_ship=False)


@pages.post("/supply")
def supply_figure(key: str) -> Response:
    """For what only the reviewer can give. An empty value withdraws it."""
    form = request.form

    def change(before: Decisions, review: Review) -> Decisions:
        value = form.get("value", "").strip()
        if not value:
            kept = tuple(one for one in before.supplied if one.field != form["field"])
            return before._replace(supplied=kept)
        library, by = workbench().rules().library, form.get("by", "")
        ship, item = review.ship, form.get("item") or None
        assert ship
        after = supply(
            before, ship, library, form["field"], value, by, form.get("reason", ""), item
        )
        given = after.supplied[-1].field
        if any(one.field == given for one in before.supplied) and not _has_lapsed(given, review):
            raise _ConflictError
        return after

    return _record(key, change)


class _ConflictError(Exception):
    """The reviewer has not seen what they would be deciding on."""


def _record(
    key: str, change: Callable[[Decisions, Review], Decisions], *, rests_on_the_ship: bool = True
) -> Response:
    try:
        with locked(job_at(key).folder) as job:
            shown = job.as_of(request.form.get("@revision", job.last.number, type=int) or 1)
            if rests_on_the_ship and shown.state != job.state:
                raise _ConflictError
            review = workbench().review(job)
            review.finished()
            save_decisions(job, change(decisions_of(job), review))
    except _ConflictError:
        return _page(key, 409)
    except InputError as error:
        return _page(key, 422, error.problems)
    number = request.form.get("number")
    anchor = number and f"finding-{number}"
    response = go_to("findings.show", key=key, _anchor=anchor, **_view())
    if name := request.form.get("by", "").strip():
        response.set_cookie(NAME_COOKIE, quote(name[:200]), YEAR, httponly=True, samesite="Strict")
    return response


def _page(key: str, status: int = 200, problems: tuple[Problem, ...] = ()) -> Response:
    opened, language = open_ship(key, shows_numbers=True), Language(g.lang, typeset=True)
    result, view = opened.result, _view()
    found = findings(result)
    listed = [one for one in found if view.get("subject", one.subject) == one.subject]
    listed = [one for one in listed if one.is_open or "open" not in view]
    first = max(request.args.get("from", 0, type=int), 0)
    closed = closed_findings(result, found)
    dropped = unanswered((one.key for one in closed), result)
    anchor = check_anchors(result)
    return ship_page(
        "findings",
        opened,
        status,
        view=view,
        listed=listed[first : first + _ON_A_PAGE],
        firsts=range(0, len(listed), _ON_A_PAGE),
        first=first,
        closed=[rounds.closed_comment(one, one.key in dropped, language) for one in closed],
        comment_of=lambda finding: comment_of(finding, result, language),
        reviewers_field=lambda finding: _reviewers_field(finding, result),
        working_of=lambda finding: _has_working(finding) and anchor(finding.about),
        seen=_seen,
        words=decisions,
        reply_sentence=rounds.reply_sentence,
        actions=list(Action),
        name=request.form.get("by") or signed_name() or (result.job and result.job.job.reviewer),
        is_conflict=status == 409,
        problems=problems,
    )


def _view() -> dict[str, str]:
    """Which findings are listed. A form's address carries it, to come back to the same list."""
    return {
        name: request.args[name] for name in ("subject", "open", "from") if name in request.args
    }


def _seen(finding: Finding) -> str:
    """It changes when someone decides on the finding, or a rule changes its figures."""
    about = finding.about
    figures = (getattr(about, "actual", None), tuple(getattr(about, "limits", ())))
    return f"{len(finding.decisions)} {finding.kind} {figures}"


def _has_working(finding: Finding) -> bool:
    return isinstance(finding.about, CheckResult) and finding.about.actual is not None


def _reviewers_field(finding: Finding, result: Result) -> Field | None:
    if not isinstance(finding.about, Gap):
        return None
    field = result.fields.get(finding.about.field.list, {}).get(finding.about.field.name)
    return field if field and field.is_reviewers else None


def _has_lapsed(address: str, review: Review) -> bool:
    ship = review.finished().reviewed
    return any(one.address == address and one.lapsed_by for one in (ship.given if ship else ()))
