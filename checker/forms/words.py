"""The forms' own wording."""

from checker.text import Text, phrase

YAML_GUIDE = (
    phrase("Fill in what you have, and run: keelcheck check FILE"),
    phrase("A blank is unknown, and a check that needs it is incomplete."),
    phrase("Write decimals with a point. A bare number is in the unit shown; or write one: 78 cm."),
    phrase("For a list or curve, you may delete the lines under it and name a CSV or .xlsx file."),
)
WORKBOOK_GUIDE = (
    phrase("Fill in what you have, save, and run: keelcheck check FILE.xlsx"),
    phrase(
        "A field marked * is required, unless it can be worked out from other data. One marked (*) "
        "is required only by some rules, or in some kinds of row. The rest may be left blank."
    ),
    YAML_GUIDE[1],
    phrase("For another unit, change the unit's cell, or write it after the figure: 78 cm."),
    phrase(
        "Each list has a sheet, with one item to a row. If there are no such items, write "
        "'none' beside the list on the first sheet."
    ),
    phrase(
        "A table that belongs to one item, such as a GZ curve, goes on a sheet of its own. Write "
        "that sheet's name in the item's row. Copy a sheet if you need more."
    ),
    phrase("A table from Maxsurf can be pasted as it is, headings included, on an empty sheet."),
    phrase("'declared' is for the designer's own results. They are worked out again and compared."),
    phrase("A field, column or sheet whose name begins with # is not read."),
    phrase(
        "For tanks, anchors, the rudder, the inclining test and all else that is not on this form, "
        "run: keelcheck init FULL.xlsx --from FILE.xlsx --all"
    ),
)
RULES_HELP = phrase("If blank, every rule set in scope runs")
DECLARED = phrase("The designer's own results")
MAIN_PARTICULARS = phrase("Main particulars")
OTHER_DATA = phrase("Other data")
THIS_FILE = phrase("About this file")
COLUMNS = phrase("columns")
ASSUMED = phrase("assumed if blank")
COMPUTED = phrase("or worked out")
EITHER = phrase("or worked out, else assumed")
ANY_OF = phrase("any of")
DATE = phrase("year-month-day")
LIST = phrase("one item for each, or [] for none")
COUNTS = phrase("names from")
ON_SHEET = phrase("Fill in the sheet")
SHEET_NAME = phrase("The name of a sheet or a file")

# These label or fill cells of a workbook that is read back, so no translator may change them.
RULES = Text("Rule sets", "Peraturan")
FORMAT = Text("File format", "Format berkas")
AS_DECLARED = Text("declared", "menurut perancang")
NOTE = Text("Note", "Keterangan")
YES, NO, NONE = Text("yes", "ya"), Text("no", "tidak"), Text("none", "tidak ada")
