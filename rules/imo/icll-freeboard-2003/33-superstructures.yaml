# Regulations 33 to 37: superstructures and trunks, and the deduction for them.
reference: Dutch treaty database, BWBV0003267, https://github.com/statengeneraal/laws-markdown

inputs:
  superstructures:
    fields:
      aft_end:
        type: number
        unit: m
        at_least: 0
        at_most: 600
        label: {en: After end from the AP, id: Ujung belakang dari AP}
      end_height:
        type: number
        unit: m
        more_than: 0
        at_most: 30
        label: {en: Height at the perpendicular, id: Tinggi di garis tegak}
        help:
          en: Of a poop or forecastle. Without it there is no sheer credit
          id: Untuk kimbul atau akil. Tanpa ini tidak ada kredit lengkung

tables:
  quarterdeck_height:
    label: {en: Standard height of a raised quarterdeck, id: Tinggi standar geladak penggal}
    clause: "33"
    type: interpolated
    key_unit: m
    unit: m
    outside: hold
    rows: {30: 0.9, 75: 1.2, 125: 1.8}
  superstructure_height:
    label: {en: Standard height of other superstructures, id: Tinggi standar bangunan atas lain}
    clause: "33"
    type: interpolated
    key_unit: m
    unit: m
    outside: hold
    rows: {75: 1.8, 125: 2.3}
  deduction_at_full_length:
    label: {en: Deduction where E = L, id: Pengurangan bila E = L}
    clause: 37(1)
    type: interpolated
    key_unit: m
    unit: mm
    outside: {below: incomplete, above: hold}
    rows: {24: 350, 85: 860, 122: 1070}

