examples:
  - name: Deck plating of KM Gendees
    source: Universitas Diponegoro thesis, which labels the two minima the other way round
    ship:
      rule_length: 114.5
      members: [{name: Deck, part: deck, spacing: 0.6, declared: {design_load: 38.437}}]
    figures: {t_E1: 6.001, t_min: 10.225, t_Emin: 7.790}

  - name: Decks along the length, and of every kind
    based_on: coaster
    ship:
      members:
        - {name: A, part: deck, x: 8, spacing: 0.6}
        - {name: B, part: deck, x: 8.04, spacing: 0.6}
        - {name: C, part: deck, x: 15.92}
        - {name: D, part: deck, x: 16.08}
        - {name: E, part: deck, x: 55.8}
        - {name: F, part: deck, x: 56.2}
        - {name: G, part: deck, x: 71.9, spacing: 0.6}
        - {name: H, part: deck, x: 72, spacing: 0.6}
        - {name: I, part: deck, x: 40, spacing: 0.6, between_hatches: true}
        - {name: J, part: deck, x: 40, spacing: 0.9, cargo_load: 60}
        - {name: K, part: deck, x: 78, z: 9.3, spacing: 0.9, deck_kind: forecastle}
        - {name: L, part: deck, x: 8, z: 14, deck_kind: superstructure}
        - {name: M, part: deck, x: 15.92, spacing: 0.6, deck_kind: lower, cargo_height: 2}
        - {name: P, part: deck, x: 16.08, spacing: 0.9, deck_kind: second, cargo_load: 50}
        - {name: Q, part: deck, x: 55.8, deck_kind: accommodation}
        - {name: R, part: deck, x: 56.2, deck_kind: machinery}
        - {name: S, part: deck, x: 40, deck_kind: second, cargo_height: 3}
        - {name: U, part: deck, region: aft, spacing: 0.6}
    figures:
      design_load:
        {A: 26.876, B: 26.864, C: 24.457, D: 24.433, E: 24.433, F: 24.535, G: 32.526, H: 32.577,
         I: 24.433, J: 24.433, K: 35.631, L: 13.438, M: 17.221, P: 57.379, Q: 4.0165, R: 9.2067,
         S: 24.099, U: 29.319}
      t_D: {A: 7.1000, B: 8.5000, G: 8.5000, H: 7.1000, I: 7.1000, J: 9.7149, K: 8.0005, U: 7.1000}
      cargo-deck-thickness.at_least: {M: 6, P: 9.7491}

  - name: The deck's length just under 200 m
    ship: {rule_length: 199}
    figures: {L_200: 199}

  - name: The deck's length just over 200 m
    ship: {rule_length: 201}
    figures: {L_200: 200}

  - name: Accommodation and machinery decks
    based_on: coaster
    ship:
      members:
        - {name: Cabin, part: deck, deck_kind: accommodation, x: 40, spacing: 0.6, thickness: 5}
        - {name: Flat, part: deck, deck_kind: machinery, x: 40, spacing: 1.2, thickness: 5}
    expect: {inner-deck-thickness: {Cabin: pass, Flat: fail}}
    figures: {inner-deck-thickness.at_least: {Cabin: 5.000, Flat: 5.8995}}
