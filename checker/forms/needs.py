"""Which fields a review will read, given what is known of the ship so far."""

from collections.abc import Container, Iterator

from checker.engine.choice import choose
from checker.engine.namespace import Namespace, SetRun
from checker.engine.review import Review
from checker.engine.sections import blank_item
from checker.forms import words
from checker.forms.data import ship_data
from checker.forms.form import Form, only, paths_in
from checker.formula.signature import Kind
from checker.formula.stack import deep_stack
from checker.result import Level
from checker.rulebook.graph import reached
from checker.rulebook.library import Library, Rules
from checker.rulebook.model import Definition, Key, RuleSet, Tolerance
from checker.ship.model import NamedSet, Record, Ship
from checker.text import Text
from checker.vocabulary.model import Field, FieldType


def form_for(ship: Ship, rules: Rules, language: str = "en", left_out: Container[str] = ()) -> Form:
    """The form with the ship's answers in it, and a place for all else that its rules may read.

    Nothing is asked for the subjects that are `left_out`.
    """
    library, named = rules.library, rules.named or ship.rules
    root = library.vocabulary.ship
    answers = ship_data(ship, library.vocabulary)
    if named:
        answers["rules"] = [one.name for one in named]
    paths = paths_in(answers, root)
    results: dict[str, dict[str, Field]] = {}
    with deep_stack():
        review = Review(ship.record, library)
        for rule_set in _awaiting_data(library, named):
            if rule_set.subject_of() not in left_out:
                paths |= _fields_read(rule_set, [Key("scope")], library)
        for rule_set in _candidates(review, ship.record, named):
            if rule_set.subjects and all(one in left_out for one in rule_set.subjects):
                continue
            parts = list(_parts_in_play(review.run_of(rule_set), ship.record, left_out))
            paths |= _fields_read(rule_set, parts, library)
            for path, value in _results(rule_set, parts):
                result = Field(
                    value.name,
                    f"{path}.declared.{value.name}",
                    FieldType.NUMBER,
                    value.label or rule_set.title,
                    value.place,
                    unit=value.unit,
                )
                results.setdefault(path, {}).setdefault(value.name, result)
    declarable = library.vocabulary.declarable
    declared = {
        # A name that rule sets give in different units is left for the designer to write in full.
        path: tuple(f for name, f in found.items() if len(declarable[path].get(name, ())) == 1)
        for path, found in results.items()
    }
    asked = only(root, paths | set(_looked_up(root, paths)))
    return Form(asked, answers, declared, _if_blank(library), language)


def _if_blank(library: Library) -> dict[str, Text]:
    computed, assumed = library.field_rules.formulas, library.field_rules.defaults
    return (
        dict.fromkeys(computed, words.COMPUTED)
        | dict.fromkeys(assumed, words.ASSUMED)
        | dict.fromkeys(computed.keys() & assumed.keys(), words.EITHER)
    )


def _awaiting_data(library: Library, named: tuple[NamedSet, ...]) -> Iterator[RuleSet]:
    """The sets that add to a subject once their own data is given, as a grain moment is."""
    newest = (editions[-1] for editions in library.editions.values())
    return (one for one in newest if one.adds_to and one.run != "when_named" and not named)


def _candidates(review: Review, ship: Record, named: tuple[NamedSet, ...]) -> Iterator[RuleSet]:
    """The sets that may run. Until the ship has a date, that is each of their editions."""
    pinned = {one.name for one in named}
    for choice in choose(review.library, named, review.run_of):
        chosen = choice.rule_set
        if choice.runs is False:
            continue
        if chosen.name in pinned or not chosen.in_force or chosen.in_force.by in ship.fields:
            yield chosen
        else:
            yield from review.library.editions[chosen.id]


def _parts_in_play(run: SetRun, ship: Record, left_out: Container[str]) -> Iterator[Key]:
    """All that is not ruled out already. Queries ask for nothing: they judge what is given."""
    yield Key("scope")
    if run.rule_set.in_force:
        yield Key("field", run.rule_set.in_force.by)
    for index, section in enumerate(run.rule_set.sections):
        namespace = run.namespace(index, blank_item(run, section))
        if namespace.holds() is False:
            continue
        checks = list(_checks_in_play(namespace, index, left_out))
        if checks or not (section.checks or run.rule_set.run == "always"):
            yield Key("section", "", index)
            yield from checks
        if not section.checks and run.rule_set.run != "always":
            yield from (Key("value", name, index) for name in section.values)


def _checks_in_play(namespace: Namespace, index: int, left_out: Container[str]) -> Iterator[Key]:
    rule_set = namespace.run.rule_set
    for check in rule_set.sections[index].checks:
        if rule_set.subject_of(check) in left_out:
            continue
        ruled_out = check.applies and namespace.evaluate("applies", check.applies).value is False
        if check.level is not Level.QUERY and not ruled_out:
            yield Key("check", check.id, index)


def _fields_read(rule_set: RuleSet, parts: list[Key], library: Library) -> set[str]:
    paths = set()
    for key in reached(parts, rule_set.graph, library.field_rules.graph):
        if key.kind in ("field", "submitted"):
            paths.add(key.name)
        elif key.kind == "used":
            alias, _, name = key.name.partition(".")
            for used in library.find(NamedSet(rule_set.uses[alias])):
                values = used.values.get("", {}).get(name, ())
                paths |= _fields_read(
                    used, [Key("value", name, v.section) for v in values], library
                )
    return paths


def _looked_up(owner: Field, paths: set[str]) -> Iterator[str]:
    """The columns of look-up lists and of lists read whole, and the lists that are counted."""
    for part in owner.fields.values():
        if part.path in paths and part.of:
            yield part.of
        if part.type is FieldType.LIST:
            is_whole = part.reference or not any(p.startswith(f"{part.path}.") for p in paths)
            if part.path in paths and is_whole:
                columns = {column.path for column in part.fields.values()}
                yield from columns
                yield from _looked_up(part, paths | columns)
            yield from _looked_up(part, paths)


def _results(rule_set: RuleSet, parts: list[Key]) -> Iterator[tuple[str, Definition]]:
    """The values that a designer would state: those checked, or given a tolerance of their own."""
    checked = {
        formula.text.removeprefix("item.")
        for section in rule_set.sections
        for check in section.checks
        for key, formula in check.formulas.items()
        if key == "actual"
    }
    for key in reached(parts, rule_set.graph):
        if key.kind == "value" and key.section is not None:
            section = rule_set.sections[key.section]
            value = section.values[key.name]
            is_result = value.name in checked or value.tolerance != Tolerance()
            if is_result and value.type.kind is Kind.NUMBER and not value.submitted_as:
                yield section.for_each, value
