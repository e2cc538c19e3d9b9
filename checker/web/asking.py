"""What each page of a ship's data asks for: the main particulars first, and then by subject."""

from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import replace
from functools import cached_property, lru_cache
from typing import NamedTuple

from checker.forms.form import Form
from checker.forms.inquiry import Asked, Inquiry, inquire, kind_of
from checker.forms.needs import form_for
from checker.jobs.model import Basis
from checker.jobs.review import rules_for
from checker.problems import InputError
from checker.result import Result, SubjectStatus
from checker.rulebook.library import Rules
from checker.ship.model import Ship
from checker.text import Text, phrase
from checker.vocabulary.model import FieldType
from checker.web.answers import address_in
from checker.web.entries import DECLARED, Entry, Item
from checker.web.gaps import ShipGaps
from checker.web.grids import Grid, Row, askable, grid_of

# The parts that are not subjects.
MAIN, OTHER_RULES, EVERYTHING = "main", "other-rules", "all"
_SET_ASIDE = (SubjectStatus.NOT_NEEDED, SubjectStatus.NOT_REVIEWED)
_DECIDING = phrase("What else decides which rules apply")
_ASSUMED = phrase("Assumed, unless you say otherwise")
_MORE = phrase("Other data that these rules can use")
_UNREAD = phrase("Fields that the present rule sets do not read")

Named = Mapping[Text | None, set[str]]  # fields, by the heading of their group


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


