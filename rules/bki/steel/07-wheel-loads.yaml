# Section 7.B.2: decks loaded by wheels.
reference: https://github.com/jmahiswara1/bki-hull-rag

not_covered:
  - id: vehicle-deck
    when: type == "ro_ro_passenger" and not has_wheel_loads
    clause: 7.B.2
    text:
      en: A vehicle deck for which no axle load is given
      id: Geladak kendaraan yang beban gandarnya tidak diberikan
  - id: vehicle-deck-stiffeners
    when: >-
      has_wheel_loads and not any_of(members,
      row.part in ["deck_beam", "deck_longitudinal", "inner_bottom_longitudinal"]
      and row.under_wheels)
    clause: 7.B.2
    text:
      en: The stiffeners of a vehicle deck, none of which gives an axle load
      id: Penegar geladak kendaraan, yang tidak satu pun menyatakan beban gandar

inputs:
  members:
    fields:
      axle_load:
        type: number
        unit: t
        at_least: 0
        at_most: 200
        none_means: 0
        label: {en: Heaviest axle load, id: Beban gandar terberat}
        help:
          en: On a vehicle deck and on its beams; 0 where no vehicles go
          id: Pada geladak kendaraan dan baloknya; 0 jika tidak dilalui kendaraan
        spellings: [beban gandar]
      wheels_per_axle:
        type: integer
        at_least: 1
        at_most: 16
        label: {en: Wheels on the axle, id: Jumlah roda pada gandar}
        help: {en: A twin wheel counts as one, id: Roda ganda dihitung satu}
        default: 2
        favours_ship: relied_on
        assumption: {en: Two wheels share the axle's load, id: Dua roda memikul beban gandar}
      tyre_print:
        type: number
        unit: cm2
        more_than: 0
        at_most: 20000
        label: {en: Print area of one wheel, id: Luas tapak satu roda}
        help: {en: Of a twin wheel both tyres count, id: Pada roda ganda kedua ban dihitung}

tables:
  point_load_moment:
    type: keyed
    label: {en: Greatest moment over P l, id: Momen terbesar dibagi P l}
    outside: incomplete
    rows: {fixed: 0.125, one_fixed: 0.1875, simply_supported: 0.25}

functions:
  c_square_panel:
    label: {en: Wheel coefficient of a square panel, id: Koefisien roda untuk panel persegi}
    clause: 7.B.2.1
    evidence: unconfirmed
    takes: {r: ""}
    cases:
      - {when: r <= 0.3, then: 1.87 - sqrt(r * (3.4 - 4.4 * r))}
      - otherwise: 1.20 - 0.40 * r
  c_long_panel:
    label: {en: Wheel coefficient of a long panel, id: Koefisien roda untuk panel panjang}
    clause: 7.B.2.1
    evidence: unconfirmed
    takes: {r: ""}
    cases:
      - {when: r <= 0.3, then: 2.00 - sqrt(r * (5.2 - 7.2 * r))}
      - otherwise: 1.20 - 0.517 * r

sections:
  - id: vehicle-decks
    title: {en: Decks that carry vehicles, id: Geladak yang memuat kendaraan}
    for_each: members
    where: >-
      item.part in ["deck", "deck_beam", "deck_longitudinal", "deck_transverse", "deck_girder",
      "pillar", "inner_bottom", "inner_bottom_longitudinal"]
    values:
      under_wheels:
        label: {en: Loaded by wheels, id: Dibebani roda}
        formula: item.axle_load > 0
        assume: false
        favours_ship: relied_on
        assumption: {en: No vehicles on it, id: Tidak dilalui kendaraan}
    checks:
      - id: wheel-load-stated
        title:
          en: The axle load is stated, as 0 if there is none
          id: Beban gandar dinyatakan, dengan 0 jika tidak ada
        clause: 7.B.2
        evidence: secondary
        level: open_point
        applies: >-
          item.part in ["deck", "deck_beam", "deck_longitudinal"]
          and item.deck_kind in ["weather", "second", "lower"] and amidships and carries_vehicles
        require: item.axle_load >= 0

  - id: vehicles
    title: {en: Vehicles, id: Kendaraan}
    values:
      has_wheel_loads:
        label: {en: A deck has a wheel load, id: Ada geladak dengan beban roda}
        formula: any_of(members, row.part in ["deck", "inner_bottom"] and row.under_wheels)
      carries_vehicles:
        label: {en: The ship carries vehicles, id: Kapal mengangkut kendaraan}
        formula: type == "ro_ro_passenger" or has_wheel_loads

  - id: wheel-loads
    title: {en: Wheel loads, id: Beban roda}
    if_missing: open_point
    for_each: members
    where: >-
      item.part in ["deck", "inner_bottom", "deck_beam", "deck_longitudinal",
      "inner_bottom_longitudinal"] and under_wheels
    symbols:
      Q: {field: item.axle_load, unit: t}
    values:
      P_wheel:
        label: {en: Load of one wheel, id: Beban satu roda}
        symbol: P
        clause: 7.B.2.1
        evidence: secondary
        formula: 9.81 * Q / item.wheels_per_axle * (1 + a_v)
        unit: kN

  - id: wheel-plating
    title: {en: Plating under wheels, id: Pelat di bawah roda}
    if_missing: open_point
    for_each: members
    where: item.part in ["deck", "inner_bottom"] and under_wheels
    symbols:
      a: {field: item.spacing, unit: m}
      f_print: {field: item.tyre_print, unit: m2}
      P: {field: P_wheel, unit: kN}
    values:
      aspect:
        label: {en: Long side of the panel over its short side, id: Rasio sisi panjang panel}
        formula: clamp(item.span / item.spacing, 1, 2.5)
        assume: 2.5
        assumption:
          en: A long panel, which needs the thickest plate
          id: Panel panjang, yang memerlukan pelat paling tebal
      r_print:
        label: {en: Tyre print over the panel's area, id: Luas tapak dibagi luas panel}
        symbol: r
        evidence: unconfirmed
        formula: min(f_print / (aspect * a^2), 1)
      c_wheel:
        label: {en: Wheel coefficient, id: Koefisien roda}
        symbol: c
        formula: >-
          c_square_panel(r_print)
          + (c_long_panel(r_print) - c_square_panel(r_print)) * (aspect - 1) / (2.5 - 1)
    checks:
      - id: wheel-thickness
        title: {en: Plating thickness under wheels, id: Tebal pelat di bawah roda}
        clause: 7.B.2.1
        evidence: secondary
        actual: item.thickness
        at_least: with_tK(c_wheel * sqrt(P * k), k, tK_min)
        unit: mm

  # BKI's rule for these was not read. This is beam theory, with one wheel at mid-span and the
  # stress that 9.B.3.1 allows a longitudinal, so a shortfall is left to the reviewer.
  - id: wheel-stiffeners
    title: {en: Beams and longitudinals under wheels, id: Balok dan pembujur di bawah roda}
    level: open_point
    for_each: members
    where: >-
      item.part in ["deck_beam", "deck_longitudinal", "inner_bottom_longitudinal"] and under_wheels
    symbols:
      l: {field: item.span, unit: m}
      P: {field: P_wheel, unit: kN}
    values:
      sigma_wheel:
        label: {en: Permissible stress, id: Tegangan izin}
        formula: if(item.part == "deck_beam", 150 / k, sigma_pr)
        unit: N/mm2
    checks:
      - id: wheel-stiffener-modulus
        title: {en: Section modulus under a wheel, id: Modulus penampang di bawah roda}
        clause: keelcheck
        evidence: unconfirmed
        actual: modulus
        at_least: 1000 * point_load_moment(item.end_fixity) * P * l / sigma_wheel
        unit: cm3
