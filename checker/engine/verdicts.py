"""From the verdicts of checks to those of a rule set and a ship."""

from collections.abc import Iterable

from checker.result import CheckResult, Level, Verdict

_COUNTED = (Level.MANDATORY, Level.QUERY)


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
