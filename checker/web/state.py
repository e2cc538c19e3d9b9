"""What the workbench holds while it runs: the open ships, and the rules as last loaded."""

import secrets
import shutil
from contextlib import suppress
from pathlib import Path

import checker
from checker.document.files import side_file
from checker.output import write_whole
from checker.problems import InputError, Place, Problem, refusal
from checker.resources import user_rules_folder
from checker.rulebook.library import Rules
from checker.web import uploads
from checker.web.rule_folder import RuleFolder
from checker.web.submission import Submission

_MOST_TRIED = 20


class Workbench:
    def __init__(self, folder: Path, scratch: Path) -> None:
        self.folder, self.scratch = folder, scratch
        self.rule_folder = RuleFolder(user_rules_folder())
        self.ships: dict[str, Submission] = {}
        self.current: Submission | None = None  # the last one looked at
        self._loaded: tuple[object, Rules | InputError] | None = None

    def rules(self) -> Rules:
        """The rules as they are on disk now. While a file is broken there are none.

        Leaving that file out could pass a ship on the limit that it was written to tighten.
        """
        stamp = self.rule_folder.stamp()
        if self._loaded is None or self._loaded[0] != stamp:
            try:
                self._loaded = stamp, checker.load_rules()
            except InputError as error:
                self._loaded = stamp, error
        if isinstance(loaded := self._loaded[1], InputError):
            raise InputError(*loaded.problems)
        return loaded

    def rule_problems(self) -> tuple[Problem, ...]:
        try:
            self.rules()
        except InputError as error:
            return error.problems
        return ()

    def open_file(self, path: Path) -> Submission:
        """Open a copy of the ship at `path`, and of just the side files that it names."""
        ship = checker.load_ship(path, self.rules())
        folder = self._new_folder()
        for name, _ in ship.files:
            copy = side_file(folder, name, Place(str(path)))  # a name may go up and come back
            write_whole(copy, (path.parent / name).read_bytes())
        sources = {path.parent / name: digest for name, digest in ship.files}
        return self._keep(Submission(folder, folder / path.name, sources))

    def open_upload(self, sent: list[uploads.File]) -> Submission:
        folder = self._new_folder()
        files = uploads.unpacked(sent, folder)
        if not (ships := uploads.ships_among(files)):
            fix = f"A ship file's name ends in {', '.join(uploads.SHIP_SUFFIXES)}."
            raise refusal("There is no ship file among these.", fix=fix)
        uploads.store(files)
        return self._keep(Submission(folder, self._likeliest(ships), {}))

    def open_beside(self, submission: Submission, path: Path) -> Submission:
        """Open another ship that came in the same upload."""
        folder = self._new_folder()
        shutil.copytree(submission.folder, folder)
        if submission.changes:
            (folder / submission.completed.relative_to(submission.folder)).unlink()
        return self._keep(Submission(folder, folder / path.relative_to(submission.folder), {}))

    def close(self, submission: Submission) -> None:
        del self.ships[submission.key]
        shutil.rmtree(submission.folder, ignore_errors=True)
        if self.current is submission:
            self.current = None

    def _likeliest(self, paths: list[Path]) -> Path:
        """Of several files, the first that reads as a ship. The others may be its tables."""
        for path in paths[:_MOST_TRIED] if len(paths) > 1 else ():
            with suppress(InputError):
                checker.load_ship(path, self.rules())
                return path
        return paths[0]

    def _new_folder(self) -> Path:
        return self.scratch / secrets.token_hex(6)

    def _keep(self, submission: Submission) -> Submission:
        self.ships[submission.key] = self.current = submission
        return submission
