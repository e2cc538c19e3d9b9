# Chapter VI: the basic freeboard and its corrections.

symbols:
  D: {field: depth, unit: m}
  Cb: {field: cb_for_freeboard}

inputs:
  reviewers_required_freeboard:
    type: number
    unit: cm
    more_than: 0
    at_most: 1000
    given_by: reviewer
    label:
      en: Required freeboard, from the reviewer's copy of NCVS
      id: Lambung timbul yang disyaratkan, dari naskah NCVS milik pemeriksa
    help:
      en: After all corrections. It takes the place of the figure that keelcheck works out
      id: Setelah semua koreksi. Angka ini menggantikan angka yang dihitung keelcheck

tables:
  steel_cover_deduction:
    label: {en: Deduction for steel hatch covers, id: Pengurangan untuk tutup palka baja}
    evidence: secondary
    type: interpolated
    key_unit: m
    unit: cm
    outside: hold
    rows: {100: 4, 110: 5, 120: 8, 130: 12}

sections:
  - id: freeboard
    title: {en: Freeboard, id: Lambung timbul}
    values:
      basic_freeboard:
        label: {en: Basic freeboard, id: Lambung timbul awal}
        symbol: fb
        clause: VI
        unit: cm
        cases:
          - when: type == "pontoon"
            no_formula:
              en: Deck barges have their own regulation under PM 39/2016, which was not read
              id: Tongkang geladak diatur tersendiri menurut PM 39/2016, yang belum dibaca
          - when: L < 15                # guidance UM.008/9/20/DJPL-12, article 101(2)
            no_formula:
              en: The fixed freeboard of boats under 15 m is not established
              id: Lambung timbul tetap untuk kapal di bawah 15 m belum dipastikan
          - {when: freeboard_type == "A" and L <= 50, then: 0.5 * L, evidence: unconfirmed}
          - when: freeboard_type == "A"
            no_formula:
              en: The basic freeboard of type A over 50 m is not established
              id: Lambung timbul awal tipe A di atas 50 m belum dipastikan
          - {when: L <= 50, then: 0.8 * L, evidence: secondary}
          - {otherwise: (L / 10)^2 + L / 10 + 10, evidence: unconfirmed}
      cb_for_freeboard:
        label: {en: Block coefficient, id: Koefisien blok}
        symbol: C_b
        formula: freeboard_block_coefficient
        assume: block_coefficient
        assumption:
          en: The block coefficient at design draught serves for freeboard
          id: Koefisien blok pada sarat rancangan dipakai untuk lambung timbul
        favours_ship: open_point        # it is greater at the deeper waterline that the rule takes
      block_factor:
        label: {en: Factor for block coefficient, id: Faktor koefisien blok}
        clause: VI
        cases:
          - {when: Cb <= 0.68, then: 1, evidence: secondary}
          - {otherwise: (0.68 + Cb) / 1.36, evidence: unconfirmed}
      depth_correction:
        label: {en: Correction for depth, id: Koreksi tinggi}
        clause: VI
        unit: cm
        cases:
          - {when: D <= L / 15, then: 0, evidence: unconfirmed}
          - {when: L <= 50, then: 20 * (D - L / 15), evidence: secondary}
          - {when: L <= 100, then: (0.1 * L + 15) * (D - L / 15), evidence: unconfirmed}
          - {otherwise: 25 * (D - L / 15), evidence: unconfirmed}
      superstructure_deduction:
        label: {en: Deduction for superstructures, id: Pengurangan bangunan atas}
        clause: VI
        unit: cm
        cases:
          - when: given(superstructures)
            then: >-
              sum_of(superstructures, deduction_for(row.length_in_effect, row.height_in_effect),
              row.enclosed)
          - {otherwise: 0, label: {en: None is listed, id: Tidak ada yang dicantumkan}}
      hatch_cover_deduction:
        label: {en: Deduction for steel hatch covers, id: Pengurangan tutup palka baja}
        clause: VI
        unit: cm
        cases:
          - {when: freeboard_type != "A" and steel_hatch_covers, then: steel_cover_deduction(L)}
          - {otherwise: 0}
      corrected_freeboard:
        label: {en: Freeboard after all corrections, id: Lambung timbul setelah semua koreksi}
        clause: VI
        unit: cm
        formula: >-
          basic_freeboard * block_factor + depth_correction
          - superstructure_deduction - hatch_cover_deduction
      minimum_freeboard:
        label: {en: Least freeboard in salt water, id: Lambung timbul terkecil di air laut}
        clause: VI
        unit: cm
        cases:
          - {when: freeboard_type == "A", then: 5, evidence: unconfirmed}
          - {otherwise: 15, evidence: secondary}
      required_freeboard:
        headline: true
        label: {en: Required freeboard, id: Lambung timbul yang disyaratkan}
        clause: VI
        unit: cm
        cases:
          - when: entered_by_reviewer
            then: reviewers_required_freeboard
          # Neither term is known here. Together they give the reason, and ask for the figure.
          - when: has_answer(L) and has_answer(type) and not has_answer(basic_freeboard)
            then: max(basic_freeboard, reviewers_required_freeboard)
          - otherwise: max(corrected_freeboard, minimum_freeboard)
      entered_by_reviewer:
        label: {en: The reviewer has entered it, id: Pemeriksa telah mengisinya}
        first_known: [reviewers_required_freeboard > 0, false]
      actual_freeboard:
        label: {en: Freeboard at the ship's draught, id: Lambung timbul pada sarat kapal}
        unit: cm
        formula: depth - draught
      fresh_water_allowance:
        label: {en: Fresh water allowance, id: Kelonggaran air tawar}
        clause: VI
        evidence: unconfirmed
        unit: cm
        first_known: [displacement / (40 * tpc), 'convert(draught, "m", "cm") / 48']
    checks:
      - id: freeboard
        clause: VI
        title: {en: Freeboard, id: Lambung timbul}
        evidence: secondary
        applies: entered_by_reviewer or height_does_not_decide and area_does_not_decide
        actual: actual_freeboard
        at_least: required_freeboard
        unit: cm
