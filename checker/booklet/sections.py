"""Which loading condition each table of a booklet belongs to, and whether the ship is intact."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import groupby
from typing import NamedTuple

from checker.booklet.words import words
from checker.document.nodes import Scalar
from checker.tabular.documents.model import Block, Document
from checker.tabular.grid import Grid, Row
from checker.tabular.numbers import is_figure

_NUMBERING = r"(?:(?:bab|chapter|part|section) \w+\W+|[\dA-Z]{1,3}(?:\.\d+)*[.)] |[\d.]+ )?"
_NUMBER = r"(?:no\.? ?|#)?(?:\d+[a-z]?|[IVX]+)\b"
_TITLE = _NUMBERING + r"(?P<title>{}\s*(?:(?P<number>" + _NUMBER + r")|[-–—:=])\W*?(?P<name>.*))"
_CASE = r"{}\s*[-–—:=]*\s*(?P<case>.*)"
_CONTENTS = re.compile(r"(?:\. ?){4}|…")
_STATEMENT = re.compile(r"([^:=]{1,60}?)[\s.…]*[:=]\s*(\S.{0,60})")
_FEWEST_CONTENTS = 5
_LONGEST_TITLE = 120
_MOST_TITLE_WORDS = 8


class Titled(NamedTuple):
    """A table, with the lines between it and the one before."""

    grid: Grid
    captions: list[Scalar]


@dataclass
class Section:
    title: Scalar | None = None  # its text is the condition's name
    damage: str = ""  # the words which say that the ship is damaged
    holds_lookups: bool = False  # a chapter of intact tables follows the damage case
    tables: list[Titled] = field(default_factory=list)
    lines: list[Scalar] = field(default_factory=list)

    @property
    def names_its_case(self) -> bool:
        """A word in a title or a chapter's heading is less sure than "Damage Case - Hold 1"."""
        return bool(words("damage_case").search(self.damage))


def sections_of(document: Document) -> list[Section]:
    sections, chapter = [Section()], ""
    captions: list[Scalar] = []
    for block in (*_blocks(document), None):
        if isinstance(block, Scalar):
            captions.append(block)
            continue
        titles = [line for line in _without_contents(captions) if _may_be_title(line.text)]
        chapter = _damage_chapter(titles, chapter)
        own = captions
        if section := _begun(titles, sections[-1], chapter):
            starts = [n for n, line in enumerate(captions) if _begins_section(line)] or [0]
            sections[-1].lines += captions[: starts[0]]
            sections.append(section)
            own = captions[starts[-1] :]
        sections[-1].lines += own
        sections[-1].tables += [Titled(block, captions)] if block else []
        captions = []
    return sections


def titles_in(document: Document) -> list[Scalar]:
    """Of the conditions that are not plainly damaged, with or without tables under them."""
    titles = (_title(line) for line in document.lines if _may_be_title(line.text))
    return [title for title in titles if title and not _says_damaged(title.text)]


def lists_in(lines: list[Scalar], usual_mark: str) -> Iterator[Grid]:
    """Each run of lines such as "Breadth : 13.60 m", as a table."""
    for is_list, run in groupby(lines, lambda line: bool(_STATEMENT.fullmatch(line.text))):
        if is_list:
            rows = statements(list(run))
            yield Grid(rows, rows[0][0].place, usual_mark=usual_mark)


def statements(lines: list[Scalar]) -> list[Row]:
    """Lines such as "Breadth : 13.60 m", each as a label and what it is given."""
    found = ((line, _STATEMENT.fullmatch(line.text)) for line in lines)
    return [[line._replace(text=part) for part in said.groups()] for line, said in found if said]


def _begun(lines: list[Scalar], last: Section, chapter: str) -> Section | None:
    """The section that these lines begin. A doubt always counts towards damage."""
    named = [(n, title) for n, line in enumerate(lines) if (title := _title(line))]
    at, title = named[-1] if named else (0, None)
    # Earlier lines are another title's, such as one whose figures are all in a picture.
    start = named[-2][0] + 1 if len(named) > 1 else 0
    cases = [(n, line) for n, line in enumerate(lines) if n >= start and _case(line) is not None]
    if len(named) > 1 and any(n > at for n, _ in cases):
        cases = [(n, line) for n, line in cases if n > at]
    damage = next((line.text for _, line in cases if _is_damaged(line)), "")
    if title and _says_damaged(title.text):
        return Section(title, damage or title.text)
    if cases:
        return Section(title or last.title, damage)
    is_intact = any(_is_intact_chapter(line.text) for line in lines)
    if title:
        is_same = last.title is not None and last.title.text == title.text and not is_intact
        return Section(title, chapter or (last.damage if is_same else ""))
    if is_intact and last.damage and not chapter:
        return Section()
    if last.damage and not chapter and any(_is_tables_chapter(line.text) for line in lines):
        return Section(last.title, last.damage, holds_lookups=True)
    is_new = any(line.text == chapter for line in lines)
    return Section(last.title, chapter) if chapter and is_new and not last.damage else None


