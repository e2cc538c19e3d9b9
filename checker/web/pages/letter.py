"""The letter, beside the job's particulars that it prints."""

import json
from typing import Any

from flask import Blueprint, g, request
from werkzeug.wrappers import Response

import checker
from checker.decisions.record import one_line
from checker.jobs.record import locked
from checker.jobs.review import decisions_of, save_decisions
from checker.resources import user_office_file
from checker.review_record import Drawing
from checker.review_record import Job as Particulars
from checker.text import phrase
from checker.web.guards import is_own_page
from checker.web.pages.common import go_to, job_at, open_ship, redirect_to, ship_page
from checker.writers.letter import CONCLUSION_WORDS, conclusion

pages = Blueprint("letter", __name__, url_prefix="/ships/<key>/letter")

_LABELS = {
    "number": phrase("Job number"),
    "owner": phrase("Owner"),
    "yard": phrase("Yard"),
    "designer": phrase("Designer"),
    "reviewer": phrase("Reviewer"),
    "approver": phrase("Approver"),
    "drawings": phrase("Drawings"),
}


@pages.get("")
def show(key: str) -> Response:
    return _page(key)


@pages.get("/itself")
def itself(key: str) -> Response:
    result = open_ship(key, shows_numbers=True).result
    return Response(checker.render(result, "letter", g.lang), mimetype="text/html")


@pages.post("")
def save(key: str) -> Response:
    """An entry that someone else changed meanwhile is replaced only once it has been shown."""
    changed: dict[str, Any] = {}
    clashes: dict[str, Any] = {}
    with locked(job_at(key).folder) as job:
        decisions = decisions_of(job)
        for name, mine in _typed().items():
            now = _mark(getattr(decisions.job, name))
            shown = request.form.get(f"@was:{name}", now)
            if _mark(mine) not in (shown, now):
                (changed if shown == now else clashes)[name] = mine
        if changed:
            save_decisions(job, decisions._replace(job=decisions.job._replace(**changed)))
    if clashes:
        return _page(key, clashes)
    leaving_for = request.form.get("@next", "")
    return redirect_to(leaving_for) if is_own_page(leaving_for) else go_to("letter.show", key=key)


def _page(key: str, clashes: dict[str, Any] | None = None) -> Response:
    opened = open_ship(key, shows_numbers=True)
    saved = opened.result.job.job if opened.result.job else Particulars()
    concluded = conclusion(opened.result)
    return ship_page(
        "letter",
        opened,
        409 if clashes else 200,
        labels=_LABELS,
        saved=saved._asdict(),
        shown=saved._asdict() | (clashes or {}),
        clashes=clashes or {},
        mark=_mark,
        office_file=user_office_file(),
        conclusion=concluded,
        conclusion_words=CONCLUSION_WORDS[concluded],
    )


def _typed() -> dict[str, Any]:
    form = request.form
    typed: dict[str, Any] = {name: one_line(form[name]) for name in _LABELS if name in form}
    rows: dict[str, dict[str, str]] = {}
    for name, text in form.items():
        owner, _, rest = name.partition(".")
        number, _, column = rest.partition(".")
        if owner == "drawings" and column in Drawing._fields:
            rows.setdefault(number, {})[column] = one_line(text)
    typed.pop("drawings", None)
    drawings = tuple(Drawing(**row) for row in rows.values() if any(row.values()))
    return typed | {"drawings": drawings} if rows else typed


def _mark(value: object) -> str:
    return json.dumps(value)
