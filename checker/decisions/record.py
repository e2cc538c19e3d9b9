"""Adding to a decisions file: a decision, a finding of the reviewer's own, a round."""

from dataclasses import replace
from datetime import date
from itertools import count

from checker.decisions.apply import decided
from checker.decisions.basis import Bases
from checker.decisions.figures import ShipFigures
from checker.decisions.pending import still_to_be_met
from checker.findings import check_key, earlier_rounds, findings
from checker.problems import refusal, suggest
from checker.result import Result, Verdict
from checker.review_record import (
    NO_FIGURES,
    Action,
    Decision,
    Decisions,
    Figures,
    Key,
    Numbered,
    OwnFinding,
    Round,
)
from checker.rulebook.model import SCOPE_CHECK
from checker.text import msg, printable

_LIST_THEM = msg(
    "'keelcheck findings' lists them. Choose the rules here as you did for the review."
)
_MOST_FIGURES_OF_A_ROUND = 600  # of one list
_ROUNDS_WITH_FIGURES = 2  # the last may yet be written again, against the one before it


def decide(
    job: Decisions,
    result: Result,
    finding: str,
    item: str | None,
    action: Action | str,
    reason: str,
    by: str,
) -> Decisions:
    """`finding` is an id, or a finding's number. `item` may be None where there is only one."""
    if action not in tuple(Action):
        raise refusal(
            msg("'{action}' is not a decision.", action=action), fix=suggest(action, Action)
        )
    reason, by = stated(reason, msg("a reason")), stated(by, msg("the reviewer's name"))
    job, bases = with_numbers(job, result), Bases(result, job)
    key = _key_of(finding, item, bases, job)
    undecided = [check_key(c)[0] for c in bases.gaps.get(key, ()) if c.id == SCOPE_CHECK]
    if undecided and action in (Action.ACCEPT, Action.CONDITION):
        fix = msg(
            "Supply it. Or judge each rule set by hand, and decide: {names}.",
            names=", ".join(undecided),
        )
        raise refusal(msg("Without this, it cannot be told which rules apply."), fix=fix)
    basis = bases.of(key)
    assert basis
    decision = Decision(*key, Action(action), reason, by, date.today(), *basis)
    return job._replace(decisions=(*job.decisions, decision))


def add_finding(
    job: Decisions, text: str, by: str, subject: str = "", clause: str = ""
) -> Decisions:
    """It holds the review open until it is decided."""
    taken = {one.id for one in job.own_findings} | {one.finding for one in job.numbers}
    name = next(name for n in count(1) if (name := f"own:{n}") not in taken)
    text, by = stated(text, msg("a text")), stated(by, msg("the reviewer's name"))
    own = OwnFinding(name, text, by, date.today(), subject, one_line(clause))
    return job._replace(own_findings=(*job.own_findings, own))


def with_numbers(job: Decisions, result: Result) -> Decisions:
    """Each of the review's findings keeps the number that it has now."""
    known = {one.key for one in job.numbers}
    added = (
        Numbered(
            one.number,
            *one.key,
            one_line(str(one.title)),
            one_line(one.title.id),
            one.subject,
        )
        for one in findings(replace(result, job=job))
        if one.key not in known
    )
    return with_ship_name(job, result.ship)._replace(numbers=(*job.numbers, *added))


def with_ship_name(job: Decisions, name: str) -> Decisions:
    return job._replace(job=job.job._replace(ship=job.job.ship or one_line(name)))


def with_round(job: Decisions, result: Result) -> Decisions:
    """Records the submission with its findings' numbers; again, if it is recorded already."""
    assert result.reviewed
    revision = result.reviewed.revision
    result = decided(result, job)  # `job` may hold rounds that the review did not know of
    job = with_numbers(job, result)
    result = replace(result, job=job)
    position = len(earlier_rounds(result))
    numbers = {finding.number for finding in findings(result)}
    day = result.date
    if position < len(job.rounds):
        day = job.rounds[position].date
        # A sheet that went out earlier in this round may have been of other subjects.
        numbers |= set() if revision else set(job.rounds[position].findings)
    files, figures = dict(result.submitted_files), figures_of(result)
    this = Round(
        day, files, tuple(sorted(numbers)), revision, figures, still_to_be_met(result, job)
    )
    rounds = [*job.rounds[:position], this, *job.rounds[position + 1 :]]
    older, recent = rounds[:-_ROUNDS_WITH_FIGURES], rounds[-_ROUNDS_WITH_FIGURES:]
    return job._replace(rounds=(*(one._replace(figures=NO_FIGURES) for one in older), *recent))


def figures_of(result: Result) -> Figures:
    """All the ship's figures, as a round records them."""
    assert result.reviewed
    figures = ShipFigures(result.reviewed, result.fields, _MOST_FIGURES_OF_A_ROUND)
    return figures.of(result.reviewed.record.fields)


def one_line(text: str) -> str:
    return printable(" ".join(text.split()))


def stated(text: str, what: str) -> str:
    if not text.strip():
        raise refusal(msg("The record needs {what}.", what=what), fix=msg("Fill it in."))
    return one_line(text)


def _key_of(finding: str, item: str | None, bases: Bases, job: Decisions) -> Key:
    for one in job.numbers:
        if str(one.number) == finding.lstrip("#"):
            finding, item = one.finding, one.item if item is None else item
            break
    keys = [key for key in bases if key[0] == finding]
    if not keys:
        fix = suggest(finding, (name for name, _ in bases if name != finding), _LIST_THEM)
        raise refusal(msg("This review has no finding '{finding}'.", finding=finding), fix=fix)
    if (finding, item) in keys:
        return finding, item
    if item is not None:
        fix = suggest(item, (name for _, name in keys if name)) or msg("Leave out --item.")
        raise refusal(msg("'{finding}' has no item '{item}'.", finding=finding, item=item), fix=fix)
    unmet = [
        k for k in keys if k not in bases.checks or bases.checks[k].verdict is not Verdict.PASS
    ]
    if len(unmet or keys) == 1:
        return (unmet or keys)[0]
    names = "; ".join(str(name) for _, name in unmet or keys)
    raise refusal(
        msg("'{finding}' is decided item by item.", finding=finding),
        fix=msg("Add --item with one of: {names}.", names=names),
    )
