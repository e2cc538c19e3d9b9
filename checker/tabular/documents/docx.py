"""A Word file, read as a stream so that a long one takes little memory.

Tracked changes are read as if accepted, and hidden text is left out, as in print.
"""

import re
from collections.abc import Iterator
from io import BytesIO
from typing import IO
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from defusedxml.ElementTree import iterparse

from checker.document.files import MEGABYTE
from checker.document.nodes import Scalar
from checker.problems import Place
from checker.progress import tracked
from checker.tabular.documents.model import STRUCK_OUT, Builder, Document, merged_down, spanning
from checker.tabular.grid import too_large
from checker.text import msg

LARGEST_UNPACKED = 150 * MEGABYTE  # of the text, without the pictures
_STEPS = 100
_MARKS = {"br": "\n", "cr": "\n", "tab": " ", "noBreakHyphen": "-"}
_SYMBOLS = {"F02D": "-", "F044": "Δ", "F0B0": "°"}  # in the Symbol font
_NOT_SHOWN = ("del", "moveFrom", "pPr", "rPr", "Fallback")
_PICTURES = ("blip", "imagedata")
_HEAD = re.compile(r"word/(?:header|footer)\d*\.xml")


def read(data: bytes, file: str) -> Document:
    builder = Builder(file)
    with ZipFile(BytesIO(data)) as archive:
        heads = [name for name in archive.namelist() if _HEAD.fullmatch(name)]
        parts = [archive.getinfo(name) for name in ("word/document.xml", *heads)]
        if sum(part.file_size for part in parts) > LARGEST_UNPACKED:
            raise too_large(
                msg(
                    "{largest_unpacked} MB of text, unpacked",
                    largest_unpacked=LARGEST_UNPACKED // MEGABYTE,
                ),
                Place(file),
            )
        with archive.open(parts[0]) as stream:
            blocks = _blocks(stream)
            for step in tracked(range(1, _STEPS + 1), lambda _: file):
                for block in blocks:
                    _add(block, builder)
                    if step < _STEPS and stream.tell() * _STEPS > step * parts[0].file_size:
                        break
        for part in parts[1:]:
            with archive.open(part) as stream:
                lines = (line for block in _blocks(stream) for line in _text(block).split("\n"))
                place = Place(file, cell="running head")
                builder.document.heads.extend(Scalar(line, place, True) for line in lines if line)
    return builder.document


def _blocks(stream: IO[bytes]) -> Iterator[Element]:
    """Each paragraph and table that is not inside another, with its names made short."""
    depth = 0
    for event, element in iterparse(stream, ("start", "end")):
        if event == "start":
            element.tag = element.tag.rpartition("}")[2]
            depth += element.tag in ("p", "tbl")
        elif element.tag in ("p", "tbl") and not (depth := depth - 1):
            yield element
            element.clear()


def _add(block: Element, builder: Builder) -> None:
    if block.tag == "p":
        builder.text(_text(block))
        if any(next(block.iter(tag), None) is not None for tag in _PICTURES):
            builder.document.pictures.append(builder.place())
    elif block.find(".//tbl") is not None:  # it only lays out the page
        for row in _children(block, "tr"):
            for cell in _children(row, "tc"):
                for inner in _children(cell, "p", "tbl"):
                    _add(inner, builder)
    else:
        builder.table(_rows(block))


def _rows(table: Element) -> Iterator[list[str]]:
    above: list[str] = []
    for row in _children(table, "tr"):
        if row.find("trPr/del") is not None:
            continue
        skipped = int(_setting(row, "trPr", "gridBefore") or 0)
        texts = spanning("", skipped) if skipped else []
        for cell in _children(row, "tc"):
            text = _text(cell)
            if _setting(cell, "tcPr", "vMerge") in ("", "continue") and len(texts) < len(above):
                text = merged_down(above[len(texts)])
            texts += spanning(text, int(_setting(cell, "tcPr", "gridSpan") or 1))
        yield (above := texts)


def _children(parent: Element, *tags: str) -> Iterator[Element]:
    """Also those inside a content control."""
    for child in parent:
        if child.tag in tags:
            yield child
        elif child.tag in ("sdt", "sdtContent", "customXml"):
            yield from _children(child, *tags)


def _text(element: Element) -> str:
    if element.tag == "t":
        return element.text or ""
    if element.tag == "sym":
        return _SYMBOLS.get(_attribute(element, "char").upper(), "\ufffd")
    if element.tag in _NOT_SHOWN or (element.tag == "r" and _is_on(element, "vanish")):
        return ""
    text = _MARKS.get(element.tag) or "".join(map(_text, element))
    if element.tag == "r" and text.strip():
        if _is_on(element, "strike") or _is_on(element, "dstrike"):
            return STRUCK_OUT + text
        if _setting(element, "rPr", "vertAlign") == "superscript":  # a power, or a footnote's mark
            return f"^{text}"
    return f"{text}\n" if element.tag == "p" else text


def _is_on(run: Element, name: str) -> bool:
    return _setting(run, "rPr", name) not in (None, "0", "false", "off")


def _setting(element: Element, group: str, name: str) -> str | None:
    """None if it is not set, and "" if it is set with no value."""
    settings = element.find(group)
    found = None if settings is None else settings.find(name)
    return None if found is None else _attribute(found, "val")


def _attribute(element: Element, name: str) -> str:
    return next((value for key, value in element.items() if key.endswith(f"}}{name}")), "")
