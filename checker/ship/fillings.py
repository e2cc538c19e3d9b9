"""Each filling joined to its compartment, and refused if its weight could not be worked out.

Without this, a filling that lacked a figure would simply be left out of its condition's totals.
"""

from collections.abc import Container
from dataclasses import replace

from checker.formula.values import Rows
from checker.problems import Problems, refusal, suggest
from checker.ship.geometry import shapes_of
from checker.ship.model import Record
from checker.ship.names import fold
from checker.text import msg

_AMOUNTS = ("fill", "volume", "mass", "sounding")
# What a tank with no shape must state, in its table or for the whole of it; either name will do.
_TABLE = (("volume", "capacity"), ("lcg",), ("vcg",), ("inertia", "free_surface_moment"))


def link_fillings(ship: Record) -> None:
    """A filling, and each line of a tank table, then also has its compartment's fields."""
    compartments, shapes = ship.rows("compartments"), shapes_of(ship)
    for tank in compartments:
        # Without its table, or the links would run in a circle.
        bare = replace(tank, fields={k: v for k, v in tank.fields.items() if k != "soundings"})
        _put(tank, "soundings", [replace(line, link=bare) for line in tank.rows("soundings")])
    by_name = {tank.name: tank for tank in compartments}
    with Problems() as problems:
        for condition in ship.rows("conditions"):
            linked: dict[str, Record] = {}
            for filling in condition.rows("fillings"):
                with problems.gather():
                    tank = _tank(filling, by_name)
                    _check_once(filling, tank, condition, linked)
                    _check_amount(filling, tank)
                    if tank.name not in shapes:
                        _check_table(filling, tank)
                    fields = filling.fields | {"compartment": tank.name}
                    linked[tank.name] = replace(filling, name=tank.name, fields=fields, link=tank)
            _put(condition, "fillings", list(linked.values()))


def _put(owner: Record, name: str, items: list[Record]) -> None:
    if isinstance(rows := owner.fields.get(name), Rows):
        owner.fields[name] = replace(rows, items=tuple(items))


def _tank(filling: Record, by_name: dict[str, Record]) -> Record:
    key = next((key for key in ("compartment", "name") if key in filling.places), None)
    if key is None:
        raise refusal(
            msg("This filling names no compartment."), filling.place, msg("Give 'compartment'.")
        )
    name = " ".join(str(filling.fields[key]).split())
    if name not in by_name:
        fix = suggest(name, by_name, msg("Add it to 'compartments'."))
        raise refusal(
            msg("'{name}' is not among the 'compartments'.", name=name), filling.places[key], fix
        )
    return by_name[name]


def _check_once(filling: Record, tank: Record, condition: Record, filled: Container[str]) -> None:
    if tank.name in filled:
        message = msg(
            "'{tank}' is filled twice in '{condition}'.", tank=tank.name, condition=condition.name
        )
        raise refusal(message, filling.place, msg("Keep one of the two."))
    if any(fold(weight.name) == fold(tank.name) for weight in condition.rows("items")):
        raise refusal(
            msg(
                "'{tank}' is both a filling and a weight of '{condition}', and would be "
                "counted twice.",
                tank=tank.name,
                condition=condition.name,
            ),
            filling.place,
            msg("Keep one of the two. If the weight is something else, give it another name."),
        )


def _check_amount(filling: Record, tank: Record) -> None:
    if not filling.fields.keys() & set(_AMOUNTS):
        fix = msg("Give its 'fill', as in '30 %'; or its 'volume', 'mass' or 'sounding'.")
        raise refusal(
            msg("The filling of '{tank}' has no amount.", tank=tank.name), filling.place, fix
        )
    if isinstance(fill := filling.fields.get("fill"), float) and 0 < fill <= 1:
        fix = msg(
            "For {fill} %, write '{fill} %'. Give a residue by its 'volume'.", fill=100 * fill
        )
        raise refusal(
            msg("A fill of {fill} % may be meant as a share.", fill=fill),
            filling.places["fill"],
            fix,
        )
    if "density" not in filling.fields | tank.fields:
        fix = msg("Give 'density' on the compartment, or on this filling.")
        raise refusal(
            msg("The liquid in '{tank}' has no density.", tank=tank.name), filling.place, fix
        )


def _check_table(filling: Record, tank: Record) -> None:
    lines = tank.rows("soundings")

    def in_table(*names: str) -> bool:
        return bool(lines) and all(line.fields.keys() & set(names) for line in lines)

    stated = {*tank.fields, *(name for names in _TABLE for name in names if in_table(name))}
    lacking = [names[0] for names in _TABLE if not stated & set(names)]
    if "inertia" not in stated and "density" not in tank.fields:
        lacking.append("density")  # of the liquid that its free-surface moments are for
    if filling.fields.keys() & set(_AMOUNTS) == {"sounding"} and not in_table("level"):
        lacking.append("level")
    if lines and not in_table("volume"):
        lacking.append("volume")
    if lacking:
        raise refusal(
            msg(
                "The tank '{tank}' is filled, but has no {names}.",
                tank=tank.name,
                names=", ".join(dict.fromkeys(lacking)),
            ),
            tank.place,
            msg("Give its bounds and the hull, or its tank table under 'soundings'."),
        )
