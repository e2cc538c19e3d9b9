"""Building a library from rule files: bases first, then the vocabulary, then each set."""

from collections.abc import Container, Sequence
from dataclasses import replace

from checker.formula.stack import collector_paused, deep_stack
from checker.problems import Problems, refusal
from checker.rulebook.compile import compile_set
from checker.rulebook.documents import Document, read_document
from checker.rulebook.field_rules import compile_field_rules
from checker.rulebook.inherit import base_of, resolved
from checker.rulebook.library import Library
from checker.rulebook.model import RuleSet
from checker.rulebook.sources import Source, in_batches, shipped_sources
from checker.rulebook.subjects import as_local_version, check_subject_names, compile_subjects
from checker.ship.model import NamedSet
from checker.text import msg
from checker.vocabulary.load import core_definitions, vocabulary_of, with_fields
from checker.vocabulary.model import Vocabulary
from checker.vocabulary.own_fields import first_release


def build_shipped(checked: Container[str] = ()) -> Library:
    """`checked` holds the SHA-256 of the sets that an earlier build found sound."""
    with Problems() as problems, collector_paused():
        definitions = core_definitions(problems)
        vocabulary = vocabulary_of(definitions, problems)
        core = Library((), vocabulary, compile_field_rules(definitions, vocabulary, problems))
        documents = read_documents(shipped_sources(), core, problems, shipped=True, checked=checked)
        library = with_documents(core, documents, problems)
        subjects = compile_subjects(library.vocabulary, documents, problems)
        library = replace(library, subject_rules=subjects)
        for document in documents:
            check_subject_names(document.root, library, problems)
        return library


def with_sources(library: Library, sources: Sequence[Source]) -> Library:
    """The library with these files added. Each replaces a set of the same id and edition."""
    for batch in in_batches(sources):
        with Problems() as problems:
            library = with_documents(library, read_documents(batch, library, problems), problems)
    return library


def read_documents(
    sources: Sequence[Source],
    library: Library,
    problems: Problems,
    *,
    shipped: bool = False,
    checked: Container[str] = (),
) -> list[Document]:
    """The files as trees, each with its bases folded in."""
    documents: list[Document] = []
    for source in sources:
        with problems.gather():
            brief = source.sha256 in checked
            documents.append(read_document(source, problems, shipped=shipped, brief=brief))
    whole = []
    for document in documents:
        with problems.gather():
            whole.append(_with_bases(document, documents, library, problems, ()))
    return whole


def document_of(rule_set: RuleSet, library: Library, *, brief: bool = False) -> Document:
    """A loaded set's file as a tree again, with its bases folded in."""
    with Problems() as problems:
        document = read_document(rule_set.origin, problems, shipped=rule_set.shipped, brief=brief)
        # A base may have been replaced since, and it is the one of that time that counts.
        bases = (s for s in (*library.replaced, *library.sets) if s.sha256 in rule_set.bases)
        then = replace(library, sets=(), replaced=tuple(bases))
        return _with_bases(document, [], then, problems, ())


def with_documents(library: Library, documents: Sequence[Document], problems: Problems) -> Library:
    ship = library.vocabulary.ship
    by_name: dict[str, Document] = {}
    for document in documents:
        if twin := by_name.get(document.name):
            message = msg(
                "'{document}' is also defined in {path}.", document=document.name, path=twin.path
            )
            problems.add(
                message, document.root.at("id").place, msg("Give one another id or edition.")
            )
        by_name[document.name] = document
        ship = with_fields(ship, document.root.at("inputs"), problems)
    library = replace(library, vocabulary=Vocabulary(ship))
    waiting = list(by_name.values())
    while waiting:
        ready = next((d for d in waiting if not _waits(d, waiting)), None)
        if ready is None:
            place = waiting[0].root.at("uses").place
            raise refusal(
                msg("These rule sets use one another in a circle."), place, msg("Break it.")
            )
        waiting.remove(ready)
        with problems.gather(), deep_stack(ready.root.place):
            library = _with_set(library, ready, problems)
    return replace(library, vocabulary=Vocabulary(ship, _declarable(library.sets)))


def _with_bases(
    document: Document,
    beside: list[Document],
    library: Library,
    problems: Problems,
    seen: tuple[Document, ...],
) -> Document:
    written = document.root.at("extends")
    if not written.word:
        for key in ("changes", "remove", "inherit_examples"):
            if document.root.has(key):
                problems.add(
                    msg("'{key}' needs a base.", key=key),
                    document.root.at(key).place,
                    msg("Add 'extends:'."),
                )
        return document
    if any(other is document for other in seen):
        raise refusal(
            msg("These files extend one another in a circle."), written.place, msg("Break it.")
        )
    loaded = [s for s in (*library.replaced, *library.sets) if s.shipped or not document.shipped]
    base = base_of(document, [*loaded, *beside])
    if isinstance(base, RuleSet):
        earlier = replace(
            library, replaced=tuple(s for s in loaded if s.path != document.path), sets=()
        )
        brief = not any(map(document.root.has, ("examples", "inherit_examples")))
        return resolved(document, document_of(base, earlier, brief=brief), problems)
    return resolved(
        document, _with_bases(base, beside, library, problems, (*seen, document)), problems
    )


def _waits(document: Document, waiting: list[Document]) -> bool:
    wanted = {entry.word.partition("@")[0] for _, entry in document.root.at("uses").entries()}
    return any(other.id in wanted for other in waiting)


def _with_set(library: Library, document: Document, problems: Problems) -> Library:
    used = {
        alias: library.find(NamedSet(entry.word, entry.node.place))[-1]
        for alias, entry in document.root.at("uses").entries()
    }
    if not document.shipped and any(
        one.shipped and one.id == document.id for one in (*library.sets, *library.replaced)
    ):
        document = document._replace(changes_shipped=True)
    rule_set = compile_set(document, library.vocabulary, used, problems)
    if not document.shipped:
        check_subject_names(document.root, library, problems)
        if rule_set.subjects or rule_set.bases or f"{rule_set.id}@" in first_release():
            rule_set = as_local_version(rule_set, library)
        else:
            # It may have had this id first, and so is no edition of a shipped set that has it now.
            kept = (one for one in library.sets if not (one.shipped and one.id == rule_set.id))
            library = replace(library, sets=tuple(kept))
            rule_set = replace(rule_set, changed_locally=False)
    twins = tuple(one for one in library.sets if one.name == rule_set.name)
    if not twins:
        return replace(library, sets=(*library.sets, rule_set))
    if _contents(twins[0]) == _contents(rule_set):  # the same files, reached by another path
        return library
    sets = tuple(rule_set if one in twins else one for one in library.sets)
    return replace(library, sets=sets, replaced=library.replaced + twins)


def _contents(rule_set: RuleSet) -> list[object]:
    examples = (file.data for file in rule_set.origin.examples)
    return [*(digest for _, digest in rule_set.files), *examples]


def _declarable(sets: Sequence[RuleSet]) -> dict[str, dict[str, tuple[str, ...]]]:
    units: dict[str, dict[str, tuple[str, ...]]] = {}
    for rule_set in sets:
        for path, values in rule_set.value_units.items():
            for name, unit in values.items():
                known = units.setdefault(path, {}).get(name, ())
                if unit is not None and unit not in known:
                    units[path][name] = (*known, unit)
    return units
