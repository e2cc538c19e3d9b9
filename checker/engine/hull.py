"""What a result says of the hull besides its figures: the body plan, and notes."""

import math
from collections.abc import Iterator
from itertools import pairwise
from typing import TYPE_CHECKING, Any, cast

from checker.engine.derivation import has_answer
from checker.engine.fields import Fields
from checker.formula.trace import Step
from checker.formula.values import Failed, Rows
from checker.hull.errors import HullError
from checker.result import BodyPlanSection
from checker.ship.model import Record
from checker.text import Quantity, Text, phrase

if TYPE_CHECKING:
    from checker.hull.equilibrium import Load
    from checker.hull.stability import Stability
    from checker.ship.hull import HullModel


def hull_model(ship: Record) -> "HullModel | None":
    rows = ship.fields.get("hull")
    return cast("HullModel", rows.attachment) if isinstance(rows, Rows) else None


def listed(ship: Record, name: str) -> tuple[Record, ...]:
    rows = ship.fields.get(name)
    return rows.items if isinstance(rows, Rows) else ()


def load_steps(fields: Fields, condition: Record) -> list[Step]:
    """A condition's figures as formulas see them, in the order of `Load`."""
    displacement, *gravity = (
        fields.step(condition, n) for n in ("displacement", "lcg", "tcg", "kg")
    )
    liquids = [fields.step(condition, "liquids")] if condition.rows("fillings") else []
    return [displacement, fields.step(fields.ship, "water_density"), *gravity, *liquids]


def load_of(steps: list[Step]) -> "Load | None":
    from checker.hull.equilibrium import Load

    values: list[Any] = [step.value for step in steps]
    if not all(map(has_answer, values)):
        return None
    return Load(*(value.attachment if isinstance(value, Rows) else value for value in values))


def why_failed(steps: list[Step]) -> Text | None:
    return next((step.value.reason for step in steps if isinstance(step.value, Failed)), None)


def body_plan(ship: Record) -> tuple[BodyPlanSection, ...]:
    if (model := hull_model(ship)) is None:
        return ()
    from checker.hull import sections

    return tuple(
        BodyPlanSection(cut.x, tuple((*a, *b) for line in cut.outlines for a, b in pairwise(line)))
        for cut in sections.body_plan(model.hull.mesh)
    )


def hull_notes(fields: Fields) -> Iterator[Text]:
    if (model := hull_model(fields.ship)) is None:
        return
    yield from model.notes
    for condition in listed(fields.ship, "conditions"):
        steps = load_steps(fields, condition)
        if reason := why_failed(steps):
            notes = [reason]
        elif load := load_of(steps):
            try:
                notes = list(load_notes(model.under(load)))
            except HullError as error:
                notes = [Text(str(error))]
        else:
            notes = [phrase("Not worked out from the hull, for want of its displacement or KG.")]
        yield from (of_condition(condition.name, note) for note in notes)


def of_condition(name: str, note: Text) -> Text:
    return phrase("{condition}: {note}", condition=name, note=note)


def load_notes(ship: "Stability") -> Iterator[Text]:
    """Whatever makes this load's curve other than an upright, symmetric ship's."""
    levers = ship.gz().tolist()
    if ship.worse_side == "both":
        yield phrase("Neither side is always the worse, so each lever is the lesser of the two.")
    elif ship.worse_side == "port":
        yield phrase("The levers are for heel to port, which is the worse side.")
    elif levers[0] < -0.0005:
        yield phrase("The levers are for heel to starboard, which is the worse side.")
    if lost := [heel for heel, lever in enumerate(levers) if math.isnan(lever)]:
        yield phrase(
            "No equilibrium was found at {heel}, where the hull would stand on end.",
            heel=Quantity(lost[0], "deg"),
        )
    if unstable := ship.unstable_in_trim():
        yield phrase(
            "From {first} to {last} of heel the hull balances in trim only because its ends are "
            "alike. The least push would pitch it, and its levers would then be smaller.",
            first=Quantity(unstable[0], "deg"),
            last=Quantity(unstable[-1], "deg"),
        )
