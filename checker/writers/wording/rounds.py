"""A job's rounds in words: what is closed, still open and new, and what the designer replied."""

from checker.decisions.model import Numbered, Reply
from checker.findings import Progress, earlier_rounds, progress
from checker.result import Result, Verdict
from checker.text import Text, phrase
from checker.writers.wording.comments import Comment
from checker.writers.wording.language import Language
from checker.writers.wording.sentences import full_stop


def round_sentence(result: Result, language: Language) -> str:
    number = len(earlier_rounds(result)) + 1
    told = language.say(phrase("Round {number}.", number=number))
    return f"{told} {language.say(progress_sentence(progress(result)))}" if number > 1 else told


def progress_sentence(counts: Progress) -> Text:
    return phrase(
        "Findings closed: {closed}; still open: {still_open}; new: {new}; accepted: {accepted}.",
        **{key: len(found) for key, found in counts._asdict().items()},
    )


def reply_sentence(reply: Reply, language: Language) -> str:
    told = phrase("Reply, round {number}: {text}", number=reply.round, text=full_stop(reply.text))
    return language.say(told)


def closed_comment(closed: Numbered, result: Result, language: Language) -> Comment:
    rule_set, is_check, name = closed.finding.partition("/")
    is_met = any(
        (check.rule_set, check.id, check.item, check.verdict)
        == (rule_set, name, closed.item, Verdict.PASS)
        for check in result.checks
    )
    return Comment(
        closed.number,
        rule_set=rule_set if is_check else "",
        item=closed.item or "",
        subject=language.say(Text(closed.title, closed.title_id)),
        told=language.say(phrase("Now met.") if is_met else phrase("No longer raised.")),
        status=language.say(phrase("Closed")),
    )
