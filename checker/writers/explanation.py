"""One check's working as plain text, from its inputs to its verdict."""

import ast
from collections.abc import Iterator
from dataclasses import dataclass

import click

from checker.findings import grouped
from checker.formula.printing import printed, substituted
from checker.formula.trace import Step
from checker.formula.values import Value
from checker.result import CheckResult, Level, Result, Verdict
from checker.text import phrase, printable
from checker.writers.layout.equations import Equation, Equations
from checker.writers.layout.substitution import Replacements
from checker.writers.layout.working import Sheet
from checker.writers.terminal import WIDTH, styled_status, wrapped
from checker.writers.wording import sentences
from checker.writers.wording.language import Language
from checker.writers.wording.outcome import EVIDENCE_WORDS, status, worst_status

_LINK = "\0"  # where a long equation goes on to a new line


@dataclass(frozen=True)
class _PlainText:
    """A `Notation` that spells names as the rule file does, so that they can be searched for."""

    language: Language

    def name(self, step: Step) -> str:
        return printable(step.name)

    def literal(self, value: Value, unit: str = "", decimals: int = 0) -> str:
        words = printable(self.language.value(value, unit, decimals))
        return f'"{words}"' if isinstance(value, str) else words

    def sign(self, sign: str) -> str:
        return f":{_LINK}" if sign == ":" else f"{_LINK}{sign.replace('⇒', '->')} "

    def formula(self, tree: ast.expr, replacements: Replacements, *, in_numbers: bool) -> str:
        replaced = dict(replacements)
        text = substituted(tree, lambda node: replaced.get(printed(node)))
        return self.language.figures_in(printable(text))

    def finished(self, written: str) -> str:
        return written


def explanation(check: CheckResult, lang: str = "en") -> str:
    language = Language(lang)
    equations = Equations(_PlainText(language)).of_check(check, Sheet().of_check(check.working))
    return "\n".join((*_heading(check, language), *_body(equations, language)))


def value_explanation(value: Step, lang: str = "en") -> str:
    language = Language(lang)
    title = sentences.of_item(language.say(value.label) or value.name, value.item)
    heading = printable(f"{title}: {language.value(value.value, value.unit)}")
    equations = list(map(Equations(_PlainText(language)).of, Sheet().of_values([value])))
    return "\n".join((click.style(heading, bold=True), *_body(equations, language)))


def check_index(result: Result, lang: str = "en") -> str:
    """The checks that apply, each with its worst status among the items."""
    language = Language(lang)
    applying = (check for check in result.checks if check.verdict is not Verdict.NOT_APPLICABLE)
    by_name = grouped(applying, lambda check: printable(f"{check.rule_set}/{check.id}"))
    width = max(map(len, by_name), default=0)
    return "\n".join(
        f"{name:{width}}  {styled_status(worst_status(alike), language, aligned=True)}"
        f"  {printable(language.say(alike[0].title))}"
        for name, alike in by_name.items()
    )


def _body(equations: list[Equation], language: Language) -> Iterator[str]:
    inputs = [each for each in equations if each.line.is_input]
    for title, part in ((phrase("Inputs"), inputs), (phrase("Working"), equations[len(inputs) :])):
        if part:
            yield from ("", click.style(language.say(title), bold=True))
            yield from (line for each in part for line in _lines(each, language))


def _heading(check: CheckResult, language: Language) -> Iterator[str]:
    title = sentences.of_item(language.say(check.title), check.item)
    yield f"{click.style(printable(title), bold=True)}: {styled_status(status(check), language)}"
    source = f"{sentences.reference(check, language)} [{check.id}]"
    if check.level is not Level.QUERY and (check.clause or check.level is not Level.OPEN_POINT):
        reader = check.confirmed_by and f" ({check.confirmed_by})"
        source += f". {language.say(EVIDENCE_WORDS[check.evidence])}{reader}."
    told = [source, sentences.figures_sentence(check, language), sentences.remarks(check, language)]
    if check.missing:
        wanted = sentences.missing_fields(check, language)
        told.append(f"{language.say(phrase('Missing data'))}: {wanted}.")
    for sentence in told:
        yield from wrapped(sentence)


def _lines(each: Equation, language: Language) -> Iterator[str]:
    source = ", ".join(
        filter(None, (sentences.clause(each.clause, language), each.how, each.place))
    )
    caption = " - ".join(filter(None, (each.role, each.label))) + (f" [{source}]" if source else "")
    links = each.math.split(_LINK)
    if each.line.is_input:
        yield from wrapped(f"{' '.join(links):<40}  {caption}", "  ", "    ")
    else:
        yield from wrapped(caption, "  ", "    ")
        for link in [" ".join(links)] if len(each.math) < WIDTH - 6 else links:
            yield from wrapped(link, "      ", "    ")
    details = [f"{language.say(phrase('Case'))}: {case}" for case in each.cases]
    if each.table_rows:
        rows = "; ".join(f"{key} -> {value}" for key, value in each.table_rows)
        details.append(f"{language.say(phrase('Rows used'))}: {rows}")
    for name, figures, place, _ in each.list_rows:
        details.append(f"{name}: {figures}" + (f" [{place}]" if place else ""))
    for detail in (*details, *each.notes):
        yield from wrapped(detail.replace(_LINK, " "), "        ", "    ")
