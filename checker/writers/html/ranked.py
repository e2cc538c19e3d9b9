"""A section with too many items to show each: the worst first, and the rest folded away."""

from typing import NamedTuple

from checker.engine.ranking import counted
from checker.findings import grouped
from checker.result import CheckResult, SectionResult
from checker.writers.html.matrix import in_parts


class Grid(NamedTuple):
    """The second list against the first. Each cell is the worst check of that pair."""

    columns: list[str]
    rows: list[tuple[str, list[CheckResult | None]]]


def worst_of_each(checks: list[CheckResult]) -> list[CheckResult]:
    """One for each id, in the rule file's order."""
    worst = {check.id: check for check in reversed(counted(checks))}
    return [worst[name] for name in dict.fromkeys(check.id for check in checks) if name in worst]


def grids(section: SectionResult, checks: list[CheckResult]) -> list[Grid]:
    """As many as the width needs."""
    names = {item: (first, second) for item, first, second in section.pairs}
    by_pair = grouped(counted(checks) if names else (), lambda check: names[check.item or ""])
    judged = {first for first, _ in by_pair}
    firsts = [first for first in dict.fromkeys(one for one, _ in names.values()) if first in judged]
    seconds = dict.fromkeys(second for _, second in by_pair)
    worst = {pair: alike[0] for pair, alike in by_pair.items()}
    return [
        Grid(part, [(second, [worst.get((first, second)) for first in part]) for second in seconds])
        for part in in_parts(firsts)
    ]
