"""A rule set's part of the report: its sections, their matrices, and each check's working."""

from collections import Counter
from typing import NamedTuple

from checker.findings import grouped
from checker.formula.trace import Assumption, Step
from checker.result import CheckResult, Level, Ranking, RuleSetResult, SectionResult, Verdict
from checker.text import Text
from checker.writers.html.chart import Chart, chart
from checker.writers.html.drawing import Sketch, sketch
from checker.writers.html.figures import Figures, figures_of, is_listed
from checker.writers.html.mathml import MathML
from checker.writers.html.matrix import Matrix, governing, matrices
from checker.writers.html.ranked import Grid, grids, worst_of_each
from checker.writers.layout.equations import Equation, Equations
from checker.writers.layout.working import Sheet, own_line
from checker.writers.wording.findings import is_quiet_query, tally
from checker.writers.wording.language import Language
from checker.writers.wording.outcome import worst_status

_REACHED = (Verdict.PASS, Verdict.FAIL)
_FEW_CHECKS = 6  # read better as a list than as a matrix


class Row(NamedTuple):
    check: CheckResult
    working: list[Equation]
    governs: bool  # among the items of its check


class Block(NamedTuple):
    """Checks and plots that are shown together: one item's, or a whole section's."""

    item: str | None
    status: str  # the worst of its checks'; empty if it has none
    governs: bool
    rows: list[Row]
    charts: list[tuple[str | None, Chart | Sketch]]


class Ranked(NamedTuple):
    """What stands for the items of a long section."""

    items: int
    worst: list[Row]  # of each check
    grids: list[Grid]
    figures: Figures | None  # if it has no checks


class Section(NamedTuple):
    title: Text
    matrices: list[Matrix]
    blocks: list[Block]
    figures: Figures | None = None  # the ship's
    ranked: Ranked | None = None

    @property
    def is_plain(self) -> bool:
        """It has nothing but a list of checks."""
        has_charts = any(block.charts for block in self.blocks)
        return not (self.figures or self.matrices or self.ranked or has_charts)


class Exemption(NamedTuple):
    """Checks that do not apply, for one reason."""

    section: Text
    checks: list[CheckResult]
    conditions: list[str]  # those that do not hold


class Chapter(NamedTuple):
    rule_set: RuleSetResult
    counts: Counter[str]
    runs: list[list[Section]]  # plain sections that follow one another share a table
    item_figures: list[Figures]  # one for each list
    judges_items: bool  # if not, those figures are all that it has to say of them
    exemptions: list[Exemption]
    quiet_queries: list[CheckResult]  # one of each that was made and raised nothing


