"""The reviewer's decisions and figures in words."""

from collections.abc import Iterator, Sequence

from checker.findings import Finding, grouped
from checker.review_record import Action, Change, Decision, Standing
from checker.ship.model import Given
from checker.text import Text, phrase
from checker.writers.wording.digits import decimals_as_typed
from checker.writers.wording.findings import some
from checker.writers.wording.language import Language
from checker.writers.wording.sentences import full_stop, of_item

ACTION_WORDS = {
    Action.ACCEPT: phrase("Accepted"),
    Action.CONDITION: phrase("Accepted on a condition"),
    Action.REJECT: phrase("Rejected"),
    Action.REMARK: phrase("Remark"),
}
_MOST_CHANGES = 6


def state_of(finding: Finding) -> Text:
    if finding.is_rejected:
        return ACTION_WORDS[Action.REJECT]
    if finding.is_accepted:
        actions = {decision.action for decision in finding.in_force if decision}
        return ACTION_WORDS[Action.CONDITION if Action.CONDITION in actions else Action.ACCEPT]
    if finding.is_for_information:
        return phrase("For information")
    return phrase("New") if finding.is_new else phrase("Open")


def decisions_on(finding: Finding, language: Language) -> Iterator[str]:
    """Those that hold or have lapsed. What was decided alike for several items is said once."""
    current = (one for one in finding.decisions if not one.is_superseded)
    said = grouped(current, lambda one: standing_sentence(one, language))
    for sentence, alike in said.items():
        items = dict.fromkeys(one.decision.item for one in alike if one.decision.item is not None)
        yield of_item(sentence, "; ".join(items) if items and finding.item is None else None)


def standing_sentence(standing: Standing, language: Language) -> str:
    decided = decision_sentence(standing.decision, language)
    if not standing.has_lapsed:
        return decided
    lapse = phrase("Lapsed, since {changes}.", changes=what_changed(standing, language))
    return f"{language.say(lapse)} {language.say(phrase('It was: {decision}', decision=decided))}"


def decision_sentence(decision: Decision, language: Language) -> str:
    action = language.say(ACTION_WORDS[decision.action])
    return f"{action} ({decision.by}, {decision.date}): {full_stop(decision.reason)}"


def what_changed(standing: Standing, language: Language) -> str:
    if standing.is_gone:
        return language.say(phrase("the review no longer has this finding"))
    rule = [language.say(phrase("the rule has changed"))] if standing.has_new_rule else []
    return "; ".join(filter(None, (*rule, changes_sentence(standing.changes, language))))


def changes_sentence(changes: Sequence[Change], language: Language) -> str:
    return some((change_sentence(one, language) for one in changes), _MOST_CHANGES, language)


def change_sentence(change: Change, language: Language) -> str:
    name = change.name
    old, new = (
        language.figures_in(language.message(figure or "")) for figure in (change.old, change.new)
    )
    if change.new is None:
        told = phrase("{name} is no longer given", name=name)
    elif "#" in old + new:  # a digest stands for a curve, a list or a file
        told = phrase("{name} has changed", name=name)
    elif change.old is None:
        told = phrase("{name} is now given, as {new}", name=name, new=new)
    else:
        told = phrase("{name} went from {old} to {new}", name=name, old=old, new=new)
    return language.say(told)


def given_sentence(given: Given, language: Language) -> str:
    """One of the reviewer's figures, beside the designer's."""
    theirs, ours = (
        language.say(phrase("not given"))
        if value is None
        else language.value(
            value, given.unit, decimals_as_typed(value) if type(value) is float else 0
        )
        for value in (given.submitted, given.value)
    )
    label = of_item(language.say(given.label), given.item)
    told = phrase(
        "{label}: {figure} (submitted: {submitted}).", label=label, figure=ours, submitted=theirs
    )
    parts = [
        language.say(told),
        given.reason and full_stop(given.reason),
        given.by and f"({given.by})",
    ]
    if given.lapsed_by:
        lapse = phrase(
            "Lapsed, since {changes}.", changes=changes_sentence(given.lapsed_by, language)
        )
        parts.append(language.say(lapse))
    return " ".join(filter(None, parts))
