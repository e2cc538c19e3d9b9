"""Compiling a section: its conditions, values, checks and plot."""

import re
from typing import Literal

from checker.document.entry import Entry
from checker.formula.parse import Formula
from checker.formula.signature import Kind
from checker.formula.trace import Evidence
from checker.problems import Problems, suggest
from checker.result import Level
from checker.rulebook.definitions import Definitions
from checker.rulebook.formulas import Compiler, common_type, evidence_in
from checker.rulebook.graphs import compile_graph
from checker.rulebook.model import Check, Key, Mark, PlotRule, Section
from checker.rulebook.omissions import OMISSION
from checker.text import PLACEHOLDER, Text, msg
from checker.vocabulary.load import bounds_in, unit_in
from checker.vocabulary.model import lists_in

LIMITS = ("at_least", "more_than", "at_most", "less_than")

_MARK_KINDS: dict[str, Literal["area", "angle", "line", "tangent"]] = {
    "from": "area",
    "angle": "angle",
    "line": "line",
    "tangent": "tangent",
}
_MARK_FORMULAS = {
    "when": (Kind.BOOLEAN,),
    **dict.fromkeys(("from", "to", "angle", "tangent"), (Kind.NUMBER,)),
    **dict.fromkeys(("line", "against"), (Kind.NUMBER, Kind.CURVE)),
}


def compile_section(index: int, definitions: Definitions) -> Section:
    entry, for_each, symbols = definitions.outlines[index]
    if entry.has("where") and not entry.has("for_each"):
        fix = msg("Add 'for_each', or write 'applies'.")
        definitions.problems.add(msg("'where' filters a list."), entry.at("where").place, fix)
    key = Key("section", "", index)
    of_ship = definitions.compiler(key, entry.place, sees_item=False)
    applies, rows_from = (
        of_ship.condition(entry.at("applies")),
        _rows_from(entry, for_each, of_ship),
    )
    compiler = definitions.compiler(key, entry.place)
    for name in lists_in(for_each)[: -1 if entry.has("from") else None] if for_each else ():
        compiler.names.type_as_submitted(name, None)  # unlike a formula, it reads no row
    root = definitions.root
    usual = {
        "level": entry.at("level").word or root.at("level").word,
        "if_missing": entry.at("if_missing").word,
        "subject": entry.at("subject").word,
    }
    values = (definitions.value(name, index) for name, _ in entry.at("values").entries())
    drawing = definitions.compiler(Key("plot", "", index), entry.place)
    return Section(
        name=entry.at("id").word or entry.at("title").text.en,
        title=entry.at("title").text,
        place=entry.place,
        applies=applies,
        for_each=for_each,
        where=compiler.condition(entry.at("where")),
        one_of=entry.at("one_of").word,
        symbols=symbols,
        values={value.name: value for value in values if value},
        checks=tuple(
            _check(
                one, usual, definitions.compiler(Key("check", one.at("id").word, index), one.place)
            )
            for one in entry.at("checks").items()
        ),
        plot=_plot(entry.at("plot"), drawing),
        graphs=tuple(compile_graph(one, drawing) for one in entry.at("graphs").items()),
        subject=usual["subject"],
        rows_from=rows_from,
        worst_first=drawing.formula(entry.at("worst_first"), Kind.NUMBER),
    )


def _rows_from(section: Entry, for_each: str, compiler: Compiler) -> Formula | None:
    entry, wanted = section.at("from"), lists_in(for_each)[-1]
    if (draft := compiler.draft(entry, Kind.LIST)) is None:
        return None
    if not section.has("for_each"):
        compiler.problems.add(
            msg("'from' gives the rows of a list."), entry.place, msg("Add 'for_each'.")
        )
    elif wanted and draft.type.kind is Kind.LIST and draft.type.list != wanted:
        fix = msg("Make it agree with the last list under 'for_each'.")
        compiler.problems.add(
            msg("These are not rows of '{wanted}'.", wanted=wanted), entry.place, fix
        )
    return draft.in_unit(None)


def _check(entry: Entry, usual: dict[str, str], compiler: Compiler) -> Check:
    """`usual` holds the keys that a check takes from its section, unless it states its own."""
    problems = compiler.problems
    _check_form(entry, problems)
    drafts = {
        key: d for key in ("actual", *LIMITS) if (d := compiler.draft(entry.at(key), Kind.NUMBER))
    }
    stated = unit_in(entry.at("unit"), problems) if entry.has("unit") else None
    _, unit = common_type(list(drafts.values()), stated)
    formulas = {key: draft.in_unit(unit) for key, draft in drafts.items()}
    if require := compiler.condition(entry.at("require")):
        formulas["require"] = require
    own = {key: entry.at(key).word or word for key, word in usual.items()}
    level = own["level"]
    return Check(
        id=entry.at("id").word,
        title=entry.at("title").text,
        clause=entry.at("clause").word,
        evidence=evidence_in(entry) or Evidence.UNCONFIRMED,
        level=Level(level) if level in tuple(Level) else Level.MANDATORY,
        place=entry.at("id").node.place,
        applies=compiler.condition(entry.at("applies")),
        formulas=formulas,
        unit=unit or "",
        no_formula=entry.at("no_formula").text,
        comment=_comment(entry.at("comment"), compiler),
        has_evidence_mark=entry.has("evidence"),
        subject=own["subject"],
        is_open_if_missing=own["if_missing"] == Level.OPEN_POINT,
        is_omission=entry.has(OMISSION),
    )


def _comment(entry: Entry, compiler: Compiler) -> Text:
    def resolved(placeholder: re.Match[str]) -> str:
        name = compiler.names.meant(placeholder[1], None, entry.place)
        if not compiler.names.type_of(name, None):
            fix = suggest(name, compiler.names.known(None), msg("Name a field, symbol or value."))
            compiler.problems.add(msg("'{name}' is not known here.", name=name), entry.place, fix)
        return f"{{{name}}}"

    return Text(PLACEHOLDER.sub(resolved, entry.text.en), PLACEHOLDER.sub(resolved, entry.text.id))


def _check_form(entry: Entry, problems: Problems) -> None:
    bounds_in(entry, problems)
    forms = [key for key in ("actual", "require", "no_formula") if entry.has(key)]
    has_limit = any(entry.has(key) for key in LIMITS)
    if len(forms) != 1 or has_limit != entry.has("actual"):
        fix = msg(
            "Give 'actual' with 'at_least' or 'at_most'; or 'require' alone; or 'no_formula' alone."
        )
        problems.add(msg("This check does not say what it requires."), entry.place, fix)
    if entry.has("no_formula") and not entry.at("no_formula").text:
        problems.add(
            msg("'no_formula' is empty."), entry.at("no_formula").place, msg("Give the reason.")
        )


def _plot(entry: Entry, compiler: Compiler) -> PlotRule | None:
    curve = compiler.formula(entry.at("curve"), Kind.CURVE)
    marks = []
    for mark in entry.at("marks").items():
        kinds = [kind for key, kind in _MARK_KINDS.items() if mark.has(key)]
        if len(kinds) != 1:
            fix = msg("Give one of 'from' with 'to', 'angle', 'line' and 'tangent'.")
            compiler.problems.add(msg("This mark does not say what to draw."), mark.place, fix)
            continue
        formulas = {
            key: formula
            for key, wanted in _MARK_FORMULAS.items()
            if (formula := compiler.formula(mark.at(key), *wanted))
        }
        marks.append(Mark(kinds[0], mark.at("label").text, formulas))
    damage = compiler.formula(entry.at("damage"), Kind.DAMAGE)
    return PlotRule(curve, tuple(marks), damage) if curve else None
