"""Findings as running text, for the writers that have no columns to put them in."""

from checker.findings import grouped
from checker.formula.trace import Origin
from checker.formula.values import Value
from checker.result import CheckResult, Discrepancy, Level, RuleSetResult
from checker.text import Quantity, as_text, phrase
from checker.writers.wording.findings import Reliance, field_name
from checker.writers.wording.language import Language
from checker.writers.wording.outcome import comparison, difference


def of_item(subject: str, item: str | None) -> str:
    return subject if item is None else f"{item} - {subject}"


def clause(name: str, language: Language) -> str:
    return language.say(as_text(name))


def reference(check: CheckResult, language: Language) -> str:
    return f"{check.rule_set} {clause(check.clause, language)}".rstrip()


def figures_sentence(check: CheckResult, language: Language) -> str:
    """The check's figures, as far as they are known."""
    shown = comparison(check, language)
    if not shown.required:
        return shown.actual and f"{shown.actual}."
    actual, limit, is_advice = shown.actual, shown.required, check.level is Level.ADVISORY
    if not actual:
        wanted = phrase("Required: {required}.", required=limit)
        return language.say(phrase("Advised: {limit}.", limit=limit) if is_advice else wanted)
    against = phrase("{actual}, required {required}", actual=actual, required=limit)
    if is_advice:
        against = phrase("{actual}, advised {limit}", actual=actual, limit=limit)
    return language.say(against) + (f": {shown.shortfall}." if shown.shortfall else ".")


def remarks(check: CheckResult, language: Language) -> str:
    """What the rule file says of a failure, or why there is no verdict."""
    texts = (language.say(text) for text in (check.comment, *check.reasons) if text)
    return " ".join(map(full_stop, texts))


def missing_fields(check: CheckResult, language: Language) -> str:
    return "; ".join(dict.fromkeys(field_name(field, language) for field in check.missing))


def discrepancy_label(found: Discrepancy, language: Language) -> str:
    label = language.say(found.label) or found.name
    if found.angle is None:
        return label
    angle = Quantity(found.angle, "deg")
    return language.say(phrase("{label} at {angle}", label=label, angle=angle))


def discrepancy_sentence(found: Discrepancy, language: Language) -> str:
    shown = difference(found, language)
    declared, computed = shown.declared, shown.computed
    return language.say(
        phrase("submitted {declared}, computed {computed}", declared=declared, computed=computed)
    )


def headlines(rule_set: RuleSetResult, language: Language) -> list[tuple[str, str]]:
    """The figures that the set is there to give, each with its label. Items' are a range."""
    told = []
    for alike in grouped(rule_set.headlines, lambda step: step.name).values():
        figures = extent([step.value for step in alike], alike[0].unit, language)
        if any(Origin.DECLARED in step.marks for step in alike):
            figures += f" ({language.say(phrase('declared'))})"
        told.append((language.say(alike[0].label) or alike[0].name, figures))
    return told


def extent(values: list[Value], unit: str, language: Language) -> str:
    """Several items' values of one thing, in a few words."""
    figures = sorted({value for value in values if isinstance(value, float)})
    if len(figures) > 1:
        least, most = Quantity(figures[0], unit), Quantity(figures[-1], unit)
        return language.say(phrase("{least} to {most}", least=least, most=most))
    return " / ".join(dict.fromkeys(language.value(value, unit) for value in values))


def reliance_sentence(rests: Reliance, language: Language) -> str:
    return language.say(
        phrase(
            "Verdicts reached: {verdicts}. On declared values: {declared}; "
            "on assumptions: {assumed}; on unconfirmed clauses: {unconfirmed}.",
            verdicts=rests.verdicts,
            declared=rests.declared,
            assumed=rests.assumed,
            unconfirmed=rests.unconfirmed,
        )
    )


def full_stop(sentence: str) -> str:
    sentence = sentence.strip()
    return sentence if sentence.endswith((".", "?", "!")) else f"{sentence}."
