"""What a review leaves to be answered, numbered alike in the report, the sheet and the letter."""

from collections.abc import Callable, Hashable, Iterable, Iterator
from enum import StrEnum
from itertools import count, takewhile
from typing import NamedTuple, TypeVar

from checker.formula.trace import Assumption
from checker.formula.values import Missing
from checker.result import (
    CheckResult,
    Discrepancy,
    Level,
    Result,
    ReviewKind,
    SubjectResult,
    SubjectStatus,
    Verdict,
)
from checker.review_record import (
    Action,
    Decision,
    Decisions,
    Key,
    OwnFinding,
    Pending,
    Reply,
    Round,
    Standing,
)
from checker.rulebook.model import SCOPE_CHECK
from checker.text import Text

T = TypeVar("T")
K = TypeVar("K", bound=Hashable)

# Of one check's items, so many of the worst come before the next check's.
_LEADING_ITEMS = 3


class Kind(StrEnum):
    """In the order in which findings are first numbered."""

    FAILURE = "failure"
    QUERY = "query"
    MISSING = "missing"
    UNJUDGED = "unjudged"  # for a reason other than a missing field
    OPEN_POINT = "open_point"
    SUBJECT = "subject"
    DISCREPANCY = "discrepancy"
    ADVICE = "advice"
    OWN = "own"  # the reviewer's, or their decision on a check that passes


class Gap(NamedTuple):
    """A missing field, and the checks that wait for it."""

    field: Missing
    items: tuple[str, ...]  # that lack it
    waiting: tuple[CheckResult, ...]

    @property
    def checks(self) -> tuple[CheckResult, ...]:
        """One of each id."""
        return tuple({(check.rule_set, check.id): check for check in self.waiting}.values())

    @property
    def is_for_advice(self) -> bool:
        """No verdict waits for it."""
        return all(check.level is Level.ADVISORY for check in self.waiting)


About = CheckResult | Gap | SubjectResult | OwnFinding | Discrepancy | Pending


class Finding(NamedTuple):
    kind: Kind
    id: str
    item: str | None
    about: About
    number: int = 0
    decisions: tuple[Standing, ...] = ()  # on it, or on the checks that wait for it; oldest first
    replies: tuple[Reply, ...] = ()
    is_new: bool = False  # since the round before, if there was one

    @property
    def key(self) -> Key:
        return self.id, self.item

    @property
    def title(self) -> Text:
        about = self.about
        if isinstance(about, Gap):
            return about.field.label or Text(about.field.name)
        if isinstance(about, Discrepancy):
            return about.label or Text(about.name)
        return Text(about.text) if isinstance(about, OwnFinding) else about.title

    @property
    def subject(self) -> str:
        about = self.about.waiting[0] if isinstance(self.about, Gap) else self.about
        if isinstance(about, CheckResult | OwnFinding | Pending):
            return about.subject
        return about.id if isinstance(about, SubjectResult) else ""

    @property
    def targets(self) -> tuple[Key, ...]:
        """What a decision can be recorded against. Missing data is decided item by item."""
        items = self.about.items if isinstance(self.about, Gap) else ()
        return tuple((self.id, item) for item in items) or (self.key,)

    @property
    def in_force(self) -> tuple[Decision | None, ...]:
        """The decision, if any, on each check that waits for it, or else on the finding itself."""
        if isinstance(self.about, Gap):
            counted = [check for check in self.about.waiting if check.level is not Level.ADVISORY]
            return tuple(self._on(check) for check in counted or self.about.waiting)
        if isinstance(self.about, CheckResult | SubjectResult):
            return (self.about.decision,)
        return (in_force(self.decisions),)

    @property
    def is_accepted(self) -> bool:
        return all(decision and decision.closes for decision in self.in_force)

    @property
    def is_rejected(self) -> bool:
        return any(decision and decision.action is Action.REJECT for decision in self.in_force)

    @property
    def is_open(self) -> bool:
        """Whether it stands in the way of an approval."""
        return self.is_rejected or not (self.is_accepted or self.is_for_information)

    @property
    def is_for_information(self) -> bool:
        if isinstance(self.about, Gap):
            return self.about.is_for_advice
        if isinstance(self.about, CheckResult):
            return self.about.level is Level.ADVISORY or self.about.verdict is Verdict.PASS
        if isinstance(self.about, SubjectResult):
            return self.about.at_best is not SubjectStatus.NOT_COVERED
        return self.kind is Kind.DISCREPANCY

    def _on(self, check: CheckResult) -> Decision | None:
        """A check may wait for several fields, of which only this one is accepted so far."""
        if check.id == SCOPE_CHECK or (
            check.decision and check.decision.action is not Action.REMARK
        ):
            return check.decision
        keys = {gap_key(field) for field in check.missing if gap_key(field)[0] == self.id}
        found = [in_force(s for s in self.decisions if s.decision.key == key) for key in keys]
        return next((one for one in found if not (one and one.closes)), found[0])


