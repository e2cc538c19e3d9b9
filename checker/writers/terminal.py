"""The summary that fits one screen: the verdict, what fails, and what is still wanted."""

import textwrap
from collections import deque
from collections.abc import Iterator
from typing import NamedTuple

import click

from checker.findings import Finding, Gap, Kind, grouped
from checker.result import CheckResult, Discrepancy, Result, RuleSetResult, Verdict
from checker.review_record import Pending
from checker.text import Text, phrase, printable
from checker.writers.wording import sentences, verdict
from checker.writers.wording.assumptions import assumed
from checker.writers.wording.decisions import given_sentence, standing_sentence
from checker.writers.wording.findings import by_kind, gap_name, not_covered, reliance, some, tally
from checker.writers.wording.language import Language
from checker.writers.wording.outcome import STATUS_WORDS, set_status, status

WIDTH = 100
_HEIGHT = 40
_LINES_AN_ENTRY = 3
_FEW = 4  # entries, beyond which a group gives less of each
_COLOURS = {
    "pass": "green",
    "fail": "red",
    "error": "red",
    "not_applicable": None,
    "advice_only": None,
}


class _Group(NamedTuple):
    heading: Text
    entries: list[str]
    turns: int  # at the screen's room, in each round; with none it gets what is left
    is_packed: bool = False

    def lines(self, shown: int, language: Language) -> list[str]:
        entries = self.entries[:shown]
        if self.is_packed:
            lines = wrapped(", ".join(entries), "  ")
        else:
            lines = [
                line for each in entries for line in wrapped(each, "  ", "    ", _LINES_AN_ENTRY)
            ]
        if entries and (more := len(self.entries) - len(entries)):
            lines.append("  " + language.say(phrase("... and {count} more", count=more)))
        heading = f"{language.say(self.heading)} ({len(self.entries)})"
        return [click.style(heading, bold=True), *lines]


def summary(result: Result, lang: str = "en") -> str:
    language = Language(lang)
    head, foot = list(_head(result, language)), list(_foot(result, language))
    groups = [group for group in _groups(result, language) if group.entries]
    shown = _share_out(groups, _HEIGHT - len(head) - len(foot) - 1, language)
    body = [line for g, n in zip(groups, shown, strict=True) for line in g.lines(n, language)]
    return "\n".join((*head, *([""] if body else []), *body, *foot))


def styled_status(kind: str, language: Language, *, aligned: bool = False) -> str:
    word = language.say(STATUS_WORDS[kind]).upper()
    width = max(len(language.say(each)) for each in STATUS_WORDS.values()) if aligned else 0
    styled = click.style(word, fg=_COLOURS.get(kind, "yellow"), bold=True)
    return styled + " " * (width - len(word))


def wrapped(text: str, indent: str = "", hang: str = "", most: int | None = None) -> list[str]:
    """Lines that fit the screen and hold nothing that could steer a terminal."""
    return textwrap.wrap(
        printable(text),
        WIDTH,
        initial_indent=indent,
        subsequent_indent=indent + hang,
        max_lines=most,
        placeholder=" ...",
        break_on_hyphens=False,
    )


def styled_stamp(result: Result, language: Language) -> str:
    words = ", ".join(map(language.say, verdict.qualifiers(result)))
    return styled_status(result.verdict, language) + (f" ({words})" if words else "")


def _head(result: Result, language: Language) -> Iterator[str]:
    stamp = styled_stamp(result, language)
    room = max(WIDTH - len(click.unstyle(stamp)) - 2, 20)
    yield f"{click.style(printable(result.ship)[:room], bold=True)}: {stamp}"
    yield from wrapped(language.say(verdict.grounds(result)))
    yield from _subjects(result, language)
    yield click.style(language.say(phrase("Rule sets")), bold=True)
    names = [printable(f"{each.id}@{each.edition}") for each in result.rule_sets]
    for label, rule_set in zip(names, result.rule_sets, strict=True):
        word = styled_status(set_status(rule_set), language, aligned=True)
        line = f"  {label:{max(map(len, names))}}  {word} "
        below = [": ".join(pair) for pair in sentences.headlines(rule_set, language)]
        for caveat in filter(None, (_counts(rule_set, language), *_caveats(rule_set, language))):
            if len(click.unstyle(line)) + len(caveat) < WIDTH:
                line += f" {caveat}"
            else:
                below.insert(0, caveat)
        yield line.rstrip()
        yield from wrapped("; ".join(below), "      ", most=2)


