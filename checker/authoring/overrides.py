"""The first text of an override: some checks as they stand, with examples that run."""

import json
from collections.abc import Iterator, Sequence
from pathlib import Path
from textwrap import indent

from checker.authoring.examples import examples_in, ship_of_example
from checker.authoring.figures import entry_of
from checker.authoring.yaml_text import Quoted, Tree, tree_of, yaml_text
from checker.document.entry import Entry
from checker.problems import Problems
from checker.resources import TEMPLATES
from checker.result import Verdict
from checker.rulebook.build import document_of
from checker.rulebook.library import Library
from checker.rulebook.model import RuleSet
from checker.rulebook.provisions import Provision, check_named, provisions_under
from checker.rulebook.sections import LIMITS
from checker.vocabulary.load import DERIVATION_KEYS

_CHECK_KEYS = ("clause", "evidence", "level", "applies", "actual", *LIMITS, "require", "unit")


def override_path(rule_set: RuleSet) -> Path:
    """Where a set's override stands within a rules folder."""
    path = rule_set.path
    return Path(rule_set.id, f"{path.parent.name}.yaml" if rule_set.origin.chapters else path.name)


def override(
    rule_set: RuleSet, library: Library, check_ids: Sequence[str], lang: str = "en"
) -> dict[Path, bytes]:
    checks = []
    with Problems() as problems:
        for check_id in dict.fromkeys(check_ids):
            with problems.gather():
                checks.append(check_named(check_id, rule_set))
                if not checks[-1].is_correctable:
                    message = f"'{check_id}' is an entry of 'not_covered', and no check."
                    problems.add(message, fix="Copy the whole set to change it.")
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
        examples=yaml_text({"examples": list(_examples(checks[0].name, root, library))}).rstrip(),
    )
    return {override_path(rule_set): text.encode()}


def _restated(provision: Provision, root: Entry, keys: Sequence[str]) -> Tree:
    written = tree_of(entry_of(provision, root).node) or {}
    kept = {key: written[key] for key in keys if key in written}
    return kept | ({"clause": Quoted(kept["clause"])} if "clause" in kept else {})


def _nearest_values(check: Provision, library: Library) -> Iterator[Provision]:
    """Those under the check that it reads itself, or that stand in its section."""
    read = check.rule_set.graph.get(check.key, ())
    for one in provisions_under(check, library):
        is_near = one.key in read or one.key.section == check.key.section
        if one.rule_set is check.rule_set and one.key.kind == "value" and is_near:
            yield one


def _examples(check_id: str, root: Entry, library: Library) -> Iterator[Tree]:
    """Of the set's own examples, the shortest in which the check passes, and in which it fails."""
    found: list[Tree] = []
    for name, entry, ship, _ in examples_in(root, library):
        if entry.at("expect").has(check_id) and ship and not ship.files:
            expected = {check_id: tree_of(entry.at("expect").at(check_id).node)}
            fields = tree_of(ship_of_example(entry, root.at("ships")))
            found.append({"name": name, "ship": fields, "expect": expected})
    shortest = []
    for verdict in (Verdict.PASS, Verdict.FAIL):
        fitting = (one for one in found if verdict in str(one["expect"][check_id]))
        shortest += sorted(fitting, key=lambda one: len(str(one["ship"])))[:1]
    yield from {one["name"]: one for one in shortest or found[:1]}.values()
