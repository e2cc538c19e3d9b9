"""One line of the working: the symbols, the same with numbers, and the result."""

import ast
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from checker.formula.trace import Origin, Step
from checker.formula.values import Rows
from checker.result import CheckResult
from checker.text import NO_TEXT, Text, phrase
from checker.units import convert
from checker.writers.layout.steps import (
    is_argument,
    is_given,
    is_over_list,
    is_test,
    provenance,
    unaliased,
    uses_of,
    whole_call,
)
from checker.writers.layout.substitution import Known, Notation, in_numbers, in_symbols
from checker.writers.layout.working import Line
from checker.writers.wording.digits import decimals_as_typed
from checker.writers.wording.findings import some
from checker.writers.wording.language import Language
from checker.writers.wording.outcome import comparison, second_unit

_MOST_ROWS_NAMED = 30


class ListRow(NamedTuple):
    name: str
    math: str
    source: str  # of those of its figures that are inputs
    steps: tuple[Step, ...]


class Equation(NamedTuple):
    line: Line
    role: str
    label: str
    math: str
    cases: Sequence[str] = ()  # the conditions of those that were taken
    notes: Sequence[str] = ()
    table_rows: Sequence[tuple[str, str]] = ()
    list_rows: Sequence[ListRow] = ()
    clause: str = ""
    how: str = ""  # an input was got, unless simply submitted
    place: str = ""


class Equations:
    """Sets lines in one notation. A figure that many checks only cite is set once."""

    def __init__(self, notation: Notation) -> None:
        self.notation = notation
        self._cited: dict[object, Equation] = {}

    def of_check(self, check: CheckResult, lines: list[Line]) -> list[Equation]:
        """The figures that were compared get at least the decimals that show the verdict."""
        decimals = comparison(check, self.notation.language).decimals
        judged = {check.actual, check.limits.low, check.limits.high}

        def is_judged(line: Line) -> bool:
            return isinstance(line.step.value, float) and line.step.value in judged

        return [self.of(line, decimals if is_judged(line) else 0) for line in lines]

    def of(self, line: Line, decimals: int = 0) -> Equation:
        if not (line.is_repeat or is_given(line.step)):
            return _equation(line, self.notation, decimals)
        names = [(each.name, each.symbol, each.unit, id(each.label)) for each in line.aliases]
        key = (id(line.step), id(line.role), id(line.call), decimals, *names)
        if key not in self._cited:
            self._cited[key] = _equation(line, self.notation, decimals)
        return self._cited[key]


def _equation(line: Line, notation: Notation, decimals: int) -> Equation:
    language, step = notation.language, line.step
    call = whole_call(step)
    steps = (*line.names, call) if call else line.names
    label, clause = NO_TEXT, ""
    notes: list[Text] = []
    for each in steps:
        label, clause = label if label.en else each.label, clause or each.clause
        notes += each.notes
    words = language.say(label)
    if step.item and steps[0].name.startswith("row."):
        words += f" ({language.item(step.item)})"
    head = (
        line,
        language.say(line.role),
        words,
        notation.finished(_chain(line, notation, decimals)),
    )
    if line.is_repeat:
        return Equation(*head)
    last = steps[-1]
    notes += _own_notes(last, language)
    return Equation(
        *head,
        [_case(each, notation) for each in steps if each.when and not _is_assumed(each)],
        list(dict.fromkeys(map(language.say, notes))) if notes else (),
        _table_rows(last, language) if last.table_rows else (),
        _list_rows(last, notation) if is_over_list(last) else (),
        clause,
        *provenance(step, language),
    )


def _is_assumed(step: Step) -> bool:
    return step.origin is Origin.ASSUMED


def _chain(line: Line, notation: Notation, decimals: int) -> str:
    step, equals = line.step, notation.sign("=")
    names = [] if line.is_unnamed else _names(line, notation)
    working = [] if line.is_repeat else _working(line, notation)
    result = equals.join(_results(line, notation, decimals))
    if not working:
        return equals.join((*names, result))
    if step.formula and is_test(step.formula.tree):
        # After a comparison, "=" would read as part of it.
        tested = notation.sign("⇒").join((*working, result))
        return equals.join(names) + notation.sign(":") + tested if names else tested
    links = dict.fromkeys(names + working)
    links.pop(notation.literal(step.value), None)  # the result, without its unit
    return equals.join((*links, result))


