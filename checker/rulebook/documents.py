"""Reading the files of a rule set into one tree. Every node keeps its own file and line."""

from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from checker.document.entry import Entry
from checker.document.nodes import Mapping, Node, Scalar, Sequence
from checker.document.shape import shape_problems
from checker.problems import Place, Problems, refusal, suggest
from checker.rulebook.sources import File, Source
from checker.text import msg

_DEFINITIONS = ("tables", "functions", "sections", "changes")
_CHAPTER_KEYS = ("inputs", "symbols", *_DEFINITIONS, "remove", "not_covered", "reference")
_EXAMPLE_KEYS = ("ships", "examples")
# Under these keys stand named definitions, each of which is given in one place.
_NAMED = ("symbols", "tables", "functions", "values", "ships")


class Document(NamedTuple):
    """A rule set as a tree; once `inherit.resolved` has run, with its bases folded in."""

    source: Source
    root: Entry
    shipped: bool
    bases: tuple[Source, ...] = ()  # the set that it extends, then that one's base, and so on
    changes_shipped: bool = False

    @property
    def path(self) -> Path:
        return self.source.path

    @property
    def id(self) -> str:
        return self.root.at("id").word

    @property
    def edition(self) -> str:
        return self.root.at("edition").word

    @property
    def name(self) -> str:
        return f"{self.id}@{self.edition}"


def read_document(
    source: Source, problems: Problems, *, shipped: bool = False, brief: bool = False
) -> Document:
    """With `brief`, a set that is known to be sound is read without its schema and examples."""
    header = source.header.tree(problems)
    if not any(header.has(key) for key in ("id", "sections", "extends")):
        fix = msg(
            "A rule file has 'id', 'edition' and 'sections'. A chapter stands beside a "
            "set.yaml, and its name begins with a number. Keep other files out of the "
            "folder."
        )
        raise refusal(msg("This is not a rule file."), header.place, fix)
    root, examples = header.node, () if brief else source.examples
    for files, keys in ((source.chapters, _CHAPTER_KEYS), (examples, _EXAMPLE_KEYS)):
        for file in files:
            with problems.gather():
                root = _joined(root, _part(file, keys, problems), problems)
    root = _with_references(root)
    if not brief:
        problems.extend(shape_problems(root))
    return Document(source, Entry.of(root), shipped)


def references_in(root: Entry) -> dict[str, tuple[str, ...]]:
    """For each clause, the pages and addresses at which it can be read."""
    found: dict[str, dict[str, None]] = {}
    for entry in _with_clause(root):
        if reference := entry.at("reference").word:
            found.setdefault(entry.at("clause").word, {})[reference] = None
    return {clause: tuple(references) for clause, references in found.items()}


def where(place: Place, seen_from: Place) -> str:
    """In a message that stands at `seen_from`. A line alone will do within one file."""
    return (
        msg("on line {line}", line=place.line)
        if place.file == seen_from.file
        else msg("at {place}", place=place)
    )


def _with_clause(entry: Entry) -> Iterator[Entry]:
    if entry.at("clause").word:
        yield entry
    for key, child in entry.entries():
        if not child.scalar and key not in ("inputs", "rows", *_EXAMPLE_KEYS):
            yield from _with_clause(child)
    for item in entry.items():
        yield from _with_clause(item)


def _part(file: File, keys: tuple[str, ...], problems: Problems) -> Mapping:
    """A chapter or a file of examples, with no key that belongs elsewhere."""
    node = file.tree(problems).node
    if not isinstance(node, Mapping):
        raise refusal(
            msg("This file has the wrong form."),
            node.place,
            msg("Begin with '{keys}:'.", keys=keys[-1]),
        )
    for key in node.entries.keys() - keys:
        fix = msg(
            "{suggest} What holds for the whole set stands in set.yaml.", suggest=suggest(key, keys)
        )
        problems.add(
            msg("'{key}' does not belong in this file.", key=key), node.key_places[key], fix
        )
    entries = _with_references(node).entries
    return node._replace(
        entries={k: v for k, v in entries.items() if k in keys and k != "reference"}
    )


def _with_references(node: Node) -> Mapping:
    """A file's or a section's `reference` holds for each clause under it that has none."""
    assert isinstance(node, Mapping)
    reference = node.entries.get("reference")
    handed = {k: _handed_down(v, reference) for k, v in node.entries.items() if k in _DEFINITIONS}
    return node._replace(entries=node.entries | handed)


def _handed_down(node: Node, reference: Node | None) -> Node:
    if isinstance(node, Scalar):
        return node
    if isinstance(node, Sequence):
        return node._replace(items=tuple(_handed_down(item, reference) for item in node.items))
    if isinstance(own := node.entries.get("reference"), Scalar):
        reference = own
    entries = {k: v if k == "rows" else _handed_down(v, reference) for k, v in node.entries.items()}
    if reference and Entry.of(node).at("clause").word:
        places = {"reference": reference.place} | node.key_places
        return Mapping({"reference": reference, **entries}, node.place, places)
    return node._replace(entries=entries)


def _joined(first: Node, second: Node, problems: Problems, under: str = "") -> Node:
    """Two mappings as one. Lists follow one another, and nothing may be given twice."""
    assert isinstance(first, Mapping)
    assert isinstance(second, Mapping)
    entries = dict(first.entries)
    for key, new in second.entries.items():
        old = entries.get(key)
        if old is None:
            entries[key] = new
        elif isinstance(old, Sequence) and isinstance(new, Sequence):
            items = _sections(old, new, problems) if key == "sections" else old.items + new.items
            entries[key] = old._replace(items=items)
        elif isinstance(old, Mapping) and isinstance(new, Mapping) and under not in _NAMED:
            entries[key] = _joined(old, new, problems, key)
        elif (under, key) != ("sections", "id"):
            message = msg(
                "'{key}' is already given at {key_places}.",
                key=key,
                key_places=first.key_places[key],
            )
            problems.add(message, second.key_places[key], msg("Keep one of the two."))
    return Mapping(entries, first.place, second.key_places | first.key_places)


def _sections(old: Sequence, new: Sequence, problems: Problems) -> tuple[Node, ...]:
    """A section that has the id of one in an earlier chapter continues it."""
    items = list(old.items)
    positions = {Entry.of(item).at("id").word: position for position, item in enumerate(items)}
    for item in new.items:
        if (name := Entry.of(item).at("id").word) and name in positions:
            items[positions[name]] = _joined(items[positions[name]], item, problems, "sections")
        else:
            items.append(item)
    return tuple(items)
