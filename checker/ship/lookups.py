"""The rows of a look-up table, such as the hydrostatics, checked so that it can be used."""

from typing import cast

from checker.formula.curves import Curve
from checker.problems import Place, refusal
from checker.ship.model import Record
from checker.ship.tables import short_name
from checker.text import Text, msg, phrase
from checker.vocabulary.model import Field

_TRIMS_FIX = msg("If they are for different trims, give the table a column 'trim'.")


def distinct_rows(rows: list[Record], field: Field) -> tuple[list[Record], list[Text]]:
    """The rows without those that repeat another, and a note on them."""
    if not field.keys:
        return rows, []
    _check_keys(rows, field)
    seen: dict[tuple[object, ...], Record] = {}
    notes = []
    for row in rows:
        first = seen.setdefault(tuple(row.fields.get(key) for key in field.keys), row)
        if first is not row and _figures(first) != _figures(row):
            name = field.keys[-1]
            message = msg(
                "This row and that at {where} give different figures for the same {name}, "
                "{value} {unit}.",
                where=_where(first.place),
                name=field.fields[name].called,
                value=row.fields[name],
                unit=field.fields[name].unit,
            )
            raise refusal(
                message, row.place, msg("Keep one of the two. {trims_fix}", trims_fix=_TRIMS_FIX)
            )
        if first is not row:
            notes.append(
                phrase("{table}: repeated rows were read once.", table=short_name(row.place))
            )
    _check_not_restarted(list(seen.values()), field)
    return list(seen.values()), notes[:1]


def _check_keys(rows: list[Record], field: Field) -> None:
    """Every row needs the last key, and the others if any row has them."""
    for name in field.keys:
        lacking = [row for row in rows if name not in row.places]
        if lacking and (name == field.keys[-1] or len(lacking) < len(rows)):
            part = field.fields[name]
            what = msg("table") if len(lacking) == len(rows) else msg("row")
            message = msg(
                "This {what} of '{field}' has no {name}, so it could not be used.",
                what=what,
                field=field.called,
                name=part.called,
            )
            fix = msg(
                "Give it, under one of these names: {names}.",
                names=", ".join((name, *part.spellings[:8])),
            )
            raise refusal(message, lacking[0].place, fix)


def _check_not_restarted(rows: list[Record], field: Field) -> None:
    """Two tables, one under the other, would be sorted into one."""
    *others, name = field.keys
    for run in zip(rows, rows[1:], rows[2:], rows[3:], strict=False):
        if len({tuple(row.fields.get(key) for key in others) for row in run}) == 1:
            a, b, c, d = (cast(float, row.fields[name]) for row in run)
            if (c < a < b and c < d) or (c > a > b and c > d):
                message = msg(
                    "The {name} starts again here, as if a second table began.",
                    name=field.fields[name].called,
                )
                raise refusal(
                    message,
                    run[2].place,
                    msg("Put the rows in order. {trims_fix}", trims_fix=_TRIMS_FIX),
                )


def _figures(row: Record) -> dict[str, object]:
    return {
        name: (value.x, value.y) if isinstance(value, Curve) else value
        for name, value in row.fields.items()
        if name != "name"
    }


def _where(place: Place) -> str:
    return place.cell or msg("line {line}", line=place.line)
