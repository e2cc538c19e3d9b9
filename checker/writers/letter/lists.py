"""The letter's lists, cut to what three pages hold. The annex has them whole."""

import math
from collections.abc import Container, Iterable, Iterator, Sequence
from typing import NamedTuple

from checker.findings import Finding, Gap, grouped
from checker.result import Result
from checker.review_record import Action
from checker.text import Text
from checker.writers.wording.comments import Comment, comment_of
from checker.writers.wording.decisions import (
    decision_sentence,
    decisions_on,
    given_sentence,
    standing_sentence,
    state_of,
)
from checker.writers.wording.findings import some
from checker.writers.wording.language import Language
from checker.writers.wording.rounds import reply_sentence
from checker.writers.wording.sentences import full_stop

_CHARACTERS_A_LINE = 100
_BETWEEN_ENTRIES = 0.4  # of a line
_MOST_NAMED = 8


class Line(NamedTuple):
    number: str
    head: str
    text: str
    state: str = ""

    @property
    def height(self) -> float:
        return lines_of(f"{self.head} {self.text} {self.state}") + _BETWEEN_ENTRIES


class Listing(NamedTuple):
    shown: Sequence[Line]
    more: int = 0


def lines_of(text: str) -> int:
    return sum(math.ceil(len(line) / _CHARACTERS_A_LINE) for line in text.split("\n"))


def fitted(lists: Sequence[Sequence[Line]], room: float) -> list[Listing]:
    """Each list takes an entry by turns, while there is room for it."""
    shown = [0] * len(lists)
    for position in range(max(map(len, lists), default=0)):
        for at, lines in enumerate(lists):
            if shown[at] == position < len(lines) and lines[position].height <= room:
                room -= lines[position].height
                shown[at] += 1
    return [Listing(lines[:n], len(lines) - n) for lines, n in zip(lists, shown, strict=True)]


def open_comments(found: Iterable[Finding], result: Result, language: Language) -> Iterator[Line]:
    for finding in sorted((one for one in found if one.is_open), key=lambda one: one.number):
        comment = comment_of(finding, result, language)
        head = _head(finding, comment, (item for _, item in finding.targets), language)
        replies = (reply_sentence(reply, language) for reply in finding.replies[-1:])
        text = " ".join((comment.comment, *decisions_on(finding, language), *replies))
        state = language.say(state_of(finding)) if finding.is_new else ""
        yield Line(str(finding.number), head, text.strip(), state)


def decided(
    found: Iterable[Finding], actions: Container[Action], result: Result, language: Language
) -> Iterator[Line]:
    """The decisions that hold, each after what was computed. Accepted failures come first."""
    for finding in found:
        holding = (
            one.decision
            for one in finding.decisions
            if one.holds and one.decision.action in actions
            if one.decision.closes or not finding.is_open  # the rest stand with their open comment
        )
        for words, alike in grouped(holding, lambda one: decision_sentence(one, language)).items():
            comment = comment_of(finding, result, language)
            head = _head(finding, comment, (decision.item for decision in alike), language)
            told = "" if isinstance(finding.about, Gap) else comment.told
            yield Line(str(finding.number), head, f"{full_stop(comment.kind)} {told} {words}")


def lapsed(found: Iterable[Finding], result: Result, language: Language) -> Iterator[Line]:
    """A condition or a rejection must not drop out of the letters unseen."""
    told = [one for finding in found if finding.is_open for one in finding.decisions]
    for one in result.decisions:
        decision = one.decision
        was_binding = decision.action in (Action.CONDITION, Action.REJECT)
        if was_binding and one.has_lapsed and not one.is_superseded and one not in told:
            numbers = result.job.numbers if result.job else ()
            known = next((n for n in numbers if n.key == decision.key), None)
            title = language.say(Text(known.title, known.title_id)) if known else decision.finding
            head = " · ".join(filter(None, (decision.item, title)))
            yield Line(str(known.number) if known else "–", head, standing_sentence(one, language))


def given_figures(result: Result, language: Language) -> Iterator[Line]:
    for given in result.reviewed.given if result.reviewed else ():
        yield Line("", "", given_sentence(given, language))


def ranges(numbers: Sequence[int]) -> str:
    """Rising numbers, as in 1-4, 7."""
    runs = grouped(enumerate(numbers), lambda pair: pair[1] - pair[0]).values()
    return ", ".join(f"{run[0][1]}–{run[-1][1]}" if run[1:] else str(run[0][1]) for run in runs)


def _head(
    finding: Finding, comment: Comment, items: Iterable[str | None], language: Language
) -> str:
    named = some(dict.fromkeys(filter(None, items)), _MOST_NAMED, language)
    source = (
        "" if isinstance(finding.about, Gap) else f"{comment.rule_set} {comment.clause}".strip()
    )
    return " · ".join(filter(None, (named, comment.subject))) + (f" ({source})" if source else "")
