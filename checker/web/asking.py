"""What each page of a ship's data asks for: the main particulars first, and then by subject."""

from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import replace
from functools import cached_property, lru_cache
from typing import NamedTuple

from checker.findings import Finding, Gap, findings, grouped
from checker.forms.form import Form
from checker.forms.inquiry import Asked, Inquiry, inquire, kind_of, whether_asked
from checker.forms.needs import form_for
from checker.formula.values import Unknown
from checker.jobs.model import Basis
from checker.jobs.review import rules_for
from checker.jobs.ships import data_of
from checker.problems import InputError
from checker.result import Result, SubjectStatus
from checker.rulebook.library import Rules
from checker.ship.model import Ship
from checker.text import Text, phrase
from checker.vocabulary.model import FieldType
from checker.web.answers import address_in
from checker.web.entries import DECLARED, Entry, Item, named_items
from checker.web.grids import Grid, Row, askable, grid_of

# The parts that are not subjects.
MAIN, OTHER_RULES, EVERYTHING = "main", "other-rules", "all"
_SET_ASIDE = (SubjectStatus.NOT_NEEDED, SubjectStatus.NOT_REVIEWED)


class Part(NamedTuple):
    id: str
    title: Text
    gaps: tuple[int, ...] = ()  # the numbers of the findings that its answers would settle
    is_set_aside: bool = False


class Group(NamedTuple):
    heading: Text | None
    entries: list[Entry]
    grids: list[Grid]
    is_folded: bool
    assumed: Mapping[str, Text]  # what stands in for a blank, by the field's name


class Question(NamedTuple):
    """For one of the ship's own fields, or for all that one of her lists lacks."""

    gaps: list[int]
    entry: Entry | None = None
    grids: tuple[tuple[str, Grid], ...] = ()  # each with the name of the item that it is in


def gaps_to_ask(found: Iterable[Finding], result: Result) -> dict[int, Gap]:
    """By number. What only the reviewer can give is asked for among the findings."""
    gaps = {
        one.number: one.about for one in found if isinstance(one.about, Gap) and not one.is_accepted
    }
    fields = {
        n: result.fields.get(gap.field.list, {}).get(gap.field.name) for n, gap in gaps.items()
    }
    return {n: gaps[n] for n, field in fields.items() if field and not field.is_reviewers}


