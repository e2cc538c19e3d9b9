"""What each column of a list's table holds."""

import re
from difflib import SequenceMatcher
from enum import Enum, auto
from functools import lru_cache
from typing import NamedTuple

from checker.document.nodes import Scalar
from checker.problems import refusal
from checker.ship.declared import Declarable, declarable_as
from checker.ship.names import MEASURED, fold, index_of, readings
from checker.tabular.numbers import find_figure, is_unit, shown
from checker.text import joined, msg
from checker.units import UnitError, find_unit
from checker.vocabulary.model import Field, FieldType

DECLARED = re.compile(r"(?:declared|dinyatakan)[\s.:_]+(.+)", re.IGNORECASE | re.DOTALL)
_PREFIXED = re.compile(r"([^\d:.]+)[:.]\s*(.+)", re.DOTALL)
_ANGLE = re.compile(
    r"([^\d+−-]*?)[\s_@=]*([-+−]?\d.*?)(?:\.?\s+(?:starb|stbd)\w*\.?)?", re.I | re.S
)
_NEAR, _VERY_NEAR = 0.78, 0.9
_SYMBOL, _MOST_WORDS = 4, 8
# Words before or after a name, which stands at the bar, that make it another figure.
_OTHER = re.compile(r"\|(?:at|di|angle|sudut)\b|\bmomen|\b[x×*] ?\||\|[x×*] |%")


class Role(Enum):
    FIELD = auto()
    DECLARED = auto()  # `declared.area_0_30`
    COUNT = auto()  # `layup: CSM 450`
    POINT = auto()  # `10°` or `KN 10°`


class Column(NamedTuple):
    role: Role
    field: Field | None  # None for a declared value
    key: str  # the heading; for the other roles, the part that follows the field's name


class Columns:
    """Reads the headings of one list's table."""

    def __init__(self, owner: Field, declarable: Declarable, counted: dict[str, Field]) -> None:
        self.index = index_of(owner)
        self.declarable = declarable
        self.countable = counted  # by an item's name, the field of counts that may count it
        self.counted = {fold(name): field for name, field in counted.items()}
        self.curves = [f for f in owner.fields.values() if f.type is FieldType.CURVE]

    def find(self, text: str) -> Column | None:
        if not text or len(text) > 200 or text.startswith("#"):
            return None
        if point := self.point(text):
            return point
        if heading := self.index.heading(text):
            return Column(Role.FIELD, heading.field, text)
        if declared := DECLARED.fullmatch(text):
            return Column(Role.DECLARED, None, declared[1])
        if (value := declarable_as(text, self.declarable)) and len(value[0]) > 3:  # not a symbol
            return Column(Role.DECLARED, None, text)
        if fold(text) in self.counted:
            return Column(Role.COUNT, self.counted[fold(text)], text)
        prefixed = _PREFIXED.fullmatch(text)
        heading = self.index.heading(prefixed[1]) if prefixed else None
        if prefixed and heading and heading.field.type is FieldType.COUNTS:
            return Column(Role.COUNT, heading.field, prefixed[2])
        return None

    def point(self, text: str) -> Column | None:
        found = _ANGLE.fullmatch(text[:200]) if self.curves else None
        figure = find_figure(found[2].rstrip(".")) if found else None
        if not (found and figure and is_unit(figure.unit)):
            return None
        heading = self.index.heading(found[1])
        if heading and heading.field.type is FieldType.CURVE:
            return Column(Role.POINT, heading.field, found[2].rstrip("."))
        if len(self.curves) == 1 and (not found[1] or index_of(self.curves[0]).heading(found[1])):
            return Column(Role.POINT, self.curves[0], found[2].rstrip("."))
        return None

    def check_not_misspelt(self, heading: Scalar, present: set[str], of_figures: bool) -> None:
        """Refuse a column that would be passed over, if it looks meant for a known field."""
        if heading.text.startswith("#"):
            return
        known = [(name, found[0][0]) for name, found in self.index.parts.folded.items()]
        if keys := self.index.owner.keys:
            # KML, LCB and "Displ FW" are other figures, and no lack of KM or a key goes unseen.
            known = [(s, name) for s, name in known if len(s) > _SYMBOL and name != keys[-1]]
        known += [(fold(name), f"declared.{name}") for name in self.declarable if len(name) > 3]
        known += [(fold(name), name) for name in self.countable]
        written = [fold(name) for name, _ in readings(heading.text)] or [""]
        # Over figures, the last word may be a misspelt unit.
        stem = fold(heading.text.rpartition(" ")[0]) if of_figures else ""
        likeness, name = max(
            (
                (_likeness(text, stem, spelling, name in present), name)
                for spelling, name in known
                for text in written
            ),
            default=(0.0, ""),
        )
        if of_figures and (begun := self._begun(heading.text)) and begun not in present:
            likeness, name = 1.0, begun
        if likeness >= _NEAR:
            fix = msg(
                "Did you mean '{name}'? If not, put '#' before the heading to pass it over.",
                name=name,
            )
            raise refusal(
                msg("{heading} is not a known column.", heading=shown(heading.text)),
                heading.place,
                fix,
            )

    def _begun(self, heading: str) -> str:
        """The field that a heading such as "TCG corrected" names, if its lack would go unseen."""
        words = heading[:200].replace("(", " (").split()
        # In a weight list every figure is the row's own, so "Max. FSM" is one too.
        starts = range(len(words[:_MOST_WORDS]) if self.index.owner.total_rows else 1)
        for start, end in ((a, b) for a in starts for b in range(len(words), a, -1)):
            found = self.index.heading(" ".join(words[start:end]))
            before, after = (" ".join(part).lower() for part in (words[:start], words[end:]))
            if not found or found.field.type not in MEASURED or _OTHER.search(f"{before}|{after}"):
                continue
            if (found.field.optional and not self.index.owner.keys) or found.field.axis:
                return found.field.name
        return ""


def key_with_unit(heading: Scalar, unit_below: str, owner: Field) -> str:
    """A field's heading together with the unit under it, checked once for the whole column."""
    found = index_of(owner).heading(heading.text)
    if found is None or found.field.type not in MEASURED:
        return heading.text
    try:
        units = {find_unit(u, found.field.unit).name for u in (found.unit, unit_below) if u}
    except UnitError as error:
        raise refusal(
            joined(": ", (found.field.called, error.message)), heading.place, error.fix
        ) from error
    if len(units) > 1:
        message = msg(
            "{heading} has '{unit_below}' under it.",
            heading=shown(heading.text),
            unit_below=unit_below,
        )
        raise refusal(message, heading.place, msg("Keep one of the two units."))
    return f"{heading.text} ({unit_below})" if unit_below and not found.unit else heading.text


@lru_cache(maxsize=8192)  # a fleet's tables have the same headings
def _likeness(written: str, stem: str, spelling: str, has_own_column: bool) -> float:
    if not has_own_column and (stem == spelling or sorted(written) == sorted(spelling)):
        return 1.0
    matcher = SequenceMatcher(None, written, spelling)
    ratio = matcher.ratio() if matcher.real_quick_ratio() >= _NEAR else 0.0
    return ratio if ratio >= _VERY_NEAR or not has_own_column else 0.0
