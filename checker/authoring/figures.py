"""The figures of one provision as a form shows them, and the change that a filled form asks for."""

import re
from collections.abc import Iterator, Mapping
from copy import deepcopy
from typing import Any, NamedTuple

from checker.authoring.yaml_text import Quoted, Tree, tree_of
from checker.document.entry import Entry, finite_number
from checker.formula.compare import Bounds
from checker.formula.printing import number
from checker.formula.tables import Row, Table, key_text
from checker.problems import Problems
from checker.rulebook.build import document_of
from checker.rulebook.library import Library
from checker.rulebook.omissions import omission_sections
from checker.rulebook.provisions import Provision
from checker.text import Text, msg, phrase
from checker.writers.layout.working import ROLES

# Digits in a name, a unit or a quoted choice are no figures.
_FIGURE = re.compile(
    r""""[^"]*"|'[^']*'|[A-Za-z][\w.]*|((?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)"""
)
_THOUSANDS = re.compile(r"-?[1-9][0-9]{0,2}([.,])[0-9]{3}")
_LABELS = {
    **ROLES,
    "formula": phrase("Formula"),
    "first_known": phrase("The first that is known"),
    "when": phrase("If"),
    "then": phrase("Then"),
    "otherwise": phrase("Otherwise"),
    "assume": phrase("If not known"),
}

Answers = Mapping[str, str]  # by the names of the form's boxes


class Box(NamedTuple):
    """One figure, and the text that stands before it."""

    name: str
    before: str
    figure: str


class Formula(NamedTuple):
    path: tuple[str | int, ...]  # the keys that lead to it within the provision
    label: Text
    text: str

    @property
    def name(self) -> str:
        return ".".join(map(str, self.path))

    @property
    def boxes(self) -> list[Box]:
        return self._parted()[0]

    @property
    def rest(self) -> str:
        """What follows the last figure."""
        return self._parted()[1]

    def _parted(self) -> tuple[list[Box], str]:
        boxes, at = list[Box](), 0
        for found in _FIGURE.finditer(self.text):
            if found[1]:
                boxes.append(
                    Box(f"{self.name}:{len(boxes)}", self.text[at : found.start()], found[1])
                )
                at = found.end()
        return boxes, self.text[at:]


class Figures(NamedTuple):
    """All that can be corrected in one provision."""

    written: Tree
    clause: str
    formulas: tuple[Formula, ...]
    table: Table | None
    rows: tuple[tuple[Box, ...], ...]  # of a table: the figures of each row's key, then its values


def figures_of(provision: Provision, library: Library) -> Figures:
    entry = entry_of(provision, document_of(provision.rule_set, library, brief=True).root)
    written, clause = tree_of(entry.node), _line(entry.at("clause").word)
    if isinstance(table := provision.part, Table):
        rows = tuple(tuple(_row_boxes(row, f"row.{at}")) for at, row in enumerate(table.rows))
        return Figures(written, clause, (), table, rows)
    return Figures(written, clause, tuple(_formulas(written)), None, ())


def change_asked(figures: Figures, answers: Answers) -> Tree:
    """The keys of the provision that the answers change, as an override states them."""
    with Problems() as problems:
        edited = deepcopy(figures.written)
        for formula in figures.formulas:
            if (text := _answered(formula, answers, problems)) != formula.text:
                _put(edited, formula.path, text)
        change = {key: value for key, value in edited.items() if value != figures.written[key]}
        rows = [[_typed(box, answers, problems) for box in row] for row in figures.rows]
    if figures.table and rows != [[box.figure for box in row] for row in figures.rows]:
        change |= _table_change(figures.table, rows)
    clause = " ".join(answers.get("clause", "").split())
    if clause and clause != figures.clause:
        change["clause"] = Quoted(clause)
    return change


def plain_figure(typed: str, like: float | None, problems: Problems) -> str:
    """A typed number with a decimal point. `like` is a figure of the size that is expected."""
    typed = typed.strip().replace("−", "-")
    pointed = typed.replace(",", ".")
    if (value := finite_number(pointed)) is None:
        problems.add(
            msg("'{typed}' is not a number.", typed=typed),
            fix=msg("Write one such as 0.25, with no unit."),
        )
    elif _THOUSANDS.fullmatch(typed) and (not like or not 0.1 < abs(value / like) < 10):
        whole = pointed.replace(".", "")
        fix = msg(
            "Write {whole} for thousands, or {pointed}0 for a decimal.",
            whole=whole,
            pointed=pointed,
        )
        problems.add(
            msg(
                "'{typed}' could be {pointed} or {whole}.",
                typed=typed,
                pointed=pointed,
                whole=whole,
            ),
            fix=fix,
        )
    return pointed.removeprefix("+")


