"""Trying a rule file's unsaved text: its lint and its examples."""

from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from checker.authoring.examples import Outcome, examples_of, run_example
from checker.authoring.lint import lint
from checker.problems import InputError, Problem
from checker.rulebook.library import Library
from checker.rulebook.load import load_library
from checker.rulebook.model import RuleSet
from checker.rulebook.sources import File, Source, Unsaved, header_of, set_files


class RulePreview(NamedTuple):
    files: tuple[Path, ...]  # of the set to which the text belongs
    errors: tuple[Problem, ...]  # these keep the text from being put to use
    warnings: tuple[Problem, ...] = ()
    examples: tuple[Outcome, ...] = ()
    rule_set: RuleSet | None = None
    library: Library | None = None  # as it would be once it is saved; None if any file is broken


def tried(file: File, folder: Path, standing: Iterable[Problem]) -> RulePreview:
    """The whole folder is loaded with the text in place, as it will be once the text is saved.

    `standing` is what keeps the folder from loading as it is now.
    """
    unsaved = {file.path: file.data}
    others, unreadable = _sources(folder, unsaved)
    holding = (one for one in others if file in one.files)
    source = next(holding, None) or Source.read(header_of(file.path, unsaved), unsaved)
    own, sources = {str(one.path) for one in source.files}, sorted({*others, source})
    files = tuple(one.path for one in source.files)
    found = lint(sources)
    warnings = tuple(one for one in found.warnings if _file(one) in own)
    if found.errors or unreadable:
        # Two broken files must not each keep the other from being mended.
        broken = set(map(_file, standing)) - {str(file.path), ""}
        errors = tuple(one for one in found.errors if _file(one) not in broken)
        return RulePreview(files, errors, warnings, (), _made_from(source, found.sets))
    library = load_library(sources)
    rule_set = _made_from(source, library.sets)
    examples = examples_of(rule_set, library) if rule_set else ()
    outcomes = tuple(run_example(one, rule_set, library) for one in examples if rule_set)
    return RulePreview(files, (), warnings, outcomes, rule_set, library)


def _made_from(source: Source, sets: Iterable[RuleSet]) -> RuleSet | None:
    """The set itself, or else the same with the corrections that lie over it."""
    fitting = [one for one in sets if source.sha256 in (one.sha256, *one.bases)]
    return min(fitting, key=lambda one: (one.shipped, len(one.bases)), default=None)


def _sources(folder: Path, unsaved: Unsaved) -> tuple[list[Source], bool]:
    sources, unreadable = [], False
    for path in set_files(folder):
        try:
            sources.append(Source.read(path, unsaved))
        except InputError:
            unreadable = True
    return sources, unreadable


def _file(problem: Problem) -> str:
    return problem.place.file if problem.place else ""
