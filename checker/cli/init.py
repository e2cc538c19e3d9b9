"""keelcheck init"""

import json
from pathlib import Path

import click

from checker.cli.common import PATH, lang_option, rules_option, said
from checker.document.nodes import Mapping, Scalar
from checker.forms.data import files_named, ship_data, to_yaml
from checker.forms.needs import form_for
from checker.forms.yaml_form import yaml_form
from checker.output import write_whole
from checker.problems import Place, Problems, refusal, suggest
from checker.resources import example_ships
from checker.rulebook.library import Rules
from checker.rulebook.load import load_rules
from checker.ship.load import load_ship, ship_from_document
from checker.ship.model import Ship
from checker.text import joined, known_as, msg, printable

_KINDS = ("yaml", "xlsx", "json")
_YAML = (".yaml", ".yml")

Files = dict[Path, bytes]


@click.command("init")
@click.argument("path", type=PATH, required=False)
@click.option("--output", "-o", type=PATH, metavar="PATH", help="The same as PATH.")
@click.option("--format", "kind", type=click.Choice(_KINDS), help="If PATH does not show it.")
@click.option("--type", "ship_type", metavar="TYPE", help="The ship's type, such as passenger.")
@click.option("--material", metavar="MATERIAL", help="The hull's material, such as steel.")
@click.option("--set", "known", multiple=True, metavar="FIELD=VALUE", help="Any other known field.")
@rules_option
@click.option(
    "--example",
    metavar="NAME",
    is_flag=False,
    flag_value="",
    help="Copy a shipped example, with its side files. With no NAME, list them.",
)
@click.option("--from", "source", type=PATH, metavar="SHIP", help="Fill it in from this ship.")
@click.option("--all", "whole", is_flag=True, help="In a workbook, also what she may do without.")
@click.option("--force", is_flag=True, help="Replace files that exist.")
@lang_option
def command(
    path: Path | None,
    output: Path | None,
    kind: str | None,
    ship_type: str | None,
    material: str | None,
    known: tuple[str, ...],
    rule_names: tuple[str, ...],
    example: str | None,
    source: Path | None,
    whole: bool,
    force: bool,
    lang: str,
) -> None:
    """Write a submission to fill in, as PATH.yaml or PATH.xlsx (by default, ship.yaml).

    It asks only for what the rule sets may need: the more you say of the ship, the shorter it is.
    """
    if example == "":
        click.echo("\n".join(example_ships()))
        return
    pairs = [("type", ship_type), ("material", material), *(k.partition("=")[::2] for k in known)]
    given = {field: value for field, value in pairs if value is not None}
    if sum(map(bool, (given, example, source))) > 1:
        raise click.UsageError(msg("Give --example, or --from, or the ship's own fields."))
    if path and output:
        raise click.UsageError(msg("Give PATH or --output, not both."))
    rules = load_rules(*rule_names)
    source = _example(example) if example else source
    path = _destination(path or output, source.stem if source and example else "ship", kind)
    if source:
        verbatim = bool(example) and not rules.named
        files = _filled(source, path, rules, lang, whole, verbatim=verbatim)
    else:
        files = {path: _blank(_known_ship(given, rules), path, rules, lang, whole)}
    _write(files, force)
    step = msg("Next") if source else msg("Fill it in, then run")
    click.echo(f"{said(step)}: keelcheck check {_quoted(path)}")


def _example(name: str) -> Path:
    examples = example_ships()
    if found := examples.get(name.removesuffix(".yaml")):
        return found
    listed = msg("The examples are: {names}.", names=", ".join(examples))
    fix = joined(" ", filter(str.strip, (suggest(name, examples, " "), listed)))
    raise refusal(msg("There is no example '{name}'.", name=name), fix=fix)


def _destination(path: Path | None, usual_stem: str, kind: str | None) -> Path:
    if path and str(path) in _KINDS and not path.is_dir():  # `keelcheck init xlsx`
        path, kind = None, kind or str(path)
    if path is None or path.is_dir() or not path.suffix:
        return (path or Path()) / f"{usual_stem}.{kind or 'yaml'}"
    if kind and path.suffix.lower().replace(".yml", ".yaml") != f".{kind}":
        raise click.UsageError(msg("'{path}' does not end with .{kind}.", path=path, kind=kind))
    if path.suffix.lower() not in (*_YAML, ".json", ".xlsx"):
        fix = msg("End the name with .yaml, .xlsx or .json.")
        raise refusal(
            msg("A submission cannot be written as {suffix}.", suffix=path.suffix),
            Place(str(path)),
            fix,
        )
    return path


def _known_ship(given: dict[str, str], rules: Rules) -> Ship:
    place = Place(msg("the command line"))
    for field, value in given.items():
        if not value.strip():
            raise refusal(
                msg("'{field}' has no value.", field=field),
                place,
                msg("Write --set {field}=VALUE.", field=field),
            )
    entries = {field: Scalar(value, place) for field, value in given.items()}
    node = Mapping(dict(entries), place, dict.fromkeys(given, place))
    return ship_from_document(node, rules.library.vocabulary, Path(), fragment=True)


def _blank(ship: Ship, path: Path, rules: Rules, lang: str, whole: bool) -> bytes:
    if path.suffix.lower() == ".json":
        fix = msg("Write a .yaml or .xlsx form, or use --from or --example.")
        raise refusal(
            msg("JSON has no comments, so it cannot be a blank form."), Place(str(path)), fix
        )
    if path.suffix.lower() in _YAML:
        return yaml_form(form_for(ship, rules, lang)).encode()
    from checker.forms.outline import outlined_form
    from checker.forms.workbook_form import workbook_form

    return workbook_form(outlined_form(ship, rules, lang, whole=whole))


def _filled(
    source: Path, path: Path, rules: Rules, lang: str, whole: bool, *, verbatim: bool
) -> Files:
    """The ship at `source` written to `path`, and the side files that it still needs."""
    vocabulary = rules.library.vocabulary
    ship = load_ship(source, vocabulary)
    for note in ship.notes if not verbatim else ():
        click.echo(printable(said(known_as(str(note), note))), err=True)
    data = ship_data(ship, vocabulary)
    if rules.named:
        data["rules"] = [named.name for named in rules.named]
    needed = [name for name, _ in ship.files[1:]]
    if verbatim and path.suffix.lower() in _YAML:
        content = source.read_bytes()
    else:
        needed = [name for name in needed if name in set(files_named(data))]
        if path.suffix.lower() == ".json":
            content = (json.dumps(data, indent=2, ensure_ascii=False) + "\n").encode()
        elif path.suffix.lower() in _YAML:
            content = to_yaml(data).encode()
        else:
            content = _blank(ship, path, rules, lang, whole)
    return {path: content} | {path.parent / n: (source.parent / n).read_bytes() for n in needed}


def _write(files: Files, force: bool) -> None:
    new = {p: data for p, data in files.items() if not (p.is_file() and p.read_bytes() == data)}
    with Problems() as problems:
        for path in new:
            if path.exists() and not force:
                fix = msg("Choose another name, or add --force to replace it.")
                problems.add(msg("This file exists already."), Place(str(path)), fix)
    for path, data in new.items():
        write_whole(path, data)
        click.echo(said(msg("Wrote {path}", path=path)))


def _quoted(path: Path) -> str:
    return f'"{path}"' if " " in str(path) else str(path)
