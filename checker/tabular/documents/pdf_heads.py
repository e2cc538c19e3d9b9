"""Running heads and feet, which would cut a table in two at the end of each page.

A condition's title may look like a running head. So a head is dropped only where it stands between
two pieces of table, and only if the page next to it has the very same words.
"""

import re
from collections.abc import Iterator
from typing import NamedTuple

from checker.tabular.documents.pdf_lines import Line, phrases_of
from checker.tabular.documents.pdf_ruled import Ruled
from checker.tabular.numbers import is_figure, is_unit

_MARGIN, _EDGE = 0.1, 0.06  # of the page's height; a row of figures may stand in the first
_APART = 2.2  # in sizes of the type
_PAGE_NUMBER = re.compile(
    r"\b(?:page|halaman|hal\.?|hlm\.?)\s*:?\s*\d+(?:\s*(?:/|of|dari)\s*\d+)?", re.IGNORECASE
)
_BARE_PAGE_NUMBER = re.compile(r"[-– ]*(\d{1,4})(?:\s*(?:/|of|dari)\s*\d+)?[-– ]*")

Part = Line | Ruled


class Laid(NamedTuple):
    parts: list[Part]  # from the top
    heads: dict[int, str]  # by position, what a part would repeat on other pages if it were one


def laid_out(parts: list[Part], top: float, bottom: float) -> Laid:
    parts = sorted(parts, key=lambda part: part.y)
    heads: dict[int, str] = {}
    for n, part in enumerate(parts):
        inset = min(part.y - top, bottom - part.y) / (bottom - top)
        if inset < _MARGIN and not _is_in_table(parts, n):
            text = _as_head(part, inset < _EDGE)
            heads |= {} if text is None else {n: text}
    return Laid(parts, heads)


def without_heads(pages: list[Laid]) -> Iterator[tuple[Part, bool]]:
    """Each part, and whether it is to be dropped."""
    ended_in_table = False
    for n, page in enumerate(pages):
        before = {"", *pages[n - 1].heads.values()} if n else {""}
        after = {text for other in pages[n + 1 : n + 2] for text in other.heads.values()}
        body = [at for at in range(len(page.parts)) if at not in page.heads]
        for at, part in enumerate(page.parts):
            text = page.heads.get(at)
            if body and at > body[-1]:
                is_dropped = ended_in_table and text in before | after
            else:
                is_dropped = ended_in_table and text in before and _goes_on(page, at, before)
            if not (is_dropped or text == ""):
                ended_in_table = _is_tabular(part)
            yield part, is_dropped or text == ""


def _is_tabular(part: Part) -> bool:
    return isinstance(part, Ruled) or len(phrases_of(part)) > 1


def _is_in_table(parts: list[Part], at: int) -> bool:
    """Whether a line of several phrases stands close to another, as rows and headings do."""
    part = parts[at]
    if not (isinstance(part, Line) and _is_tabular(part)):
        return False
    near = (one for one in parts[max(at - 1, 0) : at + 2] if one is not part)
    return any(
        isinstance(one, Line) and _is_tabular(one) and abs(one.y - part.y) < _APART * part.size
        for one in near
    ) and not _PAGE_NUMBER.search(part.text)


def _as_head(part: Part, is_at_edge: bool) -> str | None:
    """Its text without the page's number. None for what may be a table's row."""
    if isinstance(part, Ruled):  # a title block has the page's number in it
        is_block = len(part.rows) <= 4 and _PAGE_NUMBER.search(part.text)
        return _PAGE_NUMBER.sub("", part.text) if is_block else None
    texts = [phrase.text for phrase in phrases_of(part)]
    if len(texts) > 1 and any(map(is_figure, texts)) and not is_at_edge:
        return None
    for end in (-1, 0):
        if number := _BARE_PAGE_NUMBER.fullmatch(texts[end]):
            del texts[end]
            # It rises with the page, as a figure in a table would not.
            return f"{' '.join(texts)} {int(number[1]) - part.page}" if texts else ""
    return _PAGE_NUMBER.sub("", " ".join(texts)).strip(" -–")


def _goes_on(page: Laid, at: int, before: set[str]) -> bool:
    """Whether only repeated heads lie between this one and a table."""
    rest = [p for n, p in enumerate(page.parts) if n > at and page.heads.get(n) not in before]
    # A label may have wrapped, so that only its unit stands beside the figures.
    is_wrapped = any(isinstance(p, Line) and is_unit(phrases_of(p)[0].text) for p in rest[1:2])
    return not rest or _is_tabular(rest[0]) or is_wrapped
