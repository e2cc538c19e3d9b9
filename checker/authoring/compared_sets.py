"""Finding the two rule sets that a comparison is between."""

from dataclasses import replace
from pathlib import Path

from checker.authoring.effects import Side
from checker.problems import InputError, Place, refusal
from checker.rulebook.build import with_sources
from checker.rulebook.library import Library, Rules
from checker.rulebook.load import files_at, is_path, load_rules
from checker.rulebook.model import RuleSet
from checker.rulebook.sources import Source
from checker.text import msg


def compared_sets(old: str | None, new: str) -> tuple[Side, Side]:
    """Each name is an id, an id@edition or a file. Each is loaded apart, so they may be twins."""
    if old is None:
        rules = load_rules(new)
        editions = editions_named(rules, new)
        local = [one for one in editions if not one.shipped]
        after = Side((local or editions)[-1], rules.library)
        return _required(predecessor(after), after), after
    old_rules = load_rules(old)
    olds = editions_named(old_rules, old)
    library, news = _loaded_after(new, old_rules.library)
    # A bare id means the edition that the other side has, or else its newest.
    pairs = [(a, b) for a in olds for b in news if a.name == b.name] or [(olds[-1], news[-1])]
    before, after = Side(pairs[-1][0], old_rules.library), Side(pairs[-1][1], library)
    if before.rule_set.sha256 == after.rule_set.sha256 and not is_path(old):
        # The id stands for this very file, since that is in the user's folder.
        before = _replaced(after) or before
    return before, after


def editions_named(rules: Rules, name: str) -> tuple[RuleSet, ...]:
    """The editions that one name stands for, oldest first."""
    if len(rules.named) != 1:
        raise refusal(
            msg("This folder holds several rule sets."), Place(name), msg("Name one file.")
        )
    return rules.library.find(rules.named[0])


def predecessor(side: Side) -> Side | None:
    """The set that this one replaces, or else the one that it extends."""
    sets = side.library.sets
    bases = (one for digest in side.rule_set.bases for one in sets if one.sha256 == digest)
    return _replaced(side) or next((Side(base, side.library) for base in bases), None)


def _replaced(side: Side) -> Side | None:
    rule_set, library = side
    for earlier in reversed(library.replaced):
        if earlier.name == rule_set.name:
            sets = tuple(earlier if one is rule_set else one for one in library.sets)
            return Side(earlier, replace(library, sets=sets))
    return None


def _required(found: Side | None, side: Side) -> Side:
    if found is None and side.rule_set.shipped:
        return side  # an unchanged copy
    if found is None:
        message = msg(
            "{rule_set} neither replaces nor extends another set.", rule_set=side.rule_set.name
        )
        raise refusal(message, fix=msg("Name the set to compare it with: rules diff OLD NEW."))
    return found


def _loaded_after(name: str, other: Library) -> tuple[Library, tuple[RuleSet, ...]]:
    """A file that cannot stand alone may extend the other side."""
    try:
        rules = load_rules(name)
    except InputError:
        if not (is_path(name) and Path(name).exists()):
            raise
        sources = [Source.read(path) for path in files_at(Path(name))]
        library, digests = with_sources(other, sources), {one.sha256 for one in sources}
        return library, tuple(one for one in library.sets if one.sha256 in digests)
    return rules.library, editions_named(rules, name)
