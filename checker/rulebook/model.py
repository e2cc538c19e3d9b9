"""Rule sets once they are compiled: every formula parsed, and every name and unit checked."""

from dataclasses import dataclass, field
from datetime import date
from functools import cached_property
from pathlib import Path
from typing import Literal, NamedTuple

from checker.drawing import Axis
from checker.formula.parse import Formula
from checker.formula.tables import Table
from checker.formula.trace import Evidence, Favour
from checker.formula.types import Signature, Type
from checker.formula.values import Value
from checker.problems import Place
from checker.result import Level
from checker.rulebook.sources import Source
from checker.text import NO_TEXT, Text

# The ids of the checks that the engine adds of itself.
SCOPE_CHECK, COVERED_CHECK = "scope", "covered"
CHANGE = "change"  # in a field's `moves`


class Key(NamedTuple):
    """A part of a rule set, in the graph of what reads what."""

    # scope, section (its `applies` and `where`), check, plot, value, symbol, function, table,
    # field, submitted (a field as given) or used (another set's value)
    kind: str
    name: str = ""  # of a field, its path
    section: int | None = None


Graph = dict[Key, tuple[Key, ...]]


class Case(NamedTuple):
    when: Formula | None
    then: Formula | None  # None where the rule gives no formula
    place: Place
    reason: Text = NO_TEXT
    label: Text = NO_TEXT
    clause: str = ""
    evidence: Evidence | None = None


class Derivation(NamedTuple):
    """How a figure is worked out. A plain `formula` is one case with no `when`."""

    cases: tuple[Case, ...]
    first_known: bool = False


class Tolerance(NamedTuple):
    absolute: float = 0.0
    relative: float = 0.01


class Definition(NamedTuple):
    """A value, a function, or the formula of a field."""

    name: str
    derivation: Derivation
    type: Type
    unit: str
    place: Place
    label: Text = NO_TEXT
    clause: str = ""
    evidence: Evidence | None = None
    symbol: str = ""
    section: int | None = None
    tolerance: Tolerance = Tolerance()
    assume: Formula | None = None
    assumption: Text = NO_TEXT
    submitted_as: str = ""
    headline: bool = False
    favour: Favour | None = None  # of its `assume`


class Function(NamedTuple):
    definition: Definition
    parameters: tuple[str, ...]
    signature: Signature


class Symbol(NamedTuple):
    name: str
    target: str
    unit: str | None  # None: the target's own
    label: Text
    place: Place


class Default(NamedTuple):
    value: Value | Formula
    assumption: Text
    label: Text = NO_TEXT  # of a choice
    favour: Favour | None = None


class FieldRules(NamedTuple):
    """What the vocabulary says of fields beyond their types, by each field's path."""

    formulas: dict[str, Definition]
    defaults: dict[str, Default]
    claims: frozenset[str]
    moves: dict[str, dict[str, Formula]]  # the fields that follow when `solve` varies one
    moves_with: dict[str, tuple[Formula, ...]]  # what each is in proportion to, for `optimise`
    asked_if: dict[str, Formula]  # the ships of which a form asks it
    graph: Graph


class Check(NamedTuple):
    id: str
    title: Text
    clause: str
    evidence: Evidence
    level: Level
    place: Place
    applies: Formula | None
    # By the file's own keys: `actual` and its limits, or `require`; none with `no_formula`.
    formulas: dict[str, Formula]
    unit: str
    no_formula: Text
    comment: Text
    has_evidence_mark: bool
    subject: str = ""
    is_open_if_missing: bool = False
    is_omission: bool = False  # it stands for an entry of `not_covered` that has a `when`
    confirmed_by: str = ""  # who read it, or what it rests on, in the regulation

    @property
    def is_required(self) -> bool:
        return self.level is Level.MANDATORY


class Mark(NamedTuple):
    kind: Literal["area", "angle", "line", "tangent"]
    label: Text
    formulas: dict[str, Formula]  # by the file's own keys


class PlotRule(NamedTuple):
    curve: Formula
    marks: tuple[Mark, ...]
    damage: Formula | None = None  # a flooded ship, to be drawn beside the curve


class TraceRule(NamedTuple):
    style: str
    label: Text
    points: Formula


