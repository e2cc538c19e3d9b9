"""The sheets of an OpenDocument spreadsheet (.ods).

The libraries that read these give a cell's value without its format, and so would lose the unit
that the cell shows.
"""

import io
import zipfile
from collections.abc import Iterator
from datetime import datetime
from xml.etree.ElementTree import Element

from defusedxml.ElementTree import fromstring

from checker.document.nodes import Scalar
from checker.problems import Place, refusal
from checker.tabular.book import (
    DAY_ZERO,
    NO_STORED_VALUE,
    Book,
    Cells,
    Sheet,
    Span,
    check_unpacked,
    stored,
    struck_out,
)
from checker.tabular.grid import MOST_CELLS, check_size, too_large
from checker.text import formatted, msg

_NAMESPACE = "{{urn:oasis:names:tc:opendocument:xmlns:{}:1.0}}"
_OFFICE, _TABLE, _TEXT, _STYLE, _NUMBER = map(
    _NAMESPACE.format, ("office", "table", "text", "style", "datastyle")
)
_CELLS = (f"{_TABLE}table-cell", f"{_TABLE}covered-table-cell")
_MOST_TAGS = 4 * MOST_CELLS


class OpenWorkbook(Book):
    def __init__(self, data: bytes, file: str) -> None:
        super().__init__(file)
        with self.reading():
            archive = zipfile.ZipFile(io.BytesIO(data))
            check_unpacked(archive, Place(file))
            parts = [
                archive.read(n) for n in ("styles.xml", "content.xml") if n in archive.namelist()
            ]
            if sum(part.count(b"<") for part in parts) > _MOST_TAGS:
                raise too_large(
                    msg("{most_cells} cells", most_cells=formatted(MOST_CELLS, ",")), Place(file)
                )
            roots = [fromstring(part) for part in parts]
            self.styles = {
                style.get(f"{_STYLE}name"): style
                for root in roots
                for kind in (f"{_STYLE}style", f"{_NUMBER}number-style")
                for style in root.iter(kind)
            }
            self.tables = {t.attrib[f"{_TABLE}name"]: t for t in roots[-1].iter(f"{_TABLE}table")}
            null_date = roots[-1].find(f".//{_TABLE}null-date[@{_TABLE}date-value]")
            day = "" if null_date is None else null_date.attrib[f"{_TABLE}date-value"]
            self.day_zero = datetime.fromisoformat(day) if day else DAY_ZERO
        self.sheets = {
            title: self._property(table.get(f"{_TABLE}style-name"), f"{_TABLE}display") != "false"
            for title, table in self.tables.items()
        }

    def sheet(self, title: str) -> Sheet:
        table = self.tables[title]
        columns = list(_repeated(table.iter(f"{_TABLE}table-column"), "columns"))
        cells: Cells = {}
        merged: list[Span] = []
        hidden: set[int] = set()
        for rows, row in _repeated(table.iter(f"{_TABLE}table-row"), "rows"):
            for across, cell in _repeated((c for c in row if c.tag in _CELLS), "columns"):
                if cell.tag != _CELLS[0] or not (len(cell) or _is_typed(cell)):
                    continue
                place = self.place(title, rows[0], across[0])
                check_size(len(rows), across[-1], len(cells) + len(rows) * len(across), place)
                defaults = (row, *(column for span, column in columns if across[0] in span))
                inherited = (d.get(f"{_TABLE}default-cell-style-name") for d in defaults)
                style = cell.get(f"{_TABLE}style-name") or next(filter(None, inherited), None)
                scalar = self._scalar(cell, style, place)
                for at in ((r, c) for r in rows for c in across):
                    cells[at] = scalar._replace(place=self.place(title, *at))
                down, right = (_count(cell, f"{way}-spanned") - 1 for way in ("rows", "columns"))
                if down or right:
                    merged.append((rows[0], rows[0] + down, across[0], across[0] + right))
                if row.get(f"{_TABLE}visibility", "visible") != "visible":
                    hidden.update(rows)
        return Sheet(cells, merged, hidden)

    def _scalar(self, cell: Element, style: str | None, place: Place) -> Scalar:
        kind, value = cell.get(f"{_OFFICE}value-type"), _value(cell)
        if cell.get(f"{_TABLE}formula") and not (kind or value):
            raise refusal(NO_STORED_VALUE[0], place, NO_STORED_VALUE[1])
        number_format = "0%" if kind == "percentage" else self._number_format(style)
        scalar = stored(value, place, number_format, self.day_zero)
        is_struck = self._property(style, f"{_STYLE}text-line-through-style") not in ("", "none")
        return struck_out(scalar) if is_struck else scalar

    def _number_format(self, style: str | None) -> str:
        """As Excel would write it: any scaling by thousands, and the text after the number."""
        parts = self.styles.get(self._property(style, f"{_STYLE}data-style-name"))
        if parts is None:
            return ""
        if (positive := parts.find(f"{_STYLE}map")) is not None:
            parts = self.styles.get(positive.get(f"{_STYLE}apply-style-name"), parts)
        factors = "".join(part.get(f"{_NUMBER}display-factor", "") for part in parts)
        words = "".join(part.text or "" for part in parts.iterfind(f"{_NUMBER}text"))
        return f'0{"," * factors.count("000")}"{words}"'

    def _property(self, name: str | None, attribute: str) -> str:
        """Of the style so named, or of the one on which that is based."""
        for _ in range(10):
            if (style := self.styles.get(name)) is None:
                break
            for element in (style, *style):
                if attribute in element.attrib:
                    return str(element.attrib[attribute])
            name = style.get(f"{_STYLE}parent-style-name")
        return ""


def _is_typed(cell: Element) -> bool:
    return f"{_OFFICE}value-type" in cell.attrib or f"{_TABLE}formula" in cell.attrib


def _value(cell: Element) -> object:
    text = "\n".join("".join(_words(paragraph)) for paragraph in cell.iterfind(f"{_TEXT}p"))
    is_error = any(key.endswith("}value-type") and v == "error" for key, v in cell.attrib.items())
    match None if is_error else cell.get(f"{_OFFICE}value-type"):
        case "float" | "percentage" | "currency":
            return float(cell.attrib[f"{_OFFICE}value"])
        case "date":
            return datetime.fromisoformat(cell.attrib[f"{_OFFICE}date-value"][:10])
        case "boolean":
            return cell.get(f"{_OFFICE}boolean-value") == "true"
    return text


def _words(element: Element) -> Iterator[str]:
    is_space = element.tag in (f"{_TEXT}s", f"{_TEXT}tab", f"{_TEXT}line-break")
    yield " " if is_space else element.text or ""
    for child in element:
        yield from _words(child)
        yield child.tail or ""


def _repeated(elements: Iterator[Element], way: str) -> Iterator[tuple[range, Element]]:
    """Each row or cell with the numbers that it stands for: like ones are stored once."""
    numbers = range(1, 1)
    for element in elements:
        numbers = range(numbers.stop, numbers.stop + _count(element, f"{way}-repeated"))
        yield numbers, element


def _count(element: Element, what: str) -> int:
    return int(element.get(f"{_TABLE}number-{what}", "1"))
