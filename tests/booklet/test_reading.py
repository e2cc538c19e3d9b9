"""What the import refuses, queries and leaves out."""

import io

import pytest
from reportlab.lib.utils import ImageReader
from reportlab.pdfgen.canvas import Canvas

from checker.problems import InputError
from checker.tabular.documents import pdf_pages
from checker.tabular.documents.pdf_picture import page_as_png
from tests.booklet.invented import LOADS, booklet
from tests.booklet.printing import as_pdf

GZ = [["Heel deg", "GZ m"], ["0", "0.000"], ["20", "0.200"], ["40", "0.400"]]
OTHER_GZ = [["Heel deg", "GZ m"], ["0", "0.000"], ["20", "0.050"], ["40", "0.100"]]
HEADINGS = ["Item Name", "Total Mass tonne", "Long. Arm m", "Vert. Arm m"]
WEIGHTS = [HEADINGS, ["Lightship", "100.0", "-2.0", "3.0"], ["Cargo", "300.0", "2.0", "1.0"]]
PARTICULARS = [["Lpp", "40 m"], ["Breadth", "8 m"]]
POINTS = ["Key point", "Type", "Immersion angle deg"]


def conditions(draft):
    return {one.name: one.fields for one in draft.ship.record.rows("conditions")}


def doubts(draft):
    return " ".join(one.message for one in draft.doubts)


def changed(blocks, old, new):
    return [
        b if isinstance(b, str) else [[new if c == old else c for c in r] for r in b]
        for b in blocks
    ]


@pytest.mark.parametrize(
    "lines",
    [
        ["Loadcase - A", "Damage Case - Hold 1"],
        ["Damage Case - Hold 1", "Loadcase - A"],
        ["Damage Case - Hold 1"],
        ["Damage case 3", "Loadcase - B"],
        ["Loadcase - B", "Damage Case - Intact hull, hold 1 open"],
        ["Loadcase - A, hold flooded"],
        ["5. Damage stability", "Loadcase - B"],
        ["5. Damage stability"],
        ["BAB V Stabilitas Kebocoran", "Kondisi 1: Muatan penuh"],
        ["Kondisi bocor 2"],
        ["Loadcase - B", [["Damage case", ":", "Hold 1"], ["Trim", ":", "free"]]],
    ],
    ids=str,
)
def test_a_damage_case_never_becomes_or_replaces_a_condition(imported, lines):
    draft = imported(["Loadcase - A", GZ, *lines, OTHER_GZ, "Results", WEIGHTS])
    assert {name: set(one) for name, one in conditions(draft).items()} == {"A": {"name", "gz"}}
    assert conditions(draft)["A"]["gz"].y == (0, 0.2, 0.4)
    assert "damage case" in draft.unread[0].message


def test_intact_conditions_may_follow_the_damage_cases(imported):
    blocks = ["Damage stability", "Loadcase - A", OTHER_GZ, "Intact stability", "Loadcase - A", GZ]
    assert conditions(imported(blocks))["A"]["gz"].y == (0, 0.2, 0.4)


def test_a_list_of_contents_begins_no_chapter(imported):
    contents = ["1 General 2", "2 Particulars 2", "Loadcase - A 3", "4 Damage stability 5"]
    draft = imported([*contents, "Damage Case - Hold 5", "General", PARTICULARS, "Load case 1", GZ])
    assert (draft.ship.record.fields["lpp"], list(conditions(draft))) == (40, ["Load case 1"])


def test_a_title_that_heads_every_page_is_not_lost_as_a_running_head(imported):
    stream = io.BytesIO()
    canvas = Canvas(stream)
    for title, state, rows in (("1", "Intact", GZ), ("2", "Intact", GZ), ("2", "Hold", OTHER_GZ)):
        canvas.drawString(40, 820, f"Load case {title}")
        canvas.drawString(40, 805, f"Damage Case - {state}")
        for n, (heel, lever) in enumerate(rows):
            canvas.drawString(40, 740 - 15 * n, heel)
            canvas.drawString(140, 740 - 15 * n, lever)
        canvas.showPage()
    canvas.save()
    read = conditions(imported(stream.getvalue(), "pdf"))
    assert {name: one["gz"].y[-1] for name, one in read.items()} == {
        "Load case 1": 0.4,
        "Load case 2": 0.4,
    }


def test_two_analyses_of_one_load_case_are_one_condition(imported):
    draft = imported(["Loadcase - A", WEIGHTS, "Loadcase - A (continued)", WEIGHTS, "GZ", GZ])
    assert set(conditions(draft)["A"]) == {"name", "items", "gz"}
    assert draft.doubts == []


def test_two_conditions_of_one_name_are_both_kept_and_queried(imported):
    draft = imported(["Loadcase - A", GZ, "Loadcase - A", OTHER_GZ])
    assert [one["gz"].y[-1] for one in conditions(draft).values()] == [0.4, 0.1]
    assert "A second condition is called 'A'" in doubts(draft)


