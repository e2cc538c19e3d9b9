"""A job's rounds in words: what is closed, still open and new, and what the designer replied."""

from checker.decisions.rounds import progress
from checker.findings import earlier_rounds
from checker.result import Result
from checker.review_record import Numbered, Reply
from checker.text import Text, phrase
from checker.writers.wording.comments import Comment
from checker.writers.wording.language import Language
from checker.writers.wording.sentences import full_stop

PROGRESS_WORDS = {
    "closed": phrase("Closed"),
    "dropped": phrase("No longer checked"),
    "still_open": phrase("Still open"),
    "new": phrase("New"),
    "accepted": phrase("Accepted"),
}


def round_title(result: Result) -> Text:
    return phrase("Round {number}", number=len(earlier_rounds(result)) + 1)


def round_sentence(result: Result, language: Language) -> str:
    parts = [language.say(round_title(result))]
    for key, numbers in progress(result)._asdict().items() if earlier_rounds(result) else ():
        if numbers or key != "dropped":
            parts.append(f"{language.say(PROGRESS_WORDS[key])}: {len(numbers)}")
    return " ".join(map(full_stop, parts))


def reply_sentence(reply: Reply, language: Language) -> str:
    told = phrase("Reply, round {number}: {text}", number=reply.round, text=full_stop(reply.text))
    return language.say(told)


def closed_comment(closed: Numbered, is_dropped: bool, language: Language) -> Comment:
    rule_set, is_check, _ = closed.finding.partition("/")
    return Comment(
        closed.number,
        rule_set=rule_set if is_check else "",
        item=closed.item or "",
        subject=language.say(Text(closed.title, closed.title_id)),
        status=language.say(PROGRESS_WORDS["dropped" if is_dropped else "closed"]),
    )
