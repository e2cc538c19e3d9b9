"""The figures, within bounds, that give the least or the greatest of a value and still pass."""

from collections.abc import Callable, Collection, Hashable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from checker.engine.ambiguous_dates import review_either_way
from checker.engine.review import review
from checker.formula.compare import close
from checker.formula.trace import Step
from checker.problems import InputError, Place, refusal, suggest
from checker.result import CheckResult, Level, Result, Verdict
from checker.rulebook.library import Rules
from checker.ship.model import Ship
from checker.ship.parent_hull import origin_notes
from checker.solver.objective import Objective
from checker.solver.redesign import HULL, Redesign, path_of
from checker.solver.search import Limit, Outcome, Point, Range, Search
from checker.solver.standing import Standing
from checker.solver.targets import Varied
from checker.text import Text, msg

ALL = "all"
_MET = (Verdict.PASS, Verdict.NOT_APPLICABLE)
_UNJUDGED = (Verdict.INCOMPLETE, Verdict.ERROR)
_ON_THE_LIMIT = 5e-4  # as a share of it; rounding the answer moves it off by less
_NUDGE = 1e-3  # the share of a range by which a figure is moved to see what stops it
_NOTHING_CHECKED = ("", 0)  # a design beyond the scope of every check does not pass


class Problem(NamedTuple):
    varied: Sequence[Varied]
    objective: Objective
    held: Collection[str] = ()  # paths
    bound: Collection[str] = ()  # the advisory checks that bind: SET, SET/CHECK or "all"


class Optimum(NamedTuple):
    problem: Problem
    is_found: bool  # if not, all else is of the nearest miss
    verdict: Verdict
    values: Point
    objective: Step | None
    result: Result  # of the answer, as an ordinary ship
    governing: tuple[CheckResult, ...]
    unmet: tuple[CheckResult, ...]
    moved: tuple[str, ...]  # the paths of the submitted figures that followed
    unchanged: tuple[str, ...]  # and of those that were read, and were neither moved nor held
    hull_notes: tuple[Text, ...]  # that her hull is scaled or blended
    trials: int


def optimise(
    ship: Ship, folder: Path, problem: Problem, rules: Rules, reread: Callable[[Ship], Ship]
) -> Optimum:
    """`folder` holds the ship's side files. `reread` writes a ship out and reads her back."""
    as_submitted = review_either_way(ship, rules)
    _check_names(problem.bound, as_submitted)
    design = Redesign(ship, folder, [v.target for v in problem.varied], problem.held, rules.library)
    trials = _Trials(design, problem, rules)
    search = Search(trials.outcome, [Range(v.low, v.high, v.is_whole) for v in problem.varied])
    search.sample([variation.now for variation in design.variations])
    if all(outcome.cost is None for outcome in search.seen.values()):
        raise trials.refused or problem.objective.absence(as_submitted, rules.library)
    trials.refuse_standing_figures()
    search.set_aside = trials.never_judged()
    point = search.best()
    stopping = set(_stopping(search, point))
    trials.refuse_standing_figures()

    answer = reread(design.at(point))
    result, record = review(answer, rules), answer.record
    binding = trials.binding(result)
    unmet = tuple(check for check in binding if check.verdict not in _MET)
    unmet += tuple(
        c for c in result.checks if c.is_open_for_data and (_key(c), 0) not in search.set_aside
    )
    is_found = search.passes(point) and all((_key(c), 0) in search.set_aside for c in unmet)
    verdict = Verdict.INCOMPLETE if unmet else result.verdict
    moved = {path_of(*figure) for figure in design.moved_at(point)}
    moved |= {HULL} if design.reshapes_hull else set()
    read = trials.standing.read | trials.standing.queried
    return Optimum(
        problem,
        is_found,
        verdict if is_found else Verdict.FAIL,
        point,
        problem.objective.step_in(result, rules.library),
        result,
        tuple(check for check in binding if is_found and _key(check) in stopping),
        unmet,
        tuple(sorted(moved)),
        tuple(sorted(path for path in read - moved if not design.is_held(path))),
        tuple(n for part in record.rows(HULL) for n in origin_notes(part, record)),
        len(search.seen),
    )


