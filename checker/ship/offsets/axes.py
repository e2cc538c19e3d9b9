"""Where stations and waterlines lie. A number in a series is never taken for a distance."""

import math
import re
import unicodedata
from itertools import pairwise
from typing import NamedTuple

from checker.document.nodes import Scalar
from checker.problems import InputError, refusal
from checker.tabular.grid import Row
from checker.tabular.numbers import Notation, find_figure, shown
from checker.text import Quantity, Text, msg, phrase
from checker.units import UnitError, convert

STATION = r"(?:stations?|stasiun|stn|sta|st|ordinat|ord|section|frames?|fr|gading|gd)"
WATERLINE = r"(?:w\.?l|water ?lines?|garis air)"
_STATION_WORD = re.compile(rf"^{STATION}[\s.]*(?:no\b\.?\s*)?", re.IGNORECASE)
_FRAME = re.compile(r"\b(?:frames?|fr|gading|gd)(?![a-z])", re.IGNORECASE)
_PERPENDICULAR = re.compile(
    r"(?:[\d.,]+\s*[(/=]?\s*)?([AF])\.?P\.?(?:\s*[(/=]\s*[\d.,]+)?\)?", re.I
)
_FRACTION = re.compile(r"(-?)(?:(\d{1,3})\s+)?([1-3])/([24])")
_WATERLINE_WORD = re.compile(rf"^{WATERLINE}[\s.]*|\s*{WATERLINE}$", re.IGNORECASE)
_HEIGHT_WORD = re.compile(r"^z\s*=?\s*", re.IGNORECASE)
_BASELINE = re.compile(r"b\.?l\.?|base ?(?:line)?|garis dasar", re.IGNORECASE)
_DISTANCE = re.compile(r"\bx\b|\b(?:jarak|distance|m|mm|cm|ft)\b", re.IGNORECASE)

_USUAL_DIVISIONS = (10, 20)  # of the length between perpendiculars
_LONGEST_SERIES = 60
_MOST_FRAMES = 400
# No hull is shorter or lower than this many millimetres, so a smaller figure is not in them.
LEAST_MILLIMETRES = 100


class Known(NamedTuple):
    """What the ship file says that bears on the table. Lengths are in metres."""

    unit: str = ""  # of bare figures; "" if it is not stated
    lpp: float | None = None
    breadth: float | None = None
    depth: float | None = None
    draught: float | None = None
    station_spacing: float | None = None
    waterline_spacing: float | None = None
    is_whole_hull: bool = True  # a float need not be as long or as deep as her ship


Positions = tuple[list[float], list[Text]]  # in metres, and notes on how they were found


def metres(cell: Scalar, notation: Notation, unit: str) -> float:
    value, own_unit = notation.read(cell)
    try:
        return convert(value, own_unit or unit, "m")
    except UnitError as error:
        raise refusal(error.message, cell.place, error.fix) from error


def is_station_name(text: str) -> bool:
    number = _STATION_WORD.sub("", text)
    return bool(_PERPENDICULAR.fullmatch(number) or (number != text and find_figure(number)))


def is_waterline_name(text: str) -> bool:
    return bool(_WATERLINE_WORD.search(text)) and waterline_figure(text) is not None


def waterline_figure(text: str) -> str | None:
    """The figure in a heading such as "WL 0.5" or "z = 2 m"."""
    figure = (
        "0" if _BASELINE.fullmatch(text) else _WATERLINE_WORD.sub("", _HEIGHT_WORD.sub("", text))
    )
    return figure if find_figure(figure) else None


