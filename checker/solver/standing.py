"""The submitted figures that stand still while others are varied, and so could mislead."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from checker.formula.curves import Curve
from checker.formula.trace import Origin, Step, walk
from checker.formula.values import Rows
from checker.problems import Place
from checker.result import Result, ReviewKind
from checker.rulebook.graph import reached
from checker.rulebook.model import Key
from checker.ship.model import Record
from checker.solver.redesign import HULL, Redesign, path_of
from checker.solver.variation import records_in


class Standing:
    """Finds, in the working of each trial, the submitted figures that were read."""

    def __init__(self, design: Redesign) -> None:
        self.design = design
        self.read: set[str] = set()  # by a binding check or by the objective
        self.queried: set[str] = set()
        self._paths: dict[Place, set[str]] = defaultdict(set)
        for record in records_in(design.ship.record):
            for name in record.fields.keys() & record.places.keys():
                self._paths[record.places[name]].update(self._figures(record, name))
            for name, declared in record.declared.items():
                self._paths[declared.place].add(path_of(record, f"declared.{name}"))

    def note(self, result: Result, binding: Iterable[Step], queries: Iterable[Step]) -> None:
        self.read.update(self._read_in(binding), self._choosing_the_sets(result))
        self.queried.update(self._read_in(queries))

    def unable_to_follow(self, paths: Iterable[str]) -> list[str]:
        """Those of which the rules do not say how they move, and that the user has not held."""
        design, outrun = self.design, self.design.outrun()
        return sorted(
            path
            for path in paths
            if not design.is_held(path)
            and (path in outrun or (path != HULL and path not in design.moves_with))
        )

    def _figures(self, record: Record, name: str) -> Iterator[str]:
        """What is read with this field. The columns of a look-up table leave no working."""
        value, path = record.fields[name], path_of(record, name)
        if (record, name) in self.design.varied:
            return
        if path == HULL or name == "mesh" or isinstance(value, float | Curve):
            yield path
        elif isinstance(value, Rows):
            field = self.design.library.fields_by_list[record.path][name]
            for row in value.items:
                columns = row.fields if field.reference else row.fields.keys() & {"mesh"}
                yield from (one for column in columns for one in self._figures(row, column))

    def _read_in(self, steps: Iterable[Step]) -> Iterator[str]:
        for step in walk(steps):
            if step.place and step.origin in (Origin.INPUT, Origin.DECLARED):
                yield from self._paths.get(step.place, ())

    def _choosing_the_sets(self, result: Result) -> Iterator[str]:
        """A figure may keep a whole set out of the review, and so leave no working either."""
        if result.review is ReviewKind.PARTIAL:
            return
        ship, library = self.design.ship.record, self.design.library
        for rule_set in (one for one in library.sets if one.run != "when_named"):
            for key in reached([Key("scope")], rule_set.graph, library.field_rules.graph):
                if key.kind in ("field", "submitted") and key.name in ship.fields:
                    yield from self._figures(ship, key.name)
