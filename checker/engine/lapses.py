"""Telling the reader of confirmations that no longer hold."""

from collections.abc import Iterable, Iterator

from checker.rulebook.model import Confirmation, RuleSet
from checker.text import Text, phrase


def lapse_notes(rule_sets: Iterable[RuleSet]) -> Iterator[Text]:
    for rule_set in dict.fromkeys(rule_sets):
        yield from map(lapse_note, dict.fromkeys(rule_set.lapsed.values()))


def lapse_note(lapsed: Confirmation) -> Text:
    return phrase(
        "The confirmation of '{name}' in {rule_set} has lapsed: it has changed since {by} read it "
        "on {date} ({source}).",
        name=lapsed.name,
        rule_set=lapsed.rule_set,
        by=lapsed.by,
        date=lapsed.date,
        source=lapsed.source,
    )
