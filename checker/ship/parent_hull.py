"""What a ship file says of a hull that was drawn for another ship, or blended from two."""

from collections.abc import Iterator

from checker.problems import refusal
from checker.ship.model import Record
from checker.text import Quantity, Text, msg, phrase

SCALED_BY = ("lpp", "breadth", "depth")  # along x, y and z
# Each of the ship's dimensions, and the field of a hull's part that holds the parent's.
PARENTS = {name: f"parent_{name}" for name in (*SCALED_BY, "draught")}


def as_drawn(part: Record, ship: Record, dimension: str) -> float | None:
    """That of the ship for which the part's file was drawn."""
    value = part.fields.get(PARENTS[dimension], ship.fields.get(dimension))
    return value if isinstance(value, float) else None


def scale_factors(part: Record, ship: Record) -> list[float]:
    factors = []
    for dimension in SCALED_BY:
        own, drawn = ship.fields.get(dimension), as_drawn(part, ship, dimension)
        if drawn and not isinstance(own, float):
            message = msg(
                "The hull is to be scaled to the ship's '{dimension}', which is not given.",
                dimension=dimension,
            )
            raise refusal(
                message,
                part.places[PARENTS[dimension]],
                msg("Give '{dimension}'.", dimension=dimension),
            )
        factors.append(own / drawn if drawn and isinstance(own, float) else 1.0)
    return factors


def blend_share(part: Record) -> float | None:
    """Of the second table, from 0 to 1; None if the part is no blend."""
    share = part.fields.get("blend_share")
    if (share is None) == ("blend_with" in part.fields):
        fix = msg("Give both, as in '{file: a.csv, blend_with: b.csv, blend_share: 30 %}'.")
        raise refusal(msg("A blend needs 'blend_with' and 'blend_share'."), part.place, fix)
    return share / 100 if isinstance(share, float) else None


def origin_notes(part: Record, ship: Record) -> Iterator[Text]:
    if (share := blend_share(part)) is not None:
        other = str(part.fields["blend_with"]).strip()
        yield phrase(
            "This is not her own hull as drawn, but a blend with {share} of {other}.",
            share=Quantity(100 * share, "%"),
            other=phrase("a second table") if "\n" in other else other,
        )
    if any(PARENTS[dimension] in part.fields for dimension in SCALED_BY):
        length, breadth, height = (Quantity(one, "") for one in scale_factors(part, ship))
        yield phrase(
            "This is not her own hull as drawn. It was scaled by {length} in length, {breadth} in "
            "breadth and {height} in height.",
            length=length,
            breadth=breadth,
            height=height,
        )
