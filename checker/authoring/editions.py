"""Gaps and overlaps in the dates of a set's editions."""

from collections.abc import Iterator, Sequence
from datetime import date, timedelta
from itertools import combinations, pairwise

from checker.problems import Place, Problem
from checker.rulebook.model import RuleSet
from checker.text import joined, msg

_DAY = timedelta(days=1)
_OVERLAP_FIX = msg("End the older edition ('until') on the day before the newer begins ('from').")


def edition_problems(editions: Sequence[RuleSet], linted: Sequence[RuleSet]) -> Iterator[Problem]:
    """`editions` are those of one id, oldest first. Each finding is placed in a linted file."""
    findings = [(pair, _clash(*pair), _OVERLAP_FIX) for pair in combinations(editions, 2)]
    latest = editions[0]  # of the editions so far, the one that runs longest
    for older, newer in pairwise(editions):
        latest = max(latest, older, key=_last)
        findings.append(((latest, newer), _gap(latest, newer), msg("Make the dates meet.")))
    for pair, message, fix in findings:
        if message and (here := next((one for one in pair[::-1] if one in linted), None)):
            place = here.in_force.place if here.in_force else Place(str(here.path))
            yield Problem(message, place, fix)


def _clash(older: RuleSet, newer: RuleSet) -> str:
    both = msg("{older} and {newer}", older=older.name, newer=newer.name)
    if older.in_force and newer.in_force and older.in_force.by != newer.in_force.by:
        return msg("{both} go by different dates, so both may be in force, or neither.", both=both)
    first, last = _first(newer), min(_last(older), _last(newer))
    if first > last:
        return ""
    start = msg(" from {first}", first=first) if first != date.min else ""
    end = msg(" until {last}", last=last) if last != date.max else ""
    span = joined("", (start, end))
    return msg("{both} are both in force{span}.", both=both, span=span or msg(" at all times"))


def _gap(older: RuleSet, newer: RuleSet) -> str:
    if _first(newer) - _last(older) <= _DAY:
        return ""
    first, last = _last(older) + _DAY, _first(newer) - _DAY
    return msg(
        "No edition of {newer} is in force from {first} until {last}.",
        newer=newer.id,
        first=first,
        last=last,
    )


def _first(rule_set: RuleSet) -> date:
    return (rule_set.in_force and rule_set.in_force.first) or date.min


def _last(rule_set: RuleSet) -> date:
    return (rule_set.in_force and rule_set.in_force.last) or date.max
