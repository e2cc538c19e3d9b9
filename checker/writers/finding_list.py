"""Findings for the terminal, in full, with the ids by which they are decided."""

from collections.abc import Iterator

import click

from checker.decisions.rounds import closed_findings, unanswered
from checker.findings import Finding, findings
from checker.result import Result, SubjectStatus
from checker.review_record import Decision
from checker.text import phrase, printable
from checker.writers.terminal import styled_stamp, wrapped
from checker.writers.wording import rounds
from checker.writers.wording.comments import Comment, comment_of
from checker.writers.wording.decisions import decision_sentence, decisions_on
from checker.writers.wording.language import Language
from checker.writers.wording.sentences import full_stop, of_item

_INDENT = " " * 5


def finding_lines(result: Result, language: Language) -> Iterator[str]:
    found = findings(result)
    yield f"{printable(result.ship)}: {styled_stamp(result, language)}"
    if result.job is not None:
        yield rounds.round_sentence(result, language)
    for finding in sorted(found, key=lambda one: one.number):
        yield from ("", *_entry(finding, result, language))
    gone = closed_findings(result, found)
    dropped = unanswered((one.key for one in gone), result)
    for one in gone:
        comment = rounds.closed_comment(one, one.key in dropped, language)
        yield from ("", _heading(comment, one.finding), *wrapped(_subject(comment), _INDENT))
    if not (found or gone):
        yield language.say(phrase("There are no comments."))


def recorded_lines(result: Result, decision: Decision, language: Language) -> Iterator[str]:
    """What `decide` prints: the decision, what it does not close, and the verdict now."""
    name = of_item(decision.finding, decision.item)
    yield from wrapped(f"{name}: {decision_sentence(decision, language)}")
    subject = next((one for one in result.subjects if one.id == decision.finding), None)
    if subject and decision.closes and subject.status is not SubjectStatus.PASS:
        warning = phrase("This closes only what no rule set covers. Decide its checks one by one.")
        yield from wrapped(language.say(warning))
    left = phrase("Findings still open: {count}.", count=sum(f.is_open for f in findings(result)))
    yield f"{printable(result.ship)}: {styled_stamp(result, language)}. {language.say(left)}"


def _entry(finding: Finding, result: Result, language: Language) -> Iterator[str]:
    comment = comment_of(finding, result, language)
    yield _heading(comment, finding.id)
    replies = (rounds.reply_sentence(reply, language) for reply in finding.replies)
    told = f"{full_stop(_subject(comment))} {comment.comment}"
    for text in (told, *decisions_on(finding, language), *replies):
        yield from wrapped(text, _INDENT)


def _heading(comment: Comment, name: str) -> str:
    state = ", ".join(filter(None, (comment.kind, comment.status.lower())))
    return f"{click.style(f'{comment.number:>3}  {printable(name)}', bold=True)}  ({state})"


def _subject(comment: Comment) -> str:
    return of_item(comment.subject, comment.item or None)
