"""One check's outcome in words and figures, the same in every writer."""

from collections.abc import Iterable
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

from checker.formula.compare import Bounds, close
from checker.formula.trace import Evidence
from checker.result import CheckResult, Discrepancy, Level, RuleSetResult, Verdict, nearer_limit
from checker.text import Text, phrase
from checker.units import all_units, convert
from checker.writers.wording.digits import decimals_as_typed, decimals_to_compare, rounded
from checker.writers.wording.language import Language

STATUS_WORDS: dict[str, Text] = {
    "pass": phrase("Pass"),
    "fail": phrase("Fail"),
    "incomplete": phrase("Incomplete"),
    "not_applicable": phrase("Not applicable"),
    "error": phrase("Error"),
    "query": phrase("Query"),
    "open_point": phrase("Open point"),
    "advice": phrase("Advice"),
    "advice_only": phrase("Advice only"),  # of a rule set
    "not_covered": phrase("Not covered"),  # these three, of a subject
    "not_reviewed": phrase("Not reviewed"),
    "not_needed": phrase("Not needed"),
}
EVIDENCE_WORDS = {
    Evidence.TEXT: phrase("Read in the regulation's text"),
    Evidence.SECONDARY: phrase("Read in a restatement of the regulation"),
    Evidence.UNCONFIRMED: phrase("Not confirmed against the regulation's text"),
}
_WORST_FIRST = (
    "fail",
    "error",
    "query",
    "incomplete",
    "open_point",
    "advice",
    "pass",
    "not_applicable",
)
_FAILED_AS = {Level.MANDATORY: "fail", Level.QUERY: "query", Level.ADVISORY: "advice"}
_LIMIT_WORDS = {
    "≥": phrase("at least"),
    ">": phrase("more than"),
    "≤": phrase("at most"),
    "<": phrase("less than"),
}


class Comparison(NamedTuple):
    """A check's figures as printed, with their unit. Each is empty where it is not known."""

    actual: str = ""
    required: str = ""
    margin: str = ""
    share: str = ""  # the margin as a percentage of the limit
    shortfall: str = ""  # of a failed check, in words
    decimals: int = 0


class Difference(NamedTuple):
    declared: str
    computed: str
    difference: str
    share: str


def status(check: CheckResult) -> str:
    """A key of `STATUS_WORDS`: the verdict, but a failed query or advisory is not a "fail"."""
    if check.is_open_point:
        return "open_point"
    return _FAILED_AS[check.level] if check.verdict is Verdict.FAIL else check.verdict.value


def set_status(rule_set: RuleSetResult) -> str:
    """Its verdict; but a set that only advises or estimates has none, and yet did apply."""
    checks = (check for section in rule_set.sections for check in section.checks)
    has_spoken = rule_set.headlines or any(c.verdict is not Verdict.NOT_APPLICABLE for c in checks)
    is_advice = rule_set.verdict is Verdict.NOT_APPLICABLE and has_spoken
    return "advice_only" if is_advice else rule_set.verdict.value


def worst_status(checks: Iterable[CheckResult]) -> str:
    """Empty if there are no checks."""
    return min(map(status, checks), key=_WORST_FIRST.index, default="")


def comparison(check: CheckResult, language: Language) -> Comparison:
    return _compared(check.actual, check.limits, check.unit, language)


def bare_comparison(check: CheckResult, language: Language) -> Comparison:
    """For a column whose heading gives the unit."""
    return _compared(check.actual, check.limits, "", language)


def comparison_in_second_unit(check: CheckResult, language: Language) -> Comparison:
    """The same in the unit that is shown alongside, such as m.deg; empty if there is none."""
    second = second_unit(check.unit)
    if not second:
        return Comparison()
    actual, low, high = (
        None if figure is None else convert(figure, check.unit, second)
        for figure in (check.actual, check.limits.low, check.limits.high)
    )
    return _compared(actual, check.limits._replace(low=low, high=high), second, language)


def second_unit(unit: str) -> str:
    return all_units()[unit].also_shown_in if unit in all_units() else ""


def difference(found: Discrepancy, language: Language, unit: str = "") -> Difference:
    """In its own unit, or in `unit`."""
    unit = unit or found.unit
    theirs, ours = (convert(x, found.unit, unit) for x in (found.declared, found.computed))
    decimals = decimals_to_compare(theirs, [ours])
    # So that the designer sees the figure that they wrote.
    decimals = max(decimals, min(decimals_as_typed(theirs), decimals + 2))
    declared, computed = rounded(theirs, decimals), rounded(ours, decimals)
    return Difference(
        language.quantity(declared, unit),
        language.quantity(computed, unit),
        _signed(declared - computed, unit, language),
        _share(theirs - ours, ours, language),
    )


@lru_cache(maxsize=1024)  # each writer asks for a check's figures several times
def _compared(actual: float | None, limits: Bounds, unit: str, language: Language) -> Comparison:
    ends = [
        (sign, end)
        for sign, end in (
            (">" if limits.low_strict else "≥", limits.low),
            ("<" if limits.high_strict else "≤", limits.high),
        )
        if end is not None
    ]
    figures = [end for _, end in ends]
    if actual is None and not ends:
        return Comparison()
    decimals = decimals_to_compare(figures[0] if actual is None else actual, figures)
    required = f" {language.say(phrase('and'))} ".join(
        _limit(sign, language.quantity(rounded(end, decimals), unit), language)
        for sign, end in ends
    )
    if actual is None:
        return Comparison(required=required, decimals=decimals)
    limit = nearer_limit(actual, limits)
    if limit is None:
        return Comparison(language.quantity(rounded(actual, decimals), unit), decimals=decimals)
    if close(actual, limit):  # or the two might round to either side of a half
        actual = limit
    is_upper = limit == limits.high and (limit != limits.low or actual > limit)
    sense = -1 if is_upper else 1
    # From the printed figures, so that the reader's own subtraction gives the same.
    margin = sense * (rounded(actual, decimals) - rounded(limit, decimals))
    return Comparison(
        language.quantity(rounded(actual, decimals), unit),
        required,
        _signed(margin, unit, language),
        _share(sense * (actual - limit), limit, language),
        "" if limits.holds(actual) else language.say(_shortfall(margin, is_upper, unit, language)),
        decimals,
    )


def _limit(sign: str, figure: str, language: Language) -> str:
    if language.typeset:
        return f"{sign}\u00a0{figure}"
    return f"{language.say(_LIMIT_WORDS[sign])} {figure}"


def _shortfall(margin: Decimal, is_upper: bool, unit: str, language: Language) -> Text:
    if not margin:
        return phrase("on a limit that is itself excluded")
    amount = language.quantity(abs(margin), unit)
    if is_upper:
        return phrase("over by {amount}", amount=amount)
    return phrase("short by {amount}", amount=amount)


def _signed(amount: Decimal, unit: str, language: Language) -> str:
    return ("+" if amount > 0 else "") + language.quantity(amount or Decimal(0), unit)


def _share(amount: float, whole: float, language: Language) -> str:
    """Left out where it would read as nothing, or is too large to mean anything."""
    percent = 100 * amount / abs(whole) if whole else 0.0
    if not 0.05 <= abs(percent) < 1000:
        return ""
    return _signed(rounded(percent, 1 if abs(percent) < 10 else 0), "%", language)
