"""The Jinja environment of every HTML page. Templates write their own words as `_("...")`."""

import re
import zlib
from contextlib import suppress
from functools import cache, lru_cache, partial
from itertools import chain, zip_longest
from pathlib import Path

import jinja2
from jinja2.bccache import Bucket
from markupsafe import Markup

from checker.resources import TEMPLATES, cache_folder, open_own
from checker.text import Argument, Message, Word, phrase, without_controls
from checker.version import __version__
from checker.writers.wording import verdict
from checker.writers.wording.language import Language
from checker.writers.wording.outcome import EVIDENCE_WORDS, STATUS_WORDS
from checker.writers.wording.sentences import full_stop

_WORDED = Word | Message
_ADDRESS = re.compile(
    r"""(?<!\S)https?://[\w.-]+(?::\d+)?(?:/[^\s"<>]*)?(?<![.,;])(?=[.,;]?(?:\s|$))""", re.ASCII
)


class _BytecodeCache(jinja2.FileSystemBytecodeCache):
    """Only ever saves time: a file that is damaged, unwritable or another user's is passed over."""

    def load_bytecode(self, bucket: Bucket) -> None:
        try:
            with open_own(Path(self.directory, self.pattern % bucket.key)) as file:
                bucket.load_bytecode(file)
        except Exception:  # a damaged pickle can raise nearly anything
            bucket.reset()

    def dump_bytecode(self, bucket: Bucket) -> None:
        with suppress(OSError):
            (cache_folder() / "templates").mkdir(parents=True, exist_ok=True)
            super().dump_bytecode(bucket)


@cache
def environment(lang: str = "en") -> jinja2.Environment:
    language = Language(lang, typeset=True)

    def translate(english: str, /, **args: Argument) -> str:
        return language.say(phrase(english, **args)) if args else language.wording(english)

    def in_language(value: object) -> object:
        return language.message(value) if isinstance(value, _WORDED) else value

    # The options below are compiled into cached templates, so a change to this file renews them.
    options = zlib.crc32(Path(__file__).read_bytes())
    pattern = f"{__version__}-{jinja2.__version__}-{options:x}-%s"
    pages = jinja2.Environment(
        loader=jinja2.FileSystemLoader(TEMPLATES, encoding="utf-8"),
        bytecode_cache=_BytecodeCache(str(cache_folder() / "templates"), pattern),
        autoescape=True,
        finalize=in_language,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    pages.globals.update(
        _=translate,
        language=language,
        version=__version__,
        stylesheet=stylesheet,
        STATUS_WORDS=STATUS_WORDS,
        EVIDENCE_WORDS=EVIDENCE_WORDS,
        subject_remark=partial(verdict.subject_remark, language=language),
        subjects_set_aside=verdict.subjects_set_aside,
        SET_ASIDE=verdict.SET_ASIDE,
    )
    pages.filters.update(
        say=language.say,
        quantity=language.value,
        unit=language.unit,
        full_stop=full_stop,
        css_string=css_string,
        with_links=with_links,
    )
    return pages


def render(template: str, lang: str = "en", /, **context: object) -> str:
    return without_controls(environment(lang).get_template(template).render(context))


def stylesheet(name: str) -> Markup:
    """A file under templates/, to stand inside a <style> element."""
    return Markup((TEMPLATES / name).read_text(encoding="utf-8"))


@lru_cache(maxsize=1024)
def with_links(text: str) -> Markup:
    """A reference, in which each http or https address is a link that shows its host."""
    link = Markup('<a href="{0}" title="{0}" rel="noreferrer" target="_blank">{1}</a>')
    words = _ADDRESS.split(text)
    addresses = (link.format(found[0], found[0].split("/")[2]) for found in _ADDRESS.finditer(text))
    return Markup("").join(chain(*zip_longest(words, addresses, fillvalue="")))


def css_string(text: str) -> Markup:
    """Any text as a CSS string, inside a <style> element, where HTML's escapes mean nothing."""
    escaped = (c if c.isascii() and (c.isalnum() or c == " ") else f"\\{ord(c):x} " for c in text)
    return Markup(f'"{"".join(escaped)}"')
