"""Counting a review's checks, and naming what it lacks."""

from collections import Counter
from collections.abc import Iterable
from operator import attrgetter
from typing import NamedTuple, TypeVar

from checker.findings import Finding, Gap, Kind, findings, grouped
from checker.formula.trace import Evidence
from checker.formula.values import Missing
from checker.result import CheckResult, Discrepancy, Level, Result, Verdict
from checker.text import phrase
from checker.writers.wording.language import Language
from checker.writers.wording.outcome import status

T = TypeVar("T")

_ASKING = (Level.QUERY, Level.OPEN_POINT)


class Reliance(NamedTuple):
    """Of the verdicts reached, how many rest on something weaker than a computed figure."""

    verdicts: int
    declared: int
    assumed: int
    unconfirmed: int
    secondary: int


class ByKind(NamedTuple):
    """A review's findings, each kind by its number."""

    all: dict[int, Finding]
    failures: dict[int, CheckResult]
    queries: dict[int, CheckResult]
    gaps: dict[int, Gap]  # all that is missing, open points among it
    missing: dict[int, Gap]
    unjudged: dict[int, CheckResult]
    open_points: dict[int, Finding]
    subjects: dict[int, Finding]
    discrepancies: dict[int, Discrepancy]
    advice: dict[int, CheckResult]
    own: dict[int, Finding]


def by_kind(result: Result) -> ByKind:
    found = {finding.number: finding for finding in findings(result)}

    def whole(kind: Kind) -> dict[int, Finding]:
        return {number: one for number, one in found.items() if one.kind is kind}

    def about(form: type[T], among: dict[int, Finding]) -> dict[int, T]:
        return {number: one.about for number, one in among.items() if isinstance(one.about, form)}

    return ByKind(
        all=found,
        failures=about(CheckResult, whole(Kind.FAILURE)),
        queries=about(CheckResult, whole(Kind.QUERY)),
        gaps=about(Gap, found),
        missing=about(Gap, whole(Kind.MISSING)),
        unjudged=about(CheckResult, whole(Kind.UNJUDGED)),
        open_points=whole(Kind.OPEN_POINT),
        subjects=whole(Kind.SUBJECT),
        discrepancies=about(Discrepancy, found),
        advice=about(CheckResult, whole(Kind.ADVICE)),
        own=whole(Kind.OWN),
    )


def tally(checks: Iterable[CheckResult]) -> Counter[str]:
    """How many checks have each status.

    A query that was not raised is no requirement met, and advice that could not be given leaves
    nothing incomplete, so neither is counted.
    """
    counts: Counter[str] = Counter()
    for alike in grouped(checks, attrgetter("level", "verdict")).values():
        if not (is_quiet_query(alike[0]) or _is_open_advice(alike[0])):
            counts[status(alike[0])] += len(alike)
    return counts


def is_quiet_query(check: CheckResult) -> bool:
    return check.level in _ASKING and check.verdict is Verdict.PASS


def reliance(result: Result) -> Reliance:
    judged = [
        check
        for check in result.checks
        if check.verdict in (Verdict.PASS, Verdict.FAIL) and check.level not in _ASKING
    ]
    return Reliance(
        verdicts=len(judged),
        declared=sum(check.basis == "declared" for check in judged),
        assumed=sum(bool(check.assumptions) for check in judged),
        unconfirmed=sum(check.evidence is Evidence.UNCONFIRMED for check in judged),
        secondary=sum(check.evidence is Evidence.SECONDARY for check in judged),
    )


def not_covered(result: Result, language: Language) -> list[str]:
    """What the rule files leave out, and the submitted items that no check reached."""
    subjects = [language.say(subject) for each in result.rule_sets for subject in each.not_covered]
    return subjects + [item for unchecked in result.uncovered for item in unchecked.items]


def field_name(field: Missing, language: Language) -> str:
    """What the designer is asked for, in words."""
    label = language.say(field.label) or field.name
    wanted = ", ".join(map(language.say, field.wanted_labels)) or field.wanted
    return f"{label}: {wanted}" if wanted else label


def gap_name(gap: Gap, language: Language) -> str:
    name = field_name(gap.field, language)
    return language.say(phrase("{name}, for advice only", name=name)) if gap.is_for_advice else name


def some(names: Iterable[str], most: int, language: Language) -> str:
    """The first few names, and how many more there are."""
    names = list(map(language.item, names))
    if len(names) <= most + 1:
        return "; ".join(names)
    first = "; ".join(names[:most])
    return language.say(phrase("{names} and {count} more", names=first, count=len(names) - most))


def _is_open_advice(check: CheckResult) -> bool:
    return check.level is Level.ADVISORY and check.verdict is Verdict.INCOMPLETE
