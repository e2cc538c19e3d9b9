"""Dates as they are written in Indonesian and in English."""

import re
from datetime import date

from checker.document.nodes import Scalar
from checker.problems import refusal
from checker.tabular.numbers import shown
from checker.text import msg

_MONTH_NAMES = (
    "january januari jan",
    "february februari pebruari feb peb",
    "march maret mar mrt",
    "april apr",
    "may mei",
    "june juni jun",
    "july juli jul",
    "august agustus aug agu ags agt agust",
    "september sep sept",
    "october oktober oct okt",
    "november nopember nov nop",
    "december desember dec des",
)
_MONTHS = {name: month for month, names in enumerate(_MONTH_NAMES, 1) for name in names.split()}
_TIME = re.compile(r"[t ]\d{1,2}[:.]\d\d(?:[:.]\d\d(?:\.\d+)?)? ?(?:[ap]m|z|[-+]\d\d:?\d\d)?$")
_WEEKDAY = re.compile(
    r"^(?:mon|tue|wed|thu|fri|sat|sun|senin|selasa|rabu|kamis|jum|sabtu|minggu)\S* "
)
_PART = re.compile(r"([0-9]+)(?:st|nd|rd|th)?|([^\W\d_]+)")
_FIX = msg("Write it as year-month-day, such as 2017-07-20.")


def read_date(cell: Scalar) -> tuple[date, ...]:
    """Each day that the text could mean: one, or two with the day-first reading in front."""
    text = _WEEKDAY.sub("", _TIME.sub("", " ".join(cell.text[:80].lower().split())))
    parts = [digits or word for digits, word in _PART.findall(text)]
    if re.fullmatch("(?:19|20)[0-9]{6}", text):
        parts = [text[:4], text[4:6], text[6:]]
    days = [day for order in _orders(parts) if (day := _day(*order))]
    if not days:
        short_year = len(parts) == 3 and not any(map(_is_year, parts))
        fault = msg("has no four-figure year") if short_year else msg("is not a date")
        raise refusal(msg("{text} {fault}.", text=shown(cell.text), fault=fault), cell.place, _FIX)
    return tuple(dict.fromkeys(days))


def _orders(parts: list[str]) -> list[tuple[str, str, str]]:
    """The ways of taking the parts as year, month and day."""
    if len(parts) != 3:
        return []
    first, second, third = parts
    if _is_year(first):
        return [(first, second, third)]
    return [(third, second, first), (third, first, second)] if _is_year(third) else []


def _is_year(part: str) -> bool:
    return re.fullmatch("[12][0-9]{3}", part) is not None


def _day(year: str, month: str, day: str) -> date | None:
    try:
        return date(int(year), _MONTHS.get(month) or int(month), int(day))
    except (ValueError, OverflowError):
        return None
