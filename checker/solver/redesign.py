"""A ship with several figures changed at once, and with all that is in proportion to them."""

import ast
import math
from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import cast

from checker.engine.fields import Fields, FieldScope
from checker.formula.compare import close
from checker.formula.parse import Formula
from checker.formula.values import Failed, Rows, Value
from checker.problems import refusal
from checker.rulebook.library import Library
from checker.ship.files import SideFiles
from checker.ship.fillings import link_fillings
from checker.ship.geometry import with_geometry
from checker.ship.model import Record, Ship
from checker.ship.parent_hull import PARENTS, SCALED_BY
from checker.solver.targets import Target
from checker.solver.variation import Changes, Variation, rebuilt, records_in, values_resting_on
from checker.text import msg

HULL = "hull"
_DIGITS = 12  # of a figure that follows: enough to keep a ratio, and no binary noise


class Redesign:
    """`held` are the paths of the fields and lists that stand still, whatever they move with."""

    def __init__(
        self,
        ship: Ship,
        folder: Path,
        targets: Sequence[Target],
        held: Collection[str],
        library: Library,
    ) -> None:
        self.ship, self.library, self.held = ship, library, held
        self.variations = [Variation(ship, target, library) for target in targets]
        self.varied = _varied(self.variations)
        self.moves_with = dict(library.field_rules.moves_with)
        for rule_set in library.sets:
            self.moves_with |= rule_set.moves_with
        self.followers = [
            (record, name, factors)
            for record, name in figures_in(ship.record)
            if (factors := self.moves_with.get(path_of(record, name)))
            and (record, name) not in self.varied
            and not self.is_held(path_of(record, name))
        ]
        self._files = SideFiles(folder)
        self._factors = {factor.text: factor for *_, some in self.followers for factor in some}
        self._as_submitted = self._factors_of(ship.record)
        self._parents = self._parent_dimensions()
        changing = {HULL, *(path_of(record, name) for record, name in self.varied)}
        changing |= {path_of(record, name) for record, name, _ in self.followers}
        declares = any(record.declared for record in records_in(ship.record))
        self._stale = values_resting_on(changing, library) if declares else set()

    @property
    def reshapes_hull(self) -> bool:
        ship = self.ship.record
        is_scaled = bool(self._parents) and any((ship, n) in self.varied for n in SCALED_BY)
        return is_scaled or any(record.path == HULL for record, _ in self.varied)

    def at(self, values: Sequence[float]) -> Ship:
        changes, pinned = self._varied_to(values)
        for (record, name), figure in self.moved_at(values).items():
            changes[record][name] = figure
        record = rebuilt(self.ship.record, changes, pinned, self._stale)
        record = with_geometry(record, self._files, [])
        link_fillings(record)
        return replace(self.ship, record=record, other_reading=None)

    def moved_at(self, values: Sequence[float]) -> dict[tuple[Record, str], float]:
        """The figures that follow, each changed in the same ratio as what it moves with."""
        now = self._factors_of(self._bare(rebuilt(self.ship.record, *self._varied_to(values))))
        ratios = {
            text: now[text] / was for text, was in self._as_submitted.items() if text in now and was
        }
        moved = {}
        for record, name, factors in self.followers:
            ratio = math.prod(ratios.get(factor.text, 1.0) for factor in factors)
            if not close(ratio, 1.0):
                figure = cast("float", record.fields[name]) * ratio
                moved[record, name] = float(f"{figure:.{_DIGITS}g}")
        return moved

    def is_held(self, path: str) -> bool:
        return any(path == one or path.startswith(f"{one}.") for one in self.held)

    def outrun(self) -> set[str]:
        """What a varied figure itself moves with, and so leaves behind: Lpp, if Lwl is varied."""
        factors = [f for one in self.varied for f in self.moves_with.get(path_of(*one), ())]
        names = {n.id for f in factors for n in ast.walk(f.tree) if isinstance(n, ast.Name)}
        return names | {HULL} if names else names

    def _varied_to(self, values: Sequence[float]) -> tuple[Changes, dict[Record, frozenset[str]]]:
        changes: Changes = defaultdict(dict)
        for variation, value in zip(self.variations, values, strict=True):
            changes[variation.target.record] |= variation.changes(value)
        pinned = {record: frozenset(own) for record, own in changes.items()}
        for part in self.ship.record.rows(HULL):
            changes[part] |= {n: v for n, v in self._parents.items() if n not in part.fields}
        return changes, pinned

    def _parent_dimensions(self) -> dict[str, Value]:
        """The hull was drawn for the ship as submitted, and is scaled from there."""
        ship = self.ship.record
        varied = [name for name in PARENTS if (ship, name) in self.varied]
        if not (varied and ship.rows(HULL)) or self.is_held(HULL):
            return {}
        for name in (name for name in varied if name not in ship.fields):
            message = msg(
                "'{name}' is not given, so the hull cannot be scaled to another.", name=name
            )
            raise refusal(
                message,
                ship.place,
                msg("Give '{name}', or add --hold {hull}.", name=name, hull=HULL),
            )
        return {PARENTS[name]: ship.fields[name] for name in varied}

    def _bare(self, ship: Record) -> Record:
        """With her hull, and none of the lists that have yet to be moved to fit it."""
        fields = {k: v for k, v in ship.fields.items() if k == HULL or not isinstance(v, Rows)}
        return with_geometry(replace(ship, fields=fields), self._files, [])

    def _factors_of(self, ship: Record) -> dict[str, float]:
        """By their formulas. One that lacks its data, such as a hull, is left out."""
        fields = Fields(ship, self.library)
        found = {text: _evaluated(one, fields) for text, one in self._factors.items()}
        return {text: value for text, value in found.items() if isinstance(value, float)}


def path_of(record: Record, name: str) -> str:
    return f"{record.path}.{name}" if record.path else name


def figures_in(ship: Record) -> Iterator[tuple[Record, str]]:
    """Every number that was submitted."""
    for record in records_in(ship):
        yield from ((record, n) for n, value in record.fields.items() if isinstance(value, float))


def _evaluated(factor: Formula, fields: Fields) -> Value:
    value = fields.evaluator.evaluate(factor, FieldScope(fields, fields.ship)).value
    if isinstance(value, Failed):
        message = msg(
            "Other figures move with '{factor}', which has no value: {reason}",
            factor=factor.text,
            reason=value.reason,
        )
        raise refusal(
            message, fields.ship.place, msg("Check the main dimensions against the hull.")
        )
    return value


def _varied(variations: Sequence[Variation]) -> set[tuple[Record, str]]:
    """The figures that are varied, and those that their `moves` set."""
    varied: set[tuple[Record, str]] = set()
    for variation in variations:
        field, record = variation.target
        own = {(record, path.rpartition(".")[2]) for path in variation.changing}
        if own & varied:
            message = msg(
                "'{field}' is varied twice, or moves with a field that is varied.",
                field=field.called,
            )
            raise refusal(message, fix=msg("Vary one of the two."))
        varied |= own
    return varied
