"""One revision of a job against the one before it."""

from checker.forms.form import Data
from checker.jobs.merge import Difference, differences, merged
from checker.jobs.model import Job
from checker.jobs.ships import as_submitted, data_of, ship_of
from checker.vocabulary.model import Vocabulary


def designers_changes(job: Job, vocabulary: Vocabulary) -> list[Difference] | None:
    """None in the first revision."""
    if (earlier := _earlier(job)) is None:
        return None
    return differences(
        _submitted(earlier, vocabulary), _submitted(job, vocabulary), vocabulary.ship
    )


def reviewers_changes(job: Job, vocabulary: Vocabulary) -> list[Difference]:
    if not job.state.answers:
        return []
    return differences(_submitted(job, vocabulary), _completed(job, vocabulary), vocabulary.ship)


def answers_left_behind(job: Job, vocabulary: Vocabulary) -> list[Difference]:
    """What carrying the last revision's answers over would change."""
    earlier = _earlier(job)
    if not (earlier and earlier.state.answers):
        return []
    carried = with_earlier_answers(job, vocabulary)
    return differences(_completed(job, vocabulary), carried, vocabulary.ship)


def with_earlier_answers(job: Job, vocabulary: Vocabulary) -> Data:
    """The ship with the last revision's answers, wherever nobody has changed the entry since."""
    now = _completed(job, vocabulary)
    if (earlier := _earlier(job)) is None:
        return now
    base, answered = _submitted(earlier, vocabulary), _completed(earlier, vocabulary)
    return merged(base, answered, now, vocabulary.ship, lambda clash: clash.other)


def _earlier(job: Job) -> Job | None:
    return job.revisions.get(job.state.revision - 1)


def _submitted(job: Job, vocabulary: Vocabulary) -> Data:
    return data_of(as_submitted(job, vocabulary), vocabulary)


def _completed(job: Job, vocabulary: Vocabulary) -> Data:
    return data_of(ship_of(job, vocabulary), vocabulary)
