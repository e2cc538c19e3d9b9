"""The stamp on a review, and the sentence that says why."""

from collections import Counter

from checker.engine.verdicts import as_decided
from checker.findings import Kind, findings
from checker.result import Level, Result, ReviewKind, SubjectResult, SubjectStatus, Verdict
from checker.text import Text, phrase
from checker.writers.wording.findings import reliance, tally
from checker.writers.wording.language import Language
from checker.writers.wording.outcome import STATUS_WORDS

REVIEW_WORDS = {
    ReviewKind.FULL: phrase("Full review"),
    ReviewKind.SUBJECTS: phrase("Review by subject"),
    ReviewKind.PARTIAL: phrase("Partial review"),
}
QUALIFIERS: dict[str, Text] = {
    ReviewKind.SUBJECTS: phrase("named subjects only"),
    ReviewKind.PARTIAL: phrase("partial"),
}
SET_ASIDE = (SubjectStatus.NOT_REVIEWED, SubjectStatus.NOT_NEEDED)


def qualifiers(result: Result) -> list[Text]:
    """What must stand on the stamp beside the verdict."""
    words = [QUALIFIERS[result.review]] if result.review in QUALIFIERS else []
    if rests_on_decisions(result):
        words.append(phrase("on the reviewer's decisions"))
    if (
        result.verdict is Verdict.PASS
        and result.reviewed
        and any(not one.lapsed_by for one in result.reviewed.given)
    ):
        words.append(phrase("with the reviewer's figures"))
    return words


def stamp(result: Result, language: Language) -> str:
    verdict = language.say(STATUS_WORDS[result.verdict])
    words = ", ".join(map(language.say, qualifiers(result)))
    return f"{verdict} ({words})" if words else verdict


def rests_on_decisions(result: Result) -> bool:
    if result.verdict is not result.computed_verdict:
        return True
    return result.verdict is Verdict.PASS and any(
        one.holds and one.decision.closes for one in result.decisions
    )


def grounds(result: Result) -> Text:
    """Why the ship has its verdict, in one sentence."""
    counts = tally(as_decided(c) for c in result.checks if c.level is not Level.ADVISORY)
    if result.verdict is Verdict.PASS:
        return _of_a_pass(result)
    if counts["fail"] == 1:
        return phrase("One mandatory requirement is not met.")
    if counts["fail"]:
        return phrase("{count} mandatory requirements are not met.", count=counts["fail"])
    if result.verdict is Verdict.FAIL:
        return phrase("The reviewer has rejected a part of the design.")
    return _of_an_unfinished_review(result, counts)


def subjects_set_aside(result: Result) -> list[tuple[Text, list[SubjectResult]]]:
    """Those that have no row of their own in the table of subjects, under their headings."""
    unreviewed = [one for one in result.subjects if one.status is SubjectStatus.NOT_REVIEWED]
    groups = (
        (phrase("Needed, but left out"), [one for one in unreviewed if one.needed]),
        (phrase("Not reviewed"), [one for one in unreviewed if not one.needed]),
        (
            phrase("Not needed"),
            [s for s in result.subjects if s.status is SubjectStatus.NOT_NEEDED],
        ),
    )
    return [group for group in groups if group[1]]


def subject_remark(subject: SubjectResult, result: Result, language: Language) -> str:
    """What explains a subject's status, if its rule sets' verdicts do not."""
    told = []
    if subject.status is not subject.computed_status:
        computed = language.say(STATUS_WORDS[subject.computed_status]).lower()
        told.append(phrase("By the reviewer's decision; computed: {status}", status=computed))
    elif subject.reason:
        told.append(subject.reason)
    points = (as_decided(c) for c in result.open_points if c.subject == subject.id)
    count = len({(c.rule_set, c.id) for c in points if c.is_open_point})
    settled = {one.decision.key for one in result.decisions if one.holds and one.decision.closes}
    count += sum(one.subject == subject.id and one.key not in settled for one in result.pending)
    if count:
        told.append(phrase("Open points: {count}", count=count))
    return ". ".join(map(language.say, told))


def _of_a_pass(result: Result) -> Text:
    if result.computed_verdict is not Verdict.PASS:
        return phrase(
            "The reviewer has settled all that was open. Computed verdict: {verdict}.",
            verdict=STATUS_WORDS[result.computed_verdict],
        )
    if reliance(result).declared:
        return phrase("The requirements checked are met, but some or all on declared figures.")
    if result.review is ReviewKind.FULL:
        return phrase("Every subject that this ship needs was judged, and passes.")
    return phrase("Every mandatory requirement that was checked is met.")


def _of_an_unfinished_review(result: Result, counts: Counter[str]) -> Text:
    if counts["incomplete"] or counts["error"]:
        return phrase("No failure was found, but some requirements could not be judged.")
    if counts["query"]:
        return phrase("No failure was found, but the submission contradicts itself.")
    kinds = {finding.kind for finding in findings(result) if finding.is_open}
    if Kind.SUBJECT in kinds:
        return phrase("No failure was found, but a subject that this ship needs was not judged.")
    if Kind.OWN in kinds or result.pending or (kinds and result.review is not ReviewKind.PARTIAL):
        return phrase("No failure was found, but some points are still open.")
    return phrase("No mandatory requirement was checked, so this is not a pass.")
