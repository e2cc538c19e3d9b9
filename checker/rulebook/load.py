"""Loading the shipped rules, the user's own folder, and whatever else is named."""

import hashlib
import os
from collections.abc import Callable, Iterable, Sequence
from functools import cache as once
from pathlib import Path

from checker.document.files import read_bytes
from checker.problems import InputError, Place, Problems, refusal, suggest
from checker.resources import user_rules_folder
from checker.rulebook import cache
from checker.rulebook.library import ALL_SUBJECTS, Library, Rules
from checker.rulebook.sources import CONFIRMATIONS, SUFFIXES, File, Source, header_of, set_files
from checker.ship.model import NamedSet
from checker.text import msg
from checker.vocabulary.model import Vocabulary

# The entries of the cache.
SHIPPED, _CHECKED = "shipped-rules", "checked-sets"
_LOCAL, _CONFIRMED = "local-rules", "confirmed-rules"

Name = str | os.PathLike[str]


@once
def shipped_library() -> Library:
    library: Library | None = cache.load(SHIPPED, cache.shipped_digest())
    if library is None:
        from checker.rulebook.build import build_shipped

        built = build_shipped(checked=cache.load(_CHECKED, b"") or ())
        cache.store(SHIPPED, cache.shipped_digest(), built)
        cache.store(_CHECKED, b"", {one.sha256 for one in built.sets})
        # As stored, its sets need no packing again when the user's own are stored with them.
        library = cache.load(SHIPPED, cache.shipped_digest()) or built
    return library


def local_sources() -> list[Source]:
    folder = user_rules_folder()
    return [Source.read(path) for path in set_files(folder)] if folder.is_dir() else []


def load_library(sources: Sequence[Source] = ()) -> Library:
    """The shipped sets, then the user's own, then `sources`; later ones replace earlier ones."""
    paths = {source.path.resolve() for source in sources}
    local = [source for source in local_sources() if source.path.resolve() not in paths]
    confirmations = user_rules_folder() / CONFIRMATIONS
    if not confirmations.exists():
        return _with(_with_local(local), sources)
    if sources:
        return _confirmed(_with(_with_local(local), sources))
    files = [File(confirmations, read_bytes(confirmations)), *_files_of(local)]
    return _cached(_CONFIRMED, files, lambda: _confirmed(_with_local(local)))


def _with(library: Library, sources: Sequence[Source]) -> Library:
    if not sources:
        return library
    from checker.rulebook.build import with_sources

    return with_sources(library, sources)


def _with_local(local: Sequence[Source]) -> Library:
    if not local:
        return shipped_library()
    return _cached(_LOCAL, _files_of(local), lambda: _with(shipped_library(), local))


def _confirmed(library: Library) -> Library:
    from checker.rulebook.confirmations import read_confirmations, with_confirmations

    return with_confirmations(library, read_confirmations(user_rules_folder()))


def _files_of(sources: Sequence[Source]) -> list[File]:
    return [file for source in sources for file in source.files]


def _cached(name: str, files: Iterable[File], build: Callable[[], Library]) -> Library:
    digest = hashlib.sha256(cache.shipped_digest())
    for file in files:
        digest.update(os.fsencode(file.path) + file.sha256.encode())
    library: Library | None = cache.load(name, digest.digest())
    if library is None or not _tables_stand(library):
        cache.store(name, digest.digest(), library := build())
    return library


def _tables_stand(library: Library) -> bool:
    """Whether the CSV files of the user's sets are still as they were read."""
    own = (one for one in (*library.sets, *library.replaced) if not one.shipped)
    try:
        return all(
            File(path, read_bytes(path)).sha256 == digest
            for one in own
            for path, digest in one.table_files
        )
    except InputError:
        return False


def load_rules(*names: Name, subjects: Iterable[str] = (), also: Iterable[Name] = ()) -> Rules:
    """Each name is an id, an id@edition, a rule file or a folder of them.

    `names` ask for a partial review, and `subjects` for a review of those. `also` adds to any.
    """
    subjects = (subjects,) if isinstance(subjects, str) else tuple(subjects)
    added = (also,) if isinstance(also, str | os.PathLike) else tuple(also)
    if names and subjects:
        fix = msg("Keep --subject, and add the rule sets with --also.")
        raise refusal(msg("A review goes either by subject or by the rule sets named."), fix=fix)
    with Problems() as problems:
        (ids, files), (more_ids, more_files) = (_parted(one, problems) for one in (names, added))
        library = load_library(list((files | more_files).values()))
        for named in (*ids, *more_ids):
            with problems.gather():
                library.find(named)
        known = (*library.subjects, ALL_SUBJECTS)
        for subject in subjects:
            if subject not in known:
                problems.add(
                    msg("There is no subject '{subject}'.", subject=subject),
                    fix=suggest(subject, known),
                )
    return Rules(
        library,
        (*ids, *_names_of(files.values(), library)),
        subjects,
        (*more_ids, *_names_of(more_files.values(), library)),
    )


def _parted(names: Iterable[Name], problems: Problems) -> tuple[list[NamedSet], dict[Path, Source]]:
    """The ids among the names, and the files that the others stand for."""
    ids: list[NamedSet] = []
    sources: dict[Path, Source] = {}
    for name in names:
        with problems.gather():
            if is_path(name):
                sources |= {path.resolve(): Source.read(path) for path in files_at(Path(name))}
            else:
                ids.append(NamedSet(str(name)))
    return ids, sources


def vocabulary_despite_faults(*names: str) -> Vocabulary | None:
    """The fields of rules that were refused; None unless every file could at least be read."""
    from checker.rulebook.build import read_documents, with_documents

    try:
        library = load_library()
        sources = [Source.read(p) for name in filter(is_path, names) for p in files_at(Path(name))]
        documents = read_documents(sources, library, Problems())
        vocabulary = with_documents(library, documents, Problems()).vocabulary
    except InputError:
        return None
    return vocabulary if len(documents) == len(sources) else None


def is_path(name: str | os.PathLike[str]) -> bool:
    if not isinstance(name, str) or name.lower().endswith(SUFFIXES) or Path(name).name != name:
        return True
    # A folder that happens to share a set's id must not be taken for it.
    return os.path.exists(name) and name.partition("@")[0] not in shipped_library().editions  # noqa: PTH110


def files_at(path: Path) -> list[Path]:
    if not path.is_dir():
        return [header_of(path)]
    if files := set_files(path):
        return files
    raise refusal(
        msg("This folder has no rule files."), Place(str(path)), msg("Their names end in .yaml.")
    )


def _names_of(sources: Iterable[Source], library: Library) -> list[NamedSet]:
    """A file names its own edition; given several editions of one set, the ship's date chooses."""
    digests = {source.sha256 for source in sources}
    names = []
    for editions in library.editions.values():
        if given := [one for one in editions if one.sha256 in digests]:
            names.append(NamedSet(given[0].name if len(given) == 1 else given[0].id))
    return names
