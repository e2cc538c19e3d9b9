"""A finding as a comment to the designer, the same on the sheet, the letter and the report."""

from typing import NamedTuple

from checker.engine.open_points import ASSUMED
from checker.findings import Finding, Gap, Kind
from checker.result import CheckResult, Discrepancy, Result, SubjectResult, SubjectStatus, Verdict
from checker.review_record import OwnFinding, Pending
from checker.text import Text, phrase
from checker.writers.wording import sentences
from checker.writers.wording.decisions import decisions_on, state_of
from checker.writers.wording.findings import gap_name
from checker.writers.wording.language import Language
from checker.writers.wording.outcome import STATUS_WORDS, status

_KIND_WORDS = {
    Kind.MISSING: phrase("Missing data"),
    Kind.OPEN_POINT: phrase("Open point"),
    Kind.SUBJECT: phrase("Subject to be judged"),
    Kind.DISCREPANCY: phrase("Discrepancy"),
    Kind.OWN: phrase("Reviewer's finding"),
}
_REQUESTS = {
    Kind.FAILURE: phrase("Please revise the design."),
    Kind.QUERY: phrase("Please clarify."),
    Kind.ADVICE: phrase("For guidance only."),
    Kind.UNJUDGED: phrase("This could not be judged."),
    Kind.OPEN_POINT: phrase("This stays open until it is answered, or the reviewer settles it."),
}


class Comment(NamedTuple):
    number: int = 0
    kind: str = ""
    rule_set: str = ""
    clause: str = ""
    item: str = ""
    subject: str = ""
    told: str = ""  # what was found
    request: str = ""  # what is asked of the designer, unless `told` says it
    status: str = ""
    decision: str = ""

    @property
    def comment(self) -> str:
        return f"{self.told} {self.request}".strip()


def comment_of(finding: Finding, result: Result, language: Language) -> Comment:
    about = finding.about
    if isinstance(about, CheckResult):
        comment = _of_check(about, finding, language)
    elif isinstance(about, Gap):
        comment = _of_gap(about, finding, result, language)
    elif isinstance(about, Discrepancy):
        comment = _of_discrepancy(about, result, language)
    elif isinstance(about, SubjectResult):
        comment = _of_subject(about, finding, language)
    elif isinstance(about, Pending):
        comment = _of_pending(about, finding, language)
    else:
        comment = _of_own(about, result, language)
    return comment._replace(
        number=finding.number,
        kind=language.say(_kind(finding)),
        status=language.say(state_of(finding)),
        decision=" ".join(decisions_on(finding, language)),
    )


def _kind(finding: Finding) -> Text:
    if finding.kind in _KIND_WORDS:
        return _KIND_WORDS[finding.kind]
    assert isinstance(finding.about, CheckResult)
    return STATUS_WORDS[status(finding.about)]


def _of_check(check: CheckResult, finding: Finding, language: Language) -> Comment:
    figures, remarks = (
        sentences.figures_sentence(check, language),
        sentences.remarks(check, language),
    )
    if check.actual is not None:
        figures = f"{language.say(phrase('Actual'))}: {figures}"
    if finding.kind in (Kind.QUERY, Kind.OPEN_POINT) and check.comment:
        figures = ""  # the limits of a cross-check are nothing that the design must meet
    told = f"{figures} {remarks}".strip()
    if check.verdict is Verdict.FAIL and not told:
        told = language.say(phrase("Not met."))
    request = None if finding.is_accepted else _REQUESTS.get(finding.kind)
    return Comment(
        rule_set=check.rule_set,
        clause=sentences.clause(check.clause, language),
        item=check.item or "",
        subject=language.say(check.title),
        told=told,
        request=language.say(request) if request else "",
    )


def _of_gap(gap: Gap, finding: Finding, result: Result, language: Language) -> Comment:
    field = result.fields.get(gap.field.list, {}).get(gap.field.name)
    if field and field.is_reviewers:
        request = phrase("The reviewer gives this ({name}).", name=gap.field.name)
    elif field and field.none_means is not None:
        request = phrase("Please supply this ({name}), or answer 'none'.", name=gap.field.name)
    else:
        request = phrase("Please supply this ({name}).", name=gap.field.name)
    told = [] if finding.is_accepted else [request]
    assumed = [check for check in gap.checks if check.id.startswith(ASSUMED)]
    if waiting := [check for check in gap.checks if not check.id.startswith(ASSUMED)]:
        titles = "; ".join(dict.fromkeys(language.say(check.title) for check in waiting))
        told.append(phrase("It is needed for: {checks}.", checks=titles))
    if assumed:
        text = language.say(assumed[0].comment or assumed[0].title)
        told.append(phrase("Assumed meanwhile: {text}", text=sentences.full_stop(text)))
    clauses = (sentences.clause(check.clause, language) for check in gap.checks)
    return Comment(
        rule_set=", ".join(dict.fromkeys(check.rule_set for check in gap.checks)),
        clause=", ".join(filter(None, dict.fromkeys(clauses))),
        item="; ".join(gap.items),
        subject=gap_name(gap, language),
        told=" ".join(map(language.say, told)),
    )


def _of_discrepancy(differing: Discrepancy, result: Result, language: Language) -> Comment:
    sources = (
        (rule_set.id, step.clause)
        for rule_set in reversed(result.rule_sets)
        for section in rule_set.sections
        for step in section.values
        if (step.name, step.item) == (differing.name, differing.item)
    )
    rule_set, clause = next(sources, ("", ""))
    figures = sentences.discrepancy_sentence(differing, language)
    return Comment(
        rule_set=rule_set,
        clause=sentences.clause(clause, language),
        item=differing.item or "",
        subject=sentences.discrepancy_label(differing, language),
        told=language.say(phrase("The figures differ: {figures}.", figures=figures)),
        request=language.say(phrase("Please explain or correct.")),
    )


def _of_subject(subject: SubjectResult, finding: Finding, language: Language) -> Comment:
    request = phrase("Please submit the drawings and calculations, for the reviewer to judge.")
    is_wanted = subject.at_best is SubjectStatus.NOT_COVERED and not finding.is_accepted
    return Comment(
        rule_set=", ".join(subject.rule_sets),
        subject=language.say(subject.title),
        told=sentences.full_stop(language.say(subject.reason)) if subject.reason else "",
        request=language.say(request) if is_wanted else "",
    )


def _of_pending(pending: Pending, finding: Finding, language: Language) -> Comment:
    return Comment(
        rule_set=pending.finding.partition("/")[0] if "/" in pending.finding else "",
        item=pending.item or "",
        subject=language.say(pending.title),
        told=language.say(pending.reason),
        request="" if finding.is_accepted else language.say(_REQUESTS[finding.kind]),
    )


def _of_own(own: OwnFinding, result: Result, language: Language) -> Comment:
    titles = (subject.title for subject in result.subjects if subject.id == own.subject)
    return Comment(
        clause=own.clause,
        subject=language.say(next(titles, phrase("General"))),
        told=f"{sentences.full_stop(own.text)} ({own.by}, {own.date})",
    )
