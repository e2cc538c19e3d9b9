"""keelcheck rules test"""

import os
from collections.abc import Sequence
from functools import partial
from itertools import groupby
from typing import NamedTuple

import click

from checker.authoring.coverage import Coverage, coverage
from checker.authoring.mutation import Protection, protection
from checker.authoring.traced_examples import traced_examples
from checker.cli.common import said
from checker.cli.rules import chosen_sets, counted, echo_problems, sets_argument
from checker.fleet.workers import on_workers
from checker.problems import Problem, refusal
from checker.rulebook.library import Library
from checker.text import msg, printable

_PARTS_TO_A_SHARE = 150  # a set with fewer is mutated sooner than its examples are run again


class _Share(NamedTuple):
    """One of several equal shares of a set's numbers."""

    position: int  # of the set in the library
    number: int
    of: int


class _Found(NamedTuple):
    examples: int
    failures: list[tuple[Problem, ...]]  # of each example that failed
    coverage: Coverage
    protection: Protection | None


@click.command("test")
@sets_argument
@click.option("--strict", is_flag=True, help="Fail too if a check or a branch is left untried.")
@click.option(
    "--mutate", is_flag=True, help="Change each number a little, and list those no example notices."
)
@click.option(
    "--jobs",
    type=click.IntRange(1),
    metavar="N",
    help="How many processes share the work of --mutate. By default, one for each core.",
)
def command(names: tuple[str, ...], strict: bool, mutate: bool, jobs: int | None) -> None:
    """Run the rule files' examples, and show what they leave untried.

    With no name, every set is tested. Exit status: 0 clean, 1 not, 2 input refused.
    """
    library, sets = chosen_sets(names)
    jobs = (jobs or os.cpu_count() or 1) if mutate else 1
    counts = {one: min(jobs, 1 + len(one.graph) // _PARTS_TO_A_SHARE) for one in sets}
    shares = [_Share(library.sets.index(s), k, n) for s, n in counts.items() for k in range(n)]
    work = partial(_tried, library, mutate)
    jobs = min(jobs, len(shares))
    found = on_workers(work, shares, jobs, _lost) if jobs > 1 else map(work, shares)
    by_set = groupby(zip(shares, found, strict=True), lambda pair: pair[0].position)
    reports = [
        _report(library.sets[position].name, [one for _, one in group], strict)
        for position, group in by_set
    ]
    for summary, _ in reports:
        click.echo(printable(summary))
    raise click.exceptions.Exit(0 if all(is_clean for _, is_clean in reports) else 1)


def _tried(library: Library, mutate: bool, share: _Share) -> _Found:
    rule_set = library.sets[share.position]
    runs = traced_examples(rule_set, library)
    numbers = slice(share.number, None, share.of)
    found = protection(rule_set, library, runs, numbers) if mutate else None
    failures = [run.outcome.failures for run in runs if run.outcome.failures]
    return _Found(len(runs), failures, coverage(rule_set, runs), found)


def _lost(_: _Share) -> _Found:
    message = msg("The system stopped the test, perhaps for lack of memory.")
    raise refusal(message, fix=msg("Test one set at a time, with --jobs 1."))


def _report(name: str, shares: Sequence[_Found], strict: bool) -> tuple[str, bool]:
    """Print the findings; give a line that sums them up, and whether the set is clean."""
    examples, failures, (gaps, waived), _ = shares[0]
    echo_problems(gaps)
    words = [
        msg(
            "{passed} passed, {failed} failed",
            passed=examples - len(failures),
            failed=len(failures),
        )
    ]
    words += [msg("{gaps} in what they reach", gaps=counted(len(gaps), msg("gap")))] if gaps else []
    is_clean = not failures and not (gaps and (strict or not examples))
    if mutated := [share.protection for share in shares if share.protection]:
        unprotected = [problem for one in mutated for problem in one.unprotected]
        echo_problems(sorted(unprotected, key=lambda problem: problem.place or ()))
        numbers = counted(sum(one.numbers for one in mutated), msg("number"))
        words.append(
            msg("{count} of {numbers} unprotected", count=len(unprotected), numbers=numbers)
        )
        is_clean, waived = is_clean and not unprotected, waived + sum(p.waived for p in mutated)
    # Failures come last, where they are seen.
    echo_problems([problem for problems in failures for problem in problems])
    words += [msg("{count} marked untested", count=waived)] if waived else []
    return f"{name}: {'; '.join(map(said, words))}", is_clean
