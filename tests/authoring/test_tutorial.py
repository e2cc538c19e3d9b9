"""Follows docs/rules/tutorial.md as a reader would: its files, its edits and its commands."""

import re
from pathlib import Path

from tests.support import run, write

TUTORIAL = Path(__file__).parents[2] / "docs" / "rules" / "tutorial.md"


def save(block):
    write(Path(block.split()[1]), block)


def edit(block):
    lines = block.splitlines(keepends=True)
    old, new = ("".join(line[1:] for line in lines if line[0] != sign) for sign in "+-")
    text = Path("yard.yaml").read_text(encoding="utf-8")
    assert text.count(old) == 1, old
    write(Path("yard.yaml"), text.replace(old, new))


def type_in(block):
    """`...` stands for any output."""
    for step in block.split("$ keelcheck ")[1:]:
        command, _, shown = step.partition("\n")
        pattern = ".*".join(re.escape(piece.strip("\n")) for piece in shown.split("..."))
        output = run(*command.split()).output
        assert re.fullmatch(pattern, output.strip("\n"), re.DOTALL), output


def test_every_snippet_does_what_the_tutorial_says(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    blocks = re.findall(r"```(\w*)\n(.*?)```", TUTORIAL.read_text(encoding="utf-8"), re.DOTALL)
    assert {kind for kind, _ in blocks} == {"yaml", "diff", "console"}
    for kind, block in blocks:
        {"yaml": save, "diff": edit, "console": type_in}[kind](block)
