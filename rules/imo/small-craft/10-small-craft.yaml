# What a small craft needs beside the Code: her length, and the levers of annex 7.

inputs:
  hull_form:
    default: monohull
    assumption:
      en: A monohull, which must meet the general criteria
      id: Lambung tunggal, yang harus memenuhi kriteria umum

sections:
  - id: ship
    values:
      is_short_overall:
        label: {en: Under 24 m overall, id: Panjang keseluruhan di bawah 24 m}
        first_known: [loa < 24, "false"]
      P_i:
        label: {en: Wind pressure on a multihull, id: Tekanan angin pada kapal berlambung banyak}
        clause: {en: "Annex 7, 1.3", id: "Lampiran 7, 1.3"}
        evidence: secondary
        unit: Pa
        formula: 500
    checks:
      # The load line length can be a tenth more than Lpp.
      - id: under-24-m
        title: {en: She is shown to be under 24 m, id: Panjang kapal terbukti di bawah 24 m}
        evidence: text
        level: open_point
        applies: L >= 0.9 * 24 and not is_short_overall
        actual: load_line_length
        less_than: 24
        unit: m
      - id: short-for-her-size
        title:
          en: Her load line length fits her length overall
          id: Panjang garis muat sesuai dengan panjang keseluruhan
        evidence: text
        level: open_point
        applies: given(loa) and not is_short_overall
        actual: L
        at_least: 0.75 * loa
        unit: m

  - id: multihull
    one_of: criteria
    values:
      HTL:
        label:
          en: Gust lever, with the passenger ship's crowding or turning
          id: Lengan hembusan, ditambah penumpang berkumpul atau berbelok pada kapal penumpang
        clause: {en: "Annex 7, 1.4", id: "Lampiran 7, 1.4"}
        evidence: secondary
        unit: m
        formula: HL2 + if(as_passenger_ship, max(crowding_lever, turning_lever), 0)
