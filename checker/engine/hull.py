"""What a result says of the hull besides its figures: the body plan, and notes."""

from collections.abc import Collection, Iterator
from itertools import pairwise
from typing import TYPE_CHECKING, cast

from checker.engine.fields import Fields
from checker.formula.trace import Step
from checker.formula.values import Failed, Opaque
from checker.hull.errors import HullError
from checker.progress import tracked
from checker.result import BodyPlanSection
from checker.ship.geometry import hull_of
from checker.ship.model import Record
from checker.text import Quantity, Text, phrase

if TYPE_CHECKING:
    from checker.hull.stability import Stability


def stability_in(load: Step) -> "Stability | None":
    return cast("Stability", load.value.attachment) if isinstance(load.value, Opaque) else None


def body_plan(ship: Record) -> tuple[BodyPlanSection, ...]:
    model = hull_of(ship)
    return tuple(
        BodyPlanSection(cut.x, tuple((*a, *b) for line in cut.outlines for a, b in pairwise(line)))
        for cut in (model.body_plan if model else ())
    )


def hull_notes(fields: Fields, told: Collection[Text] = ()) -> Iterator[Text]:
    """`told` holds the faults that some check already gives as its reason."""
    if (model := hull_of(fields.ship)) is None:
        return
    yield from model.notes
    for condition in tracked(fields.ship.rows("conditions"), lambda one: one.name):
        load = fields.step(condition, "load")
        if isinstance(load.value, Failed):
            notes = [load.value.reason]
        elif ship := stability_in(load):
            try:
                notes = list(load_notes(ship))
            except HullError as error:
                notes = [error.text]
        else:
            notes = [phrase("Not worked out from the hull, for want of its displacement or KG.")]
        yield from (of_condition(condition.name, note) for note in notes if note not in told)


def of_condition(name: str, note: Text) -> Text:
    return phrase("{condition}: {note}", condition=name, note=note)


def load_notes(ship: "Stability") -> Iterator[Text]:
    """Whatever makes this load's curve other than an upright, symmetric ship's."""
    if ship.worse_side == "both":
        yield phrase("Neither side is always the worse, so each lever is the lesser of the two.")
    elif ship.worse_side == "port":
        yield phrase("The levers are for heel to port, which is the worse side.")
    elif ship.gz([0])[0] < -0.0005:
        yield phrase("The levers are for heel to starboard, which is the worse side.")
    if (lost := ship.first_lost()) is not None:
        yield phrase(
            "No equilibrium was found at {heel}, where the hull would stand on end.",
            heel=Quantity(lost, "deg"),
        )
    if unstable := ship.unstable_in_trim():
        yield phrase(
            "From {first} to {last} of heel the hull balances in trim only because its ends are "
            "alike. The least push would pitch it, and its levers would then be smaller.",
            first=Quantity(unstable[0], "deg"),
            last=Quantity(unstable[-1], "deg"),
        )
