"""A set's corrections: one small override file, which forms write and another office can use."""

import re
from pathlib import Path
from typing import NamedTuple

from checker.authoring.compared_sets import predecessor
from checker.authoring.effects import Side, upset_examples
from checker.authoring.examples import Outcome
from checker.authoring.yaml_text import Quoted, Tree, tree_of, yaml_text
from checker.problems import Problems
from checker.rulebook.library import Library
from checker.rulebook.load import load_library
from checker.rulebook.model import RuleSet
from checker.rulebook.provisions import Provision
from checker.rulebook.sources import CORRECTIONS, File, Source

OWN_SET = "office-checks"  # for the added checks that belong to no other set

_HEAD = """\
# Corrections and added checks for {name}. To use them in another office, put this file
# in its rules folder under the same name. The workbench's forms rewrite it, without comments.
"""
_LOCAL_VERSION = re.compile(r"\+local\.(\d+)$")


class Corrections(NamedTuple):
    """The file, as a tree that is edited in place."""

    path: Path
    tree: Tree
    side: Side | None  # the set as it is now; None for one that the file will begin

    def has(self, provision: Provision) -> bool:
        kind = f"{provision.key.kind}s"
        changes = self.tree.get("changes", {}).get(kind, {})
        return provision.override_name in changes or bool(self._section_adding(provision))

    def correct(self, provision: Provision, change: Tree) -> None:
        if section := self._section_adding(provision):
            part = next(check for check in section["checks"] if check["id"] == provision.name)
        else:
            changes = self.tree.setdefault("changes", {}).setdefault(f"{provision.key.kind}s", {})
            part = changes.setdefault(provision.override_name, {})
        part.update(change)

    def take_back(self, provision: Provision) -> None:
        if section := self._section_adding(provision):
            section["checks"] = [one for one in section["checks"] if one["id"] != provision.name]
            self.tree["sections"] = [
                one for one in self.tree["sections"] if one.get("checks") != []
            ]
        elif self.has(provision):
            changes, kind = self.tree["changes"], f"{provision.key.kind}s"
            del changes[kind][provision.override_name]
            self.tree["changes"] = {key: named for key, named in changes.items() if named}

    def add(self, section: Tree, inputs: Tree) -> None:
        self.tree.setdefault("sections", []).append(section)
        _merge(inputs, self.tree.setdefault("inputs", {}))

    def _section_adding(self, provision: Provision) -> Tree | None:
        sections: list[Tree] = (
            self.tree.get("sections", []) if provision.key.kind == "check" else []
        )
        holding = (s for s in sections for c in s.get("checks", ()) if c["id"] == provision.name)
        return next(holding, None)


class Proposal(NamedTuple):
    """What the corrections would be, once saved."""

    file: File
    old: Side | None
    new: Side
    upset: tuple[Outcome, ...]  # the examples that held until now, and would no longer
    is_empty: bool  # nothing is left in the file


def corrections_of(rule_set: RuleSet | None, library: Library, folder: Path) -> Corrections:
    """With no set, those of the office's own checks."""
    rule_set = rule_set or next(reversed(library.editions.get(OWN_SET, ())), None)
    if rule_set is None:
        return Corrections(folder / f"{OWN_SET}{CORRECTIONS}", _own_set(), None)
    side = Side(rule_set, library)
    if rule_set.path.name.endswith(CORRECTIONS) and rule_set.path.is_relative_to(folder):
        with Problems() as problems:
            return Corrections(
                rule_set.path, tree_of(rule_set.origin.header.tree(problems).node), side
            )
    tree = {
        "format": "1",
        "id": rule_set.id,
        "edition": Quoted(rule_set.edition),
        "version": rule_set.version,
        "extends": rule_set.name,
        "inherit_examples": "true",
    }
    name = re.sub(r"[^\w.@-]+", "-", rule_set.name)
    return Corrections(folder / f"{name}{CORRECTIONS}", tree, side)


def proposed(corrections: Corrections) -> Proposal:
    """Compiles them, and tries the examples of the set beneath."""
    path, tree, old = corrections
    tree = {key: value for key, value in tree.items() if value != {}}
    tree["version"] = _next_version(tree["version"])
    removed = tree.get("remove", {}).get("examples", [])
    new = _loaded(_file(path, tree))
    beneath = predecessor(new) if "extends" in tree else None
    upset = upset_examples(beneath, new) if beneath else []
    # An example that pins a figure which is now held to be wrong would fail for ever.
    remove = tree.pop("remove", {}) | {"examples": [Quoted(one.example.name) for one in upset]}
    if remove := {kind: names for kind, names in remove.items() if names}:
        tree["remove"] = remove
    newly = tuple(one for one in upset if one.example.name not in removed)
    is_empty = not any(map(tree.get, ("changes", "sections", "remove", "inputs", "examples")))
    return Proposal(_file(path, tree), old, new, newly, is_empty)


def _file(path: Path, tree: Tree) -> File:
    head = _HEAD.format(name=tree["id"])
    return File(path, (head + yaml_text(tree)).encode(errors="replace"))


def _loaded(file: File) -> Side:
    library = load_library([Source(*file)])
    return Side(next(one for one in library.sets if one.path == file.path), library)


def _next_version(version: str) -> str:
    found = _LOCAL_VERSION.search(version)
    return f"{_LOCAL_VERSION.sub('', version)}+local.{int(found[1]) + 1 if found else 1}"


def _merge(new: Tree, into: Tree) -> None:
    for key, value in new.items():
        if isinstance(value, dict) and key in into:
            _merge(value, into[key])
        else:
            into[key] = value


def _own_set() -> Tree:
    return {
        "format": "1",
        "id": OWN_SET,
        "edition": Quoted("1"),
        "version": "1.0.0",
        "title": {"en": "This office's own checks", "id": "Butir pemeriksaan milik kantor ini"},
        "source": {"en": "As each check states", "id": "Sesuai keterangan tiap butir"},
    }