def stations(corner: Scalar, cells: Row, notation: Notation, known: Known) -> Positions:
    labels = [_station(cell, notation) for cell in cells]
    numbers = [label for label in labels if isinstance(label, float)]
    is_named = any(is_station_name(cell.text) for cell in cells)
    is_frames = any(_FRAME.search(cell.text) for cell in (corner, *cells))
    if not is_named:
        has_units = any((f := find_figure(cell.text)) and f.unit for cell in cells)
        may_be_numbers = known.station_spacing or (
            is_frames and not _fits_length(numbers, known) and _is_series(numbers, _MOST_FRAMES)
        )
        is_stated = has_units or (_DISTANCE.search(corner.text) and not known.station_spacing)
        if is_stated or (not may_be_numbers and _are_distances(numbers, known)):
            unit = _unit_of(numbers, known.unit)
            texts = (cell._replace(text=_without_fraction(cell.text)) for cell in cells)
            return [metres(cell, notation, unit) for cell in texts], []

    last = None if is_frames else _last_station(labels)
    is_asked = not (is_named or _STATION_WORD.match(corner.text)) or (
        not is_named and (not known.is_whole_hull or _fits_length(numbers, known))
    )
    spacing = known.station_spacing
    if not spacing and last and known.lpp and not is_asked:
        spacing = known.lpp / last
    if not spacing or ("FP" in labels and not (last or known.lpp)):
        raise refusal(
            msg(
                "These stations may be numbers in a series, and nothing shows how far apart "
                "they are."
            ),
            cells[0].place,
            msg(
                "If they are numbers, give `lpp`, and `station_spacing` for this part of the "
                "hull. If they are distances from the aft perpendicular, head them 'x'."
            ),
        )
    length = last * spacing if last else known.lpp or 0.0
    if "FP" in labels and known.lpp and not math.isclose(length, known.lpp, rel_tol=0.01):
        message = msg(
            "Stations {spacing} m apart put FP at {length} m, but Lpp is {lpp} m.",
            spacing=spacing,
            length=length,
            lpp=known.lpp,
        )
        raise refusal(
            message, cells[labels.index("FP")].place, msg("Correct the spacing or `lpp`.")
        )
    start, step = (length, -spacing) if _run_from_forward(labels) else (0.0, spacing)
    ends = {"AP": 0.0, "FP": length}
    note = phrase(
        "The stations were read as numbers, {spacing} apart, with station 0 at x = {start}.",
        spacing=Quantity(spacing, "m"),
        start=Quantity(start, "m"),
    )
    found = [start + step * n if isinstance(n, float) else ends[n] for n in labels]
    return found, [note] * bool(numbers)


def waterlines(cells: Row, midship_top: int, notation: Notation, known: Known) -> Positions:
    """`midship_top` is the position of the highest waterline that has a half-breadth amidships."""
    figures = [cell._replace(text=waterline_figure(cell.text) or "") for cell in cells]
    numbers, units = zip(*(notation.read(cell) for cell in figures), strict=True)
    unit = _unit_of(list(numbers), known.unit)
    if known.waterline_spacing and not any(units) and _is_series(list(numbers)):
        spacing = Quantity(known.waterline_spacing, "m")
        note = phrase("The waterlines were read as numbers, {spacing} apart.", spacing=spacing)
        return [number * known.waterline_spacing for number in numbers], [note]
    is_named = any(_WATERLINE_WORD.search(cell.text) for cell in cells)
    if is_named and max(numbers) >= LEAST_MILLIMETRES and unit == "m":
        unit = "mm"
    heights = [metres(cell, notation, unit) for cell in figures]
    may_be_numbers = (is_named or unit != (known.unit or "m")) and not any(units)
    if (
        may_be_numbers
        and _is_series(list(numbers))
        and not _fits_depth(heights, midship_top, known)
    ):
        depth = msg(", and the ship's depth is {depth} m", depth=known.depth) if known.depth else ""
        raise refusal(
            msg(
                "{cells} may be a waterline's number or its height{depth}.",
                cells=shown(cells[midship_top].text),
                depth=depth,
            ),
            cells[midship_top].place,
            msg(
                "If the waterlines are numbered, give `waterline_spacing` for this part of the"
                " hull. If these are heights in metres, give `waterline_spacing: 1`."
            ),
        )
    return heights, []


def _station(cell: Scalar, notation: Notation) -> float | str:
    text = _STATION_WORD.sub("", cell.text)
    if end := _PERPENDICULAR.fullmatch(text):
        return f"{end[1].upper()}P"
    text = _without_fraction(text)
    if not find_figure(text):
        raise _not_a_station(cell)
    return notation.read(cell._replace(text=text))[0]


