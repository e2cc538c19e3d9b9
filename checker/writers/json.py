"""The result as JSON, for programs. Its keys are public; docs/reference/api.md lists them."""

import json
from datetime import date
from typing import Any

from checker.findings import Finding, check_key, findings
from checker.formula.trace import Assumption, Origin, Step
from checker.formula.values import Missing
from checker.problems import Problem
from checker.result import CheckResult, Discrepancy, Result, RuleSetResult, SubjectResult
from checker.review_record import Decision, Standing
from checker.ship.model import Given
from checker.version import __version__
from checker.vocabulary.own_fields import as_written
from checker.writers.wording.sentences import full_stop

FORMAT = 1


def as_json(result: Result, *, file: str | None = None) -> str:
    """ASCII, so that it survives any console. With `file`, it is one of a fleet's lines."""
    if file is None:
        return json.dumps(as_data(result), indent=2, allow_nan=False) + "\n"
    return json.dumps({**as_data(result), "file": file}, allow_nan=False) + "\n"


def refusal_as_json(file: str, problems: tuple[Problem, ...]) -> str:
    """The fleet's line for a ship that could not be read."""
    data = {"format": FORMAT, "ship": None, "verdict": "refused", "file": file}
    return json.dumps({**data, "problems": [str(problem) for problem in problems]}) + "\n"


def as_data(result: Result) -> dict[str, Any]:
    return {
        "format": FORMAT,
        "keelcheck": __version__,
        "ship": result.ship,
        "verdict": result.verdict.value,
        "computed_verdict": result.computed_verdict.value,
        "review": result.review.value,
        "subjects": [_subject(subject) for subject in result.subjects],
        "open_points": [_open_point(check) for check in result.open_points],
        "relied_on": [_assumption(one) for one in result.relied_on],
        "files": _files(result.files),
        "rule_sets": [_rule_set(rule_set) for rule_set in result.rule_sets],
        "left_out": [{"id": one.id, "reason": str(one.reason)} for one in result.left_out],
        "checks": [_check(check) for check in result.checks],
        "values": [
            _value(rule_set.id, step)
            for rule_set in result.rule_sets
            for section in rule_set.sections
            for step in section.values
            if isinstance(step.value, float | bool | str)
        ],
        "discrepancies": [_discrepancy(one) for one in result.discrepancies],
        "assumptions": [_assumption(one) for one in result.assumptions],
        "uncovered": [{"list": one.list, "items": list(one.items)} for one in result.uncovered],
        "notes": [str(note) for note in result.notes],
        "findings": [finding_data(finding) for finding in findings(result)],
        "decisions": [_standing(one) for one in result.decisions],
        "supplied": [_given(one) for one in (result.reviewed.given if result.reviewed else ())],
    }


def finding_data(finding: Finding) -> dict[str, Any]:
    return {
        "number": finding.number,
        "kind": finding.kind.value,
        "id": finding.id,
        "item": finding.item,
        "items": [item for _, item in finding.targets if item is not None],
        "title": str(finding.title),
        "open": finding.is_open,
    }


def plain_value(value: object) -> object:
    """None for what JSON has no plain form for, such as a curve."""
    if isinstance(value, frozenset):
        return sorted(value)
    if isinstance(value, date):
        return value.isoformat()
    return value if isinstance(value, float | bool | str) else None


def _subject(subject: SubjectResult) -> dict[str, Any]:
    return {
        "id": subject.id,
        "title": str(subject.title),
        "needed": subject.needed,
        "rule_sets": list(subject.rule_sets),
        "status": subject.status.value,
        "computed_status": subject.computed_status.value,
        "reason": str(subject.reason),
        "decision": subject.decision and _decision(subject.decision),
    }


