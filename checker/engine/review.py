"""A ship against its rules, from the choice of sets to the result."""

from collections.abc import Container, Iterable, Iterator
from datetime import date

from checker.engine.arrangement import compartment_views
from checker.engine.checks import assumptions_in
from checker.engine.choice import Choice, choose, named_choice
from checker.engine.claims import refuse_unclear_units
from checker.engine.coverage import exemptions_on_trust, uncovered, unjudged_results
from checker.engine.derivation import has_answer
from checker.engine.fields import Fields
from checker.engine.hull import body_plan, hull_notes
from checker.engine.lapses import lapse_notes
from checker.engine.namespace import SetRun
from checker.engine.open_points import own_open_points
from checker.engine.sections import Focus, refuse_too_many_figures, run_sections
from checker.engine.subjects import Coverage, scope_of, within_named_subjects
from checker.engine.verdicts import concluded, set_verdict
from checker.formula.stack import collector_paused, deep_stack
from checker.formula.trace import Assumption, Evidence, Step, marks_of
from checker.formula.values import Failed, Rows, Unknown
from checker.progress import tracked
from checker.result import (
    CheckResult,
    LeftOut,
    Level,
    Result,
    ReviewKind,
    RuleSetResult,
    SectionResult,
    SubjectStatus,
    Verdict,
)
from checker.rulebook.library import Library, Rules
from checker.rulebook.model import SCOPE_CHECK, RuleSet
from checker.ship.model import NamedSet, Record, Ship
from checker.text import Text, phrase


class Review:
    """The runs of a library's sets on one ship."""

    def __init__(self, ship: Record, library: Library) -> None:
        self.library, self.fields = library, Fields(ship, library)
        self._runs: dict[RuleSet, SetRun] = {}
        self._used: dict[str, Choice] = {}

    def run_of(self, rule_set: RuleSet) -> SetRun:
        if rule_set not in self._runs:
            self._runs[rule_set] = SetRun(rule_set, self.fields, self._run_of_used)
        return self._runs[rule_set]

    def result_of(
        self, choice: Choice, wanted: Container[str] | None = None, focus: Focus | None = None
    ) -> RuleSetResult:
        """With the checks on the `wanted` subjects, or on all."""
        rule_set, run = choice.rule_set, self.run_of(choice.rule_set)
        if choice.runs is True:
            sections = run_sections(run, wanted, focus)
            sections += own_open_points(rule_set, sections, (*choice.working, *run.passed_over))
        else:
            sections = (_undecided(choice, wanted),)
        used = (self._used[name].rule_set for name in rule_set.uses.values() if name in self._used)
        return RuleSetResult(
            id=rule_set.id,
            edition=rule_set.edition,
            version=rule_set.version,
            sha256=rule_set.sha256,
            title=rule_set.title,
            source=rule_set.source,
            verdict=set_verdict(check for section in sections for check in section.checks),
            why=choice.why,
            sections=sections,
            not_covered=rule_set.not_covered,
            files=rule_set.files + tuple(file for one in used for file in one.files),
            changed_locally=rule_set.changed_locally,
            by_request=choice.by_request,
            headlines=tuple(
                step
                for rule, section in zip(rule_set.sections, sections, strict=False)
                for step in section.values
                if rule.values[step.name].headline and has_answer(step.value)
            ),
        )

    def assumptions(
        self, choices: Iterable[Choice], results: Iterable[RuleSetResult]
    ) -> tuple[Assumption, ...]:
        """Those behind the choice of sets, the checks and the values; not of unraised queries."""
        steps = [step for choice in (*choices, *self._used.values()) for step in choice.working]
        steps += (step for run in self._runs.values() for step in run.passed_over)
        for section in (section for result in results for section in result.sections):
            checks = [
                c for c in section.checks if c.level is not Level.QUERY or c.verdict is Verdict.FAIL
            ]
            steps += (step for check in checks for step in check.working)
            if checks or not section.checks:
                steps += (step for step in section.values if type(step.value) is not Unknown)
        return assumptions_in(marks_of(steps))

    def exemptions(
        self, choices: Iterable[Choice], sections: Iterable[SectionResult]
    ) -> Iterator[Step]:
        """The conditions that kept a rule set, a check or an item out of the review."""
        yield from (step for choice in choices if choice.runs is False for step in choice.working)
        yield from (step for run in self._runs.values() for step in run.passed_over)
        for check in (check for section in sections for check in section.checks):
            if check.verdict is Verdict.NOT_APPLICABLE and check.level is Level.MANDATORY:
                yield from (step for step in check.working if step.value is False)

    def selected(self, rule_sets: Iterable[RuleSet]) -> set[Record]:
        """The rows that list functions picked. The sets that always run judge none of them."""
        judging = (rule_set for rule_set in rule_sets if rule_set.run != "always")
        return set().union(*(self.run_of(rule_set).selected for rule_set in judging))

    def used_sets(self) -> list[RuleSet]:
        return [choice.rule_set for choice in self._used.values()]

    def _run_of_used(self, name: str) -> SetRun:
        if name not in self._used:
            editions = self.library.find(NamedSet(name))
            self._used[name] = named_choice(
                editions, "@" in name or len(editions) == 1, self.run_of
            )
        return self.run_of(self._used[name].rule_set)