class Asking:
    """One ship's forms. Without a result she can still be mended, on the page that has all."""

    def __init__(
        self, ship: Ship, result: Result | None, rules: Rules, basis: Basis, typed: Collection[str]
    ) -> None:
        self.ship, self.result, self.rules, self.basis, self.typed = (
            ship,
            result,
            rules,
            basis,
            typed,
        )
        self.vocabulary = rules.library.vocabulary
        self.root = Item("", self.vocabulary.ship, data_of(ship, self.vocabulary))
        items = list(named_items(self.root, ship.record))
        self.items = [item for item, _ in items]
        self.titles = {item.address: names for item, names in items}
        self.is_asked = whether_asked(ship, rules.library)
        self.gaps = gaps_to_ask(findings(result), result) if result else {}

    @cached_property
    def parts(self) -> dict[str, Part]:
        by_part = grouped(self.gaps, self._part_of)
        parts = [Part(MAIN, phrase("Main particulars"))]
        subjects = self.result.subjects if self.result else ()
        parts += (Part(one.id, one.title, (), one.status in _SET_ASIDE) for one in subjects)
        editions = self.rules.library.editions
        ran = (editions[one.id][-1] for one in (self.result.rule_sets if self.result else ()))
        if OTHER_RULES in by_part or any(not one.subjects and one.run != "always" for one in ran):
            parts.append(Part(OTHER_RULES, phrase("Other rule sets")))
        parts.append(Part(EVERYTHING, phrase("All fields"), (), True))
        parts = [part._replace(gaps=tuple(by_part.get(part.id, ()))) for part in parts]
        parts = [part._replace(is_set_aside=part.is_set_aside and not part.gaps) for part in parts]
        return {part.id: part for part in sorted(parts, key=lambda part: part.is_set_aside)}

    @cached_property
    def form(self) -> Form:
        """All that her rules could read, whatever her answers are."""
        try:
            plain = replace(self.ship, other_reading=None, rules=())
            return form_for(plain, rules_for(self.basis, self.rules))
        except InputError:
            return Form(self.vocabulary.ship)

    def labels_of(self, name: str) -> Iterator[Text | str]:
        """The way to an input in words: each list, the number of the row, and the field."""
        owner = self.root.owner
        for step in address_in(name).split("."):
            if step in owner.fields:
                owner = owner.fields[step]
                yield owner.label
            else:
                yield str(int(step) + 1) if step.isdecimal() else step

    def names_in(self, name: str) -> list[str]:
        """Of the items of one of the ship's lists."""
        return [row["name"] for row in self.root.data.get(name, ()) if "name" in row]

    def missing_in(self, item: Item) -> set[str]:
        return self._missing.get(item.address, set())

    def groups_of_part(self, part: str, first_rows: Mapping[str, int]) -> list[Group]:
        inquiry, given = self._inquiry(part), self.root.data.keys()
        particulars = {"name", *self._particulars}
        if part == MAIN:
            usual = particulars & {*self.form.ship.fields, *inquiry.deciding, *given}
            usual |= {self._ship_field(gap) for gap in self._gaps_in(MAIN)}
            names = [usual, self._deciding(inquiry)]
            headings = [None, phrase("What else decides which rules apply")]
        elif part == EVERYTHING:
            names, headings = [set(self.root.owner.fields)], [None]
        else:
            asked, own = inquiry.ship, self.rules.library.subjects.get(part)
            read = (
                asked.read | self._counted(inquiry) | set(() if asked.read or not own else own.data)
            )
            usual = (asked.needed | self._counted(inquiry) | (read & given)) - particulars
            usual |= {self._ship_field(gap) for gap in self._gaps_in(part)}
            names = [usual, asked.assumed.keys() - particulars, read - particulars]
            headings = [None, phrase("Assumed, unless you say otherwise"), _MORE]
        if part != EVERYTHING:
            waiting = {self._ship_field(gap) for gap in self.gaps.values()}
            unasked = {
                name
                for name, holds in self.is_asked.items()
                if holds is False or (holds is not True and name not in particulars)
            }
            names = [one - (unasked - given - waiting) for one in names]
        return self._groups(self.root, zip(headings, names, strict=True), inquiry, first_rows)

    def groups_of_item(self, item: Item, first_rows: Mapping[str, int]) -> list[Group]:
        inquiry, kind = self._inquiry(EVERYTHING), kind_of(item.owner)
        by_kind = inquiry.rows.get(item.owner.path, {})
        everything = set(item.owner.fields)
        asked = by_kind.get(item.data.get(kind.name, "") if kind else "", Asked(everything))
        usual = {"name", kind.name if kind else "", *item.data, *self.missing_in(item)}
        groups = [
            (None, usual | asked.needed),
            (_MORE, asked.read),
            (_UNREAD, everything),
        ]
        return self._groups(item, groups, inquiry, first_rows)

    def declared(self, item: Item) -> list[Entry]:
        known = {field.name: field for field in self.form.declared.get(item.owner.path, ())}
        names = dict.fromkeys([*item.data.get(DECLARED, ()), *known])
        return [item.declared(name, known.get(name)) for name in names]

    def questions(self, part: Part) -> list[Question]:
        by_field = grouped(part.gaps, lambda number: self._ship_field(self.gaps[number]))
        questions, fields = [], askable(self.root.owner)
        for name in (name for name in fields if name in by_field):
            if fields[name].type is FieldType.LIST:
                questions.append(Question(by_field[name], None, tuple(self._lacking_grids(name))))
            else:
                questions.append(Question(by_field[name], self.root.entry(name)))
        return questions

    def _groups(
        self,
        item: Item,
        named: Iterable[tuple[Text | None, set[str]]],
        inquiry: Inquiry,
        first_rows: Mapping[str, int],
    ) -> list[Group]:
        """Each field goes into the first group that names it."""
        waiting, groups = list(askable(item.owner)), []
        assumed = {} if item.address else inquiry.ship.assumed
        for heading, names in named:
            entries = [item.entry(name) for name in waiting if name in names]
            waiting = [name for name in waiting if name not in names]
            lists = [entry for entry in entries if entry.field.type is FieldType.LIST]
            lists.sort(key=lambda entry: entry.field.name not in self._counted(inquiry))
            grids = [
                self._grid(item, one, inquiry, first_rows.get(one.address, 0)) for one in lists
            ]
            others = [entry for entry in entries if entry.field.type is not FieldType.LIST]
            if entries:
                groups.append(Group(heading, others, grids, heading in (_MORE, _UNREAD), assumed))
        return groups

    def _grid(
        self, item: Item, entry: Entry, inquiry: Inquiry, first: int = 0, is_whole: bool = True
    ) -> Grid:
        rows = [
            Row(one, self.titles[one.address][-1], self.missing_in(one))
            for one in item.items(entry.field.name)
        ]
        rows = rows if is_whole else [row for row in rows if row.missing]
        gaps = (gap for gap in self.gaps.values() if gap.field.name == entry.field.name)
        wanted = [gap.field.wanted for gap in gaps if gap.field.wanted and self._is_in(gap, item)]
        asked = inquiry.rows.get(entry.field.path, {})
        return grid_of(entry, rows, asked, wanted, self.typed, first, is_whole)

    def _lacking_grids(self, name: str) -> Iterable[tuple[str, Grid]]:
        """The ship's list, and the lists within its items, as far as they lack something."""
        inquiry = self._inquiry(EVERYTHING)
        inner = (item for item in self.items if item.address.startswith(f"{name}."))
        for item in (self.root, *inner):
            for part in askable(item.owner).values():
                if part.type is not FieldType.LIST or (item is self.root and part.name != name):
                    continue
                is_asked_for = part.name in self.missing_in(item)
                if is_asked_for or any(map(self.missing_in, item.items(part.name))):
                    grid = self._grid(item, item.entry(part.name), inquiry, is_whole=False)
                    yield " / ".join(self.titles[item.address]), grid

    @cached_property
    def _missing(self) -> dict[str, set[str]]:
        """By the item's address."""
        missing: dict[str, set[str]] = {}
        by_list = grouped(self.items, lambda item: item.owner.path)
        for gap in self.gaps.values():
            for item in (one for one in by_list.get(gap.field.list, ()) if self._is_in(gap, one)):
                missing.setdefault(item.address, set()).add(gap.field.name)
        return missing

    def _is_in(self, gap: Gap, item: Item) -> bool:
        is_named = not gap.items or "".join(self.titles[item.address][-1:]) in gap.items
        return item.owner.path == gap.field.list and is_named

    @property
    def _particulars(self) -> tuple[str, ...]:
        return (
            self.rules.library.subject_rules.particulars if self.rules.library.subject_rules else ()
        )

    def _ship_field(self, gap: Gap) -> str:
        """The ship's field or list to ask for: first of all, what says whether it applies."""
        name = (gap.field.list or gap.field.name).partition(".")[0]
        holds = self.is_asked.get(name)
        return holds.missing[0].name if isinstance(holds, Unknown) and holds.missing else name

    def _part_of(self, number: int) -> str:
        """That of the first gap in the same field or list, so that each is asked for once."""
        name = self._ship_field(self.gaps[number])
        first = next(gap for gap in self.gaps.values() if self._ship_field(gap) == name)
        return MAIN if name in self._particulars else first.waiting[0].subject or OTHER_RULES

    def _gaps_in(self, part: str) -> list[Gap]:
        if part == MAIN:
            return [self.gaps[number] for number in self.parts[MAIN].gaps]
        gaps = self.gaps.values()
        return [gap for gap in gaps if any((c.subject or OTHER_RULES) == part for c in gap.waiting)]

    def _deciding(self, inquiry: Inquiry) -> set[str]:
        """Without what only brings in an optional subject, or is a figure that can be assumed."""
        optional = (one.data for one in self.rules.library.subjects.values() if one.is_optional)
        fields = (self.root.owner.fields[name] for name in inquiry.deciding.difference(*optional))
        return {
            f.name for f in fields if f.type is not FieldType.LIST and not (f.unit and f.optional)
        }

    def _counted(self, inquiry: Inquiry) -> set[str]:
        """The lists, such as plies, whose items a cell of another list counts."""
        fields = self.vocabulary.ship.fields
        return {
            part.of
            for name, by_kind in inquiry.rows.items()
            for part in fields[name].fields.values()
            if part.type is FieldType.COUNTS and any(part.name in a.read for a in by_kind.values())
        }

    def _inquiry(self, part: str) -> Inquiry:
        under_review = (one.id for one in self.parts.values() if not one.is_set_aside)
        parts = (*under_review, OTHER_RULES) if part in (MAIN, EVERYTHING) else (part,)
        subjects = tuple("" if one == OTHER_RULES else one for one in parts)
        return _inquiry(self.ship, self.rules, self.basis, subjects)


_MORE = phrase("Other data that these rules can use")
_UNREAD = phrase("Fields that the present rule sets do not read")


@lru_cache(maxsize=8)
def _inquiry(ship: Ship, rules: Rules, basis: Basis, subjects: tuple[str, ...]) -> Inquiry:
    try:
        return inquire(ship, rules_for(basis, rules), subjects)
    except InputError:  # the review says why
        return Inquiry(set(), Asked(), {})
