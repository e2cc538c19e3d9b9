# Regulation 40: the summer freeboard with all its corrections, and the other marks.
reference: Dutch treaty database, BWBV0003267, https://github.com/statengeneraal/laws-markdown

inputs:
  deck_line_offset:
    type: number
    unit: mm
    at_least: -10000
    at_most: 10000
    label: {en: Top of the deck line above the deck, id: Tepi atas garis geladak di atas geladak}
    default: 0
    assumption: {en: The deck line is level with the deck, id: Garis geladak setinggi geladak}
    favours_ship: relied_on
  deck_recess_volume:
    type: number
    unit: m3
    at_least: 0
    at_most: 3000000
    label: {en: Volume of recesses in the deck, id: Volume ceruk pada geladak}
    default: 0
    assumption: {en: The freeboard deck has no recess, id: Geladak lambung timbul tidak berceruk}
    favours_ship: relied_on
  freeboard_waterplane_area:
    type: number
    unit: m2
    more_than: 0
    at_most: 90000
    label: {en: Waterplane area at 85 % of depth, id: Luas bidang garis air pada 85 % tinggi}

functions:
  zone_allowance:
    label: {en: Mark above the summer one, id: Tinggi marka di atas marka musim panas}
    clause: "40"
    takes: {zone: text}
    unit: mm
    cases:
      - {when: zone == "tropical", then: summer_freeboard - tropical_freeboard}
      - {when: zone == "fresh_water", then: fresh_water_allowance}
      - when: zone == "tropical_fresh_water"
        then: summer_freeboard - tropical_fresh_water_freeboard
      - {when: zone == "winter", then: summer_freeboard - winter_freeboard}
      - otherwise: 0

