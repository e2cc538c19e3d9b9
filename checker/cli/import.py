"""keelcheck import"""

from collections.abc import Iterator, Sequence
from pathlib import Path

import click

from checker.api import load_rules
from checker.booklet.draft import Draft, draft_from
from checker.cli.common import PATH, chosen_lang, said
from checker.cli.progress_bar import progress_shown
from checker.document.files import read_bytes
from checker.output import write_whole
from checker.problems import Place, refusal
from checker.tabular.formats import LARGEST_DOCUMENT
from checker.text import msg, printable
from checker.writers.terminal import wrapped

_MOST_SHOWN = 12


@click.command("import")
@click.argument("documents", metavar="DOCUMENT...", type=PATH, nargs=-1, required=True)
@click.option("--output", "-o", metavar="SHIP", type=PATH, required=True, help="The file to write.")
@click.option("--force", is_flag=True, help="Replace SHIP if it exists.")
def command(documents: tuple[Path, ...], output: Path, force: bool) -> None:
    """Read a stability booklet (.pdf, .docx, .rtf or .html) into a draft ship file.

    Each figure keeps its page or table. Whatever is in doubt becomes a query in the review.
    """
    if output.suffix.lower() not in (".yaml", ".yml"):
        fix = msg(
            "End its name in .yaml. For a workbook, then run: keelcheck init {stem}.xlsx "
            "--from THAT.yaml",
            stem=output.stem,
        )
        raise refusal(
            msg("A draft is a YAML file."),
            Place(str(output)),
            fix,
        )
    if output.exists() and not force:
        raise refusal(
            msg("This file exists."),
            Place(str(output)),
            msg("Choose another name, or add --force."),
        )
    files: dict[str, bytes] = {}
    for path in documents:
        if path.name in files:
            raise refusal(
                msg("Two documents have this name."), Place(str(path)), msg("Rename one of them.")
            )
        files[printable(path.name)] = read_bytes(path, LARGEST_DOCUMENT)
    with progress_shown():
        draft = draft_from(files, load_rules().library.vocabulary, chosen_lang())
    write_whole(output, draft.text)
    click.echo("\n".join(_summary(draft, output)))


def _summary(draft: Draft, output: Path) -> Iterator[str]:
    record = draft.ship.record
    yield from wrapped(said(msg("Wrote {path}: {ship}", path=output, ship=draft.ship.name)))
    figures = [name for name, value in record.fields.items() if isinstance(value, float)]
    particulars = msg("Particulars: {names}", names=", ".join(figures) or msg("none"))
    yield from wrapped(said(particulars), "  ", "  ")
    for name in ("hydrostatics", "cross_curves"):
        if count := len(record.rows(name)):
            rows = msg("1 row") if count == 1 else msg("{count} rows", count=count)
            yield f"  {name}: {said(rows)}"
    conditions = [
        msg(
            "{condition}: {weights} weights, {curve}, {declared} declared results",
            condition=one.name,
            weights=len(one.rows("items")),
            curve=msg("a GZ curve") if "gz" in one.fields else msg("no GZ curve"),
            declared=len(one.declared),
        )
        for one in record.rows("conditions")
    ]
    yield from _group(msg("Conditions"), list(map(said, conditions)))
    yield said(
        msg(
            "Checks against the documents' own totals and areas that agree: {count}",
            count=draft.agreeing,
        )
    )
    yield from _group(msg("In doubt, and queried in the review"), draft.doubts)
    yield from _group(msg("Not read"), draft.unread)
    yield from _group(msg("Notes"), draft.notes)
    advice = msg("Compare it with the source. Then run: keelcheck check {path}", path=output)
    yield from wrapped(said(advice))


def _group(heading: str, entries: Sequence[object]) -> Iterator[str]:
    if entries:
        yield click.style(f"{said(heading)} ({len(entries)})", bold=True)
    for entry in entries[:_MOST_SHOWN]:
        yield from wrapped(str(entry).replace("\n ", ""), "  ", "    ")
    if (more := len(entries) - _MOST_SHOWN) > 0:
        yield "  " + said(msg("... and {count} more, which the draft lists", count=more))
