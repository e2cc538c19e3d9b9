"""How far one figure may go while the ship still passes."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from checker.engine.ambiguous_dates import review_either_way
from checker.engine.verdicts import ship_verdict
from checker.progress import tracked
from checker.result import CheckResult, Level, Result, Verdict
from checker.rulebook.library import Rules
from checker.ship.model import Ship
from checker.solver.targets import Target
from checker.solver.trials import CheckKey, Checks, Trials
from checker.solver.variation import Variation
from checker.text import Text
from checker.vocabulary.model import FieldType

_FINEST = 0.001
_EVEN_STEPS = 16  # from nothing to twice the present figure; beyond that the trials double
_DOUBLINGS = 6
_MET = (Verdict.PASS, Verdict.NOT_APPLICABLE)

_NOTHING_CHECKED: CheckKey = ("", "", None)  # beyond the scope of every check, no value passes


class Limit(NamedTuple):
    value: float  # the last that passes
    governing: tuple[CheckResult, ...]  # as they stand one step beyond; none if nothing applies


class Solution(NamedTuple):
    field: str
    label: Text
    item: str | None
    unit: str
    now: float | None
    tried: tuple[float, float]
    verdict: Verdict  # the best that the ship gets at any value tried
    lowest: Limit | None
    highest: Limit | None
    # What keeps the ship from passing all the same; or, if no value will do, what is nearest.
    unmet: tuple[CheckResult, ...]


def solve(ship: Ship, targets: Sequence[Target], rules: Rules) -> list[Solution]:
    """Each figure on its own, with all the others as they were submitted."""
    as_submitted = review_either_way(ship, rules)
    return [
        _solution(_Search(ship, as_submitted, target, rules))
        for target in tracked(targets, lambda one: one.record.name)
    ]


def _solution(search: "_Search") -> Solution:
    target = search.variation.target
    start = search.passing_step()
    lowest, highest = (
        (None, None) if start is None else (search.limit(start, way) for way in (-1, 1))
    )
    nearest = search.nearest_step() if start is None else start
    checks = [*search.checks(nearest).values(), *search.queries]
    return Solution(
        field=target.field.name,
        label=target.field.label,
        item=target.record.name if target.record.path else None,
        unit=target.field.unit,
        now=search.variation.now,
        tried=(search.value(search.grid[0]), search.value(search.grid[-1])),
        verdict=ship_verdict(checks),
        lowest=lowest,
        highest=highest,
        unmet=tuple(check for check in checks if check.verdict not in _MET),
    )


class _Search:
    """Trials on whole steps, so that the figure that is printed is one that was seen to pass."""

    def __init__(self, ship: Ship, as_submitted: Result, target: Target, rules: Rules) -> None:
        self.variation = Variation(ship, target, rules.library)
        self.trials = Trials(ship, as_submitted, rules, target.record, self.variation.changing)
        now = self.variation.now or 0.0
        scale = abs(now) or 10.0
        finest = min(_FINEST, 10.0 ** (math.floor(math.log10(scale)) - 3))
        self.step = 1.0 if target.field.type is FieldType.INTEGER else finest
        self.start = round(now / self.step)
        self.grid = self._grid(scale, -1 if now < 0 else 1)
        self._tried: dict[int, Checks] = {}
        self._fixed: dict[CheckKey, bool] = {}
        # A query is about the submission as it was made, not about a figure on trial.
        self.queries = [c for c in as_submitted.checks if c.level is Level.QUERY]

    def value(self, step: int) -> float:
        return float(f"{step * self.step:.12g}")

    def checks(self, step: int) -> Checks:
        if step not in self._tried:
            self._tried[step] = self.trials.checks(self.variation.at(self.value(step)))
        return self._tried[step]

    def unmet(self, step: int) -> set[CheckKey]:
        checks = self.checks(step)
        if all(check.verdict is Verdict.NOT_APPLICABLE for check in checks.values()):
            return {_NOTHING_CHECKED}
        return {k for k, c in checks.items() if c.verdict not in _MET and not self._is_fixed(k)}

    def nearest_step(self) -> int:
        steps = sorted(self.grid, key=lambda step: abs(step - self.start))
        passing = next((step for step in steps if not self.unmet(step)), None)
        return min(steps, key=lambda step: len(self.unmet(step))) if passing is None else passing

    def passing_step(self) -> int | None:
        if not self.unmet(nearest := self.nearest_step()):
            return nearest
        # Between two trials that fail for different reasons, a narrow range may pass.
        for low, high in pairwise(self.grid):
            while high - low > 1 and not self._faults(low) & self._faults(high):
                middle = (low + high) // 2
                if not self.unmet(middle):
                    return middle
                low, high = (
                    (middle, high) if self._faults(middle) & self._faults(low) else (low, middle)
                )
        return None

    def limit(self, passing: int, way: int) -> Limit | None:
        beyond = [step for step in self.grid[::way] if (step - passing) * way > 0]
        failing = next((step for step in beyond if self.unmet(step)), None)
        if failing is None:
            return None
        widths = [math.inf] * 2
        while (width := abs(failing - passing)) > 1:
            is_closing_in = width <= widths[-2] / 2
            middle = self._estimate(passing, failing) if is_closing_in else (passing + failing) // 2
            widths.append(width)
            passing, failing = (passing, middle) if self.unmet(middle) else (middle, failing)
        unmet = self.unmet(failing)
        return Limit(
            self.value(passing), tuple(c for k, c in self.checks(failing).items() if k in unmet)
        )

    def _estimate(self, passing: int, failing: int) -> int:
        """Where the first margin would run out if each fell evenly; else half way."""
        before, after = self.checks(passing), self.checks(failing)
        margins = ((before[k].margin, after[k].margin) for k in self.unmet(failing) & before.keys())
        shares = [a / (a - b) for a, b in margins if a is not None and b is not None and b < 0 < a]
        width = failing - passing
        reach = min(max(int(min(shares, default=0.5) * abs(width)), 1), abs(width) - 1)
        return passing + (reach if width > 0 else -reach)

    def _faults(self, step: int) -> set[tuple[CheckKey, bool]]:
        """The unmet checks, each with whether it is its lower limit that is missed."""
        return {(key, _is_too_low(self.checks(step).get(key))) for key in self.unmet(step)}

    def _grid(self, scale: float, sign: int) -> list[int]:
        bounds = self.variation.target.field.bounds
        values = [sign * 2 * scale * n / _EVEN_STEPS for n in range(_EVEN_STEPS + 1)]
        values += [sign * scale * 2**n for n in range(2, _DOUBLINGS + 1)]
        ends = [round(end / self.step) for end in (bounds.low, bounds.high) if end is not None]
        steps = {round(value / self.step) for value in values}
        steps |= {
            end + nudge for end in ends for nudge in (-1, 0, 1) if min(steps) <= end <= max(steps)
        }
        return sorted(step for step in steps | {self.start} if bounds.holds(self.value(step)))

    def _is_fixed(self, key: CheckKey) -> bool:
        """Whether the figure has no bearing on a check, or never lets it be judged."""
        if key not in self._fixed:
            self._fixed[key] = (
                key in self.trials.unchanged
                or self._always_lacks_data(key)
                or not self._is_seen_to_vary(key)
            )
        return self._fixed[key]

    def _always_lacks_data(self, key: CheckKey) -> bool:
        """Both ends of the range are taken to speak for it all. At worst, she stays incomplete."""
        checks = (self.checks(s).get(key) for s in (*self._tried, self.grid[0], self.grid[-1]))
        return all(c and c.verdict is Verdict.INCOMPLETE and c.missing for c in checks)

    def _is_seen_to_vary(self, key: CheckKey) -> bool:
        states, is_judged = set(), False
        for step in sorted(self.grid, key=lambda step: step not in self._tried):
            check = self.checks(step).get(key)
            states.add(check and (check.verdict, check.margin))
            is_judged |= not check or check.verdict not in (Verdict.INCOMPLETE, Verdict.ERROR)
            if is_judged and len(states) > 1:
                return True
        return False


def _is_too_low(check: CheckResult | None) -> bool:
    return bool(check and check.actual is not None and not check.limits.clears_low(check.actual))
