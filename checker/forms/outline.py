"""A form cut down to what one ship needs, in groups, with what is required of her."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import replace

from checker.engine.review import Review
from checker.engine.subjects import scope_of
from checker.forms import words
from checker.forms.form import Form, Group, Need, is_table, paths_in
from checker.forms.inquiry import Asked, Inquiry, inquire, kind_of, whether_asked
from checker.forms.needs import form_for
from checker.formula.stack import deep_stack
from checker.rulebook.library import Library, Rules
from checker.rulebook.model import RuleSet
from checker.ship.model import Ship
from checker.ship.names import MEASURED
from checker.text import Text
from checker.vocabulary.model import Field, FieldType

_OWN_SETS = ""  # the subject of the rule sets that state none


def outlined_form(ship: Ship, rules: Rules, language: str = "en", *, whole: bool = False) -> Form:
    """Nothing is cut if it is to be `whole`, if her type is not known, or if sets are named."""
    library, subjects = rules.library, [*_subjects_under_review(ship, rules), _OWN_SETS]
    if whole or "type" not in ship.record.fields or rules.named or ship.rules:
        form, is_cut = form_for(ship, rules, language), False
    else:
        form, is_cut = form_for(ship, rules, language, library.subjects.keys() - subjects), True
    possible = {subject: inquire(ship, rules, [subject], undecided=True) for subject in subjects}
    needs = _needs(form.ship, inquire(ship, rules, subjects), possible.values(), library)
    form = replace(form, needs=dict(needs))
    if is_cut:
        form = _cut(form, whether_asked(ship, library))
    return replace(form, groups=tuple(_groups(form, possible, library)))


def _subjects_under_review(ship: Ship, rules: Rules) -> list[str]:
    with deep_stack():
        scope = scope_of(ship, rules, Review(ship.record, rules.library).run_of)
    may_be_needed = (name for name, need in scope.needs.items() if need.value is not False)
    return [name for name in may_be_needed if name in scope.wanted]


def _main_particulars(library: Library) -> set[str]:
    return {"name", *(library.subject_rules.particulars if library.subject_rules else ())}


def _needs(
    root: Field, certain: Inquiry, possible: Collection[Inquiry], library: Library
) -> Iterator[tuple[str, Need]]:
    """By path. Of two for one field, the later holds."""
    lists = [(name, list(kinds.values())) for one in possible for name, kinds in one.rows.items()]
    deciding = certain.deciding & _main_particulars(library)
    yield from ((name, Need.PERHAPS) for one in possible for name in one.ship.needed | deciding)
    for name, kinds in lists:
        yield from ((f"{name}.{n}", Need.PERHAPS) for asked in kinds for n in asked.needed)
    # A particular that is no figure, such as the voyage, can be worked out from nothing else.
    facts = {n for n in deciding & root.fields.keys() if root.fields[n].type not in MEASURED}
    yield from ((name, Need.REQUIRED) for name in {"name", *certain.ship.needed, *facts})
    # What a row needs depends on its kind, where the list has kinds.
    for name, part in root.fields.items():
        if part.type is FieldType.LIST and (kind := kind_of(library.vocabulary.ship.fields[name])):
            yield kind.path, Need.REQUIRED
    for one in possible:
        for name, by_kind in one.rows.items():
            yield from ((f"{name}.{n}", Need.REQUIRED) for n in by_kind.get("", Asked()).needed)


def _cut(form: Form, is_asked: Mapping[str, object]) -> Form:
    """A table that she may do without keeps its place, to name a file in, but gets no sheet."""
    given = paths_in(form.answers, form.ship)
    kept = {n: f for n, f in form.ship.fields.items() if n in given or is_asked.get(n) is not False}
    ship = replace(form.ship, fields=kept)
    wanted = given | form.needs.keys()
    columns = (one for part in kept.values() if part.path in wanted for one in part.fields.values())
    wanted |= {one.of for one in columns if one.type is FieldType.COUNTS}  # such as plies
    tables = (part.path for part in _all_fields(ship) if is_table(part))
    return replace(form, ship=ship, without_sheet=frozenset(tables) - wanted)


def _all_fields(owner: Field) -> Iterator[Field]:
    for part in owner.fields.values():
        yield part
        yield from _all_fields(part)


def _groups(form: Form, inquiries: Mapping[str, Inquiry], library: Library) -> Iterator[Group]:
    """A field goes under a subject that needs it, its own first; else one that reads it."""
    subjects = sorted(library.subjects.values(), key=lambda one: one.id not in inquiries)
    inquired = [(one, inquiries[one.id].ship) for one in subjects if one.id in inquiries]
    claims: list[tuple[Text, Collection[str]]] = [
        (words.MAIN_PARTICULARS, _main_particulars(library)),
        *((one.title, asked.needed.intersection(one.data)) for one, asked in inquired),
        *((one.title, asked.needed) for one, asked in inquired),
        *((one.title, asked.read.union(asked.assumed)) for one, asked in inquired),
        *((one.title, one.data) for one in subjects),
        *(
            (library.subjects[rule_set.subject_of()].title, _fields_of(rule_set))
            for rule_set in library.sets
            if rule_set.subject_of() in library.subjects
        ),
        (words.OTHER_DATA, form.ship.fields),
    ]
    grouped: dict[Text, list[Field]] = {title: [] for title, _ in claims}
    for name, part in form.ship.fields.items():
        grouped[next(title for title, names in claims if name in names)].append(part)
    for title, parts in grouped.items():
        if title != words.MAIN_PARTICULARS:
            parts.sort(key=form.need_of)
        if parts:
            yield Group(title, tuple(parts))


def _fields_of(rule_set: RuleSet) -> set[str]:
    reads = (key for keys in rule_set.graph.values() for key in keys)
    return {key.name for key in reads if key.kind in ("field", "submitted")}
