# Articles 21 and 49 were read in an online transcription. The definitions of the categories, and of
# the letters in the GM formulas, were not seen.
format: 1
id: id-high-speed
edition: "2022"
version: 1.0.0
adds_to: [intact_stability, structure]
title: {en: Indonesian high-speed craft, id: Kapal kecepatan tinggi berbendera Indonesia}
source:
  en: Minister of Transportation Regulation PM 12/2022, articles 21 and 49
  id: Peraturan Menteri Perhubungan PM 12/2022, pasal 21 dan 49
reference: https://pasal.id/peraturan/permen/permenhub-no-pm-12-tahun-2022/koreksi/9730579
applies: voyage == "domestic" and type in ["passenger", "ro_ro_passenger"] and high_speed
scope:
  en: Passenger craft on domestic voyages that are fast enough to be high-speed craft
  id: Kapal penumpang pelayaran dalam negeri yang cukup cepat untuk disebut kapal kecepatan tinggi
not_covered:
  - id: is-code
    clause: 21(4)
    when: category != "C" and high_speed_craft
    text:
      en: The 2008 IS Code, which binds categories A and B. This craft was judged by the HSC Code
      id: Kode IS 2008, yang mengikat kategori A dan B. Kapal ini dinilai menurut Kode HSC
  - id: category
    when: category != "C" and loa <= 24
    text:
      en: Whether so short a craft is of category A or B, which frees her from the limits of C
      id: Apakah kapal sependek ini berkategori A atau B, yang membebaskannya dari batasan C
  - en: The rest of the regulation, with article 21(5)b and the limits of 1.5 m waves and daylight
    id: Sisa peraturan, termasuk pasal 21(5)b serta batas gelombang 1,5 m dan pelayaran siang hari

inputs:
  high_speed_category:
    type: choice
    label: {en: Category under PM 12/2022, id: Kategori menurut PM 12/2022}
    choices: [A, B, C]
  enclosed_passenger_space:
    type: boolean
    label: {en: The passenger space is enclosed, id: Ruang penumpang tertutup}

symbols:
  V: {field: top_speed, unit: m/s}
  volume: {field: displaced_volume, unit: m3}
  Loa: {field: loa, unit: m}
  B: {field: breadth, unit: m}
  D: {field: depth, unit: m}

sections:
  - id: craft
    title: {en: The craft, id: Kapal}
    values:
      top_speed:
        label: {en: Greatest speed, id: Kecepatan terbesar}
        unit: kn
        first_known: ["max(maximum_speed, speed)", maximum_speed, speed]
      displaced_volume:
        label: {en: Volume displaced, id: Volume benaman}
        unit: m3
        first_known:
          - displacement / water_density
          - max_of(conditions, row.displacement) / water_density
          - loa * breadth * draught           # more than any hull displaces
      high_speed:
        label: {en: Fast enough to be a high-speed craft, id: Cukup cepat untuk disebut kapal cepat}
        evidence: unconfirmed                 # the definition of the HSC Code
        first_known: ['high_speed_category in ["A", "B", "C"]', V >= 3.7 * volume^0.1667]
        assume: "false"
        assumption: {en: The ship is not a high-speed craft, id: Kapal bukan kapal cepat}
        favours_ship: open_point
      category:
        label: {en: Category, id: Kategori}
        formula: high_speed_category
        assume: if(loa <= 24, "C", "A")
        assumption:
          en: A craft of up to 24 m is of category C, and a longer one is not
          id: Kapal sampai 24 m berkategori C, dan yang lebih panjang tidak

  - id: bulkheads
    title: {en: Watertight bulkheads, id: Sekat kedap air}
    subject: structure
    if_missing: open_point
    applies: category != "C"                  # whether any of this binds category C is unclear
    checks:
      - id: end-bulkheads
        clause: 21(3)
        title: {en: Collision and afterpeak bulkheads, id: Sekat tubrukan dan sekat ceruk buritan}
        evidence: text
        require: >-
          any_of(bulkheads, row.kind == "collision") and any_of(bulkheads, row.kind == "aft_peak")
      - id: engine-room-bulkheads
        clause: 21(3)
        title: {en: Bulkheads at the ends of the engine room, id: Sekat di kedua ujung kamar mesin}
        evidence: text
        applies: engine_position != "none"
        actual: count_of(bulkheads, row.kind == "engine_room")
        at_least: if(engine_position == "aft", 1, 2)      # the afterpeak bulkhead closes one end

  - id: category-c
    title: {en: Limits of category C, id: Batasan kategori C}
    reference: https://pasal.id/peraturan/permen/permenhub-no-pm-12-tahun-2022/koreksi/9730542
    applies: category == "C"
    checks:
      - id: length
        clause: 49(1)b
        title: {en: Length overall, id: Panjang keseluruhan}
        evidence: text
        actual: loa
        at_most: 24
        unit: m
      - id: speed
        clause: 49(1)d, (2)a
        title: {en: Greatest speed, id: Kecepatan terbesar}
        evidence: text
        actual: top_speed
        at_most: 25
        unit: kn
        comment: &state_category
          en: This is the limit of category C. If she is of category A or B, state her category
          id: Ini batas kategori C. Bila kapal berkategori A atau B, nyatakan kategorinya
      # Paragraph (1) limits boats with several outboards. Paragraph (2) has no such condition.
      - id: power
        clause: 49(1)f, (2)a
        title: {en: Engine power, id: Daya mesin}
        evidence: text
        actual: installed_power
        at_most: 600 hp
        unit: kW
        comment: *state_category
      - id: enclosed-accommodation
        clause: 49(1)a
        title: {en: Enclosed passenger accommodation, id: Akomodasi penumpang tertutup}
        evidence: text
        require: enclosed_passenger_space
      - id: voyage-duration
        clause: 49(2)c
        title: {en: Time from port to port, id: Lama pelayaran antarpelabuhan}
        evidence: text
        actual: voyage_duration
        at_most: 2
        unit: h

  # Advice only. The letters are read as in Indonesian tonnage papers: L for breadth (lebar),
  # P for length (panjang) and D for depth (dalam). No other reading gives sensible figures.
  - id: least-gm
    title: {en: Least GM of category C, id: GM terkecil kategori C}
    applies: category == "C"
    values:
      least_gm:
        label: {en: Least GM, id: GM terkecil}
        clause: 21(5)a, 49(1)e
        evidence: unconfirmed
        unit: m
        cases:
          - {when: Loa < 12, then: 1.04 * B - 0.03 * Loa - 1.31 * D + 0.80}
          # As printed. A P seems to be lost after 0.02, which would ask for less.
          - {when: Loa <= 15, then: 0.8 * B - 0.02 - 1.21 * D + 1.29}
          - {otherwise: 1.33 * B - 0.25 * Loa - 1.83 * D + 4.31}
    checks:
      - id: gm
        clause: 21(5)a, 49(1)e
        title: {en: GM in the worst loading condition, id: GM pada kondisi pemuatan terburuk}
        level: advisory
        evidence: unconfirmed
        actual: min_of(conditions, row.gm)
        at_least: least_gm
        unit: m

