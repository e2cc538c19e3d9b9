"""The one comparison. Its slack keeps binary rounding from deciding a verdict."""

import math
from typing import NamedTuple

from checker.text import all_of, formatted, joined, msg

SLACK = 1e-9
# A difference such as 0.3 - 0.1 - 0.2 has no size to be relative to.
_NOISE_AT_ZERO = 1e-13


def close(a: float, b: float) -> bool:
    return math.isclose(a, b, rel_tol=SLACK, abs_tol=0.0 if a and b else _NOISE_AT_ZERO)


def at_least(a: float, b: float) -> bool:
    return a >= b or close(a, b)


def more_than(a: float, b: float) -> bool:
    return a > b and not close(a, b)


def floor(x: float) -> float:
    nearest = float(round(x))
    return nearest if close(x, nearest) else float(math.floor(x))


def ceil(x: float) -> float:
    return 0.0 - floor(-x)


def round_half_away(x: float, digits: float = 0) -> float:
    if digits != int(digits) or abs(digits) > 15:
        raise ValueError(digits)
    scaled = abs(x) * 10.0**digits
    whole = math.floor(scaled)
    if scaled != whole and at_least(scaled, whole + 0.5):
        whole += 1
    return math.copysign(whole / 10.0**digits, x) + 0.0


class Bounds(NamedTuple):
    """A range of numbers; either end may be open, or leave out its own value."""

    low: float | None = None
    high: float | None = None
    low_strict: bool = False
    high_strict: bool = False

    def clears_low(self, x: float) -> bool:
        return self.low is None or (more_than if self.low_strict else at_least)(x, self.low)

    def clears_high(self, x: float) -> bool:
        return self.high is None or (more_than if self.high_strict else at_least)(self.high, x)

    def holds(self, x: float) -> bool:
        return self.clears_low(x) and self.clears_high(x)

    def __str__(self) -> str:
        return str(self.words)

    @property
    def words(self) -> str:
        ends = (
            (self.low, msg("more than") if self.low_strict else msg("at least")),
            (self.high, msg("less than") if self.high_strict else msg("at most")),
        )
        return all_of(
            joined(" ", (words, formatted(end))) for end, words in ends if end is not None
        )
