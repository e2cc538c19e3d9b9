"""An imported ship's figures, beside the page or table from which they were read."""

import re
from base64 import b64encode
from contextlib import suppress
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from checker.document.files import read_bytes, side_file
from checker.findings import grouped
from checker.formula.curves import Curve
from checker.problems import InputError, Place
from checker.ship.model import Citation, Ship
from checker.tabular.documents import read_document
from checker.tabular.documents.model import Block
from checker.tabular.formats import LARGEST_DOCUMENT
from checker.tabular.grid import Grid
from checker.vocabulary.model import Field, Vocabulary
from checker.writers.wording.citations import cited_place, in_order, labels_of
from checker.writers.wording.digits import decimals_as_typed
from checker.writers.wording.language import Language

_PAGE = re.compile(r"page (\d+)")
_CAPTION_LINES = 8


class Read(NamedTuple):
    """What one table gave."""

    title: str
    headings: list[str]  # none for labels and figures
    rows: list[list[str]]


class Source(NamedTuple):
    picture: str = ""  # of a PDF's page, as an address that holds it
    lines: tuple[str, ...] = ()
    rows: tuple[list[str], ...] = ()


def views_of(ship: Ship) -> dict[Place, list[Citation]]:
    """By what is shown at once: a PDF's page, or a table of any other document."""
    citations = (one for some in in_order(ship).values() for one in some)
    return grouped(citations, lambda one: _view(one.place))


def what_was_read(
    citations: list[Citation], vocabulary: Vocabulary, language: Language
) -> list[Read]:
    tables = []
    for (place, item), some in grouped(citations, lambda one: (one.place, one.item)).items():
        where = cited_place(place, language).removeprefix(f"{place.file}, ")
        title = f"{item} ({where})" if item else where
        if rows := [one for one in some if one.is_row]:
            tables.append(_as_rows(title, rows, vocabulary.at(rows[0].record.path), language))
        pairs = []
        for one in (one for one in some if not one.is_row):
            name, (label,) = one.names[0], labels_of([one], language)
            if one.is_declared:
                value, unit, _ = one.record.declared[name]
                pairs.append([label, _shown(value, unit or "", language)])
            elif isinstance(given := one.record.fields[name], Curve):
                parts = vocabulary.at(one.record.path).fields[name].fields.values()
                points = _points(given, "", language)
                tables.append(Read(title, [_heading(part, language) for part in parts], points))
            else:
                unit = vocabulary.at(one.record.path).fields[name].unit
                pairs.append([label, _shown(given, unit, language)])
        tables += [Read(title, [], pairs)] if pairs else []
    return tables


def source_of(view: Place, folder: Path) -> Source | None:
    """None if the document is not in the folder, or no longer has that place."""
    with suppress(InputError, OSError):
        path = side_file(folder, view.file, view)
        if page := _PAGE.fullmatch(view.cell):
            from checker.tabular.documents.pdf_picture import page_as_png

            png = page_as_png(read_bytes(path, LARGEST_DOCUMENT), int(page[1]))
            return Source(f"data:image/png;base64,{b64encode(png).decode()}") if png else None
        return _table(_blocks(path, path.stat().st_mtime_ns), view.cell)
    return None


def _view(place: Place) -> Place:
    page = _PAGE.match(place.cell)
    return place._replace(cell=page[0] if page else place.cell.removeprefix("text before "))


def _as_rows(title: str, rows: list[Citation], owner: Field, language: Language) -> Read:
    names = [name for name in owner.fields if any(name in one.record.places for one in rows)]
    cells = [[_shown(one.record.fields.get(n, ""), "", language) for n in names] for one in rows]
    return Read(title, [_heading(owner.fields[name], language) for name in names], cells)


def _heading(field: Field, language: Language) -> str:
    label = language.say(field.label)
    return f"{label} ({language.unit(field.unit)})" if field.unit else label


def _points(curve: Curve, x_unit: str, language: Language) -> list[list[str]]:
    points = zip(curve.x, curve.y, strict=True)
    return [[_shown(x, x_unit, language), _shown(y, "", language)] for x, y in points]


def _shown(value: object, unit: str, language: Language) -> str:
    if isinstance(value, Curve):
        return "; ".join(map(" ".join, _points(value, "deg", language)))
    if isinstance(value, float):
        return language.quantity(value, unit, decimals_as_typed(value))
    return str(value)


@lru_cache(maxsize=1)  # a reviewer goes through one document, table by table
def _blocks(path: Path, _changed: int) -> list[Block]:
    return read_document(read_bytes(path, LARGEST_DOCUMENT), path.name).blocks


def _table(blocks: list[Block], name: str) -> Source | None:
    lines: list[str] = []
    for block in blocks:
        if not isinstance(block, Grid):
            lines.append(block.text)
        elif rows := [[c.text for c in row] for row in block.rows if row[0].place.cell == name]:
            return Source("", tuple(lines[-_CAPTION_LINES:]), tuple(rows))
        else:
            lines = []
    return Source("", tuple(lines[:100])) if lines else None
