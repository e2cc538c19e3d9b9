"""Where the shipped data and the user's own files live."""

import os
import sys
from pathlib import Path
from typing import BinaryIO

_PACKAGE = Path(__file__).resolve().parent
# A wheel carries the data inside the package; a checkout keeps it alongside.
_DATA = _PACKAGE / "data" if (_PACKAGE / "data").is_dir() else _PACKAGE.parent

DOCS = _DATA / "docs"
RULES = _DATA / "rules"
SHIPS = _DATA / "ships"
TEMPLATES = _DATA / "templates"

DECISIONS_ENDING = (
    ".decisions.yaml"  # a file named so may lie among ships, and is not taken for one
)
COMPILED = _DATA / "compiled"  # made when the package is built


def example_ships() -> dict[str, Path]:
    paths = sorted(SHIPS.glob("*.yaml"))
    return {path.stem: path for path in paths if not path.name.endswith(DECISIONS_ENDING)}


def user_rules_folder() -> Path:
    """The folder whose rule files are loaded on every run."""
    if folder := os.environ.get("KEELCHECK_RULES"):
        return Path(folder)
    import platformdirs

    return platformdirs.user_config_path("keelcheck", appauthor=False) / "rules"


def user_office_file() -> Path:
    """The office's letterhead and wording, if it has written them."""
    if file := os.environ.get("KEELCHECK_OFFICE"):
        return Path(file)
    import platformdirs

    return platformdirs.user_config_path("keelcheck", appauthor=False) / "office.yaml"


def user_jobs_folder() -> Path:
    """Where jobs are kept: apart from submissions, so that none can pass for a job."""
    if folder := os.environ.get("KEELCHECK_JOBS"):
        return Path(folder)
    import platformdirs

    return platformdirs.user_documents_path() / "keelcheck-jobs"


def cache_folder() -> Path:
    if folder := os.environ.get("KEELCHECK_CACHE"):
        return Path(folder)
    # What is compiled suits one installation alone, and so should go when that is deleted.
    if sys.prefix != sys.base_prefix and os.access(sys.prefix, os.W_OK):
        return Path(sys.prefix, "keelcheck-cache")
    import platformdirs

    return platformdirs.user_cache_path("keelcheck", appauthor=False)


def open_own(path: Path) -> BinaryIO:
    """A cached file is run as code, so one that another user wrote is not read."""
    file = path.open("rb")
    if hasattr(os, "getuid") and os.fstat(file.fileno()).st_uid != os.getuid():
        file.close()
        raise PermissionError(path)
    return file
