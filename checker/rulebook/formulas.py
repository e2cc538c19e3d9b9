"""Compiling formulas, and the cases that choose among them."""

import re
from typing import NamedTuple

from checker.document.entry import Entry
from checker.document.nodes import NUMBER
from checker.formula.call_types import type_of_call
from checker.formula.measure import Literal, Measure, in_unit
from checker.formula.parse import Formula, parse
from checker.formula.signature import Kind
from checker.formula.trace import Evidence, Favour
from checker.formula.typecheck import Checker
from checker.formula.types import ANYTHING, Names, Type
from checker.problems import InputError, Problems
from checker.rulebook.model import Case, Derivation, Tolerance
from checker.text import msg
from checker.units import UnitError, convert, find_unit
from checker.vocabulary.load import DERIVATION_KEYS

QUANTITY = re.compile(rf"({NUMBER.pattern})\s*(\S.*)?")
_ROUND_THOUSANDS = re.compile(r"[1-9][0-9]{0,2}\.[0-9]00")  # as in `1.200 mm`
_FIGURES = (Kind.NUMBER, Kind.CURVE)


class Draft(NamedTuple):
    """A formula that has been checked, but not yet brought to its unit."""

    checker: Checker
    type: Type
    has_written_unit: bool = False  # it is a figure such as `90 cm`

    def in_unit(self, unit: str | None) -> Formula:
        if unit is None or self.type.kind not in _FIGURES:
            return self.checker.formula
        return self.checker.fitted(self.type, unit)


class Compiler(NamedTuple):
    """Compiles the formulas of one part of a rule set, against that part's names."""

    names: Names
    problems: Problems

    def draft(self, entry: Entry, *kinds: Kind) -> Draft | None:
        if not entry.scalar:
            return None
        text, unit = _split_unit(entry.word)
        try:
            formula = parse(text, entry.scalar.place)
        except InputError as error:
            self.problems.extend(error.problems)
            return None
        checker = Checker(formula, self.names, self.problems, type_of_call)
        found = checker.expect(formula.tree, *kinds)
        if unit is None:
            return Draft(checker, found)
        if _ROUND_THOUSANDS.fullmatch(text):
            readings = msg(
                "{text} or {other_text}", text=float(text), other_text=text.replace(".", "")
            )
            self.problems.add(
                msg("'{text}' could be {readings}.", text=text, readings=readings),
                formula.place,
                msg("Write {readings}.", readings=readings),
            )
        return Draft(checker, Type(Kind.NUMBER, in_unit(unit)), has_written_unit=True)

    def formula(self, entry: Entry, *kinds: Kind, unit: str | None = None) -> Formula | None:
        draft = self.draft(entry, *kinds)
        return draft.in_unit(unit) if draft else None

    def condition(self, entry: Entry) -> Formula | None:
        return self.formula(entry, Kind.BOOLEAN)

    def derivation(self, entry: Entry, unit: str | None) -> tuple[Derivation, Type, str]:
        """The derivation under `entry`, its type, and its unit: as stated, or else as it shows."""
        keys = [key for key in DERIVATION_KEYS if entry.has(key)]
        if len(keys) != 1:
            fix = msg("Give one of 'formula', 'cases' and 'first_known'.")
            self.problems.add(
                msg("This has {what}.", what=msg("two formulas") if keys else msg("no formula")),
                entry.place,
                fix,
            )
        written = entry.at("cases").items()
        for case in written:
            self._check_case(case, is_last=case is written[-1])
        if written:
            results = [c.at("then" if c.has("then") else "otherwise") for c in written]
        else:
            results = written = entry.at("first_known").items() or [entry.at("formula")]
        drafts = [self.draft(result) for result in results]
        found, unit = common_type([draft for draft in drafts if draft], unit)
        cases = tuple(
            Case(
                self.condition(case.at("when")),
                draft.in_unit(unit) if draft else None,
                case.node.place,
                case.at("no_formula").text,
                case.at("label").text,
                case.at("clause").word,
                evidence_in(case),
            )
            for case, draft in zip(written, drafts, strict=True)
        )
        return Derivation(cases, entry.has("first_known")), found, unit or ""

    def _check_case(self, case: Entry, *, is_last: bool) -> None:
        keys = {key for key in ("when", "then", "otherwise", "no_formula") if case.has(key)}
        if keys not in ({"when", "then"}, {"when", "no_formula"}, {"otherwise"}, {"no_formula"}):
            fix = msg("Give 'when' with 'then' or 'no_formula', or 'otherwise' alone.")
            self.problems.add(msg("This case is not complete."), case.place, fix)
        elif "when" not in keys and not is_last:
            fix = msg("Give it a 'when', or move it to the end.")
            self.problems.add(msg("This case hides those after it."), case.place, fix)

    def tolerance(self, entry: Entry, unit: str) -> Tolerance:
        written = entry.items() or ([entry] if entry.scalar else [])
        absolute, relative = 0.0, 0.0
        for one in written:
            match = QUANTITY.fullmatch(one.word)
            try:
                if not match or not 0 <= float(match[1]) < float("inf"):
                    raise UnitError(msg("This is not a tolerance."), msg("Write '2 %' or '5 cm'."))
                if match[2] == "%":
                    relative = float(match[1]) / 100
                else:
                    absolute = convert(float(match[1]), match[2] or unit, unit)
            except UnitError as error:
                self.problems.add(error.message, one.node.place, error.fix)
        return Tolerance(absolute, relative) if written else Tolerance()


