"""Strict YAML (and so JSON), built from the parser's events so that nothing is guessed or lost."""

import re
from collections.abc import Iterator
from itertools import pairwise
from pathlib import Path
from typing import Any

import yaml

from checker.document.files import decode, read_bytes
from checker.document.nodes import Mapping, Node, Scalar, Sequence, is_null
from checker.problems import InputError, Place, Problems, refusal
from checker.text import formatted, msg

DEEPEST = 40
MOST_NODES = 200_000

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_WHOLE = re.compile(r"[-+−]?(?:\d+|\d{1,3}(?:\.\d{3})+)")
_FRACTION = re.compile(r"\d+(?: *[^\d.\s].*)?")
_LINE_BREAK = re.compile("[\n\x85\u2028\u2029]")  # all that YAML counts as one
_INDENT_AND_KEY = re.compile(r"^[ \u00a0-]*+(?:\w++:\u00a0*)?", re.MULTILINE)
_BLOCK_WITH_TAB = re.compile(
    r"^(?P<head>(?P<outer>[ -]*+)[^\n#:]++: +\|)(?P<tail>[-+]?(?: +#.*| *)\n+(?P<inner> +))(?=\t)",
    re.MULTILINE,
)
_ESCAPE = re.compile(r"\\u(d[89ab][0-9a-f]{2})\\u(d[c-f][0-9a-f]{2})|\\\\", re.IGNORECASE)
_QUOTE_FIX = msg(
    "Check the indentation and brackets here. Put quotes round text that has ':' or ','."
)


def read_yaml(path: Path, problems: Problems | None = None) -> Node:
    return parse_yaml(decode(read_bytes(path), str(path)), str(path), problems)


def parse_yaml(text: str, file: str, problems: Problems | None = None) -> Node:
    """The tree of `text`. Faults that leave it readable go to `problems`, if that is given."""
    if problems is None:
        with Problems() as own:
            return parse_yaml(text, file, own)
    reader = _Reader(text, file, problems)
    try:
        return reader.document()
    except yaml.MarkedYAMLError as error:
        raise reader.syntax_error(error) from error
    except (yaml.YAMLError, UnicodeError) as error:
        odd = re.search("[\x00-\x08\x0b-\x1f\x7f-\x84\x86-\x9f\ufffe\uffff]", text)
        line = text.count("\n", 0, odd.start()) if odd else 0
        message = msg("There is a control character in the text.")
        raise refusal(message, reader.place_at(line, 0, 0), msg("Delete it.")) from error


