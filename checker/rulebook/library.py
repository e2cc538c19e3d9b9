"""All the rule sets that are loaded, with the vocabulary that they share."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date
from functools import cached_property

from checker.problems import refusal, suggest
from checker.rulebook.model import FieldRules, RuleSet, Subject, Subjects
from checker.ship.model import NamedSet
from checker.text import msg
from checker.vocabulary.model import Field, Vocabulary

ALL_SUBJECTS = "all"


@dataclass(frozen=True, eq=False)
class Library:
    sets: tuple[RuleSet, ...]
    vocabulary: Vocabulary
    field_rules: FieldRules
    replaced: tuple[RuleSet, ...] = ()  # by a later file of the same name, which may extend them
    subject_rules: Subjects | None = None  # None only while the shipped sets are being compiled

    @property
    def subjects(self) -> dict[str, Subject]:
        return self.subject_rules.by_id if self.subject_rules else {}

    @cached_property
    def editions(self) -> dict[str, tuple[RuleSet, ...]]:
        """The sets by id, each id's editions from the oldest to the newest."""
        return _by_id(self.sets)

    @cached_property
    def fields_by_list(self) -> dict[str, dict[str, Field]]:
        """The fields of each list's items, by the list's path."""
        found, waiting = {}, [self.vocabulary.ship]
        while waiting:
            owner = waiting.pop()
            found[owner.path] = owner.fields
            waiting += (field for field in owner.fields.values() if field.fields)
        return found

    def find(self, named: NamedSet) -> tuple[RuleSet, ...]:
        """The editions that an id, or an id@edition, stands for."""
        wanted, _, edition = named.name.partition("@")
        if wanted not in self.editions:
            is_file = named.name.lower().endswith((".yaml", ".yml"))
            fix = msg("Give a rule file with --also, and check its path.")
            fix = fix if is_file else suggest(wanted, self.editions)
            raise refusal(
                msg("There is no rule set '{named}'.", named=named.name), named.place, fix
            )
        editions = self.editions[wanted]
        if found := tuple(one for one in editions if edition in ("", one.edition)):
            return found
        fix = msg("Use one of: {names}.", names=", ".join(one.name for one in editions))
        raise refusal(
            msg("'{wanted}' has no edition '{edition}'.", wanted=wanted, edition=edition),
            named.place,
            fix,
        )


@dataclass(frozen=True, eq=False)
class Rules:
    """The rule sets that are loaded, and what the reviewer asks of them."""

    library: Library
    named: tuple[NamedSet, ...] = ()  # the whole basis of a partial review
    subjects: tuple[str, ...] = ()  # ids, or `ALL_SUBJECTS`; they set a ship's own list aside
    also: tuple[NamedSet, ...] = ()  # added to whatever else runs


def in_order(sets: Iterable[RuleSet]) -> list[RuleSet]:
    """By id, and each id's editions from the oldest to the newest."""
    by_id = _by_id(sets)
    return [rule_set for key in sorted(by_id) for rule_set in by_id[key]]


def _by_id(sets: Iterable[RuleSet]) -> dict[str, tuple[RuleSet, ...]]:
    by_id: dict[str, list[RuleSet]] = {}
    for rule_set in sets:
        by_id.setdefault(rule_set.id, []).append(rule_set)
    return {key: _oldest_first(editions) for key, editions in by_id.items()}


def _oldest_first(editions: list[RuleSet]) -> tuple[RuleSet, ...]:
    """By their first days; but if any states no dates, by their names, with 9 before 10."""
    ordered = sorted(editions, key=lambda one: re.sub(r"\d+", lambda n: n[0].zfill(9), one.edition))
    if all(one.in_force for one in editions):
        ordered.sort(key=lambda one: (one.in_force and one.in_force.first) or date.min)
    return tuple(ordered)