def common_type(drafts: list[Draft], unit: str | None) -> tuple[Type, str | None]:
    """The type that several results share, and their unit if it is stated or plain to see."""
    found = ANYTHING
    for checker, one, _ in drafts:
        found = checker.either(checker.formula.tree, found, one._replace(measure=None))
    unit = _unit_shown(drafts) if unit is None else unit
    if found.kind in _FIGURES and unit is not None:
        found = found._replace(measure=in_unit(unit))
    return found, unit


def _unit_shown(drafts: list[Draft]) -> str | None:
    """That of the first whose unit is known."""
    for draft in drafts:
        if isinstance(draft.type.measure, Measure) and draft.type.measure.unit is not None:
            if draft.has_written_unit:
                _refuse_unit_in_doubt(drafts, draft.type.measure.unit)
            return draft.type.measure.unit
    return None


def _refuse_unit_in_doubt(drafts: list[Draft], unit: str) -> None:
    """A limit of `50 %` must not make a formula that gives 0.6 read as 0.6 %."""
    for checker, found, _ in drafts:
        is_told = isinstance(found.measure, Measure) or found.measure == Literal(0)
        if found.kind is Kind.NUMBER and not is_told:
            message = msg("It cannot be told whether this is in {unit}.", unit=unit)
            fix = msg("Add 'unit' with the unit that it is in, or with '' for a plain number.")
            checker.refuse(checker.formula.tree, message, fix)


def evidence_in(entry: Entry) -> Evidence | None:
    written = entry.at("evidence").word
    return Evidence(written) if written in tuple(Evidence) else None


def favour_in(entry: Entry, stand_in: str, problems: Problems) -> Favour | None:
    """`stand_in` is the key that holds what is assumed."""
    written = entry.at("favours_ship")
    if written.word and not entry.has(stand_in):
        fix = msg("Add '{stand_in}:' beside it, or delete it.", stand_in=stand_in)
        problems.add(msg("Nothing is assumed here."), written.place, fix)
    return Favour(written.word) if written.word in tuple(Favour) else None


def _split_unit(text: str) -> tuple[str, str | None]:
    """`90 cm` may stand for a whole formula."""
    match = QUANTITY.fullmatch(text)
    try:
        if match and match[2] and match[2][0] not in "-+*^/":
            return match[1], find_unit(match[2]).name
    except UnitError:
        pass
    return text, None