sections:
  - id: superstructures
    title: {en: Superstructures and trunks, id: Bangunan atas dan trunk}
    for_each: superstructures
    symbols:
      S: {field: item.length, unit: m}
      b: {field: item.own_breadth, unit: m}
      Bs: {field: item.local_breadth, unit: m}
    values:
      standard_height:
        label: {en: Standard height, id: Tinggi standar}
        clause: "33"
        unit: m
        cases:
          - {when: item.kind == "raised_quarterdeck", then: quarterdeck_height(L)}
          - {otherwise: superstructure_height(L)}
      height_ratio:
        label: {en: "Height over standard, at most 1", id: "Tinggi per standar, paling besar 1"}
        clause: 35(3), 36(4)
        formula: min(item.height / standard_height, 1)
      local_breadth:
        label: {en: Breadth of the ship there, id: Lebar kapal di tempat itu}
        symbol: B_s
        unit: m
        first_known: [item.ship_breadth, breadth]
      own_breadth:
        label: {en: Breadth, id: Lebar}
        symbol: b
        unit: m
        formula: item.breadth
        assume: if(item.kind == "trunk", item.breadth, local_breadth)
        assumption:
          en: The superstructure extends from side to side
          id: Bangunan atas membentang dari sisi ke sisi
        favours_ship: relied_on
      starts_at:
        label: {en: After end from the AP, id: Ujung belakang dari AP}
        unit: m
        cases:
          - {when: item.kind == "forecastle", then: L - S}
          - {when: 'item.kind in ["poop", "full_length"]', then: 0}
          - {otherwise: item.aft_end}
      counts:
        label: {en: It counts for freeboard, id: Diperhitungkan untuk lambung timbul}
        clause: 3(10), 35(5), 36(1)
        cases:
          - {when: not item.enclosed, then: false}
          - {when: item.kind != "trunk", then: (Bs - b) / 2 <= 0.04 * B}
          - otherwise: >-
              b >= 0.6 * B and
              (S >= 0.6 * L or any_of(superstructures, row.kind != "trunk" and row.enclosed))
      length_in_effect:
        label: {en: Effective length, id: Panjang efektif}
        symbol: E
        clause: 35, 36
        unit: m
        submitted_as: item.effective_length
        cases:
          - {when: not counts, then: 0}
          - {when: item.kind == "trunk", then: "S * min(b / B, 1) * height_ratio"}
          - when: item.kind == "raised_quarterdeck"
            then: clamp(0.6 * L - starts_at, 0, S) * min(b / Bs, 1) * height_ratio
          - {otherwise: "S * min(b / Bs, 1) * height_ratio"}
      end_credit:
        label: {en: Sheer credit, id: Kredit lengkung}
        symbol: s
        clause: 38(12)
        evidence: secondary
        unit: mm
        first_known:
          - >-
            if(counts and item.kind in ["poop", "forecastle"] and height_ratio == 1,
            1000 * max(item.end_height - standard_height, 0) * min(S, 0.5 * L) / (3 * L), 0)
          - 0
      midship_cover:
        label:
          en: Share of the midship 0.2 L covered, at standard height
          id: Bagian 0,2 L tengah kapal yang tertutup, pada tinggi standar
        clause: 38(16)
        cases:
          - when: counts and item.kind != "trunk" and starts_at <= L / 2 <= starts_at + S
            then: (min(starts_at + S, 0.6 * L) - max(starts_at, 0.4 * L)) / (0.2 * L) * height_ratio
          - {otherwise: 0}
      covers_midship_part:
        label: {en: It covers 0.6 L amidships, id: "Menutupi 0,6 L di tengah kapal"}
        clause: 31(2)
        formula: >-
          counts and item.kind != "trunk" and starts_at <= 0.2 * L and starts_at + S >= 0.8 * L

  - id: lengths
    title: {en: Total length of superstructures, id: Jumlah panjang bangunan atas}
    values:
      enclosed_length:
        label: {en: "Enclosed length, without trunks", id: "Panjang tertutup, tanpa trunk"}
        symbol: S_1
        clause: "34"
        unit: m
        formula: sum_of(superstructures, row.length, row.counts and row.kind != "trunk")
      effective_length_without_trunks:
        label: {en: "Effective length, without trunks", id: "Panjang efektif, tanpa trunk"}
        symbol: E_1
        clause: "35"
        unit: m
        formula: sum_of(superstructures, row.length_in_effect, row.kind != "trunk")
      total_effective_length:
        label: {en: "Effective length, with trunks", id: "Panjang efektif, dengan trunk"}
        symbol: E
        clause: 35, 36
        unit: m
        formula: sum_of(superstructures, row.length_in_effect)
      forecastle_length:
        label: {en: Effective length of the forecastle, id: Panjang efektif akil}
        clause: "37"
        unit: m
        formula: >-
          sum_of(superstructures, row.length_in_effect, row.kind in ["forecastle", "full_length"])
    checks:
      - id: superstructures-fit
        clause: 34(1)
        title: {en: The superstructures fit within L, id: Bangunan atas muat di dalam L}
        level: query
        evidence: text
        actual: max(sum_of(superstructures, row.length), total_effective_length)
        at_most: load_line_length
        unit: m
        comment:
          en: List only the first tier, and only the length that lies within L
          id: Cantumkan hanya tingkat pertama, dan hanya panjang yang berada di dalam L
      - id: one-at-each-end
        title:
          en: There is at most one forecastle and one poop
          id: Paling banyak ada satu akil dan satu kimbul
        level: query
        evidence: text
        require: >-
          count_of(superstructures, row.kind in ["forecastle", "full_length"]) <= 1
          and count_of(superstructures, row.kind in ["poop", "full_length"]) <= 1
      - id: full-length
        title:
          en: A full-length superstructure is as long as L
          id: Bangunan atas penuh sepanjang L
        level: query
        evidence: text
        require: not any_of(superstructures, row.kind == "full_length" and row.length < L)

  - id: summer
    values:
      full_deduction:
        label: {en: Deduction for a full-length superstructure, id: Pengurangan bangunan atas penuh}
        clause: 37(1)
        unit: mm
        formula: deduction_at_full_length(L)
      deduction_percentage:
        label: {en: Percentage of it allowed, id: Persentase yang diizinkan}
        clause: 37(2), 37(3)
        cases:
          - label: {en: Type B without a long enough forecastle, id: Tipe B tanpa akil yang cukup}
            when: freeboard_type != "A" and forecastle_length < 0.07 * L
            then: 0
          - {otherwise: percentage(E / L)}
      superstructure_deduction:
        label: {en: Deduction for superstructures, id: Pengurangan bangunan atas}
        clause: "37"
        unit: mm
        formula: full_deduction * deduction_percentage / 100
