"""Where in the designer's documents the figures of an imported ship were read."""

import re
from typing import NamedTuple

from checker.findings import grouped
from checker.problems import Place
from checker.ship.model import Citation, Ship
from checker.text import Text, phrase
from checker.writers.wording.language import Language

_PART = re.compile(r"(page|table|text before table) (\d+)")


class Cited(NamedTuple):
    where: str
    item: str  # the condition; "" for the ship itself
    what: str


def cited_place(place: Place, language: Language) -> str:
    """Such as "booklet.pdf, page 2, table 3". A workbook's cell is left as it is."""
    return f"{place.file}, {in_language(place, language).cell}"


def in_language(place: Place, language: Language) -> Place:
    if "!" in place.cell:
        return place
    return place._replace(cell=_PART.sub(lambda m: language.say(_part(m[1], m[2])), place.cell))


def in_order(ship: Ship) -> dict[Place, list[Citation]]:
    """The citations by place, as the documents have them."""
    places = grouped(ship.citations, lambda one: one.place)

    def position(place: Place) -> tuple[str, list[int]]:
        return place.file, [int(number) for _, number in _PART.findall(place.cell)]

    return {place: places[place] for place in sorted(places, key=position)}


def cited(ship: Ship | None, language: Language) -> list[Cited]:
    return [
        Cited(cited_place(place, language), item, ", ".join(labels_of(some, language)))
        for place, citations in (in_order(ship) if ship else {}).items()
        for item, some in grouped(citations, lambda one: one.item).items()
    ]


def labels_of(citations: list[Citation], language: Language) -> list[str]:
    labels = (one.names[0] if one.is_declared else language.say(one.label) for one in citations)
    return list(dict.fromkeys(labels))


def _part(kind: str, number: str) -> Text:
    if kind == "page":
        return phrase("page {number}", number=number)
    if kind == "table":
        return phrase("table {number}", number=number)
    return phrase("text before table {number}", number=number)
