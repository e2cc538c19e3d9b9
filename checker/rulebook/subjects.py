"""Compiling `rules/subjects.yaml`, and settling which subjects a rule set answers for."""

import re
from collections.abc import Iterable
from dataclasses import replace

from checker.document.entry import Entry
from checker.document.nodes import Mapping, Node, Scalar, Sequence, mapping_of
from checker.document.shape import shape_problems
from checker.problems import Problems, suggest
from checker.resources import RULES
from checker.rulebook.compile import compile_set
from checker.rulebook.documents import Document
from checker.rulebook.library import Library
from checker.rulebook.model import RuleSet, Subject, Subjects
from checker.rulebook.sources import Source
from checker.text import msg
from checker.vocabulary.model import Vocabulary

_OF_A_COPY = 0.5  # the share of a file's checks that the shipped set must have too


def compile_subjects(
    vocabulary: Vocabulary, sets: Iterable[Document], problems: Problems
) -> Subjects:
    """A subject's data includes the fields that its shipped `sets` define."""
    defined = _fields_defined(sets)
    source = Source.read(RULES / "subjects.yaml")
    root = source.header.tree(problems)
    problems.extend(shape_problems(root.node, "subjects"))
    problems.raise_any()
    written = list(root.at("subjects").entries())
    by_id = {
        name: Subject(
            name,
            entry.at("title").text,
            index,
            not entry.has("needed"),
            (*_fields(entry.at("data"), vocabulary, problems), *defined.get(name, ())),
        )
        for index, (name, entry) in enumerate(written)
    }
    document = Document(source, _as_rule_set(root, [entry for _, entry in written]), shipped=True)
    particulars = _fields(root.at("particulars"), vocabulary, problems)
    return Subjects(by_id, particulars, compile_set(document, vocabulary, {}, problems))


def check_subject_names(root: Entry, library: Library, problems: Problems) -> None:
    """A misspelt subject would take its checks out of every review of the right one."""
    stated = [*root.at("covers").items(), *root.at("adds_to").items()]
    sections = root.at("sections").items()
    checks = [check for section in sections for check in section.at("checks").items()]
    parts = (*sections, *checks, *root.at("not_covered").items())
    named = [part.at("subject") for part in parts if part.has("subject")]
    own = [entry.word for entry in stated]
    for entry in (*stated, *named):
        if entry.word not in library.subjects:
            fix = suggest(entry.word, library.subjects)
            problems.add(
                msg("There is no subject '{name}'.", name=entry.word), entry.node.place, fix
            )
        elif entry.word not in own and root.at("run").word != "always":
            message = msg("This rule set does not say that it judges '{name}'.", name=entry.word)
            problems.add(message, entry.node.place, msg("Add it to 'covers' or to 'adds_to'."))


def as_local_version(rule_set: RuleSet, library: Library) -> RuleSet:
    """A whole copy of a shipped set covers what that does, and may be of an older version.

    An override inherits its subjects. A set that only shares an id keeps its own, if it has any.
    """
    shipped = [s for s in (*library.replaced, *library.sets) if s.shipped and s.id == rule_set.id]
    twins = [one for one in shipped if one.edition == rule_set.edition]
    originals = twins or shipped
    if not originals or any(one.sha256 in rule_set.bases for one in originals):
        return rule_set
    original, own = originals[-1], _check_ids(rule_set)
    if not own or len(own & _check_ids(original)) < _OF_A_COPY * len(own):
        return rule_set
    is_older = bool(twins) and _numbers(rule_set.version) < _numbers(original.version)
    if original.subjects and not rule_set.subjects:  # from before a set could state them
        rule_set = replace(rule_set, covers=original.covers, adds_to=original.adds_to)
        is_older = True
    return replace(rule_set, newer_version=original.version if is_older else "")


def _as_rule_set(root: Entry, subjects: list[Entry]) -> Entry:
    """Each subject becomes a section that applies when it is needed; the values follow them."""
    assert isinstance(root.node, Mapping)
    sections = [
        mapping_of(one.place, applies=one.at("needed" if one.has("needed") else "reviewed_if").node)
        for one in subjects
    ]
    sections.append(mapping_of(root.place, values=root.at("values").node))
    entries: dict[str, Node] = {
        "id": Scalar("subjects", root.place),
        "sections": Sequence((*sections,), root.place),
    }
    return Entry.of(mapping_of(root.place, **root.node.entries, **entries))


def _fields(written: Entry, vocabulary: Vocabulary, problems: Problems) -> tuple[str, ...]:
    for entry in written.items():
        if entry.word not in vocabulary.ship.fields:
            fix = suggest(entry.word, vocabulary.ship.fields)
            problems.add(
                msg("'{name}' is not a field of the ship.", name=entry.word), entry.place, fix
            )
    return written.words


def _fields_defined(sets: Iterable[Document]) -> dict[str, list[str]]:
    """By each set's first subject."""
    defined: dict[str, list[str]] = {}
    for root in (document.root for document in sets):
        names = [name for name, entry in root.at("inputs").entries() if entry.has("type")]
        for subject in (root.at("covers").words + root.at("adds_to").words)[:1]:
            defined.setdefault(subject, []).extend(names)
    return defined


def _check_ids(rule_set: RuleSet) -> set[str]:
    return {check.id for section in rule_set.sections for check in section.checks}


def _numbers(version: str) -> list[int]:
    return [int(part) for part in re.findall(r"[0-9]{1,9}", version.partition("+")[0])]
