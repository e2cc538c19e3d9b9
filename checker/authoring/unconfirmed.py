"""The unconfirmed provisions on which a review's verdicts rest, the most decisive first."""

import math
from typing import NamedTuple

from checker.formula.trace import Evidence, walk
from checker.result import CheckResult, Level, Result, Verdict
from checker.rulebook.library import Library
from checker.rulebook.provisions import Provision, checks_in, provisions_under
from checker.ship.model import NamedSet


class Unconfirmed(NamedTuple):
    """A check at its thinnest margin, and what is still to be read under it."""

    check: CheckResult
    rule: Provision
    provisions: tuple[Provision, ...]  # less those that stand earlier in the queue
    earlier: int  # how many of those there are


def unconfirmed_in(result: Result, library: Library, only: str = "") -> list[Unconfirmed]:
    """Only what this ship's figures passed through is listed, not every case that a rule has.

    `only` is the id of one rule set.
    """
    queue, listed = [], set[Provision]()
    editions = {one.id: one.edition for one in result.rule_sets}
    for (set_id, check_id), checks in _by_rule(result).items():
        (rule_set,) = library.find(NamedSet(f"{set_id}@{editions[set_id]}"))
        if only in ("", set_id) and (rule := checks_in(rule_set).get(check_id)):
            places = {step.place for step in walk(s for check in checks for s in check.working)}
            under = provisions_under(rule, library)
            weak = [one for one in under if _is_weak(one) and (one == rule or one.places & places)]
            weak += (one for one in under if one.key in one.rule_set.lapsed and one not in weak)
            if new := tuple(one for one in weak if one not in listed):
                queue.append(Unconfirmed(checks[0], rule, new, len(weak) - len(new)))
            listed.update(new)
    return queue


def share_of_limit(check: CheckResult) -> float:
    """How far the figure lies from its nearer limit, to either side, as a share of that limit."""
    limits = [one for one in (check.limits.low, check.limits.high) if one is not None]
    if check.actual is None or not limits:
        return math.inf
    actual = check.actual
    return min(abs(actual - limit) / (abs(limit) or abs(actual) or 1) for limit in limits)


def _is_weak(provision: Provision) -> bool:
    return provision.evidence not in (Evidence.TEXT, None)


def _by_rule(result: Result) -> dict[tuple[str, str], list[CheckResult]]:
    """The checks that gave a verdict on unread figures, the thinnest margin first."""
    judged = [
        check
        for check in result.checks
        if check.level is Level.MANDATORY
        and check.verdict in (Verdict.PASS, Verdict.FAIL)
        and check.evidence is not Evidence.TEXT
    ]
    grouped: dict[tuple[str, str], list[CheckResult]] = {}
    for check in sorted(judged, key=lambda one: (share_of_limit(one), one.verdict is Verdict.PASS)):
        grouped.setdefault((check.rule_set, check.id), []).append(check)
    return grouped
