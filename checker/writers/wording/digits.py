"""How many digits a figure gets, so that what is printed never contradicts a verdict."""

import math
from collections.abc import Iterable
from decimal import ROUND_HALF_UP, Context, Decimal
from functools import lru_cache
from itertools import pairwise

from checker.formula.compare import close

_SIGNIFICANT = 4
_SIGNIFICANT_WHEN_LARGE = 6  # from 100 up: tonnages, displacements
_SHORT = 7  # a figure that ends within this many digits is printed whole
_TYPED = 11
_EXACT = Context(prec=700, rounding=ROUND_HALF_UP)  # room for any float


@lru_cache(maxsize=4096)
def rounded(value: float, decimals: int) -> Decimal:
    """Halves go away from zero. Final zeros stay only where they stand for rounded digits."""
    exact = Decimal(f"{value:.14g}")
    result = _EXACT.quantize(exact, Decimal(1).scaleb(-decimals))
    if not result:
        return Decimal(0) if close(value, 0) else result.copy_abs()
    return _EXACT.normalize(result) if result == exact else result


@lru_cache(maxsize=4096)
def decimals_for(value: float) -> int:
    """For a figure that stands alone: 0.2093, 6.300, 311.795, 12345.7."""
    if close(value, 0):
        return 0
    if (typed := _decimals_if_it_ends(value, _SHORT)) is not None:
        return typed
    whole = _whole_digits(value)
    return max((_SIGNIFICANT if whole <= 2 else _SIGNIFICANT_WHEN_LARGE) - whole, 0)


def decimals_as_typed(value: float) -> int:
    """For an input. 0 if it has too many digits to have been typed in this unit."""
    return _decimals_if_it_ends(value, _TYPED) or 0


def decimals_to_compare(value: float, limits: Iterable[float]) -> int:
    """Four digits of the larger figure, and as many more as tell `value` from each limit."""
    limits = tuple(limits)
    sizes = [_whole_digits(x) for x in (value, *limits) if not close(x, 0)] or [_SIGNIFICANT]
    # The smaller figure keeps two digits, unless it is next to nothing beside the other.
    decimals = max(_SIGNIFICANT - max(sizes), min(2 - min(sizes), 8 - max(sizes)), 0)
    while any(_misleads(value, limit, decimals) for limit in limits):
        decimals += 1
    return decimals


def decimals_to_part(values: Iterable[float]) -> int:
    """The least decimals that keep apart those of `values` which would otherwise print alike."""
    return max(
        (
            max(decimals_to_compare(a, [b]), decimals_for(a), decimals_for(b))
            for a, b in pairwise(sorted(set(values)))
            if not close(a, b) and rounded(a, decimals_for(a)) >= rounded(b, decimals_for(b))
        ),
        default=0,
    )


def _decimals_if_it_ends(value: float, within: int) -> int | None:
    digits, exponent = f"{value:.13e}".split("e")
    places = len(digits.partition(".")[2].rstrip("0"))
    return max(places - int(exponent), 0) if places < within else None


def _misleads(value: float, limit: float, decimals: int) -> bool:
    return not close(value, limit) and rounded(value, decimals) == rounded(limit, decimals)


def _whole_digits(value: float) -> int:
    return math.floor(math.log10(abs(value))) + 1