def _damage_chapter(lines: list[Scalar], chapter: str) -> str:
    """The heading under which every condition is damaged, unless it says that it is intact."""
    for line in lines:
        if _is_intact_chapter(line.text):
            chapter = ""
        elif _is_heading(line.text) and _says_damaged(line.text) and not _begins_section(line):
            chapter = line.text
    return chapter


def _title(line: Scalar) -> Scalar | None:
    found = words("condition", _TITLE).fullmatch(line.text)
    if not found or _case(line) is not None:
        return None
    name = found["title"] if found["number"] else found["name"]
    name = words("continued", r"\s*{}$").sub("", name).strip(" -–—:")
    is_sentence = found["number"] and name.endswith(".") and len(name.split()) > _MOST_TITLE_WORDS
    is_state = words("intact").fullmatch(name)  # "Condition: intact"
    return line._replace(text=name) if name and not (is_sentence or is_state) else None


def _case(line: Scalar) -> str | None:
    """What a line such as "Damage Case - Intact" names."""
    found = words("damage_case", _CASE).search(line.text)
    if not found or len(line.text[: found.start()].split()) > 1:
        return None
    return found["case"]


def _is_damaged(line: Scalar) -> bool:
    return not words("intact", r"{}\W*").fullmatch(_case(line) or "")


def _says_damaged(text: str) -> bool:
    return bool(words("damaged").search(words("damage_case", r"{}\W*intact\b").sub("", text)))


def _begins_section(line: Scalar) -> bool:
    return _case(line) is not None or _title(line) is not None


def _is_intact_chapter(text: str) -> bool:
    return (
        _is_heading(text) and bool(words("intact_chapter").search(text)) and not _says_damaged(text)
    )


def _is_tables_chapter(text: str) -> bool:
    return _is_heading(text) and bool(words("tables_chapter", _NUMBERING + "{}").match(text))


def _without_contents(lines: list[Scalar]) -> Iterator[Scalar]:
    """A list of contents names every chapter and condition, each with a page that only rises."""
    for is_numbered, group in groupby(lines, lambda line: line.text.split()[-1].isdecimal()):
        run = list(group)
        pages = [int(line.text.split()[-1][:9]) for line in run] if is_numbered else []
        if len(pages) < _FEWEST_CONTENTS or pages != sorted(pages):
            yield from run


def _may_be_title(text: str) -> bool:
    return len(text) <= _LONGEST_TITLE and not _CONTENTS.search(text)


def _is_heading(text: str) -> bool:
    """Short, and no sentence. A title such as "Intact and damage stability" heads both."""
    is_both = words("intact", r"\b{} (?:and|dan|&) ").search(text)
    return len(text.split()) <= _MOST_TITLE_WORDS and not text.endswith(".") and not is_both


def _blocks(document: Document) -> Iterator[Block]:
    """With each table cut where one of its rows is a title."""
    for block in document.blocks:
        if isinstance(block, Scalar):
            yield block
            continue
        above = next((n for n, row in enumerate(block.rows) if len(_filled(row)) > 1), 0)
        lines = [_as_line(row) for row in block.rows]
        is_line = [n < above or _is_title_row(row, lines[n]) for n, row in enumerate(block.rows)]
        for are_lines, group in groupby(range(len(lines)), is_line.__getitem__):
            numbers = list(group)
            if are_lines:
                yield from (lines[n] for n in numbers if lines[n].text)
            else:
                rows = [block.rows[n] for n in numbers]
                yield replace(block, rows=rows, place=rows[0][0].place._replace(excerpt=""))


def _filled(row: Row) -> list[str]:
    return [cell.text for cell in row if cell.text not in ("", ":", "=", "-")]


def _as_line(row: Row) -> Scalar:
    texts = _filled(row)
    text = " : ".join(texts) if len(texts) == 2 and len(row) > 2 else " ".join(texts)
    return row[0]._replace(text=text)


def _is_title_row(row: Row, line: Scalar) -> bool:
    texts = _filled(row)
    if not 0 < len(texts) <= 2 or not _may_be_title(line.text):
        return False
    if _case(line) is not None:
        return True
    return _title(line) is not None and not any(map(is_figure, texts[1:]))
