"""Assumptions in words: each once, however many items it was made for."""

from collections.abc import Iterable
from typing import NamedTuple

from checker.findings import grouped, items_of
from checker.formula.trace import Assumption
from checker.writers.wording.language import Language
from checker.writers.wording.sentences import extent, full_stop


class Assumed(NamedTuple):
    label: str
    value: str
    text: str
    items: tuple[str, ...]

    @property
    def brief(self) -> str:
        return f"{self.label}: {self.value or self.text.removesuffix('.')}"


def assumed(assumptions: Iterable[Assumption], language: Language) -> list[Assumed]:
    kinds = grouped(assumptions, lambda each: (each.name, each.label, each.text))
    return [
        Assumed(
            language.say(label) or name,
            _values(alike, language),
            full_stop(language.say(text)) if text else "",
            items_of(alike),
        )
        for (name, label, text), alike in kinds.items()
    ]


def _values(alike: list[Assumption], language: Language) -> str:
    values = [language.say(one.value_label) or one.value for one in alike]
    return extent([value for value in values if value is not None], alike[0].unit, language)
