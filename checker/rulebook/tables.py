"""Reading a rule file's tables, and refusing those that could be misread."""

import math
from itertools import pairwise
from pathlib import Path

from checker.document.entry import Entry, finite_number
from checker.formula import compare
from checker.formula.compare import Bounds
from checker.formula.measure import in_unit
from checker.formula.signature import Kind, Slot
from checker.formula.tables import Key, Outside, Row, Table, key_text
from checker.formula.types import Signature, Type
from checker.problems import Problems
from checker.rulebook.formulas import evidence_in
from checker.rulebook.table_files import key_of, rows_in_file
from checker.text import formatted, msg
from checker.vocabulary.load import bounds_in, unit_in


def read_table(name: str, entry: Entry, problems: Problems) -> tuple[Table, list[tuple[Path, str]]]:
    """The table, and the path and SHA-256 of its file if it has one."""
    kind, headings = entry.at("type").word, entry.at("columns").words
    rows: list[Row] = []
    files = []
    if entry.has("rows") == entry.has("file"):
        problems.add(
            msg("A table needs either 'rows' or 'file'."), entry.place, msg("Give one of them.")
        )
    elif entry.has("rows"):
        rows = _inline_rows(entry.at("rows"), kind, problems)
    else:
        with problems.gather():
            in_file, rows, file = rows_in_file(entry.at("file"), problems)
            headings, files = headings or in_file, [file]
    numbers = tuple(n for heading in headings if (n := finite_number(heading)) is not None)
    outside = entry.at("outside")
    below, above = (outside.at(end) if outside.has(end) else outside for end in ("below", "above"))
    table = Table(
        name=name,
        type=kind,
        rows=tuple(rows),
        columns=numbers if len(numbers) == len(headings) else headings,
        below=_outside(below, kind, problems),
        above=_outside(above, kind, problems),
        unit=unit_in(entry.at("unit"), problems),
        key_unit=unit_in(entry.at("key_unit"), problems) if entry.has("key_unit") else None,
        label=entry.at("label").text,
        clause=entry.at("clause").word,
        evidence=evidence_in(entry),
        place=entry.place,
        total=entry.at("total").number,
    )
    _check(table, entry, problems)
    return table, files


def table_signature(table: Table) -> Signature:
    by_name = any(isinstance(row.key, str) for row in table.rows)
    takes = [Slot(Kind.TEXT) if by_name else Slot(unit=table.key_unit)]
    choices = [frozenset(key_text(row.key) for row in table.rows) if by_name else None]
    if table.columns:
        named = isinstance(table.columns[0], str)
        takes.append(Slot(Kind.TEXT if named else Kind.NUMBER))
        choices.append(frozenset(map(str, table.columns)) if named else None)
    gives = Type(Kind.NUMBER, in_unit(table.unit) if table.unit else None)
    return Signature(tuple(takes), gives, choices=tuple(choices))


def _inline_rows(entry: Entry, kind: str, problems: Problems) -> list[Row]:
    bands = [Row(bounds_in(b, problems), _cells(b.at("value")), b.place) for b in entry.items()]
    keyed = [Row(key_of(key), _cells(cells), cells.place) for key, cells in entry.entries()]
    if kind and (keyed if kind == "banded" else bands):
        form = "- {at_least: 0, less_than: 60, value: 8}" if keyed else "2.4: 1.0"
        problems.add(
            msg("These rows do not suit a {kind} table.", kind=kind),
            entry.place,
            msg("Write each as '{form}'.", form=form),
        )
    elif not bands + keyed:
        problems.add(msg("The table has no rows."), entry.place, msg("Fill it in, or delete it."))
    return bands + keyed


def _cells(entry: Entry) -> tuple[float, ...]:
    return tuple(math.nan if c.number is None else c.number for c in entry.items() or [entry])


def _outside(entry: Entry, kind: str, problems: Problems) -> Outside:
    if entry.number is not None:
        return entry.number
    if entry.word == "hold" and kind != "keyed":
        return "hold"
    if entry.word not in ("incomplete", ""):
        fix = msg("Write {what}incomplete or a number.", what="" if kind == "keyed" else "hold, ")
        problems.add(msg("'outside' cannot be this."), entry.node.place, fix)
    return "incomplete"


def _check(table: Table, entry: Entry, problems: Problems) -> None:
    width = len(table.columns) or 1
    for row in table.rows:
        if len(row.values) != width or any(map(math.isnan, row.values)):
            message = (
                msg("This row must have {count} numbers.", count=width)
                if width > 1
                else msg("This row must have 1 number.")
            )
            problems.add(
                message,
                row.place,
                msg("Give one for each column, with a decimal point. For text, use 'cases'."),
            )
        if table.type != "keyed" and not isinstance(
            row.key, float if table.type == "interpolated" else Bounds
        ):
            problems.add(
                msg("This key does not suit a {type} table.", type=table.type),
                row.place,
                msg("Correct it or 'type'."),
            )
        if isinstance(row.key, Bounds) and _is_backwards(row.key):
            problems.add(
                msg("This band ends before it begins."), row.place, msg("Swap its limits.")
            )
    seen: set[Key] = set()
    for row in table.rows:
        if row.key in seen:
            problems.add(
                msg("This key is given twice."), row.place, msg("Keep one of the two rows.")
            )
        seen.add(row.key)
    for before, row in pairwise(table.rows if table.type != "keyed" else ()):
        if fault := _order_fault(before.key, row.key):
            problems.add(
                fault, row.place, msg("Each row must take up where the one before it ends.")
            )
    columns: list[Key] = list(table.columns)
    if any(_order_fault(a, b) or a == b for a, b in pairwise(columns)):
        problems.add(
            msg("The columns are out of order."), entry.at("columns").place, msg("Sort them.")
        )
    total = sum(value for row in table.rows for value in row.values)
    if table.total is not None and table.rows and not compare.close(total, table.total):
        message = msg("The table's values add up to {total}.", total=formatted(total, ".10g"))
        problems.add(
            message, entry.at("total").node.place, msg("Find the wrong cell, or correct 'total'.")
        )


def _is_backwards(band: Bounds) -> bool:
    return band.low is not None and band.high is not None and band.high < band.low


def _order_fault(before: Key, key: Key) -> str:
    if isinstance(before, float) and isinstance(key, float):
        return msg("The table is not sorted here.") if key < before else ""
    if not (isinstance(before, Bounds) and isinstance(key, Bounds)):
        return ""
    if before.high is None or key.low is None or compare.more_than(before.high, key.low):
        return msg("This band overlaps the one before it.")
    if compare.more_than(key.low, before.high) or (before.high_strict and key.low_strict):
        return msg("There is a gap before this band.")
    return (
        "" if before.high_strict or key.low_strict else msg("This band overlaps the one before it.")
    )
