"""How far one figure may go while the ship still passes."""

import math
from itertools import pairwise
from typing import NamedTuple

from checker.engine.ambiguous_dates import review_either_way
from checker.engine.review import review
from checker.engine.verdicts import ship_verdict
from checker.result import CheckResult, Level, Verdict
from checker.rulebook.library import Rules
from checker.ship.model import Ship
from checker.solver.targets import Target
from checker.solver.variation import Variation
from checker.text import Text
from checker.vocabulary.model import FieldType

_FINEST = 0.001
_EVEN_STEPS = 16  # from nothing to twice the present figure; beyond that the trials double
_DOUBLINGS = 6
_MET = (Verdict.PASS, Verdict.NOT_APPLICABLE)

CheckKey = tuple[str, str, str | None]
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


def solve(ship: Ship, target: Target, rules: Rules) -> Solution:
    search = _Search(ship, target, rules)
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

    def __init__(self, ship: Ship, target: Target, rules: Rules) -> None:
        self.variation, self.rules = Variation(ship, target, rules.library), rules
        now = self.variation.now or 0.0
        scale = abs(now) or 10.0
        finest = min(_FINEST, 10.0 ** (math.floor(math.log10(scale)) - 3))
        self.step = 1.0 if target.field.type is FieldType.INTEGER else finest
        self.start = round(now / self.step)
        self.grid = self._grid(scale, -1 if now < 0 else 1)
        self._trials: dict[int, dict[CheckKey, CheckResult]] = {}
        # A query is about the submission as it was made, not about a figure on trial.
        as_submitted = review_either_way(ship, rules).checks
        self.queries = [c for c in as_submitted if c.level is Level.QUERY]
        self.fixed = self._fixed()

    def value(self, step: int) -> float:
        return float(f"{step * self.step:.12g}")

    def checks(self, step: int) -> dict[CheckKey, CheckResult]:
        if step not in self._trials:
            checks = review(self.variation.at(self.value(step)), self.rules).checks
            self._trials[step] = {
                (check.rule_set, check.id, check.item): check._replace(working=())
                for check in checks
                if check.level is Level.MANDATORY
            }
        return self._trials[step]

    def unmet(self, step: int) -> set[CheckKey]:
        checks = self.checks(step)
        if all(check.verdict is Verdict.NOT_APPLICABLE for check in checks.values()):
            return {_NOTHING_CHECKED}
        return {key for key, check in checks.items() if check.verdict not in _MET} - self.fixed

    def nearest_step(self) -> int:
        return min(self.grid, key=lambda step: (len(self.unmet(step)), abs(step - self.start)))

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
        while abs(failing - passing) > 1:
            middle = (passing + failing) // 2
            passing, failing = (passing, middle) if self.unmet(middle) else (middle, failing)
        unmet = self.unmet(failing)
        return Limit(
            self.value(passing), tuple(c for k, c in self.checks(failing).items() if k in unmet)
        )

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

    def _fixed(self) -> set[CheckKey]:
        """The checks that the figure has no bearing on, and those that it never lets be judged."""
        trials = [self.checks(step) for step in self.grid]
        fixed = set()
        for key in {key for trial in trials for key in trial}:
            seen = [trial.get(key) for trial in trials]
            states = {check and (check.verdict, check.margin) for check in seen}
            if len(states) == 1 or all(
                c and c.verdict in (Verdict.INCOMPLETE, Verdict.ERROR) for c in seen
            ):
                fixed.add(key)
        return fixed


def _is_too_low(check: CheckResult | None) -> bool:
    return bool(check and check.actual is not None and not check.limits.clears_low(check.actual))
