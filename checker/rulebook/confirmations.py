"""The record that a reviewer has read a provision in the regulation, and what follows from it."""

import json
from collections.abc import Iterable, Sequence
from dataclasses import replace
from datetime import date
from pathlib import Path
from typing import TypeVar

from checker.document.files import decode, read_bytes
from checker.formula.tables import Table
from checker.formula.trace import Evidence
from checker.output import make_folder, write_whole
from checker.problems import Place, Problems, refusal
from checker.rulebook.library import Library
from checker.rulebook.model import Check, Confirmation, Definition, Key, RuleSet
from checker.rulebook.provisions import Provision, checks_in, provisions_of, provisions_under
from checker.rulebook.sources import CONFIRMATIONS
from checker.text import msg, printable

Marked = TypeVar("Marked", Check, Definition, Table)

_LOCK_PATIENCE = 10  # seconds


def confirmation_of(provision: Provision, by: str, source: str) -> Confirmation:
    by, source = (printable(" ".join(text.split())) for text in (by, source))
    with Problems() as problems:
        if not by:
            problems.add(
                msg("A confirmation needs a name."), fix=msg("Say who read the regulation.")
            )
        if not source:
            problems.add(
                msg("A confirmation needs a source."), fix=msg("Give the edition and the page.")
            )
    identity = _identity(provision)
    return Confirmation(*identity, provision.digest, by, source, date.today().isoformat())


def read_confirmations(folder: Path) -> tuple[Confirmation, ...]:
    if not (path := folder / CONFIRMATIONS).exists():
        return ()
    fix = msg("Mend it, or move it out of the folder and confirm the figures again.")
    try:
        written = json.loads(decode(read_bytes(path), str(path)))
        found = tuple(Confirmation(**one) for one in written["confirmations"])
        if written["format"] == 1 and all(type(v) is str and v for one in found for v in one):
            return found
    except (ValueError, TypeError, KeyError, RecursionError) as error:
        place = Place(str(path), getattr(error, "lineno", 0))
        raise refusal(msg("The confirmations cannot be read."), place, fix) from error
    raise refusal(msg("The confirmations cannot be read."), Place(str(path)), fix)


def record(
    folder: Path,
    library: Library,
    added: Sequence[Confirmation] = (),
    withdrawn: Sequence[Confirmation] = (),
) -> None:
    """A new confirmation replaces those of the same provision, whether they hold or have lapsed."""
    from filelock import FileLock, Timeout

    renewed, digests = {one[:3] for one in added}, {one[:4] for one in added}
    # Several sections may define one name, and the others' confirmations are left alone.
    standing = {one[:4] for rule_set in library.sets for one in rule_set.confirmed.values()}
    make_folder(folder)
    try:
        with FileLock(folder / f".{CONFIRMATIONS}.lock", _LOCK_PATIENCE):
            kept = [
                one
                for one in read_confirmations(folder)
                if one not in withdrawn
                and (one[:3] not in renewed or one[:4] in standing - digests)
            ]
            lines = (
                json.dumps(one._asdict(), ensure_ascii=False) for one in sorted({*kept, *added})
            )
            body = ",\n".join(lines)
            write_whole(folder / CONFIRMATIONS, f'{{"format": 1, "confirmations": [\n{body}\n]}}\n')
    except Timeout as error:
        message = msg("Somebody else is writing to the confirmations.")
        raise refusal(message, Place(str(folder / CONFIRMATIONS)), msg("Try again.")) from error


def with_confirmations(library: Library, confirmations: Sequence[Confirmation]) -> Library:
    """What is confirmed counts as read in the text, and what has changed since as unconfirmed."""
    sets = tuple(_matched(one, confirmations) for one in library.sets)
    matched = replace(library, sets=sets)
    return replace(library, sets=tuple(_marked(one, matched) for one in sets))


def _identity(provision: Provision) -> tuple[str, str, str]:
    return provision.rule_set.name, provision.key.kind, provision.name


def _matched(rule_set: RuleSet, confirmations: Iterable[Confirmation]) -> RuleSet:
    """The set, with a note of which confirmations hold and which have lapsed."""
    if not (own := {one[:4]: one for one in confirmations if one.rule_set == rule_set.name}):
        return rule_set
    named = {identity[:3] for identity in own}
    provisions = [one for one in provisions_of(rule_set) if _identity(one) in named]
    confirmed = {p.key: found for p in provisions if (found := own.get((*_identity(p), p.digest)))}
    stale = {one[:3]: one for one in own.values() if one not in confirmed.values()}
    lapsed = {
        one.key: stale[_identity(one)]
        for one in provisions
        if one.key not in confirmed and _identity(one) in stale
    }
    return replace(rule_set, confirmed=confirmed, lapsed=lapsed)


def _is_touched(rule_set: RuleSet, library: Library, seen: tuple[RuleSet, ...] = ()) -> bool:
    used = (library.editions[name.partition("@")[0]][-1] for name in rule_set.uses.values())
    return bool(rule_set.confirmed or rule_set.lapsed) or any(
        _is_touched(one, library, (*seen, rule_set)) for one in used if one not in seen
    )


def _marked(rule_set: RuleSet, library: Library) -> RuleSet:
    if not _is_touched(rule_set, library):
        return rule_set
    marks = dict.fromkeys(rule_set.confirmed, Evidence.TEXT)
    marks |= dict.fromkeys(rule_set.lapsed, Evidence.UNCONFIRMED)
    checks = {name: _marked_check(one, library) for name, one in checks_in(rule_set).items()}
    sections = tuple(
        section._replace(
            values={n: _as(v, marks.get(Key("value", n, at))) for n, v in section.values.items()},
            checks=tuple(checks[check.id] for check in section.checks),
        )
        for at, section in enumerate(rule_set.sections)
    )
    return replace(
        rule_set,
        sections=sections,
        tables={n: _as(table, marks.get(Key("table", n))) for n, table in rule_set.tables.items()},
        functions={
            name: one._replace(definition=_as(one.definition, marks.get(Key("function", name))))
            for name, one in rule_set.functions.items()
        },
    )


def _marked_check(provision: Provision, library: Library) -> Check:
    check, under = provision.part, provisions_under(provision, library)
    assert isinstance(check, Check)
    if any(one.key in one.rule_set.lapsed for one in under):
        return check._replace(evidence=Evidence.UNCONFIRMED)
    # Nobody is named for a check unless they read it, or it owes its mark to what they read.
    owed = (one for one in under if one == provision or one.evidence not in (Evidence.TEXT, None))
    names = dict.fromkeys(c.by for one in owed if (c := one.rule_set.confirmed.get(one.key)))
    is_read = provision.key in provision.rule_set.confirmed
    return _as(check, Evidence.TEXT if is_read else None)._replace(confirmed_by=", ".join(names))


def _as(part: Marked, evidence: Evidence | None) -> Marked:
    if evidence and isinstance(part, Definition):
        cases = tuple(case._replace(evidence=None) for case in part.derivation.cases)
        part = part._replace(derivation=part.derivation._replace(cases=cases))
    return part._replace(evidence=evidence) if evidence else part
