"""A job as it stood when its folder was read. docs/reference/job-folders.md gives the format."""

from dataclasses import dataclass
from datetime import datetime
from enum import StrEnum
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from checker.text import Text, printable

RECORD, DECISIONS = "job.yaml", "decisions.yaml"


class Kind(StrEnum):
    RECEIVED = "received"  # a revision came in
    FILES = "files"  # a file was added or put right
    ANSWERS = "answers"
    BASIS = "basis"
    UNDONE = "undone"
    CLOSED = "closed"
    REOPENED = "reopened"


class Basis(NamedTuple):
    """The reviewer's choice of what to review. With nothing chosen, the review is a full one."""

    subjects: tuple[str, ...] = ()  # as `--subject` takes them
    also: tuple[str, ...] = ()  # rule sets that are added to the review
    only: tuple[str, ...] = ()  # the rule sets of a partial review


FULL = Basis()


class Correction(NamedTuple):
    """A cell or a line of a refused file, as the reviewer put it right."""

    file: str
    place: str
    old: str
    new: str


class State(NamedTuple):
    """All that is reviewed. Its files are never written again, so every state can be recalled."""

    revision: int
    files: str  # a folder within the job's
    ship: str  # the ship file, within that folder
    name: str  # the ship's, or her file's while that is refused
    answers: str = ""  # the completed ship file, which is read in place of `ship`
    basis: Basis = FULL
    notes: tuple[Text, ...] = ()  # on how the files were read
    source: str = ""  # where in the workbench's folder the ship file was picked
    corrections: tuple[Correction, ...] = ()


class Change(NamedTuple):
    number: int
    kind: Kind
    by: str
    at: datetime
    state: State  # that it led to
    undo_to: int = 0  # the change whose state "undo" brings back; 0 if there is none


@dataclass(frozen=True)
class Job:
    folder: Path
    changes: tuple[Change, ...]  # numbered from 1, and only ever added to

    @property
    def key(self) -> str:
        return printable(self.folder.name)

    @property
    def last(self) -> Change:
        return self.changes[-1]

    @property
    def state(self) -> State:
        return self.last.state

    @property
    def title(self) -> str:
        return self.state.name

    @property
    def is_closed(self) -> bool:
        return self.last.kind is Kind.CLOSED

    @property
    def files_folder(self) -> Path:
        return self.folder / self.state.files

    @property
    def ship_file(self) -> Path:
        """The designer's own, without the reviewer's answers."""
        return self.files_folder / self.state.ship

    @property
    def answers_file(self) -> Path | None:
        return self.folder / self.state.answers if self.state.answers else None

    @property
    def stem(self) -> str:
        return PurePosixPath(self.state.ship).stem

    @property
    def revisions(self) -> dict[int, "Job"]:
        """The job as it last stood in each revision."""
        return {change.state.revision: self.as_of(change.number) for change in self.changes}

    @property
    def received(self) -> Change:
        """The change that began the present revision."""
        return next(one for one in self.changes if one.state.revision == self.state.revision)

    def as_of(self, number: int) -> "Job":
        return Job(self.folder, self.changes[:number])


def plain_files(folder: Path) -> dict[str, Path]:
    """The files in and below `folder` by name, without links, drafts and Excel's lock files."""
    found = {path.relative_to(folder): path for path in sorted(folder.rglob("*"))}
    return {
        name.as_posix(): path
        for name, path in found.items()
        if path.is_file() and not path.is_symlink()
        if not any(part.startswith((".", "~")) for part in name.parts)
    }
