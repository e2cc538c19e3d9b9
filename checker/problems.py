"""What is wrong with an input, where it is, and what to do about it."""

import re
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from typing import NamedTuple, Self

from checker.text import Text, joined, labelled, msg, printable

_EXCERPT_WIDTH = 100
_MOST_PROBLEMS = 200
_MOST_LISTED = 30
_MOST_ALIKE = 3
_PARTICULARS = re.compile(r"^'[^']*'(?= is not a number| could be )|-?\d[\d.,]*")
_SYSTEM_REASONS = (
    msg("Permission denied"),
    msg("Access is denied"),
    msg("Operation not permitted"),
    msg("No such file or directory"),
    msg("Not a directory"),
    msg("Is a directory"),
    msg("File exists"),
    msg("File name too long"),
    msg("No space left on device"),
    msg("Read-only file system"),
)


class Place(NamedTuple):
    """A spot in a file. Lines and columns count from 1; 0 means not known."""

    file: str
    line: int = 0
    column: int = 0
    length: int = 0
    excerpt: str = ""  # the whole source line
    cell: str = ""  # in a workbook, such as "Ship!B4"

    def __str__(self) -> str:
        if self.cell:
            return f"{self.file}, {self.cell}"
        return f"{self.file}:{self.line}" if self.line else self.file


class Problem(NamedTuple):
    message: str
    place: Place | None = None
    fix: str = ""

    def __str__(self) -> str:
        lines = [f"{self.place}: {self.message}" if self.place else self.message]
        if self.place and self.place.excerpt:
            lines += _underlined(self.place)
        if self.fix:
            lines.append(f"  {self.fix}")
        return "\n".join(printable(line) for line in lines)


class InputError(Exception):
    """An input was refused. `problems` holds everything found wrong with it."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = problems

    def __str__(self) -> str:
        return "\n\n".join(map(str, self.problems))


def refusal(message: str, place: Place | None = None, fix: str = "") -> InputError:
    return InputError(Problem(message, place, fix))


class Problems:
    """Gathers problems, so that one run reports them all. Leaving its `with` block raises them."""

    def __init__(self) -> None:
        self.found: dict[Problem, None] = {}

    def add(self, message: str, place: Place | None = None, fix: str = "") -> None:
        self.extend([Problem(message, place, fix)])

    def extend(self, problems: Iterable[Problem]) -> None:
        for problem in problems:  # one by one, since finding each may be slow
            self.found[problem] = None
            if len(self.found) > _MOST_PROBLEMS:
                enough = Problem(
                    msg("There are more problems."), fix=msg("Mend these and run again.")
                )
                raise InputError(*list(self.found)[:_MOST_PROBLEMS], enough)

    @contextmanager
    def gather(self) -> Iterator[None]:
        """Note a refusal raised in the block, and go on after it."""
        try:
            yield
        except InputError as error:
            self.extend(error.problems)

    def raise_any(self) -> None:
        if self.found:
            raise InputError(*sorted(self.found, key=_file_order))

    def __enter__(self) -> Self:
        return self

    def __exit__(self, kind: object, error: BaseException | None, traceback: object) -> None:
        if isinstance(error, InputError):
            self.found.update(dict.fromkeys(error.problems))
        elif error is not None:
            return
        self.raise_any()


@contextmanager
def once_each() -> Iterator[None]:
    """Say once what is wrong with many cells of a table, which then has one cause."""
    try:
        yield
    except InputError as error:
        alike: dict[tuple[str, str], list[Problem]] = {}
        for problem in error.problems:
            file = problem.place.file if problem.place else ""
            alike.setdefault((file, _PARTICULARS.sub("", problem.message)), []).append(problem)
        raise InputError(*(p for group in alike.values() for p in _first_of(group))) from error


def _first_of(alike: list[Problem]) -> list[Problem]:
    first, last = alike[0], alike[-1].place
    if len(alike) <= _MOST_ALIKE or last is None:
        return alike
    more = msg(
        "There are {count} more like it, as far as {cell}.",
        count=len(alike) - 1,
        cell=last.cell or msg("line {line}", line=last.line),
    )
    return [first._replace(message=joined(" ", (first.message, more)))]


def nearest(name: str, known: Iterable[str], likeness: float = 0.6) -> str | None:
    import difflib

    by_lower = {candidate.lower(): candidate for candidate in known}
    near = difflib.get_close_matches(name.lower()[:80], by_lower, n=1, cutoff=likeness)
    return by_lower[near[0]] if near else None


def suggest(name: str, known: Iterable[str], otherwise: str = "") -> str:
    """A fix that offers the nearest known name, or lists the names if there are few.

    Where `known` maps the names to things that have labels, people are shown those too.
    """
    names = sorted(set(known))
    if near := nearest(name, names):
        return msg("Did you mean '{near}'?", near=_with_label(near, known))
    if otherwise or not names:
        return otherwise
    between = "; " if any("," in name for name in names) else ", "
    more = f"{between}..." if len(names) > _MOST_LISTED else "."
    listed = joined(between, (_with_label(one, known) for one in names[:_MOST_LISTED]))
    return msg("Use one of: {names}{more}", names=listed, more=more)


def system_reason(error: OSError) -> str:
    """Why the system refused. A rare reason stays in the system's own words."""
    reason = str(error.strerror or error)
    return next((known for known in _SYSTEM_REASONS if known == reason), reason)


def _with_label(name: str, known: Iterable[str]) -> str:
    label = getattr(known[name], "label", None) if isinstance(known, Mapping) else None
    return labelled(name, label) if isinstance(label, Text) and label else name


def _file_order(problem: Problem) -> tuple[bool, str, int]:
    place = problem.place
    return (False, place.file, place.line) if place else (True, "", 0)


def _underlined(place: Place) -> list[str]:
    column = max(place.column - 1, 0)
    start = max(column - _EXCERPT_WIDTH // 2, 0) if len(place.excerpt) > _EXCERPT_WIDTH else 0
    shown = place.excerpt[start : start + _EXCERPT_WIDTH].replace("\t", " ").rstrip()
    lines = [f"  | {shown}"]
    if place.column:
        width = max(min(place.length, len(shown) - (column - start)), 1)
        lines.append(f"  | {' ' * (column - start)}{'^' * width}")
    return lines