def entry_of(provision: Provision, root: Entry) -> Entry:
    """As its file writes it."""
    kind, name, index = provision.key
    if index is None:
        return root.at(f"{kind}s").at(name)
    section = (*root.at("sections").items(), *omission_sections(root))[index]
    if kind == "check":
        return next(one for one in section.at("checks").items() if one.at("id").word == name)
    return section.at("values").at(name) if kind == "value" else section


def _formulas(written: Tree, path: tuple[str | int, ...] = ()) -> Iterator[Formula]:
    for key, value in written.items():
        if key == "cases":
            for position, case in enumerate(value):
                yield from _formulas(case, (key, position))
        elif key == "first_known":
            yield from (Formula((key, at), _LABELS[key], _line(v)) for at, v in enumerate(value))
        elif key in _LABELS and isinstance(value, str):
            yield Formula((*path, key), _LABELS[key], _line(value))


def _line(text: str) -> str:
    return " ".join(text.split())


def _answered(formula: Formula, answers: Answers, problems: Problems) -> str:
    pieces = []
    for box in formula.boxes:
        figure = _typed(box, answers, problems)
        is_alone = not box.before and len(formula.boxes) == 1 and "^" not in formula.rest
        pieces += [box.before, f"({figure})" if figure[:1] == "-" and not is_alone else figure]
    with_figures = "".join(pieces) + formula.rest
    rewritten = _line(answers.get(formula.name, formula.text)).removeprefix("=").strip()
    if not rewritten:
        problems.add(msg("A formula is empty."), fix=msg("It was: {formula}", formula=formula.text))
    elif len({formula.text, with_figures, rewritten}) == 3:
        message = msg("Both a formula and one of its figures were changed.")
        problems.add(
            message, fix=msg("Change only one of the two. It was: {formula}", formula=formula.text)
        )
    return with_figures if rewritten == formula.text else rewritten


def _typed(box: Box, answers: Answers, problems: Problems) -> str:
    typed = answers.get(box.name, box.figure).strip()
    return (
        typed if typed == box.figure else plain_figure(typed, finite_number(box.figure), problems)
    )


def _put(tree: Any, path: tuple[str | int, ...], text: str) -> None:
    for key in path[:-1]:
        tree = tree[key]
    tree[path[-1]] = text


def _row_boxes(row: Row, name: str) -> Iterator[Box]:
    keys = _limits(row.key) if isinstance(row.key, Bounds) else {}
    keys |= {"": row.key} if isinstance(row.key, float) else {}
    yield from (Box(f"{name}:{role}", role, number(figure)) for role, figure in keys.items())
    yield from (Box(f"{name}:{at}", "value", number(value)) for at, value in enumerate(row.values))


def _limits(band: Bounds) -> dict[str, float]:
    low = {"more_than" if band.low_strict else "at_least": band.low}
    high = {"less_than" if band.high_strict else "at_most": band.high}
    return {role: figure for role, figure in (low | high).items() if figure is not None}


def _table_change(table: Table, typed: list[list[str]]) -> Tree:
    """An override replaces the rows whole, those of a CSV file too."""
    width, bands, keyed = len(table.columns) or 1, [], dict[str, object]()
    with Problems() as problems:
        for row, figures in zip(table.rows, typed, strict=True):
            keys, value = figures[:-width], figures[-width:] if table.columns else figures[-1]
            if isinstance(row.key, Bounds):
                bands.append(dict(zip(_limits(row.key), keys, strict=True)) | {"value": value})
            elif (key := keys[0] if keys else key_text(row.key)) in keyed:
                problems.add(
                    msg("Two rows are for {key}.", key=key), fix=msg("Correct one of them.")
                )
            else:
                keyed[key] = value
    columns = {"columns": list(map(key_text, table.columns))} if table.columns else {}
    return columns | {"rows": bands or keyed}
