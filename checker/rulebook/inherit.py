"""Folding a file that `extends` another into one tree. Every node keeps its own file and line."""

from collections.abc import Callable, Iterable
from typing import NamedTuple

from checker.document.entry import Entry
from checker.document.nodes import Mapping, Node, Sequence, is_null
from checker.document.shape import shape_problems
from checker.problems import Problems, refusal, suggest
from checker.rulebook.documents import Document
from checker.rulebook.model import RuleSet
from checker.text import msg

_ADDED_TO = ("inputs", "symbols", "tables", "functions", "uses", "values", "ships")
_INSTRUCTIONS = ("extends", "changes", "remove", "inherit_examples")
# Giving any key of a group drops the base's whole group.
_GROUPS = (
    {"formula", "cases", "first_known"},
    {"rows", "file", "total"},
    {"at_least", "more_than"},
    {"at_most", "less_than"},
)
_FIGURES = {"actual", "at_least", "more_than", "at_most", "less_than"}


def resolved(document: Document, base: Document, problems: Problems) -> Document:
    own = document.root
    root = _without(base.root.node, ["examples"] if not own.at("inherit_examples").flag else [])
    if document.name != base.name:
        root = _without(root, ["in_force"])
    root = _Editor(own, problems).edited(root)
    root = _extended(root, _without(own.node, _INSTRUCTIONS))
    if own.has("changes") or own.has("sections"):  # these may leave a part incomplete
        problems.extend(shape_problems(_changed_parts(root, base.root)))
    return document._replace(
        root=Entry.of(root),
        bases=(base.source, *base.bases),
        changes_shipped=not document.shipped and (base.shipped or base.changes_shipped),
    )


def _changed_parts(root: Mapping, base: Entry) -> Mapping:
    """The tree less what stands unchanged in the base, whose shape has been checked."""
    entries = _without(root, ["inputs", "examples", "ships"]).entries
    for key, node in entries.items():
        old = base.at(key).node
        if key in ("tables", "functions") and isinstance(old, Mapping):
            entries[key] = _without(
                node, (n for n, e in Entry.of(node).entries() if e.node == old.entries.get(n))
            )
        elif key == "sections" and isinstance(node, Sequence) and isinstance(old, Sequence):
            entries[key] = node._replace(items=tuple(i for i in node.items if i not in old.items))
    return root._replace(entries=entries)


def base_of(document: Document, candidates: list[Document | RuleSet]) -> Document | RuleSet:
    """The file that this one extends: of several that fit, the last."""
    written = document.root.at("extends")
    others = [other for other in candidates if other.path != document.path]
    fitting = [other for other in others if written.word in (other.name, other.id)]
    if not fitting:
        fix = suggest(written.word, (other.name for other in others))
        raise refusal(
            msg("There is no rule set '{written}' to extend.", written=written.word),
            written.node.place,
            fix,
        )
    if len(names := sorted({other.name for other in fitting})) > 1:
        fix = msg("Write one of: {names}.", names=", ".join(names))
        raise refusal(
            msg("'{written}' has several editions.", written=written.word), written.node.place, fix
        )
    return fitting[-1]


