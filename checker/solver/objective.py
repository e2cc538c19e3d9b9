"""The figure that `optimise` makes least or greatest."""

import re
from typing import NamedTuple

from checker.engine.derivation import has_answer
from checker.engine.fields import Fields
from checker.formula.trace import Step
from checker.formula.values import Unknown
from checker.problems import InputError, refusal, suggest
from checker.result import Result
from checker.rulebook.library import Library
from checker.text import msg

_WRITTEN = re.compile(r"(?:([^/\[]*)/)?(.*?)(?:\[(.*)\])?", re.DOTALL)


class Objective(NamedTuple):
    written: str  # such as building_cost, design-weights/price, area_0_30[Departure] or lpp
    is_maximum: bool = False

    def steps_in(self, result: Result, library: Library) -> list[Step]:
        """Of that name: the ship's values in the sets that ran, else her field, else her items'."""
        parts = _WRITTEN.fullmatch(self.written.strip())
        assert parts
        assert result.reviewed
        set_id, name, item = parts.groups()
        values = [
            step
            for rule_set in result.rule_sets
            for section in rule_set.sections
            for step in section.values
            if step.name == name and set_id in (None, rule_set.id) and item in (None, step.item)
        ]
        of_the_ship = [step for step in values if step.item is None]
        if of_the_ship or set_id or item or name not in library.vocabulary.ship.fields:
            return of_the_ship or values
        ship = result.reviewed.record
        return [Fields(ship, library).step(ship, name)]

    def step_in(self, result: Result, library: Library) -> Step | None:
        """None where it has no figure."""
        steps = [step for step in self.steps_in(result, library) if type(step.value) is float]
        if len({(step.item, step.value) for step in steps}) > 1:
            fix = msg("Write it as SET/VALUE, or for one item of a list as VALUE[ITEM].")
            raise refusal(
                msg("Several figures are named '{written}'.", written=self.written), fix=fix
            )
        return next(iter(steps), None)

    def absence(self, result: Result, library: Library) -> InputError:
        """Why it has no figure."""
        steps, name = self.steps_in(result, library), self.written
        if any(has_answer(step.value) for step in steps):
            return refusal(
                msg("'{name}' is not a number.", name=name), fix=msg("Name a value that is one.")
            )
        if steps:
            unknowns = [step.value for step in steps if isinstance(step.value, Unknown)]
            lacking = ", ".join(dict.fromkeys(m.name for one in unknowns for m in one.missing))
            fix = (
                msg("Give: {lacking}.", lacking=lacking)
                if lacking
                else msg("'keelcheck explain SHIP {name}' says why.", name=name)
            )
            return refusal(
                msg("'{name}' cannot be worked out for any design that was tried.", name=name),
                fix=fix,
            )
        owners = [one.id for one in library.sets if any(name in v for v in one.values.values())]
        names = {v.name for one in result.rule_sets for s in one.sections for v in s.values}
        fix = suggest(name, names, msg("'keelcheck rules show ID' lists a rule set's values."))
        if owners and owners[0] not in {one.id for one in result.rule_sets}:
            fix = msg("Add --also {owners}.", owners=owners[0])
        return refusal(msg("No rule set in this review works out '{name}'.", name=name), fix=fix)
