"""Working out a definition: choosing among its cases, and making the step that shows it."""

from checker.formula.evaluate import Evaluator, Scope
from checker.formula.parse import Formula
from checker.formula.stack import is_deep, on_new_stack
from checker.formula.trace import Origin, Step, marks_of
from checker.formula.values import Failed, Unknown, Value
from checker.rulebook.model import Case, Definition
from checker.text import Text, phrase


def formula_step(
    name: str, formula: Formula, scope: Scope, evaluator: Evaluator, unit: str = ""
) -> Step:
    value, uses, notes = evaluator.evaluate(formula, scope)
    return Step(name, Origin.COMPUTED, value, unit, formula, uses, marks_of(uses), notes=notes)


def definition_step(
    definition: Definition,
    scope: Scope,
    evaluator: Evaluator,
    item: str | None,
    *,
    in_call: bool = False,
) -> Step:
    if evaluator.context and is_deep():  # only one formula within another can be deep
        return on_new_stack(
            lambda: definition_step(definition, scope, evaluator, item, in_call=in_call)
        )
    cases, is_first_known = definition.derivation
    if is_first_known:
        return _first_known(definition, scope, evaluator, item, in_call)
    first = cases[0]
    if first.then and not first.when:  # most values: worth sparing the work of choosing
        value, uses, notes = evaluator.evaluate(first.then, scope, in_call=in_call)
        return _step(definition, first, value, uses, notes, item)
    tested: dict[str, Step] = {}
    for case in cases:
        if case.when:
            holds, uses, _ = evaluator.evaluate(case.when, scope, in_call=in_call)
            tested.update((step.name, step) for step in uses)
            if holds is False:
                continue
            if holds is not True:
                undecided = case._replace(then=None, evidence=None, clause="")
                return _step(definition, undecided, holds, tuple(tested.values()), (), item)
        if case.then is None:
            none = Unknown(reasons=(case.reason,))
            return _step(definition, case, none, tuple(tested.values()), (), item)
        value, uses, notes = evaluator.evaluate(case.then, scope, in_call=in_call)
        if tested:
            uses = tuple((tested | {step.name: step for step in uses}).values())
        notes = (case.label, *notes) if case.label else notes
        return _step(definition, case, value, uses, notes, item)
    reason = phrase("No case of '{name}' holds", name=definition.label or definition.name)
    no_case = Case(None, None, definition.place)
    return _step(definition, no_case, Unknown(reasons=(reason,)), tuple(tested.values()), (), item)


def lacks_data(value: Value) -> bool:
    """Whether there is no answer only because inputs are missing."""
    return type(value) is Unknown and not value.reasons


def has_answer(value: Value) -> bool:
    return type(value) is not Unknown and type(value) is not Failed


def _first_known(
    definition: Definition, scope: Scope, evaluator: Evaluator, item: str | None, in_call: bool
) -> Step:
    lacking = []
    for case in definition.derivation.cases:
        if case.then:
            outcome = evaluator.evaluate(case.then, scope, in_call=in_call)
            step = _step(definition, case, *outcome, item)
            if not lacks_data(step.value):
                return step
            lacking.append(step)
    # A way that was begun and left unfinished says more than one that was never tried.
    return next((step for step in lacking if is_partly_given(step.value)), lacking[0])


def is_partly_given(value: Value) -> bool:
    """Whether all that is lacking is some figure in the rows of an item's own table."""
    lacking = value.missing if type(value) is Unknown else ()
    return bool(lacking) and all("." in missing.list for missing in lacking)


def _step(
    definition: Definition,
    case: Case,
    value: Value,
    uses: tuple[Step, ...],
    notes: tuple[Text, ...],
    item: str | None,
) -> Step:
    marks = marks_of(uses)
    if definition.evidence and definition.evidence not in marks:
        marks |= {definition.evidence}
    if case.evidence and case.evidence not in marks:
        marks |= {case.evidence}
    return Step(
        definition.name,
        Origin.COMPUTED,
        value,
        definition.unit,
        case.then,
        uses,
        marks,
        definition.label,
        definition.symbol,
        case.clause or definition.clause,
        item,
        case.when,
        notes,
        case.place,
    )
