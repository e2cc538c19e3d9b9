"""The tables on a page that have lines round their cells."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from itertools import groupby, pairwise
from typing import NamedTuple

from checker.tabular.documents.pdf_lines import lines_of
from checker.tabular.documents.pdf_pages import Page, Rule, Word
from checker.tabular.numbers import is_figure

_NEAR = 2.5
_MOST_RULES = 1000  # each way, once joined; a page with more holds a drawing
_CUT_FIGURE = re.compile(r"[-−]?\d+(?:[.,] \d{1,4}|[.,]\d+ \d{1,3}| [.,]\d+)")


class Ruled(NamedTuple):
    y: float
    page: int
    rows: list[list[str]]

    @property
    def text(self) -> str:
        return " ".join(cell for row in self.rows for cell in row if cell)


class _Band(NamedTuple):
    """The space between two level lines."""

    edges: list[float]  # the upright lines that cross it
    words: list[Word]


def ruled_tables(page: Page) -> tuple[list[Ruled], list[Word]]:
    """The tables, and the words that are in none."""
    upright = _joined(page.upright)
    level = _joined([*page.level, *_across_ends(upright)])
    if len(upright) < 3 or max(len(level), len(upright)) > _MOST_RULES:
        return [], page.words
    words = sorted(page.words, key=_middle)
    heights = list(map(_middle, words))
    tables, taken = [], set[Word]()
    for rules in _frames(level, upright):
        left, right = min(r.start for r in rules) - _NEAR, max(r.end for r in rules) + _NEAR
        bands = []
        for top, bottom in pairwise(rule.at for rule in rules):
            between = words[bisect_left(heights, top) : bisect_left(heights, bottom)]
            inside = [w for w in between if left < w.left < right and w not in taken]
            bands.append(_Band(_crossing(upright, top, bottom, left, right), inside))
        for run in _runs([band for band in bands if band.words]):
            taken.update(word for band in run for word in band.words)
            tables.append(Ruled(run[0].words[0].y, page.number, _rows(run)))
    return tables, [word for word in page.words if word not in taken]


def _middle(word: Word) -> float:
    return word.y - 0.3 * word.size


def _joined(pieces: list[Rule]) -> list[Rule]:
    """A line is often drawn cell by cell."""
    at, snapped = float("-inf"), []
    for piece in sorted(pieces):
        at = piece.at if piece.at - at > _NEAR else at
        snapped.append(piece._replace(at=at))
    rules: list[Rule] = []
    for piece in sorted(snapped):
        if rules and rules[-1].at == piece.at and piece.start <= rules[-1].end + _NEAR:
            rules[-1] = rules[-1]._replace(end=max(rules[-1].end, piece.end))
        else:
            rules.append(piece)
    return rules


def _across_ends(upright: list[Rule]) -> Iterator[Rule]:
    """A table that the page's end cuts may have no line there."""
    ends: dict[int, list[float]] = {}
    for rule in upright:
        for y in (rule.start, rule.end):
            ends.setdefault(round(y), []).append(rule.at)
    yield from (Rule(y, min(xs), max(xs)) for y, xs in ends.items() if len(xs) > 2)


def _crossing(
    upright: list[Rule], top: float, bottom: float, left: float, right: float
) -> list[float]:
    spanning = (r for r in upright if r.start <= top + _NEAR and r.end >= bottom - _NEAR)
    return [rule.at for rule in spanning if left <= rule.at <= right]


def _frames(level: list[Rule], upright: list[Rule]) -> list[list[Rule]]:
    """Level lines from the top down, in sets that upright lines tie together."""
    frames: list[list[Rule]] = []
    for rule in level:
        for frame in reversed(frames[-20:]):
            above = frame[-1]
            left, right = max(above.start, rule.start) - _NEAR, min(above.end, rule.end) + _NEAR
            if len(_crossing(upright, above.at, rule.at, left, right)) > 1:
                frame.append(rule)
                break
        else:
            frames.append([rule])
    return [frame for frame in frames if len(frame) > 1]


def _runs(bands: list[_Band]) -> Iterator[list[_Band]]:
    """A band with no upright line inside is a row if it is one line between rows, and else text."""

    def is_in_table(band: _Band) -> bool:
        return len(band.edges) > 2 or len(lines_of(band.words, 0)) == 1

    for in_table, group in groupby(bands, is_in_table):
        run = list(group)
        if in_table and (parted := [n for n, band in enumerate(run) if len(band.edges) > 2]):
            yield run[parted[0] : parted[-1] + 1]


def _rows(bands: list[_Band]) -> list[list[str]]:
    lefts = sorted({edge for band in bands for edge in band.edges[:-1]})
    rows = []
    for band in bands:
        lines = []
        for line in lines_of(band.words, 0):
            cells: list[list[str]] = [[] for _ in lefts]
            for word in line.words:
                n = bisect_right(band.edges[:-1], (word.left + word.right) / 2)
                cells[lefts.index(band.edges[n - 1]) if n else 0].append(word.text)
            lines.append([" ".join(cell) for cell in cells])
        columns = list(zip(*lines, strict=True))
        if _are_rows(columns):
            rows += lines
        else:
            rows.append(list(map(_cell, columns)))
    return rows


def _cell(lines: tuple[str, ...]) -> str:
    """A narrow cell may have broken its figure over two lines."""
    filled = list(filter(None, lines))
    text = " ".join(filled)
    return "".join(filled) if len(filled) == 2 and _CUT_FIGURE.fullmatch(text) else text


def _are_rows(columns: list[tuple[str, ...]]) -> bool:
    """Whether the lines between two rules are rows with no rules of their own, and not one row."""
    several = [column for column in columns if len(column) > 1 and sum(map(is_figure, column)) > 1]
    uncut = [column for column in several if " " in _cell(column)]
    if len(uncut) > 1 or not several:
        return bool(uncut)
    labels = [label for label, text in zip(columns[0], several[-1], strict=True) if is_figure(text)]
    return all(label[:1].isupper() for label in labels)