def _names(line: Line, notation: Notation) -> list[str]:
    if line.call:
        own = in_symbols(line.call, _by_name(line.around), notation)
    else:
        own = notation.name(line.step)
    return [*dict.fromkeys((*map(notation.name, line.aliases), own))] if line.aliases else [own]


def _working(line: Line, notation: Notation) -> list[str]:
    step, links = line.step, []
    if is_given(step):
        return []
    if line.call:
        links.append(in_numbers(line.call, _by_name(line.around), notation, opened=line.call))
    call = whole_call(step)
    links += _formula_links(step, notation, is_opened=call is not None)
    if call:  # of one of the rule file's functions, its own formula follows
        links += _formula_links(call, notation, is_opened=False)
    return [link for link in links if link]


def _formula_links(step: Step, notation: Notation, *, is_opened: bool) -> list[str]:
    if step.formula is None or isinstance(step.formula.tree, ast.Constant):
        return []
    tree, known = step.formula.tree, _by_name(uses_of(step))
    if isinstance(tree, ast.Name):
        return [in_symbols(tree, known, notation)]
    opened = tree if is_opened else None
    return [in_symbols(tree, known, notation), in_numbers(tree, known, notation, opened)]


def _results(line: Line, notation: Notation, decimals: int) -> Iterable[str]:
    """The figure, then in each other unit in which it is used or usually read."""
    step, value, unit = line.step, line.step.value, line.step.unit
    if not isinstance(value, float):
        return [notation.literal(value, unit)]
    if is_given(step):
        decimals = max(decimals, decimals_as_typed(value))
    figures = [notation.literal(value, unit, decimals)]
    for alias in reversed(line.aliases):
        if alias.unit not in ("", unit):
            figures.append(notation.literal(alias.value, alias.unit))
    if second := second_unit(unit):
        figures.append(notation.literal(convert(value, unit, second), second))
    return dict.fromkeys(figures)


def _case(step: Step, notation: Notation) -> str:
    assert step.when
    tree, known = step.when.tree, _by_name(step.uses)
    links = [in_symbols(tree, known, notation)]
    if is_test(tree):
        links.append(in_numbers(tree, known, notation))
    return notation.finished(notation.sign("⇒").join(filter(None, links)))


def _own_notes(call: Step, language: Language) -> Iterator[Text]:
    if is_over_list(call):
        if picked := [row.name for row in call.uses if not row.formula]:
            yield phrase("Rows: {names}", names=some(picked, _MOST_ROWS_NAMED, language))
    elif "(" in call.name:
        given = (u for u in call.uses if is_argument(u) and not isinstance(u.value, Rows))
        if arguments := [f"{u.name} = {language.value(u.value, u.unit)}" for u in given]:
            yield phrase("With {arguments}", arguments="; ".join(arguments))


def _table_rows(step: Step, language: Language) -> list[tuple[str, str]]:
    return [(language.table_key(key), language.number(value)) for key, value in step.table_rows]


def _list_rows(call: Step, notation: Notation) -> list[ListRow]:
    rows = []
    for row in call.uses:
        if row.formula:
            own = tuple(unaliased(used)[1] for used in row.uses if used.name.startswith("row."))
            sources = (source for used in own for source in provenance(used, notation.language))
            source = "; ".join(filter(None, dict.fromkeys(sources)))
            rows.append(
                ListRow(notation.language.item(row.name), _row_figures(row, notation), source, own)
            )
    return rows


def _row_figures(row: Step, notation: Notation) -> str:
    if row.formula and isinstance(row.formula.tree, ast.List):  # a row of `columns`
        return notation.finished(in_numbers(row.formula.tree, _by_name(row.uses), notation))
    result = notation.literal(row.value, row.unit)
    if row.formula and not isinstance(row.formula.tree, ast.Name | ast.Constant):
        tree = row.formula.tree
        if (figures := in_numbers(tree, _by_name(row.uses), notation)) not in ("", result):
            result = figures + notation.sign("⇒" if is_test(tree) else "=") + result
    return notation.finished(result)


def _by_name(steps: Iterable[Step]) -> Known:
    return {step.name: step for step in steps}
