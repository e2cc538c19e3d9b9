# 4.7: pontoons.

symbols:
  D: {field: depth, unit: m}

sections:
  - id: pontoon
    title: {en: Pontoons, id: Ponton}
    applies: as_pontoon
    for_each: conditions
    values:
      area_shown:
        label: {en: Area that the curve shows, id: Luas yang tampak pada kurva}
        unit: m.rad
        formula: area(GZ, 0, theta_max)
      pontoon_area:
        label: {en: Area to the largest GZ, id: Luas sampai GZ terbesar}
        unit: m.rad
        cases:
          - when: area_shown < 0.08 and still_rising
            no_formula:
              en: The GZ curve ends while still rising, so its largest lever is not known
              id: Kurva GZ berakhir saat masih naik, sehingga lengan terbesarnya tidak diketahui
          - otherwise: area_shown
        tolerance: [1 %, 0.001 m.rad]
      pontoon_wind_lever:
        label: {en: Wind lever, id: Lengan angin}
        clause: 4.7.3.2
        unit: m
        formula: 540 * A * Z / (1000 * 9.81 * Delta)
      pontoon_wind_heel:
        label: {en: Heel in a steady wind, id: Sudut kemiringan akibat angin tetap}
        unit: deg
        formula: heel_under(GZ - pontoon_wind_lever)
        tolerance: [1 %, 0.15 deg]
      half_freeboard_angle:
        label: {en: Heel that uses half the freeboard, id: Sudut pada setengah lambung timbul}
        unit: deg
        formula: atan((D - d) / B)
      least_range:
        label: {en: Least range of stability, id: Rentang stabilitas minimum}
        clause: 4.7.3.3
        unit: deg
        formula: clamp(20 - 0.1 * (L - 100), 15, 20)
      range_shown:
        label: {en: Range that the curve shows, id: Rentang yang tampak pada kurva}
        unit: deg
        formula: theta_end - up_crossing(GZ, 0, theta_end)
      range_of_stability:
        label: {en: Range of stability, id: Rentang stabilitas}
        unit: deg
        cases:
          - when: range_shown < least_range and cut_short
            no_formula:
              en: The GZ curve ends before stability vanishes
              id: Kurva GZ berakhir sebelum stabilitas hilang
          - otherwise: range_shown
    checks:
      - id: pontoon-area
        clause: 4.7.3.1
        title: &area_to_peak
          en: Area under GZ to its largest lever
          id: Luas di bawah kurva GZ sampai lengan terbesar
        evidence: secondary
        actual: pontoon_area
        at_least: 0.08
        unit: m.rad
      - id: pontoon-wind-heel
        clause: 4.7.3.2
        title: {en: Heel in a steady wind, id: Sudut kemiringan akibat angin tetap}
        evidence: secondary
        actual: pontoon_wind_heel
        at_most: min(half_freeboard_angle, theta_f)
        unit: deg
      - id: pontoon-range
        clause: 4.7.3.3
        title: {en: Range of stability, id: Rentang stabilitas}
        evidence: secondary
        actual: range_of_stability
        at_least: least_range
        unit: deg
    plot:
      curve: GZ
      marks:
        - {label: *area_to_peak, from: 0, to: theta_max}
        - {label: {en: Steady wind, id: Angin tetap}, line: pontoon_wind_lever}
        - {label: {en: Flooding, id: Air masuk}, angle: theta_f, when: theta_f < 180}
        - {label: {en: End of the range, id: Akhir rentang}, angle: theta_end}

  - id: pontoon-form
    title: {en: Form of a pontoon, id: Bentuk ponton}
    applies: as_pontoon
    values:
      pontoon_is_manned:
        label: {en: People are aboard, id: Ada orang di atas kapal}
        first_known: [crew > 0 or passengers > 0 or other_persons > 0, "false"]
    checks:
      - id: pontoon-form
        clause: 4.7.1
        title: {en: The hull has a pontoon's form, id: Lambung berbentuk ponton}
        evidence: unconfirmed
        level: advisory
        require: block_coefficient >= 0.9 and B / D > 3.0
        comment:
          en: The pontoon criteria are meant for unmanned, unpropelled deck barges with a block
            coefficient of 0.9 or more and B/D above 3.
          id: Kriteria ponton ditujukan untuk tongkang geladak tanpa awak dan tanpa penggerak,
            dengan koefisien blok 0,9 atau lebih dan B/D di atas 3.
      # The figures here and below are keelcheck's own: real barges fall a little short of 0.9.
      - id: pontoon-fullness
        clause: 4.7.1
        title:
          en: The hull is as full as a pontoon's
          id: Lambung segemuk lambung ponton
        evidence: unconfirmed
        level: query
        applies: not given(hull_form) or hull_form == "monohull"
        actual: block_coefficient
        at_least: 0.75
        comment:
          en: This is a ship's hull. The pontoon criteria ask less, so check the ship type.
          id: Ini lambung kapal biasa. Kriteria ponton lebih ringan, jadi periksa jenis kapalnya.
      - id: pontoon-service
        clause: 4.7.1
        title:
          en: The pontoon criteria fit her proportions and manning
          id: Kriteria ponton sesuai dengan proporsi dan pengawakannya
        evidence: unconfirmed
        level: open_point
        require: B / D >= 2.5 and not pontoon_is_manned
        comment:
          en: They are meant for wide, shallow barges with nobody aboard.
          id: Kriteria itu ditujukan untuk tongkang lebar dan rendah tanpa orang di atasnya.
