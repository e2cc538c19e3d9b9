"""The verdict of one check."""

import math
from collections.abc import Iterable
from dataclasses import replace

from checker.engine.namespace import Namespace, conjunction
from checker.formula import compare
from checker.formula.compare import Bounds
from checker.formula.trace import Assumption, Evidence, Mark, Origin, Step, marks_of
from checker.formula.values import Failed, Unknown, unknown_among
from checker.result import CheckResult, Level, Verdict
from checker.rulebook.model import Check
from checker.text import NO_TEXT, PLACEHOLDER, Argument, Quantity, Text

_NOTHING_LACKING = Unknown()
_WEAKEST_FIRST = tuple(reversed(Evidence))


def judge(check: Check, namespace: Namespace, gates: tuple[Step, ...]) -> CheckResult:
    """`gates` are the conditions under which the check's section applies."""
    applies = conjunction(gates)
    if check.applies and applies is not False:
        gates = (*gates, namespace.evaluate("applies", check.applies))
        applies = conjunction(gates)
    if applies is False or (check.is_omission and type(applies) is Unknown):
        return result_of(check, namespace, Verdict.NOT_APPLICABLE, gates)
    steps: dict[str, Step] = {}
    for key, formula in check.formulas.items():
        steps[key] = step = namespace.evaluate(key, formula, check.unit)
        if key == "actual" and check.level is Level.QUERY and type(step.value) is Unknown:
            # Most queries are of figures that this ship does not state: spare their limits.
            return result_of(check, namespace, Verdict.NOT_APPLICABLE, (*gates, step))
    figures = {key: step.value for key, step in steps.items() if type(step.value) is float}
    actual, limits = figures.get("actual"), _limits(figures)
    working = (*gates, *steps.values())
    values = [step.value for step in working]
    if check.no_formula and applies is True:
        values.append(Unknown(reasons=(check.no_formula,)))
    # Where it is not known whether the check applies, a fault in its figures may mean nothing.
    faults = [v.reason for v in (values if applies is True else [applies]) if type(v) is Failed]
    unknown = unknown_among(values)
    is_met = limits.holds(actual) if actual is not None else values[-1] is not False
    if faults:
        verdict = Verdict.ERROR
    elif applies is True and not is_met:
        verdict = Verdict.FAIL
    else:
        verdict = Verdict.PASS if unknown is None else Verdict.INCOMPLETE
    lacking = unknown if unknown is not None and verdict is Verdict.INCOMPLETE else _NOTHING_LACKING
    return result_of(check, namespace, verdict, working, lacking)._replace(
        actual=actual,
        limits=limits,
        margin=_margin(actual, limits),
        reasons=tuple(dict.fromkeys(faults)) or lacking.reasons,
        comment=_filled(check.comment, namespace) if verdict is Verdict.FAIL else NO_TEXT,
    )


def without_items(
    check: Check, ship: Namespace, working: tuple[Step, ...], lacking: Unknown
) -> CheckResult:
    """A check of a list that is missing. The designer can still read off what it will require."""
    steps = {
        key: ship.evaluate(key, formula, check.unit)
        for key, formula in check.formulas.items()
        if key not in ("actual", "require") and check.level is not Level.QUERY
        if not ship.needs_item(formula)
    }
    figures = {key: step.value for key, step in steps.items() if type(step.value) is float}
    working += tuple(steps[key] for key in figures)
    return result_of(check, ship, Verdict.INCOMPLETE, working, lacking)._replace(
        limits=_limits(figures)
    )


def result_of(
    check: Check,
    namespace: Namespace,
    verdict: Verdict,
    working: tuple[Step, ...],
    lacking: Unknown = _NOTHING_LACKING,
) -> CheckResult:
    marks = marks_of(working)
    level = check.level
    if verdict is Verdict.INCOMPLETE:
        if level is Level.QUERY:
            verdict = Verdict.NOT_APPLICABLE  # a query that lacks its data is not raised
        elif level is Level.MANDATORY and check.is_open_if_missing:
            level = Level.OPEN_POINT
    evidence, rule_set = _weakest(check.evidence, marks), namespace.run.rule_set
    return CheckResult(
        rule_set.id,
        check.id,
        namespace.item,
        check.title,
        check.clause,
        level,
        evidence,
        verdict,
        "declared" if Origin.DECLARED in marks else "computed",
        unit=check.unit,
        missing=lacking.missing,
        reasons=lacking.reasons,
        assumptions=assumptions_in(marks),
        working=working,
        is_omission=check.is_omission,
        confirmed_by=check.confirmed_by if evidence is Evidence.TEXT else "",
        references=rule_set.references.get(check.clause, ()),
        subject=rule_set.subject_of(check),
        is_open_for_data=level is not check.level,
    )


def assumptions_in(marks: Iterable[Mark]) -> tuple[Assumption, ...]:
    found = [mark for mark in marks if type(mark) is Assumption]
    if len(found) > 1:
        found.sort(key=lambda one: (one.name, one.item or "", one.text.en, one.favour or ""))
    return tuple(found)


def _weakest(own: Evidence, marks: frozenset[Mark]) -> Evidence:
    for mark in _WEAKEST_FIRST:
        if mark is own or mark in marks:
            return mark
    return own


def _limits(figures: dict[str, float]) -> Bounds:
    return Bounds(
        figures.get("at_least", figures.get("more_than")),
        figures.get("at_most", figures.get("less_than")),
        "more_than" in figures,
        "less_than" in figures,
    )


def _margin(actual: float | None, limits: Bounds) -> float | None:
    if actual is None:
        return None
    pairs = ((actual, limits.low), (limits.high, actual))
    margins = [
        0.0 if compare.close(a, b) else a - b for a, b in pairs if a is not None and b is not None
    ]
    return min(filter(math.isfinite, margins), default=None)


def _filled(comment: Text, namespace: Namespace) -> Text:
    names = dict.fromkeys(PLACEHOLDER.findall(f"{comment.en} {comment.id}"))
    return replace(comment, args=tuple((name, _argument(namespace.read(name))) for name in names))


def _argument(step: Step) -> Argument:
    if type(step.value) is float:
        return Quantity(step.value, step.unit)
    return step.value if isinstance(step.value, str) else "?"
