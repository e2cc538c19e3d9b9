"""Numbers written with either decimal mark. One that reads both ways is never guessed at."""

import math
import re
from collections.abc import Callable, Iterable
from functools import cached_property, lru_cache
from typing import NamedTuple

from checker.document.nodes import Scalar
from checker.problems import InputError, refusal
from checker.text import formatted, msg
from checker.units import UnitError, find_unit

_LOOKALIKES = str.maketrans("−–‒‐‑\u00a0\u202f\u2009’", "-----   '", "\u200b\u200e\u200f\ufeff")
_FIGURE = re.compile(
    r"(?P<sign>[-+]?) ?(?P<digits>[.,]?[0-9](?:[0-9]|[.,][0-9]|[ '](?=[0-9]{3}))*)\.?"
    r"(?P<exponent>[eE][-+]?[0-9]+)?\s*(?P<unit>(?:[^\W\d_]|[%°]).*)?"
)
_PLAIN = re.compile(r"(-?)([0-9]{1,20}(?:[.,][0-9]{1,20})?)")
_EITHER = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")
_BELOW_ONE = re.compile(r"-?0[.,][0-9]{3}")
_THOUSANDS = re.compile(r"-?[0-9]{4,6}")
_FORMS = {
    ".": re.compile(r"(?:[0-9]*|[1-9][0-9]{0,2}([, '])[0-9]{3}(?:\1[0-9]{3})*)(?:\.[0-9]+)?"),
    ",": re.compile(r"(?:[0-9]*|[1-9][0-9]{0,2}([. '])[0-9]{3}(?:\1[0-9]{3})*)(?:,[0-9]+)?"),
}
_LONGEST = 100


class Figure(NamedTuple):
    """A number as it is written, with any unit that follows it."""

    sign: str
    digits: str
    exponent: str
    unit: str

    @property
    def reads_both_ways(self) -> bool:
        return not self.exponent and _EITHER.fullmatch(self.digits) is not None

    @property
    def mark(self) -> str:
        """The only decimal mark under which these digits are a number; "" if there is no one."""
        if _PLAIN.fullmatch(self.digits):
            return "" if self.reads_both_ways else self.separator
        marks = [mark for mark, form in _FORMS.items() if form.fullmatch(self.digits)]
        if len(marks) == 1:
            return marks[0]
        return "" if not marks or self.reads_both_ways else self.separator

    @property
    def separator(self) -> str:
        return "," if "," in self.digits else "." if "." in self.digits else ""

    def value(self, mark: str) -> float:
        whole, _, fraction = self.digits.partition(mark or ".")
        if not whole.isdigit():
            whole = re.sub("[^0-9]", "", whole)
        return float(f"{self.sign}{whole or 0}.{fraction}0{self.exponent}") + 0.0


def find_figure(text: str) -> Figure | None:
    if plain := _PLAIN.fullmatch(text):  # most numbers
        return Figure(plain[1], plain[2], "", "")
    found = len(text) <= _LONGEST and _FIGURE.fullmatch(text.translate(_LOOKALIKES).strip())
    if not found or not any(form.fullmatch(found["digits"]) for form in _FORMS.values()):
        return None
    return Figure(found["sign"], found["digits"], found["exponent"] or "", found["unit"] or "")


def is_figure(text: str) -> bool:
    """Whether the text is a number, bare or with a known unit."""
    figure = find_figure(text)
    return figure is not None and is_unit(figure.unit)