def _open_point(check: CheckResult) -> dict[str, Any]:
    told = (str(text) for text in (check.title, check.comment, *check.reasons) if text)
    return {
        "id": check_key(check)[0],
        "item": check.item,
        "subject": check.subject or None,
        "text": " ".join(map(full_stop, told)),
        "missing": list(dict.fromkeys(_missing(one, check.item) for one in check.missing)),
        "decision": check.decision and _decision(check.decision),
    }


def _decision(decision: Decision) -> dict[str, Any]:
    return {
        "finding": decision.finding,
        "item": decision.item,
        "action": decision.action.value,
        "reason": decision.reason,
        "by": decision.by,
        "date": decision.date.isoformat(),
    }


def _standing(standing: Standing) -> dict[str, Any]:
    state = "superseded" if standing.is_superseded else "holds" if standing.holds else "lapsed"
    return _decision(standing.decision) | {
        "state": state,
        "changes": [change._asdict() for change in standing.changes],
        "rule_changed": standing.has_new_rule,
    }


def _given(given: Given) -> dict[str, Any]:
    return {
        "field": given.address,
        "value": plain_value(given.value),
        "submitted": plain_value(given.submitted),
        "unit": given.unit,
        "by": given.by,
        "state": "lapsed" if given.lapsed_by else "holds",
    }


def _files(files: tuple[tuple[str, str], ...]) -> list[dict[str, str]]:
    return [{"name": name, "sha256": digest} for name, digest in files]


def _rule_set(rule_set: RuleSetResult) -> dict[str, Any]:
    return {
        "id": rule_set.id,
        "edition": rule_set.edition,
        "version": rule_set.version,
        "sha256": rule_set.sha256,
        "verdict": rule_set.verdict.value,
        "title": str(rule_set.title),
        "why": [str(reason) for reason in rule_set.why],
        "by_request": rule_set.by_request,
        "changed_locally": rule_set.changed_locally,
        "not_covered": [str(subject) for subject in rule_set.not_covered],
        "files": _files(rule_set.files),
    }


def _check(check: CheckResult) -> dict[str, Any]:
    return {
        "rule_set": check.rule_set,
        "id": check.id,
        "item": check.item,
        "title": str(check.title),
        "clause": check.clause,
        "level": check.level.value,
        "evidence": check.evidence.value,
        "confirmed_by": check.confirmed_by or None,
        "reference": "; ".join(check.references) or None,
        "verdict": check.verdict.value,
        "basis": check.basis,
        "actual": check.actual,
        "at_least": check.limits.low,
        "at_most": check.limits.high,
        "at_least_strict": check.limits.low_strict,
        "at_most_strict": check.limits.high_strict,
        "unit": check.unit,
        "margin": check.margin,
        "missing": list(dict.fromkeys(_missing(one, check.item) for one in check.missing)),
        "reasons": [str(reason) for reason in check.reasons],
        "comment": str(check.comment),
        "subject": check.subject or None,
        "decision": check.decision and _decision(check.decision),
    }


def _missing(missing: Missing, item: str | None) -> str:
    """A field of the ship or of the check's own item is its bare name."""
    name = as_written(missing.name)
    if missing.item not in (None, item):
        name = f"{as_written(missing.list)}[{missing.item}].{name}"
    return f"{name}: {missing.wanted}" if missing.wanted else name


def _value(rule_set: str, step: Step) -> dict[str, Any]:
    return {
        "rule_set": rule_set,
        "name": step.name,
        "item": step.item,
        "value": step.value,
        "unit": step.unit,
        "basis": "declared" if Origin.DECLARED in step.marks else "computed",
    }


def _discrepancy(one: Discrepancy) -> dict[str, Any]:
    keys = ("name", "item", "declared", "computed", "unit", "angle")
    return {key: getattr(one, key) for key in keys}


def _assumption(one: Assumption) -> dict[str, Any]:
    return {
        "name": as_written(one.name),
        "item": one.item,
        "value": plain_value(one.value),
        "unit": one.unit,
        "text": str(one.text),
        "favours_ship": one.favour,
    }
