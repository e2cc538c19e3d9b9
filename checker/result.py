"""What a review found. Plain and immutable; every writer works from this alone."""

from dataclasses import dataclass
from datetime import date
from enum import StrEnum
from typing import Literal, NamedTuple

from checker.drawing import Drawing
from checker.formula.compare import Bounds
from checker.formula.curves import Curve
from checker.formula.trace import Assumption, Evidence, Step
from checker.formula.values import Missing
from checker.text import NO_TEXT, Text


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

    @property
    def is_open_point(self) -> bool:
        is_settled = self.verdict in (Verdict.PASS, Verdict.NOT_APPLICABLE)
        return self.level is Level.OPEN_POINT and not is_settled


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


class SectionResult(NamedTuple):
    title: Text
    list: str  # the list that it runs over, or ""
    checks: tuple[CheckResult, ...]
    values: tuple[Step, ...] = ()  # in the file's order, item by item; unknown ones too
    plots: tuple[Plot, ...] = ()
    drawings: tuple[Drawing, ...] = ()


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
    """The outcome of `check`. `ship`, `verdict` and `checks` are public; use JSON for the rest."""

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
    drawings: tuple[Drawing, ...] = ()  # of the ship as she was read

    @property
    def checks(self) -> tuple[CheckResult, ...]:
        return tuple(
            check
            for rule_set in self.rule_sets
            for section in rule_set.sections
            for check in section.checks
        )
