"""Running a rule set's sections on the ship and its lists."""

import math
from collections import Counter
from collections.abc import Callable, Container, Iterable
from itertools import product

from checker.engine.alternatives import settled
from checker.engine.checks import judge, result_of, without_items
from checker.engine.derivation import has_answer
from checker.engine.namespace import Namespace, SetRun, conjunction
from checker.engine.plots import damage_drawings, drawing_of, plot_of
from checker.engine.ranking import by_checks, by_figure
from checker.formula.trace import Evidence, Origin, Step
from checker.formula.values import Failed, Missing, Rows, Unknown, unknown_among
from checker.problems import InputError, Place, refusal
from checker.progress import tracked
from checker.result import CheckResult, Level, Ranking, SectionResult, Verdict
from checker.rulebook.model import COVERED_CHECK, RuleSet, Section
from checker.ship.model import Record
from checker.text import formatted, msg, phrase
from checker.vocabulary.model import lists_in

MOST_FIGURES = 1_000_000

# For a trial, which needs only the mandatory checks, and only of the items that this accepts.
Focus = Callable[[Record], bool]


def refuse_too_many_figures(ship: Record, rule_sets: Iterable[RuleSet]) -> None:
    """Told before any is worked out, since each is quick but their product need not be."""
    figures: Counter[str] = Counter()
    for section in (section for rule_set in rule_sets for section in rule_set.sections):
        if isinstance(rows := ship.fields.get(section.for_each), Rows):
            figures[section.for_each] += len(rows.items) * (
                len(section.values) + len(section.checks)
            )
    if figures.total() > MOST_FIGURES:
        name = max(figures, key=figures.__getitem__)
        raise _too_many(name, ship.places.get(name, ship.place))


def _too_many(name: str, place: Place) -> InputError:
    return refusal(
        msg(
            "With '{name}', the rules ask for more than the limit of {most_figures} figures.",
            name=name,
            most_figures=formatted(MOST_FIGURES, ","),
        ),
        place,
        msg("List only the items that govern, or check the list in parts."),
    )


def run_sections(
    run: SetRun, wanted: Container[str] | None = None, focus: Focus | None = None
) -> tuple[SectionResult, ...]:
    """A result for each section, in order, with the checks on the `wanted` subjects or on all."""
    sections = run.rule_set.sections
    narrowed = [_narrowed(one, run.rule_set, wanted, focus) for one in sections]
    numbered = enumerate(tracked(narrowed, lambda section: section.title))
    results = [_run(run, index, one, focus) for index, one in numbered]
    results = settled(sections, results)
    lists = run.rule_set.must_cover if wanted is None or run.rule_set.subject_of() in wanted else ()
    gaps = (_not_covered(run, name, results) for name in lists)
    return (*results, *(gap for gap in gaps if gap.checks))


def items_of(run: SetRun, name: str) -> tuple[Record, ...]:
    rows = run.fields.step(run.fields.ship, name).value
    return rows.items if isinstance(rows, Rows) else ()


def section_items(ship: Namespace, section: Section) -> list[Record]:
    lists = [
        one.value.items if isinstance(one.value, Rows) else () for one in _lists(ship, section)
    ]
    if math.prod(map(len, lists)) * (len(section.values) + len(section.checks)) > MOST_FIGURES:
        raise _too_many(section.for_each, section.place)
    return [ship.fields.pair(*rows) if rows[1:] else rows[0] for rows in product(*lists)]


def blank_item(run: SetRun, section: Section) -> Record | None:
    """An item of which nothing is known, to see what the section would ask of one."""
    rows = [Record(path, "", run.fields.ship.place) for path in lists_in(section.for_each) if path]
    return run.fields.pair(*rows) if rows[1:] else next(iter(rows), None)


def lists_lacking(ship: Namespace, section: Section) -> list[Step]:
    return [step for step in _lists(ship, section) if not has_answer(step.value)]


def _lists(ship: Namespace, section: Section) -> list[Step]:
    """The one or two that a section runs over. One that the ship gives empty is missing."""

    def of_ship(name: str) -> Step:
        step = ship.fields.step(ship.record, name)
        if isinstance(step.value, Rows) and step.value.items:
            return step
        label = ship.fields.given(ship.record, name).label
        return Step(name, Origin.MISSING, Unknown((Missing(name, label),)), label=label)

    names = lists_in(section.for_each) if section.for_each else []
    return [*map(of_ship, names[:-1]), ship.rows_from] if ship.rows_from else [*map(of_ship, names)]


def judged_items(sections: Iterable[SectionResult], name: str, *levels: Level) -> set[str | None]:
    return {
        check.item
        for section in sections
        if section.list == name
        for check in section.checks
        if check.level in levels and check.verdict is not Verdict.NOT_APPLICABLE
        if check.id != COVERED_CHECK
    }


