# Section 5: the midship section, and the least modulus and inertia.
reference: IACS UR S7 and S11, https://ja.scribd.com/document/282352856/Scantlings-Cal-1000TEU-Midship

inputs:
  deck_modulus:
    type: number
    unit: m3
    more_than: 0
    at_most: 500
    label: {en: Midship section modulus at the deck, id: Modulus penampang tengah kapal di geladak}
  bottom_modulus:
    type: number
    unit: m3
    more_than: 0
    at_most: 500
    label: {en: Midship section modulus at the bottom, id: Modulus penampang tengah kapal di alas}
  midship_inertia:
    type: number
    unit: m4
    more_than: 0
    at_most: 10000
    label: {en: Midship moment of inertia, id: Momen inersia penampang tengah kapal}
  midship_section:
    type: list
    reference: true
    label: {en: Midship section as rectangles, id: Penampang tengah kapal sebagai persegi panjang}
    help:
      en: The continuous longitudinal material, on both sides of the ship
      id: Bahan memanjang yang menerus, pada kedua sisi kapal
    fields:
      count: {type: integer, at_least: 1, label: {en: Number, id: Jumlah}}
      width: {type: number, unit: mm, more_than: 0, label: {en: Width, id: Lebar}}
      height: {type: number, unit: mm, more_than: 0, label: {en: Height, id: Tinggi}}
      z:
        type: number
        unit: m
        at_least: -2
        at_most: 100
        label: {en: Centre above base, id: Titik berat dari garis dasar}

tables:
  c_RS:
    type: keyed
    label: {en: Service range factor on the modulus, id: Faktor daerah pelayaran untuk modulus}
    clause: 5.C.2.1
    reference: https://github.com/jmahiswara1/bki-hull-rag
    evidence: secondary
    outside: incomplete
    rows: {unrestricted: 1.00, P: 0.95, L: 0.85, T: 0.75}

sections:
  - id: hull-girder
    title: {en: Midship section, id: Penampang tengah kapal}
    values:
      section_area:
        label: {en: Area, id: Luas}
        formula: sum_of(midship_section, row.A)
        unit: m2
      neutral_axis:
        label: {en: Neutral axis above base, id: Sumbu netral dari garis dasar}
        formula: sum_of(midship_section, row.A * row.z) / section_area
        unit: m
      midship_inertia:
        label: {en: Moment of inertia, id: Momen inersia}
        formula: sum_of(midship_section, row.I_own + row.A * (row.z - neutral_axis)^2)
        unit: m4
        submitted_as: midship_inertia
      deck_modulus:
        label: {en: Section modulus at the deck, id: Modulus penampang di geladak}
        formula: midship_inertia / (H - neutral_axis)
        unit: m3
        submitted_as: deck_modulus
      bottom_modulus:
        label: {en: Section modulus at the bottom, id: Modulus penampang di alas}
        formula: midship_inertia / neutral_axis
        unit: m3
        submitted_as: bottom_modulus
      k_deck:
        label: {en: Material factor at the deck, id: Faktor bahan di geladak}
        formula: >-
          max_of(members, row.k, row.amidships and (row.part == "sheer_strake"
          or (row.part == "deck" and row.deck_kind == "weather" and not row.between_hatches)))
        assume: material_factor(yield_stress)
        favours_ship: relied_on
        assumption: &hull_steel {en: The same steel as the hull, id: Baja yang sama dengan lambung}
      k_bottom:
        label: {en: Material factor at the bottom, id: Faktor bahan di alas}
        formula: >-
          max_of(members, row.k, row.amidships and row.part in ["keel", "bottom_shell", "bilge"])
        assume: material_factor(yield_stress)
        favours_ship: relied_on
        assumption: *hull_steel
      k_hull:
        label: {en: Material factor of deck and bottom, id: Faktor bahan geladak dan alas}
        formula: max(k_deck, k_bottom)
      within_iacs:
        label: {en: Long enough for IACS's text to hold, id: Cukup panjang untuk ketentuan IACS}
        formula: L >= 90
      W_ship:
        label: {en: Least section modulus of a ship, id: Modulus penampang minimum kapal}
        clause: 5.C.2
        evidence: secondary
        formula: k_hull * c_0 * L^2 * B * (C_B + 0.7) * c_RS(service_range) / 10^6
        unit: m3
      W_min:
        label: {en: Least section modulus, id: Modulus penampang minimum}
        clause: 5.C.2
        evidence: secondary
        unit: m3
        cases:
          - {when: within_iacs, then: f_barge * W_ship}
          - {otherwise: f_barge * W_ship, evidence: unconfirmed}
    checks:
      - id: deck-modulus
        title: {en: Midship section modulus at the deck, id: Modulus penampang kapal di geladak}
        clause: 5.C.2
        evidence: secondary
        actual: deck_modulus
        at_least: W_min
        unit: m3
        comment: &range_of_service
          en: A restricted range of service needs less, so see that hers is stated.
          id: Daerah pelayaran terbatas memerlukan lebih sedikit; pastikan daerahnya dinyatakan.
      - id: bottom-modulus
        title: {en: Midship section modulus at the bottom, id: Modulus penampang kapal di alas}
        clause: 5.C.2
        evidence: secondary
        actual: bottom_modulus
        at_least: W_min
        unit: m3
        comment: *range_of_service
      - id: midship-inertia
        title: {en: Midship moment of inertia, id: Momen inersia penampang tengah kapal}
        clause: 5.C.3
        evidence: secondary
        actual: midship_inertia
        at_least: 0.03 * W_min / f_barge * L / k_hull
        unit: m4

  - id: midship-rectangles
    title: {en: Parts of the midship section, id: Bagian penampang tengah kapal}
    for_each: midship_section
    symbols:
      b: {field: item.width, unit: m}
      h: {field: item.height, unit: m}
    values:
      A: {label: {en: Area, id: Luas}, formula: item.count * b * h, unit: m2}
      I_own: {label: {en: Own inertia, id: Inersia sendiri}, formula: A * h^2 / 12, unit: m4}
