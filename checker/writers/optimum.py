"""What `keelcheck optimise` found, for the terminal and as JSON."""

from collections.abc import Collection, Iterator
from decimal import Decimal
from typing import TYPE_CHECKING, Any

from checker.formula.compare import close
from checker.result import CheckResult
from checker.solver.targets import Varied
from checker.text import Text, phrase
from checker.writers.json import FORMAT
from checker.writers.solution import check_name, check_reference, unmet_lines
from checker.writers.terminal import styled_stamp, wrapped
from checker.writers.wording import sentences
from checker.writers.wording.language import Language

if TYPE_CHECKING:
    from checker.solver.optimise import Optimum


def optimum_lines(optimum: "Optimum", language: Language) -> Iterator[str]:
    say, result = language.say, optimum.result
    yield from wrapped(f"{result.ship}: {say(_headline(optimum))}")
    if step := optimum.objective:
        name = say(step.label) or step.name
        yield from wrapped(f"{name}: {language.value(step.value, step.unit)}", "  ")
    for varied, value in zip(optimum.problem.varied, optimum.values, strict=True):
        yield from wrapped(_field_line(varied, value, language), "  ", "  ")
    if optimum.governing:
        yield say(phrase("Governed by:"))
    for check in optimum.governing:
        yield from wrapped(_check_line(check, language), "  ", "  ")
    yield from unmet_lines(optimum.unmet, language, _check_line)
    for line in _figure_lines(optimum, language):
        yield from wrapped(line, "", "  ")
    for note in optimum.hull_notes:
        yield from wrapped(say(note), "", "  ")
    stamp = styled_stamp(result, language)
    yield say(phrase("Reviewed again as an ordinary ship: {stamp}", stamp=stamp))
    if count := len(result.open_points):
        yield say(phrase("Open points, which the search does not settle: {count}", count=count))


def ship_file_heading(optimum: "Optimum", language: Language) -> str:
    """Comments, so that whoever opens the file sees which of its figures are only estimates."""
    origin = language.say(phrase("A design found by keelcheck optimise, and not a submission."))
    texts = (origin, *_figure_lines(optimum, language))
    return "".join(f"{line}\n" for text in texts for line in wrapped(text, "# "))


def optimum_data(optimum: "Optimum") -> dict[str, Any]:
    problem, step = optimum.problem, optimum.objective
    answers = list(zip(problem.varied, optimum.values, strict=True))
    return {
        "format": FORMAT,
        "ship": optimum.result.ship,
        "verdict": optimum.verdict.value,
        "review": optimum.result.review.value,
        "fields": {varied.name: value for varied, value in answers},
        "objective": step.value if step else None,
        "objective_name": problem.objective.written,
        "objective_unit": step.unit if step else "",
        "governed_by": list(map(check_reference, optimum.governing)),
        "at_bounds": [varied.name for varied, value in answers if _bound(varied, value)],
        "unmet": list(map(check_reference, optimum.unmet)),
        "open_points": list(map(check_reference, optimum.result.open_points)),
        "held": list(problem.held),
        "moved": list(optimum.moved),
        "unchanged": list(optimum.unchanged),
        "trials": optimum.trials,
    }


def _headline(optimum: "Optimum") -> Text:
    count = optimum.trials
    if not optimum.is_found:
        return phrase("none of {count} designs passes. This is the nearest miss.", count=count)
    return phrase("the best of {count} designs that were tried.", count=count)


def _check_line(check: CheckResult, language: Language) -> str:
    figures = sentences.figures_sentence(check, language)
    return ": ".join(filter(None, (check_name(check, language), figures)))


def _field_line(varied: Varied, value: float, language: Language) -> str:
    field, record = varied.target
    label = sentences.of_item(language.say(field.label), record.name if record.path else None)
    line = f"{label}: {language.quantity(Decimal(repr(value)).normalize(), field.unit)}"
    return f"{line} ({language.say(bound)})" if (bound := _bound(varied, value)) else line


def _bound(varied: Varied, value: float) -> Text | None:
    if close(value, varied.low):
        return phrase("at its lower bound")
    return phrase("at its upper bound") if close(value, varied.high) else None


def _figure_lines(optimum: "Optimum", language: Language) -> Iterator[str]:
    """By their names in a ship file, which are those that --hold takes."""
    groups: tuple[tuple[Text, Collection[str]], ...] = (
        (phrase("Held as submitted"), optimum.problem.held),
        (phrase("Moved in proportion, and so only estimates"), optimum.moved),
        (phrase("Also read, and unchanged"), optimum.unchanged),
    )
    return (f"{language.say(words)}: {', '.join(paths)}." for words, paths in groups if paths)