def _narrowed(
    section: Section, rule_set: RuleSet, wanted: Container[str] | None, focus: Focus | None
) -> Section:
    if focus:
        checks = tuple(c for c in section.checks if c.level is Level.MANDATORY or section.one_of)
        section = section._replace(values={}, checks=checks, plot=None, graphs=())
    if wanted is None:
        return section
    checks = tuple(check for check in section.checks if rule_set.subject_of(check) in wanted)
    if checks or rule_set.subject_of(section) in wanted:
        return section._replace(checks=checks)
    return section._replace(values={}, checks=(), plot=None, graphs=())


def _run(run: SetRun, index: int, section: Section, focus: Focus | None) -> SectionResult:
    if not (section.checks or section.values or section.plot or section.graphs):
        return SectionResult(section.title, section.for_each, ())
    ship = run.namespace(index)
    namespaces = [ship]
    if section.for_each:
        items = section_items(ship, section) if ship.holds() is not False else ()
        if not items:
            return SectionResult(section.title, section.for_each, _with_no_items(ship, section))
        namespaces = [run.namespace(index, item) for item in filter(focus, items)]
        run.passed_over += filter(None, [ship.rows_from])  # it too decides which items are judged
    values: list[Step] = []
    checks: list[CheckResult] = []
    for namespace in tracked(namespaces, lambda one: one.item or ""):
        if namespace.holds() is True:
            # Values first and in the file's order, so that each finds those that it rests on done.
            values += map(namespace.value, section.values.values())
        if namespace.holds() is not False or not section.for_each:
            checks += (judge(check, namespace, namespace.gates()) for check in section.checks)
            run.selected.update(namespace.record.pair if section.checks else ())
        elif any(check.level is not Level.QUERY for check in section.checks):
            run.passed_over.append(namespace.gates()[-1])
    applying = [namespace for namespace in namespaces if namespace.holds() is True]
    ranking = _ranking(section, applying, checks)
    drawn = [one for one in applying if not ranking or one.item in ranking.governing]
    plots, drawings = [], [drawing_of(graph, one) for one in drawn for graph in section.graphs]
    if section.plot:
        plots = [plot_of(section.plot, one) for one in drawn]
        drawings += (view for one in drawn for view in damage_drawings(section.plot, one))
    pairs = (one.record for one in namespaces if one.record.pair)
    return SectionResult(
        section.title,
        section.for_each,
        tuple(checks),
        tuple(step for step in values if not isinstance(step.value, Rows)),
        tuple(filter(None, plots)),
        tuple(filter(None, drawings)),
        tuple((one.name, one.pair[0].name, one.pair[1].name) for one in pairs),
        ranking,
    )


def _ranking(section: Section, items: list[Namespace], checks: list[CheckResult]) -> Ranking | None:
    if section.worst_first and section.for_each:
        return by_figure(section.worst_first, items)
    return by_checks(checks) if checks and lists_in(section.for_each)[1:] else None


def _with_no_items(ship: Namespace, section: Section) -> tuple[CheckResult, ...]:
    """A section that does not apply, or whose list is missing or empty."""
    gates, applies = ship.gates(), conjunction(ship.gates())
    lacking = [] if applies is False else lists_lacking(ship, section)
    working, values = (*gates, *lacking), [*(step.value for step in lacking), applies]
    if failure := next((value for value in reversed(values) if type(value) is Failed), None):
        failed = (result_of(check, ship, Verdict.ERROR, working) for check in section.checks)
        return tuple(check._replace(reasons=(failure.reason,)) for check in failed)
    if (unknown := unknown_among(values)) is None:  # as when `from` rightly gives no rows
        return tuple(result_of(c, ship, Verdict.NOT_APPLICABLE, gates) for c in section.checks)
    return tuple(without_items(check, ship, working, unknown) for check in section.checks)


def _not_covered(run: SetRun, name: str, results: list[SectionResult]) -> SectionResult:
    judged = judged_items(results, name, Level.MANDATORY)
    title, reason = phrase("Covered by a formula"), phrase("No formula of this rule set covers it")
    checks = (
        CheckResult(
            run.rule_set.id,
            COVERED_CHECK,
            item.name,
            title,
            "",
            Level.MANDATORY,
            Evidence.TEXT,
            Verdict.INCOMPLETE,
            reasons=(reason,),
            subject=run.rule_set.subject_of(),
        )
        for item in items_of(run, name)
        if item.name not in judged
    )
    return SectionResult(phrase("Items that no formula covers"), name, tuple(checks))
