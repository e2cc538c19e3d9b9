"""Which reader gives the grids of each type of file, and what to do with a type that has none."""

from importlib import import_module
from pathlib import PurePath
from typing import TYPE_CHECKING

from checker.document.files import MEGABYTE
from checker.problems import Place, refusal
from checker.text import msg

if TYPE_CHECKING:
    from checker.tabular.book import Book

LARGEST_DOCUMENT = 100 * MEGABYTE

# The module of `documents` that reads each type.
DOCUMENTS = {".pdf": "pdf", ".docx": "docx", ".rtf": "rtf", ".html": "html", ".htm": "html"}
# The module and class of each type's `Book`. A file of any other type is read as delimited text.
BOOKS = {
    ".xlsx": ("xlsx", "Workbook"),
    ".xlsm": ("xlsx", "Workbook"),
    ".xls": ("xls", "OldWorkbook"),
    ".ods": ("ods", "OpenWorkbook"),
    **dict.fromkeys(DOCUMENTS, ("documents.book", "DocumentBook")),
}

_AS_TABLE = msg("Copy the table into a workbook (.xlsx) or a CSV file, and name that.")
_AS_MESH = msg("Export the hull as STL or OBJ, or give a table of offsets.")
_ADVICE = {
    msg("Save it as .xlsx."): "xlsb numbers fods xlt xltx et wk1",
    msg("Save it as .docx or .pdf."): "doc odt mht xps ppt pptx",
    _AS_TABLE: "xml",
    msg("A picture holds no figures that can be read. Ask for the table, or type it in."): (
        "jpg jpeg png gif bmp tif tiff heic webp"
    ),
    msg("Unpack it, and name the file that is inside."): "zip rar 7z gz tar",
    msg("Export the hull as STL or OBJ from Maxsurf, and copy its tables into a workbook."): (
        "msd hmd hml hmk htk"
    ),
    _AS_MESH: (
        "3dm 3ds 3mf blend brep dae dgn dwg dxf fbm fbx fcstd gdf glb gltf idf iges igs off ply "
        "sat skp sldprt step stp vrml wrl x_t"
    ),
}
NOT_READ = {f".{name}": fix for fix, names in _ADVICE.items() for name in names.split()}

# How files begin, for those whose name hides their type.
_SIGNATURES = {
    b"%PDF-": msg("a PDF file"),
    b"{\\rtf": msg("an RTF file"),
    b"<!doctype html": msg("a web page"),
    b"<html": msg("a web page"),
    b"pk\x03\x04": msg("a workbook, a Word file or an archive"),
    b"\xd0\xcf\x11\xe0": msg("an old Excel or Word file"),
}


def is_book(suffix: str, named_at: Place) -> bool:
    """Whether the type holds sheets. One that is not read at all is refused."""
    suffix = suffix.lower().strip()
    if suffix not in BOOKS and suffix in NOT_READ:
        raise refusal(
            msg("Files of type {suffix} are not read.", suffix=suffix), named_at, NOT_READ[suffix]
        )
    return suffix in BOOKS


def is_document(name: str) -> bool:
    return PurePath(name).suffix.lower().strip() in DOCUMENTS


def open_book(data: bytes, file: str) -> "Book":
    module, name = BOOKS[f".{file.rpartition('.')[2].lower().strip()}"]
    book: Book = getattr(import_module(f"checker.tabular.{module}"), name)(data, file)
    return book


def check_is_text(data: bytes, named_at: Place) -> None:
    start = data[:200].lstrip().lower()
    for signature, what in _SIGNATURES.items():
        if start.startswith(signature.lower()):
            fix = msg(
                "Give its name the ending of its type. If that is not read: copy the table into a "
                "workbook (.xlsx) or a csv file, and name that."
            )
            raise refusal(
                msg("This is {what}, not a table of plain text.", what=what), named_at, fix
            )
