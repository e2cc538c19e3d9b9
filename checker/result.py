"""What a review found. Plain and immutable; every writer works from this alone."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date
from enum import StrEnum
from functools import cached_property
from typing import Literal, NamedTuple

from checker.drawing import Drawing
from checker.formula.compare import Bounds
from checker.formula.curves import Curve
from checker.formula.trace import Assumption, Evidence, Favour, Origin, Step
from checker.formula.values import Missing
from checker.review_record import Decision, Decisions, Pending, Standing
from checker.ship.model import Ship
from checker.text import NO_TEXT, Text
from checker.vocabulary.model import Field


class Verdict(StrEnum):
    PASS = "pass"
    FAIL = "fail"
    INCOMPLETE = "incomplete"
    NOT_APPLICABLE = "not_applicable"
    ERROR = "error"


class Level(StrEnum):
    MANDATORY = "mandatory"
    ADVISORY = "advisory"
    QUERY = "query"
    OPEN_POINT = "open_point"  # it leaves its subject unfinished, and fails nothing


class ReviewKind(StrEnum):
    FULL = "full"
    SUBJECTS = "subjects"
    PARTIAL = "partial"


class SubjectStatus(StrEnum):
    PASS = "pass"
    FAIL = "fail"
    INCOMPLETE = "incomplete"
    NOT_COVERED = "not_covered"
    NOT_REVIEWED = "not_reviewed"
    NOT_NEEDED = "not_needed"


class CheckResult(NamedTuple):
    rule_set: str
    id: str
    item: str | None
    title: Text
    clause: str
    level: Level
    evidence: Evidence  # the weakest of all that it rests on
    verdict: Verdict
    basis: Literal["computed", "declared"] = "computed"
    actual: float | None = None
    limits: Bounds = Bounds()
    unit: str = ""
    margin: float | None = None  # to the nearer limit; negative is a shortfall
    missing: tuple[Missing, ...] = ()
    reasons: tuple[Text, ...] = ()  # why it is incomplete, in error or set aside
    comment: Text = NO_TEXT  # what the rule file says of this failure
    assumptions: tuple[Assumption, ...] = ()
    # Steps named after the rule's keys: applies, where, actual, at_least, ..., require.
    working: tuple[Step, ...] = ()
    subject: str = ""
    is_omission: bool = False  # it stands for an entry of `not_covered`
    confirmed_by: str = ""  # the reviewers to whose reading it owes the evidence `text`
    references: tuple[str, ...] = ()  # where its clause can be read: pages and addresses
    decision: Decision | None = None  # the reviewer's, if one holds; `verdict` never counts it
    is_open_for_data: bool = False  # it would be mandatory, if it had an answer

    @property
    def relative_margin(self) -> float | None:
        """What ranks the items of one check: the margin over the limit, where that is not zero."""
        if self.actual is None or self.margin is None:
            return None
        limit = nearer_limit(self.actual, self.limits)
        return self.margin / abs(limit) if limit else self.margin

    @property
    def has_reviewers_figure(self) -> bool:
        return any(Origin.REVIEWER in step.marks for step in self.working)

    @property
    def is_open_point(self) -> bool:
        is_settled = self.verdict in (Verdict.PASS, Verdict.NOT_APPLICABLE)
        return self.level is Level.OPEN_POINT and not is_settled


def nearer_limit(actual: float, limits: Bounds) -> float | None:
    if limits.low is None or limits.high is None:
        return limits.high if limits.low is None else limits.low
    return limits.low if actual - limits.low <= limits.high - actual else limits.high


class PlotMark(NamedTuple):
    kind: Literal["area", "angle", "line", "tangent"]
    label: Text
    value: float | Curve  # the area's other edge, the angle, the line, or the slope per radian
    span: tuple[float, float] | None = None  # of an area


class Plot(NamedTuple):
    item: str | None
    curve: Curve
    label: Text
    unit: str
    marks: tuple[PlotMark, ...]
    submitted: Curve | None = None  # the designer's curve, where ours governs


class Ranking(NamedTuple):
    """Of a section whose items are too many to show each in full."""

    order: tuple[str, ...]  # the worst first
    governing: tuple[str, ...]  # the few that have plots and drawings


class SectionResult(NamedTuple):
    title: Text
    list: str  # the list that it runs over, or ""
    checks: tuple[CheckResult, ...]
    values: tuple[Step, ...] = ()  # in the file's order, item by item; unknown ones too
    plots: tuple[Plot, ...] = ()
    drawings: tuple[Drawing, ...] = ()
    pairs: tuple[tuple[str, str, str], ...] = ()  # over two lists: each item's name, and its rows'
    ranking: Ranking | None = None


class RuleSetResult(NamedTuple):
    id: str
    edition: str
    version: str
    sha256: str
    title: Text
    source: Text
    verdict: Verdict
    why: tuple[Text, ...]  # why it ran, and whether that was outside its own scope or dates
    sections: tuple[SectionResult, ...]
    not_covered: tuple[Text, ...] = ()
    files: tuple[tuple[str, str], ...] = ()  # name and SHA-256: its own file, bases, tables, uses
    changed_locally: bool = False
    by_request: bool = False  # it ran outside its own scope or dates, or perhaps so
    headlines: tuple[Step, ...] = ()  # the known values that its file marks for the summary


class SubjectResult(NamedTuple):
    id: str
    title: Text
    needed: bool
    rule_sets: tuple[str, ...]  # those that ran on it
    # What its status is if none of its checks fails or is open, and nothing is decided.
    at_best: SubjectStatus
    reason: Text  # why that is no pass
    data: tuple[str, ...]  # the fields on which a decision on it rests, with the particulars
    status: SubjectStatus = SubjectStatus.INCOMPLETE
    computed_status: SubjectStatus = SubjectStatus.INCOMPLETE
    decision: Decision | None = None


class LeftOut(NamedTuple):
    id: str
    title: Text
    reason: Text


class Discrepancy(NamedTuple):
    name: str
    label: Text
    item: str | None
    declared: float
    computed: float
    unit: str
    angle: float | None = None  # of a curve: where it is furthest beyond the tolerance


class Uncovered(NamedTuple):
    list: str
    label: Text
    items: tuple[str, ...]


class BodyPlanSection(NamedTuple):
    x: float
    segments: tuple[tuple[float, float, float, float], ...]  # y1, z1, y2, z2


@dataclass(frozen=True)
class Result:
    """The outcome of `check`. docs/reference/api.md says which attributes are public."""

    ship: str
    verdict: Verdict
    date: date
    rule_sets: tuple[RuleSetResult, ...]
    left_out: tuple[LeftOut, ...] = ()
    discrepancies: tuple[Discrepancy, ...] = ()
    assumptions: tuple[Assumption, ...] = ()
    uncovered: tuple[Uncovered, ...] = ()
    particulars: tuple[Step, ...] = ()  # the ship's own fields as submitted, lists aside
    choice_labels: tuple[tuple[str, str, Text], ...] = ()  # a particular, its choice, the label
    files: tuple[tuple[str, str], ...] = ()  # the submission's, by name and SHA-256
    notes: tuple[Text, ...] = ()
    body_plan: tuple[BodyPlanSection, ...] = ()
    review: ReviewKind = ReviewKind.PARTIAL
    subjects: tuple[SubjectResult, ...] = ()
    computed_verdict: Verdict = Verdict.INCOMPLETE  # `verdict` counts decisions; this does not
    reviewed: Ship | None = None  # with the reviewer's figures in it
    particular_names: tuple[str, ...] = ()  # the fields on which every unjudged matter rests
    fields: Mapping[str, Mapping[str, Field]] = field(default_factory=dict)  # by their list's path
    job: Decisions | None = None
    decisions: tuple[Standing, ...] = ()
    pending: tuple[Pending, ...] = ()

    @property
    def submitted_files(self) -> tuple[tuple[str, str], ...]:
        """As they were received, before the reviewer added anything."""
        return (self.reviewed and self.reviewed.received) or self.files

    @cached_property
    def open_points(self) -> tuple[CheckResult, ...]:
        return tuple(check for check in self.checks if check.is_open_point)

    @property
    def relied_on(self) -> tuple[Assumption, ...]:
        """The assumptions in the ship's favour that no open point asks about."""
        asked = {one for check in self.open_points for one in check.assumptions}
        return tuple(
            one
            for one in self.assumptions
            if one.favour is Favour.RELIED_ON or (one.favour and one not in asked)
        )

    drawings: tuple[Drawing, ...] = ()  # of the ship as she was read

    @cached_property
    def checks(self) -> tuple[CheckResult, ...]:
        return tuple(
            check
            for rule_set in self.rule_sets
            for section in rule_set.sections
            for check in section.checks
        )
