"""The user's own rules folder, and the care taken in writing to it.

Drafts and earlier texts are kept in folders whose names begin with a dot, which are never loaded.
"""

import hashlib
from datetime import datetime
from pathlib import Path
from typing import NamedTuple

from checker.document.files import decode, read_bytes
from checker.output import write_whole
from checker.problems import Place, refusal, system_reason
from checker.resources import RULES
from checker.rulebook.sources import HEADER, RESERVED, SUFFIXES, rule_files
from checker.text import msg
from checker.web.names import is_hidden, is_inside, path_in

DRAFTS, PREVIOUS = ".drafts", ".previous"
_BASE = "# Begun from: "


class Draft(NamedTuple):
    text: str
    base: str  # the SHA-256 of the saved file from which it was begun; "" if there was none


UNWRITTEN = Draft("", "")


class RuleFolder(NamedTuple):
    """Its files go by their names within it, such as `imo/a749.yaml`."""

    root: Path

    def names(self) -> list[str]:
        return _names(self.root)

    def draft_names(self) -> list[str]:
        return _names(self.root / DRAFTS)

    def stamp(self) -> object:
        """Changes whenever a rule file does, or a table beside one."""
        files = (p for p in self.root.rglob("*") if not is_hidden(str(p.relative_to(self.root))))
        states = ((path, path.stat()) for path in files if path.is_file())
        return {(p, s.st_ino, s.st_size, s.st_mtime_ns, s.st_ctime_ns) for p, s in states}

    def path(self, name: str) -> Path:
        path = self._writable(name)
        is_reserved = path.relative_to(self.root).parts[0].lower() in RESERVED
        if is_reserved or is_hidden(name) or path.suffix.lower() not in SUFFIXES:
            fix = msg("Choose a name such as yard-standard.yaml.")
            raise refusal(
                msg("A file called '{name}' would not be loaded as a rule set.", name=name), fix=fix
            )
        return path

    def saved(self, name: str) -> Draft:
        path = self.path(name)
        if path.exists():
            data = read_bytes(path)
            return Draft(decode(data, str(path)), hashlib.sha256(data).hexdigest())
        return UNWRITTEN

    def draft(self, name: str) -> Draft | None:
        if not (path := self._writable(f"{DRAFTS}/{name}")).is_file():
            return None
        base, _, text = _text(path).partition("\n")
        return Draft(text, base.removeprefix(_BASE))

    def keep_draft(self, name: str, draft: Draft) -> None:
        write_whole(self._writable(f"{DRAFTS}/{name}"), f"{_BASE}{draft.base}\n{draft.text}")

    def drop_draft(self, name: str) -> None:
        self._writable(f"{DRAFTS}/{name}").unlink(missing_ok=True)

    def begin(self, files: dict[Path, bytes]) -> str:
        """Start a draft from the first file, with the others beside it, and give its name.

        A folder of chapters cannot be loaded without its first file, so that is saved at once.
        """
        (name, text), *tables = ((path.as_posix(), data) for path, data in files.items())
        for table, data in tables:
            if not (path := self._writable(table)).exists():
                write_whole(path, data)
        if Path(name).name == HEADER and not self.path(name).exists():
            write_whole(self.path(name), text)
        if not (self.draft(name) or self.path(name).exists()):
            self.keep_draft(name, Draft(decode(text, name), ""))
        return name

    def save(self, name: str, draft: Draft) -> None:
        path = self.path(name)
        if self.saved(name).base != draft.base:
            fix = msg("Compare the two texts, and bring that change into yours.")
            raise refusal(
                msg("This file has changed on disk since you opened it."), Place(name), fix
            )
        if path.exists():
            self._keep_previous(name)
        write_whole(path, draft.text)
        self.drop_draft(name)

    def withdraw(self, name: str) -> None:
        """Take a file out of use, and keep it among the earlier texts."""
        path = self.path(name)
        if path.is_file():
            try:
                path.replace(self._place_for_previous(name))
            except OSError as error:
                fix = msg("Close it if another program has it open.")
                raise refusal(
                    msg("It cannot be moved: {reason}.", reason=system_reason(error)),
                    Place(name),
                    fix,
                ) from error

    def previous(self, name: str) -> list[str]:
        """When each earlier text was replaced, the latest first."""
        texts = self._writable(f"{PREVIOUS}/{name}").glob("*.yaml")
        return sorted((path.stem for path in texts), reverse=True)

    def previous_text(self, name: str, moment: str) -> str:
        return _text(self._writable(f"{PREVIOUS}/{name}/{moment}.yaml"))

    def _keep_previous(self, name: str) -> None:
        write_whole(self._place_for_previous(name), read_bytes(self.path(name)))

    def _place_for_previous(self, name: str) -> Path:
        path = self._writable(f"{PREVIOUS}/{name}/{datetime.now():%Y-%m-%d %H.%M.%S.%f}.yaml")
        path.parent.mkdir(parents=True, exist_ok=True)
        return path

    def _writable(self, name: str) -> Path:
        path = path_in(self.root, name)
        if is_inside(path, RULES):
            fix = msg("Set KEELCHECK_RULES to a folder of your own.")
            raise refusal(msg("The shipped rule sets are never written to."), Place(str(path)), fix)
        return path


def _names(folder: Path) -> list[str]:
    return [path.relative_to(folder).as_posix() for path in rule_files(folder)]


def _text(path: Path) -> str:
    return decode(read_bytes(path), str(path))
