"""The report: one HTML file that needs no network and no scripts."""

from collections.abc import Callable
from functools import partial

from checker.findings import grouped
from checker.formula.stack import collector_paused, deep_stack
from checker.result import CheckResult, Result
from checker.writers.html import basis
from checker.writers.html.body_plan import body_plan
from checker.writers.html.chapters import Chapters
from checker.writers.html.digest import digest
from checker.writers.html.drawing import sketch
from checker.writers.html.environment import render
from checker.writers.wording import decisions, findings, outcome, sentences, verdict
from checker.writers.wording.assumptions import assumed
from checker.writers.wording.citations import cited
from checker.writers.wording.comments import comment_of
from checker.writers.wording.labels import labels_of
from checker.writers.wording.language import Language


def check_anchors(result: Result) -> Callable[[CheckResult], str]:
    """Gives the id under which one of the result's checks stands in its report."""
    anchors = {id(check): f"check-{number}" for number, check in enumerate(result.checks, 1)}
    return lambda check: anchors[id(check)]


@collector_paused()
@deep_stack()
def report(result: Result, lang: str = "en") -> str:
    language = Language(lang, typeset=True, labels=labels_of(result.fields))
    chapters, found = Chapters(result.rule_sets, language), findings.by_kind(result)
    in_words = (
        *(outcome.comparison, outcome.bare_comparison, outcome.comparison_in_second_unit),
        outcome.difference,
        *(findings.gap_name, findings.some),
        *(sentences.remarks, sentences.figures_sentence, sentences.missing_fields),
        *(sentences.discrepancy_label, sentences.headlines),
        *(decisions.decision_sentence, decisions.standing_sentence, decisions.given_sentence),
    )
    return render(
        "report/page.html",
        lang,
        language=language,
        result=result,
        grounds=verdict.grounds(result),
        stamp=verdict.stamp(result, language),
        qualifiers=verdict.qualifiers(result),
        review_words=verdict.REVIEW_WORDS[result.review],
        relied_on=assumed(result.relied_on, language),
        comment_of=partial(comment_of, result=result, language=language),
        decided={n: list(decisions.decisions_on(f, language)) for n, f in found.all.items()},
        found=found,
        rests=findings.reliance(result),
        assumptions=assumed(result.assumptions, language),
        particulars=basis.particulars(result, language),
        cited=cited(result.reviewed, language),
        chapters=list(map(chapters.chapter, result.rule_sets)),
        lines_of=lambda steps: filter(None, map(chapters.sheet.number_of, steps)),
        digest=digest(result, found, language),
        left_out=grouped(result.left_out, lambda each: each.reason),
        plan=body_plan(result.body_plan, basis.draught(result), language),
        sketches=[sketch(drawing, language) for drawing in result.drawings],
        anchor=check_anchors(result),
        line_of_value=chapters.line_of_value,
        second_unit=outcome.second_unit,
        set_status=outcome.set_status,
        status=outcome.status,
        reference=partial(sentences.reference, language=language),
        **{function.__name__: partial(function, language=language) for function in in_words},
    )
