# Deck loads and deck laminates.

sections:
  - id: deck-load
    title: {en: Load on decks, id: Beban geladak}
    for_each: members
    where: item.part in ["deck", "deck_beam", "deck_longitudinal"]
    values:
      p_weather:
        label: {en: Weather deck load, id: Beban geladak cuaca}
        evidence: secondary
        unit: kN/m2
        cases:
          - when: item.deck_kind != "weather"
            no_formula:
              en: The rule's load for this kind of deck is not established
              id: Beban menurut peraturan untuk geladak jenis ini belum dipastikan
          - {when: x_L >= 1 - 0.3, then: 0.50 * L + 4.6}
          - otherwise: 0.27 * L + 4.6
            evidence: unconfirmed       # fitted to one published figure, at L = 13 m
      design_load:
        label: {en: Design load, id: Beban rancangan}
        evidence: secondary
        formula: max(p_weather, item.cargo_load)
        unit: kN/m2

  - id: decks
    title: {en: Decks, id: Geladak}
    for_each: members
    where: item.part == "deck"
    symbols:
      a: {field: item.spacing, unit: m}
      p: {field: design_load, unit: kN/m2}
    values:
      required_thickness:
        label: {en: Required thickness, id: Tebal yang disyaratkan}
        evidence: secondary
        unit: mm
        cases:
          - {when: not amidships, then: 4.2 * a * sqrt(p) * f_t}
          - {when: item.framing == "transverse", then: 5.8 * a * sqrt(p) * f_t}
          - {otherwise: 4.8 * a * sqrt(p) * f_t, evidence: unconfirmed}
    checks:
      - id: deck-thickness
        title: {en: Deck thickness, id: Tebal geladak}
        clause: &decks {en: Decks, id: Geladak}
        evidence: secondary
        actual: thickness
        at_least: required_thickness
        unit: mm
        comment:
          en: "Plies to add: {more_plies} of {ply_to_add}."
          id: "Lapisan yang perlu ditambah: {more_plies} lapis {ply_to_add}."

  # Weakly remembered from ClassNK's rules, so it is advice.
  - id: catch-deck
    title: {en: A deck that carries the catch, id: Geladak yang memuat hasil tangkapan}
    level: advisory
    applies: type == "fishing"
    for_each: members
    where: item.part in ["deck", "deck_beam", "deck_longitudinal"] and item.deck_kind == "weather"
    checks:
      - id: catch-deck-load
        title: {en: Design load under the catch, id: Beban rancangan di bawah hasil tangkapan}
        clause: *decks
        evidence: unconfirmed
        actual: design_load
        at_least: 0.22 * L + 10
        unit: kN/m2
        comment:
          en: If the catch is carried here, give this load as the cargo load.
          id: Jika hasil tangkapan dimuat di sini, isikan beban ini sebagai beban muatan.
