"""The files of one submission, on their way into a job."""

from collections.abc import Collection, Iterable, Mapping
from contextlib import suppress
from pathlib import Path, PurePath, PurePosixPath
from tempfile import TemporaryDirectory
from typing import NamedTuple, TypeVar

from checker.document.files import read_bytes, side_file
from checker.jobs.model import DECISIONS, RECORD, plain_files
from checker.jobs.record import read_job
from checker.output import write_whole
from checker.problems import InputError, Place, refusal
from checker.ship.files import WORKBOOK_SUFFIXES
from checker.ship.load import load_ship
from checker.tabular.formats import LARGEST_DOCUMENT, is_document
from checker.text import Text, joined, msg, phrase, printable
from checker.vocabulary.model import Vocabulary

SHIP_SUFFIXES = (".yaml", ".yml", ".json", ".xlsx", ".xlsm", ".xls", ".ods")
_MOST_TRIED = 20
_DRAFT = "ship.yaml"

P = TypeVar("P", bound=PurePath)


class Delivery(NamedTuple):
    files: Mapping[str, bytes]  # by name, with '/' after each folder
    ship: str  # the name of the ship file
    name: str  # the ship's, or her file's if that is refused
    notes: tuple[Text, ...] = ()
    source: str = ""


def from_file(path: Path, vocabulary: Vocabulary) -> Delivery:
    """The ship at `path`, and just the side files that she names."""
    ship, own_name = load_ship(path, vocabulary), printable(path.name)
    files = {name: (path.parent / name).read_bytes() for name, _ in ship.files[1:]}
    for place in {one.place._replace(cell="") for one in ship.citations}:
        with suppress(InputError):  # the documents that she was read from are only to look at
            source = side_file(path.parent, place.file, place)
            files[place.file] = read_bytes(source, LARGEST_DOCUMENT)
    return Delivery({own_name: path.read_bytes()} | files, own_name, ship.name)


def from_files(
    files: Mapping[str, bytes], vocabulary: Vocabulary, ship: str = "", lang: str = "en"
) -> Delivery:
    """Unless `ship` names her, she is the first file that reads as one. Others may be tables."""
    if not ship and are_to_import(files):
        return _imported(files, vocabulary, lang)
    with TemporaryDirectory(prefix="keelcheck-") as scratch:
        folder = Path(scratch)
        store(files, folder)
        notes: tuple[Text, ...] = ()
        if submitted := _submission_in_job(files, folder):
            notes = (phrase("A job folder was sent. Only its last submission was taken."),)
            files, folder = submitted
        elif any(name.endswith(DECISIONS) for name in files):
            notes = (phrase("A file of decisions came with the submission. It was not read."),)
        if not (ships := ships_among(map(PurePosixPath, [ship] if ship else files))):
            fix = msg("A ship file's name ends in {names}. ", names=", ".join(SHIP_SUFFIXES))
            fix = joined(
                "", (fix, msg("A booklet is read if it is a .pdf, .docx, .rtf or .html file."))
            )
            raise refusal(msg("There is no ship file among these."), fix=fix)
        for path in ships[:_MOST_TRIED]:
            with suppress(InputError):
                return Delivery(files, str(path), load_ship(folder / path, vocabulary).name, notes)
    return Delivery(files, str(ships[0]), ships[0].name, notes)


def are_to_import(names: Collection[str]) -> bool:
    """Whether these are a designer's documents, with no ship file among them."""
    return any(map(is_document, names)) and not ships_among(map(PurePosixPath, names))


def _imported(files: Mapping[str, bytes], vocabulary: Vocabulary, lang: str) -> Delivery:
    from checker.booklet.draft import draft_from

    draft = draft_from({n: data for n, data in files.items() if is_document(n)}, vocabulary, lang)
    note = phrase("This ship was read from documents. Compare her with them under “Source”.")
    return Delivery({**files, _DRAFT: draft.text.encode()}, _DRAFT, draft.ship.name, (note,))


def ships_among(paths: Iterable[P]) -> list[P]:
    """The files that may be the ship file, text before workbooks, which may be only its tables."""
    ships = sorted(path for path in paths if path.suffix.lower() in SHIP_SUFFIXES)
    ships = [path for path in ships if not path.name.endswith(DECISIONS)]
    return sorted(ships, key=lambda path: path.suffix.lower() in WORKBOOK_SUFFIXES)


def store(files: Mapping[str, bytes], folder: Path) -> None:
    # A name may go up and come back, and so lead elsewhere from this folder.
    paths = {side_file(folder, name, Place(name)): content for name, content in files.items()}
    for path, content in paths.items():
        write_whole(path, content)


def _submission_in_job(
    files: Mapping[str, bytes], folder: Path
) -> tuple[dict[str, bytes], Path] | None:
    """Whoever sends a job is not the reviewer, so its answers and decisions are left behind."""
    for name in files:
        if PurePosixPath(name).name == RECORD:
            with suppress(InputError):
                job = read_job((folder / name).parent)
                job = job.as_of(job.received.number)
                paths = plain_files(job.files_folder)
                return {one: path.read_bytes() for one, path in paths.items()}, job.files_folder
    return None
