"""Running a rule file's examples."""

import re
from collections.abc import Callable, Iterator
from decimal import Decimal
from pathlib import Path
from typing import NamedTuple

from checker.authoring.parts import checks_of
from checker.document.entry import Entry
from checker.document.nodes import NUMBER, Mapping, Node
from checker.engine.choice import Choice, scoped_choice
from checker.engine.open_points import ASSUMED
from checker.engine.review import Review
from checker.engine.sections import items_of, section_items
from checker.formula import compare
from checker.formula.evaluate import Evaluator
from checker.formula.stack import deep_stack
from checker.formula.trace import Favour
from checker.formula.values import Failed, Unknown, Value
from checker.problems import InputError, Problem, refusal, suggest
from checker.result import CheckResult, RuleSetResult, Verdict
from checker.rulebook.build import document_of
from checker.rulebook.library import Library
from checker.rulebook.model import COVERED_CHECK, RuleSet
from checker.ship.load import ship_from_document
from checker.ship.model import Ship
from checker.text import formatted, joined, msg

_FIGURE = re.compile(rf"({NUMBER.pattern})(?:\s*(?:±|\+/?-)\s*({NUMBER.pattern}))?")
_FIX = msg("Correct the rule, or the example.")
_OF_THE_WHOLE_SET = (
    *("verdict", "in_scope", "discrepancies"),
    *("assumptions", "open_points", "relied_on"),
)
_LOOSE = {"more_than": "at_least", "less_than": "at_most"}  # an example may use either name


class Example(NamedTuple):
    name: str
    entry: Entry
    ship: Ship | None  # None if it was refused
    refusal: tuple[Problem, ...] = ()


class Outcome(NamedTuple):
    example: Example
    failures: tuple[Problem, ...]
    result: RuleSetResult | None = None


def examples_of(rule_set: RuleSet, library: Library) -> list[Example]:
    return examples_in(document_of(rule_set, library).root, library)


def examples_in(root: Entry, library: Library) -> list[Example]:
    examples = []
    for entry in root.at("examples").items():
        name = str(entry.at("name").text)
        try:
            node = ship_of_example(entry, root.at("ships"))
            folder = Path(node.place.file).parent
            ship = ship_from_document(node, library.vocabulary, folder, fragment=True)
        except InputError as error:
            examples.append(Example(name, entry, None, error.problems))
        else:
            examples.append(Example(name, entry, ship))
    return examples


def ship_of_example(example: Entry, ships: Entry) -> Node:
    """Its own fields, and for the rest those of the ships that it is `based_on`."""
    ship, named = example.at("ship").node, example.at("based_on")
    for base in named.items() or [named] * bool(named.word):
        if not isinstance(shared := ships.at(base.word).node, Mapping):
            fix = suggest(
                base.word, (name for name, _ in ships.entries()), msg("Add it to 'ships'.")
            )
            raise refusal(msg("There is no ship '{base}'.", base=base.word), base.node.place, fix)
        own = ship if isinstance(ship, Mapping) else Mapping({}, shared.place, {})
        ship = Mapping(
            shared.entries | own.entries, shared.place, shared.key_places | own.key_places
        )
    return ship


def run_example(
    example: Example, rule_set: RuleSet, library: Library, evaluator: Evaluator | None = None
) -> Outcome:
    if example.ship is None:
        return Outcome(example, example.refusal)
    try:
        with deep_stack():
            work = Review(example.ship.record, library)
            work.fields.evaluator = evaluator or work.fields.evaluator
            result = work.result_of(Choice(rule_set, True, ()))
            failures = tuple(_failures(example.entry, rule_set, work, result))
    except InputError as error:
        return Outcome(example, error.problems)
    named = (
        Problem(
            msg("{example}: {message}", example=example.name, message=one.message),
            one.place,
            one.fix,
        )
        for one in failures
    )
    return Outcome(example, tuple(named), result)


def unknown_names(entry: Entry, rule_set: RuleSet) -> Iterator[Problem]:
    """The checks and figures that an example names and the set does not have."""
    checks = checks_of(rule_set)
    ids = [check.id for check in checks] + [COVERED_CHECK] * bool(rule_set.must_cover)
    figures = [name for section in rule_set.sections for name in section.values]
    figures += (f"{c.id}.{key}" for c in checks for key in c.formulas)
    figures += (f"{c.id}.{_LOOSE[key]}" for c in checks for key in c.formulas if key in _LOOSE)
    for key, kind, known in (("expect", msg("check"), ids), ("figures", msg("figure"), figures)):
        for name, wanted in entry.at(key).entries():
            if name not in known:
                yield Problem(
                    msg("There is no {kind} '{name}'.", kind=kind, name=name),
                    wanted.place,
                    suggest(name, known),
                )
    if not any(any(entry.at(key).entries()) for key in ("expect", "figures")) and not any(
        map(entry.has, _OF_THE_WHOLE_SET)
    ):
        yield Problem(
            msg("This example expects nothing."), entry.place, msg("Add 'expect' or 'figures'.")
        )


def _failures(
    entry: Entry, rule_set: RuleSet, work: Review, result: RuleSetResult
) -> Iterator[Problem]:
    checks: dict[str, list[CheckResult]] = {}
    for check in (check for section in result.sections for check in section.checks):
        checks.setdefault(check.id, []).append(check)
    if mistakes := list(unknown_names(entry, rule_set)):
        yield from mistakes
        return
    for name, wanted in entry.at("expect").entries():
        yield from _verdict_failures(name, wanted, checks.get(name, []))
        yield from _unknown_items(name, wanted, rule_set, work)
    for name, wanted in entry.at("figures").entries():
        yield from _figure_failures(name, wanted, _figures(name, checks, result))
    yield from _whole_set_failures(entry, rule_set, work, result)