def findings(result: Result) -> tuple[Finding, ...]:
    """By kind, and the worst first. A finding that the job has numbered keeps its number."""
    job = result.job or Decisions()
    known = {one.key: one.number for one in job.numbers}
    fresh = count(max(known.values(), default=0) + 1)
    before = earlier_rounds(result)[-1:]
    standings = grouped(result.decisions, lambda one: one.decision.key)
    replies = grouped(job.replies, lambda reply: reply.number)
    order = list(Kind)
    found = []
    pending = {one.key: Finding(Kind.OPEN_POINT, *one.key, one) for one in result.pending}
    others = (one for one in _unnumbered(result, job) if one.key not in pending)
    for finding in sorted((*others, *pending.values()), key=lambda one: order.index(one.kind)):
        number = known.get(finding.key) or next(fresh)
        keys = dict.fromkeys(_decided_under(finding)) if standings else ()
        found.append(
            finding._replace(
                number=number,
                decisions=tuple(one for key in keys for one in standings.get(key, ())),
                replies=tuple(replies.get(number, ())),
                is_new=any(number not in one.findings for one in before),
            )
        )
    return tuple(found)


def earlier_rounds(result: Result, job: Decisions | None = None) -> tuple[Round, ...]:
    """The job's rounds before that of this submission, whether or not it is recorded yet."""
    rounds = (job or result.job or Decisions()).rounds
    if revision := result.reviewed and result.reviewed.revision:
        return tuple(takewhile(lambda one: one.revision != revision, rounds))
    files = sorted(digest for _, digest in result.submitted_files)
    return tuple(takewhile(lambda one: sorted(one.files.values()) != files, rounds))


def discrepancy_key(discrepancy: Discrepancy) -> Key:
    return f"differs:{discrepancy.name}", discrepancy.item


def check_key(check: CheckResult) -> Key:
    return f"{check.rule_set}/{check.id}", check.item


def gap_key(field: Missing) -> Key:
    path = f"{field.list}.{field.name}".lstrip(".")
    wanted = f":{field.wanted.replace(' ', '')}" if field.wanted else ""
    return f"missing:{path}{wanted}", field.item


def in_force(standings: Iterable[Standing]) -> Decision | None:
    """Of the decisions on one finding: the one that holds, or failing that the last remark."""
    holding = [one.decision for one in standings if one.holds]
    deciding = [decision for decision in holding if decision.action is not Action.REMARK]
    return next(reversed(deciding or holding), None)


def grouped(things: Iterable[T], key: Callable[[T], K]) -> dict[K, list[T]]:
    groups: dict[K, list[T]] = {}
    for thing in things:
        groups.setdefault(key(thing), []).append(thing)
    return groups


def items_of(things: Iterable[Missing | Assumption]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(thing.item for thing in things if thing.item is not None))


def _unnumbered(result: Result, job: Decisions) -> Iterator[Finding]:
    failed = [check for check in result.checks if check.verdict is Verdict.FAIL]
    unjudged = [c for c in result.checks if c.verdict in (Verdict.ERROR, Verdict.INCOMPLETE)]
    for check in _worst_first(failed):
        yield Finding(_FAILED_AS[check.level], *check_key(check), check)
    for gap in _gaps(unjudged):
        levels = {check.level for check in gap.waiting} - {Level.ADVISORY}
        kind = Kind.OPEN_POINT if levels == {Level.OPEN_POINT} else Kind.MISSING
        yield Finding(kind, gap_key(gap.field)[0], None, gap)
    for check in unjudged:
        if check.reasons or not check.missing:
            kind = Kind.OPEN_POINT if check.is_open_point else Kind.UNJUDGED
            yield Finding(kind, *check_key(check), check)
    for subject in result.subjects:
        is_asked = result.review is not ReviewKind.PARTIAL
        if subject.decision or (is_asked and subject.at_best is SubjectStatus.NOT_COVERED):
            yield Finding(Kind.SUBJECT, subject.id, None, subject)
    for key, one in {discrepancy_key(one): one for one in result.discrepancies}.items():
        yield Finding(Kind.DISCREPANCY, *key, one)
    for check in result.checks:
        if check.decision and check.verdict is Verdict.PASS:
            yield Finding(Kind.OWN, *check_key(check), check)
    yield from (Finding(Kind.OWN, own.id, None, own) for own in job.own_findings)


_FAILED_AS = {
    Level.MANDATORY: Kind.FAILURE,
    Level.QUERY: Kind.QUERY,
    Level.OPEN_POINT: Kind.OPEN_POINT,
    Level.ADVISORY: Kind.ADVICE,
}


def _decided_under(finding: Finding) -> Iterator[Key]:
    yield from finding.targets
    if isinstance(finding.about, Gap):
        yield from map(check_key, finding.about.waiting)
    elif isinstance(finding.about, CheckResult) and finding.about.decision:
        yield finding.about.decision.key  # a subject's, for what a rule set leaves out


def _worst_first(checks: list[CheckResult]) -> list[CheckResult]:
    """So that a check which fails for every item does not push the others off the page."""
    groups = [
        sorted(group, key=lambda check: check.relative_margin or 0.0)
        for group in grouped(checks, lambda check: (check.rule_set, check.id)).values()
    ]
    leading = [check for group in groups for check in group[:_LEADING_ITEMS]]
    return leading + [check for group in groups for check in group[_LEADING_ITEMS:]]


def _gaps(checks: list[CheckResult]) -> list[Gap]:
    checks = sorted(checks, key=lambda check: check.level is Level.ADVISORY)
    wants = [(field, check) for check in checks for field in check.missing]
    return [
        Gap(
            alike[0][0],
            items_of(field for field, _ in alike),
            tuple({check_key(check): check for _, check in alike}.values()),
        )
        for alike in grouped(wants, lambda w: (w[0].list, w[0].name, w[0].wanted)).values()
    ]
