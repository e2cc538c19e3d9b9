"""What a review asks of the designer, numbered alike in the report and the comment sheet."""

from collections import Counter
from collections.abc import Callable, Hashable, Iterable
from itertools import count
from typing import NamedTuple, TypeVar

from checker.formula.trace import Assumption, Evidence
from checker.formula.values import Missing
from checker.result import CheckResult, Discrepancy, Level, Result, Verdict
from checker.text import Text, phrase
from checker.writers.wording.language import Language
from checker.writers.wording.outcome import relative_margin, status

T = TypeVar("T")
K = TypeVar("K", bound=Hashable)

# Of one check's items, so many of the worst come before the next check's.
_LEADING_ITEMS = 3


class Gap(NamedTuple):
    """A missing field, the items that lack it, and the checks that wait for it."""

    field: Missing
    items: tuple[str, ...]
    checks: tuple[CheckResult, ...]  # one of each id

    @property
    def is_for_advice(self) -> bool:
        """No verdict waits for it."""
        return all(check.level is Level.ADVISORY for check in self.checks)


class Reliance(NamedTuple):
    """Of the verdicts reached, how many rest on something weaker than a computed figure."""

    verdicts: int
    declared: int
    assumed: int
    unconfirmed: int
    secondary: int


class Findings(NamedTuple):
    """Each kind of finding, by its running number."""

    failures: dict[int, CheckResult]
    queries: dict[int, CheckResult]
    gaps: dict[int, Gap]
    unjudged: dict[int, CheckResult]  # for a reason other than a missing field
    discrepancies: dict[int, Discrepancy]
    advice: dict[int, CheckResult]


def findings(result: Result) -> Findings:
    by_status = grouped(result.checks, status)
    open_checks = [*by_status.get("error", ()), *by_status.get("incomplete", ())]
    numbers = count(1)

    def numbered(found: Iterable[T]) -> dict[int, T]:
        return {next(numbers): each for each in found}

    return Findings(
        failures=numbered(_worst_first(by_status.get("fail", []))),
        queries=numbered(_worst_first(by_status.get("query", []))),
        gaps=numbered(_gaps(open_checks)),
        unjudged=numbered(check for check in open_checks if check.reasons or not check.missing),
        discrepancies=numbered(result.discrepancies),
        advice=numbered(_worst_first(by_status.get("advice", []))),
    )


def tally(checks: Iterable[CheckResult]) -> Counter[str]:
    """How many checks have each status.

    A query that was not raised is no requirement met, and advice that could not be given leaves
    nothing incomplete, so neither is counted.
    """
    return Counter(status(c) for c in checks if not (is_quiet_query(c) or _is_open_advice(c)))


def is_quiet_query(check: CheckResult) -> bool:
    return check.level is Level.QUERY and check.verdict is Verdict.PASS


def reliance(result: Result) -> Reliance:
    judged = [
        check
        for check in result.checks
        if check.verdict in (Verdict.PASS, Verdict.FAIL) and check.level is not Level.QUERY
    ]
    return Reliance(
        verdicts=len(judged),
        declared=sum(check.basis == "declared" for check in judged),
        assumed=sum(bool(check.assumptions) for check in judged),
        unconfirmed=sum(check.evidence is Evidence.UNCONFIRMED for check in judged),
        secondary=sum(check.evidence is Evidence.SECONDARY for check in judged),
    )


def grounds(result: Result) -> Text:
    """Why the ship has its verdict, in one sentence."""
    counts = tally(check for check in result.checks if check.level is not Level.ADVISORY)
    if counts["fail"] == 1:
        return phrase("One mandatory requirement is not met.")
    if counts["fail"]:
        return phrase("{count} mandatory requirements are not met.", count=counts["fail"])
    if result.verdict is Verdict.PASS and reliance(result).declared:
        return phrase("The requirements checked are met, but some or all on declared figures.")
    if result.verdict is Verdict.PASS:
        return phrase("Every mandatory requirement that was checked is met.")
    if counts["incomplete"] or counts["error"]:
        return phrase("No failure was found, but some requirements could not be judged.")
    if counts["query"]:
        return phrase("No failure was found, but the submission contradicts itself.")
    return phrase("No mandatory requirement was checked, so this is not a pass.")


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
    names = list(names)
    if len(names) <= most + 1:
        return "; ".join(names)
    first = "; ".join(names[:most])
    return language.say(phrase("{names} and {count} more", names=first, count=len(names) - most))


def grouped(things: Iterable[T], key: Callable[[T], K]) -> dict[K, list[T]]:
    groups: dict[K, list[T]] = {}
    for thing in things:
        groups.setdefault(key(thing), []).append(thing)
    return groups


def _is_open_advice(check: CheckResult) -> bool:
    return check.level is Level.ADVISORY and check.verdict is Verdict.INCOMPLETE


def _worst_first(checks: list[CheckResult]) -> list[CheckResult]:
    """So that a check which fails for every item does not push the others off the page."""
    groups = [
        sorted(group, key=lambda check: relative_margin(check) or 0.0)
        for group in grouped(checks, lambda check: (check.rule_set, check.id)).values()
    ]
    leading = [check for group in groups for check in group[:_LEADING_ITEMS]]
    return leading + [check for group in groups for check in group[_LEADING_ITEMS:]]


def _gaps(checks: list[CheckResult]) -> list[Gap]:
    checks = sorted(checks, key=lambda check: check.level is Level.ADVISORY)
    wants = [(field, check) for check in checks for field in check.missing]
    return [
        Gap(
            alike[0][0],
            items_of(field for field, _ in alike),
            tuple({(check.rule_set, check.id): check for _, check in alike}.values()),
        )
        for alike in grouped(wants, lambda w: (w[0].list, w[0].name, w[0].wanted)).values()
    ]


def items_of(things: Iterable[Missing | Assumption]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(thing.item for thing in things if thing.item is not None))