def _subjects(result: Result, language: Language) -> Iterator[str]:
    rows = [one for one in result.subjects if one.status not in verdict.SET_ASIDE]
    titles = [printable(language.say(one.title)) for one in rows]
    for title, subject in zip(titles, rows, strict=True):
        word = styled_status(subject.status, language, aligned=True)
        line = f"  {title:{max(map(len, titles))}}  {word}"
        remark = verdict.subject_remark(subject, result, language)
        fits = len(click.unstyle(line)) + len(remark) + 2 <= WIDTH
        yield f"{line}  {printable(remark) if fits else ''}".rstrip()
        yield from () if fits else wrapped(remark, "      ")
    for heading, subjects in verdict.subjects_set_aside(result):
        names = ", ".join(language.say(subject.title) for subject in subjects)
        yield from wrapped(f"{language.say(heading)}: {names}", "  ", "    ")


def _counts(rule_set: RuleSetResult, language: Language) -> str:
    counts = tally(check for section in rule_set.sections for check in section.checks)
    return ", ".join(
        f"{language.say(word).lower()} {counts[kind]}"
        for kind, word in STATUS_WORDS.items()
        if counts[kind] and kind != "not_applicable"
    )


def _caveats(rule_set: RuleSetResult, language: Language) -> Iterator[str]:
    if rule_set.changed_locally:
        yield f"({language.say(phrase('changed locally'))})"
    if rule_set.by_request:
        yield f"({language.say(phrase('applied by request'))})"


def _groups(result: Result, language: Language) -> list[_Group]:
    found = by_kind(result)
    left = [finding for finding in found.all.values() if not finding.is_accepted]
    of_kind = grouped(left, lambda finding: finding.kind)
    unjudged = (one.about for one in of_kind.get(Kind.UNJUDGED, []))
    causes = [one.reasons for one in unjudged if isinstance(one, CheckResult) and one.reasons]

    def entries(kind: Kind) -> list[str]:
        alike = of_kind.get(kind, [])
        return [_entry(each, language, len(alike) <= _FEW, causes) for each in alike]

    missing = _Group(phrase("Missing data"), entries(Kind.MISSING), 1)
    if len(missing.entries) > 2 * _FEW:  # by name alone, several to a line
        gaps = [found.gaps[each.number] for each in of_kind[Kind.MISSING]]
        missing = _Group(missing.heading, list(map(_spelling, gaps)), 20, is_packed=True)
    current = [one for one in result.decisions if not one.is_superseded]
    decisions = [
        f"{sentences.of_item(one.decision.finding, one.decision.item)}: "
        + standing_sentence(one, language)
        for one in sorted(current, key=lambda one: (one.is_gone, not one.has_lapsed))
    ]
    given = result.reviewed.given if result.reviewed else ()
    relied_on = [one.brief for one in assumed(result.relied_on, language)]
    return [
        _Group(phrase("Failures"), entries(Kind.FAILURE), 5),
        _Group(phrase("Queries"), entries(Kind.QUERY), 1),
        missing,
        _Group(
            phrase("Could not be judged"), _by_cause(of_kind.get(Kind.UNJUDGED, []), language), 1
        ),
        _Group(phrase("Open points"), entries(Kind.OPEN_POINT), 2),
        _Group(phrase("The reviewer's findings"), entries(Kind.OWN), 1),
        _Group(phrase("The reviewer's decisions"), decisions, 1),
        _Group(phrase("The reviewer's figures"), [given_sentence(g, language) for g in given], 1),
        _Group(phrase("Discrepancies"), entries(Kind.DISCREPANCY), 1),
        _Group(phrase("Relied on"), relied_on if result.verdict is Verdict.PASS else [], 1, True),
        _Group(phrase("Advice"), entries(Kind.ADVICE), 0),
        _Group(phrase("Notes"), [language.say(note) for note in result.notes], 0),
    ]


