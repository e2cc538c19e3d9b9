"""One provision laid out for reading: its title, its marks, and its formulas line by line."""

from typing import NamedTuple

from checker.formula.parse import Formula
from checker.formula.tables import Outside, Table
from checker.formula.trace import Evidence
from checker.result import Level
from checker.rulebook.model import (
    Case,
    Check,
    Confirmation,
    Definition,
    Section,
)
from checker.rulebook.provisions import Provision
from checker.text import NO_TEXT, Quantity, Text, phrase
from checker.writers.layout.working import ROLES


class Line(NamedTuple):
    """A label, then a formula or words or both; for a case, also when it holds."""

    label: Text
    formula: Formula | None = None
    words: Text = NO_TEXT
    when: Formula | None = None
    clause: str = ""
    evidence: Evidence | None = None


class Article(NamedTuple):
    """One check, value, function or table."""

    kind: str
    name: str
    title: Text
    clause: str
    evidence: Evidence | None
    unit: str
    lines: tuple[Line, ...]
    level: Level = Level.MANDATORY
    table: Table | None = None
    provision: Provision | None = None

    @property
    def references(self) -> tuple[str, ...]:
        return self.provision.rule_set.references.get(self.clause, ()) if self.provision else ()

    @property
    def confirmed(self) -> Confirmation | None:
        return self.provision.rule_set.confirmed.get(self.provision.key) if self.provision else None

    @property
    def lapsed(self) -> Confirmation | None:
        return self.provision.rule_set.lapsed.get(self.provision.key) if self.provision else None


def article_of(provision: Provision) -> Article:
    part, (kind, name, _) = provision.part, provision.key
    if isinstance(part, Section):
        gates = {"applies": part.applies, "where": part.where}
        lines = tuple(Line(ROLES[role], gate) for role, gate in gates.items() if gate)
        lines += (Line(phrase("For each item of"), part.rows_from),) if part.rows_from else ()
        article = Article(kind, part.name, part.title, "", None, "", lines)
    elif isinstance(part, Definition):
        if kind == "function":
            name += f"({', '.join(provision.rule_set.functions[name].parameters)})"
        article = _defined(kind, name, part)
    else:
        article = _table(part) if isinstance(part, Table) else _check(part)
    return article._replace(provision=provision)


def _check(check: Check) -> Article:
    formulas = ({"applies": check.applies} if check.applies else {}) | check.formulas
    lines = [Line(ROLES[key], formula) for key, formula in formulas.items()]
    if check.no_formula:
        lines.append(Line(phrase("No formula"), words=check.no_formula))
    if check.comment:
        lines.append(Line(phrase("If it fails"), words=check.comment))
    head = (check.id, check.title, check.clause, check.evidence, check.unit)
    return Article("check", *head, tuple(lines), check.level)


def _defined(kind: str, name: str, definition: Definition) -> Article:
    cases = definition.derivation.cases
    lines = [_case(case, n, definition.derivation.first_known) for n, case in enumerate(cases)]
    if definition.submitted_as:
        lines.append(Line(phrase("Or as submitted"), words=Text(definition.submitted_as)))
    if definition.assume:
        lines.append(Line(phrase("If not known"), definition.assume, definition.assumption))
    head = (name, definition.label, definition.clause, definition.evidence, definition.unit)
    return Article(kind, *head, tuple(lines))


def _case(case: Case, position: int, is_first_known: bool) -> Line:
    label = NO_TEXT
    if position and not case.when:
        label = phrase("If not known") if is_first_known else phrase("Otherwise")
    words = case.label if case.then else phrase("No formula: {reason}", reason=case.reason)
    return Line(label, case.then, words, case.when, case.clause, case.evidence)


def _table(table: Table) -> Article:
    ends = {phrase("Below the rows"): table.below, phrase("Above the rows"): table.above}
    if table.below == table.above:
        ends = {phrase("Outside the rows"): table.below}
    lines = [Line(label, words=_beyond(end, table.unit)) for label, end in ends.items()]
    if table.type == "interpolated":
        lines.insert(0, Line(phrase("Between the rows"), words=phrase("Linear interpolation")))
    head = (table.name, table.label, table.clause, table.evidence, table.unit)
    return Article("table", *head, tuple(lines), table=table)


def _beyond(end: Outside, unit: str) -> Text:
    if isinstance(end, float):
        return phrase("Taken as {value}", value=Quantity(end, unit))
    return phrase("The end value holds") if end == "hold" else phrase("No formula")
