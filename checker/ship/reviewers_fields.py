"""The fields that only the reviewer may give."""

from checker.formula.values import Rows
from checker.problems import Problems
from checker.ship.model import Record
from checker.text import msg
from checker.vocabulary.model import Field


def refuse_reviewers_fields(record: Record, owner: Field, problems: Problems) -> None:
    """A designer who could give one would be choosing their own limit."""
    for name, value in record.fields.items():
        field = owner.fields.get(name)
        if field and field.is_reviewers:
            problems.add(
                msg(
                    "'{name}' is for the reviewer to give, and cannot stand in a submission.",
                    name=name,
                ),
                record.places.get(name, record.place),
                msg(
                    "Delete it here. The reviewer gives it with 'keelcheck supply', or in the job."
                ),
            )
        elif field and isinstance(value, Rows):
            for row in value.items:
                refuse_reviewers_fields(row, field, problems)
