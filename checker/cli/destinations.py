"""Where a command's outputs go, and that none of them costs the user a file."""

import json
import os
from collections.abc import Hashable, Iterable, Iterator, Mapping
from contextlib import suppress
from pathlib import Path

import click

from checker.output import write_all
from checker.problems import Place, refusal
from checker.rulebook.library import Rules
from checker.rulebook.sources import SUFFIXES
from checker.ship.model import Ship
from checker.text import msg

STDOUT = Path("-")


def files_read(rules: Rules, ships: Mapping[Path, Ship]) -> Iterator[Path]:
    """The rule files and the ships, each with the tables that it names."""
    for rule_set in (*rules.library.sets, *rules.library.replaced):
        yield from (file.path for file in (() if rule_set.shipped else rule_set.origin.files))
        yield from (path for path, _ in rule_set.table_files)
    for path, ship in ships.items():
        yield from (path.parent / name for name, _ in ship.files)


def refuse_overwriting(inputs: Iterable[Path], outputs: Iterable[Path | None]) -> None:
    """A slip such as `--html ship.yaml` must not cost the submission, or another output."""
    paths = [path for path in outputs if path]
    places = [os.path.realpath(path) if path != STDOUT else "" for path in paths]
    for position, path in enumerate(paths):
        if places[position] in places[:position]:
            raise refusal(
                msg("Two outputs would go here."), Place(str(path)), msg("Choose another name.")
            )
    existing = [path for path in paths if path != STDOUT and os.path.isfile(path)]  # noqa: PTH113
    taken = set(map(_identity, inputs)) if existing else set()
    for path in existing:
        # In `--html *.yaml`, the first ship is not among the inputs.
        if _identity(path) in taken or path.suffix.lower() in SUFFIXES:
            raise refusal(
                msg("This file is an input."), Place(str(path)), msg("Choose another name.")
            )


def deliver(contents: Mapping[Path, str | bytes]) -> None:
    """Write all the files or none, and then print what goes to `-`."""
    write_all({path: content for path, content in contents.items() if path != STDOUT})
    if STDOUT in contents:
        click.echo(contents[STDOUT], nl=False)


def report(
    lines: Iterable[str], data: object, json_path: Path | None, inputs: Iterable[Path]
) -> None:
    """Print the lines and write the JSON; with `--json -`, print the JSON alone."""
    if json_path:
        refuse_overwriting(inputs, [json_path])
        deliver({json_path: json.dumps(data, indent=2) + "\n"})
    if json_path != STDOUT:
        click.echo("\n".join(lines))


def _identity(path: Path) -> Hashable:
    """The same for two names of one file, even where the file system ignores case."""
    with suppress(OSError):
        if (status := path.stat()).st_ino:
            return status.st_dev, status.st_ino
    return os.path.realpath(path)
