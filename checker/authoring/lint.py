"""All that is wrong with rule files, short of running their examples."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from checker.authoring.cases import case_problems
from checker.authoring.editions import edition_problems
from checker.authoring.examples import examples_in, unknown_names
from checker.authoring.parts import is_own, is_waived, own_place, parts_of, waived_lines
from checker.authoring.unused import unused
from checker.document.entry import Entry
from checker.problems import InputError, Place, Problem, Problems
from checker.result import Level
from checker.rulebook.build import document_of, read_documents, with_documents
from checker.rulebook.documents import where
from checker.rulebook.library import Library
from checker.rulebook.load import local_sources, shipped_library
from checker.rulebook.model import Check, Definition, RuleSet
from checker.rulebook.sources import Source, in_batches
from checker.ship.model import NamedSet
from checker.text import msg


class Findings(NamedTuple):
    errors: tuple[Problem, ...]  # these keep the rules from loading
    warnings: tuple[Problem, ...]
    sets: tuple[RuleSet, ...] = ()  # those that were looked at; with errors, not fit to run


def lint(sources: Sequence[Source] = (), ids: Sequence[str] = ()) -> Findings:
    """Lint these files and these loaded sets; given neither, every set."""
    errors, warnings = Problems(), Problems()
    try:
        library, roots = _loaded_despite_errors(sources, errors)
    except InputError as error:  # too many, or too grave, to go on
        return Findings(tuple(dict.fromkeys((*errors.found, *error.problems))), ())
    digests = {source.sha256 for source in sources}
    sets = [one for one in library.sets if one.sha256 in digests or not (sources or ids)]
    for name in ids:
        if name.partition("@")[0] in library.editions or not errors.found:
            sets += (one for one in library.find(NamedSet(name)) if one not in sets)
    found: list[Problem] = []
    for rule_set in sets:
        with warnings.gather():
            root = roots.get(rule_set.sha256) or document_of(rule_set, library).root
            found += _warnings(rule_set, root, library, list(errors.found))
    for key in dict.fromkeys(rule_set.id for rule_set in sets):
        found += edition_problems(library.editions[key], sets)
    return Findings(_in_order([*errors.found]), _in_order([*warnings.found, *found]), tuple(sets))


def _loaded_despite_errors(
    sources: Sequence[Source], errors: Problems
) -> tuple[Library, dict[str, Entry]]:
    """The library as `load_library` would build it, and the new files' trees by their SHA-256."""
    paths = {source.path.resolve() for source in sources}
    local = [source for source in local_sources() if source.path.resolve() not in paths]
    library = shipped_library()
    roots: dict[str, Entry] = {}
    for batch in (*in_batches(local), *in_batches(sources)):
        documents = read_documents(batch, library, errors)
        roots |= {document.source.sha256: document.root for document in documents}
        library = with_documents(library, documents, errors)
    return library, roots


def _warnings(
    rule_set: RuleSet, root: Entry, library: Library, errors: list[Problem]
) -> Iterator[Problem]:
    text = "\n".join(file.text for file in rule_set.origin.files)
    is_broken = any(error.place and is_own(error.place, rule_set) for error in errors)
    for name, problem in unused(rule_set, root, library):
        # A formula that could not be read may be the one that uses it.
        mentions = re.findall(rf"(?<![\w-]){re.escape(name)}(?![\w-])(?!\s*:)", text)
        if not (is_broken and mentions):
            yield problem
    yield from _part_problems(rule_set, root, _measured(rule_set, library), is_broken)
    yield from _example_problems(rule_set, root, library)
    groups = Counter(section.one_of for section in rule_set.sections)
    for section in rule_set.sections:
        if section.one_of and groups[section.one_of] == 1 and is_own(section.place, rule_set):
            message = msg(
                "No other section is an alternative called '{one_of}'.", one_of=section.one_of
            )
            yield Problem(message, section.place, msg("Give the alternatives the same 'one_of'."))


def _part_problems(
    rule_set: RuleSet, root: Entry, measured: set[str], is_broken: bool
) -> Iterator[Problem]:
    examples, lines = root.at("examples").items(), waived_lines(rule_set)
    named = {name for one in examples for name, _ in one.at("expect").entries()}
    named |= {n.rpartition(".")[0] for one in examples for n, _ in one.at("figures").entries()}
    for part in parts_of(rule_set):
        place, source = own_place(part, rule_set), part.source
        if place and isinstance(source, Definition) and _is_whole(source, is_broken):
            yield from case_problems(source, measured)
        if place and isinstance(source, Check) and source.id:
            yield from _check_problems(source) if is_own(source.place, rule_set) else ()
            if source.id not in named and not is_waived(lines, place):
                fix = msg(
                    "Add one with 'expect: {{source}: pass}', and one that fails.", source=source.id
                )
                yield Problem(
                    msg("The check '{source}' has no example.", source=source.id), place, fix
                )


def _measured(rule_set: RuleSet, library: Library) -> set[str]:
    """The names of the fields, values and symbols that have a unit."""
    fields = [field for owner in library.fields_by_list.values() for field in owner.values()]
    values = [value for section in rule_set.sections for value in section.values.values()]
    own = {field.name for field in fields if field.unit} | {v.name for v in values if v.unit}
    names = own | {f"item.{name}" for name in own}
    symbols = (rule_set.symbols, *(section.symbols for section in rule_set.sections))
    return names | {name for group in symbols for name, s in group.items() if s.target in names}


def _is_whole(definition: Definition, is_broken: bool) -> bool:
    """A `when` that was refused would look like an `otherwise`."""
    return not is_broken or all(case.when for case in definition.derivation.cases[:-1])


def _check_problems(check: Check) -> Iterator[Problem]:
    if check.level in (Level.QUERY, Level.OPEN_POINT) and not check.clause:
        return  # it holds the submission against itself, not against a regulation
    if not check.clause:
        fix = msg("Add 'clause:', to say where the regulation asks this.")
        yield Problem(msg("The check '{check}' has no clause.", check=check.id), check.place, fix)
    if not check.has_evidence_mark:
        fix = msg("Add 'evidence:' with text, secondary or unconfirmed.")
        yield Problem(
            msg("The check '{check}' has no evidence mark.", check=check.id), check.place, fix
        )


def _example_problems(rule_set: RuleSet, root: Entry, library: Library) -> Iterator[Problem]:
    places: dict[str, Place] = {}
    for example in examples_in(root, library):
        place = example.entry.at("name").node.place
        yield from example.refusal
        yield from unknown_names(example.entry, rule_set)
        if example.name in places:
            message = msg(
                "The example {where} has the same name.", where=where(places[example.name], place)
            )
            yield Problem(message, place, msg("Rename one of them."))
        places[example.name] = place


def _in_order(problems: list[Problem]) -> tuple[Problem, ...]:
    return tuple(sorted(dict.fromkeys(problems), key=lambda one: (one.place or ("",))[:3]))
