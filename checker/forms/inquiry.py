"""What the rules ask of one ship, found by running them on her.

`needs` lists all that her rules could ever read, which suits a blank form. Here a branch that her
answers rule out is never taken, so nothing is asked that cannot apply; where she has not yet
answered, every branch is. Each list stands in with one empty row of each kind, which shows what a
row of that kind needs.
"""

from collections import defaultdict
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field, replace

from checker.engine.checks import judge
from checker.engine.choice import choose
from checker.engine.fields import Fields, FieldScope
from checker.engine.namespace import SetRun
from checker.engine.review import Review
from checker.engine.sections import blank_item, lists_lacking, section_items
from checker.engine.subjects import scope_of
from checker.forms.explorer import Explorer
from checker.formula.stack import deep_stack
from checker.formula.trace import Favour, Step
from checker.formula.values import (
    Missing,
    Rows,
    Value,
    unknown_among,
)
from checker.result import CheckResult, Level, Verdict
from checker.rulebook.library import Library, Rules
from checker.ship.model import Record, Ship
from checker.ship.names import fields_of
from checker.text import Text
from checker.vocabulary.model import Field, FieldType


@dataclass(frozen=True)
class Asked:
    """The names of fields of the ship, or of one kind of row."""

    needed: set[str] = field(default_factory=set)  # a check may wait for them
    assumed: dict[str, Text] = field(default_factory=dict)  # each with what is assumed
    read: set[str] = field(default_factory=set)  # those, the given ones, and the other ways to them


@dataclass(frozen=True)
class Inquiry:
    deciding: set[str]  # the ship's fields that settle which subjects and rule sets apply
    ship: Asked
    rows: dict[str, dict[str, Asked]]  # by list, then by kind; "" in a list without kinds


def inquire(
    ship: Ship, rules: Rules, subjects: Collection[str], *, undecided: bool = False
) -> Inquiry:
    """For the checks on these subjects. "" stands for the rule sets that state none.

    With `undecided`, the rule sets that may or may not apply to her are asked too.
    """
    root = rules.library.vocabulary.ship
    lists = {name for name in ship.record.fields if _can_stand_in(root.fields[name], ship.record)}
    while True:
        inquiry = _run(_with_empty_rows(ship, root, lists), rules, subjects, undecided)
        needed = (root.fields[name] for name in inquiry.ship.needed & root.fields.keys())
        more = {one.name for one in needed if _can_stand_in(one, ship.record)} - lists
        if not more:
            inquiry.ship.needed.update(lists - ship.record.fields.keys())
            return inquiry
        lists |= more


def whether_asked(ship: Ship, library: Library) -> dict[str, Value]:
    """What each field's `asked_if` comes to for this ship, by the field's path."""
    fields = Fields(ship.record, library)
    scope, formulas = FieldScope(fields, ship.record), library.field_rules.asked_if
    return {path: fields.evaluator.evaluate(one, scope).value for path, one in formulas.items()}


def kind_of(owner: Field) -> Field | None:
    """The choice that says what each row of a list is: its first field after the name."""
    parts = (part for name, part in fields_of(owner).items() if name != "name")
    first = next(parts, None)
    return first if first and first.type is FieldType.CHOICE else None


class _WatchedFields(Fields):
    def __init__(self, ship: Record, library: Library) -> None:
        super().__init__(ship, library)
        self.read: set[tuple[Record, str]] = set()

    def given(self, record: Record, name: str) -> Step:
        self.read.add((record, name))
        return super().given(record, name)


def _can_stand_in(part: Field, ship: Record) -> bool:
    """Look-up tables and shapes are of no use with their rows emptied."""
    rows = ship.fields.get(part.name)
    has_shape = isinstance(rows, Rows) and rows.attachment is not None
    return part.type is FieldType.LIST and not (part.reference or has_shape)


def _with_empty_rows(ship: Ship, root: Field, lists: Collection[str]) -> Ship:
    fields: dict[str, Value] = dict(ship.record.fields)
    for part in (root.fields[name] for name in lists):
        kind, rows = kind_of(part), []
        for choice in kind.choices if kind else [""]:
            name = f"{part.name}:{choice}"
            given: dict[str, Value] = {"name": name, **({kind.name: choice} if kind else {})}
            rows.append(Record(part.path, name, ship.record.place, given))
        fields[part.name] = Rows(tuple(rows), Missing(part.name, part.label))
    return replace(ship, record=replace(ship.record, fields=fields))


def _run(ship: Ship, rules: Rules, subjects: Collection[str], undecided: bool) -> Inquiry:
    library, explorer = rules.library, Explorer()
    choosing, judging = Review(ship.record, library), Review(ship.record, library)
    choosing.fields = deciding = _WatchedFields(ship.record, library)
    judging.fields = watched = _WatchedFields(ship.record, library)
    watched.evaluator = explorer
    found: defaultdict[str | None, Asked] = defaultdict(Asked)  # by the row's name
    with deep_stack():
        scope = scope_of(ship, rules, choosing.run_of)
        scope = scope._replace(wanted=scope.wanted.union(subjects))
        choices = choose(library, scope.named, choosing.run_of, scope.also, scope.takes_up)
        taken = (c for c in choices if c.runs is True or (undecided and c.runs is not False))
        for rule_set in (choice.rule_set for choice in taken):
            explorer.learn(rule_set)
            for check in _checks(judging.run_of(rule_set), subjects):
                for missing in check.missing:
                    found[missing.item].needed.add(missing.name)
                for one in (one for one in check.assumptions if one.value is not None):
                    found[one.item].assumed[one.name] = one.text or one.value_label
                    if one.favour is Favour.OPEN_POINT:
                        found[one.item].needed.add(one.name)
    for missing in explorer.lacking:
        found[missing.item].needed.add(missing.name)
    for record, name in watched.read:
        found[record.name if record.path else None].read.add(name)
    rows: dict[str, dict[str, Asked]] = {}
    for name, value in ship.record.fields.items():
        for row in value.items if isinstance(value, Rows) else ():
            if row.name.startswith(f"{name}:") and not row.places:
                rows.setdefault(name, {})[row.name.removeprefix(f"{name}:")] = found[row.name]
    decisive = {name for record, name in deciding.read if not record.path}
    return Inquiry(decisive, found[None], rows)


def _checks(run: SetRun, subjects: Collection[str]) -> Iterator[CheckResult]:
    """Those that may apply. Queries ask for nothing: they judge what is given."""
    rule_set = run.rule_set
    for index, section in enumerate(rule_set.sections):
        checks = [
            check
            for check in section.checks
            if check.level is not Level.QUERY and rule_set.subject_of(check) in subjects
        ]
        if not checks or run.namespace(index).holds() is False:
            continue
        ship = run.namespace(index)
        items: list[Record | None] = [*section_items(ship, section)] if section.for_each else []
        lists = unknown_among(step.value for step in lists_lacking(ship, section))
        for item in items or (blank_item(run, section),):
            namespace = run.namespace(index, item)
            if namespace.holds() is False:
                continue
            for check in (judge(check, namespace, namespace.gates()) for check in checks):
                if check.verdict is not Verdict.NOT_APPLICABLE:
                    yield check if lists is None else check._replace(missing=lists.missing)