class Notation:
    """How one table writes its numbers, as shown by those of its texts that read only one way.

    A cell that is not `quoted` was stored as a number, and so is in no doubt.
    """

    def __init__(self, cells: Callable[[], Iterable[Scalar]], usual_mark: str = "") -> None:
        self.cells = cells  # looked at only if some number reads both ways
        self.usual_mark = usual_mark

    @cached_property
    def marks(self) -> frozenset[str]:
        return marks_shown(cell for cell in self.cells() if cell.quoted)

    @cached_property
    def lost_its_marks(self) -> bool:
        """Whether a spreadsheet took a pasted 1.234 for 1234. It then leaves 0.234 as text."""
        texts = [cell.text for cell in self.cells() if cell.quoted]
        return (
            sum(bool(_BELOW_ONE.fullmatch(text)) for text in texts) > 1
            and not any(_EITHER.fullmatch(text.lstrip("-")) for text in texts)
            and not any("." in cell.text for cell in self.cells() if not cell.quoted)
        )

    def mark_for(self, cell: Scalar, figure: Figure) -> str:
        """The decimal mark of a figure that reads both ways; "" if nothing shows it."""
        if not cell.quoted:
            return "."
        if len(self.marks) == 1:
            return next(iter(self.marks))
        return "" if self.marks else self.usual_mark

    def read(
        self, cell: Scalar, possible: Callable[[float, str], bool] | None = None
    ) -> tuple[float, str]:
        """The cell's number, and the unit written after it. `possible` can rule out thousands."""
        figure = find_figure(cell.text)
        if figure is None:
            raise refusal(
                msg("{text} is not a number.", text=shown(cell.text)), cell.place, _NUMBER_FIX
            )
        if not cell.quoted and _THOUSANDS.fullmatch(cell.text) and self.lost_its_marks:
            raise _lost_its_mark(cell)
        if not figure.reads_both_ways:
            mark = figure.mark
        elif not (mark := self.mark_for(cell, figure)):
            mark = figure.separator
            if possible is None or possible(figure.value(mark) * 1000, figure.unit):
                raise in_doubt(cell, figure)
        value = figure.value(mark)
        if not math.isfinite(value):
            raise refusal(
                msg("{text} is too large.", text=shown(cell.text)), cell.place, _NUMBER_FIX
            )
        return value, figure.unit


class TypedNotation(Notation):
    """The numbers of a YAML or JSON file, whose own decimal mark is the point.

    People mix the two marks as they type, so a lone separator is never taken for thousands.
    """

    lost_its_marks = False

    @cached_property
    def has_commas(self) -> bool:
        return "," in marks_shown(cell for cell in self.cells() if "," in cell.text)

    @cached_property
    def has_points(self) -> bool:
        return any("." in marks_shown([cell]) for cell in self.cells())

    def mark_for(self, cell: Scalar, figure: Figure) -> str:
        if figure.separator == ",":
            return "," if self.has_commas and not self.has_points else ""
        if self.has_commas:
            return ""
        if figure.unit:  # "1.250 t" is text, not a number of YAML's own
            return "." if self.has_points else self.usual_mark
        return "." if not cell.quoted or self.marks else self.usual_mark


def marks_shown(cells: Iterable[Scalar]) -> frozenset[str]:
    figures = (find_figure(cell.text) for cell in cells if "." in cell.text or "," in cell.text)
    # "1.5 t crane" and "2.1 Fuel oil" are names, and show nothing.
    return frozenset(f.mark for f in figures if f and f.mark and is_unit(f.unit))


def unambiguous(value: float) -> str:
    """The number as text that reads only one way."""
    text = f"{value:.15g}"
    return f"{text}0" if _EITHER.fullmatch(text.lstrip("-")) else text


def shown(text: str) -> str:
    """Users' text in quotes, cut short enough for a message."""
    return f"'{text}'" if len(text) <= 60 else f"'{text[:57]}...'"


@lru_cache(maxsize=1024)
def is_unit(text: str) -> bool:
    try:
        find_unit(text)
    except UnitError:
        return False
    return True


def in_doubt(cell: Scalar, figure: Figure) -> InputError:
    small = figure.sign + figure.digits.replace(",", ".")
    large = small.replace(".", "")
    return refusal(
        msg(
            "{text} could be {small} or {large}.",
            text=shown(cell.text),
            small=float(small),
            large=large,
        ),
        cell.place,
        msg("Write {unambiguous} or {large}.", unambiguous=unambiguous(float(small)), large=large),
    )


def _lost_its_mark(cell: Scalar) -> InputError:
    return refusal(
        msg(
            "{text} may be {other_text} that lost its decimal mark in pasting: the figures "
            "below 1 in this table were left as text.",
            text=cell.text,
            other_text=formatted(int(cell.text) / 1000, ".3f"),
        ),
        cell.place,
        msg(
            "Format the sheet as text and paste the table again, or retype those figures as "
            "numbers."
        ),
    )


_NUMBER_FIX = msg("Write one figure, such as 12.5, with or without its unit.")
