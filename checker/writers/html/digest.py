"""The head of the report: a line for each kind of finding, however many there are."""

from collections import Counter
from collections.abc import Iterable
from itertools import accumulate
from typing import NamedTuple

from checker.findings import Kind
from checker.result import CheckResult, Result
from checker.text import phrase
from checker.writers.wording.findings import ByKind, gap_name, not_covered, some
from checker.writers.wording.language import Language
from checker.writers.wording.sentences import discrepancy_label, of_item

_LONGEST = 100  # characters of names in a line
_KINDS = {
    "failures": Kind.FAILURE,
    "queries": Kind.QUERY,
    "missing": Kind.MISSING,
    "unjudged": Kind.UNJUDGED,
    "open-points": Kind.OPEN_POINT,
    "own": Kind.OWN,
}
_ALWAYS_TOLD = ("failures", "queries", "missing", "discrepancies")


class DigestLine(NamedTuple):
    target: str  # the id of its part of the report
    tone: str
    title: str
    total: int
    names: str
    accepted: int


def digest(result: Result, found: ByKind, language: Language) -> list[DigestLine]:
    def titles(checks: dict[int, CheckResult]) -> list[str]:
        return [of_item(language.say(check.title), check.item) for check in checks.values()]

    def comments(checks: dict[int, CheckResult]) -> list[str]:
        """Their titles say what should be so, and out of their table would seem to reassure."""
        told = (language.say(check.comment or check.title) for check in checks.values())
        return [words.split(". ")[0].removesuffix(".") for words in told]

    gaps = [gap_name(gap, language) for gap in found.missing.values()]
    points = [
        language.say(one.about.comment or one.title).split(". ")[0].removesuffix(".")
        if isinstance(one.about, CheckResult)
        else language.say(one.title)
        for one in found.open_points.values()
    ]
    own = [language.say(one.title) for one in found.own.values()]
    differing = [discrepancy_label(each, language) for each in result.discrepancies]
    accepted: Counter[Kind | None] = Counter(f.kind for f in found.all.values() if f.is_accepted)
    kinds = (
        ("failures", "fail", phrase("Failures"), titles(found.failures)),
        ("queries", "query", phrase("Queries"), comments(found.queries)),
        ("missing", "incomplete", phrase("Missing data"), gaps),
        ("unjudged", "incomplete", phrase("Could not be judged"), titles(found.unjudged)),
        ("open-points", "open_point", phrase("Open points"), points),
        ("own", "query", phrase("The reviewer's findings"), own),
        ("discrepancies", "incomplete", phrase("Discrepancies"), differing),
        ("advice", "advice", phrase("Advice"), comments(found.advice)),
        ("not-covered", "not_applicable", phrase("Not covered"), not_covered(result, language)),
    )
    return [
        DigestLine(
            target,
            tone,
            language.say(title),
            len(names),
            _as_many_as_fit(names, language),
            accepted[_KINDS.get(target)],
        )
        for target, tone, title, names in kinds
        if names or target in _ALWAYS_TOLD
    ]


def _as_many_as_fit(names: Iterable[str], language: Language) -> str:
    """Whole names only, and the number of the others."""
    names = list(dict.fromkeys(names))
    lengths = accumulate(len(name) + 2 for name in names)
    return some(names, max(sum(length <= _LONGEST for length in lengths), 1), language)
