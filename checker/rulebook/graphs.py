"""Compiling a section's graphs."""

from checker.document.entry import Entry
from checker.drawing import Axis
from checker.formula.signature import Kind
from checker.rulebook.formulas import Compiler
from checker.rulebook.model import GraphRule, TraceRule
from checker.vocabulary.load import unit_in


def compile_graph(entry: Entry, compiler: Compiler) -> GraphRule:
    x, y = (
        Axis(axis.at("label").text, unit_in(axis.at("unit"), compiler.problems))
        for axis in (entry.at("x"), entry.at("y"))
    )
    traces = (
        TraceRule(trace.at("style").word or "line", trace.at("label").text, points)
        for trace in entry.at("traces").items()
        if (points := compiler.formula(trace.at("points"), Kind.COLUMNS))
    )
    return GraphRule(entry.at("title").text, x, y, tuple(traces))
