"""Limits on repeated work, so that a runaway formula is refused in about a second."""

from checker.problems import InputError, Place, refusal
from checker.text import formatted, msg

MOST_FOR_A_FIGURE = 400_000
# Many figures, each just within that, would still run for hours. So all of them share one
# allowance, which grows with the size of the job. The shipped rules use about 10 a figure.
MOST_FOR_A_REVIEW = 500_000
MORE_FOR_EACH_FIGURE = 200

_FIX = msg("Give its inner sums names of their own, so that each is worked out once.")


class Work:
    """Counts the terms evaluated over list rows, in function calls and in trials."""

    __slots__ = ("figures", "on_figure", "total")

    def __init__(self) -> None:
        self.figures = self.on_figure = self.total = 0

    def spend(self, terms: int, place: Place) -> None:
        self.on_figure += terms
        self.total += terms
        if self.on_figure > MOST_FOR_A_FIGURE:
            raise _too_much(msg("This formula repeats"), MOST_FOR_A_FIGURE, place)
        allowed = MOST_FOR_A_REVIEW + MORE_FOR_EACH_FIGURE * self.figures
        if self.total > allowed:
            raise _too_much(msg("This formula and those before it repeat"), allowed, place)


def _too_much(subject: str, limit: int, place: Place) -> InputError:
    return refusal(
        msg(
            "{subject} more than the limit of {limit} terms.",
            subject=subject,
            limit=formatted(limit, ","),
        ),
        place,
        _FIX,
    )
