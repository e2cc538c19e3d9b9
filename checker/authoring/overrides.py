"""The first text of an override: some checks as they stand, with examples that run."""

import json
from collections.abc import Callable, Collection, Iterator
from functools import partial
from pathlib import Path
from textwrap import indent

from checker.authoring.examples import Example, examples_in, run_example, ship_of_example
from checker.authoring.figures import entry_of
from checker.authoring.yaml_text import Quoted, Tree, tree_of, yaml_text
from checker.document.entry import Entry
from checker.document.nodes import Mapping, Node, Sequence
from checker.formula.compare import Bounds
from checker.problems import InputError, Problems
from checker.resources import TEMPLATES
from checker.result import Verdict
from checker.rulebook.build import document_of
from checker.rulebook.library import Library
from checker.rulebook.model import RuleSet
from checker.rulebook.provisions import Provision, check_named, provisions_under
from checker.rulebook.sections import LIMITS
from checker.ship.load import ship_from_document
from checker.text import msg
from checker.vocabulary.load import DERIVATION_KEYS

Figures = tuple[Verdict, str | None, float | None, Bounds]

_CHECK_KEYS = ("clause", "evidence", "level", "applies", "actual", *LIMITS, "require", "unit")


def override_path(rule_set: RuleSet) -> Path:
    """Where a set's override stands within a rules folder."""
    path = rule_set.path
    return Path(rule_set.id, f"{path.parent.name}.yaml" if rule_set.origin.chapters else path.name)


def override(
    rule_set: RuleSet, library: Library, check_ids: Collection[str], lang: str = "en"
) -> dict[Path, bytes]:
    checks = []
    with Problems() as problems:
        for check_id in dict.fromkeys(check_ids):
            with problems.gather():
                checks.append(check_named(check_id, rule_set))
                if not checks[-1].is_correctable:
                    message = msg(
                        "'{check_id}' is an entry of 'not_covered', and no check.",
                        check_id=check_id,
                    )
                    problems.add(message, fix=msg("Copy the whole set to change it."))
    root = document_of(rule_set, library).root
    restated = {one.name: _restated(one, root, (*_CHECK_KEYS, "no_formula")) for one in checks}
    values = {
        one.override_name: _restated(one, root, DERIVATION_KEYS)
        for check in checks
        for one in _nearest_values(check, library)
    }
    template = (TEMPLATES / "rulebook" / f"override.{lang}.yaml").read_text(encoding="utf-8")
    text = template.format(
        name=rule_set.name,
        id=rule_set.id,
        edition=json.dumps(rule_set.edition),
        version=f"{rule_set.version}+local.1",
        first=checks[0].name,
        checks=indent(yaml_text({"checks": restated}, flow=False), "  ").rstrip(),
        values=indent(yaml_text({"values": values}, flow=False), "  # ").rstrip() if values else "",
        examples=yaml_text({"examples": list(_examples(checks[0], root, library))}).rstrip(),
    )
    return {override_path(rule_set): text.encode()}


def _restated(provision: Provision, root: Entry, keys: Collection[str]) -> Tree:
    written = tree_of(entry_of(provision, root).node) or {}
    kept = {key: written[key] for key in keys if key in written}
    clause = kept.get("clause")
    return kept | ({"clause": Quoted(clause)} if isinstance(clause, str) else {})


def _nearest_values(check: Provision, library: Library) -> Iterator[Provision]:
    """Those under the check that it reads itself, or that stand in its section."""
    read = check.rule_set.graph.get(check.key, ())
    for one in provisions_under(check, library):
        is_near = one.key in read or one.key.section == check.key.section
        if one.rule_set is check.rule_set and one.key.kind == "value" and is_near:
            yield one


def _examples(check: Provision, root: Entry, library: Library) -> Iterator[Tree]:
    """Of the set's own examples, the shortest in which the check passes, and in which it fails."""
    naming = [
        (ship_of_example(example.entry, root.at("ships")), example)
        for example in examples_in(root, library)
        if example.entry.at("expect").has(check.name) and example.ship and not example.ship.files
    ]
    naming.sort(key=lambda pair: len(str(tree_of(pair[0]))))
    wanted = {Verdict.PASS, Verdict.FAIL}
    for ship, example in naming:
        figures = partial(_figures, check, example, library)
        if shown := wanted & {verdict for verdict, *_ in figures(ship)}:
            wanted -= shown
            for key in list(ship.entries) if isinstance(ship, Mapping) else ():
                ship = _shortened(ship, key, figures)
            expected = {check.name: tree_of(example.entry.at("expect").at(check.name).node)}
            yield {"name": example.name, "ship": tree_of(ship), "expect": expected}


def _figures(check: Provision, example: Example, library: Library, ship: Node) -> list[Figures]:
    try:
        read = ship_from_document(ship, library.vocabulary, Path(), fragment=True)
    except InputError:
        return []
    result = run_example(example._replace(ship=read), check.rule_set, library).result
    checks = (c for section in (result.sections if result else ()) for c in section.checks)
    made = (c for c in checks if c.id == check.name and c.verdict is not Verdict.NOT_APPLICABLE)
    return [(one.verdict, one.item, one.actual, one.limits) for one in made]


def _shortened(ship: Node, key: str, figures: Callable[[Node], list[Figures]]) -> Node:
    """The ship without those items of one list that make no difference."""
    assert isinstance(ship, Mapping)
    if not isinstance(rows := ship.entries[key], Sequence):
        return ship
    wanted = figures(ship)
    for row in rows.items:
        fewer = rows._replace(items=tuple(one for one in rows.items if one is not row))
        others = {name: node for name, node in ship.entries.items() if name != key}
        shorter = ship._replace(entries=others | ({key: fewer} if fewer.items else {}))
        if figures(shorter) == wanted:
            ship, rows = shorter, fewer
    return ship
