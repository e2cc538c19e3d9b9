"""A page of a PDF as a picture, for a person to hold against what was read from it."""

import struct
import zlib
from contextlib import closing

from pypdfium2 import PdfiumError

from checker.tabular.documents.pdf_pages import opened

_LONGEST_SIDE = 1700  # pixels


def page_as_png(data: bytes, number: int) -> bytes | None:
    """None if the data has no such page."""
    try:
        with opened(data) as document, closing(document[number - 1]) as page:
            scale = _LONGEST_SIDE / max(page.get_size())
            with closing(page.render(scale, grayscale=True, may_draw_forms=False)) as bitmap:
                pixels, stride = bytes(bitmap.buffer), bitmap.stride
                width, height = bitmap.width, bitmap.height
    except PdfiumError:
        return None
    rows = b"".join(b"\0" + pixels[y * stride : y * stride + width] for y in range(height))
    header = struct.pack(">IIBBBBB", width, height, 8, 0, 0, 0, 0)  # grey, one byte each
    chunks = (b"IHDR" + header, b"IDAT" + zlib.compress(rows), b"IEND")
    return b"\x89PNG\r\n\x1a\n" + b"".join(map(_framed, chunks))


def _framed(chunk: bytes) -> bytes:
    return struct.pack(">I", len(chunk) - 4) + chunk + struct.pack(">I", zlib.crc32(chunk))