class _Reader:
    def __init__(self, text: str, file: str, problems: Problems) -> None:
        self.file = file
        self.lines = _LINE_BREAK.split(text)
        self.problems = problems
        self.events: Iterator[Any] = yaml.parse(_parseable(text), Loader=_LOADER)
        self.anchors: dict[str, tuple[Node, int, int]] = {}  # the node, its size and its height
        self.size = 0
        self.deepest = 0

    def document(self) -> Node:
        next(self.events)
        if isinstance(next(self.events), yaml.StreamEndEvent):
            raise refusal(
                msg("The file is empty."), Place(self.file), msg("Start it with 'format: 1'.")
            )
        root = self.node(next(self.events), 0)
        for event in self.events:
            if isinstance(event, yaml.NodeEvent) and getattr(event, "value", "...") != "":
                message = msg("A second document begins here.")
                raise refusal(
                    message, self.place(event), msg("Delete the '---', or split the file.")
                )
        return root

    def node(self, event: Any, depth: int) -> Node:
        place = self.place(event)
        if isinstance(event, yaml.AliasEvent):
            return self.alias(str(event.anchor), depth, place)
        size_before, deepest_outside, self.deepest = self.size, self.deepest, depth
        self.grow(1, depth, place)
        is_text = event.tag == "tag:yaml.org,2002:str"
        if event.tag and not is_text:
            self.problems.add(
                msg("Tags are not read."), place, msg("Delete the word that begins with '!'.")
            )
        node: Node
        if isinstance(event, yaml.ScalarEvent):
            node = Scalar(event.value, place, bool(event.style) or is_text)
        elif isinstance(event, yaml.SequenceStartEvent):
            node = self.sequence(event, depth, place)
        else:
            node = self.mapping(event, depth, place)
        if event.anchor:
            self.anchors[event.anchor] = (node, self.size - size_before, self.deepest - depth)
        self.deepest = max(self.deepest, deepest_outside)
        return node

    def alias(self, anchor: str, depth: int, place: Place) -> Node:
        if anchor not in self.anchors:
            fix = msg(
                "Mark an earlier entry with '&{anchor}', or put quotes round this text.",
                anchor=anchor,
            )
            raise refusal(msg("'*{anchor}' refers to nothing above it.", anchor=anchor), place, fix)
        node, size, height = self.anchors[anchor]
        self.grow(size, depth + height, place)
        return node

    def grow(self, size: int, depth: int, place: Place) -> None:
        self.size += size
        if depth > self.deepest:
            self.deepest = depth
        if depth > DEEPEST:
            raise refusal(
                msg("This is nested more than {deepest} deep.", deepest=DEEPEST),
                place,
                msg("Flatten it."),
            )
        if self.size > MOST_NODES:
            message = msg(
                "The file expands to more than {most_nodes} entries.",
                most_nodes=formatted(MOST_NODES, ","),
            )
            raise refusal(message, place, msg("Use fewer aliases, or move tables to files."))

    def children(self, depth: int) -> Iterator[Node]:
        for event in self.events:
            if isinstance(event, yaml.CollectionEndEvent):
                return
            yield self.node(event, depth + 1)

    def sequence(self, event: Any, depth: int, place: Place) -> Sequence:
        items = tuple(self.children(depth))
        if event.flow_style:
            gaps = [(a, b, _gap(a, b)) for a, b in pairwise(items)]
            if any(gap > 1 for _, _, gap in gaps) or _has_padded_fraction(items):
                for a, b, _ in gaps:
                    if self.split_decimal(a, b):
                        break
        return Sequence(items, place)

    def mapping(self, event: Any, depth: int, place: Place) -> Mapping:
        own, inherited = Mapping({}, place, {}), Mapping({}, place, {})
        children = self.children(depth)
        previous: Node | None = None
        for key, value in zip(children, children, strict=True):
            if not isinstance(key, Scalar):
                self.problems.add(msg("A name is expected here."), key.place, _QUOTE_FIX)
            elif event.flow_style and is_null(value) and not _has_colon(key):
                if not (previous and self.split_decimal(previous, key)):
                    fix = msg(
                        "Inside {...} a comma ends the entry: put quotes round the whole value."
                    )
                    self.problems.add(msg("'{key}' has no value.", key=key.text), key.place, fix)
            elif key.text == "<<" and not key.quoted:
                self.merge(value, inherited)
            elif key.text in own.entries:
                message = msg(
                    "'{key}' is already given on line {line}.",
                    key=key.text,
                    line=own.key_places[key.text].line,
                )
                self.problems.add(message, key.place, msg("Keep one of the two."))
            else:
                own.entries[key.text], own.key_places[key.text] = value, key.place
            previous = value
        return Mapping(
            inherited.entries | own.entries, place, inherited.key_places | own.key_places
        )

    def merge(self, value: Node, into: Mapping) -> None:
        for base in value.items if isinstance(value, Sequence) else (value,):
            if not isinstance(base, Mapping):
                self.problems.add(
                    msg("'<<' takes named entries."), base.place, msg("Write '<<: *name'.")
                )
                continue
            for key, entry in base.entries.items():
                into.entries.setdefault(key, entry)
                into.key_places.setdefault(key, base.key_places[key])

    def split_decimal(self, a: Node, b: Node) -> bool:
        """Refuse `0,35` where YAML would read it as two entries, and say whether it was so."""
        if not (isinstance(a, Scalar) and isinstance(b, Scalar) and _gap(a, b) == 1):
            return False
        if a.quoted or b.quoted or not (_WHOLE.fullmatch(a.text) and _FRACTION.fullmatch(b.text)):
            return False
        self.problems.add(
            msg("'{a},{b}' could be one number or two.", a=a.text, b=b.text),
            a.place._replace(length=a.place.length + 1 + b.place.length),
            msg(
                "Write {a}.{b} for one, or put a space after the comma.",
                a=a.text.replace(".", ""),
                b=b.text,
            ),
        )
        return True

    def place(self, event: Any) -> Place:
        start, end = event.start_mark, event.end_mark
        length = end.column - start.column if end.line == start.line else 0
        return self.place_at(start.line, start.column, length)

    def place_at(self, line: int, column: int, length: int) -> Place:
        excerpt = self.lines[line] if line < len(self.lines) else ""
        return Place(self.file, line + 1, column + 1, length, excerpt)

    def syntax_error(self, error: yaml.MarkedYAMLError) -> InputError:
        unclosed = error.context_mark and re.search("flow|quoted|simple key", error.context or "")
        mark = error.context_mark if unclosed else error.problem_mark
        place = self.place_at(mark.line, mark.column, 1) if mark else Place(self.file)
        tabbed = "\t" in place.excerpt[: place.column]
        fix = msg("Indent with spaces, not tabs.") if tabbed else _QUOTE_FIX
        return refusal(msg("This is not valid YAML: {problem}.", problem=error.problem), place, fix)


def _parseable(text: str) -> str:
    """The text, mended where YAML would refuse an ordinary file."""
    # Text copied from a web page or a document has no-break spaces in its indents and after keys.
    if "\u00a0" in text:
        text = _INDENT_AND_KEY.sub(lambda start: start[0].replace("\u00a0", " "), text)
    # A pasted table may begin with a blank cell, and so a tab: its block must state its indent.
    if "\t" in text:
        text = _BLOCK_WITH_TAB.sub(_with_indent, text)
    # JSON writes a character beyond U+FFFF as two escapes, and YAML as one.
    if "\\u" in text and text.lstrip().startswith("{"):
        text = _ESCAPE.sub(_one_escape, text)
    return text


def _with_indent(block: re.Match[str]) -> str:
    indent = len(block["inner"]) - len(block["outer"])
    return f"{block['head']}{indent}{block['tail']}" if 0 < indent < 10 else block[0]


def _one_escape(escape: re.Match[str]) -> str:
    if not escape[1]:
        return escape[0]
    character = bytes.fromhex(escape[1] + escape[2]).decode("utf-16-be")
    return f"\\U{ord(character):08x}"


def _gap(a: Node, b: Node) -> int:
    """Characters between two scalars on one line, the comma included; else 0."""
    if isinstance(a, Scalar) and isinstance(b, Scalar) and a.place.line == b.place.line:
        return b.place.column - a.place.column - a.place.length
    return 0


def _has_padded_fraction(items: tuple[Node, ...]) -> bool:
    """`[0,05]`: nobody writes five as 05."""
    return any(isinstance(i, Scalar) and re.fullmatch(r"0\d+", i.text) for i in items[1:])


def _has_colon(key: Scalar) -> bool:
    after = key.place.column - 1 + key.place.length
    return key.place.excerpt[after : after + 40].lstrip().startswith(":")