sections:
  - id: summer
    values:
      recess_correction:
        label: {en: Correction for recesses in the deck, id: Koreksi ceruk geladak}
        clause: 32-1
        unit: mm
        cases:
          - when: deck_recess_volume > 0
            then: 1000 * deck_recess_volume / freeboard_waterplane_area
          - {otherwise: 0}
      corrected_freeboard:
        label: {en: Freeboard after all corrections, id: Lambung timbul setelah semua koreksi}
        clause: 40(1)
        unit: mm
        formula: >-
          block_corrected_freeboard + hatch_cover_increase + depth_correction
          - superstructure_deduction + sheer_correction + recess_correction
      # Deck cargo fixes the basis as type B, and the 25 % comes off that.
      barge_reduction:
        label: {en: Reduction for an unmanned barge, id: Pengurangan tongkang tak berawak}
        clause: 27(14)
        unit: mm
        cases:
          - when: barge_is_unmanned and hatch_covers == "none"
            then: 0.25 * corrected_freeboard
          - {otherwise: 0}
      minimum_freeboard:
        label: {en: Least freeboard in salt water, id: Lambung timbul terkecil di air laut}
        clause: 40(2)
        unit: mm
        cases:
          - {when: 'freeboard_type != "A" and hatch_covers in ["pontoon", "portable"]', then: 150}
          - {otherwise: 50}
      deck_line_correction:
        label: {en: Correction for the deck line, id: Koreksi letak garis geladak}
        clause: "32"
        unit: mm
        formula: deck_line_offset
      required_freeboard:
        headline: true
        label: {en: Required summer freeboard, id: Lambung timbul musim panas yang disyaratkan}
        clause: 40(1), 40(2)
        unit: mm
        formula: >-
          max(corrected_freeboard - barge_reduction, minimum_freeboard) + deck_line_correction
      greatest_draught:
        label: {en: Greatest draught that it allows, id: Sarat terbesar yang diizinkannya}
        unit: m
        formula: freeboard_depth - convert(required_freeboard - deck_line_correction, "mm", "m")
      actual_freeboard:
        label: {en: Freeboard at the ship's draught, id: Lambung timbul pada sarat kapal}
        clause: 3(8)
        unit: mm
        formula: convert(freeboard_depth - draught, "m", "mm") + deck_line_correction
      freeboard_limit:
        label: {en: Freeboard that the ship is held to, id: Lambung timbul yang harus dipenuhi}
        unit: mm
        cases:
          - label:
              en: Data is missing, but no figures for it could bring the requirement lower
              id: Ada data yang kurang, tetapi angka apa pun tidak dapat menurunkan syarat ini
            when: short_at_best
            then: best_case_freeboard
          - {otherwise: required_freeboard}
    checks:
      - id: freeboard
        clause: 40(1)
        title: {en: Summer freeboard, id: Lambung timbul musim panas}
        evidence: text
        actual: actual_freeboard
        at_least: freeboard_limit
        unit: mm
      - id: conditions-within-load-line
        title:
          en: No loading condition is deeper than the freeboard allows
          id: Tidak ada kondisi pemuatan yang melampaui sarat yang diizinkan
        level: query
        evidence: text
        require: not any_of(conditions, 
          row.draught > greatest_draught + convert(zone_allowance(row.load_line_zone), "mm", "m"))
        comment:
          en: A condition floats deeper than {greatest_draught}, or than the mark of its zone
          id: Ada kondisi yang saratnya melebihi {greatest_draught}, atau melebihi marka zonanya
      - id: recess-stated
        clause: 32-1
        title:
          en: The volume of the deck recess is stated (write 0 for none)
          id: Volume ceruk geladak dinyatakan (tulis 0 jika tidak ada)
        level: open_point
        evidence: text
        applies: given(freeboard_waterplane_area)       # nothing else needs that area
        actual: submitted(deck_recess_volume)
        at_most: freeboard_waterplane_area * depth
        unit: m3

  # Not the Convention's. It keeps missing data, or a declared figure, from hiding a sure failure.
  - id: best-case
    title: {en: Where data is missing, id: Bila ada data yang kurang}
    values:
      fully_worked:
        label: {en: Every correction is known, id: Semua koreksi diketahui}
        first_known: [abs(corrected_freeboard) >= 0, false]
      short_at_best:
        label: {en: Too deep even in the best case, id: Terlalu dalam pada keadaan terbaik pun}
        first_known: [not fully_worked and actual_freeboard < best_case_freeboard, false]

  - id: best-case-freeboard
    title: {en: Freeboard in the best case, id: Lambung timbul pada keadaan terbaik}
    applies: not fully_worked and not barge_is_unmanned
    values:
      best_case_start:
        label: {en: Freeboard before the correction for depth, id: Sebelum koreksi tinggi}
        unit: mm
        first_known: [block_corrected_freeboard, tabular_freeboard]
      best_case_deduction:
        label: {en: Most that superstructures could earn, id: Pengurangan bangunan atas terbesar}
        unit: mm
        first_known:
          - superstructure_deduction
          - full_deduction * percentage(E / L) / 100
          - full_deduction
      best_case_sheer:
        label: {en: Least correction for sheer, id: Koreksi lengkung terkecil}
        unit: mm
        first_known: [sheer_correction, -125 * L / 100]
      best_case_freeboard:
        label: {en: Least that could be required, id: Syarat terkecil yang mungkin}
        unit: mm
        formula: >-
          max(best_case_start + (D - L / 15) * depth_rate - best_case_deduction + best_case_sheer,
          50) + deck_line_correction
    checks:
      - id: declared-freeboard
        title:
          en: The declared freeboard is not below the best case
          id: Lambung timbul yang dinyatakan tidak di bawah keadaan terbaik
        level: query
        evidence: secondary
        actual: required_freeboard
        at_least: best_case_freeboard
        unit: mm
        comment:
          en: The Convention cannot require less than {best_case_freeboard} of this ship
          id: Syarat Konvensi untuk kapal ini tidak mungkin kurang dari {best_case_freeboard}

  - id: marks
    title: {en: Load line marks, id: Marka garis muat}
    symbols:
      Delta: {field: displacement, unit: t}
      T: {field: tpc, unit: t/cm}
    values:
      summer_freeboard:
        label: {en: Summer (S), id: Musim panas (S)}
        clause: 40(1)
        unit: mm
        # A ship designed for less than the greatest draught is marked at its own.
        first_known: ["max(required_freeboard, actual_freeboard)", required_freeboard]
      summer_draught:
        label: {en: Summer draught, id: Sarat musim panas}
        unit: mm
        formula: convert(freeboard_depth, "m", "mm") + deck_line_correction - summer_freeboard
      tropical_freeboard:
        label: {en: Tropical (T), id: Tropis (T)}
        clause: 40(3), 40(4)
        unit: mm
        formula: >-
          max(summer_freeboard - summer_draught / 48, minimum_freeboard + deck_line_correction)
      winter_freeboard:
        label: {en: Winter (W), id: Musim dingin (W)}
        clause: 40(5)
        unit: mm
        formula: summer_freeboard + summer_draught / 48
      winter_north_atlantic_freeboard:
        label: {en: Winter North Atlantic (WNA), id: Musim dingin Atlantik Utara (WNA)}
        clause: 40(6)
        unit: mm
        cases:
          - {when: L <= 100, then: winter_freeboard + 50}
          - {otherwise: winter_freeboard}
      fresh_water_allowance:
        label: {en: Fresh water allowance, id: Kelonggaran air tawar}
        clause: 40(7), 40(8)
        evidence: secondary
        unit: mm
        first_known: ['convert(Delta / (40 * T), "cm", "mm")', summer_draught / 48]
      fresh_water_freeboard:
        label: {en: Fresh water (F), id: Air tawar (F)}
        clause: 40(7)
        unit: mm
        formula: summer_freeboard - fresh_water_allowance
      tropical_fresh_water_freeboard:
        label: {en: Tropical fresh water (TF), id: Air tawar tropis (TF)}
        clause: 40(7)
        unit: mm
        formula: tropical_freeboard - fresh_water_allowance
