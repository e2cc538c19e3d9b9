"""What a decisions file holds. All of it is plain and immutable."""

import hashlib
from collections.abc import Mapping
from datetime import date
from enum import StrEnum
from typing import NamedTuple

from checker.problems import Place
from checker.text import Text

# A finding's id, such as `imo-is-2008/gm` or `fire`, and its item if it has one.
Key = tuple[str, str | None]
Figures = Mapping[str, str]  # by name, each as it is printed
NO_FIGURES: Figures = {}
Typed = str | list["Typed"] | dict[str, "Typed"]  # as it would stand in a ship file


def reference_of(key: Key) -> str:
    """A short mark by which a finding is known again on a sheet that comes back."""
    return "f" + hashlib.sha256(repr(key).encode(errors="replace")).hexdigest()[:10]


class Action(StrEnum):
    ACCEPT = "accept"
    CONDITION = "condition"
    REJECT = "reject"
    REMARK = "remark"


class Decision(NamedTuple):
    finding: str
    item: str | None
    action: Action
    reason: str
    by: str
    date: date
    rule: str  # a digest of the rule that it was made on
    figures: Figures

    @property
    def key(self) -> Key:
        return self.finding, self.item

    @property
    def closes(self) -> bool:
        return self.action in (Action.ACCEPT, Action.CONDITION)


class OwnFinding(NamedTuple):
    id: str
    text: str
    by: str
    date: date
    subject: str = ""
    clause: str = ""


class Supplied(NamedTuple):
    """A figure that the reviewer gives, in place of the designer's or for want of it."""

    field: str  # such as conditions[Departure].kg
    value: Typed
    by: str
    date: date
    reason: str = ""
    figures: Figures = NO_FIGURES  # those of the submission against which it was given
    place: Place | None = None


class Reply(NamedTuple):
    number: int
    round: int
    text: str


class Numbered(NamedTuple):
    """A finding that was given a number, which no other will ever have."""

    number: int
    finding: str
    item: str | None
    title: str
    title_id: str = ""  # in Indonesian
    subject: str = ""

    @property
    def key(self) -> Key:
        return self.finding, self.item

    @property
    def rule_set(self) -> str:
        """Blank unless it is a check."""
        name, slash, _ = self.finding.partition(":")[0].partition("/")
        return name if slash else ""


class Round(NamedTuple):
    """One submission, and the numbers of its findings."""

    date: date
    files: Mapping[str, str]  # SHA-256 by name
    findings: tuple[int, ...]
    revision: str = ""  # a job's own label for it
    figures: Figures = NO_FIGURES  # the submission's, so that the next round can show what changed
    failed: tuple[int, ...] = ()  # the findings that a later round must show to be met


class Drawing(NamedTuple):
    number: str = ""
    title: str = ""
    revision: str = ""


class Job(NamedTuple):
    ship: str = ""
    number: str = ""
    owner: str = ""
    yard: str = ""
    designer: str = ""
    reviewer: str = ""
    approver: str = ""
    drawings: tuple[Drawing, ...] = ()


class Decisions(NamedTuple):
    job: Job = Job()
    decisions: tuple[Decision, ...] = ()
    own_findings: tuple[OwnFinding, ...] = ()
    supplied: tuple[Supplied, ...] = ()
    replies: tuple[Reply, ...] = ()
    numbers: tuple[Numbered, ...] = ()
    rounds: tuple[Round, ...] = ()


class Pending(NamedTuple):
    """A matter that the job's record holds open, and no rule does."""

    finding: str
    item: str | None
    title: Text
    reason: Text
    subject: str = ""

    @property
    def key(self) -> Key:
        return self.finding, self.item


class Change(NamedTuple):
    name: str
    old: str | None
    new: str | None


class Standing(NamedTuple):
    """A decision, held against the review in hand."""

    decision: Decision
    changes: tuple[Change, ...] = ()
    has_new_rule: bool = False
    is_gone: bool = False  # the review no longer has its finding
    is_superseded: bool = False  # by a later one on the same finding

    @property
    def has_lapsed(self) -> bool:
        return bool(self.changes) or self.has_new_rule or self.is_gone

    @property
    def holds(self) -> bool:
        return not (self.has_lapsed or self.is_superseded)
