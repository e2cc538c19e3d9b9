"""The manual names only pages, commands, files and buttons that exist."""

import re
import shlex
from functools import cache
from urllib.parse import urlsplit

import click
import pytest

from checker.cli import keelcheck
from checker.resources import DOCS
from checker.web.manual import GUIDES, inline, language_of, tokens_of
from checker.writers.wording.language import catalogue

ROOT = DOCS.parent
PAGES = sorted(DOCS.rglob("*.md"))
GUIDE = [page for page in PAGES if page.is_relative_to(DOCS / "guide")]
_OWN_FILE = re.compile(r"\b(?:benchmarks|checker|docs|rules|ships|templates|tests)/[\w./*-]*[\w/]")

tokens = cache(tokens_of)


def each(pages):
    return pytest.mark.parametrize("page", pages, ids=lambda page: str(page.relative_to(ROOT)))


def links(page):
    """As the file and the heading that each leads to."""
    found = [*inline(tokens(page), "link_open"), *inline(tokens(page), "image")]
    for link in (urlsplit(one.attrs.get("href") or one.attrs["src"]) for one in found):
        if not link.scheme:
            yield (page.parent / link.path).resolve() if link.path else page, link.fragment


def code(page):
    blocks = [token for token in tokens(page) if token.type in ("fence", "code_block")]
    for token in (*blocks, *inline(tokens(page), "code_inline")):
        yield from token.content.replace("\\\n", " ").splitlines()


def unknown_words(line):
    """The subcommands and options in a `keelcheck` command that it does not have."""
    command, context = keelcheck, click.Context(keelcheck)
    for word in shlex.split(line, comments=True):
        word = word.strip("[]")
        if word.startswith("--"):
            known = [name for one in command.get_params(context) for name in one.opts]
            if word.partition("=")[0] not in known:
                yield word
        elif isinstance(command, click.Group) and word != "...":
            command = command.get_command(context, word)
            if command is None:
                yield word
                return


@each([ROOT / "README.md", *PAGES])
def test_links_lead_to_files_and_headings_that_exist(page):
    for path, heading in links(page):
        assert path.is_file()
        if heading:
            assert heading in [token.attrs.get("id") for token in tokens(path)], path


@each(PAGES)
def test_links_stay_within_what_the_workbench_serves(page):
    assert [path for path, _ in links(page) if not path.is_relative_to(DOCS)] == []


def test_the_index_leads_to_every_page_and_every_picture_is_shown():
    assert set(PAGES) - {path for path, _ in links(DOCS / "README.md")} == {DOCS / "README.md"}
    assert set((DOCS / "images").iterdir()) <= {path for page in PAGES for path, _ in links(page)}


@each([ROOT / "README.md", *PAGES])
def test_commands_and_their_options_exist(page):
    for line in code(page):
        for command in re.findall(r"(?:^\s*|\$ |&& |bin/)keelcheck ([^&>]+)", line):
            assert list(unknown_words(command)) == [], line


def test_a_wrong_command_or_option_would_be_noticed():
    assert list(unknown_words("rules confirm SET --check ID --page 2")) == ["--page"]
    assert list(unknown_words("rules approve SET")) == ["approve"]


def test_the_page_of_commands_has_every_command():
    listed = {line.split()[0] for line in code(DOCS / "reference" / "commands.md")}
    assert set(keelcheck.list_commands(click.Context(keelcheck))) <= listed


@each([ROOT / "README.md", *PAGES])
def test_files_of_the_project_exist(page):
    named = {name for line in code(page) for name in _OWN_FILE.findall(line)}
    assert [name for name in named if not any(ROOT.glob(name.rstrip("/")))] == []


@each(GUIDE)
def test_bold_words_of_the_guide_are_on_the_screen(page):
    is_indonesian = language_of(page.relative_to(DOCS).as_posix()) == "id"
    on_screen = set(catalogue("id").values() if is_indonesian else catalogue("id"))
    bold = re.findall(r"\*\*([^*]+)\*\*", page.read_text(encoding="utf-8"))
    assert {" ".join(words.split()) for words in bold} - on_screen == set()


@each(sorted((DOCS / GUIDES["en"]).glob("*.md")))
def test_the_indonesian_guide_has_the_same_parts(page):
    def outline(path):
        return [one.tag for one in tokens(path) if one.type in ("heading_open", "tr_open")]

    assert outline(DOCS / GUIDES["id"] / page.name) == outline(page)


def test_the_architecture_names_every_package():
    packages = {path.stem for path in (ROOT / "checker").glob("[!_]*") if path.suffix != ".typed"}
    assert packages - set(code(DOCS / "maintainers" / "architecture.md")) == set()
