"""Holding the reviewer's decisions against a review. They never change what was computed."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from checker.decisions.basis import OUTCOME, Bases
from checker.decisions.figures import changes
from checker.decisions.pending import lapsed_demands
from checker.engine.verdicts import concluded
from checker.findings import check_key, gap_key, grouped, in_force
from checker.formula.trace import Evidence
from checker.result import CheckResult, Level, Result, ReviewKind, Verdict
from checker.review_record import Action, Decision, Decisions, Key, Pending, Standing
from checker.rulebook.model import SCOPE_CHECK
from checker.text import NO_TEXT

InForce = dict[Key, Decision | None]


def decided(result: Result, job: Decisions) -> Result:
    """The result with these decisions counted, in place of any that it had."""
    bases = Bases(result, job)
    standings = tuple(_standings(job, bases))
    by_key = grouped(standings, lambda one: one.decision.key)
    holding = {key: in_force(alike) for key, alike in by_key.items()}
    rule_sets = tuple(
        rule_set._replace(
            sections=tuple(
                section._replace(checks=tuple(_decided(c, holding) for c in section.checks))
                for section in rule_set.sections
            )
        )
        for rule_set in result.rule_sets
    )
    subjects = tuple(s._replace(decision=holding.get((s.id, None))) for s in result.subjects)
    pending = (*bases.pending.values(), *lapsed_demands(result, standings))
    result = replace(result, rule_sets=rule_sets, subjects=subjects, job=job, decisions=standings)
    return concluded(replace(result, pending=pending), list(_as_checks(bases, pending, holding)))


def _standings(job: Decisions, bases: Bases) -> Iterator[Standing]:
    last = {one.key: one for one in job.decisions if one.action is not Action.REMARK}
    for decision in job.decisions:
        is_superseded = decision.action is not Action.REMARK and last[decision.key] is not decision
        basis = bases.of(decision.key)
        is_dropped = basis and decision.key in bases.pending and decision.rule != basis.rule
        if basis and not is_dropped:
            changed = changes(decision.figures, basis.figures, bases.result.fields)
            # Other figures may lead to other cases of the same rule, which is no new rule.
            is_new = decision.rule != basis.rule and all(one.name in OUTCOME for one in changed)
            yield Standing(decision, changed, is_new, is_superseded=is_superseded)
        elif is_dropped or bases.result.review is ReviewKind.FULL:  # or it may only be left out
            yield Standing(decision, is_gone=True, is_superseded=is_superseded)


def _decided(check: CheckResult, holding: InForce) -> CheckResult:
    decision = holding.get(check_key(check))
    if not decision or decision.action is Action.REMARK:
        decision = _indirectly(check, holding) or decision
    return check if decision is check.decision else check._replace(decision=decision)


def _indirectly(check: CheckResult, holding: InForce) -> Decision | None:
    """By a decision on each field that it lacks, or on the subject of what a set leaves out."""
    if check.is_omission and check.verdict is Verdict.INCOMPLETE:
        decision = holding.get((check.subject, None))
        return decision if decision and decision.closes else None
    if check.id == SCOPE_CHECK:  # or to accept one missing date would pass whole rule sets
        return None
    found = [holding.get(gap_key(field)) for field in check.missing]
    by_action = {one.action: one for one in found if one}
    if check.reasons or not all(one and one.closes for one in found):
        return by_action.get(Action.REJECT)
    return by_action.get(Action.CONDITION) or by_action.get(Action.ACCEPT)


def _as_checks(bases: Bases, pending: Iterable[Pending], holding: InForce) -> Iterator[CheckResult]:
    """Until it is decided, a discrepancy counts as advice does, and the others as a query."""
    stand_in = CheckResult("", "", None, NO_TEXT, "", Level.QUERY, Evidence.TEXT, Verdict.FAIL)
    for own_key, own in bases.own.items():
        yield stand_in._replace(subject=own.subject, decision=holding.get(own_key))
    for one in pending:
        yield stand_in._replace(subject=one.subject, decision=holding.get(one.key))
    for key in bases.discrepancies:
        yield stand_in._replace(level=Level.ADVISORY, decision=holding.get(key))