class _Editor(NamedTuple):
    """Applies a file's `changes` and `remove` to its base."""

    own: Entry
    problems: Problems

    def edited(self, root: Mapping) -> Mapping:
        base = Entry.of(root)
        sections = base.at("sections").items()
        known = {
            "tables": [name for name, _ in base.at("tables").entries()],
            "functions": [name for name, _ in base.at("functions").entries()],
            "sections": [_name(section) for section in sections],
            "values": [
                written
                for section in sections
                for name, _ in section.at("values").entries()
                for written in (name, f"{_name(section)}/{name}")
            ],
            "checks": [_id(check) for s in sections for check in s.at("checks").items()],
        }
        # Examples are left out: they come and go, and one that is not there needs no removing.
        for kind, names in known.items():
            named = [(name, e.place) for name, e in self.own.at("changes").at(kind).entries()]
            named += [(item.word, item.place) for item in self.own.at("remove").at(kind).items()]
            for name, place in named:
                if name not in names:
                    fix = suggest(name, filter(None, names), msg("Add new ones under 'sections'."))
                    self.problems.add(
                        msg("The base has no '{name}' among its {kind}.", name=name, kind=kind),
                        place,
                        fix,
                    )
        return self.within(root, ("tables", "functions", "sections", "examples"))

    def within(self, node: Mapping, kinds: tuple[str, ...], owner: str = "") -> Mapping:
        edited = {
            kind: self.each(node.entries[kind], kind, owner)
            for kind in kinds
            if kind in node.entries
        }
        return node._replace(entries=node.entries | edited)

    def each(self, node: Node, kind: str, owner: str) -> Node:
        removed = self.own.at("remove").at(kind).words
        if isinstance(node, Mapping):
            entries = {
                name: self.one(self.one(part, kind, name), kind, f"{owner}/{name}")
                for name, part in node.entries.items()
                if name not in removed and f"{owner}/{name}" not in removed
            }
            return node._replace(entries=entries)
        if isinstance(node, Sequence):
            named = [(_name(Entry.of(item)), item) for item in node.items]
            return node._replace(
                items=tuple(self.one(i, kind, n) for n, i in named if n not in removed)
            )
        return node

    def one(self, node: Node, kind: str, name: str) -> Node:
        if not isinstance(node, Mapping):
            return node
        if kind == "sections":
            node = self.within(node, ("values", "checks"), name)
        change = self.own.at("changes").at(kind).at(name).node
        return _changed(node, change) if isinstance(change, Mapping) else node


def _changed(base: Mapping, change: Mapping) -> Mapping:
    keys = set(change.entries)
    dropped = {key for group in _GROUPS if group & keys for key in group}
    if "clause" in change.entries and _clause(change) != _clause(base):
        dropped.add("reference")
    if "assume" in keys and is_null(change.entries["assume"]):
        dropped.add("favours_ship")
    if keys & {"require", "no_formula", "actual"}:
        dropped |= {"require", "no_formula", *(() if "actual" in keys else _FIGURES)}
    merged = _merged(_without(base, dropped), change, lambda key, old, new: new)
    return _without(merged, [key for key, value in change.entries.items() if is_null(value)])


def _extended(base: Mapping, own: Mapping) -> Mapping:
    def combine(key: str, old: Node, new: Node) -> Node:
        if key in ("sections", "checks", "examples"):
            return _appended(old, new, key)
        if key in _ADDED_TO and isinstance(old, Mapping) and isinstance(new, Mapping):
            return _deeply(old, new) if key == "inputs" else _merged(old, new, lambda k, o, n: n)
        return new

    return _merged(base, own, combine)


def _appended(old: Node, new: Node, kind: str) -> Node:
    if not (isinstance(old, Sequence) and isinstance(new, Sequence)):
        return new
    items = list(old.items)
    positions = {_id(Entry.of(item)): position for position, item in enumerate(items)}
    for item in new.items:
        name = _id(Entry.of(item))
        twin = items[positions[name]] if name and name in positions else None
        if isinstance(twin, Mapping) and isinstance(item, Mapping):
            items[positions[name]] = _extended(twin, item) if kind == "sections" else item
        else:
            items.append(item)
    return new._replace(items=tuple(items))


def _deeply(old: Node, new: Node) -> Node:
    if isinstance(old, Mapping) and isinstance(new, Mapping):
        return _merged(old, new, lambda key, a, b: _deeply(a, b))
    return new


def _merged(old: Mapping, new: Mapping, combine: Callable[[str, Node, Node], Node]) -> Mapping:
    entries = dict(old.entries)
    for key, value in new.entries.items():
        entries[key] = combine(key, entries[key], value) if key in entries else value
    return Mapping(entries, new.place, old.key_places | new.key_places)


def _without(node: Node, keys: Iterable[str]) -> Mapping:
    if not isinstance(node, Mapping):
        return Mapping({}, node.place, {})
    dropped = set(keys)
    return node._replace(entries={k: v for k, v in node.entries.items() if k not in dropped})


def _clause(node: Node) -> str:
    return Entry.of(node).at("clause").word


def _name(entry: Entry) -> str:
    """A section that has no id goes by its English title."""
    return _id(entry) or entry.at("title").text.en


def _id(entry: Entry) -> str:
    return entry.at("id").word or entry.at("name").text.en
