# Regulation 39: bow height and reserve buoyancy.
reference: Dutch treaty database, BWBV0003267, https://github.com/statengeneraal/laws-markdown

inputs:
  forward_waterplane_area:
    type: number
    unit: m2
    more_than: 0
    at_most: 45000
    label:
      en: Waterplane area forward of L/2, at 85 % of depth
      id: Luas bidang garis air di depan L/2, pada 85 % tinggi
  bow_profile_area:
    type: number
    unit: m2
    at_least: 0
    at_most: 5000
    label:
      en: Side area above the summer waterline, within 0.15 L of the FP
      id: Luas samping di atas garis air musim panas, dalam 0,15 L dari FP
    help:
      en: Up to the deck at side, with any enclosed superstructure
      id: Sampai geladak di sisi, termasuk bangunan atas tertutup
  design_trim:
    type: number
    unit: m
    at_least: -20
    at_most: 20
    label: {en: Design trim by the stern, id: Trim buritan rancangan}
    default: 0
    assumption: {en: The ship is designed on an even keel, id: Kapal dirancang berlunas rata}
    favours_ship: relied_on

sections:
  - id: bow
    title: {en: Bow height, id: Tinggi haluan}
    applies: not barge_is_unmanned
    symbols:
      Awf: {field: forward_waterplane_area, unit: m2}
    values:
      forward_waterplane_coefficient:
        label: {en: Waterplane coefficient forward of L/2, id: Koefisien garis air di depan L/2}
        symbol: C_wf
        clause: 39(1)
        formula: Awf / (L / 2 * B)
      required_bow_height:
        label: {en: Required bow height, id: Tinggi haluan yang disyaratkan}
        symbol: F_b
        clause: 39(1)
        unit: mm
        formula: >-
          (6075 * (L / 100) - 1875 * (L / 100)^2 + 200 * (L / 100)^3)
          * (2.08 + 0.609 * Cb - 1.603 * forward_waterplane_coefficient - 0.0129 * (L / d1))
      # Sheer must extend 0.15 L from the FP. An ordinate above zero at L/6 shows that it does.
      bow_sheer:
        label: {en: Sheer that counts at the FP, id: Lengkung yang dihitung di FP}
        clause: 39(2)
        unit: mm
        first_known:
          - if(sheer_forward_sixth > 0, sheer_fp, min(sheer_fp, 0))
          - if(sheer_profile == "standard", standard_ordinate(50), 0)
      bow_superstructure:
        label: {en: Forecastle height that counts, id: Tinggi akil yang dihitung}
        clause: 39(2)
        unit: m
        formula: >-
          sum_of(superstructures, row.height,
          row.kind in ["forecastle", "full_length"] and row.counts and row.length >= 0.07 * L)
      bow_height:
        label: {en: Bow height at the ship's draught, id: Tinggi haluan pada sarat kapal}
        clause: 39(1)
        unit: mm
        formula: >-
          convert(freeboard_depth + bow_superstructure - (draught - design_trim / 2), "m", "mm")
          + bow_sheer
    checks:
      - id: bow-height
        clause: 39(1)
        title: {en: Bow height, id: Tinggi haluan}
        evidence: text
        actual: bow_height
        at_least: required_bow_height
        unit: mm
      - id: forward-waterplane
        title:
          en: The forward waterplane fits within L/2 by B
          id: Bidang garis air depan muat dalam L/2 kali B
        level: query
        evidence: text
        actual: forward_waterplane_coefficient
        at_most: 1
        comment:
          en: Give the area forward of L/2 only. Too large an area lowers the required bow height
          id: Isi hanya luas di depan L/2. Luas yang terlalu besar menurunkan syarat tinggi haluan

  - id: reserve-buoyancy
    title: {en: Reserve buoyancy, id: Daya apung cadangan}
    applies: freeboard_type != "A" and type != "tanker" and not barge_is_unmanned
    symbols:
      Fmin: {field: reserve_freeboard, unit: mm}
    values:
      reserve_freeboard:
        label: {en: Freeboard for reserve buoyancy, id: Lambung timbul untuk daya apung cadangan}
        symbol: F_min
        clause: 39(5)
        unit: mm
        formula: tabular_freeboard * block_factor + depth_correction
    checks:
      - id: reserve-buoyancy
        clause: 39(5)
        title: {en: Side area at the fore end, id: Luas samping di ujung haluan}
        evidence: text
        actual: bow_profile_area
        at_least: (0.15 * Fmin + 4 * (L / 3 + 10)) * L / 1000
        unit: m2
