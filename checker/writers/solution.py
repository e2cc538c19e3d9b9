"""What `keelcheck solve` found, for the terminal and as JSON."""

from collections.abc import Callable, Iterator
from decimal import Decimal
from typing import Any

from checker.result import CheckResult, Verdict
from checker.solver.solve import Limit, Solution
from checker.text import phrase
from checker.writers.terminal import wrapped
from checker.writers.wording import sentences
from checker.writers.wording.language import Language
from checker.writers.wording.outcome import STATUS_WORDS, status

_MOST_UNMET = 6


def solution_lines(solution: Solution, language: Language) -> Iterator[str]:
    def exact(value: float) -> str:
        return language.quantity(Decimal(repr(value)).normalize(), solution.unit)

    subject = sentences.of_item(language.say(solution.label), solution.item)
    if solution.now is not None:
        now = language.quantity(solution.now, solution.unit)
        subject = language.say(phrase("{subject}, now {now}", subject=subject, now=now))
    yield from wrapped(subject)
    low, high = map(exact, solution.tried)
    if solution.verdict is not Verdict.PASS:
        none = phrase("No value passes; those from {low} to {high} were tried.", low=low, high=high)
        yield from wrapped(language.say(none), "  ")
    elif not (solution.lowest or solution.highest):
        every = phrase("Every value tried passes, from {low} to {high}.", low=low, high=high)
        yield from wrapped(language.say(every), "  ")
    if solution.verdict is not Verdict.PASS and (solution.lowest or solution.highest):
        yield from wrapped(
            language.say(phrase("Of the checks that vary with it and can be judged:")), "  "
        )
    for limit, words in (
        (solution.highest, phrase("Highest")),
        (solution.lowest, phrase("Lowest")),
    ):
        if limit:
            told = phrase(
                "{which}: {value}, governed by {checks}",
                which=words,
                value=exact(limit.value),
                checks="; ".join(check_name(check, language) for check in limit.governing[:3])
                or phrase("the scope of the rules"),
            )
            yield from wrapped(language.say(told), "  ", "  ")
    yield from unmet_lines(solution.unmet, language, check_name)


def solution_data(solution: Solution) -> dict[str, Any]:
    return {
        "field": solution.field,
        "item": solution.item,
        "unit": solution.unit,
        "now": solution.now,
        "verdict": solution.verdict.value,
        "tried": list(solution.tried),
        "lowest": _limit(solution.lowest),
        "highest": _limit(solution.highest),
        "unmet": [check_reference(check) for check in solution.unmet],
    }


def unmet_lines(
    unmet: tuple[CheckResult, ...],
    language: Language,
    named: Callable[[CheckResult, Language], str],
) -> Iterator[str]:
    if unmet:
        yield "  " + language.say(phrase("Still not met:"))
    for check in sorted(unmet, key=lambda one: status(one) != "fail")[:_MOST_UNMET]:
        word = language.say(STATUS_WORDS[status(check)])
        yield from wrapped(f"{word}: {named(check, language)}", "    ", "  ")
    if (more := len(unmet) - _MOST_UNMET) > 0:
        yield "    " + language.say(phrase("... and {count} more", count=more))


def check_name(check: CheckResult, language: Language) -> str:
    title = sentences.of_item(language.say(check.title), check.item)
    return f"{title} [{sentences.reference(check, language)}, {check.id}]"


def _limit(limit: Limit | None) -> dict[str, Any] | None:
    return limit and {
        "value": limit.value,
        "governed_by": list(map(check_reference, limit.governing)),
    }


def check_reference(check: CheckResult) -> dict[str, Any]:
    return {
        "rule_set": check.rule_set,
        "id": check.id,
        "item": check.item,
        "verdict": check.verdict.value,
    }
