"""The time and memory of `keelcheck import` on a booklet of 300 pages, and how soon it refuses.

Run from the project's folder, with the test dependencies: python -m benchmarks.booklet
"""

import io
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import pypdfium2
from tabulate import tabulate

from tests.booklet.invented import booklet, load
from tests.booklet.printing import as_docx, as_html, as_pdf, as_rtf

CONDITIONS, TANKS = 158, 53  # which fill 300 pages with tables
MOST_SECONDS, MOST_MEGABYTES = 60, 500


def imported(path: Path) -> tuple[int, float, float, float]:
    """The exit status, the seconds on the clock and of the processor, and the megabytes."""
    command = [sys.executable, "-m", "checker", "import", path, "--output", f"{path}.yaml"]
    start = time.perf_counter()
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as child:
        _, status, used = os.wait4(child.pid, 0)
    seconds, processor = time.perf_counter() - start, used.ru_utime + used.ru_stime
    return os.waitstatus_to_exitcode(status), seconds, processor, used.ru_maxrss / 1000


def repeated(pdf: bytes, times: int) -> bytes:
    whole, stream = pypdfium2.PdfDocument.new(), io.BytesIO()
    for _ in range(times):
        whole.import_pages(pypdfium2.PdfDocument(pdf))
    whole.save(stream)
    return stream.getvalue()


def write_documents(folder: Path) -> None:
    loads = [load(f"Voyage {n}", TANKS, 1 - n / 200) for n in range(CONDITIONS)]
    blocks = booklet(loads=loads)
    ruled = as_pdf(blocks)
    print(f"{len(pypdfium2.PdfDocument(ruled))} pages, {CONDITIONS} conditions")
    documents = {
        "ruled.pdf": ruled,
        "unruled.pdf": as_pdf(blocks, "none"),
        "booklet.docx": as_docx(blocks),
        "booklet.rtf": as_rtf(blocks),
        "booklet.html": as_html(blocks),
        "too-long.pdf": repeated(ruled, 4),
    }
    for name, data in documents.items():
        (folder / name).write_bytes(data)


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        # In a process of its own, since a child's peak memory starts at its parent's.
        subprocess.run([sys.executable, "-m", "benchmarks.booklet", name], check=True)
        rows = [(path.name, *imported(path)) for path in sorted(Path(name).iterdir())]
    print(tabulate(rows, ("Document", "Status", "Clock, s", "CPU, s", "MB"), floatfmt=".1f"))
    holds = all(
        status == 2 * name.startswith("too") and seconds < MOST_SECONDS and size < MOST_MEGABYTES
        for name, status, seconds, _, size in rows
    )
    print(f"Under {MOST_SECONDS} s and {MOST_MEGABYTES} MB: {'met' if holds else 'MISSED'}")
    sys.exit(not holds)


if __name__ == "__main__":
    write_documents(Path(sys.argv[1])) if sys.argv[1:] else main()
