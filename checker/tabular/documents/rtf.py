"""Rich Text Format: only as much of it as gives the text and the tables' cells."""

import codecs
import re
from bisect import bisect_left
from contextlib import suppress
from typing import NamedTuple

from checker.problems import Place, refusal
from checker.progress import tracked
from checker.tabular.documents.model import STRUCK_OUT, Builder, Document, merged_down
from checker.text import msg

_TOKEN = re.compile(
    r"\\(?P<word>[a-zA-Z]{1,32})(?P<number>-?\d{1,10})? ?|\\'(?P<byte>[0-9a-fA-F]{2})"
    r"|\\(?P<symbol>.)|(?P<brace>[{}])|(?P<text>[^\\{}]+)",
    re.DOTALL,
)
_NOT_SHOWN = re.compile(
    r"fonttbl|colortbl|stylesheet|info|pict|objdata|fldinst|footnote|(?:head|foot)er[lrf]?"
)
_CHARACTERS = {
    "line": "\n",
    "tab": " ",
    "nestcell": " ",
    "emdash": "—",
    "endash": "–",
    "bullet": "•",
    "lquote": "‘",
    "rquote": "’",
    "ldblquote": "“",
    "rdblquote": "”",
    "emspace": " ",
    "~": " ",
    "_": "-",
    "\\": "\\",
    "{": "{",
    "}": "}",
    "enspace": " ",
}
_SWITCHES = {"v": "is_hidden", "deleted": "is_hidden", "strike": "is_struck", "super": "is_raised"}
_SAME_EDGE = 40  # twips
_STEPS = 100


class _Style(NamedTuple):
    """What holds until the end of a group."""

    is_skipped: bool = False
    is_hidden: bool = False
    is_struck: bool = False
    is_raised: bool = False
    stand_ins: int = 1  # the characters after each \u, for programs that do not know it


class _Cell(NamedTuple):
    right: int
    is_merged_down: bool


def read(data: bytes, file: str) -> Document:
    text, reader = data.decode("latin-1"), _Reader(Builder(file))
    if (at := text.find("{\\rtf", 0, 200)) < 0:
        raise refusal(
            msg("This is not an RTF file."), Place(file), msg("Open it, and save it as .docx.")
        )
    for step in tracked(range(1, _STEPS + 1), lambda _: file):
        while at * _STEPS < step * len(text) and (token := _TOKEN.match(text, at)):
            at = token.end() + max(int(token["number"] or 0) if token["word"] == "bin" else 0, 0)
            reader.take(token)
    if len(reader.styles) > 1:
        raise refusal(msg("This document is cut short."), Place(file), msg("Ask for it again."))
    reader.end_paragraph()
    reader.end_table()
    return reader.builder.document


class _Reader:
    def __init__(self, builder: Builder) -> None:
        self.builder = builder
        self.styles = [_Style()]
        self.encoding = "cp1252"
        self.to_skip = 0
        self.text: list[str] = []
        self.in_table = self.merges_down = False
        self.edges: list[_Cell] = []  # of the row in hand
        self.cells: list[str] = []
        self.rows: list[tuple[list[_Cell], list[str]]] = []

    def take(self, token: re.Match[str]) -> None:
        if token["brace"] == "{":
            self.styles.append(self.styles[-1])
        elif token["brace"]:
            del self.styles[max(len(self.styles) - 1, 1) :]
        elif self.styles[-1].is_skipped:
            return
        elif word := token["word"] or token["symbol"]:
            self.control(word, int(token["number"] or 1))
        else:
            raw = bytes.fromhex(token["byte"]) if token["byte"] else token["text"].encode("latin-1")
            text = raw.translate(None, b"\r\n\0").decode(self.encoding, "replace")
            skipped, self.to_skip = self.to_skip, max(self.to_skip - len(text), 0)
            self.write(text[skipped:])

    def control(self, word: str, number: int) -> None:
        style = self.styles[-1]
        if word in _CHARACTERS:
            self.write(_CHARACTERS[word])
        elif word == "u":
            self.write(chr(number % 0x10000))
            self.to_skip = style.stand_ins
        elif word == "uc":
            self.styles[-1] = style._replace(stand_ins=number)
        elif word in _SWITCHES:
            self.styles[-1] = style._replace(**{_SWITCHES[word]: bool(number)})
        elif word in ("plain", "nosupersub"):
            style = _Style(stand_ins=style.stand_ins) if word == "plain" else style
            self.styles[-1] = style._replace(is_raised=False)
        elif word == "*" or _NOT_SHOWN.fullmatch(word):
            self.styles[-1] = style._replace(is_skipped=True)
            if word == "pict":
                self.builder.document.pictures.append(self.builder.place())
        elif word == "ansicpg":
            with suppress(LookupError):
                self.encoding = codecs.lookup(f"cp{number}").name
        else:
            self.lay_out(word, number)

    def lay_out(self, word: str, number: int) -> None:
        if word in ("par", "page", "sect", "\n", "\r"):
            self.end_paragraph()
        elif word in ("pard", "intbl"):
            self.in_table = word == "intbl"
        elif word == "trowd":
            self.edges = []
        elif word == "clvmrg":
            self.merges_down = True
        elif word == "cellx":
            self.edges.append(_Cell(number, self.merges_down))
            self.merges_down = False
        elif word == "cell":
            self.cells.append("".join(self.text))
            self.text = []
        elif word == "row":
            self.rows.append((list(self.edges), self.cells))
            self.cells, self.text, self.in_table = [], [], False

    def write(self, text: str) -> None:
        style = self.styles[-1]
        if not style.is_hidden:
            mark = STRUCK_OUT if style.is_struck else "^" if style.is_raised else ""
            self.text.append(mark + text if text.strip() else text)

    def end_paragraph(self) -> None:
        if self.in_table or self.cells:
            self.text.append("\n")
            return
        self.end_table()
        self.builder.text("".join(self.text))
        self.text = []

    def end_table(self) -> None:
        """RTF has no columns: a cell's place follows from where the one before it ends."""
        found = sorted({cell.right for edges, _ in self.rows for cell in edges})
        rights = [x for n, x in enumerate(found) if not n or x - found[n - 1] > _SAME_EDGE]
        is_even = len({len(texts) for _, texts in self.rows}) == 1
        table: list[list[str]] = []
        for edges, texts in self.rows:
            row: list[str] = []
            for n, text in enumerate(texts):
                if 0 < n <= len(edges) and not is_even:
                    row += [""] * (bisect_left(rights, edges[n - 1].right + 1) - len(row))
                if n < len(edges) and edges[n].is_merged_down and table:
                    text = merged_down("".join(table[-1][len(row) : len(row) + 1]))
                row.append(text)
            table.append(row)
        self.builder.table(table)
        self.rows = []
