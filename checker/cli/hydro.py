"""keelcheck hydro"""

import math
from pathlib import Path

import click

from checker import load_rules, load_ship
from checker.cli.common import EXIT_STATUS, PATH, lang_option
from checker.cli.destinations import deliver, files_read, refuse_overwriting
from checker.cli.progress_bar import progress_shown
from checker.result import Verdict
from checker.text import msg

_MOST_STEPS = 2000


class _Steps(click.ParamType[list[float]]):
    """One figure, or FROM:TO:STEP with both ends included."""

    name = "steps"

    def __init__(self, limit: float) -> None:
        self.limit = limit

    def convert(
        self, value: str, param: click.Parameter | None, ctx: click.Context | None
    ) -> list[float]:
        try:
            figures = [float(part) for part in value.split(":")]
        except ValueError:
            figures = []
        if len(figures) not in (1, 3):
            self.fail(msg("give one figure, with a decimal point, or FROM:TO:STEP."), param, ctx)
        if not all(abs(figure) <= self.limit for figure in figures):
            self.fail(
                msg(
                    "figures must lie between {limit} and {other_limit}.",
                    limit=-self.limit,
                    other_limit=self.limit,
                ),
                param,
                ctx,
            )
        if len(figures) == 1:
            return figures
        first, last, step = figures
        if step <= 0 or not 0 <= last - first <= _MOST_STEPS * step:
            self.fail(
                msg(
                    "FROM:TO:STEP must rise, in at most {most_steps} steps.", most_steps=_MOST_STEPS
                ),
                param,
                ctx,
            )
        count = math.ceil((last - first) / step - 1e-9)
        return [*(round(first + step * i, 9) for i in range(count)), last]


@click.command("hydro")
@click.argument("ship_path", metavar="SHIP", type=PATH)
@click.option(
    "--draught",
    "draughts",
    type=_Steps(100),
    multiple=True,
    metavar="D|FROM:TO:STEP",
    help="In metres, amidships. May be repeated.  [default: the ship's]",
)
@click.option(
    "--trim", type=float, default=0.0, metavar="M", help="By the stern, at those draughts."
)
@click.option(
    "--heel",
    "heels",
    type=_Steps(180),
    multiple=True,
    default=["0:90:5"],
    show_default=True,
    metavar="A|FROM:TO:STEP",
    help="In degrees. May be repeated.",
)
@click.option("--cross-curves", is_flag=True, help="Also give KN at each draught's displacement.")
@click.option(
    "--rules",
    "rule_names",
    multiple=True,
    metavar="FILE|FOLDER",
    help="Your own rule files, if the ship uses fields that they define.",
)
@click.option("--json", type=PATH, metavar="PATH|-", help="Write the tables as JSON.")
@lang_option
def command(
    ship_path: Path,
    draughts: tuple[list[float], ...],
    trim: float,
    heels: tuple[list[float], ...],
    cross_curves: bool,
    rule_names: tuple[str, ...],
    json: Path | None,
    lang: str,
) -> None:
    """Work out hydrostatics and GZ from a ship's hull.

    Exit status: 0 done, 2 input refused, 3 an equilibrium was not found.
    """
    # Imported here, so that `keelcheck --help` does not wait for numpy.
    from checker.engine.hydro import Request, hydro_tables
    from checker.writers.hydro import as_json, as_text

    if not math.isfinite(trim):
        raise click.BadParameter(msg("give a figure in metres."), param_hint="--trim")
    rules = load_rules(*rule_names)
    ship = load_ship(ship_path, rules)
    refuse_overwriting(files_read(rules, {ship_path: ship}), [json])
    request = Request(_flat(draughts), trim, _flat(heels), cross_curves)
    with progress_shown(lang):
        tables = hydro_tables(ship, rules.library, request)

    if json:
        deliver({json: as_json(tables)})
    if str(json) != "-":
        click.echo(as_text(tables, lang))
    if not tables.is_complete:
        raise click.exceptions.Exit(EXIT_STATUS[Verdict.INCOMPLETE])


def _flat(lists: tuple[list[float], ...]) -> list[float]:
    return [figure for figures in lists for figure in figures]
