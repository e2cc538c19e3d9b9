"""The decisions file on the command line: its options, and changing it without loss."""

from pathlib import Path
from typing import NamedTuple

import click

from checker.cli.common import PATH
from checker.decisions.file import decisions_text, parse_decisions, read_text
from checker.decisions.record import with_round
from checker.output import write_whole
from checker.problems import Place, refusal
from checker.result import Result
from checker.review_record import Decisions
from checker.text import msg

by_option = click.option("--by", required=True, metavar="NAME", help="The reviewer.")
file_option = click.option(
    "--decisions",
    "decisions_path",
    type=PATH,
    required=True,
    help="The reviewer's own file for this job. It is made if it is not there.",
)


class ReviewersFile(NamedTuple):
    path: Path
    text: str
    job: Decisions

    @classmethod
    def read(cls, path: Path, *, may_be_new: bool = False) -> "ReviewersFile":
        if path.exists():
            text = read_text(path)
            return cls(
                path, text, parse_decisions(text, str(path)) if text.strip() else Decisions()
            )
        if may_be_new and path != Path("-"):
            return cls(path, "", Decisions())
        fix = msg("Check the name. 'keelcheck decide' begins one, and so does --comments.")
        raise refusal(msg("There is no such decisions file."), Place(str(path)), fix)

    def refuse_as_output(self, *outputs: Path | None) -> None:
        if any(path and path.resolve() == self.path.resolve() for path in outputs):
            raise refusal(
                msg("This file is an input."), Place(str(self.path)), msg("Choose another name.")
            )

    def contents(self, job: Decisions) -> dict[Path, str]:
        """What to write for the file to hold `job`: nothing, if it does already."""
        if job == self.job and self.text:
            return {}
        if (read_text(self.path) if self.path.exists() else "") != self.text:
            fix = msg("Nothing was written. Run the command again.")
            raise refusal(msg("Someone changed this file meanwhile."), Place(str(self.path)), fix)
        return {self.path: decisions_text(job, self.text)}

    def with_round(self, result: Result) -> dict[Path, str | bytes]:
        """What to write, so that the numbers on a sheet or a letter that goes out will last."""
        return {**self.contents(with_round(self.job, result))}

    def save(self, job: Decisions) -> None:
        for path, text in self.contents(job).items():
            write_whole(path, text)


def decisions_in(path: Path | None) -> Decisions | None:
    return ReviewersFile.read(path).job if path else None
