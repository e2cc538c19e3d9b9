"""The manual's Markdown pages, made ready for the workbench."""

import base64
import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from markdown_it import MarkdownIt
from markdown_it.token import Token

from checker.resources import DOCS

GUIDES = {"en": "guide", "id": "guide/id"}  # a translation has the file name of its original

_MARKDOWN = MarkdownIt("commonmark").enable("table")


class Page(NamedTuple):
    title: str
    html: str


def page_at(path: Path) -> Page:
    tokens = tokens_of(path)
    for image in inline(tokens, "image"):  # the workbench's policy allows no other kind of picture
        picture = (path.parent / str(image.attrs["src"])).read_bytes()
        image.attrs["src"] = f"data:image/png;base64,{base64.b64encode(picture).decode()}"
    title = next(token.content for token in tokens if token.type == "inline")
    return Page(title, _MARKDOWN.renderer.render(tokens, _MARKDOWN.options, {}))


def tokens_of(path: Path) -> list[Token]:
    """Each heading has the id that GitHub gives it, so that the same links work in both."""
    tokens = _MARKDOWN.parse(path.read_text(encoding="utf-8"))
    for at, token in enumerate(tokens):
        if token.type == "heading_open":
            words = "".join(part.content for part in tokens[at + 1].children or ())
            token.attrs["id"] = re.sub(r"[^\w\- ]", "", words.lower()).replace(" ", "-")
    return tokens


def inline(tokens: list[Token], kind: str) -> Iterator[Token]:
    return (part for token in tokens for part in token.children or () if part.type == kind)


def language_of(name: str) -> str:
    return "id" if name.startswith(f"{GUIDES['id']}/") else "en"


def in_language(name: str, lang: str) -> str:
    """The same page in that language. Only the reviewer's guide is translated."""
    folder, _, file = name.rpartition("/")
    other = f"{GUIDES[lang]}/{file}"
    return other if folder in GUIDES.values() and (DOCS / other).is_file() else name