def review(ship: Ship, rules: Rules) -> Result:
    record, library = ship.record, rules.library
    assert library.subject_rules
    with deep_stack(), collector_paused():
        work = Review(record, library)
        scope = scope_of(ship, rules, work.run_of)
        choices = choose(library, scope.named, work.run_of, scope.also, scope.takes_up)
        if scope.kind is not ReviewKind.PARTIAL:
            choices = _in_order_of_subjects(choices, list(library.subjects))
        taken = [choice for choice in choices if choice.runs is not False]
        running = [choice.rule_set for choice in taken if choice.runs is True]
        refuse_unclear_units(record, running)
        refuse_too_many_figures(record, running)
        results = tuple(
            work.result_of(choice, scope.wanted_of(choice))
            for choice in tracked(taken, lambda one: one.rule_set.title)
        )
        if scope.kind is ReviewKind.PARTIAL:
            results = within_named_subjects(results, running)
        subjects = Coverage(scope, library, choices, results, work.run_of).subjects()
        sections = [section for result in results for section in result.sections]
        gaps = tuple(uncovered(record, library, sections, work.selected(running)))
        unjudged = tuple(unjudged_results(record, library, sections, gaps))
        unjudged += tuple(exemptions_on_trust(work.exemptions(choices, sections)))
    left_out = [(one.rule_set, one.why[0]) for one in choices if one.runs is False]
    # A reviewer who names the sets knows what is left out. Otherwise a pass could mislead.
    covered = {one.id for one in subjects if one.at_best is not SubjectStatus.NOT_COVERED}
    unchecked = [
        one.if_left_out
        for one, _ in left_out
        if one.if_left_out and scope.takes_up(one) and one.subject_of() not in covered
    ]
    exempting = [scope.needs[s.id] for s in subjects if s.at_best is SubjectStatus.NOT_NEEDED]
    assumptions = work.assumptions(choices, results)
    if scope.kind is ReviewKind.FULL:
        assumptions += assumptions_in(marks_of(exempting))
    particulars = _particulars(work.fields)
    checks = (check for one in results for section in one.sections for check in section.checks)
    told = [reason for check in checks for reason in check.reasons]
    result = Result(
        ship=ship.name,
        verdict=Verdict.INCOMPLETE,
        date=date.today(),
        rule_sets=results,
        left_out=tuple(LeftOut(one.id, one.title, why) for one, why in left_out),
        discrepancies=tuple(work.fields.discrepancies),
        assumptions=assumptions,
        uncovered=gaps,
        particulars=particulars,
        choice_labels=tuple(_choice_labels(particulars, library)),
        files=ship.files,
        notes=(
            *unchecked,
            *unjudged,
            *lapse_notes((*running, *work.used_sets())),
            *ship.notes,
            *hull_notes(work.fields, told),
        ),
        body_plan=body_plan(record),
        review=scope.kind,
        subjects=subjects,
        reviewed=ship,
        fields=library.fields_by_list,
        particular_names=library.subject_rules.particulars,
        drawings=compartment_views(work.fields),
    )
    return concluded(result)


def _in_order_of_subjects(choices: list[Choice], subjects: list[str]) -> list[Choice]:
    """So that the report's chapters follow its table of subjects."""
    places = {subject: place for place, subject in enumerate(subjects)}
    return sorted(choices, key=lambda one: places.get(one.rule_set.subject_of(), len(places)))


def _particulars(fields: Fields) -> tuple[Step, ...]:
    given = fields.ship.fields
    return tuple(
        fields.given(fields.ship, name)
        for name in fields.library.vocabulary.ship.fields
        if name in given and not isinstance(given[name], Rows)
    )


def _choice_labels(steps: Iterable[Step], library: Library) -> Iterator[tuple[str, str, Text]]:
    for step in steps:
        choices = library.vocabulary.ship.fields[step.name].choices
        if isinstance(step.value, str) and step.value in choices:
            yield step.name, step.value, choices[step.value].label


def _undecided(choice: Choice, wanted: Container[str] | None) -> SectionResult:
    """A set that may or may not apply holds the ship at incomplete."""
    runs, title = choice.runs, phrase("Whether this rule set applies")
    lacking = runs if isinstance(runs, Unknown) else Unknown()
    check = CheckResult(
        choice.rule_set.id,
        SCOPE_CHECK,
        None,
        title,
        "",
        Level.MANDATORY,
        Evidence.TEXT,
        Verdict.ERROR if isinstance(runs, Failed) else Verdict.INCOMPLETE,
        missing=lacking.missing,
        reasons=(runs.reason,) if isinstance(runs, Failed) else lacking.reasons,
        working=choice.working,
        subject=next((s for s in choice.rule_set.subjects if wanted is None or s in wanted), ""),
    )
    return SectionResult(title, "", (check,))
