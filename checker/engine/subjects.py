"""Which subjects a review takes up, and whether a rule set covers each."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from checker.engine.choice import Choice, RunOf, scoped_choice
from checker.formula.trace import Step
from checker.formula.values import Unknown
from checker.result import (
    Level,
    ReviewKind,
    RuleSetResult,
    SectionResult,
    SubjectResult,
    SubjectStatus,
    Verdict,
)
from checker.rulebook.library import ALL_SUBJECTS, Library, Rules
from checker.rulebook.model import RuleSet, Subject
from checker.ship.model import NamedSet, Ship
from checker.text import NO_TEXT, Text, phrase


class Scope(NamedTuple):
    """What one review is asked to judge."""

    kind: ReviewKind
    named: tuple[NamedSet, ...]
    also: tuple[NamedSet, ...]
    asked: frozenset[str]  # the subjects that were named
    wanted: frozenset[str]  # the subjects whose checks run
    needs: dict[str, Step]  # each subject's `needed`, or its `reviewed_if`

    def takes_up(self, rule_set: RuleSet) -> bool:
        """Whether a set that nobody named may run."""
        if rule_set.run == "always":
            return True
        if not rule_set.subjects:
            return self.kind is ReviewKind.FULL
        return self.kind is not ReviewKind.PARTIAL and not self.wanted.isdisjoint(rule_set.subjects)

    def wanted_of(self, choice: Choice) -> frozenset[str]:
        own = [choice.rule_set.subject_of()] if choice.is_named else []
        return self.wanted | {"", *own}


def scope_of(ship: Ship, rules: Rules, run_of: RunOf) -> Scope:
    subjects = rules.library.subject_rules
    assert subjects
    run = run_of(subjects.formulas)
    needs = {name: run.namespace(one.section).gates()[0] for name, one in subjects.by_id.items()}
    asked = frozenset(rules.subjects) - {ALL_SUBJECTS}
    if asked and ALL_SUBJECTS not in rules.subjects:
        return Scope(ReviewKind.SUBJECTS, (), rules.also, asked, asked, needs)
    usual = (
        s.id for s in subjects.by_id.values() if not s.is_optional or needs[s.id].value is True
    )
    named = () if rules.subjects else rules.named or ship.rules
    kind = ReviewKind.PARTIAL if named else ReviewKind.FULL
    return Scope(kind, named, rules.also, asked, asked.union(usual), needs)


def within_named_subjects(
    results: Sequence[RuleSetResult], running: Sequence[RuleSet]
) -> tuple[RuleSetResult, ...]:
    """For a partial review: no open point on a subject that is left out whole."""
    subjects = {"", *(subject for rule_set in running for subject in rule_set.subjects)}

    def narrowed(section: SectionResult) -> SectionResult:
        kept = (
            c for c in section.checks if c.level is not Level.OPEN_POINT or c.subject in subjects
        )
        return section._replace(checks=tuple(kept))

    return tuple(one._replace(sections=tuple(map(narrowed, one.sections))) for one in results)


class Coverage(NamedTuple):
    """The subjects of a review that has been run, before their statuses are settled."""

    scope: Scope
    library: Library
    choices: Sequence[Choice]
    results: Sequence[RuleSetResult]
    run_of: RunOf

    def subjects(self) -> tuple[SubjectResult, ...]:
        return tuple(map(self._subject, self.library.subjects.values()))

    def _subject(self, subject: Subject) -> SubjectResult:
        need = self.scope.needs[subject.id].value
        ran = list(self._ran_on(subject.id))
        if subject.is_optional:
            needed = need is True or subject.id in self.scope.asked or bool(ran)
        else:
            needed = need is not False
        at_best, reason = self._at_best(subject, needed, ran)
        names = tuple(choice.rule_set.id for choice, _ in ran)
        return SubjectResult(
            subject.id, subject.title, needed, names, at_best, reason, subject.data
        )

    def _ran_on(self, subject: str) -> Iterator[tuple[Choice, bool]]:
        """The sets that had something to say of it, and whether each has a requirement on it."""
        taken = (choice for choice in self.choices if choice.runs is not False)
        for choice, result in zip(taken, self.results, strict=True):
            rule_set = choice.rule_set
            if subject not in rule_set.subjects:
                continue
            checks = [c for s in result.sections for c in s.checks if c.subject == subject]
            applying = [check for check in checks if check.verdict is not Verdict.NOT_APPLICABLE]
            if applying:
                may_be_open = (c.id for s in rule_set.sections for c in s.checks if c.is_required)
                required = set(may_be_open)
                yield choice, any(c.level is Level.MANDATORY or c.id in required for c in applying)

    def _at_best(
        self, subject: Subject, needed: bool, ran: list[tuple[Choice, bool]]
    ) -> tuple[SubjectStatus, Text]:
        whole = [c for c, has_requirement in ran if has_requirement and self._covers(c, subject)]
        if any(not choice.by_request for choice in whole):
            if passed_over := self._passed_over(subject):
                names = ", ".join(passed_over)
                return SubjectStatus.INCOMPLETE, phrase("Also in scope: {names}", names=names)
            return SubjectStatus.PASS, NO_TEXT
        if not (needed or subject.is_optional):
            return SubjectStatus.NOT_NEEDED, NO_TEXT
        is_asked = self.scope.kind is not ReviewKind.PARTIAL and subject.id in self.scope.wanted
        if not (is_asked or whole):
            return SubjectStatus.NOT_REVIEWED, NO_TEXT
        return SubjectStatus.NOT_COVERED, self._why_not_covered(subject, bool(whole), bool(ran))

    @staticmethod
    def _covers(choice: Choice, subject: Subject) -> bool:
        return subject.id in choice.rule_set.covers

    def _passed_over(self, subject: Subject) -> list[str]:
        """The sets on this subject that a partial review leaves out, though they may bind her."""
        if subject.id in self.scope.wanted and self.scope.kind is not ReviewKind.PARTIAL:
            return []
        left_out = (choice.rule_set for choice in self.choices if choice.runs is False)
        return [
            one.id
            for one in left_out
            if subject.id in one.subjects and one.run != "when_named"
            if scoped_choice(self.library.editions[one.id], self.run_of).runs is not False
        ]

    def _why_not_covered(self, subject: Subject, by_request: bool, in_part: bool) -> Text:
        need = self.scope.needs[subject.id].value
        if by_request:
            return phrase("The rule set ran outside its scope, so the reviewer must decide")
        if isinstance(need, Unknown) and need.missing and not subject.is_optional:
            return phrase(
                "No rule set covers it. Without '{label}', it is taken to be needed",
                label=need.missing[0].label or need.missing[0].name,
            )
        if in_part:
            return phrase("The rule sets judge only a part of it")
        return phrase("No rule set covers it for this ship")
