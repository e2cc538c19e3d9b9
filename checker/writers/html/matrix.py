"""A list's items against their checks, with the item that governs each check marked."""

import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple, TypeVar

from checker.findings import grouped
from checker.result import CheckResult, Verdict
from checker.writers.wording.language import Language
from checker.writers.wording.outcome import comparison

T = TypeVar("T")
_MOST_COLUMNS = 7  # that fit across A4


class Column(NamedTuple):
    check: CheckResult  # any one of them, for the title and clause
    required: str  # if it is the same for every item
    governing: CheckResult | None


class Matrix(NamedTuple):
    columns: list[Column]
    rows: list[tuple[str, list[CheckResult | None]]]


def matrices(
    checks: Sequence[CheckResult], language: Language, order: Sequence[str] = ()
) -> list[Matrix]:
    """As many tables as the width needs. None has a row that is empty."""
    by_check = list(grouped(checks, lambda check: check.id).values())
    items = list(dict.fromkeys((*order, *(check.item or "" for check in checks))))
    return [_matrix(part, items, language) for part in in_parts(by_check)]


def in_parts(columns: list[T]) -> list[list[T]]:
    """In as few parts as fit across the page, and as nearly equal as may be."""
    if not columns:
        return []
    width = math.ceil(len(columns) / math.ceil(len(columns) / _MOST_COLUMNS))
    return [columns[start : start + width] for start in range(0, len(columns), width)]


def governing(checks: Iterable[CheckResult]) -> CheckResult | None:
    """The one with the least margin for its limit, unless nothing tells it from the others."""
    ranked = [
        ((check.verdict is not Verdict.FAIL, round(margin, 9)), check)
        for check in checks
        if check.verdict in (Verdict.PASS, Verdict.FAIL)
        if (margin := check.relative_margin) is not None
    ]
    if len({rank for rank, _ in ranked}) < 2:
        return None
    return min(ranked, key=lambda pair: pair[0])[1]


def _matrix(by_check: list[list[CheckResult]], items: list[str], language: Language) -> Matrix:
    cells = [{check.item or "": check for check in alike} for alike in by_check]
    return Matrix(
        [Column(alike[0], _common_limit(alike, language), governing(alike)) for alike in by_check],
        [
            (item, [column.get(item) for column in cells])
            for item in items
            if any(item in column for column in cells)
        ],
    )


def _common_limit(checks: list[CheckResult], language: Language) -> str:
    if len({check.limits for check in checks}) > 1:
        return ""
    printed = {comparison(check, language).required for check in checks}
    return printed.pop() if len(printed) == 1 else ""
