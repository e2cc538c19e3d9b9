"""Finding the files of a rule set, which is one file or a folder of chapters."""

import hashlib
import re
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from types import MappingProxyType
from typing import NamedTuple

from checker.document.entry import Entry
from checker.document.files import decode, read_bytes, side_file
from checker.document.yaml_reader import parse_yaml
from checker.problems import InputError, Problems
from checker.resources import RULES

SUFFIXES = (".yaml", ".yml")
HEADER, EXAMPLES, SHARED = "set.yaml", "examples", "shared"
# At the top of a rules folder, these are not rule sets.
RESERVED = ("vocabulary", "units.yaml")
CONFIRMATIONS = "confirmations.json"
# A file so named is loaded after the others, so it may extend one of the user's own.
CORRECTIONS = ".corrections.yaml"

_STATES_FORMAT = re.compile(r"""^(?:\s*\{\s*)?["']?format["']?\s*:""", re.MULTILINE)
_STATES_EDITION = re.compile(r"""\bedition["']?\s*:""")

Unsaved = Mapping[Path, bytes]  # text that an editor offers in place of what is on disk
_ALL_SAVED: Unsaved = MappingProxyType({})


class File(NamedTuple):
    path: Path
    data: bytes

    @property
    def sha256(self) -> str:
        return hashlib.sha256(self.data).hexdigest()

    @property
    def text(self) -> str:
        return decode(self.data, str(self.path))

    def tree(self, problems: Problems) -> Entry:
        return Entry.of(parse_yaml(self.text, str(self.path), problems))


class Source(NamedTuple):
    """The bytes of one rule set: a single file, or a folder's `set.yaml` and the rest of it."""

    path: Path
    data: bytes
    chapters: tuple[File, ...] = ()
    examples: tuple[File, ...] = ()

    @classmethod
    def read(cls, path: Path, unsaved: Unsaved = _ALL_SAVED) -> "Source":
        header = _file(path, unsaved)
        if path.name != HEADER:
            return cls(*header)
        own = (_file(one, unsaved) for one in _listed(path.parent, unsaved) if _is_numbered(one))
        chapters = {one.path.name: one for one in _shared_chapters(header, unsaved)}
        chapters |= {one.path.name: one for one in own if not _stands_alone(one)}
        examples = (_file(one, unsaved) for one in _listed(path.parent / EXAMPLES, unsaved))
        return cls(
            *header,
            tuple(chapters[name] for name in sorted(chapters)),
            tuple(one for one in examples if not _stands_alone(one)),
        )

    @property
    def header(self) -> File:
        return File(self.path, self.data)

    @property
    def files(self) -> tuple[File, ...]:
        return (self.header, *self.chapters, *self.examples)

    @property
    def digests(self) -> tuple[tuple[str, str], ...]:
        """The name and SHA-256 of each file on which a verdict can rest."""
        if not self.chapters:
            return ((self.path.name, self.header.sha256),)
        files = (self.header, *self.chapters)
        return tuple((f"{one.path.parent.name}/{one.path.name}", one.sha256) for one in files)

    @property
    def sha256(self) -> str:
        """Of a folder, that of what `sha256sum` prints for `set.yaml` and then the chapters."""
        if not self.chapters:
            return self.header.sha256
        lines = (f"{one.sha256}  {one.path.name}\n" for one in (self.header, *self.chapters))
        return hashlib.sha256("".join(lines).encode(errors="replace")).hexdigest()


def rule_files(folder: Path) -> list[Path]:
    """The rule files in and below a folder, chapters and examples among them."""
    return sorted(
        path
        for path in folder.rglob("*")
        if path.suffix.lower() in SUFFIXES
        and (parts := path.relative_to(folder).parts)[0] not in RESERVED
        and not any(part.startswith((".", "~")) for part in parts)
        and path.is_file()
    )


def set_files(folder: Path) -> list[Path]:
    """One file for each set in and below a folder: the single file, or the `set.yaml`."""
    files = (path for path in rule_files(folder) if not _is_subjects(path))
    return [path for path in files if header_of(path) == path and not _is_shared(path)]


def header_of(path: Path, unsaved: Unsaved = _ALL_SAVED) -> Path:
    """The `set.yaml` to which a chapter or a file of examples belongs; else the path itself."""
    headers = [path.parent / HEADER] if _is_numbered(path) else []
    headers += [path.parent.parent / HEADER] if path.parent.name == EXAMPLES else []
    header = next((one for one in headers if one in unsaved or one.is_file()), None)
    return header if header and _is_part(path, unsaved) else path


def in_batches(sources: Sequence[Source]) -> list[list[Source]]:
    """In the order of loading: the corrections come after all else."""
    last = [source for source in sources if source.path.name.endswith(CORRECTIONS)]
    return list(filter(None, ([source for source in sources if source not in last], last)))


def shipped_sources() -> list[Source]:
    return [Source.read(path) for path in set_files(RULES)]


def _file(path: Path, unsaved: Unsaved) -> File:
    return File(path, unsaved[path] if path in unsaved else read_bytes(path))


def _listed(folder: Path, unsaved: Unsaved) -> list[Path]:
    paths = {path for path in folder.glob("*") if path.is_file()}
    paths |= {path for path in unsaved if path.parent == folder}
    return sorted(
        path
        for path in paths
        if path.suffix.lower() in SUFFIXES and not path.name.startswith((".", "~"))
    )


def _is_numbered(path: Path) -> bool:
    return path.name[:1].isdigit()


def _is_subjects(path: Path) -> bool:
    """A user's rule set may have been given this name before the list of subjects was."""
    return path.name == "subjects.yaml" and not _STATES_EDITION.search(_file(path, {}).text)


def _is_shared(path: Path) -> bool:
    return path.parent.name == SHARED and _is_numbered(path) and _is_part(path, _ALL_SAVED)


def _is_part(path: Path, unsaved: Unsaved) -> bool:
    try:
        return not _stands_alone(_file(path, unsaved))
    except InputError:  # it is refused when its set is read
        return path.exists()


def _stands_alone(file: File) -> bool:
    """A file that states its `format` is a set of its own, wherever it lies."""
    return bool(_STATES_FORMAT.search(file.text))


def _shared_chapters(header: File, unsaved: Unsaved) -> Iterator[File]:
    """Those that the header names, unless the set's own folder has one of that name."""
    if SHARED not in header.text:
        return
    folder = header.path.parent
    beside = (folder if folder.name not in ("", "..") else folder.resolve()).parent / SHARED
    for entry in header.tree(Problems()).at(SHARED).items():
        if not side_file(folder, entry.word, entry.place).is_file():
            path = side_file(beside, entry.word, entry.place)
            yield File(path, unsaved.get(path) or read_bytes(path, named_at=entry.place))