class _Trials:
    def __init__(self, design: Redesign, problem: Problem, rules: Rules) -> None:
        self.design, self.problem, self.rules = design, problem, rules
        self.standing = Standing(design)
        self.refused: InputError | None = None
        self._unjudged: list[set[Limit]] = []  # in each trial

    def binding(self, result: Result) -> list[CheckResult]:
        bound = set(self.problem.bound)
        return [
            check
            for check in result.checks
            if check.level in (Level.MANDATORY, Level.QUERY)
            or (
                check.level is Level.ADVISORY
                and bound & {ALL, check.rule_set, f"{check.rule_set}/{check.id}"}
            )
        ]

    def outcome(self, point: Point) -> Outcome:
        try:
            result = review(self.design.at(point), self.rules)
        except InputError as error:  # such as a compartment that falls outside the hull
            self.refused = error
            return Outcome(None, {}, frozenset())
        objective = self.problem.objective
        step, checks = objective.step_in(result, self.rules.library), self.binding(result)
        limits = [check for check in checks if check.level is not Level.QUERY]
        self.standing.note(
            result,
            [*(one for check in limits for one in check.working), *([step] if step else [])],
            (
                one
                for check in checks
                if check.level is Level.QUERY and check.verdict is not Verdict.NOT_APPLICABLE
                for one in check.working
            ),
        )
        unjudged: set[Limit] = {(_key(c), 0) for c in checks if c.verdict in _UNJUDGED}
        # Else the search would run to wherever such a check has no answer.
        unjudged |= {(_key(c), 0) for c in result.checks if c.is_open_for_data}
        if all(check.verdict is Verdict.NOT_APPLICABLE for check in limits):
            unjudged.add(_NOTHING_CHECKED)
        self._unjudged.append(unjudged)
        margins: dict[Limit, float] = {}
        unmet = set(unjudged)
        for check in checks:
            for limit, margin, is_met in _sides(check):
                margins[limit] = margin
                unmet.update([] if is_met else [limit])
            if check.verdict is Verdict.FAIL and check.margin is None:
                unmet.add((_key(check), 0))
        figure = step.value if step and isinstance(step.value, float) else None
        cost = -figure if figure is not None and objective.is_maximum else figure
        return Outcome(cost, margins, frozenset(unmet))

    def never_judged(self) -> frozenset[Limit]:
        """What lacks its data whatever the design. The rest is searched, and is no pass."""
        return frozenset(set.intersection(*self._unjudged))

    def refuse_standing_figures(self) -> None:
        if paths := self.standing.unable_to_follow(self.standing.read):
            raise refusal(
                msg(
                    "A check or the objective rests on submitted figures that cannot follow "
                    "the varied ones, so the answer could be false: {names}.",
                    names=", ".join(paths),
                ),
                Place(self.design.ship.record.place.file),
                msg(
                    "Take out those that the rules can work out. To keep the rest as they are,"
                    " add: {options}",
                    options=" ".join(f"--hold {path}" for path in paths),
                ),
            )


def _key(check: CheckResult) -> Hashable:
    return check.rule_set, check.id, check.item


def _sides(check: CheckResult) -> Iterator[tuple[Limit, float, bool]]:
    """Each limit of a check: its margin as a share of it, and whether it is met."""
    actual, limits = check.actual, check.limits
    if actual is None or check.verdict not in (Verdict.PASS, Verdict.FAIL):
        return
    for sense, limit, is_met in (
        (1, limits.low, limits.clears_low(actual)),
        (-1, limits.high, limits.clears_high(actual)),
    ):
        if limit is not None:
            margin = 0.0 if close(actual, limit) else sense * (actual - limit) / (abs(limit) or 1)
            yield (_key(check), sense), margin, is_met


def _stopping(search: Search, point: Point) -> Iterator[Hashable]:
    """The checks that the answer stands at: a small change would break them, or nearly does."""
    here = search.outcome(point)
    for n, (low, high, is_whole) in enumerate(search.ranges):
        for way in (-1, 1):
            figure = point[n] + way * (1 if is_whole else _NUDGE * (high - low))
            if not low <= figure <= high:
                continue
            there = search.outcome((*point[:n], figure, *point[n + 1 :]))
            near = {
                limit
                for limit, margin in here.margins.items()
                if margin < _ON_THE_LIMIT and there.margins.get(limit, margin) != margin
            }
            yield from (check for check, _ in near | (there.unmet - here.unmet))


def _check_names(bound: Collection[str], result: Result) -> None:
    names = {ALL, *(one.id for one in result.rule_sets)}
    names |= {f"{check.rule_set}/{check.id}" for check in result.checks}
    for name in (name for name in bound if name not in names):
        fix = suggest(name, names, msg("Name a rule set of this review, or SET/CHECK, or 'all'."))
        raise refusal(msg("There is no '{name}' in this review to bind.", name=name), fix=fix)
