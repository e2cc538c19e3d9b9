"""A page's words as lines, and a line's words as the phrases that may be cells."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from checker.tabular.documents.pdf_pages import Word
from checker.tabular.numbers import find_figure, is_unit

MINUS_SIGNS = ("-", "−", "–")
_CELL_GAP = 0.75  # of the type's size: wider than a space, even in a typewriter's face
_THOUSANDS = re.compile(r"[-−]?\d{1,3} \d{3}(?:[.,]\d+)?")


class Phrase(NamedTuple):
    words: tuple[Word, ...]

    @property
    def text(self) -> str:
        return " ".join(word.text for word in self.words)

    @property
    def left(self) -> float:
        return self.words[0].left

    @property
    def right(self) -> float:
        return self.words[-1].right


class Line(NamedTuple):
    words: list[Word]  # from the left
    y: float
    size: float
    page: int

    @property
    def text(self) -> str:
        return " ".join(word.text for word in self.words)


def lines_of(words: Iterable[Word], page: int) -> list[Line]:
    groups: list[list[Word]] = []
    for word in sorted(words, key=lambda word: word.y):
        if not groups or word.y - groups[-1][0].y > 0.4 * max(word.size, groups[-1][0].size):
            groups.append([])
        groups[-1].append(word)
    return [
        Line(sorted(group, key=lambda w: w.left), group[-1].y, max(w.size for w in group), page)
        for group in groups
    ]


def phrases_of(line: Line) -> list[Phrase]:
    is_number = [_is_number(word.text) for word in line.words]
    mostly_numbers = 2 * sum(is_number) > len(is_number)
    groups = [[line.words[0]]]
    for n, word in enumerate(line.words[1:], 1):
        before = line.words[n - 1]
        gap = (word.left - before.right) / max(line.size, 1)
        is_grouped = gap < 0.35 and _THOUSANDS.fullmatch(f"{before.text} {word.text}")
        if gap > _CELL_GAP or (
            mostly_numbers and is_number[n - 1] and is_number[n] and not is_grouped
        ):
            groups.append([])
        groups[-1].append(word)
    return [Phrase(tuple(group)) for group in groups]


def with_signs_joined(lines: list[Line]) -> list[Line]:
    """A narrow cell may leave a minus sign on a line of its own, above its figure."""
    joined: list[Line] = []
    for line in lines:
        signs = joined[-1].words if joined and 0 < line.y - joined[-1].y < 1.7 * line.size else []
        if signs and all(sign.text in MINUS_SIGNS for sign in signs):
            signed = [word for word in line.words if any(_is_over(s, word) for s in signs)]
            if len(signed) == len(signs):
                words = [w._replace(text=f"-{w.text}") if w in signed else w for w in line.words]
                joined[-1] = line._replace(words=words)
                continue
        joined.append(line)
    return joined


def with_labels_joined(lines: list[Line]) -> tuple[list[Line], list[list[Phrase]]]:
    """The lines and their phrases. A label may end, with its unit, on the line of its figures."""
    kept: list[Line] = []
    phrases: list[list[Phrase]] = []
    for line in lines:
        label, *rest = phrases_of(line)
        is_unit_alone = bool(rest) and is_unit(label.text.strip("()")) and not label.text.isupper()
        if (
            is_unit_alone
            and _is_number(rest[0].text)
            and kept
            and len(above := phrases[-1]) == 1
            and 0 < line.y - kept[-1].y < 1.7 * line.size
            and above[0].right < rest[0].left
        ):
            last = label.words[-1]._replace(right=max(label.right, above[0].right))
            label = Phrase((*above[0].words, *label.words[:-1], last))
            line = line._replace(words=[*above[0].words, *line.words])
            del kept[-1], phrases[-1]
        kept.append(line)
        phrases.append([label, *rest])
    return kept, phrases


def _is_over(sign: Word, word: Word) -> bool:
    return word.left - 1 < sign.right and sign.left < word.right + 1 and _is_number(word.text)


def _is_number(text: str) -> bool:
    figure = find_figure(text) if text[-1] in "0123456789%" else None
    return figure is not None and figure.unit in ("", "%")
