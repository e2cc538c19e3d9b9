"""A report with all the rows and columns that Maxsurf prints, of which most are not wanted."""

import pytest

from tests.booklet.printing import as_html, as_pdf


def table(text):
    return [
        [cell.replace("~", "\n") for cell in line.split("|")] for line in text.split("\n")[1:-1]
    ]


SETTINGS = [
    "Long. datum: AP; Vert. datum: Baseline. Analysis tolerance - ideal(worst case): Disp.%: 0.01",
    "Loadcase - Departure",
    "Damage Case - Intact",
    "Free to Trim",
    "Specific gravity = 1.025; (Density = 1.025 tonne/m^3)",
    "Fluid analysis method: Use corrected VCG",
]
WEIGHTS = table("""
Item Name|Quantity|Unit Mass~tonne|Total Mass~tonne|Unit Volume~m^3|Total Volume~m^3|\
Long. Arm~m|Trans. Arm~m|Vert. Arm~m|Total FSM~tonne.m|FSM Type
Lightship|1|300.000|300.000|||14.000|0.000|3.000|0.000|User Specified
Tanks||||||||||
FO 1|50%|120.000|60.000|142.857|71.429|10.000|0.000|1.000|12.000|Maximum
FW 1|100%|40.000|40.000|40.000|40.000|20.000|0.000|1.000|0.000|Maximum
Subtotal|62.5%|160.000|100.000|182.857|111.429|14.000|0.000|1.000|12.000|
Total Loadcase|||400.000|182.857|111.429|14.000|0.000|2.500|12.000|
FS correction||||||||0.030||
VCG fluid||||||||2.530||
""")
EQUILIBRIUM = table("""
Draft Amidships m|2.100
Displacement t|400.0
Heel deg|0.0
Draft at FP m|2.000
Draft at AP m|2.200
Trim (+ve by stern) m|0.200
WL Length m|29.500
Beam max extents on WL m|9.000
Wetted Area m^2|310.000
LCB from zero pt. (+ve fwd) m|13.990
KB m|1.200
KG fluid m|2.530
BMt m|2.330
GMt corrected m|1.000
GML m|30.000
KMt m|3.530
RM at 1deg = GMt.Disp.sin(1) tonne.m|6.981
Trim angle (+ve by stern) deg|0.3820
""")
CURVE = table("""
Heel to Starboard~deg|-10.0|0.0|10.0|20.0|30.0|40.0
GZ m|-0.175|0.000|0.175|0.350|0.525|0.700
Area under GZ curve from zero heel m.deg|0.8750|0.0000|0.8750|3.5000|7.8750|14.0000
Displacement t|400.0|400.0|400.0|400.0|400.0|400.0
Draft at FP m|2.000|2.000|2.000|1.900|1.700|n/a
Trim angle (+ve by stern) deg|0.3820|0.3820|0.3820|0.3000|0.2000|0.1000
""")
POINTS = table("""
Key point|Type|Immersion angle~deg|Emergence angle~deg
Margin Line (immersion pos = 12.1 m)||17.5|n/a
Deck Edge (immersion pos = 12.1 m)||18.4|n/a
Vent|Downflooding point|35.0|0
""")
CRITERIA = table("""
Code|Criteria|Value|Units|Actual|Status|Margin~%
A.749(18) Ch3|3.1.2.1: Area 0 to 30||||Pass|
|from the greater of|||||
|spec. heel angle|0.0|deg|0.0||
|to the lesser of|||||
|spec. heel angle|30.0|deg|30.0||
|shall not be less than (>=)|3.1513|m.deg|7.8750|Pass|+149.90
A.749(18) Ch3|3.1.2.1: Area 0 to 40|5.1566|m.deg|10.7188|Pass|+107.87
A.749(18) Ch3|3.1.2.2: Max GZ at 30 or greater|0.200|m|0.700|Pass|+250.00
A.749(18) Ch3|3.1.2.3: Angle of maximum GZ|25.0|deg|40.0|Pass|+60.00
A.749(18) Ch3|3.1.2.4: Initial GMt|0.150|m|1.000|Pass|+566.67
""")
CROSS_CURVES = table("""
Displacement~(intact)~tonne|Draft~Amidships~m|Trim (+ve~by stern)~m|LCG~m|TCG~m|Assumed~VCG m|\
KN~10.0 deg.~Starb.|KN~20.0 deg.~Starb.|KN~30.0 deg.~Starb.
300.0|1.700|0.000 (fixed)|14.100|0.000|0.000|0.700|1.400|1.900
500.0|2.500|0.000 (fixed)|13.900|0.000|0.000|0.600|1.200|1.700
""")
REPORT = [
    *("Equilibrium calculation - Tug", *SETTINGS, WEIGHTS, EQUILIBRIUM),
    *("Stability calculation - Tug", *SETTINGS, WEIGHTS, CURVE, POINTS, CRITERIA),
    *("KN calculation - Tug", "Damage Case - Intact", "Fixed Trim = 0 m (+ve by stern)"),
    CROSS_CURVES,
]


@pytest.mark.parametrize("ruling", ["", "grid", "none"])
def test_the_whole_report(imported, ruling):
    draft = imported(as_pdf(REPORT, ruling, wide=True) if ruling else as_html(REPORT), "html")
    assert (draft.doubts, draft.unread) == ([], [])
    (read,) = draft.ship.record.rows("conditions")
    names = [
        "displacement",
        "draught",
        "trim",
        "kg",
        "kg_fluid",
        "km",
        "gm",
        "flooding_angle",
        "deck_edge_angle",
    ]
    assert [read.fields[name] for name in names] == [400, 2.1, 0.2, 2.5, 2.53, 3.53, 1, 35, 18.4]
    assert [item.fields["mass"] for item in read.rows("items")] == [300, 60, 40]
    assert read.fields["gz"].y == (-0.175, 0, 0.175, 0.35, 0.525, 0.7)
    assert {name: one.value for name, one in read.declared.items()} == {
        "area_0_30": 7.875,
        "area_0_40": 10.7188,
        "gz_max_beyond_30": 0.7,
        "angle_of_gz_max": 40,
    }
    rows = draft.ship.record.rows("cross_curves")
    assert [row.fields["kn"].y for row in rows] == [(0.7, 1.4, 1.9), (0.6, 1.2, 1.7)]