def test_tables_with_no_known_title_are_queried(imported):
    draft = imported(["Kapal kosong", GZ, "Muatan penuh", OTHER_GZ])
    assert list(conditions(draft)) == ["Kapal kosong", "Muatan penuh"]
    assert len(draft.doubts) == 2


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("310.000", "301.000", "Displacement is printed as 748 t, but the weights that were read"),
        ("3.450", "4.350", "KG, solid is printed as"),
        (f"{LOADS[0].levers[2]:.3f}", "0.867", "Area from 0° to 30° is printed as"),
        (f"{LOADS[0].gm:.3f}", "2.830", "GM, corrected is printed as 2.83 m, but KM less"),
        ("Pass", "Fail", "The booklet itself shows"),
        ("14.200", "l4.200", "'l4.200' is not a number"),
        ("57.0", "see note", "'see note' is not a number"),
        ("4.600", "4.6OO", "'km' was not read"),
    ],
)
def test_a_figure_that_does_not_agree_is_queried(imported, old, new, said):
    assert said in doubts(imported(changed(booklet(loads=LOADS[:1]), old, new)))


def test_a_table_that_is_not_understood_is_listed(imported):
    draft = imported(["Loadcase - A", GZ, [["Sounding", "Volume"], ["1", "2"], ["2", "4"]]])
    assert [str(one) for one in draft.unread] == [
        "booklet.html, table 2: This table was not understood: 'Sounding | Volume'."
    ]


def test_a_condition_of_which_nothing_is_understood_is_queried(imported):
    draft = imported(["Loadcase - A", GZ, "Loadcase - B", [["Gewicht", "3"], ["Hebel", "4"]]])
    assert doubts(draft) == "No table of the condition 'B' was understood."


def test_a_condition_that_is_only_a_picture_is_queried(imported):
    page = b"<p>Loadcase - B<img src=b.png><p>Loadcase - A<table><tr><td>Heel<td>GZ"
    draft = imported(page + b"<tr><td>0<td>0<tr><td>10<td>0.1</table>")
    assert "'B' has only a picture" in doubts(draft)


def test_an_opening_that_is_not_counted_is_queried_if_it_goes_under_first(imported):
    points = [POINTS, ["Vent", "Downflooding point", "40"], ["Door", "Potential downflooding", "9"]]
    draft = imported(["Loadcase - A", points])
    assert conditions(draft)["A"]["flooding_angle"] == 40
    assert "goes under at 9°" in doubts(draft)
    stray = imported(["Loadcase - A", GZ, [["Vent", "Downflooding point", "12.0"]]])
    assert "may give an angle of flooding" in doubts(stray)


def test_openings_that_never_go_under_are_an_answer(imported):
    draft = imported(["Loadcase - A", [POINTS, ["Vent", "Downflooding point", "Not immersed"]]])
    assert conditions(draft)["A"]["flooding_angle"] == 180


def test_lengths_from_midships_are_moved_to_the_aft_perpendicular(imported):
    draft = imported(
        [PARTICULARS, "Long. datum: MS; Vert. datum: Baseline.", "Load case 1", WEIGHTS]
    )
    assert [row.fields["lcg"] for row in conditions(draft)["Load case 1"]["items"].items] == [
        18,
        22,
    ]


@pytest.mark.parametrize(
    ("line", "said"),
    [("Long. datum: FP", "has no 'lpp'"), ("Vert. datum: DWL", "not from the baseline")],
)
def test_a_datum_that_cannot_be_followed_is_queried(imported, line, said):
    assert said in doubts(imported([line, "Loadcase - A", WEIGHTS, "Curve", GZ]))


def test_a_figure_that_reads_both_ways_is_not_guessed(imported):
    draft = imported(["Loadcase - A", [["Displacement t", "1.250"], ["KMt m", "5"]]])
    assert set(conditions(draft)["A"]) == {"name", "km"}
    assert "could be 1.25 or 1250" in doubts(draft)


def test_particulars_that_are_given_twice_must_agree(imported):
    draft = imported([PARTICULARS, "Again", changed([PARTICULARS], "40 m", "41 m")[0]])
    assert "lpp" not in draft.ship.record.fields
    assert "it is 41 here, but 40 at table 1" in doubts(draft)


def test_figures_may_be_stated_in_lines_of_text(imported):
    lines = ["Nama kapal : KM Uji", "Lpp ...... : 40,5 m", "Lebar = 8 m", "Kondisi I: Berangkat"]
    lines += ["Displasemen : 400 ton", "KG : 2,5 m", "MG : 0,8 m", "Sudut air masuk : 35°"]
    draft = imported([*lines, GZ])
    assert (draft.ship.name, draft.ship.record.fields["lpp"]) == ("KM Uji", 40.5)
    (read,) = conditions(draft).values()
    assert [read[name] for name in ("displacement", "kg", "gm", "flooding_angle")] == [
        400,
        2.5,
        0.8,
        35,
    ]


