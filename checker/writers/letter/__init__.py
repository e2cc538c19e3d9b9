"""The letter that the reviewer signs: one HTML file, to be printed. The report is its annex."""

from collections.abc import Iterator, Sequence
from enum import StrEnum

from checker.decisions.figures import changes
from checker.decisions.record import figures_of
from checker.decisions.rounds import progress
from checker.findings import Finding, earlier_rounds, findings
from checker.result import Result, ReviewKind, Verdict
from checker.review_record import Action, Decisions
from checker.text import Text, phrase
from checker.writers.html.environment import render
from checker.writers.letter import lists
from checker.writers.letter.office import Office, read_office
from checker.writers.wording import rounds, verdict
from checker.writers.wording.assumptions import assumed
from checker.writers.wording.decisions import changes_sentence
from checker.writers.wording.findings import reliance
from checker.writers.wording.language import Language

# Of the lines of three pages, those that the headings, the tables and the signatures leave.
_ROOM = 98
_MOST_FILES = 8


class Conclusion(StrEnum):
    """Each is also the key of its wording in an office file."""

    APPROVED = "approved"
    WITH_CONDITIONS = "approved_with_conditions"
    RETURNED = "returned"
    PARTIAL = "partial"


CONCLUSION_WORDS = {
    Conclusion.APPROVED: phrase("Approved"),
    Conclusion.WITH_CONDITIONS: phrase("Approved with conditions"),
    Conclusion.RETURNED: phrase("Returned"),
    Conclusion.PARTIAL: phrase("Partial review: no approval is given"),
}


def conclusion(result: Result, found: Sequence[Finding] | None = None) -> Conclusion:
    found = findings(result) if found is None else found
    if result.verdict is not Verdict.PASS or any(finding.is_open for finding in found):
        return Conclusion.RETURNED
    if result.review is ReviewKind.PARTIAL:
        return Conclusion.PARTIAL
    actions = {one.decision.action for one in result.decisions if one.holds}
    return Conclusion.WITH_CONDITIONS if Action.CONDITION in actions else Conclusion.APPROVED


def letter(result: Result, lang: str = "en", office: Office | None = None) -> str:
    language, office = Language(lang, typeset=True), office or read_office()
    job, found = (result.job or Decisions()).job, findings(result)
    named = {key: getattr(job, key) for key in ("number", "owner", "yard", "designer")}
    texts = office.filled(ship=result.ship, date=str(result.date), **named)
    wording = {key: language.say(text) for key, text in texts.items()}
    concluded = conclusion(result, found)
    # A condition binds, so every one is printed, even if the letter then runs longer.
    conditions = list(lists.decided(found, [Action.CONDITION], result, language))
    relied_on = "; ".join(one.brief for one in assumed(result.relied_on, language))
    changed = _changed(result, language)
    files = result.submitted_files[:_MOST_FILES]
    fixed = (wording["opening"], wording[concluded], wording["closing"], relied_on, changed)
    room = _ROOM - sum(map(lists.lines_of, fixed)) - sum(line.height for line in conditions)
    room -= len(job.drawings) * 0.7 + len(files) + len(result.rule_sets)
    comments, decisions, given = lists.fitted(
        [
            list(lists.open_comments(found, result, language)),
            [
                *lists.lapsed(found, result, language),
                *lists.decided(found, [Action.ACCEPT, Action.REMARK], result, language),
            ],
            list(lists.given_figures(result, language)),
        ],
        room,
    )
    return render(
        "letter/page.html",
        lang,
        result=result,
        job=job,
        logo=office.logo,
        wording=wording,
        conclusion=concluded,
        heading=CONCLUSION_WORDS[concluded],
        qualifiers=verdict.qualifiers(result),
        review_words=verdict.REVIEW_WORDS[result.review],
        round_title=rounds.round_title(result),
        progress=list(_progress(result, found)),
        changed=changed,
        comments=comments,
        conditions=lists.Listing(conditions),
        decisions=decisions,
        given=given,
        for_information=sum(not (one.is_open or one.is_accepted) for one in found),
        relied_on=relied_on,
        rests=reliance(result),
        files=files,
    )


def _progress(result: Result, found: Sequence[Finding]) -> Iterator[tuple[Text, int, str]]:
    """Advice that stands is told apart, or an approval would seem to leave something open."""
    aside = sorted(one.number for one in found if not (one.is_open or one.is_accepted))
    groups = [
        (rounds.PROGRESS_WORDS[key], [number for number in numbers if number not in aside])
        for key, numbers in progress(result)._asdict().items()
    ]
    for words, numbers in (*groups, (phrase("For information"), aside)):
        if numbers and earlier_rounds(result):
            yield words, len(numbers), lists.ranges(numbers)


def _changed(result: Result, language: Language) -> str:
    """What this revision changed, if the round before recorded its figures."""
    before = [one.figures for one in earlier_rounds(result)[-1:] if one.figures]
    found = changes(before[0], figures_of(result), result.fields) if before else ()
    return changes_sentence(found, language)