class GraphRule(NamedTuple):
    title: Text
    x: Axis
    y: Axis
    traces: tuple[TraceRule, ...]


class Section(NamedTuple):
    title: Text
    place: Place
    applies: Formula | None
    for_each: str
    where: Formula | None
    one_of: str
    symbols: dict[str, Symbol]
    values: dict[str, Definition]
    checks: tuple[Check, ...]
    plot: PlotRule | None
    graphs: tuple[GraphRule, ...]
    subject: str = ""
    rows_from: Formula | None = None  # gives the rows of its last list, in place of the ship's
    name: str = ""  # its id, or else its English title
    worst_first: Formula | None = None  # the figure by which the report orders its items


class Confirmation(NamedTuple):
    """A reviewer's record that one provision says what the regulation says."""

    rule_set: str  # id@edition
    kind: str
    name: str
    digest: str  # of the provision as it was read
    by: str
    source: str
    date: str


class InForce(NamedTuple):
    by: str
    first: date | None
    last: date | None
    place: Place

    def holds(self, day: date) -> bool:
        return (self.first or day) <= day <= (self.last or day)


@dataclass(frozen=True, eq=False)
class RuleSet:
    id: str
    edition: str
    version: str
    title: Text
    source: Text
    origin: Source  # its files as they were read, from which its examples and tree are had again
    bases: tuple[str, ...]  # the SHA-256 of the set that it extends, then of that one's base
    sha256: str
    files: tuple[tuple[str, str], ...]  # name and SHA-256: its own, then its bases' and tables'
    table_files: tuple[tuple[Path, str], ...]  # where each table's file lies, and its SHA-256
    shipped: bool
    changed_locally: bool
    run: str  # in_scope, always or when_named
    in_force: InForce | None
    applies: Formula | None
    scope: Text
    if_left_out: Text
    covers: tuple[str, ...]
    adds_to: tuple[str, ...]  # the subjects of which it judges only a part
    not_covered: tuple[Text, ...]
    references: dict[str, tuple[str, ...]]  # by clause: pages and addresses
    must_cover: tuple[str, ...]
    uses: dict[str, str]
    callables: frozenset[str]  # its tables and functions, and those that it calls of those sets
    defaults: dict[str, Default]
    moves_with: dict[str, tuple[Formula, ...]]  # of its own inputs
    symbols: dict[str, Symbol]
    tables: dict[str, Table]
    functions: dict[str, Function]
    sections: tuple[Section, ...]
    graph: Graph
    # These two hold each value by its list ("" for the ship), then by its name.
    value_sections: dict[str, dict[str, tuple[int, ...]]]  # those that define it
    value_units: dict[str, dict[str, str | None]]  # None of one that is no number
    newer_version: str = ""  # of a whole copy of an older version: the one that is shipped
    confirmed: dict[Key, Confirmation] = field(default_factory=dict)
    lapsed: dict[Key, Confirmation] = field(default_factory=dict)  # changed since it was read

    @property
    def name(self) -> str:
        return f"{self.id}@{self.edition}"

    @property
    def subjects(self) -> tuple[str, ...]:
        return self.covers + self.adds_to

    def subject_of(self, part: Check | Section | None = None) -> str:
        """Its own, or else the set's first; empty in a set that states none."""
        return (part and part.subject) or (self.covers or self.adds_to or ("",))[0]

    def section(self, index: int) -> Section:
        """Of a stored set, this may spare unpacking the others."""
        return self.sections[index]

    @cached_property
    def values(self) -> dict[str, dict[str, tuple[Definition, ...]]]:
        return {
            path: {n: tuple(self.sections[i].values[n] for i in at) for n, at in own.items()}
            for path, own in self.value_sections.items()
        }

    @property
    def path(self) -> Path:
        return self.origin.path


class Subject(NamedTuple):
    id: str
    title: Text
    section: int  # of `Subjects.formulas`, whose `applies` says whether it is needed
    is_optional: bool  # it is reviewed only when named, or when its own data is submitted
    data: tuple[str, ...]  # the fields on which a decision on it rests, with the particulars


class Subjects(NamedTuple):
    by_id: dict[str, Subject]
    particulars: tuple[str, ...]
    formulas: RuleSet
