"""What the submission holds that no check judged."""

from collections.abc import Container, Iterable, Iterator, Sequence

from checker.engine.sections import judged_items
from checker.formula.trace import Origin, Step, walk
from checker.formula.values import Rows
from checker.result import CheckResult, Level, SectionResult, Uncovered, Verdict
from checker.rulebook.library import Library
from checker.ship.model import Record
from checker.text import Text, phrase
from checker.vocabulary.model import Field, FieldType

_MOST_NAMED = 5


def uncovered(
    ship: Record, library: Library, sections: Sequence[SectionResult], selected: Container[Record]
) -> Iterator[Uncovered]:
    """The items that have no check of their own, and that no list function `selected`."""
    for field, rows in _lists(ship, library):
        judged = judged_items(sections, field.name, Level.MANDATORY, Level.ADVISORY)
        if items := [row.name for row in rows if row.name not in judged and row not in selected]:
            yield Uncovered(field.name, field.label, tuple(items))


def unjudged_results(
    ship: Record, library: Library, sections: Sequence[SectionResult], told: Sequence[Uncovered]
) -> Iterator[Text]:
    """A check of trim covers a condition, and yet leaves its GM and its curve unread."""
    for owner, rows in _lists(ship, library):
        results = [
            field
            for field in owner.fields.values()
            if field.type is FieldType.CURVE or field.path in library.field_rules.claims
        ]
        if not results:
            continue
        checks = _checks_by_item(sections, owner.name)
        passed_over = {item for one in told if one.list == owner.name for item in one.items}
        for field in results:
            given = (r.name for r in rows if field.name in r.fields and r.name not in passed_over)
            if items := [item for item in given if not _is_read(field, item, checks)]:
                yield phrase(
                    "No check judged '{label}' of {items}. Add a rule set that does.",
                    label=field.label,
                    items="; ".join(items[:_MOST_NAMED]) + "; ..." * (len(items) > _MOST_NAMED),
                )


def exemptions_on_trust(exemptions: Iterable[Step]) -> Iterator[Text]:
    """A check that does not apply has no verdict to mark `declared`, so this says it instead."""
    steps = walk(step for step in exemptions if Origin.DECLARED in step.marks)
    for label in dict.fromkeys(
        s.label or Text(s.name) for s in steps if s.origin is Origin.DECLARED
    ):
        yield phrase(
            "Some rules were left out on the declared '{label}', which was not recomputed.",
            label=label,
        )


def _lists(ship: Record, library: Library) -> Iterator[tuple[Field, tuple[Record, ...]]]:
    for name, rows in ship.fields.items():
        field = library.vocabulary.ship.fields[name]
        if isinstance(rows, Rows) and not field.reference:
            yield field, rows.items


def _checks_by_item(
    sections: Sequence[SectionResult], name: str
) -> dict[str | None, list[CheckResult]]:
    """The checks that judge something, of each item of the list; under None, of the ship."""
    checks: dict[str | None, list[CheckResult]] = {}
    for section in sections:
        for check in section.checks if section.list in (name, "") else ():
            is_judging = check.level in (Level.MANDATORY, Level.ADVISORY)
            if is_judging and check.verdict is not Verdict.NOT_APPLICABLE:
                checks.setdefault(check.item, []).append(check)
    return checks


def _is_read(field: Field, item: str, checks: dict[str | None, list[CheckResult]]) -> bool:
    names = (f"item.{field.name}", f"row.{field.name}")
    working = (
        step for key in (item, None) for check in checks.get(key, ()) for step in check.working
    )
    return any(step.item == item and step.name in names for step in walk(working))
