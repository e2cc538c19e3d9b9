"""The order of a long section's items, worst first, and the few that govern it."""

import math
from collections.abc import Sequence

from checker.engine.namespace import Namespace
from checker.findings import grouped
from checker.formula.parse import Formula
from checker.result import CheckResult, Level, Ranking, Verdict

_MOST_GOVERNING = 4
_WORST_FIRST = (Verdict.FAIL, Verdict.ERROR, Verdict.INCOMPLETE, Verdict.PASS)


def severity(check: CheckResult) -> tuple[int, float]:
    """The least is the worst. A plain no is worse than any shortfall."""
    margin = check.relative_margin
    if margin is None:
        margin = math.inf if check.verdict is Verdict.PASS else -math.inf
    return _WORST_FIRST.index(check.verdict), round(margin, 9)


def counted(checks: Sequence[CheckResult]) -> list[CheckResult]:
    """Those that were judged, the worst first."""
    judged = (c for c in checks if c.verdict in _WORST_FIRST and c.level is not Level.QUERY)
    return sorted(judged, key=severity)


def by_checks(checks: Sequence[CheckResult]) -> Ranking:
    """An item governs if it is the worst in some check."""
    ranked = counted(checks)
    leaders = (alike[0] for alike in grouped(ranked, lambda check: check.id).values())
    governing = (check.item or "" for check in leaders if severity(check)[1] < math.inf)
    return Ranking(
        tuple(dict.fromkeys(check.item or "" for check in ranked)),
        tuple(dict.fromkeys(governing))[:_MOST_GOVERNING],
    )


def by_figure(formula: Formula, items: Sequence[Namespace]) -> Ranking:
    """The least first. One with no figure comes before all, and of equals only one governs."""

    def figure(item: Namespace) -> float:
        value = item.evaluate("worst_first", formula).value
        return round(value, 9) if isinstance(value, float) else -math.inf

    figures = {item.item or "": figure(item) for item in items}
    order = tuple(sorted(figures, key=figures.__getitem__))
    leaders = (alike[0] for alike in grouped(order, figures.__getitem__).values())
    return Ranking(order, tuple(leaders)[:_MOST_GOVERNING])
