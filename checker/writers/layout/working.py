"""The working as the lines of a calculation sheet, in which no figure is worked out twice."""

import ast
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from checker.formula.trace import Origin, Step
from checker.formula.values import Unknown
from checker.text import NO_TEXT, Text, phrase
from checker.writers.layout.steps import (
    calls_in,
    is_argument,
    is_given,
    is_over_list,
    unaliased,
    uses_of,
    whole_call,
)

ROLES = {
    "applies": phrase("Applies if"),
    "where": phrase("Applies to items where"),
    "from": phrase("Its items are"),
    "in_force": phrase("Edition in force"),
    "actual": phrase("Actual"),
    "at_least": phrase("Required: at least"),
    "more_than": phrase("Required: more than"),
    "at_most": phrase("Required: at most"),
    "less_than": phrase("Required: less than"),
    "require": phrase("Requirement"),
}


class Line(NamedTuple):
    step: Step
    aliases: tuple[Step, ...] = ()  # other names for the figure; the one that was used is first
    number: int = 0  # of a line that is worked out, by which later lines refer to it
    is_repeat: bool = False  # worked out earlier, so only its result is given
    role: Text = NO_TEXT  # in the check: its actual figure, its limit, ...
    call: ast.Call | None = None  # what the step stands for in the formula that used it
    around: tuple[Step, ...] = ()  # the figures that the call's arguments read

    @property
    def is_input(self) -> bool:
        return not (self.number or self.role)

    @property
    def is_unnamed(self) -> bool:
        """It is one of a check's own formulas."""
        return bool(self.role) and not self.number and not is_given(self.step)

    @property
    def names(self) -> tuple[Step, ...]:
        return (*self.aliases, self.step)


def own_line(step: Step) -> Line:
    """Of one of a check's own formulas."""
    return Line(step, role=ROLES.get(step.name, NO_TEXT))


class Sheet:
    """Hands out the lines of one document.

    `elsewhere` are figures that have a place of their own in it. A sum over a list then cites its
    rows' figures, and does not work out every item under the first check that needs the sum.
    With `is_brief`, a figure that lacks data is traced only to the inputs that it lacks, and a
    plain reading of a curve has no line.
    """

    def __init__(self, elsewhere: Iterable[Step] = (), *, is_brief: bool = False) -> None:
        self._numbers: dict[int, int] = {}
        self._elsewhere = {_identity(unaliased(step)[1]) for step in elsewhere}
        self._is_brief = is_brief

    def of_check(self, working: Iterable[Step]) -> list[Line]:
        lines: list[Line] = []
        for step in working:
            aliases, _ = unaliased(step)
            if aliases and step.unit in ("", step.uses[0].unit) and step.name in ROLES:
                *before, named = self._lines(step.uses[0], step)  # it only names a figure
                lines += (*before, named._replace(role=ROLES[step.name]))
            else:
                lines += (*self._beneath(step), own_line(step))
        return _inputs_first(lines)

    def of_values(self, values: Iterable[Step]) -> list[Line]:
        return _inputs_first(line for step in values for line in self._lines(step))

    def number_of(self, step: Step) -> int:
        """Of the line that works it out; 0 if there is none, or none yet."""
        return self._numbers.get(_identity(unaliased(step)[1]), 0)

    def _lines(self, used: Step, user: Step | None = None) -> list[Line]:
        aliases, step = unaliased(used)
        user = aliases[-1] if aliases else user
        call = calls_in(user).get(step.name) if user and "(" in step.name else None
        around = user.uses if user and call else ()
        number = 0 if is_given(step) else self._numbers.get(_identity(step))
        if number is not None:
            return [Line(step, aliases, number, number > 0, NO_TEXT, call, around)]
        beneath = self._beneath(step)
        number = self._numbers[_identity(step)] = len(self._numbers) + 1
        return [*beneath, Line(step, aliases, number, False, NO_TEXT, call, around)]

    def _beneath(self, step: Step) -> list[Line]:
        if is_over_list(step):
            # The rows stand in a table of their own, with the figures that they read.
            lines = (line for row in step.uses for line in self._beneath(row))
            return [line for line in lines if not _is_in_row_table(line)]
        absorbed, beneath = whole_call(step), []
        is_cut_short = self._is_brief and step.name not in ROLES and _lacks_data(step)
        for used in uses_of(step):
            if used is absorbed:
                beneath += self._beneath(used)
            elif is_cut_short:
                beneath += _missing_inputs(used, set())
            elif self._is_brief and _speaks_for_itself(used, step):
                continue
            elif not (is_argument(used) or self._is_cited(used)):
                beneath += self._lines(used, step)
        return beneath

    def _is_cited(self, step: Step) -> bool:
        return step.name.startswith("row.") and _identity(unaliased(step)[1]) in self._elsewhere


def _speaks_for_itself(used: Step, user: Step) -> bool:
    """Like `last_angle(GZ)`: its figure is seen where it is put in, and there is no more to say."""
    if used.origin is not Origin.CALL or used.uses or not isinstance(used.value, float):
        return False
    call = calls_in(user).get(used.name)
    return call is None or all(isinstance(part, ast.Constant) for part in call.args[1:])


def _lacks_data(step: Step) -> bool:
    return isinstance(step.value, Unknown) and not step.value.reasons


def _missing_inputs(step: Step, seen: set[int]) -> Iterator[Line]:
    if _lacks_data(step) and _identity(step) not in seen:
        seen.add(_identity(step))
        if step.origin is Origin.MISSING and "(" not in step.name:
            yield Line(step)
        for used in step.uses:
            yield from _missing_inputs(used, seen)


def _is_in_row_table(line: Line) -> bool:
    return line.names[0].name.startswith("row.") and (line.is_repeat or line.is_input)


def _identity(step: Step) -> int:
    return id(step.uses or step)  # a step renamed for its user keeps its `uses`


def _inputs_first(lines: Iterable[Line]) -> list[Line]:
    """Without the lines that give a name which an earlier one has given already."""
    named: set[tuple[str, str | None, int]] = set()
    inputs: list[Line] = []
    others: list[Line] = []
    for line in lines:
        keys = [(s.name.rpartition(".")[2], line.step.item, line.number) for s in line.names]
        if keys[0] not in named or line.role:
            named.update(keys)
            (inputs if line.is_input else others).append(line)
    return inputs + others
