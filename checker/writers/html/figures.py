"""A rule set's named figures, each with the line that works it out."""

import re
from collections.abc import Container, Iterable
from typing import NamedTuple

from checker.findings import grouped
from checker.formula.trace import Origin, Step
from checker.writers.html.matrix import in_parts
from checker.writers.layout.equations import Equation, Equations
from checker.writers.layout.steps import is_given, unaliased
from checker.writers.layout.working import Sheet

_SHORT_NAME = re.compile(r"[A-Za-z](\d*|_\w{1,4})")


class Figure(NamedTuple):
    step: Step
    label: str
    symbol: str  # empty if the rule gives none
    number: int  # of the line that works it out; 0 for an input
    is_declared: bool  # or rests on what is


class FigureTable(NamedTuple):
    columns: list[Figure]  # any one of each, for its label and unit
    rows: list[tuple[str | None, list[Figure | None]]]


class Figures(NamedTuple):
    each: list[Figure]
    tables: list[FigureTable]  # where there are several items
    working: list[Equation]  # of those that no check used


def is_listed(step: Step) -> bool:
    """Curves and yes/no answers are seen only in the working that uses them."""
    return isinstance(step.value, float | str)


def figures_of(
    values: Iterable[Step], sheet: Sheet, equations: Equations, worked: Container[str | None] = ()
) -> Figures | None:
    """With the working of the items that are `worked`, or else of all."""
    steps = list(filter(is_listed, values))
    if not steps:
        return None
    # Asked of each in turn, since one may be worked out on the way to another.
    wanted = (step for step in steps if not worked or step.item in worked)
    waiting = (s for s in wanted if not (sheet.number_of(s) or is_given(unaliased(s)[1])))
    working = [equations.of(line) for line in sheet.of_values(waiting)]
    notation = equations.notation
    each = [
        Figure(
            step,
            notation.language.say(step.label) or step.name,
            notation.finished(notation.name(step)) if _has_symbol(step) else "",
            sheet.number_of(step),
            Origin.DECLARED in step.marks,
        )
        for step in steps
    ]
    items = list(dict.fromkeys(step.item for step in steps))
    by_name = list(grouped(each, lambda figure: (figure.step.name, figure.label)).values())
    tables = [_table(part, items) for part in in_parts(by_name)] if len(items) > 1 else []
    return Figures(each, tables, working)


def _has_symbol(step: Step) -> bool:
    """Whether it goes by something short, like c0 or p_B, that its label does not already say."""
    name = step.symbol or step.name
    is_short = bool(step.symbol) or bool(_SHORT_NAME.fullmatch(name))
    return (
        is_short and bool(step.label) and name.lower() not in re.split(r"\W", step.label.en.lower())
    )


def _table(columns: list[list[Figure]], items: list[str | None]) -> FigureTable:
    cells = [{figure.step.item: figure for figure in column} for column in columns]
    rows = [(item, [column.get(item) for column in cells]) for item in items]
    heads = [
        column[0]
        if len({figure.symbol for figure in column}) == 1
        else column[0]._replace(symbol="")
        for column in columns
    ]
    return FigureTable(heads, [row for row in rows if any(row[1])])
