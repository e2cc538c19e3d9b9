"""What a decision on each finding rests on: the figures, and the rule."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from checker.decisions.figures import MOST_FIGURES, ShipFigures, digest, printed
from checker.decisions.pending import NO_RULE, OTHER_SHIP, no_longer_checked, other_ship
from checker.findings import check_key, discrepancy_key, gap_key
from checker.formula.trace import Origin, Step, walk
from checker.formula.values import Rows
from checker.result import CheckResult, Result, ReviewKind, SubjectResult, SubjectStatus, Verdict
from checker.review_record import Decisions, Figures, Key

OUTCOME = ("verdict", "actual", "at_least", "at_most")  # the figures that follow from the rule
_LIMITS = ("at_least", "more_than", "at_most", "less_than")
_GIVEN = (Origin.INPUT, Origin.DECLARED, Origin.ASSUMED)
_REACHED = (Verdict.PASS, Verdict.FAIL)
_COMPUTED_DIGITS = 6  # so that another computer's last digits make nothing lapse


class Basis(NamedTuple):
    rule: str
    figures: Figures


class Bases:
    """All that can be decided in one review."""

    def __init__(self, result: Result, job: Decisions) -> None:
        assert result.reviewed
        self.result, self.ship = result, ShipFigures(result.reviewed, result.fields)
        applying = [c for c in result.checks if c.verdict is not Verdict.NOT_APPLICABLE]
        self.checks = {check_key(check): check for check in applying}
        self.gaps: dict[Key, list[CheckResult]] = {}
        for check in applying:
            for key in dict.fromkeys(map(gap_key, check.missing)):
                self.gaps.setdefault(key, []).append(check)
        is_full = result.review is ReviewKind.FULL
        self.subjects: dict[Key, SubjectResult] = {
            (one.id, None): one
            for one in result.subjects
            if is_full or one.at_best not in (SubjectStatus.NOT_REVIEWED, SubjectStatus.NOT_NEEDED)
        }
        self.discrepancies = {discrepancy_key(one): one for one in result.discrepancies}
        self.own = {(one.id, None): one for one in job.own_findings}
        pending = (*other_ship(result, job), *no_longer_checked(result, job))
        self.pending = {one.key: one for one in pending}

    def __iter__(self) -> Iterator[Key]:
        parts = (self.subjects, self.checks, self.gaps, self.discrepancies, self.own, self.pending)
        return (key for part in parts for key in part)

    def of(self, key: Key) -> Basis | None:
        if check := self.checks.get(key):
            return self._of_check(check)
        if waiting := self.gaps.get(key):
            rules = sorted({f"{c.rule_set}/{c.id} {self._edition(c.rule_set)}" for c in waiting})
            return Basis(digest(rules), self._judged_by_hand(waiting))
        if subject := self.subjects.get(key):
            return self._of_subject(subject)
        if differing := self.discrepancies.get(key):
            figures = {
                "submitted": printed(differing.declared, differing.unit),
                "computed": printed(differing.computed, differing.unit, _COMPUTED_DIGITS),
            }
            return Basis(digest([key]), figures)
        if own := self.own.get((key[0], None)) if key[1] is None else None:
            return Basis(digest([own.text]), self.ship.of(self.result.particular_names))
        if key in self.pending:
            named = {"name": printed(self.result.ship)} if key == OTHER_SHIP else {}
            return Basis(NO_RULE, named | self.ship.of(self.result.particular_names))
        return None

    def _of_check(self, check: CheckResult) -> Basis:
        steps = list(walk(check.working))
        outcome = zip(OUTCOME[1:], (check.actual, check.limits.low, check.limits.high), strict=True)
        figures = {"verdict": check.verdict.value}
        figures |= {
            k: printed(v, check.unit, _COMPUTED_DIGITS) for k, v in outcome if v is not None
        }
        if check.verdict not in _REACHED:
            figures |= self._judged_by_hand([check])
        figures |= _inputs(steps, check.item)
        built = (s.name for s in steps if isinstance(s.value, Rows) and s.value.attachment)
        figures |= self.ship.of(built)
        wording = (self._edition(check.rule_set), check.clause, check.level, *check.reasons)
        return Basis(digest((*wording, *sorted(set(_rule_parts(steps))))), figures)

    def _of_subject(self, subject: SubjectResult) -> Basis:
        sets = (f"{name}@{self._edition(name)}" for name in subject.rule_sets)
        points = (c for c in self.result.open_points if c.is_omission and c.subject == subject.id)
        rule = (subject.at_best is SubjectStatus.PASS, *sorted(sets), *map(check_key, points))
        return Basis(digest(rule), self.ship.of((*self.result.particular_names, *subject.data)))

    def _judged_by_hand(self, checks: Iterable[CheckResult]) -> dict[str, str]:
        """Where nothing was computed, the reviewer judged the ship herself, or one of her items."""
        figures = self.ship.of(self.result.particular_names)
        data = {subject.id: subject.data for subject in self.result.subjects}
        for item, subject in dict.fromkeys((check.item, check.subject) for check in checks):
            own = self.ship.of_item(item) if item else {}  # a pair or a computed row has none
            figures |= own or self.ship.of(data.get(subject, ()))
        return figures

    def _edition(self, name: str) -> str:
        return next(one.edition for one in self.result.rule_sets if one.id == name)


def _inputs(steps: Iterable[Step], item: str | None) -> dict[str, str]:
    own: dict[str, str] = {}
    others: dict[str, str] = {}
    for step in steps:
        if step.origin in _GIVEN and not isinstance(step.value, Rows):
            figures = own if step.item in (None, item) else others
            name = step.name if figures is own else f"{step.name.partition('.')[2]}[{step.item}]"
            figure = printed(step.value, step.unit, _COMPUTED_DIGITS if step.formula else 10)
            while figures.setdefault(name, figure) != figure:  # two items of one name
                name += "'"
    if len(others) > MOST_FIGURES:
        others = {"other items": "#" + digest(sorted(others.items()))}
    return own | others


def _rule_parts(steps: Iterable[Step]) -> Iterator[str]:
    for step in steps:
        for formula in filter(None, (step.when, step.formula)):
            role = step.name if step.name in _LIMITS else ""
            yield role + "".join(formula.text.split())
        yield from (f"{key}:{value:.10g}" for key, value in step.table_rows)
