"""An office's letterhead and wording, laid over the shipped ones."""

import base64
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from checker.document.entry import Entry
from checker.document.files import MEGABYTE, read_bytes, side_file
from checker.document.yaml_reader import read_yaml
from checker.problems import Problems, refusal, suggest
from checker.resources import TEMPLATES, user_office_file
from checker.text import LANGUAGES, PLACEHOLDER, Text, msg

SHIPPED = TEMPLATES / "letter" / "office.yaml"
PLACEHOLDERS = ("ship", "number", "owner", "yard", "designer", "date")
_PICTURES = {".png": "png", ".jpg": "jpeg", ".jpeg": "jpeg", ".svg": "svg+xml"}
_LARGEST_LOGO = 2 * MEGABYTE


class Office(NamedTuple):
    texts: dict[str, Text]
    logo: str = ""  # as a data address, so that the letter stays one file

    def filled(self, **values: str) -> dict[str, Text]:
        return {key: replace(text, args=tuple(values.items())) for key, text in self.texts.items()}


def read_office(path: Path | None = None) -> Office:
    """From `path`, else from the user's own office file if there is one."""
    shipped = Entry.of(read_yaml(SHIPPED))
    texts = {key: entry.text for key, entry in shipped.entries() if key not in ("format", "logo")}
    if path is None:
        path = user_office_file()
        if not path.is_file():
            return Office(texts)
    own = Entry.of(read_yaml(path))
    with Problems() as problems:
        if own.at("format").word != shipped.at("format").word:
            raise refusal(
                msg("This is not an office file."), own.place, msg("Begin it with 'format: 1'.")
            )
        for key, entry in own.entries():
            if key in texts:
                texts[key] = _text(entry, problems)
            elif not shipped.has(key):
                problems.add(
                    msg("'{key}' is not known here.", key=key), entry.place, suggest(key, texts)
                )
        logo = _logo(own.at("logo"), path.parent)
    return Office(texts, logo)


def _text(entry: Entry, problems: Problems) -> Text:
    is_odd = any(code not in LANGUAGES or not one.scalar for code, one in entry.entries())
    if entry.is_list or is_odd:
        fix = msg("Write a text, or {en: ..., id: ...}. For several lines, begin with |.")
        problems.add(msg("This has the wrong form."), entry.place, fix)
    for name in PLACEHOLDER.findall(f"{entry.text.en} {entry.text.id}"):
        if name not in PLACEHOLDERS:
            problems.add(
                msg("'{{name}}' is not known.", name=name), entry.place, suggest(name, PLACEHOLDERS)
            )
    return entry.text


def _logo(entry: Entry, folder: Path) -> str:
    if not entry.word:
        return ""
    path = side_file(folder, entry.word, entry.place)
    if (kind := _PICTURES.get(path.suffix.lower())) is None:
        raise refusal(
            msg("This is not a picture."), entry.place, msg("Name a .png, .jpg or .svg file.")
        )
    data = read_bytes(path, _LARGEST_LOGO, named_at=entry.place)
    return f"data:image/{kind};base64,{base64.b64encode(data).decode()}"
