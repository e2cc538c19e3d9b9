"""What the verdict rests on: the ship's particulars, and what was assumed."""

from typing import NamedTuple

from checker.formula.trace import Assumption, Step
from checker.result import Result
from checker.writers.wording.digits import decimals_as_typed
from checker.writers.wording.findings import grouped, items_of
from checker.writers.wording.language import Language
from checker.writers.wording.sentences import extent, full_stop


class Assumed(NamedTuple):
    label: str
    value: str
    text: str
    items: tuple[str, ...]


def assumptions(result: Result, language: Language) -> list[Assumed]:
    """Each once, however many items it was made for."""
    kinds = grouped(result.assumptions, lambda each: (each.name, each.label, each.text))
    return [
        Assumed(
            language.say(label) or name,
            _values(alike, language),
            full_stop(language.say(text)) if text else "",
            items_of(alike),
        )
        for (name, label, text), alike in kinds.items()
    ]


def particulars(result: Result, language: Language) -> list[tuple[str, str]]:
    labels = {(name, choice): language.say(label) for name, choice, label in result.choice_labels}

    def shown(step: Step) -> str:
        if isinstance(step.value, str | frozenset):
            choices = [step.value] if isinstance(step.value, str) else sorted(step.value)
            return ", ".join(labels.get((step.name, choice)) or choice for choice in choices)
        decimals = decimals_as_typed(step.value) if isinstance(step.value, float) else 0
        return language.value(step.value, step.unit, decimals)

    return [
        (language.say(step.label) or step.name, shown(step))
        for step in result.particulars
        if step.name != "name"
    ]


def draught(result: Result) -> float | None:
    given = (step.value for step in result.particulars if step.name == "draught")
    return next((value for value in given if isinstance(value, float)), None)


def _values(alike: list[Assumption], language: Language) -> str:
    values = [language.say(one.value_label) or one.value for one in alike]
    return extent([value for value in values if value is not None], alike[0].unit, language)
