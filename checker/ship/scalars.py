"""One typed or stored value, read as its field's type."""

import math
import re

from checker.document.nodes import Mapping, Node, Scalar, Sequence
from checker.problems import Problems, refusal, suggest
from checker.ship.directions import without_side
from checker.ship.names import Heading, fold, index_of
from checker.tabular.numbers import Notation, find_figure, in_doubt, shown
from checker.text import formatted, joined, msg
from checker.units import UnitError, convert
from checker.vocabulary.model import Field, FieldType

_BOOLEANS = dict.fromkeys(("true", "yes", "y", "ya", "benar", "ada", "1"), True) | dict.fromkeys(
    ("false", "no", "n", "tidak", "salah", "tidakada", "0"), False
)
_BETWEEN_CHOICES = re.compile(r"[,;+&\n]| and | dan ")


def is_blank(node: Node) -> bool:
    """Whether nothing was filled in. `[]` is an answer: it says that there is none."""
    if isinstance(node, Scalar):
        return node.is_null or not node.text.strip()
    if isinstance(node, Mapping):
        return all(map(is_blank, node.entries.values()))
    return bool(node.items) and all(map(is_blank, node.items))


def says_none(cell: Scalar) -> bool:
    """An empty list, in a place where `[]` cannot be typed as YAML."""
    return cell.text == "[]" or fold(cell.text[:20]) in ("none", "tidakada", "nihil")


def one_value(node: Node, name: str) -> Scalar:
    if isinstance(node, Scalar):
        return node
    raise refusal(
        msg("'{name}' takes one value.", name=name),
        node.place,
        msg("Write it as '{name}: VALUE'.", name=name),
    )


def read_number(cell: Scalar, heading: Heading, notation: Notation) -> float:
    """The cell's figure in the field's own unit. A unit in the cell outranks the heading's."""
    field = heading.field
    if field.none_means is not None and says_none(cell):
        return field.none_means

    text, side = without_side(cell.text, field.axis)
    sign = heading.sign if side is None else _sign_for(side, text, cell, heading)
    cell = cell._replace(text=text) if side else cell
    if heading.datum == 1 and not (side or heading.is_signed):
        fix = msg("Head it '{field} from FP (+ aft)' or '(+ fwd)'.", field=field.name)
        raise refusal(
            msg("Nothing says which way '{field}' runs from FP.", field=field.called),
            cell.place,
            fix,
        )

    def in_own_unit(value: float, unit: str) -> float:
        return sign * convert(value, unit or heading.unit or field.unit, field.unit) + 0.0

    try:
        value = in_own_unit(*notation.read(cell, lambda *n: field.bounds.holds(in_own_unit(*n))))
    except UnitError as error:
        raise refusal(joined(": ", (field.called, error.message)), cell.place, error.fix) from error
    if not (math.isfinite(value) and field.bounds.holds(value)):
        unit = f" {field.unit}".rstrip()
        limits = msg(
            "It must be {words}{unit}.", words=field.bounds.words or msg("finite"), unit=unit
        )
        fix = msg(
            "{limits} Check the figure{what}.",
            limits=limits,
            what=msg(" and its unit") if unit else "",
        )
        raise refusal(
            msg(
                "'{field}' cannot be {value}{unit}.",
                field=field.called,
                value=formatted(value, ".10g"),
                unit=unit,
            ),
            cell.place,
            fix,
        )
    if field.type is FieldType.INTEGER:
        _check_whole(value, cell, field)
    return value


def _sign_for(side: int, figure: str, cell: Scalar, heading: Heading) -> int:
    """A letter outranks the heading's direction. A minus sign beside it must say the same."""
    name = heading.field.name
    if heading.field.axis == "x" and heading.datum is None:
        fix = msg("Head it '{name} from midships' or '{name} from AP'.", name=name)
        raise refusal(
            msg("'{field}' is marked forward or aft, but not of what.", field=heading.field.called),
            cell.place,
            fix,
        )
    if not figure.lstrip().startswith(("-", "−")):
        return side
    if side == heading.sign and re.search("[1-9]", figure):
        message = msg("{text} has a minus sign and a side that disagree.", text=shown(cell.text))
        raise refusal(message, cell.place, msg("Keep one of the two."))
    return heading.sign


def _check_whole(value: float, cell: Scalar, field: Field) -> None:
    if not value.is_integer():
        fix = msg("Write it with no decimal mark or thousands separator.")
        raise refusal(
            msg(
                "'{field}' is a whole number, not {value}.",
                field=field.called,
                value=formatted(value, ".10g"),
            ),
            cell.place,
            fix,
        )
    # Whatever the decimal mark, "1.000" is an odd way to count one.
    figure = find_figure(cell.text)
    if figure and figure.reads_both_ways and value < 1000 and field.bounds.holds(1000 * value):
        raise in_doubt(cell, figure)


def read_boolean(cell: Scalar, field: Field) -> bool:
    answer = _BOOLEANS.get(cell.text.casefold().replace(" ", "").strip())
    if answer is None:
        message = msg(
            "'{field}' is yes or no, not {text}.", field=field.called, text=shown(cell.text)
        )
        raise refusal(message, cell.place, msg("Write true or false (or yes, no, ya, tidak)."))
    return answer


def read_choice(cell: Scalar, field: Field) -> str:
    choices = index_of(field).choices
    choice = choices.find(cell.text)
    if choice is None and len(cell.text) > 4:  # a plural
        choice = choices.find(cell.text.removesuffix("s"))
    if choice is None:
        message = msg(
            "{text} is not a choice for '{field}'.", text=shown(cell.text), field=field.called
        )
        raise refusal(message, cell.place, suggest(cell.text, field.choices))
    return choice


def read_choices(node: Node, field: Field) -> frozenset[str]:
    if isinstance(node, Mapping):
        raise refusal(
            msg("'{field}' takes a list of choices.", field=field.called),
            node.place,
            msg("Write [one, two]."),
        )
    if isinstance(node, Sequence):
        cells = [one_value(item, field.name) for item in node.items]
    elif index_of(field).choices.find(node.text):
        cells = [node]
    elif says_none(node):
        cells = []
    else:
        parts = _BETWEEN_CHOICES.split(node.text.strip("[] "))
        cells = [node._replace(text=part.strip()) for part in parts if part.strip()]
    chosen = set()
    with Problems() as problems:
        for cell in cells:
            with problems.gather():
                chosen.add(read_choice(cell, field))
    return frozenset(chosen)
