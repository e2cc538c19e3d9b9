"""The designer's own results, given under the names of the rule sets' values."""

from checker.document.nodes import Mapping, Node, Scalar, is_null
from checker.problems import Place, Problems, refusal, suggest
from checker.ship.model import Declared
from checker.ship.names import fold, readings
from checker.ship.scalars import one_value
from checker.tabular.numbers import Notation, shown
from checker.text import msg
from checker.units import UnitError, find_unit

Declarable = dict[str, tuple[str, ...]]


def read_declared(node: Node, known: Declarable, notation: Notation) -> dict[str, Declared]:
    if not isinstance(node, Mapping):
        fix = msg("Write it as {name: figure, name: figure}.")
        raise refusal(msg("'declared' takes named figures."), node.place, fix)
    declared: dict[str, Declared] = {}
    with Problems() as problems:
        for key, entry in node.entries.items():
            with problems.gather():
                place = node.key_places[key]
                name, unit = _name_and_unit(key, place, known)
                if is_null(entry):
                    continue
                if name in declared:
                    raise refusal(
                        msg("'{name}' is declared twice.", name=name),
                        place,
                        msg("Keep one of the two."),
                    )
                declared[name] = _figure(one_value(entry, name), unit, known[name], notation)
    return declared


def declarable_as(key: str, known: Declarable) -> tuple[str, str] | None:
    """The value that `key` names, and any unit written with the name."""
    if key in known:
        return key, ""
    for written, unit in readings(key):
        names = [name for name in known if fold(name) == fold(written)]
        if written in names or len(names) == 1:
            return written if written in names else names[0], unit
    return None


def _name_and_unit(key: str, place: Place, known: Declarable) -> tuple[str, str]:
    if found := declarable_as(key, known):
        return found
    fix = suggest(key, known, msg("'keelcheck rules show ID' lists a rule set's values."))
    raise refusal(msg("No rule set works out a value {key} here.", key=shown(key)), place, fix)


def _figure(cell: Scalar, key_unit: str, units: tuple[str, ...], notation: Notation) -> Declared:
    value, written = notation.read(cell)
    if not (written := written or key_unit):
        return Declared(value, None, cell.place)
    errors = []
    for like in units or ("",):
        try:
            return Declared(value, find_unit(written, like).name, cell.place)
        except UnitError as error:
            errors.append(error)
    raise refusal(errors[0].message, cell.place, errors[0].fix)
