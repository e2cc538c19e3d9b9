"""From the verdicts of checks to those of a rule set, a subject and a ship."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from checker.result import (
    CheckResult,
    Level,
    Result,
    ReviewKind,
    SubjectResult,
    SubjectStatus,
    Verdict,
)
from checker.review_record import Action, Decision

_COUNTED = (Level.MANDATORY, Level.QUERY)
_UNFINISHED = (SubjectStatus.INCOMPLETE, SubjectStatus.NOT_COVERED)


def set_verdict(checks: Iterable[CheckResult]) -> Verdict:
    """`not_applicable` if nothing that counts was evaluated."""
    found = {(check.level, check.verdict) for check in checks if check.level in _COUNTED}
    if (Level.MANDATORY, Verdict.FAIL) in found:
        return Verdict.FAIL
    verdicts = {verdict for _, verdict in found}
    if verdicts & {Verdict.FAIL, Verdict.INCOMPLETE, Verdict.ERROR}:
        return Verdict.INCOMPLETE
    return Verdict.PASS if Verdict.PASS in verdicts else Verdict.NOT_APPLICABLE


def ship_verdict(checks: Iterable[CheckResult]) -> Verdict:
    """A ship passes only on a mandatory check: queries that found nothing prove nothing."""
    counted = (c for c in checks if c.level is Level.MANDATORY or c.verdict is not Verdict.PASS)
    verdict = set_verdict(counted)
    return Verdict.INCOMPLETE if verdict is Verdict.NOT_APPLICABLE else verdict


def concluded(result: Result, own_findings: Sequence[CheckResult] = ()) -> Result:
    """The result with its verdicts and its subjects' statuses, before and after the decisions."""
    applying = [c for c in result.checks if c.verdict is not Verdict.NOT_APPLICABLE or c.decision]
    computed = [_with_status(one, applying, None) for one in result.subjects]
    checks = [*map(as_decided, (*applying, *own_findings))]
    decided = [_with_status(one, checks, one.decision) for one in result.subjects]
    return replace(
        result,
        verdict=_verdict(result.review, checks, decided),
        computed_verdict=_verdict(result.review, applying, computed),
        subjects=tuple(
            after._replace(computed_status=before.status)
            for before, after in zip(computed, decided, strict=True)
        ),
    )


def as_decided(check: CheckResult) -> CheckResult:
    """The check as it counts towards the verdict."""
    if not check.decision or check.decision.action is Action.REMARK:
        return check
    if check.decision.closes:
        return check._replace(verdict=Verdict.PASS)
    return check._replace(level=Level.MANDATORY, verdict=Verdict.FAIL)


def _with_status(
    subject: SubjectResult, checks: Sequence[CheckResult], decision: Decision | None
) -> SubjectResult:
    own = [check for check in checks if check.subject == subject.id]
    verdict, status = set_verdict(own), subject.at_best
    if decision and decision.closes and status is not SubjectStatus.INCOMPLETE:
        status = SubjectStatus.PASS
    if verdict is Verdict.FAIL or (decision and decision.action is Action.REJECT):
        status = SubjectStatus.FAIL
    elif status is SubjectStatus.PASS or (subject.rule_sets and status not in _UNFINISHED):
        is_open = verdict is Verdict.INCOMPLETE or any(check.is_open_point for check in own)
        status = SubjectStatus.INCOMPLETE if is_open else status
    return subject._replace(status=status)


def _verdict(
    kind: ReviewKind, checks: Sequence[CheckResult], subjects: Sequence[SubjectResult]
) -> Verdict:
    statuses = {subject.status for subject in subjects}
    if SubjectStatus.FAIL in statuses:
        return Verdict.FAIL
    verdict = ship_verdict(checks)
    if verdict is Verdict.FAIL or kind is ReviewKind.PARTIAL:
        return verdict
    if not statuses.isdisjoint(_UNFINISHED) or any(check.is_open_point for check in checks):
        return Verdict.INCOMPLETE
    # A subject that the reviewer judged by hand is evidence, as a mandatory check is.
    is_judged = SubjectStatus.PASS in statuses and set_verdict(checks) is not Verdict.INCOMPLETE
    return Verdict.PASS if is_judged else Verdict.INCOMPLETE
