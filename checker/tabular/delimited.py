"""CSV, TSV and pasted text as a grid. The text itself shows what parts its cells."""

import csv
import re
from collections.abc import Iterator
from itertools import islice

from checker.document.nodes import Scalar
from checker.problems import Place, refusal
from checker.tabular.grid import MOST_LINES, Grid, Row, check_size, too_large, trimmed
from checker.tabular.numbers import is_figure, is_unit
from checker.text import formatted, msg

_SAMPLE = 100
_HINT = re.compile(r'"?sep=([,;|\t])"?\s*', re.IGNORECASE)
_RULING = re.compile(r"(?=.*(?:---|===))[\s|+:=-]+|```\w*\s*")
_QUOTED = re.compile(r'"[^"]*"')
_PARTING_COMMA = re.compile(r"(?<!\d),|,(?!\d)")  # one that cannot be a decimal mark
_CHUNK = re.compile(r"\S+(?: \S+)*")
_WORD = re.compile(r"\S+")
_INVISIBLE = " \t\n\u00a0\u200b\ufeff\x1a"


def parse_grid(text: str, file: str, first_line: int = 1) -> Grid:
    """The grid in `text`, which begins on line `first_line` of `file`."""
    place = Place(file, first_line if first_line > 1 else 0)
    text = text.rstrip(_INVISIBLE + ",;")  # Excel saves every row that was ever formatted
    if text.count("\n") > MOST_LINES:
        raise too_large(msg("{most_lines} lines", most_lines=formatted(MOST_LINES, ",")), place)
    lines = ["" if _RULING.fullmatch(line) else line for line in text.split("\n")]
    filled = [line for line in lines if line.strip(_INVISIBLE + ",;")]
    check_size(len(filled), 0, 0, place)
    if hint := _HINT.fullmatch(lines[0]):
        separator, lines[0] = hint[1], ""
    else:
        separator = _separator([line[:2000] for line in filled[:_SAMPLE]])
    widths = [len(line.rstrip(separator).split(separator.strip(" ") or None)) for line in filled]
    check_size(0, max(widths, default=0), sum(widths), place)
    if separator == " ":
        rows = [
            _spaced(line, Place(file, n, 0, 0, line)) for n, line in enumerate(lines, first_line)
        ]
    else:
        rows = list(_separated(lines, separator, file, first_line))
    return Grid([row for row in rows if row], place, separator)


def _separator(lines: list[str]) -> str:
    bare = [_QUOTED.sub("0", line) for line in lines]
    # Commas and spaces also stand inside numbers and names, so the others go first.
    parted = {s: sum(s in line.strip() for line in bare) for s in "\t;|"}
    likeliest = max(parted, key=lambda s: parted[s])
    if parted[likeliest] and 2 * parted[likeliest] >= sum(bool(re.search(r"\d", b)) for b in bare):
        return likeliest
    by_comma = sum(is_figure(cell) for line in bare for cell in line.split(","))
    by_space = sum(is_figure(cell) for line in bare for cell in line.split())
    with_commas = sum(bool(_PARTING_COMMA.search(line)) for line in bare)
    if by_space > by_comma and (2 * with_commas <= len(bare) or not by_comma):
        return " "
    return "," if any("," in line for line in bare) else " "


def _separated(lines: list[str], separator: str, file: str, first_line: int) -> Iterator[Row]:
    start = 0
    while start < len(lines):
        line = lines[start]
        place = Place(file, first_line + start, 0, 0, line)
        texts, used = _record(lines, start, separator, place) if '"' in line else (None, 1)
        start += used
        row, position = [], 0
        for raw in texts or line.rstrip(separator).split(separator):
            text = raw.strip(_INVISIBLE)
            found = line.find(text, position)
            row.append(Scalar(text, Place(file, place.line, found + 1, len(text), line), True))
            position = max(found + len(text), position + len(raw) + 1)
        yield trimmed(row)


def _record(lines: list[str], start: int, separator: str, place: Place) -> tuple[list[str], int]:
    """The cells of a row that has quotes, and how many lines it takes."""
    padding = re.compile(f'(?<=") +(?={re.escape(separator)}|$)')
    following = (padding.sub("", lines[n]) + "\n" for n in range(start, len(lines)))
    reader = csv.reader(
        islice(following, _SAMPLE), delimiter=separator, skipinitialspace=True, strict=True
    )
    try:
        return next(reader), reader.line_num
    except csv.Error as error:
        fix = msg('Close the quotation mark, or write one that is part of the text twice ("").')
        raise refusal(msg("The quotation marks in this row do not pair up."), place, fix) from error


def _spaced(line: str, place: Place) -> Row:
    """Cells parted by spaces. Words stay together, and a unit stays with what it follows."""
    chunks = list(_CHUNK.finditer(line))
    spans: list[tuple[int, int]] = []
    for chunk in chunks:
        words = list(_WORD.finditer(line, *chunk.span()))
        figures = [is_figure(word[0]) for word in words]
        if len(chunks) > 1 and not all(figures):
            spans.append(chunk.span())
            continue
        for n, word in enumerate(words):
            in_phrase = any(figures) and not figures[n] and not figures[n - 1]
            if n and word[0].lower() != "n/a" and (in_phrase or _is_unit_word(word[0])):
                spans[-1] = (spans[-1][0], word.end())
            else:
                spans.append(word.span())
    return [Scalar(line[a:b], place._replace(column=a + 1, length=b - a), True) for a, b in spans]


def _is_unit_word(word: str) -> bool:
    return word[0] in "([" or (word.strip("-.") != "" and is_unit(word))
