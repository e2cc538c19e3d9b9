"""What a resubmission changed."""

from collections.abc import Iterator
from typing import NamedTuple

from checker.decisions.rounds import unanswered
from checker.findings import Finding, findings
from checker.formula import compare
from checker.formula.curves import Curve
from checker.formula.values import Rows, Value
from checker.result import CheckResult, Discrepancy, Level, Result, Verdict
from checker.ship.model import Record, Ship
from checker.vocabulary.model import Field, Vocabulary


class InputChange(NamedTuple):
    path: str  # such as conditions[Departure].kg
    old: Value | None
    new: Value | None
    unit: str = ""


class CheckChange(NamedTuple):
    old: CheckResult | None
    new: CheckResult | None

    @property
    def check(self) -> CheckResult:
        found = self.new or self.old
        assert found
        return found


class FindingChanges(NamedTuple):
    """As on the comment sheet: a missing field is one finding, however many checks wait."""

    closed: tuple[Finding, ...]
    dropped: tuple[Finding, ...]  # no longer checked
    still_open: tuple[Finding, ...]
    new: tuple[Finding, ...]
    accepted: tuple[Finding, ...]


class Difference(NamedTuple):
    old: Result
    new: Result
    inputs: tuple[InputChange, ...]
    closed: tuple[CheckChange, ...]
    dropped: tuple[CheckChange, ...]  # findings that went because they are no longer checked
    opened: tuple[CheckChange, ...]
    still_open: tuple[CheckChange, ...]
    moved: tuple[CheckChange, ...]
    discrepancies_closed: tuple[Discrepancy, ...]
    discrepancies_opened: tuple[Discrepancy, ...]
    findings: FindingChanges


def difference(
    ships: tuple[Ship, Ship], old: Result, new: Result, vocabulary: Vocabulary
) -> Difference:
    changes = paired(old, new)
    gone = [one for one in changes if _is_finding(one.old) and not _is_finding(one.new)]
    found = [one for one in changes if _is_finding(one.new)]
    return Difference(
        old,
        new,
        inputs=(
            *_record_changes(ships[0].record, ships[1].record, vocabulary.ship, ""),
            *_attachment_changes(*ships),
        ),
        closed=tuple(one for one in gone if _verdict(one.new) is Verdict.PASS),
        dropped=tuple(one for one in gone if _verdict(one.new) is not Verdict.PASS),
        opened=tuple(one for one in found if _verdict(one.old) is not _verdict(one.new)),
        still_open=tuple(one for one in found if _verdict(one.old) is _verdict(one.new)),
        moved=tuple(filter(_has_moved, changes)),
        discrepancies_closed=_only_in(old, new),
        discrepancies_opened=_only_in(new, old),
        findings=_finding_changes(old, new),
    )


def paired(old: Result, new: Result) -> list[CheckChange]:
    """Each check of either review, with its counterpart in the other if it has one."""
    before, after = ({(c.rule_set, c.id, c.item): c for c in one.checks} for one in (old, new))
    return [CheckChange(before.get(key), after.get(key)) for key in before | after]


def _finding_changes(old: Result, new: Result) -> FindingChanges:
    before, after = ({one.key: one for one in findings(result)} for result in (old, new))
    gone = [one for key, one in before.items() if key not in after]
    dropped = unanswered((one.key for one in gone), new)
    waiting = [one for one in after.values() if not one.is_accepted]
    return FindingChanges(
        closed=tuple(one for one in gone if one.key not in dropped),
        dropped=tuple(one for one in gone if one.key in dropped),
        still_open=tuple(one for one in waiting if one.key in before),
        new=tuple(one for one in waiting if one.key not in before),
        accepted=tuple(one for one in after.values() if one.is_accepted),
    )


def _verdict(check: CheckResult | None) -> Verdict:
    return check.verdict if check else Verdict.NOT_APPLICABLE


def _is_finding(check: CheckResult | None) -> bool:
    return _verdict(check) not in (Verdict.PASS, Verdict.NOT_APPLICABLE)


def _has_moved(change: CheckChange) -> bool:
    old, new = (check.margin if check else None for check in change)
    is_requirement = change.check.level in (Level.MANDATORY, Level.ADVISORY)
    return is_requirement and old is not None and new is not None and not compare.close(old, new)


def _only_in(result: Result, other: Result) -> tuple[Discrepancy, ...]:
    others = {(one.name, one.item) for one in other.discrepancies}
    return tuple(one for one in result.discrepancies if (one.name, one.item) not in others)


def _attachment_changes(old: Ship, new: Ship) -> Iterator[InputChange]:
    """A hull's file is not read into fields, so only its SHA-256 shows that it changed."""
    before, after = dict(old.files), dict(new.files)
    attached = {
        value.replace("\\", "/")
        for rows in new.record.fields.values()
        if isinstance(rows, Rows) and rows.attachment is not None
        for row in rows.items
        for value in row.fields.values()
        if isinstance(value, str)
    }
    for name, digest in after.items():
        if name.replace("\\", "/") in attached and before.get(name, digest) != digest:
            yield InputChange(name, before[name][:12], digest[:12])


def _record_changes(old: Record, new: Record, owner: Field, prefix: str) -> Iterator[InputChange]:
    for name, field in owner.fields.items():
        a, b = old.fields.get(name), new.fields.get(name)
        if isinstance(a, Rows) and isinstance(b, Rows):
            yield from _list_changes(a, b, field, prefix + name)
        elif isinstance(a, Curve) and isinstance(b, Curve):
            yield from _curve_changes(a, b, field, prefix + name)
        elif not _same(a, b):
            yield InputChange(prefix + name, a, b, field.unit)
    for name in old.declared | new.declared:
        a, b = (_declared(record, name) for record in (old, new))
        if a != b:
            yield InputChange(f"{prefix}declared.{name}", a, b)


def _list_changes(old: Rows, new: Rows, field: Field, path: str) -> Iterator[InputChange]:
    before, after = ({record.name: record for record in rows.items} for rows in (old, new))
    for name in before | after:
        if name in before and name in after:
            yield from _record_changes(before[name], after[name], field, f"{path}[{name}].")
        else:
            yield InputChange(
                path, name if name in before else None, name if name in after else None
            )


def _curve_changes(old: Curve, new: Curve, field: Field, path: str) -> Iterator[InputChange]:
    before, after = (dict(zip(curve.x, curve.y, strict=True)) for curve in (old, new))
    for angle in sorted(before | after):
        if not _same(before.get(angle), after.get(angle)):
            yield InputChange(f"{path}[{angle:g}]", before.get(angle), after.get(angle), field.unit)


def _same(a: Value | None, b: Value | None) -> bool:
    return compare.close(a, b) if isinstance(a, float) and isinstance(b, float) else a == b


def _declared(record: Record, name: str) -> str | None:
    declared = record.declared.get(name)
    return declared and f"{declared.value:.12g} {declared.unit or ''}".rstrip()
