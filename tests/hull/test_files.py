import struct
import subprocess
import sys

import numpy as np
import pytest

from checker.hull.errors import MeshFileError
from checker.hull.files import read_triangles
from checker.hull.mending import mend
from tests.hull.shapes import box, stl_text

OBJ = """# caf\xe9
mtllib nowhere.mtl
o hull
v 0 -3 0\nv 0 -3 4\nv 0 3 0\nv 0 3 4\nv 20 -3 0\nv 20 -3 4\nv 20 3 0\nv 20 3 4
vt 0 0\nvn 0 0 1
usemtl paint
f 1/1/1 2/1/1 4/1/1 3/1/1\nf 5//1 7//1 8//1 6//1\nf 1 5 \\\n 6 2
g bottom
usemtl tar
f 3 4 8 7\nf\t1 3 7 5\nf -7 -3 -1 -5
v 99 99 99
"""


def binary_stl(corners, header=b"solid, as some programs write it"):
    facets = b"".join(struct.pack("<12fH", 0, 0, 0, *c.ravel(), 0) for c in corners)
    return header.ljust(80) + struct.pack("<I", len(corners)) + facets


@pytest.mark.parametrize(
    ("data", "kind"),
    [
        (binary_stl(box()), "stl"),
        (stl_text(box()).encode(), "stl"),
        (stl_text(box()).upper().encode("utf-8-sig"), "stl"),
        (stl_text(box(), "caf\xe9").replace("\n", "\r\n").encode("cp1252"), "stl"),
        ((stl_text(box()[:5], "aft") + stl_text(box()[5:], "fore")).encode(), "stl"),
        (OBJ.encode(), "obj"),
        (OBJ.replace("\n", "\r\n").encode("cp1252"), "obj"),
        (stl_text(box(), "vertex model").replace("normal 0", "normal -1.#IND").encode(), "stl"),
        (stl_text(box()).encode("utf-16"), "stl"),
    ],
    ids=range(9),
)
def test_a_box_is_read_however_it_was_saved(data, kind):
    mended = mend(read_triangles(data, kind))
    assert [body.volume for body in mended.bodies] == pytest.approx([480])
    assert mended.notes == ()


@pytest.mark.parametrize(
    ("data", "kind"),
    [
        (b"", "stl"),
        (b"", "obj"),
        (b"not a mesh", "stl"),
        (binary_stl(box())[:-20], "stl"),
        (stl_text(box()).encode()[:-80], "stl"),
        (binary_stl(box() * np.nan), "stl"),
        (b"v 0 0 0\nv 1 0 0\nv 0 1 0\n", "obj"),
        (b"v 0 0 0\nf 1 2 3\n", "obj"),
        (stl_text(box() * 1e200).encode(), "stl"),
        ((stl_text(box(), "hull") + stl_text(box(), "floats")[:-300]).encode(), "stl"),
        ((stl_text(box(), "hull") + "solid floats\n").encode(), "stl"),
        (f"{OBJ}cstype bspline\nsurf 0 1 0 1 1 2 3 4\n".encode(), "obj"),
        (f"{OBJ}f 0 1 2\n".encode(), "obj"),
        (bytes(80) + struct.pack("<I", 1_000_001) + bytes(50_000_050), "stl"),
    ],
    ids=range(14),
)
def test_a_damaged_file_is_refused(data, kind):
    with pytest.raises(MeshFileError, match="Export the hull again"):
        read_triangles(data, kind)


def test_the_errors_can_be_had_without_numpy():
    code = "import sys, checker.hull.errors; sys.exit('numpy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0
