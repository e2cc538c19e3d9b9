"""A curve: a cubic spline through points, never extended past them.

docs/reference/stability.md gives the method and the reasons for it.
"""

import math
import operator
from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from checker.formula.compare import at_least
from checker.formula.spline import Piece, piece_between, spline_slopes

_HALVINGS = 60  # of a step, to find a crossing to the last digit
_NOISE = 1e-12  # a value this near zero is zero
# A cubic rises above its higher end by at most 4/27 of its length times each end's slope.
_MOST_BULGE = 0.15


@dataclass(frozen=True)
class Curve:
    """Every method raises ValueError for an angle outside the points."""

    x: tuple[float, ...]  # degrees, rising
    y: tuple[float, ...]
    # Per degree. Arithmetic sets them, so that a difference of two curves is exactly that,
    # and not a new spline through some of its points.
    fixed_slopes: tuple[float, ...] = ()

    @cached_property
    def slopes(self) -> tuple[float, ...]:
        return self.fixed_slopes or spline_slopes(self.x, self.y)

    def covers(self, angle: float) -> bool:
        return at_least(angle, self.x[0]) and at_least(self.x[-1], angle)

    def __call__(self, angle: float) -> float:
        angle = self._inside(angle)
        return self._piece_at(angle).value(angle)

    def slope(self, angle: float) -> float:
        """Per degree."""
        angle = self._inside(angle)
        return self._piece_at(angle).slope(angle)

    def area(self, start: float, end: float) -> float:
        """In the curve's unit times degrees."""
        return math.fsum(p.area_to(b) - p.area_to(a) for p, a, b in self._spans(start, end))

    def peak(self, start: float, end: float) -> tuple[float, float]:
        """The angle and the value of the highest point; of equal ones, the first."""
        best = (start, self(start))
        points = self.y[bisect_left(self.x, start) : bisect_right(self.x, end)]
        for piece, _, b in self._runs(start, end, max(points, default=best[1]) - 2 * _NOISE):
            if (value := piece.value(b)) > best[1] + _NOISE:
                best = (b, value)
        return best

    def up_crossing(self, start: float, end: float) -> float | None:
        """The first angle past which the curve is above zero."""
        if self(start) > _NOISE:
            return start
        for piece, a, b in self._runs(start, end, 0.0):
            if piece.value(b) > _NOISE:
                return _root(piece, a, b)
        return None

    def down_crossing(self, start: float, end: float) -> float | None:
        """The first angle past which the curve is below zero."""
        return (-self).up_crossing(start, end)

    def __add__(self, other: "Curve | float") -> "Curve":
        if not isinstance(other, Curve):
            return Curve(self.x, tuple(y + other for y in self.y), self.slopes)
        if self.x == other.x:
            return Curve(self.x, _sums(self.y, other.y), _sums(self.slopes, other.slopes))
        start, end = max(self.x[0], other.x[0]), min(self.x[-1], other.x[-1])
        if start >= end:
            raise ValueError("the curves have no range of angles in common")
        x = tuple(sorted(a for a in {*self.x, *other.x} if start <= a <= end))
        y = tuple(self(a) + other(a) for a in x)
        return Curve(x, y, tuple(self.slope(a) + other.slope(a) for a in x))

    def __mul__(self, factor: float) -> "Curve":
        y, slopes = (tuple(v * factor for v in row) for row in (self.y, self.slopes))
        return Curve(self.x, y, slopes)

    __radd__ = __add__
    __rmul__ = __mul__

    def __neg__(self) -> "Curve":
        return self * -1.0

    def __sub__(self, other: "Curve | float") -> "Curve":
        return self + -other

    def __rsub__(self, other: float) -> "Curve":
        return -self + other

    def __truediv__(self, divisor: float) -> "Curve":
        return self * (1 / divisor)

    def _inside(self, angle: float) -> float:
        if self.x[0] <= angle <= self.x[-1]:
            return angle
        if not self.covers(angle):
            raise ValueError(f"{angle:g} is outside the curve")
        return min(max(angle, self.x[0]), self.x[-1])

    def _piece_at(self, angle: float) -> Piece:
        return self._piece(bisect_right(self.x, angle) - 1)

    def _piece(self, i: int) -> Piece:
        x, y, s = self.x, self.y, self.slopes
        if i == len(x) - 1:
            return Piece(x[i], y[i], s[i], 0.0, 0.0)
        return piece_between(x[i], x[i + 1], y[i], y[i + 1], s[i], s[i + 1])

    def _spans(
        self, start: float, end: float, reaching: float = -math.inf
    ) -> Iterator[tuple[Piece, float, float]]:
        """Each piece in the range that may reach a height, with the part of the range it covers."""
        start, end = self._inside(start), self._inside(end)
        x, y, s = self.x, self.y, self.slopes
        for i in range(bisect_right(x, start) - 1, bisect_left(x, end)) if start < end else ():
            bulge = _MOST_BULGE * (x[i + 1] - x[i]) * (abs(s[i]) + abs(s[i + 1]))
            if y[i] + bulge >= reaching or y[i + 1] + bulge >= reaching:
                yield self._piece(i), max(start, x[i]), min(end, x[i + 1])

    def _runs(
        self, start: float, end: float, reaching: float
    ) -> Iterator[tuple[Piece, float, float]]:
        """The spans, cut so that each only rises or only falls."""
        for piece, low, high in self._spans(start, end, reaching):
            for a, b in pairwise((low, *piece.turns(low, high), high)):
                yield piece, a, b


def _sums(a: tuple[float, ...], b: tuple[float, ...]) -> tuple[float, ...]:
    return tuple(map(operator.add, a, b))


def _root(rising: Piece, low: float, high: float) -> float:
    if rising.value(low) >= -_NOISE:
        return low
    for _ in range(_HALVINGS):
        middle = (low + high) / 2
        low, high = (middle, high) if rising.value(middle) < 0 else (low, middle)
    return high