def _by_cause(unjudged: list[Finding], language: Language) -> list[str]:
    """One fault in an item's data may stop many of its checks."""
    checks = (one.about for one in unjudged if isinstance(one.about, CheckResult))
    causes = grouped(checks, lambda check: (check.item, check.reasons))
    entries = []
    for (item, reasons), alike in causes.items():
        if reasons and len(alike) > 2:
            count = language.say(phrase("{count} checks", count=len(alike)))
            entries.append(
                f"{sentences.of_item(count, item)}: {sentences.remarks(alike[0], language)}"
            )
        else:
            entries += (_check(check, language, len(causes) <= _FEW) for check in alike)
    return entries


def _entry(
    finding: Finding, language: Language, in_full: bool, causes: list[tuple[Text, ...]]
) -> str:
    """`causes` are given under "Could not be judged", and not again."""
    about = finding.about
    if isinstance(about, CheckResult) and about.is_open_point and about.reasons in causes:
        title = sentences.of_item(language.say(about.title), about.item)
        return f"{title} [{about.rule_set}/{about.id}]: {language.say(phrase('See above.'))}"
    if isinstance(about, CheckResult):
        return _check(about, language, in_full)
    if isinstance(about, Gap):
        return _gap(about, language)
    if isinstance(about, Discrepancy):
        return _discrepancy(about, language)
    title = f"{sentences.of_item(language.say(finding.title), finding.item)} [{finding.id}]"
    return f"{title}: {language.say(about.reason)}" if isinstance(about, Pending) else title


def _check(check: CheckResult, language: Language, in_full: bool) -> str:
    figures, remarks = (
        sentences.figures_sentence(check, language),
        sentences.remarks(check, language),
    )
    # A title says what should be so, and without figures would seem to say that it is.
    if check.comment and (status(check) in ("query", "open_point") or not figures):
        source = (
            sentences.reference(check, language) if check.clause else f"{check.rule_set}/{check.id}"
        )
        return f"{sentences.of_item(remarks, check.item)} [{source}]"
    if figures and check.comment and not in_full:
        remarks = ""
    subject = sentences.of_item(language.say(check.title), check.item)
    told = " ".join(filter(None, (figures, remarks)))
    if not told and check.verdict is Verdict.FAIL:
        told = language.say(phrase("Not met."))
    source = (
        f"{check.rule_set}/{check.id}"
        if check.is_open_point
        else sentences.reference(check, language)
    )
    return f"{subject} [{source}]{': ' if told else ''}{told}"


def _gap(gap: Gap, language: Language) -> str:
    words = f"{gap_name(gap, language)} [{gap.field.name}]"
    return f"{words}: {some(gap.items, 2, language)}" if gap.items else words


def _spelling(gap: Gap) -> str:
    return f"{gap.field.name} ({gap.field.wanted})" if gap.field.wanted else gap.field.name


def _discrepancy(found: Discrepancy, language: Language) -> str:
    subject = sentences.of_item(sentences.discrepancy_label(found, language), found.item)
    return f"{subject}: {sentences.discrepancy_sentence(found, language)}"


def _foot(result: Result, language: Language) -> Iterator[str]:
    rests = reliance(result)
    lines = []
    if rests.declared or rests.assumed or rests.unconfirmed:
        lines += wrapped(sentences.reliance_sentence(rests, language))
    if omitted := len(not_covered(result, language)):
        told = phrase("Matters not covered, listed in the report: {count}.", count=omitted)
        lines.append(language.say(told))
    if lines:
        yield from ["", *lines]


def _share_out(groups: list[_Group], room: int, language: Language) -> list[int]:
    """How many entries each group may show: one each, then more by turns while there is room."""
    shown = [0] * len(groups)
    heights = [1] * len(groups)
    pressing = [at for at, group in enumerate(groups) if group.turns]
    pressing += (at for at, group in enumerate(groups) for _ in range(group.turns - 1))
    for turns in (deque(pressing), deque(range(len(groups)))):
        while turns:
            at = turns.popleft()
            height = len(groups[at].lines(shown[at] + 1, language))
            if shown[at] < len(groups[at].entries) and sum(heights) - heights[at] + height <= room:
                shown[at], heights[at] = shown[at] + 1, height
                turns.append(at)
    return shown
