"""What is known of a formula's unit before it runs.

Formulas work on bare numbers, so a slip between m and mm would pass unseen. Regulations are full of
empirical formulas whose units do not add up, so strict dimensional analysis would refuse them. This
keeps track of just enough to refuse the one and allow the other. `None` means "cannot be told".
"""

import math
from typing import NamedTuple

from checker.text import msg
from checker.units import Dimension, all_units


class Measure(NamedTuple):
    dimension: Dimension
    # The unit's size. There are several when a factor such as 1000 may or may not be a conversion.
    sizes: frozenset[float]
    unit: str | None = None  # its name, until a product loses it
    strict: bool = True  # no coefficient is involved that might hide a unit of its own
    convertible: bool = True  # only names, added or picked among: safe to convert as a whole
    symbol: bool = False
    cancelled: bool = False  # a ratio of like things, such as a span over a thickness


class Literal(NamedTuple):
    """A number written in the formula. It takes the unit of whatever it meets."""

    value: float | None


Measured = Measure | Literal | None


class MismatchError(Exception):
    """Two units that cannot be added or compared."""


def in_unit(name: str, *, symbol: bool = False) -> Measure:
    unit = all_units()[name]
    return Measure(
        unit.dimension, _sizes({unit.size}), name, strict=bool(unit.dimension), symbol=symbol
    )


def describe(measure: Measure) -> str:
    if measure.unit is not None:
        return measure.unit or msg("a plain number")
    for size in sorted(measure.sizes, key=lambda size: abs(math.log(size))):
        for unit in all_units().values():
            if unit.dimension == measure.dimension and _sizes({unit.size}) == {size}:
                return unit.name or msg("a plain number")
    return " x ".join(f"{base}^{power:g}" for base, power in measure.dimension) or msg("a ratio")


def joined(a: Measured, b: Measured) -> Measured:
    """The measure of a sum, or of a pick between the two."""
    if a is None or b is None:
        # What is added to a known length is a length too, so the slip in max(sqrt(x), depth) shows.
        known = a or b
        if isinstance(known, Measure) and known.dimension and known.strict and not known.symbol:
            return known._replace(convertible=False)
        return None
    if isinstance(a, Literal):
        return Literal(None) if isinstance(b, Literal) else joined(b, a)
    if isinstance(b, Literal):
        return a if b.value == 0 else a._replace(convertible=False)
    if a.dimension != b.dimension:
        if _is_definite(a) and _is_definite(b):
            raise MismatchError(describe(a), describe(b))
        return None
    if not a.sizes & b.sizes:
        raise MismatchError(describe(a), describe(b))
    return Measure(
        a.dimension,
        a.sizes & b.sizes,
        b.unit if a.unit is None else a.unit,
        a.strict or b.strict,
        a.convertible and b.convertible,
        a.symbol or b.symbol,
    )


def added(a: Measured, b: Measured) -> Measured:
    """As `joined`, but a symbol plus a number is empirical, as in t = L + 5."""
    total = joined(a, b)
    has_literal = isinstance(a, Literal) or isinstance(b, Literal)
    return None if isinstance(total, Measure) and total.symbol and has_literal else total


def product(a: Measured, b: Measured) -> Measured:
    if a is None or b is None:
        return None
    if isinstance(a, Literal):
        return Literal(None) if isinstance(b, Literal) else product(b, a)
    if a.symbol or (isinstance(b, Measure) and b.symbol):
        return None
    if isinstance(b, Literal):
        scale = b.value if b.value and _is_power_of_ten(b.value) else 1
        sizes = a.sizes | {size / scale for size in a.sizes}
        return _derived(a.dimension, sizes, strict=False, cancelled=a.cancelled)
    powers = dict(a.dimension)
    for base, exponent in b.dimension:
        powers[base] = powers.get(base, 0) + exponent
    dimension = tuple(sorted(item for item in powers.items() if item[1]))
    sizes = frozenset(x * y for x in a.sizes for y in b.sizes)
    cancelled = not dimension and (bool(a.dimension) or a.cancelled or b.cancelled)
    return _derived(dimension, sizes, strict=a.strict and b.strict, cancelled=cancelled)


def raised(base: Measured, exponent: Measured) -> Measured:
    power = exponent.value if isinstance(exponent, Literal) else None
    if isinstance(base, Literal) and isinstance(exponent, Literal):
        try:
            return Literal(
                None if None in (base.value, power) else math.pow(base.value or 0, power or 0)
            )
        except (ArithmeticError, ValueError):
            return Literal(None)
    if not isinstance(base, Measure) or base.symbol or power not in (-3, -2, -1, 1, 2, 3, 4):
        return None
    dimension = tuple((name, own * power) for name, own in base.dimension)
    sizes = frozenset(size**power for size in base.sizes)
    return _derived(dimension, sizes, strict=base.strict, cancelled=base.cancelled)


def is_plain(measure: Measured) -> bool:
    """Whether it is a number with no unit, and so serves as a coefficient."""
    is_ratio = isinstance(measure, Measure) and not (measure.dimension or measure.symbol)
    return (is_ratio and not is_skewed(measure)) or isinstance(measure, Literal)


def is_skewed(measure: Measured) -> bool:
    """Whether it is a ratio of two units of one kind, such as m over mm, that nothing converts."""
    if not (isinstance(measure, Measure) and measure.cancelled):
        return False
    return not any(math.isclose(size, 1, rel_tol=1e-6) for size in measure.sizes)


def conversion(measure: Measured, unit: str) -> str | None:
    """The unit from which a result must be converted to be in `unit`, if any."""
    if not isinstance(measure, Measure):
        return None
    wanted = in_unit(unit)
    if measure.dimension != wanted.dimension:
        if _is_definite(measure) and measure.dimension:
            raise MismatchError(describe(measure), describe(wanted))
        return None
    if measure.sizes & wanted.sizes:
        return None
    units = all_units()
    if measure.convertible and measure.unit and units[measure.unit].kind == units[unit].kind:
        return measure.unit
    raise MismatchError(describe(measure), describe(wanted))


def _is_definite(measure: Measure) -> bool:
    return measure.strict or measure.unit is not None


def _derived(
    dimension: Dimension, sizes: frozenset[float], *, strict: bool, cancelled: bool
) -> Measured:
    if len(sizes) > 32 or not all(1e-60 < size < 1e60 for size in sizes):
        return None
    strict = strict and bool(dimension)
    return Measure(dimension, _sizes(sizes), None, strict, convertible=False, cancelled=cancelled)


def _sizes(sizes: set[float] | frozenset[float]) -> frozenset[float]:
    return frozenset(float(f"{size:.9g}") for size in sizes)


def _is_power_of_ten(value: float) -> bool:
    return 0 < value < math.inf and math.isclose(math.log10(value), round(math.log10(value)))
