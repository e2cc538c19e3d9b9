"""Rows that only add up other rows, and so must not be counted again."""

import math
import re
from collections.abc import Iterator

from checker.problems import Problems
from checker.ship.model import Record
from checker.ship.names import fold
from checker.ship.tables import SECOND_TABLE_FIX, short_name
from checker.tabular.numbers import shown
from checker.text import Text, msg, phrase
from checker.vocabulary.model import Field

_ROUNDING = 0.002  # printed rows are rounded, and their total was not
_LAST_PLACE = 0.006  # of a centre printed to two decimals
_LOOK_BACK = 2000
_LARGEST_GROUP = 100
_NOT_THE_SUM = msg("is named like a total, but is not the sum of the rows above.")
_DELETE_OR_RENAME = msg("Delete it if it is a total; rename it if it is not.")
_BETWEEN_WORDS = re.compile(r"[\s:_-]+")


def is_total_name(name: str, field: Field) -> bool:
    """Whether the vocabulary lists the name among the list's total rows."""
    return fold(name.strip("= ")) in map(fold, field.total_rows)


def without_totals(
    rows: list[Record], field: Field, problems: Problems
) -> tuple[list[Record], list[Text]]:
    """The rows that are items, and notes on those that are not."""
    if not field.total_rows:
        return rows, []
    words = set(map(fold, field.total_rows))
    measures = [name for name, part in field.fields.items() if part.unit]
    items: list[Record] = []
    notes: list[Text] = []
    follows_total = False
    for n, row in enumerate(rows):
        name, count = str(row.fields.get("name", "")), len(items)
        called_total = not words.isdisjoint(map(fold, _BETWEEN_WORDS.split(name)))
        if is_total_name(name, field):
            covered = items or [r for r in rows[n:] if not is_total_name(r.name, field)]
            if (note := _disagreement(row, covered, measures, field)) and not items:
                problems.add(
                    msg("{name} {not_the_sum}", name=shown(name), not_the_sum=_NOT_THE_SUM),
                    row.place,
                    _DELETE_OR_RENAME,
                )
            notes += note
        elif (called_total or not name) and _adds_up(row, items, measures):
            notes.append(
                phrase(
                    "{table}: {row} adds up the rows above it, and is not counted again.",
                    table=short_name(row.place),
                    row=row.name,
                )
            )
        else:
            if called_total and items:
                problems.add(
                    msg("{name} {not_the_sum}", name=shown(name), not_the_sum=_NOT_THE_SUM),
                    row.place,
                    _DELETE_OR_RENAME,
                )
            elif follows_total and items and name and name == items[0].fields.get("name"):
                problems.add(msg("A second table begins here."), row.place, SECOND_TABLE_FIX)
            else:
                _check_not_a_group(
                    row, items, rows[n + _LARGEST_GROUP : n : -1], measures, problems
                )
            items.append(row)
        follows_total = len(items) == count
    return items, notes


def _figure(row: Record, name: str) -> float:
    value = row.fields.get(name)
    return value if isinstance(value, float) else 0.0


def _runs(row: Record, above: list[Record], name: str) -> Iterator[int]:
    """How many of the last rows add up to this row's figure."""
    total, running = _figure(row, name), 0.0
    for count, item in enumerate(reversed(above), 1):
        running += _figure(item, name)
        if math.isclose(running, total, rel_tol=_ROUNDING):
            yield count


def _adds_up(row: Record, above: list[Record], measures: list[str]) -> bool:
    """Whether the row's first figure is the sum of the last few rows'; if nameless, of all."""
    first = next((name for name in measures if _figure(row, name)), None)
    runs = _runs(row, above[-_LOOK_BACK:], first) if first else iter(())
    return any(runs) if row.fields.get("name") else len(above) > 1 and len(above) in runs


def _disagreement(
    row: Record, above: list[Record], measures: list[str], field: Field
) -> list[Text]:
    """A total that its rows do not reach may mean that some were lost in copying."""
    name = next((name for name in measures if _figure(row, name)), None)
    amounts = [
        name for name in measures if field.fields[name].unit == field.fields[measures[0]].unit
    ]
    if name not in amounts or not all(name in item.fields for item in above):
        return []
    total = sum(_figure(item, name) for item in above)
    stated = _figure(row, name)
    if math.isclose(total, stated, rel_tol=_ROUNDING) or _adds_up(row, above, measures):
        return []
    unit = field.fields[name].unit
    return [
        phrase(
            "{table}: {row} is given as {stated}, but the rows above it add up to {total}.",
            table=short_name(row.place),
            row=row.name,
            stated=f"{stated:.7g} {unit}",
            total=f"{total:.7g} {unit}",
        )
    ]


def _check_not_a_group(
    row: Record, above: list[Record], below: list[Record], measures: list[str], problems: Problems
) -> None:
    """Both lists of neighbours end with the nearest."""
    for side, neighbours in ((msg("above"), above), (msg("below"), below)):
        if size := _group_summed(row, neighbours, measures):
            message = msg(
                "{row} has the sum and centre of the {size} rows {side} it.",
                row=shown(row.name),
                size=size,
                side=side,
            )
            fix = msg("Delete it if it is their total. If it is not, move it in between them.")
            problems.add(message, row.place, fix)


def _group_summed(row: Record, above: list[Record], measures: list[str]) -> int:
    """The size of the group whose total this row is in all but name, as "Deadweight" may be."""
    for amount in measures[:2]:
        total, running = _figure(row, amount), 0.0
        for size in range(1, min(len(above), _LARGEST_GROUP) + 1):
            running += _figure(above[-size], amount)
            if running > total * (1 + _ROUNDING) or total <= 0:
                break
            is_sum = size > 1 and running >= total * (1 - _ROUNDING)
            if is_sum and _agrees(row, above[-size:], amount, measures):
                return size
    return 0


def _agrees(row: Record, group: list[Record], amount: str, measures: list[str]) -> bool:
    """Whether each other figure is the group's sum or mean, and one is so beyond chance."""
    weights = [_figure(item, amount) for item in group]
    telling = False
    for name in measures:
        values, stated = [_figure(item, name) for item in group], _figure(row, name)
        if name not in row.fields or values == weights:
            continue
        mean = sum(w * v for w, v in zip(weights, values, strict=True)) / sum(weights)
        if math.isclose(stated, mean, abs_tol=_LAST_PLACE):
            telling |= all(abs(v - mean) > 2 * _LAST_PLACE for v in (0, *values))
        elif math.isclose(stated, sum(values), rel_tol=_ROUNDING):
            telling |= name not in measures[:2]
        else:
            return False
    return telling
