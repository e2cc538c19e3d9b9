"""A web page's text and tables. Nothing that it links to is opened, and no script is run."""

import re
from contextlib import suppress
from dataclasses import dataclass, field
from html.parser import HTMLParser

from checker.document.files import decode
from checker.progress import tracked
from checker.tabular.documents.model import STRUCK_OUT, Builder, Document, merged_down, spanning

_BREAKS = re.compile(r"p|br|div|li|h[1-6]|caption|dt|dd|hr|pre|section|header|footer|center")
_NOT_SHOWN = ("script", "style", "title", "template", "svg", "del")
_EMPTY = ("br", "hr", "img", "meta", "link", "col", "input", "wbr")
_HIDDEN = re.compile(r"display\s*:\s*none", re.IGNORECASE)
_MARKS = {"s": STRUCK_OUT, "strike": STRUCK_OUT, "sup": "^"}
_CHARSET = re.compile(rb"<meta[^<>]*charset\s*=\s*[\"']?([\w-]+)", re.IGNORECASE)
_PIECE = 200_000


def read(data: bytes, file: str) -> Document:
    text, page = _decoded(data, file), _Page(Builder(file))
    for start in tracked(range(0, len(text), _PIECE), lambda _: file):
        page.feed(text[start : start + _PIECE])
    page.close()
    page.end_block()
    return page.builder.document


def _decoded(data: bytes, file: str) -> str:
    """Many pages state an encoding that they do not have, so UTF-8 is tried before it."""
    if stated := _CHARSET.search(data[:4000]):
        for encoding in ("utf-8-sig", stated[1].decode()):
            with suppress(UnicodeError, LookupError):
                return data.decode(encoding)
    return decode(data, file)


@dataclass
class _Table:
    rows: list[list[str]] = field(default_factory=list)
    from_above: dict[tuple[int, int], str] = field(default_factory=dict)  # by row and column
    span: tuple[int, int] | None = None  # the rows and columns of the cell in hand

    def add(self, text: str, down: int, across: int) -> None:
        self.fill()
        row, number = self.rows[-1], len(self.rows)
        for n, cell in enumerate(spanning(text, across), len(row)):
            self.from_above |= {(number + below, n): merged_down(cell) for below in range(1, down)}
            row.append(cell)
        self.fill()

    def fill(self) -> None:
        row = self.rows[-1]
        while (text := self.from_above.pop((len(self.rows), len(row)), None)) is not None:
            row.append(text)


class _Page(HTMLParser):
    """A table that holds another only lays out the page, so the inner one ends it."""

    def __init__(self, builder: Builder) -> None:
        super().__init__()
        self.builder = builder
        self.text: list[str] = []
        self.table = _Table()
        self.hidden: list[str] = []  # the tag that hides, once for each that is open

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        given = {name: value or "" for name, value in attrs}
        is_hidden = tag in _NOT_SHOWN or "hidden" in given or _HIDDEN.search(given.get("style", ""))
        if self.hidden or (is_hidden and tag not in _EMPTY):
            self.hidden += [tag] * (not self.hidden or tag == self.hidden[0])
        elif tag == "table":
            self.end_block()
        elif tag in ("tr", "td", "th"):
            self.end_cell()
            if tag == "tr" or not self.table.rows:
                self.table.rows.append([])
            if tag != "tr":
                self.table.span = _count(given, "rowspan"), _count(given, "colspan")
        elif tag == "img":
            self.builder.document.pictures.append(self.builder.place())
        else:
            self.text.append("\n" if _BREAKS.fullmatch(tag) else _MARKS.get(tag, ""))

    def handle_endtag(self, tag: str) -> None:
        if self.hidden:
            if tag == self.hidden[0]:
                self.hidden.pop()
        elif tag == "table":
            self.end_cell()
            self.end_block()
        elif tag in ("tr", "td", "th"):
            self.end_cell()
        elif _BREAKS.fullmatch(tag):
            self.text.append("\n")

    def handle_data(self, data: str) -> None:
        if not self.hidden:
            self.text.append(data.replace("\n", " "))

    def end_cell(self) -> None:
        if self.table.span:
            self.table.add("".join(self.text), *self.table.span)
        else:
            self.builder.text("".join(self.text))
        self.text, self.table.span = [], None

    def end_block(self) -> None:
        self.builder.table(self.table.rows)
        self.builder.text("".join(self.text))
        self.text, self.table = [], _Table()


def _count(attributes: dict[str, str], name: str) -> int:
    text = attributes.get(name, "").strip()
    return max(int(text), 1) if text.isdecimal() and len(text) < 4 else 1
