"""The ship's particulars, as the report lists them."""

from checker.formula.trace import Origin, Step
from checker.result import Result
from checker.writers.wording.digits import decimals_as_typed
from checker.writers.wording.language import Language


def particulars(result: Result, language: Language) -> list[tuple[str, str, bool]]:
    """Each label and figure, and whether the figure is the reviewer's."""
    labels = {(name, choice): language.say(label) for name, choice, label in result.choice_labels}

    def shown(step: Step) -> str:
        if isinstance(step.value, str | frozenset):
            choices = [step.value] if isinstance(step.value, str) else sorted(step.value)
            return ", ".join(labels.get((step.name, choice)) or choice for choice in choices)
        decimals = decimals_as_typed(step.value) if isinstance(step.value, float) else 0
        return language.value(step.value, step.unit, decimals)

    return [
        (language.say(step.label) or step.name, shown(step), Origin.REVIEWER in step.marks)
        for step in result.particulars
        if step.name != "name"
    ]


def draught(result: Result) -> float | None:
    given = (step.value for step in result.particulars if step.name == "draught")
    return next((value for value in given if isinstance(value, float)), None)
