"""Keeping compiled rules between runs, since compiling them takes seconds.

An entry is used only if it was made from the same bytes by the same code. The shipped rules are
compiled when the package is built, so that entry is sought in the package first.
"""

import ast
import hashlib
import io
import os
import pickle
import zlib
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import fields
from functools import cache, cached_property
from itertools import chain
from pathlib import Path
from typing import Any

from checker.formula.printing import printed
from checker.formula.stack import collector_paused
from checker.output import write_whole
from checker.problems import InputError, Place
from checker.resources import COMPILED, RULES, cache_folder, open_own
from checker.rulebook.graph import reached
from checker.rulebook.model import Key, RuleSet, Section

_PACKAGE = Path(__file__).resolve().parent.parent
_COMPILED_BY = (
    *("problems.py", "text.py", "units.py", "result.py"),
    *("document", "formula", "rulebook", "vocabulary"),
)
# Of most sets a review reads only the scope, and it never reads a graph or the files.
_PARCELS = (("tables", "functions", "scope_sections"), ("other_sections",), ("graph",), ("origin",))
_UNREAD = ("lineno", "end_lineno", "ctx", "kind")  # parts of Python's syntax trees


@cache
def shipped_digest() -> bytes:
    """Changes with any name or byte of the shipped rules, or of the code that compiles them."""
    digest = hashlib.sha256()
    for root in map(str, (RULES, *(_PACKAGE / name for name in _COMPILED_BY))):
        for path in _files_at(root):
            with open(path, "rb", buffering=0) as file:  # noqa: PTH123
                name, data = path.removeprefix(root).replace(os.sep, "/"), file.read()
            digest.update(os.fsencode(f"{name}:{len(data)}:") + data)
    return digest.digest()


def _files_at(path: str) -> Iterator[str]:
    """As strings, since every run reads them all and `Path` would take twice as long."""
    try:
        entries = sorted(os.scandir(path), key=lambda entry: entry.name)
    except NotADirectoryError:
        yield path
        return
    for entry in entries:
        if not entry.name.startswith((".", "__")):
            yield from _files_at(entry.path) if entry.is_dir() else (entry.path,)


def load(name: str, made_from: bytes) -> Any:
    """What was stored under this name, if it is whole, current and trustworthy; else None."""
    for path in (COMPILED / name, _own_path(name)):
        with (
            suppress(OSError),
            path.open("rb") if path.parent == COMPILED else open_own(path) as file,
        ):
            if file.read(len(made_from)) != made_from:
                continue
            checksum, body = file.read(4), file.read()
            if checksum == zlib.crc32(body).to_bytes(4):
                with collector_paused():
                    return pickle.loads(body)
    return None


def store(name: str, made_from: bytes, thing: object) -> None:
    with suppress(InputError, RecursionError):  # without it, the next run is only slower
        write_whole(_own_path(name), entry(made_from, thing))


def entry(made_from: bytes, thing: object) -> bytes:
    with collector_paused():
        body = _pickled(thing)
    return made_from + zlib.crc32(body).to_bytes(4) + body


def _own_path(name: str) -> Path:
    installation = hashlib.sha256(os.fsencode(RULES)).hexdigest()[:16]
    return cache_folder() / f"{name}-{installation}"


class _PackedSet(RuleSet):
    """Each parcel is unpacked when one of its parts is first read."""

    def __getattr__(self, name: str) -> Any:
        for names, parcel in vars(self).get("parcels", {}).items():
            if name in names:
                with collector_paused():
                    parts = pickle.loads(zlib.decompress(parcel))
                for key in names:
                    vars(self).setdefault(key, parts[key])  # another thread may have been first
                return vars(self)[name]
        raise AttributeError(name)

    @cached_property
    def sections(self) -> tuple[Section, ...]:
        by_index = self.scope_sections | self.other_sections
        return tuple(by_index[index] for index in sorted(by_index))

    def section(self, index: int) -> Section:
        unpacked = None if "sections" in vars(self) else self.scope_sections.get(index)
        return unpacked or self.sections[index]


class _FileName:
    """Stands for a file's name, so that the shipped rules may be installed anywhere."""

    def __init__(self, name: str) -> None:
        self.name = name

    def __reduce__(self) -> tuple[Any, ...]:
        if not Path(self.name).is_relative_to(RULES):
            return str, (self.name,)
        return _shipped_file, (Path(self.name).relative_to(RULES).as_posix(),)


def _shipped_file(name: str) -> str:
    return str(RULES / name)


def _path(name: str) -> Path:
    return Path(name)


_file_name = cache(_FileName)  # one object for each, which a pickle then holds once


class _Pickler(pickle.Pickler):
    """Writes named tuples and syntax trees so that they load without running any Python."""

    def reducer_override(self, thing: object) -> Any:
        if isinstance(thing, Place):
            return tuple.__new__, (Place, (_file_name(thing.file), *thing[1:]))
        if isinstance(thing, tuple):
            return tuple.__new__, (type(thing), tuple(thing))
        if isinstance(thing, ast.Call):
            printed(thing)  # which it keeps, and every review needs
        if isinstance(thing, ast.expr):
            kept = {key: value for key, value in vars(thing).items() if key not in _UNREAD}
            return ast.AST.__new__, (type(thing),), kept
        if isinstance(thing, Path):
            return _path, (_file_name(str(thing)),)
        if isinstance(thing, RuleSet):
            return object.__new__, (_PackedSet,), _packed(thing)
        return NotImplemented


def _packed(rule_set: RuleSet) -> dict[str, object]:
    parcelled = ("sections", *chain(*_PARCELS))
    loose = (one.name for one in fields(RuleSet) if one.name not in parcelled)
    parcels = vars(rule_set).get("parcels") or _parcels(rule_set)
    return {name: getattr(rule_set, name) for name in loose} | {"parcels": parcels}


def _parcels(rule_set: RuleSet) -> dict[tuple[str, ...], bytes]:
    others = dict(enumerate(rule_set.sections))
    read = {key.section for key in reached([Key("scope")], rule_set.graph)}
    scope = {index: others.pop(index) for index in list(others) if index in read}
    parts = vars(rule_set) | {"scope_sections": scope, "other_sections": others}
    return {names: zlib.compress(_pickled({n: parts[n] for n in names}), 1) for names in _PARCELS}


def _pickled(thing: object) -> bytes:
    file = io.BytesIO()
    _Pickler(file, 5).dump(thing)
    return file.getvalue()
