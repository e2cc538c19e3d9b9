"""A round against the one before it: what is closed, still open and new."""

from collections.abc import Iterable
from typing import NamedTuple

from checker.findings import Finding, check_key, earlier_rounds, findings
from checker.result import Result, ReviewKind, SubjectStatus, Verdict
from checker.review_record import Key, Numbered


class Progress(NamedTuple):
    """The numbers of a round's findings, against the round before."""

    closed: tuple[int, ...]
    dropped: tuple[int, ...]  # no longer checked
    still_open: tuple[int, ...]
    new: tuple[int, ...]
    accepted: tuple[int, ...]


def closed_findings(result: Result, found: Iterable[Finding] | None = None) -> list[Numbered]:
    """Those of earlier rounds that are gone, though their subject is under review."""
    raised = {number for one in earlier_rounds(result) for number in one.findings}
    raised -= {finding.number for finding in (findings(result) if found is None else found)}
    left_out = {one.id for one in result.subjects if one.status is SubjectStatus.NOT_REVIEWED}
    if result.review is ReviewKind.FULL:
        left_out = set()
    numbers = result.job.numbers if result.job else ()
    return [one for one in numbers if one.number in raised and one.subject not in left_out]


def unanswered(keys: Iterable[Key], result: Result) -> set[Key]:
    """Of findings that are gone, those that were not met: they only are no longer checked."""
    met = {check_key(check) for check in result.checks if check.verdict is Verdict.PASS}
    return {key for key in keys if "/" in key[0].partition(":")[0] and key not in met}


def progress(result: Result) -> Progress:
    found = findings(result)
    waiting = [finding for finding in found if not finding.is_accepted]
    before = [number for one in earlier_rounds(result)[-1:] for number in one.findings]
    gone = [one for one in closed_findings(result, found) if one.number in before]
    dropped = unanswered((one.key for one in gone), result)
    return Progress(
        closed=tuple(one.number for one in gone if one.key not in dropped),
        dropped=tuple(one.number for one in gone if one.key in dropped),
        still_open=tuple(sorted(one.number for one in waiting if not one.is_new)),
        new=tuple(sorted(one.number for one in waiting if one.is_new)),
        accepted=tuple(sorted(one.number for one in found if one.is_accepted)),
    )
