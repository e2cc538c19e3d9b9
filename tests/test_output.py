import os
import stat

import pytest

from checker import InputError
from checker.output import whole_file, write_whole


def test_an_interrupted_write_leaves_the_old_file_and_no_draft(tmp_path):
    def interrupted():
        with whole_file(path) as write:
            write("half")
            raise KeyboardInterrupt

    path = tmp_path / "report.html"
    write_whole(path, "signed θ")
    with pytest.raises(KeyboardInterrupt):
        interrupted()
    assert list(tmp_path.iterdir()) == [path]
    assert path.read_text(encoding="utf-8") == "signed θ"


def test_a_place_that_cannot_be_written_is_refused(tmp_path):
    with pytest.raises(InputError, match="This is a folder"):
        write_whole(tmp_path, "text")
    write_whole(tmp_path / "file", "text")
    with pytest.raises(InputError, match="cannot be written"):
        write_whole(tmp_path / "file/below", "text")


@pytest.mark.parametrize("piece_by_piece", [False, True])
def test_a_file_is_flushed_whole_before_it_replaces_the_old(tmp_path, monkeypatch, piece_by_piece):
    path, seen = tmp_path / "report.html", []
    path.write_text("old", encoding="utf-8")

    def flush(handle):
        status = os.fstat(handle)
        flushed = "folder" if stat.S_ISDIR(status.st_mode) else status.st_size
        seen.append((flushed, path.read_text(encoding="utf-8")))

    monkeypatch.setattr(os, "fsync", flush)
    if piece_by_piece:
        with whole_file(path) as write:
            write("newer")
    else:
        write_whole(path, "newer")
    assert seen == [(5, "old"), ("folder", "newer")][: 1 if os.name == "nt" else 2]
