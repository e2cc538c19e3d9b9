"""Trying a rule file's unsaved text: its lint, its examples, and its effect on a ship."""

from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from checker.authoring.examples import Outcome, examples_of, run_example
from checker.authoring.lint import lint
from checker.jobs.model import Job
from checker.jobs.review import Review, reviewed
from checker.problems import InputError, Problem
from checker.result import Result
from checker.revisions.diff import CheckChange, paired
from checker.rulebook.library import Rules
from checker.rulebook.load import load_library
from checker.rulebook.model import RuleSet
from checker.rulebook.sources import File, Source, header_of, set_files
from checker.writers.wording.outcome import status


class RulePreview(NamedTuple):
    errors: tuple[Problem, ...]  # these keep the text from being put to use
    warnings: tuple[Problem, ...] = ()
    examples: tuple[Outcome, ...] = ()
    rule_set: RuleSet | None = None
    rules: Rules | None = None  # as they would be once it is saved; None if any file is broken


class Effect(NamedTuple):
    before: Result | None  # under the rules in use
    review: Review  # under the unsaved text
    checks: tuple[CheckChange, ...]
    is_run: bool  # whether the set is part of this ship's review


def tried(file: File, folder: Path, standing: Iterable[Problem]) -> RulePreview:
    """The whole folder is loaded with the text in place, as it will be once the text is saved.

    `standing` is what keeps the folder from loading as it is now.
    """
    unsaved = {file.path: file.data}
    source = Source.read(header_of(file.path, unsaved), unsaved)
    own = {str(one.path) for one in source.files}
    others, unreadable = _others(source.path, folder)
    sources = sorted([*others, source])
    found = lint(sources)
    warnings = tuple(one for one in found.warnings if _file(one) in own)
    rule_set = next((one for one in found.sets if one.path == source.path), None)
    if found.errors or unreadable or rule_set is None:
        # Two broken files must not each keep the other from being mended.
        broken = set(map(_file, standing)) - {str(file.path), ""}
        errors = tuple(one for one in found.errors if _file(one) not in broken)
        return RulePreview(errors, warnings, (), rule_set)
    library = load_library(sources)
    rule_set = next(one for one in library.sets if one.path == source.path)
    examples = (run_example(one, rule_set, library) for one in examples_of(rule_set, library))
    return RulePreview((), warnings, tuple(examples), rule_set, Rules(library))


def effect(preview: RulePreview, job: Job, now: Review) -> Effect | None:
    if not (preview.rules and preview.rule_set):
        return None
    then = reviewed(job, preview.rules)
    files = {file for one in then.result.rule_sets for file in one.files} if then.result else set()
    checks = _differing(now.result, then.result) if now.result and then.result else ()
    return Effect(now.result, then, checks, files.issuperset(preview.rule_set.origin.digests))


def _differing(old: Result, new: Result) -> tuple[CheckChange, ...]:
    """The checks whose status changes, then those of which only the figures do."""
    restated, moved = [], []
    for change in paired(old, new):
        a, b = change
        if not (a and b) or status(a) != status(b):
            restated.append(change)
        elif (a.actual, a.limits) != (b.actual, b.limits):
            moved.append(change)
    return (*restated, *moved)


def _others(path: Path, folder: Path) -> tuple[list[Source], bool]:
    sources, unreadable = [], False
    for other in set_files(folder):
        try:
            sources += [Source.read(other)] if other != path else []
        except InputError:
            unreadable = True
    return sources, unreadable


def _file(problem: Problem) -> str:
    return problem.place.file if problem.place else ""
