"""What `keelcheck diff` found, for the terminal and as JSON."""

from collections.abc import Iterator
from datetime import date
from typing import Any

import click

from checker.findings import Finding, check_key
from checker.formula.values import Value
from checker.result import CheckResult, Discrepancy, Result
from checker.revisions.diff import CheckChange, Difference, InputChange, paired
from checker.text import phrase, printable
from checker.writers.json import FORMAT, finding_data
from checker.writers.terminal import styled_stamp, wrapped
from checker.writers.wording import sentences
from checker.writers.wording.comments import comment_of
from checker.writers.wording.language import Language
from checker.writers.wording.outcome import STATUS_WORDS, comparison, status


def difference_lines(found: Difference, language: Language) -> Iterator[str]:
    pairs = {check_key(change.check): change for change in paired(found.old, found.new)}

    def listed(findings: tuple[Finding, ...], result: Result) -> list[str]:
        return [
            _finding(pairs[one.key], language)
            if one.key in pairs
            else _other(one, result, language)
            for one in findings
        ]

    old, new = (styled_stamp(one, language) for one in (found.old, found.new))
    yield f"{printable(found.new.ship)}: {old} -> {new}"
    groups = (
        (phrase("Rule sets changed"), _basis(found)),
        (phrase("Inputs changed"), [_input(change, language) for change in found.inputs]),
        (phrase("Findings closed"), listed(found.findings.closed, found.old)),
        (phrase("Findings no longer checked"), listed(found.findings.dropped, found.old)),
        (phrase("Findings new"), listed(found.findings.new, found.new)),
        (phrase("Margins moved"), [_margin(change, language) for change in found.moved]),
    )
    for heading, entries in groups:
        if entries:
            yield from ("", click.style(f"{language.say(heading)} ({len(entries)})", bold=True))
            yield from (line for entry in entries for line in wrapped(entry, "  ", "    "))
    if not any(entries for _, entries in groups):
        yield language.say(phrase("Nothing changed."))
    if count := len(found.findings.accepted):
        yield from ("", language.say(phrase("Findings accepted: {count}.", count=count)))
    if count := len(found.findings.still_open):
        yield from ("", language.say(phrase("Findings still open: {count}.", count=count)))


def difference_data(found: Difference) -> dict[str, Any]:
    checks = ("closed", "dropped", "opened", "still_open", "moved")
    discrepancies = ("discrepancies_closed", "discrepancies_opened")
    return {
        "format": FORMAT,
        "ship": found.new.ship,
        "old_verdict": found.old.verdict.value,
        "new_verdict": found.new.verdict.value,
        "inputs": [
            {"path": one.path, "old": _plain(one.old), "new": _plain(one.new), "unit": one.unit}
            for one in found.inputs
        ],
        **{key: [_change(one) for one in getattr(found, key)] for key in checks},
        **{
            key: [{"name": d.name, "item": d.item} for d in getattr(found, key)]
            for key in discrepancies
        },
        "findings": {
            key: list(map(finding_data, alike)) for key, alike in found.findings._asdict().items()
        },
    }


def _basis(found: Difference) -> list[str]:
    old, new = ([f"{s.id}@{s.edition}" for s in one.rule_sets] for one in (found.old, found.new))
    return [f"- {name}" for name in old if name not in new] + [
        f"+ {name}" for name in new if name not in old
    ]


def _input(change: InputChange, language: Language) -> str:
    old, new = (
        language.say(phrase("not given")) if value is None else language.value(value, change.unit)
        for value in (change.old, change.new)
    )
    return f"{change.path}: {old} -> {new}"


def _subject(check: CheckResult, language: Language) -> str:
    title = sentences.of_item(language.say(check.title), check.item)
    return f"{title} [{sentences.reference(check, language)}]"


def _finding(change: CheckChange, language: Language) -> str:
    old, new = (
        language.say(STATUS_WORDS[status(c)] if c else phrase("Not checked")) for c in change
    )
    told = f"{_subject(change.check, language)}: {old} -> {new}."
    if change.new is None:
        return told
    details = (sentences.figures_sentence, sentences.missing_fields)
    return " ".join(filter(None, (told, *(detail(change.new, language) for detail in details))))


def _margin(change: CheckChange, language: Language) -> str:
    old, new = (comparison(check, language).margin for check in change if check)
    return f"{_subject(change.check, language)}: {old} -> {new}"


def _other(finding: Finding, result: Result, language: Language) -> str:
    comment = comment_of(finding, result, language)
    told = f"{sentences.of_item(comment.subject, comment.item or None)}: {comment.kind}."
    return f"{told} {comment.told}" if isinstance(finding.about, Discrepancy) else told


def _change(change: CheckChange) -> dict[str, Any]:
    old, new = (
        check and {"verdict": check.verdict.value, "margin": check.margin} for check in change
    )
    check = change.check
    return {
        "rule_set": check.rule_set,
        "id": check.id,
        "item": check.item,
        "unit": check.unit,
        "old": old,
        "new": new,
    }


def _plain(value: Value | None) -> object:
    if value is None or isinstance(value, float | bool | str):
        return value
    if isinstance(value, frozenset):
        return sorted(value)
    return value.isoformat() if isinstance(value, date) else Language().value(value)