def test_an_older_hydromax_report(imported):
    weights = [["", *HEADINGS], *([str(n), *row] for n, row in enumerate(WEIGHTS[1:], 1))]
    weights += [["3", "Total Weight=", "400", "LCG=1.000 m", "VCG=1.500 m"]]
    weights += [["4", "", "", "", "VCG fluid=1.5 m"]]
    curve = [
        ["", "Heel to Starboard degrees", "0", "20 Starb. Heel", "40 Starb. Heel"],
        ["1", "Displacement tonne", "400", "400", "400"],
        ["2", "GZ m", "0.000", "0.200", "- 0.400"],
    ]
    criteria = [["Criteria", "Units", "Actual"], ["Area 0 to 30", "m.Radians", "0.061"]]
    draft = imported(["Loadcase - A", weights, curve, criteria])
    read = conditions(draft)["A"]
    assert [read[name] for name in ("displacement", "lcg", "kg", "kg_fluid")] == [400, 1, 1.5, 1.5]
    assert (read["gz"].x, read["gz"].y) == ((0, 20, 40), (0, 0.2, -0.4))
    assert draft.ship.record.rows("conditions")[0].declared["area_0_30"][:2] == (0.061, "m.rad")


@pytest.mark.parametrize("ruling", ["grid", "none"])
def test_a_minus_sign_that_is_parted_from_its_figure_is_kept(imported, ruling):
    curve = [["Heel deg", "0", "20", "40", "60"], ["GZ m", "0.000", "0.200", "- 0.100", "-\n0.400"]]
    draft = imported(as_pdf(["Loadcase - A", curve], ruling), "pdf")
    assert conditions(draft)["A"]["gz"].y == (0, 0.2, -0.1, -0.4)


def test_a_curve_too_wide_for_the_page_is_joined(imported):
    first = [["Heel deg", "0", "10", "20"], ["GZ m", "0.00", "0.10", "0.20"]]
    second = [["Heel deg", "30", "40"], ["GZ m", "0.15", "-0.05"]]
    assert conditions(imported(["Loadcase - A", first, second]))["A"]["gz"].x == (0, 10, 20, 30, 40)


def test_a_summary_of_conditions_is_no_hydrostatic_table(imported):
    summary = [["Condition", "Draft m", "Displacement t", "KMt m"], ["A", "2.0", "400.0", "4.0"]]
    draft = imported([[*summary, ["B", "3.0", "600.0", "3.8"]], "Loadcase - A", GZ])
    assert "hydrostatics" not in draft.ship.record.fields


def scan(with_guesses=False):
    stream = io.BytesIO()
    canvas = Canvas(stream)
    canvas.drawImage(ImageReader(io.BytesIO(page_as_png(as_pdf([GZ]), 1))), 0, 0, 595, 842)
    for n, (heel, lever) in enumerate(GZ if with_guesses else ()):
        canvas.drawString(40, 700 - 15 * n, heel, mode=3)
        canvas.drawString(140, 700 - 15 * n, lever, mode=3)
    canvas.save()
    return stream.getvalue()


@pytest.mark.parametrize("with_guesses", [False, True])
def test_a_scan_is_refused_as_a_scan(imported, with_guesses):
    with pytest.raises(InputError, match="This is a scan"):
        imported(scan(with_guesses), "pdf")


def test_a_scanned_page_among_others_is_queried(imported):
    with pdf_pages.opened(as_pdf(["Loadcase - A", GZ])) as whole, pdf_pages.opened(scan()) as more:
        whole.import_pages(more)
        whole.save(stream := io.BytesIO())
    assert doubts(imported(stream.getvalue(), "pdf")).endswith("were not read: 2.")


def test_too_many_pages_are_refused(imported):
    stream = io.BytesIO()
    canvas = Canvas(stream)
    for _ in range(pdf_pages.MOST_PAGES + 1):
        canvas.showPage()
    canvas.save()
    with pytest.raises(InputError, match="limit of 1,000 pages"):
        imported(stream.getvalue(), "pdf")


@pytest.mark.parametrize(
    ("data", "suffix", "said"),
    [
        (b"%PDF-1.4 and no more", "pdf", "cannot be read"),
        (b"", "docx", "cannot be read"),
        (b"{\\rtf1 cut", "rtf", "cut short"),
        (b"<p>Dear sirs", "html", "No figure of a ship"),
        (b"", "doc", "Save it as .docx or .pdf"),
        (b"", "csv", "not a document"),
    ],
)
def test_what_is_no_booklet_is_refused(imported, data, suffix, said):
    with pytest.raises(InputError, match=said):
        imported(data, suffix)


def test_cross_curves_whose_angles_are_garbled_are_queried(imported):
    table = [["Displacement t", "KN 10½x", "KN 20½x", "KN 30½x"], ["400", "0.5", "1.0", "1.4"]]
    draft = imported(["Loadcase - A", GZ, "Cross curves", table])
    assert "cross_curves" not in draft.ship.record.fields
    assert "Displacement t | KN 10" in doubts(draft)