# The ships are invented, and their figures are separate arithmetic.
examples:
  - name: An outboard speedboat that is too fast and too powerful
    source: 1.04 x 2.6 - 0.03 x 11 - 1.31 x 1.2 + 0.80 = 1.602 m
    ship: &speedboat {type: passenger, voyage: domestic, loa: 11, breadth: 2.6, depth: 1.2,
           draught: 0.45, speed: 32, installed_power: 560, enclosed_passenger_space: false,
           voyage_duration: 2.01, conditions: [{name: Full, gm: 1.6}]}
    in_scope: true
    expect: {speed: fail, power: fail, enclosed-accommodation: fail, voyage-duration: fail,
             gm: fail}
    figures: {least_gm: 1.602, power.at_most: 447.42, displaced_volume: 12.87}
  - name: On every limit of category C
    source: 1.33 x 4.5 - 0.25 x 24 - 1.83 x 2 + 4.31 = 0.635 m
    ship: {<<: *speedboat, loa: 24, breadth: 4.5, depth: 2, speed: 20, maximum_speed: 25,
           installed_power: 447, enclosed_passenger_space: true, voyage_duration: 2}
    expect: {length: pass, speed: pass, power: pass, enclosed-accommodation: pass,
             voyage-duration: pass, gm: pass}
    figures: {least_gm: 0.635, speed.at_most: 25}
  - name: A speedboat that claims category B is left to the reviewer
    ship: {<<: *speedboat, loa: 24, high_speed_category: B}
    expect: {speed: not_applicable, category: incomplete}
  - name: A longer craft is not
    ship: {<<: *speedboat, loa: 24.1, high_speed_category: B, high_speed_craft: false}
    open_points: [end-bulkheads, engine-room-bulkheads]
  - name: Too long for category C
    ship: {<<: *speedboat, loa: 24.1, high_speed_category: C}
    expect: {length: fail}
  - {name: Just under 12 m, ship: {<<: *speedboat, loa: 11.9}, figures: {least_gm: 1.575}}
  - {name: 12 m, ship: {<<: *speedboat, loa: 12}, figures: {least_gm: 1.8980}}
  - {name: 15 m, ship: {<<: *speedboat, loa: 15}, figures: {least_gm: 1.8980}}
  - {name: Just over 15 m, ship: {<<: *speedboat, loa: 15.1}, figures: {least_gm: 1.797}}
  - name: A longer craft with her engines aft
    ship: &long
      <<: *speedboat
      loa: 24.1
      engine_position: aft
      high_speed_craft: true
      bulkheads: [{kind: collision}, {kind: aft_peak}, {kind: engine_room}]
    expect: {end-bulkheads: pass, engine-room-bulkheads: pass, speed: not_applicable,
             is-code: incomplete}
    figures: {engine-room-bulkheads.at_least: 1}
  - name: Engines amidships, and no afterpeak bulkhead
    ship: {<<: *long, engine_position: elsewhere,
           bulkheads: [{kind: collision}, {kind: engine_room}]}
    expect: {end-bulkheads: fail, engine-room-bulkheads: fail}
    figures: {engine-room-bulkheads.at_least: 2}
  - name: Just fast enough
    source: 3.7 x 1000^0.1667 = 11.703 m/s, or 22.749 kn
    ship: &ferry {type: passenger, voyage: domestic, displacement: 1025, speed: 22.76}
    in_scope: true
  - {name: Just too slow, ship: {<<: *ferry, speed: 22.74}, in_scope: false}
  - name: Her greatest speed and her deepest condition tell the same
    ship: {type: passenger, voyage: domestic, maximum_speed: 22.76,
           conditions: [{displacement: 1025}, {displacement: 800}]}
    figures: {displaced_volume: 1000, high_speed: true}
  - name: With no speed stated, she is taken to be slow
    ship: {type: passenger, voyage: domestic}
    in_scope: false
