"""Whatever is left out, and could have failed the ship, becomes a query in her review."""

import pytest

from tests.booklet.test_reading import GZ, OTHER_GZ, conditions, doubts

HEELS, LEVERS = ["0", "10", "20", "30", "40"], ["0,00", "0,02", "0,03", "0,01", "-0,05"]
STATE = [["Displacement t", "500.0"], ["KG m", "2.90"], ["GM m", "0.85"]]


@pytest.mark.parametrize(
    ("blocks", "said"),
    [
        (["Kapal tiba", [["φ", *HEELS], ["h", *LEVERS]]], "results of stability"),
        (["Kapal tiba", [["Berat", "420"], ["Tinggi metasentra", "0,11"]]], "results of stability"),
        ([[["", "Out", "Home"], ["KG m", "2.9", "3.6"], ["GM m", "0.8", "0.1"]]], "results of"),
        ([[["Uraian", "Nilai", "Status"], ["b/a", "0,70", "Tidak memenuhi"]]], "results of"),
        (["Tidak ada kerusakan", "Kondisi 2: Tiba", OTHER_GZ], "only for a word"),
        (["Condition 2: Arrival (not damaged)", OTHER_GZ], "only for a word"),
        (["Stabilitas bocor", "Lampiran A", "Kondisi 3: Tiba", OTHER_GZ], "only for a word"),
        (["Kondisi 2: Tiba", "GM = 0,11 m"], "No table of the condition"),
        (["Sudut air masuk adalah 18,5 derajat."], "angle of flooding"),
        (["The vent goes under at 30.5 deg (downflooding)"], "angle of flooding"),
        (["Sudut air masuk ventilasi = 18,5"], "figure was not read"),
        ([[*STATE, ["Sudut air masuk ventilasi", "18.5"]]], "figure was not read"),
        ([[*STATE, ["GM setelah koreksi (m)", "0.10"]]], "figure was not read"),
    ],
    ids=str,
)
def test_what_could_fail_her_is_queried(imported, blocks, said):
    assert said in doubts(imported(["Loadcase - A", GZ, *blocks]))


@pytest.mark.parametrize(
    "blocks",
    [
        ["Loadcase - A", "Damage Case - Hold 1", OTHER_GZ],
        [[["Full %", "Volume"], *([str(n), f"{n / 7:.1f}"] for n in range(0, 101, 10))]],
        ["The area is taken to 40 deg, or to the downflooding angle if that is less."],
        [[*STATE, ["GML corrected m", "45.1"], ["Wetted area m2", "310.2"]]],
    ],
    ids=str,
)
def test_what_could_not_is_no_query(imported, blocks):
    assert doubts(imported(["Loadcase - A", GZ, *blocks])) == ""


def test_an_intact_condition_in_a_damage_chapter_keeps_all_its_tables(imported):
    draft = imported(["Damage stability", "Loadcase - A", "Damage Case - Intact", STATE, GZ])
    assert conditions(draft)["A"].keys() >= {"gm", "gz"}
