"""The entries of `not_covered`. One that has a `when` is compiled as a check with no formula."""

import re

from checker.document.entry import Entry
from checker.document.nodes import Mapping, Node, Scalar, Sequence, mapping_of
from checker.result import Level
from checker.text import Text, phrase

OMISSION = "when"  # no check of a rule file's own can have this key
_TITLE = phrase("Left out of this rule set")
_REASON = phrase("This rule set leaves it out, and it is decisive for this ship")
_WORDS_IN_AN_ID = 4


def omission_texts(root: Entry) -> tuple[Text, ...]:
    entries = root.at("not_covered").items()
    return tuple((entry.at("text") if entry.has("text") else entry).text for entry in entries)


def omission_sections(root: Entry) -> list[Entry]:
    """One section for all that have a `when`, or none."""
    written = root.at("not_covered")
    checks = [_check(one.node) for one in written.items() if isinstance(one.node, Mapping)]
    if not (decisive := tuple(check for check in checks if OMISSION in check.entries)):
        return []
    place = written.place
    entries: dict[str, Node] = {
        "title": Scalar(_TITLE.en, place),
        "checks": Sequence(decisive, place),
    }
    return [Entry.of(mapping_of(place, **entries))]


def _check(node: Mapping) -> Mapping:
    entry, place = Entry.of(node), node.place
    words = re.findall(r"[a-z0-9]+", entry.at("text").text.en.lower())[:_WORDS_IN_AN_ID]
    entries: dict[str, Node] = {
        "id": Scalar("-".join(("left-out", *words)), place),
        "title": entry.at("text").node,
        "level": Scalar(Level.OPEN_POINT, place),
        "evidence": Scalar("text", place),
        "applies": entry.at("when").node,
        "no_formula": Scalar(_REASON.en, place),
    }
    return mapping_of(place, **(entries | node.entries))
