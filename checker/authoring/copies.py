"""Starting a local version of a shipped set: a whole copy of its files."""

from pathlib import Path

from checker.authoring.examples import examples_in
from checker.document.files import read_bytes, side_file
from checker.output import write_whole
from checker.problems import Place, Problems, refusal
from checker.rulebook.documents import read_document
from checker.rulebook.library import Library
from checker.rulebook.model import RuleSet
from checker.rulebook.sources import CORRECTIONS, EXAMPLES, Source, set_files
from checker.text import msg

Files = dict[Path, bytes]  # by their paths within the folder; the rule file comes first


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


def save(files: Files, rule_set: RuleSet, folder: Path, *, force: bool = False) -> list[Path]:
    """Write all of them or none. Only with `force` is a different file replaced."""
    paths = {folder / name: data for name, data in files.items()}
    refuse_second_version(files, rule_set, folder)
    with Problems() as problems:
        for path, data in paths.items():
            if path.exists() and not force and read_bytes(path) != data:
                fix = msg("Edit it, or add --force to replace it and lose what it holds.")
                problems.add(msg("This file exists already."), Place(str(path)), fix)
    for path, data in reversed(paths.items()):  # a rule file never stands without its tables
        write_whole(path, data)
    return list(paths)


def refuse_second_version(files: Files, rule_set: RuleSet, folder: Path) -> None:
    """Two files of one set would not load. Its corrections lie over either."""
    for other in set_files(folder) if folder.is_dir() else ():
        is_apart = other.relative_to(folder) not in files and not other.name.endswith(CORRECTIONS)
        if is_apart and _name_in(other) == rule_set.name:
            fix = msg("Edit this file, or move it out of the folder first.")
            raise refusal(
                msg("This is already your {rule_set}.", rule_set=rule_set.name),
                Place(str(other)),
                fix,
            )


def _name_in(path: Path) -> str:
    problems = Problems()
    with problems.gather():
        return read_document(Source.read(path), problems).name
    return ""
