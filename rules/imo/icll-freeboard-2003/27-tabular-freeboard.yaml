# Regulations 27 to 31: the tabular freeboard and its first corrections.
# The section 'summer' goes on in the chapters of regulations 37, 38 and 40.
reference: Dutch treaty database, BWBV0003267, https://github.com/statengeneraal/laws-markdown

symbols:
  E1: {field: effective_length_without_trunks, unit: m}

tables:
  table_A:
    label: {en: Freeboard table for type A, id: Tabel lambung timbul tipe A}
    clause: 28(1)
    type: interpolated
    key_unit: m
    unit: mm
    outside: incomplete
    file: icll-table-a.csv
    total: 759123
  table_B:
    label: {en: Freeboard table for type B, id: Tabel lambung timbul tipe B}
    clause: 28(2)
    type: interpolated
    key_unit: m
    unit: mm
    outside: incomplete
    file: icll-table-b.csv
    total: 1004747
  cover_increase:
    label: {en: Increase for portable covers, id: Penambahan untuk tutup palka lepas}
    clause: "27"
    type: interpolated
    key_unit: m
    unit: mm
    outside: {below: hold, above: incomplete}
    file: icll-hatch-cover-increase.csv
    total: 20590

sections:
  - id: summer
    title: {en: Summer freeboard, id: Lambung timbul musim panas}
    values:
      tabular_freeboard:
        label: {en: Tabular freeboard, id: Lambung timbul tabel}
        symbol: F_0
        clause: 27, 28
        unit: mm
        cases:
          - {when: 'freeboard_type in ["A", "B-100"]', then: table_A(L)}
          - {when: freeboard_type == "B-60", then: table_B(L) - 0.6 * (table_B(L) - table_A(L))}
          - {otherwise: table_B(L)}
      short_ship_correction:
        label: {en: Correction for type B under 100 m, id: Koreksi tipe B di bawah 100 m}
        clause: "29"
        unit: mm
        cases:
          - when: freeboard_type != "A" and L < 100
            then: 7.5 * (100 - L) * max(0.35 - E1 / L, 0)
            evidence: secondary
          - {otherwise: 0}
      block_factor:
        label: {en: Factor for block coefficient, id: Faktor koefisien blok}
        symbol: f_1
        clause: "30"
        evidence: secondary
        formula: (clamp(Cb, 0.68, 1.0) + 0.68) / 1.36
      block_corrected_freeboard:
        label: {en: Freeboard after that factor, id: Lambung timbul setelah faktor itu}
        clause: "30"
        unit: mm
        formula: (tabular_freeboard + short_ship_correction) * block_factor
      # Regulation 30 does not list this increase among the figures that it multiplies.
      hatch_cover_increase:
        label: {en: Increase for portable hatch covers, id: Penambahan untuk tutup palka lepas}
        clause: 27(6)
        unit: mm
        cases:
          - {when: freeboard_type != "A" and hatch_covers == "portable", then: cover_increase(L)}
          - {otherwise: 0}
      depth_rate:
        label: {en: "Rate for depth, in mm per m", id: "Laju koreksi tinggi, mm per m"}
        symbol: R
        clause: 31(1)
        evidence: secondary
        cases:
          - {when: L < 120, then: L / 0.48}
          - {otherwise: 250}
      depth_correction:
        label: {en: Correction for depth, id: Koreksi tinggi}
        symbol: f_2
        clause: "31"
        unit: mm
        cases:
          - {when: D >= L / 15, then: (D - L / 15) * depth_rate}
          - label: {en: Covered over 0.6 L amidships, id: "Tertutup sepanjang 0,6 L di tengah"}
            when: any_of(superstructures, row.covers_midship_part)
            then: >-
              (D - L / 15) * depth_rate
              * min_of(superstructures, row.height_ratio, row.covers_midship_part)
          - label: {en: Covered all fore and aft, id: Tertutup dari haluan sampai buritan}
            when: sum_of(superstructures, row.length, row.counts) >= L
            then: (D - L / 15) * depth_rate * min_of(superstructures, row.height_ratio, row.counts)
          - {otherwise: 0}