class Chapters:
    """Builds one report's chapters. They share a sheet, so that each step is typeset once."""

    def __init__(self, rule_sets: tuple[RuleSetResult, ...], language: Language) -> None:
        self.language, self.equations = language, Equations(MathML(language))
        sections = (s for each in rule_sets if not _only_asks(each) for s in each.sections)
        listed = [step for section in sections for step in section.values if is_listed(step)]
        self.sheet = Sheet(listed, is_brief=True)
        self._values = grouped(listed, lambda step: (step.name, step.item))

    def line_of_value(self, name: str, item: str | None) -> int:
        """0 if no line works it out, or if two rule sets have a value of that name."""
        numbers = {self.sheet.number_of(step) for step in self._values.get((name, item), ())}
        return numbers.pop() if len(numbers) == 1 else 0

    def chapter(self, rule_set: RuleSetResult) -> Chapter:
        checks = [check for section in rule_set.sections for check in section.checks]
        # The checks come first, so that a figure is worked out where a verdict needs it.
        sections = [self._section(section) for section in rule_set.sections]
        listed = () if _only_asks(rule_set) else rule_set.sections
        for index, section in enumerate(listed):
            if not section.list:
                figures = figures_of(section.values, self.sheet, self.equations)
                sections[index] = sections[index]._replace(figures=figures)
        short = (each for each in listed if each.list and not each.ranking)
        by_list = grouped(short, lambda each: each.list).values()
        of_items = ([step for section in alike for step in section.values] for alike in by_list)
        item_figures = [figures_of(values, self.sheet, self.equations) for values in of_items]
        return Chapter(
            rule_set,
            tally(checks),
            _in_runs([one for one in sections if one.blocks or one.figures or one.ranked]),
            list(filter(None, item_figures)),
            any(c.item and c.verdict in _REACHED and c.level is not Level.QUERY for c in checks),
            [each for section in rule_set.sections for each in self._exemptions(section)],
            list({check.title: check for check in checks if is_quiet_query(check)}.values()),
        )

    def _section(self, section: SectionResult) -> Section:
        shown = [check for check in section.checks if _is_shown(check)]
        if section.ranking:
            return self._ranked(section, section.ranking, shown)
        by_id = grouped(shown, lambda check: check.id)
        governors = {id(governing(alike)) for alike in by_id.values()}
        rows = [Row(check, self._working(check), id(check) in governors) for check in shown]
        charts = self._charts(section)
        by_item = grouped(rows, lambda row: row.check.item)
        is_simple = len(by_item) == 1 or len(by_id) == 1 or len(rows) <= _FEW_CHECKS
        if is_simple and len({item for item, _ in charts}) <= 1:
            whole = [Block(None, "", False, rows, charts)] if rows or charts else []
            return Section(section.title, [], whole)
        worst = governing(check for check in shown if check.level is Level.MANDATORY)
        drawn = grouped(charts, lambda pair: pair[0])
        items = list(dict.fromkeys((*by_item, *drawn)))
        blocks = [
            Block(
                item,
                worst_status(row.check for row in by_item.get(item, [])),
                worst is not None and item == worst.item,
                by_item.get(item, []),
                drawn.get(item, []),
            )
            for item in items
        ]
        return Section(section.title, matrices(shown, self.language), blocks)

    def _ranked(
        self, section: SectionResult, ranking: Ranking, shown: list[CheckResult]
    ) -> Section:
        """Only what governs has its working, so that the report grows slowly with the items."""
        place = {item: number for number, item in enumerate(ranking.order)}
        figures = None
        if not section.checks:
            values = sorted(section.values, key=lambda step: place[step.item or ""])
            figures = figures_of(values, self.sheet, self.equations, ranking.governing[:1])
        worst = [Row(check, self._working(check), False) for check in worst_of_each(shown)]
        ranked = Ranked(len(place), worst, grids(section, shown), figures)
        by_item = grouped(shown, lambda check: check.item)
        drawn = grouped(self._charts(section), lambda pair: pair[0])
        blocks = [
            Block(item, worst_status(by_item.get(item, [])), bool(shown), [], drawn[item])
            for item in ranking.governing
            if item in drawn
        ]
        tables = matrices(shown, self.language, ranking.order)
        return Section(section.title, tables, blocks, ranked=ranked if shown or figures else None)

    def _charts(self, section: SectionResult) -> list[tuple[str | None, Chart | Sketch]]:
        return [
            *((plot.item, chart(plot, self.language)) for plot in section.plots),
            *((drawing.item, sketch(drawing, self.language)) for drawing in section.drawings),
        ]

    def _working(self, check: CheckResult) -> list[Equation]:
        lines = self.sheet.of_check(filter(_is_worth_showing, check.working))
        return self.equations.of_check(check, lines)

    def _exemptions(self, section: SectionResult) -> list[Exemption]:
        """Of the checks that apply to no item at all; a matrix shows the rest by its blanks."""
        idle = [
            alike[0]
            for alike in grouped(section.checks, lambda check: check.id).values()
            if not any(_is_shown(check) or is_quiet_query(check) for check in alike)
        ]
        return [
            Exemption(section.title, alike, self._unmet_conditions(alike[0]))
            for alike in grouped(idle, _reason).values()
        ]

    def _unmet_conditions(self, check: CheckResult) -> list[str]:
        unmet = (step for step in check.working if step.value is False)
        return [self.equations.of(own_line(step)).math for step in unmet]


def _in_runs(sections: list[Section]) -> list[list[Section]]:
    runs: list[list[Section]] = []
    for section in sections:
        if runs and runs[-1][-1].is_plain and section.is_plain:
            runs[-1].append(section)
        else:
            runs.append([section])
    return runs


def _only_asks(rule_set: RuleSetResult) -> bool:
    """A set of nothing but queries has no figures that a reviewer would want listed, unless it
    says otherwise by a headline."""
    checks = (check for section in rule_set.sections for check in section.checks)
    levels = {check.level for check in checks if check.verdict is not Verdict.NOT_APPLICABLE}
    return levels - {Level.OPEN_POINT} == {Level.QUERY} and not rule_set.headlines


def _is_shown(check: CheckResult) -> bool:
    """An alternative that was set aside keeps its figures, and is shown with them."""
    if check.level is Level.QUERY:
        return check.verdict in (Verdict.FAIL, Verdict.ERROR)
    if check.level is Level.OPEN_POINT:
        return check.is_open_point
    has_figures = check.actual is not None or bool(check.reasons)
    return check.verdict is not Verdict.NOT_APPLICABLE or has_figures


def _reason(check: CheckResult) -> object:
    return tuple(step.formula for step in check.working if step.value is False), check.missing


def _is_worth_showing(step: Step) -> bool:
    """That a check applies goes without saying, unless it rests on an assumption."""
    if step.name in ("applies", "where") and step.value is True:
        return any(isinstance(mark, Assumption) for mark in step.marks)
    return True
