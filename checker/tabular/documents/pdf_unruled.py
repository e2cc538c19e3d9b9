"""The tables that only the spacing of their words shows.

Rows of figures fix the columns, and the lines above them that fit those columns are the headings.
A blank cell leaves no mark, so every cell is placed by where it stands and never by its turn.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import pairwise

from checker.tabular.documents.joining import is_row_of_angles
from checker.tabular.documents.pdf_lines import (
    MINUS_SIGNS,
    Line,
    Phrase,
    phrases_of,
    with_labels_joined,
    with_signs_joined,
)
from checker.tabular.numbers import is_figure, is_unit

_MOST_HEADING_LINES = 5
_WIDEST_STEP = 4.5  # from one row to the next, in sizes of the type
_ANGLE = re.compile(r".*(?:deg\.?|°)", re.IGNORECASE)
_CAPTION = re.compile(r"[=:]| [-–—] ")


@dataclass(eq=False)
class _Column:
    left: float
    right: float
    has_figures: bool = False


_Cells = dict[_Column, str]


@dataclass
class Unruled:
    columns: list[_Column] = field(default_factory=list)
    lines: list[Line] = field(default_factory=list)  # the first line of each row
    cells: list[_Cells] = field(default_factory=list)

    @property
    def rows(self) -> list[list[str]]:
        return [[cells.get(column, "") for column in self.columns] for cells in self.cells]

    def fit(self, phrases: list[Phrase]) -> list[_Column | None] | None:
        """The column of each phrase, or None for one that is new. None if the line does not fit."""
        over = [[c for c in self.columns if p.left < c.right and c.left < p.right] for p in phrases]
        if len(phrases) == len(self.columns) and all(
            column in found or not found for column, found in zip(self.columns, over, strict=True)
        ):
            return list(self.columns)  # even where a heading is set left and its figures right
        placed = [found[0] for found in over if found]
        if any(len(found) > 1 for found in over) or len(set(placed)) < len(placed):
            return None
        return [found[0] if found else None for found in over]

    def place(self, phrases: list[Phrase], columns: list[_Column | None]) -> _Cells:
        cells = {}
        for phrase, column in zip(phrases, columns, strict=True):
            if column is None:
                self.columns.append(column := _Column(phrase.left, phrase.right))
                self.columns.sort(key=lambda one: one.left)
            n = self.columns.index(column)
            low = self.columns[n - 1].right if n else phrase.left
            high = self.columns[n + 1].left if n + 1 < len(self.columns) else phrase.right
            column.left = min(column.left, max(phrase.left, low))
            column.right = max(column.right, min(phrase.right, high))
            column.has_figures |= is_figure(phrase.text)
            cells[column] = phrase.text
        return cells


def unruled_tables(lines: list[Line]) -> Iterator[Line | Unruled]:
    """The lines, with those that make a table gathered. They may run over several pages."""
    lines, phrases = with_labels_joined(with_signs_joined(lines))
    done = at = 0
    while at < len(lines):
        if not _is_row(phrases[at]):
            at += 1
            continue
        table, start = Unruled(), at
        while at < len(lines) and _extend(table, lines, phrases, at):
            at += 1
        while len(table.cells[-1]) == 1 and table.lines[-1] is lines[at - 1]:  # the next title
            del table.cells[-1], table.lines[-1]
            at -= 1
        start -= _add_headings(table, lines[done:start])
        if len(table.cells) > 1:
            yield from lines[done:start]
            yield table
            done = at
    yield from lines[done:]


def _is_row(phrases: list[Phrase]) -> bool:
    """As against text or headings, among which "10 deg" may stand."""
    figures = [phrase.text for phrase in phrases if is_figure(phrase.text)]
    are_headings = len(figures) > 1 and all(map(_ANGLE.fullmatch, figures))
    return len(phrases) > 1 and bool(figures) and not are_headings


def _extend(table: Unruled, lines: list[Line], all_phrases: list[list[Phrase]], at: int) -> bool:
    line, phrases = lines[at], all_phrases[at]
    columns = table.fit(phrases)
    if columns is None:
        return False
    if table.cells:
        is_new_page = line.page != lines[at - 1].page
        step = (line.y - lines[at - 1].y) / line.size
        if not is_new_page and _is_wrapped(table, phrases, columns, step):
            for column, text in table.place(phrases, columns).items():
                table.cells[-1][column] = f"{table.cells[-1].get(column, '')} {text}".strip()
            return True
        if is_new_page or step > min(_WIDEST_STEP, 1.3 * _usual_step(table)):
            if not _resumes(table, phrases, columns) or (not is_new_page and step > _WIDEST_STEP):
                return False
        elif _are_new_headings(table, phrases, columns):
            return False
    table.cells.append(table.place(phrases, columns))
    table.lines.append(line)
    return True


def _usual_step(table: Unruled) -> float:
    steps = [(b.y - a.y) / b.size for a, b in pairwise(table.lines[-6:]) if a.page == b.page]
    return min(steps, default=_WIDEST_STEP)


def _is_wrapped(
    table: Unruled, phrases: list[Phrase], columns: list[_Column | None], step: float
) -> bool:
    """Whether the line only finishes cells of the row above: a unit, or a figure after its sign."""
    if step > 1.7 or None in columns:
        return False
    above = [table.cells[-1].get(column, "") for column in columns if column]
    figures = [text for text, p in zip(above, phrases, strict=True) if is_figure(p.text)]
    if figures:
        is_whole_row = len(phrases) == len(table.columns) > 2 and not phrases[0].text.islower()
        return not is_whole_row and all(text in MINUS_SIGNS for text in figures)
    if any(map(is_figure, above)):
        return all(is_unit(p.text.strip("()[]")) for p in phrases) and len(table.cells) == 1
    first = phrases[0].text
    return step < 0.8 or first[0].islower() or first[0] in "([" or is_unit(first)


def _resumes(table: Unruled, phrases: list[Phrase], columns: list[_Column | None]) -> bool:
    """After a gap or on a new page, only a row that is like those above goes on with them."""
    if len(phrases) < 2 or is_row_of_angles([p.text for p in phrases]):
        return False
    placed = {c: p.text for p, c in zip(phrases, columns, strict=True) if c}
    if None in columns:  # a column may have been blank so far
        is_inside = columns.count(None) == 1 and columns[0] is not None
        return is_inside and sum(c.has_figures and is_figure(t) for c, t in placed.items()) > 2
    if not _is_row(phrases):  # such as an opening that is "Not immersed"
        is_alike = any(table.cells[-1].get(column) == text for column, text in placed.items())
        return (is_alike or len(placed) > 2) and not _are_new_headings(table, phrases, columns)
    figures = {column for column, text in placed.items() if is_figure(text)}
    words = placed.keys() - figures - {table.columns[0], table.columns[-1]}
    rows = (row for row in table.cells[-20:] if len(row) > 1)
    is_known = len(figures) > 2 or any(placed.keys() >= row.keys() for row in rows)
    fits = all(c.has_figures for c in figures) and not any(c.has_figures for c in words)
    return is_known and fits


def _are_new_headings(table: Unruled, phrases: list[Phrase], columns: list[_Column | None]) -> bool:
    if _is_row(phrases):
        return columns.count(None) > len(table.columns) > 0 and len(table.cells) > 1
    over_figures = sum(bool(column and column.has_figures) for column in columns)
    return columns.count(None) > 1 or None in (columns[0], columns[-1]) or over_figures > 1


def _add_headings(table: Unruled, above: list[Line]) -> int:
    """Make one row of the lines that head the table, and say how many they are."""
    taken: list[tuple[Line, list[Phrase]]] = []
    below = table.lines[0]
    for line in reversed(above[-_MOST_HEADING_LINES:]):
        phrases = _parted(phrases_of(line), table)
        is_near = line.page != below.page or below.y - line.y < 3 * line.size
        columns = table.fit(phrases)
        if not is_near or columns is None or _is_caption(line, phrases, table):
            break
        if taken and (below.y - line.y > 1.7 * line.size) and len(taken[0][1]) >= len(phrases):
            break
        taken.insert(0, (line, phrases))
        below = line
    while taken and len(taken[0][1]) == 1 and table.fit(taken[0][1]) in ([None], table.columns[:1]):
        del taken[0]  # a short title
    placed: dict[int, _Cells] = {}
    for n, (_, phrases) in sorted(enumerate(taken), key=lambda pair: -len(pair[1][1])):
        placed[n] = table.place(phrases, table.fit(phrases) or [None] * len(phrases))
    if taken:
        count = _count_of_headings(taken)
        texts = {c: " ".join(placed[n].get(c, "") for n in range(count)) for c in table.columns}
        table.cells[:0] = [texts, *(placed[n] for n in range(count, len(taken)))]
        table.lines[:0] = [line for line, _ in (taken[0], *taken[count:])]
    return len(taken)


def _count_of_headings(taken: list[tuple[Line, list[Phrase]]]) -> int:
    """Below the fullest line, one that stands apart is a row of words, unless it holds units."""
    fullest = max(range(len(taken)), key=lambda n: len(taken[n][1]))
    for n, ((above, _), (line, phrases)) in enumerate(pairwise(taken), 1):
        are_units = 2 * sum(is_unit(p.text.strip("()[]")) for p in phrases) >= len(phrases)
        if n > fullest and line.y - above.y > 1.7 * line.size and not are_units:
            return n
    return len(taken)


def _is_caption(line: Line, phrases: list[Phrase], table: Unruled) -> bool:
    """Running text, which may happen to break where the columns do."""
    if len(phrases_of(line)) > 1:
        return False
    return bool(_CAPTION.search(line.text)) or 1 < len(phrases) < len(table.columns)


def _parted(phrases: list[Phrase], table: Unruled) -> list[Phrase]:
    """Headings that stand close together, parted at the widest space between two columns."""
    parted = []
    for phrase in phrases:
        words = phrase.words
        under = [c for c in table.columns if phrase.left < c.right and c.left < phrase.right]
        for first, second in pairwise(under):
            spaces = [
                (round(b.left - a.right, 1), -abs(a.right - first.right), n)
                for n, (a, b) in enumerate(pairwise(words), 1)
                if b.left >= first.right - 1 and a.right <= second.left + 1
            ]
            if spaces:
                cut = max(spaces)[-1]
                parted.append(Phrase(words[:cut]))
                words = words[cut:]
        parted.append(Phrase(words))
    return parted
