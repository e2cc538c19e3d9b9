"""Starting a local version of a shipped set: a whole copy, or an override of some checks."""

import json
import re
from collections.abc import Iterator, Sequence
from pathlib import Path

from checker.authoring.examples import examples_in
from checker.document.entry import Entry, finite_number
from checker.document.files import read_bytes, side_file
from checker.output import write_whole
from checker.problems import Place, Problems, refusal, suggest
from checker.rulebook.build import document_of
from checker.rulebook.documents import read_document
from checker.rulebook.library import Library
from checker.rulebook.model import RuleSet
from checker.rulebook.sections import LIMITS
from checker.rulebook.sources import EXAMPLES, Source, set_files

Files = dict[Path, bytes]  # by their paths within the folder; the rule file comes first

_CHECK_KEYS = ("clause", "evidence", "level", "applies", "actual", *LIMITS, "require", "unit")
_PLAIN = re.compile(r"[A-Za-z][^:#]*")

_OVERRIDE = """\
# A local change to {name}. What this file does not state comes from the shipped set.
# Edit the figures below, say on whose authority in `clause` and `evidence`, and raise `version`.
format: 1
id: {id}
edition: {edition}
version: {version}
extends: {name}

changes:
  checks:
{checks}

# Protect the change with a ship that passes and one that fails, then run `keelcheck rules test`.
# examples:
#   - name: Just short of the new limit
#     ship: {{loa: 30}}
#     expect: {{{first}: fail}}
"""


def whole_copy(rule_set: RuleSet, library: Library) -> Files:
    """Its files, with the tables and the examples' side files that they name.

    A shared chapter is copied into the set's own folder, so that the copy stands alone.
    """
    source = rule_set.origin
    with Problems() as problems:
        root = read_document(source, problems).root
    tables = [*root.at("tables").entries(), *root.at("changes").at("tables").entries()]
    named = [(table.place, table.at("file").word) for _, table in tables]
    for example in examples_in(root, library):
        named += ((example.entry.place, n) for n, _ in (example.ship.files if example.ship else ()))
    home = Path(rule_set.id, source.path.parent.name) if source.chapters else Path(rule_set.id)
    folders = {file.path.parent: home for file in source.files}
    folders |= {file.path.parent: home / EXAMPLES for file in source.examples}
    files = {folders[file.path.parent] / file.path.name: file.data for file in source.files}
    for place, name in named:
        if name:
            folder = Path(place.file).parent
            path = side_file(folder, name, place)
            files[folders[folder] / path.relative_to(folder)] = read_bytes(path)
    return files


def override(rule_set: RuleSet, library: Library, check_ids: Sequence[str]) -> Files:
    """A short file that restates these checks as they stand, ready to be edited."""
    sections = document_of(rule_set, library, brief=True).root.at("sections").items()
    checks = {c.at("id").word: c for section in sections for c in section.at("checks").items()}
    with Problems() as problems:
        for name in check_ids:
            if name not in checks:
                problems.add(f"{rule_set.name} has no check '{name}'.", fix=suggest(name, checks))
    text = _OVERRIDE.format(
        name=rule_set.name,
        id=rule_set.id,
        edition=json.dumps(rule_set.edition),
        version=f"{rule_set.version}+local.1",
        checks="\n".join(line for n in dict.fromkeys(check_ids) for line in _restated(checks[n])),
        first=check_ids[0],
    )
    return {override_path(rule_set): text.encode()}


def save(files: Files, rule_set: RuleSet, folder: Path, *, force: bool = False) -> list[Path]:
    """Write all of them or none. Only with `force` is a different file replaced."""
    paths = {folder / name: data for name, data in files.items()}
    for other in set_files(folder) if folder.is_dir() else ():
        if other not in paths and _name_in(other) == rule_set.name:
            fix = "Edit this file, or move it out of the folder first."
            raise refusal(f"This is already your {rule_set.name}.", Place(str(other)), fix)
    with Problems() as problems:
        for path, data in paths.items():
            if path.exists() and not force and read_bytes(path) != data:
                fix = "Edit it, or add --force to replace it and lose what it holds."
                problems.add("This file exists already.", Place(str(path)), fix)
    for path, data in reversed(paths.items()):  # a rule file never stands without its tables
        write_whole(path, data)
    return list(paths)


def override_path(rule_set: RuleSet) -> Path:
    """Where a set's override stands within a rules folder."""
    path = rule_set.path
    return Path(rule_set.id, f"{path.parent.name}.yaml" if rule_set.origin.chapters else path.name)


def _name_in(path: Path) -> str:
    problems = Problems()
    with problems.gather():
        return read_document(Source.read(path), problems).name
    return ""


def _restated(check: Entry) -> Iterator[str]:
    yield f"    {check.at('id').word}:    # {' '.join(check.at('title').text.en.split())}"
    for key in _CHECK_KEYS:
        if text := " ".join(check.at(key).word.split()):
            is_plain = _PLAIN.fullmatch(text) or finite_number(text) is not None
            quoted = json.dumps(text, ensure_ascii=False)
            yield f"      {key}: {text if is_plain and key != 'clause' else quoted}"
    if check.has("no_formula"):
        yield "      # It has no formula. To give it one, add `actual` and a limit, or `require`."
        yield "      no_formula:"
        reason = check.at("no_formula").text
        for lang, words in (("en", reason.en), ("id", reason.id)):
            if words:
                yield f"        {lang}: {json.dumps(words, ensure_ascii=False)}"
