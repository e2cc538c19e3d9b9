"""Lines and tables written as each type of document, by other programs where there are any."""

import html
import io

import docx
from reportlab.lib.pagesizes import A4, landscape
from reportlab.lib.styles import ParagraphStyle
from reportlab.platypus import Paragraph, SimpleDocTemplate, Spacer, Table

RULINGS = {
    "grid": [("GRID", (0, 0), (-1, -1), 0.5, "black")],
    "none": [],
    "level": [("LINEBELOW", (0, 0), (-1, -1), 0.5, "black")],
    "upright": [
        ("BOX", (0, 0), (-1, -1), 0.5, "black"),
        ("LINEAFTER", (0, 0), (-1, -1), 0.5, "black"),
        ("LINEBELOW", (0, 0), (-1, 0), 0.5, "black"),
    ],
}


def as_pdf(blocks, ruling="grid", align="RIGHT", repeat=1, font="Helvetica", wide=False, turn=0):
    def head(canvas, _):
        canvas.setFont(font, 8)
        canvas.drawString(40, size[1] - 30, "Stability booklet, revision 2")
        canvas.drawString(size[0] - 120, 25, f"Page {canvas.getPageNumber()} of 99")
        canvas.saveState()
        canvas.rotate(40)
        canvas.setFont(font, 60)
        canvas.drawString(250, 50, "DRAFT 1234")
        canvas.restoreState()

    size, story = landscape(A4) if wide else A4, []
    style = [("FONT", (0, 0), (-1, -1), font, 8), ("ALIGN", (1, 0), (-1, -1), align)]
    for block in blocks:
        if isinstance(block, str):
            story.append(Paragraph(html.escape(block), ParagraphStyle("", fontName=font)))
        else:
            table = Table(block, style=style + RULINGS[ruling], repeatRows=repeat, hAlign="LEFT")
            story += [table, Spacer(0, 14)]
    stream = io.BytesIO()
    page = SimpleDocTemplate(stream, pagesize=size, leftMargin=30, rightMargin=30)
    page.build(story, onFirstPage=head, onLaterPages=head)
    return _turned(stream.getvalue(), turn) if turn else stream.getvalue()


def _turned(data, degrees):
    """With all that is on each page drawn sideways, as a wide table is on an upright page."""
    import pypdfium2

    source, turned, stream = pypdfium2.PdfDocument(data), pypdfium2.PdfDocument.new(), io.BytesIO()
    for number, page in enumerate(source):
        width, height = page.get_size()
        drawing = source.page_as_xobject(number, turned).as_pageobject()
        shift = (height, 0) if degrees == 90 else (0, width)
        drawing.transform(pypdfium2.PdfMatrix().rotate(degrees, ccw=True).translate(*shift))
        new = turned.new_page(height, width)
        new.insert_obj(drawing)
        new.gen_content()
    turned.save(stream)
    return stream.getvalue()


def as_docx(blocks):
    document, stream = docx.Document(), io.BytesIO()
    for block in blocks:
        if isinstance(block, str):
            document.add_paragraph(block)
            continue
        table = document.add_table(0, len(block[0]))
        for row in block:
            for cell, text in zip(table.add_row().cells, row, strict=True):
                cell.text = text
    document.save(stream)
    return stream.getvalue()


def as_html(blocks):
    def cell(text):
        return f"<td>{html.escape(text).replace(chr(10), '<br>')}"

    parts = [
        f"<p>{html.escape(block)}"
        if isinstance(block, str)
        else f"<table>{''.join('<tr>' + ''.join(map(cell, row)) for row in block)}</table>"
        for block in blocks
    ]
    return "\n".join(["<!doctype html><title>1 2</title>", *parts]).encode()


def as_rtf(blocks):
    def escaped(text):
        return "".join(c if c.isascii() else f"\\u{ord(c)}?" for c in text).replace("\n", "\\par ")

    def row(cells):
        edges = "".join(f"\\cellx{1200 * n}" for n in range(1, len(cells) + 1))
        texts = "".join(f"{{{escaped(cell)}}}\\cell " for cell in cells)
        return f"\\trowd{edges}\\pard\\intbl {texts}\\row\n"

    parts = [
        f"\\pard {escaped(block)}\\par\n"
        if isinstance(block, str)
        else "".join(map(row, block)) + "\\pard\\par\n"
        for block in blocks
    ]
    return ("{\\rtf1\\ansi{\\fonttbl{\\f0 Arial;}}\n" + "".join(parts) + "}").encode()


WRITERS = {"pdf": as_pdf, "docx": as_docx, "html": as_html, "rtf": as_rtf}
