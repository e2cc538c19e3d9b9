"""The open points that no rule file writes as checks. Each is made one, so that it has an id."""

from collections.abc import Iterable, Iterator

from checker.engine.checks import assumptions_in
from checker.formula.trace import Assumption, Evidence, Favour, Step, marks_of
from checker.result import CheckResult, Level, SectionResult, Verdict
from checker.rulebook.model import RuleSet
from checker.text import Text, phrase

ASSUMED, OLDER_COPY = "assumed-", "older-copy"


def own_open_points(
    rule_set: RuleSet, sections: Iterable[SectionResult], gates: Iterable[Step]
) -> tuple[SectionResult, ...]:
    """A section for them, or none. `gates` chose the set, or passed some of its items over."""
    checks = (*_assumed(rule_set, sections, gates), *_older_copy(rule_set))
    return (SectionResult(phrase("Open points"), "", checks),) if checks else ()


def _assumed(
    rule_set: RuleSet, sections: Iterable[SectionResult], gates: Iterable[Step]
) -> Iterator[CheckResult]:
    uses = [
        (one, check.subject)
        for section in sections
        for check in section.checks
        if check.assumptions and _counts(check)
        for one in check.assumptions
    ]
    uses += ((one, rule_set.subject_of()) for one in assumptions_in(marks_of(gates)))
    first: dict[tuple[str, str | None], tuple[Assumption, str]] = {}
    for one, subject in uses:
        if one.favour is Favour.OPEN_POINT:
            first.setdefault((one.name, one.item), (one, subject))
    for one, subject in first.values():
        title = phrase("{label} is assumed, in the ship's favour", label=one.label or one.name)
        yield _open_point(rule_set, ASSUMED + one.name, title)._replace(
            item=one.item, missing=one.asks, comment=one.text, assumptions=(one,), subject=subject
        )


def _counts(check: CheckResult) -> bool:
    is_set_aside = check.verdict is Verdict.NOT_APPLICABLE and check.reasons
    return check.level in (Level.MANDATORY, Level.OPEN_POINT) and not is_set_aside


def _older_copy(rule_set: RuleSet) -> Iterator[CheckResult]:
    if rule_set.newer_version:
        reason = phrase(
            "Your copy of {id} was made from a version before {version}, and lacks its "
            "corrections. Make your changes again as an override, or delete the copy",
            id=rule_set.id,
            version=rule_set.newer_version,
        )
        title = phrase("The rule set is a copy of an older version")
        yield _open_point(rule_set, OLDER_COPY, title)._replace(reasons=(reason,))


def _open_point(rule_set: RuleSet, name: str, title: Text) -> CheckResult:
    return CheckResult(
        rule_set.id,
        name,
        None,
        title,
        "",
        Level.OPEN_POINT,
        Evidence.TEXT,
        Verdict.INCOMPLETE,
        subject=rule_set.subject_of(),
    )