def _not_a_station(cell: Scalar) -> InputError:
    fix = msg("Give its number, or add a column 'x' with each station's distance from AP.")
    return refusal(msg("{text} is not a station.", text=shown(cell.text)), cell.place, fix)


def _without_fraction(text: str) -> str:
    """A half station, such as 9½ or 9 1/2, as a decimal."""
    spaced = unicodedata.normalize("NFKC", re.sub(r"(?<=\d)(?=[¼½¾])", " ", text))
    if not (found := _FRACTION.fullmatch(spaced.replace("\N{FRACTION SLASH}", "/"))):
        return text
    return f"{found[1]}{int(found[2] or 0) + int(found[3]) / int(found[4]):.2f}"


def _unit_of(numbers: list[float], unit: str) -> str:
    """Tables in millimetres often give their stations and waterlines in metres."""
    is_too_small = unit == "mm" and max(numbers, default=0) < LEAST_MILLIMETRES
    return "m" if is_too_small else unit or "m"


def _is_series(numbers: list[float], longest: int = _LONGEST_SERIES) -> bool:
    return all((4 * number).is_integer() and abs(number) <= longest for number in numbers)


def _are_distances(numbers: list[float], known: Known) -> bool:
    """Whether bare figures cannot be numbers in a series, or come to the same if they are."""
    if len(numbers) < 2 or not _is_series(numbers):
        return True
    last = max(numbers)
    if known.lpp and math.isclose(_length(last, known), known.lpp, rel_tol=0.005):
        return True
    in_ones = all(abs(b - a) <= 1 for a, b in pairwise(numbers))
    is_usual = last in _USUAL_DIVISIONS and (in_ones or (len(numbers) > 2 and bool(known.lpp)))
    return not (is_usual or (in_ones and known.is_whole_hull))


def _length(number: float, known: Known) -> float:
    return convert(number, _unit_of([number], known.unit), "m")


def _fits_length(numbers: list[float], known: Known) -> bool:
    """Whether, as distances, they would make a hull of this Lpp with usual overhangs."""
    length = _length(max(numbers) - min(numbers), known)
    return known.lpp is not None and 0.97 <= length / known.lpp <= 1.2


def _run_from_forward(labels: list[float | str]) -> bool:
    """American plans number their stations from FP."""
    numbers = [label for label in labels if isinstance(label, float)]
    if len(numbers) < 2 or not {"AP", "FP"} <= set(labels):
        return False
    return (labels.index("FP") < labels.index("AP")) == (numbers[0] < numbers[-1])


def _last_station(labels: list[float | str]) -> float | None:
    """The number of the far perpendicular, if the series shows it."""
    if "FP" not in labels:
        last = max((label for label in labels if isinstance(label, float)), default=0.0)
        return last if last in _USUAL_DIVISIONS else None
    ends = sorted(labels.index(end) for end in ("AP", "FP") if end in labels)
    between = labels[ends[0] : ends[1]] if len(ends) == 2 else labels[: ends[0]] or labels
    series = sorted({0.0, *(label for label in between if isinstance(label, float))})
    if len(series) == 1:
        return 1.0 if len(ends) == 2 and len(labels) == 2 else None
    steps = [b - a for a, b in pairwise(series)]
    last = series[-1] + steps[-1]
    return last if last in _USUAL_DIVISIONS or (len(steps) > 1 and len(set(steps)) == 1) else None


def _fits_depth(heights: list[float], midship_top: int, known: Known) -> bool:
    """Whether, as heights, they end at the ship's deck or at her design waterline."""
    top = heights[midship_top]
    has_fractions = not all(height.is_integer() for height in heights)
    if not known.depth or (not known.is_whole_hull and top < known.depth):
        return has_fractions
    at_draught = known.draught is not None and math.isclose(top, known.draught, rel_tol=0.02)
    least = 0.9 if has_fractions else 0.98
    return least <= top / known.depth <= 1.02 or (at_draught and has_fractions)