def _whole_set_failures(
    entry: Entry, rule_set: RuleSet, work: Review, result: RuleSetResult
) -> Iterator[Problem]:
    checks = [check for section in result.sections for check in section.checks]
    found: dict[str, Callable[[], list[str]]] = {
        "verdict": lambda: [str(result.verdict)],
        "discrepancies": lambda: [one.name for one in work.fields.discrepancies],
        "assumptions": lambda: [one.name for one in work.assumptions((), [result])],
        "open_points": lambda: [c.id.removeprefix(ASSUMED) for c in checks if c.is_open_point],
        "relied_on": lambda: [
            one.name for one in work.assumptions((), [result]) if one.favour is Favour.RELIED_ON
        ],
        "in_scope": lambda: [_shown(scoped_choice([rule_set], work.run_of).runs)],
    }
    for key, find in found.items():
        wanted = entry.at(key)
        if entry.has(key) and set(got := find()) != set(
            wanted.words if wanted.is_list else [wanted.word]
        ):
            yield Problem(
                msg(
                    "'{key}' is {names}.",
                    key=key,
                    names=", ".join(sorted(set(got))) or msg("empty"),
                ),
                wanted.place,
                _FIX,
            )


def _unknown_items(name: str, wanted: Entry, rule_set: RuleSet, work: Review) -> Iterator[Problem]:
    """A misspelt item would otherwise meet any expectation of `not_applicable`."""
    run = work.run_of(rule_set)
    sections = [(n, s) for n, s in enumerate(rule_set.sections) if name in (c.id for c in s.checks)]
    rows = [row for n, s in sections if s.for_each for row in section_items(run.namespace(n), s)]
    covered = (row for path in rule_set.must_cover for row in items_of(run, path))
    items = [row.name for row in (rows if sections else covered)]
    for item, verdict in wanted.entries():
        if item not in items and verdict.word == Verdict.NOT_APPLICABLE:
            yield Problem(
                msg("The ship has no item '{item}'.", item=item),
                verdict.place,
                suggest(item, items),
            )


def _verdict_failures(name: str, wanted: Entry, checks: list[CheckResult]) -> Iterator[Problem]:
    applying = [check for check in checks if check.verdict is not Verdict.NOT_APPLICABLE]
    for item, verdict in _by_item(wanted):
        found = [check for check in applying if item in (None, check.item)]
        if not found and verdict.word != Verdict.NOT_APPLICABLE:
            yield Problem(msg("{of} is not_applicable.", of=_of(name, item)), verdict.place, _FIX)
        for check in found:
            if check.verdict != verdict.word:
                message = msg(
                    "{of} is {verdict}{particulars}.",
                    of=_of(name, check.item),
                    verdict=check.verdict,
                    particulars=_particulars(check),
                )
                yield Problem(message, verdict.place, _FIX)


def _figures(
    name: str, checks: dict[str, list[CheckResult]], result: RuleSetResult
) -> list[tuple[str | None, Value]]:
    check_id, _, key = name.rpartition(".")
    if check_id:
        steps = ((c.item, step) for c in checks.get(check_id, ()) for step in c.working)
        return [(item, s.value) for item, s in steps if key in (s.name, _LOOSE.get(s.name))]
    return [
        (s.item, s.value) for section in result.sections for s in section.values if s.name == name
    ]


def _figure_failures(
    name: str, wanted: Entry, figures: list[tuple[str | None, Value]]
) -> Iterator[Problem]:
    for item, figure in _by_item(wanted):
        found = [(owner, value) for owner, value in figures if item in (None, owner)]
        if not found:
            fix = msg("Check the name, and that its section and check apply to this ship.")
            yield Problem(msg("{of} was not worked out.", of=_of(name, item)), figure.place, fix)
        for owner, value in found:
            if not _matches(figure.word, value):
                message = msg(
                    "{of} is {value}, not {figure}.",
                    of=_of(name, owner),
                    value=_shown(value),
                    figure=figure.word,
                )
                yield Problem(message, figure.place, _FIX)


def _by_item(wanted: Entry) -> list[tuple[str | None, Entry]]:
    return [*wanted.entries()] or [(None, wanted)]


def _matches(written: str, value: Value) -> bool:
    figure = _FIGURE.fullmatch(written)
    if not (figure and isinstance(value, float)):
        return written == _shown(value)
    exponent = int(Decimal(figure[1]).as_tuple().exponent)
    allowed = float(figure[2] or (Decimal(5).scaleb(exponent - 1) if -300 < exponent < 0 else 0))
    return compare.close(value, float(figure[1])) or compare.at_least(
        allowed, abs(value - float(figure[1]))
    )


def _shown(value: Value) -> str:
    if isinstance(value, Unknown | Failed):
        return "unknown" if isinstance(value, Unknown) else "error"
    if isinstance(value, bool):
        return str(value).lower()
    return f"{value:.9g}" if isinstance(value, float) else str(value)


def _of(name: str, item: str | None) -> str:
    return f"'{name}'" if item is None else msg("'{name}' of {item}", name=name, item=item)


def _particulars(check: CheckResult) -> str:
    parts = (
        [msg("actual {actual}", actual=formatted(check.actual, ".9g"))]
        if check.actual is not None
        else []
    )
    parts += filter(None, [str(check.limits)])
    parts += (
        msg("missing {name}", name=f"{one.name} {one.wanted}".rstrip()) for one in check.missing
    )
    parts += (msg("{reason}", reason=reason) for reason in check.reasons)
    return msg(" ({parts})", parts=joined("; ", parts)) if parts else ""
