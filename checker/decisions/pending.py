"""What the job's record leaves open, although the review in hand finds nothing there."""

from collections.abc import Iterable, Iterator

from checker.decisions.figures import digest
from checker.findings import check_key, discrepancy_key, earlier_rounds
from checker.result import Level, Result, ReviewKind, SubjectStatus, Verdict
from checker.review_record import Action, Decisions, Key, Numbered, Pending, Standing
from checker.text import Text, phrase

OTHER_SHIP: Key = ("job:ship", None)
NO_RULE = digest(["pending"])  # in place of a rule's digest, in a decision on one of these
_UNREVIEWED = (SubjectStatus.NOT_REVIEWED, SubjectStatus.NOT_NEEDED)


def no_longer_checked(result: Result, job: Decisions) -> Iterator[Pending]:
    """To delete or rename what failed does not mend it."""
    numbered = {one.key: one for one in job.numbers}
    failed = {number for one in earlier_rounds(result, job)[-1:] for number in one.failed}
    last = {
        one.key: one.action
        for one in job.decisions
        if one.action is not Action.REMARK and one.rule != NO_RULE
    }
    keys = [key for key, one in numbered.items() if one.number in failed]
    keys += [key for key, action in last.items() if action is Action.REJECT]
    # One that keeps its figure was only set aside, for an alternative that the ship meets.
    checked = {
        check_key(check)
        for check in result.checks
        if check.verdict is not Verdict.NOT_APPLICABLE or check.actual is not None
    }
    reason = phrase(
        "This failed or was rejected earlier, and is no longer checked. "
        "Its item was removed or renamed, or the rule no longer applies."
    )
    for key in dict.fromkeys(keys):
        one = numbered.get(key) or Numbered(0, *key, title=key[0])
        if one.rule_set and key not in checked and _is_under_review(one, result):
            yield Pending(*key, Text(one.title, one.title_id), reason, one.subject)


def still_to_be_met(result: Result, job: Decisions) -> tuple[int, ...]:
    """The numbers of what fails now, or failed before and has not been seen to pass."""
    position = len(earlier_rounds(result, job))
    before, this = (
        {number for one in rounds for number in one.failed}
        for rounds in (job.rounds[:position][-1:], job.rounds[position:][:1])
    )
    failing, settled = set(), set()
    for check in result.checks:
        is_waived = check.decision and check.decision.action is Action.ACCEPT
        if is_waived or check.verdict is Verdict.PASS:
            settled.add(check_key(check))
        elif check.verdict is Verdict.FAIL and check.level is Level.MANDATORY:
            failing.add(check_key(check))
    return tuple(
        one.number
        for one in job.numbers
        if one.key not in settled
        if one.key in failing
        or one.number in before
        or (one.number in this and not _is_under_review(one, result))
    )


def _is_under_review(finding: Numbered, result: Result) -> bool:
    """A narrower review may only have left it out."""
    if result.review is ReviewKind.FULL:
        return True
    at_best = {one.id: one.at_best for one in result.subjects}
    if result.review is ReviewKind.SUBJECTS and finding.subject in at_best:
        return at_best[finding.subject] not in _UNREVIEWED
    return any(one.id == finding.rule_set for one in result.rule_sets)


def other_ship(result: Result, job: Decisions) -> Iterator[Pending]:
    """A sister ship has the same figures, so nothing would lapse."""
    names = {"".join(name.casefold().split()) for name in (job.job.ship, result.ship)}
    if job.job.ship and len(names) > 1 and (job.decisions or job.supplied):
        reason = phrase(
            "The reviewer's decisions and figures were recorded for '{ship}'.", ship=job.job.ship
        )
        yield Pending(*OTHER_SHIP, phrase("The ship has another name"), reason)


def lapsed_demands(result: Result, standings: Iterable[Standing]) -> Iterator[Pending]:
    """Where no rule objects, a rejection or a condition that lapsed would leave a clean pass."""
    lapsed = {
        one.decision.key: one.decision
        for one in standings
        if one.decision.action in (Action.REJECT, Action.CONDITION)
        if one.has_lapsed and not (one.is_superseded or one.is_gone)
    }
    reason = phrase("The reviewer's rejection or condition has lapsed, and is to be decided again.")
    for subject in result.subjects:
        if (subject.id, None) in lapsed and subject.at_best is not SubjectStatus.NOT_COVERED:
            yield Pending(subject.id, None, subject.title, reason, subject.id)
    for check in result.checks if lapsed else ():
        if decision := lapsed.get(check_key(check)):
            # One that failed then and passes now was mended. One that counts is open by itself.
            passed_then = decision.figures.get("verdict") == Verdict.PASS
            if passed_then if check.verdict is Verdict.PASS else check.level is Level.ADVISORY:
                yield Pending(*decision.key, check.title, reason, check.subject)
    for key, one in {discrepancy_key(one): one for one in result.discrepancies}.items():
        if key in lapsed:
            yield Pending(*key, one.label or Text(one.name), reason)
