"""Functions of columns of figures. Where there are two, they are the points of a line.

Unlike a curve, a line is straight between its points, may jump, and need not run over angles.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterator
from operator import itemgetter

from checker.formula.signature import Builtin, Kind, Slot
from checker.formula.values import Columns, FormulaError
from checker.text import phrase

Point = tuple[float, float]

_MOST_POINTS = 16  # that a formula may write out
_X = itemgetter(0)


def is_line(columns: Columns) -> bool:
    return {tuple(map(type, row)) for row in columns.items} == {(float, float)}


def points_of(columns: Columns) -> list[Point]:
    """In order of x. Two at one x are a jump, and keep their own order."""
    if not is_line(columns):
        raise FormulaError(phrase("A line needs two columns of numbers"))
    return sorted(columns.items, key=_X)


def points(*figures: float) -> Columns:
    return Columns(tuple(zip(figures[::2], figures[1::2], strict=True)))


def line_sum(first: Columns, second: Columns) -> Columns:
    """Over the stretch of the first. The second holds its end values beyond its ends."""
    one, other = points_of(first), points_of(second)
    start, end = one[0][0], one[-1][0]
    pairs = _side_by_side(one, other)
    return Columns(tuple(dict.fromkeys((x, a + b) for x, a, b in pairs if start <= x <= end)))


def greatest_share(line: Columns, limit: Columns) -> Point:
    """Where the line takes most of its limit, and that share in per cent.

    The limit holds its end values beyond its ends. Where it is zero, it limits nothing.
    """
    pairs = _side_by_side(points_of(line), points_of(limit))
    return max(((x, 100 * y / most + 0.0) for x, y, most in pairs if most), key=itemgetter(1))


def _side_by_side(one: list[Point], other: list[Point]) -> Iterator[tuple[float, float, float]]:
    """Both lines just before and just after each point of either."""
    for x in sorted({x for x, _ in (*one, *other)}):
        (a_before, a_after), (b_before, b_after) = _either_side(one, x), _either_side(other, x)
        yield x, a_before, b_before
        yield x, a_after, b_after


def _either_side(line: list[Point], x: float) -> tuple[float, float]:
    first, last = bisect_left(line, x, key=_X), bisect_right(line, x, key=_X)
    if first < last:
        return line[first][1], line[last - 1][1]
    (x0, y0), (x1, y1) = line[max(first - 1, 0)], line[min(first, len(line) - 1)]
    y = y0 + (y1 - y0) * (x - x0) / (x1 - x0) if x1 > x0 else y0
    return y, y


def _traced(run: Callable[..., float], lines: int, unit: str | None = None) -> Builtin:
    return Builtin(run, (_LINE,) * lines, Slot(unit=unit), traced=True, weight=100)


_LINE = Slot(Kind.COLUMNS)

COLUMN_FUNCTIONS: dict[str, Builtin] = {
    "points": Builtin(points, (Slot(),) * 2 * _MOST_POINTS, _LINE, 2 * _MOST_POINTS - 2),
    "line_sum": Builtin(line_sum, (_LINE, _LINE), _LINE, traced=True, weight=100),
    "highest": _traced(lambda line: max(y for _, y in points_of(line)), 1),
    "lowest": _traced(lambda line: min(y for _, y in points_of(line)), 1),
    "greatest_share": _traced(lambda line, limit: greatest_share(line, limit)[1], 2, "%"),
    "place_of_greatest_share": _traced(lambda line, limit: greatest_share(line, limit)[0], 2),
}
