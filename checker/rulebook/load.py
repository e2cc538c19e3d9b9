"""Loading the shipped rules, the user's own folder, and whatever else is named."""

import os
from collections.abc import Iterable, Sequence
from functools import cache as once
from pathlib import Path

from checker.problems import InputError, Place, Problems, refusal
from checker.resources import user_rules_folder
from checker.rulebook import cache
from checker.rulebook.library import Library, Rules
from checker.rulebook.sources import SUFFIXES, Source, header_of, set_files
from checker.ship.model import NamedSet
from checker.vocabulary.model import Vocabulary


@once
def shipped_library() -> Library:
    fingerprint = cache.fingerprint()
    if library := cache.load(fingerprint):
        return library
    from checker.rulebook.build import build_shipped

    library = build_shipped()
    cache.store(library, fingerprint)
    return library


def local_sources() -> list[Source]:
    folder = user_rules_folder()
    return [Source.read(path) for path in set_files(folder)] if folder.is_dir() else []


def load_library(sources: Sequence[Source] = ()) -> Library:
    """The shipped sets, then the user's own, then `sources`; later ones replace earlier ones."""
    paths = {source.path.resolve() for source in sources}
    local = [source for source in local_sources() if source.path.resolve() not in paths]
    library = shipped_library()
    for batch in filter(None, (local, sources)):
        from checker.rulebook.build import with_sources

        library = with_sources(library, batch)
    return library


def load_rules(*names: str | os.PathLike[str]) -> Rules:
    """Each name is an id, an id@edition, a rule file or a folder of them."""
    ids: list[NamedSet] = []
    sources: dict[Path, Source] = {}
    with Problems() as problems:
        for name in names:
            with problems.gather():
                if is_path(name):
                    sources |= {path.resolve(): Source.read(path) for path in files_at(Path(name))}
                else:
                    ids.append(NamedSet(str(name)))
        library = load_library(list(sources.values()))
        for named in ids:
            with problems.gather():
                library.find(named)
    return Rules(library, (*ids, *_names_of(sources.values(), library)))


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
    raise refusal("This folder has no rule files.", Place(str(path)), "Their names end in .yaml.")


def _names_of(sources: Iterable[Source], library: Library) -> list[NamedSet]:
    """A file names its own edition; given several editions of one set, the ship's date chooses."""
    digests = {source.sha256 for source in sources}
    names = []
    for editions in library.editions.values():
        if given := [one for one in editions if one.sha256 in digests]:
            names.append(NamedSet(given[0].name if len(given) == 1 else given[0].id))
    return names
