"""Reviewing a fleet's ships, each into all that is wanted of it."""

from collections.abc import Generator, Iterator, Sequence
from functools import partial
from pathlib import Path
from typing import NamedTuple

from checker import check, load_ship
from checker.fleet.ships import ShipFile, is_workbook
from checker.fleet.workers import on_workers
from checker.problems import InputError, Place, Problem
from checker.rulebook.library import Rules
from checker.text import msg
from checker.writers.fleet import Row, refused_row, row_of
from checker.writers.json import as_json, refusal_as_json
from checker.writers.wording.language import Language


class Order(NamedTuple):
    """What is wanted of each ship."""

    lang: str
    html: bool
    json: bool
    comments: bool


class Done(NamedTuple):
    ship: ShipFile
    row: Row
    json: str = ""
    html: str = ""
    comments: bytes = b""
    side_files: tuple[str, ...] = ()


def reviews(
    ships: Sequence[ShipFile], rules: Rules, order: Order, jobs: int
) -> Generator[Done, None, None]:
    """In the ships' order, but a refused workbook waits: some ship may name it as a table."""
    side_workbooks: set[Path] = set()
    waiting = []
    for done in _in_order(ships, rules, order, jobs):
        folder = Path(done.ship.path).parent
        side_workbooks.update(folder / name for name in done.side_files if is_workbook(name))
        if done.row.problems and done.ship.found and is_workbook(done.ship.path):
            waiting.append(done)
        else:
            yield done
    yield from (done for done in waiting if Path(done.ship.path) not in side_workbooks)


def _in_order(ships: Sequence[ShipFile], rules: Rules, order: Order, jobs: int) -> Iterator[Done]:
    review = partial(_reviewed, rules, order)
    if jobs == 1 or len(ships) < 2 * jobs:
        return map(review, ships)
    return on_workers(review, ships, jobs, partial(_lost, order))


def _reviewed(rules: Rules, order: Order, ship: ShipFile) -> Done:
    try:
        return _review(ship, rules, order)
    except InputError as error:
        return _refused(ship, order, *error.problems)
    except Exception as error:  # one ship must not cost the others their reports
        fix = msg(
            "This is a fault in keelcheck. Check this ship alone, and report what that prints."
        )
        return _refused(
            ship,
            order,
            Problem(msg("The review broke: {error}.", error=repr(error)), Place(ship.path), fix),
        )


def _lost(order: Order, ship: ShipFile) -> Done:
    message = msg("The system stopped this ship's review, perhaps for lack of memory.")
    return _refused(ship, order, Problem(message, Place(ship.path), msg("Check this ship alone.")))


def _refused(ship: ShipFile, order: Order, *problems: Problem) -> Done:
    row = refused_row(ship.path, problems, Language(order.lang))
    return Done(ship, row, refusal_as_json(ship.path, problems))


def _review(file: ShipFile, rules: Rules, order: Order) -> Done:
    result = check(load_ship(file.path, rules), rules)
    done = Done(file, row_of(file.path, result), side_files=tuple(n for n, _ in result.files[1:]))
    if order.json:
        done = done._replace(json=as_json(result, file=file.path))
    if order.html:
        from checker.writers.html import report

        done = done._replace(html=report(result, order.lang))
    if order.comments:
        from checker.writers.comments import comment_sheet

        done = done._replace(comments=comment_sheet(result, order.lang))
    return done
