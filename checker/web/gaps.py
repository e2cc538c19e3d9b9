"""What a review is waiting for, as places in the ship's data."""

from collections.abc import Iterable

from checker.findings import Finding, Gap, findings, grouped
from checker.forms.inquiry import whether_asked
from checker.formula.values import Unknown
from checker.jobs.ships import data_of
from checker.result import Result
from checker.rulebook.library import Library
from checker.ship.model import Ship
from checker.web.entries import Item, named_items


def gaps_to_ask(found: Iterable[Finding], result: Result) -> dict[int, Gap]:
    """By number. What only the reviewer can give is asked for among the findings."""
    gaps: dict[int, Gap] = {}
    for finding in found:
        if isinstance(gap := finding.about, Gap) and not finding.is_accepted:
            field = result.fields.get(gap.field.list, {}).get(gap.field.name)
            gaps |= {finding.number: gap} if field and not field.is_reviewers else {}
    return gaps


class ShipGaps:
    def __init__(self, ship: Ship, result: Result | None, library: Library) -> None:
        self.root = Item("", library.vocabulary.ship, data_of(ship, library.vocabulary))
        named = list(named_items(self.root, ship.record))
        self.items = [item for item, _ in named]
        self.titles = {item.address: names for item, names in named}
        self.is_asked = whether_asked(ship, library)
        self.by_number = gaps_to_ask(findings(result), result) if result else {}
        self._at: dict[str, list[Gap]] = {}  # by the item's address
        by_list = grouped(self.items, lambda item: item.owner.path)
        for gap in self.by_number.values():
            names = set(gap.items)
            for item in by_list.get(gap.field.list, ()):
                if not names or self.titles[item.address][-1] in names:
                    self._at.setdefault(item.address, []).append(gap)

    def missing_in(self, item: Item) -> set[str]:
        return {gap.field.name for gap in self._at.get(item.address, ())}

    def rows_wanted(self, item: Item, name: str) -> list[str]:
        """The kinds of row that one of the item's lists lacks."""
        fields = (gap.field for gap in self._at.get(item.address, ()))
        return [field.wanted for field in fields if field.name == name and field.wanted]

    def ship_field(self, gap: Gap) -> str:
        """The ship's field or list to ask for: first of all, what says whether it applies."""
        name = (gap.field.list or gap.field.name).partition(".")[0]
        holds = self.is_asked.get(name)
        return holds.missing[0].name if isinstance(holds, Unknown) and holds.missing else name

    def by_ship_field(self) -> dict[str, list[int]]:
        return grouped(self.by_number, lambda number: self.ship_field(self.by_number[number]))