class Asking:
    """One ship's forms. Without a result she can still be mended, on the page that has all."""

    def __init__(
        self, ship: Ship, result: Result | None, rules: Rules, basis: Basis, typed: Collection[str]
    ) -> None:
        self.ship, self.result, self.typed = ship, result, typed
        self.rules, self.basis, self.vocabulary = rules, basis, rules.library.vocabulary
        self.gaps = ShipGaps(ship, result, rules.library)
        self.root, self.missing_in = self.gaps.root, self.gaps.missing_in
        subjects = rules.library.subject_rules
        self._particulars = {"name", *(subjects.particulars if subjects else ())}

    @cached_property
    def parts(self) -> dict[str, Part]:
        """Each field or list counts under one part alone, so that it is asked for once."""
        by_part: dict[str, list[int]] = {}
        for name, numbers in self.gaps.by_ship_field().items():
            subject = self.gaps.by_number[numbers[0]].waiting[0].subject or OTHER_RULES
            by_part.setdefault(MAIN if name in self._particulars else subject, []).extend(numbers)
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

    def groups_of_part(self, part: str, first_rows: Mapping[str, int]) -> list[Group]:
        inquiry = self._inquiry(part)
        if part == EVERYTHING:
            return self._groups(self.root, {None: set(self.root.owner.fields)}, inquiry, first_rows)
        named = self._main(inquiry) if part == MAIN else self._of_subject(part, inquiry)
        unasked = {
            name
            for name, holds in self.gaps.is_asked.items()
            if holds is False or (holds is not True and name not in self._particulars)
        }.difference(self.root.data, self.gaps.by_ship_field())
        named = {heading: names - unasked for heading, names in named.items()}
        return self._groups(self.root, named, inquiry, first_rows)

    def groups_of_item(self, item: Item, first_rows: Mapping[str, int]) -> list[Group]:
        inquiry, kind = self._inquiry(EVERYTHING), kind_of(item.owner)
        by_kind = inquiry.rows.get(item.owner.path, {})
        everything = set(item.owner.fields)
        asked = by_kind.get(item.data.get(kind.name, "") if kind else "", Asked(everything))
        usual = {"name", kind.name if kind else "", *item.data, *self.missing_in(item)}
        named = {None: usual | asked.needed, _MORE: asked.read, _UNREAD: everything}
        return self._groups(item, named, inquiry, first_rows)

    def declared(self, item: Item) -> list[Entry]:
        known = {field.name: field for field in self.form.declared.get(item.owner.path, ())}
        names = dict.fromkeys([*item.data.get(DECLARED, ()), *known])
        return [item.declared(name, known.get(name)) for name in names]

    def questions(self, part: Part) -> list[Question]:
        by_field = {
            n: gaps for n, gaps in self.gaps.by_ship_field().items() if gaps[0] in part.gaps
        }
        questions, fields = [], askable(self.root.owner)
        for name in (name for name in fields if name in by_field):
            if fields[name].type is FieldType.LIST:
                questions.append(Question(by_field[name], None, tuple(self._lacking_grids(name))))
            else:
                questions.append(Question(by_field[name], self.root.entry(name)))
        return questions

    def _main(self, inquiry: Inquiry) -> Named:
        known = {*self.form.ship.fields, *inquiry.deciding, *self.root.data}
        # Left out: what only brings in an optional subject, and figures that can be assumed.
        optional = (one.data for one in self.rules.library.subjects.values() if one.is_optional)
        deciding = (self.root.owner.fields[name] for name in inquiry.deciding.difference(*optional))
        plain = (one for one in deciding if one.type is not FieldType.LIST)
        return {
            None: self._particulars & known.union(self.gaps.by_ship_field()),
            _DECIDING: {one.name for one in plain if not (one.unit and one.optional)},
        }

    def _of_subject(self, part: str, inquiry: Inquiry) -> Named:
        """A main particular or another subject's list is here only while this one waits for it."""
        asked, subject = inquiry.ship, self.rules.library.subjects.get(part)
        read = asked.read or set(subject.data if subject else ())
        usual = asked.needed | self._counted(inquiry) | (read & self.root.data.keys())
        waiting = {
            self.gaps.ship_field(gap)
            for gap in self.gaps.by_number.values()
            if any((check.subject or OTHER_RULES) == part for check in gap.waiting)
        }
        elsewhere = self._particulars | self._lists_of_others(part)
        return {
            None: (usual - elsewhere) | waiting,
            _ASSUMED: asked.assumed.keys() - elsewhere,
            _MORE: read - elsewhere,
        }

    def _lists_of_others(self, part: str) -> set[str]:
        """Those with kinds of row, whose columns only their own subject's rules can tell."""
        subjects, fields = self.rules.library.subjects, self.root.owner.fields
        if part not in subjects:
            return set()
        names = {name for one in subjects.values() for name in one.data} - set(subjects[part].data)
        return {name for name in names if name in fields and kind_of(fields[name])}

    def _groups(
        self, item: Item, named: Named, inquiry: Inquiry, first_rows: Mapping[str, int]
    ) -> list[Group]:
        """Each field goes into the first group that names it."""
        waiting, groups = list(askable(item.owner)), []
        assumed = {} if item.address else inquiry.ship.assumed
        for heading, names in named.items():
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
            Row(one, self.gaps.titles[one.address][-1], self.missing_in(one))
            for one in item.items(entry.field.name)
        ]
        rows = rows if is_whole else [row for row in rows if row.missing]
        wanted = self.gaps.rows_wanted(item, entry.field.name)
        asked = inquiry.rows.get(entry.field.path, {})
        return grid_of(entry, rows, asked, wanted, self.typed, first, is_whole)

    def _lacking_grids(self, name: str) -> Iterable[tuple[str, Grid]]:
        """The ship's list, and the lists within its items, as far as they lack something."""
        inquiry = self._inquiry(EVERYTHING)
        inner = (item for item in self.gaps.items if item.address.startswith(f"{name}."))
        for item in (self.root, *inner):
            for part in askable(item.owner).values():
                if part.type is not FieldType.LIST or (item is self.root and part.name != name):
                    continue
                is_asked_for = part.name in self.missing_in(item)
                if is_asked_for or any(map(self.missing_in, item.items(part.name))):
                    grid = self._grid(item, item.entry(part.name), inquiry, is_whole=False)
                    yield " / ".join(self.gaps.titles[item.address]), grid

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


@lru_cache(maxsize=8)
def _inquiry(ship: Ship, rules: Rules, basis: Basis, subjects: tuple[str, ...]) -> Inquiry:
    try:
        return inquire(ship, rules_for(basis, rules), subjects)
    except InputError:  # the review says why
        return Inquiry(set(), Asked(), {})
