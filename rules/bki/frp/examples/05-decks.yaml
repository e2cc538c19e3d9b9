examples:
  - name: The deck of a fishing vessel
    source: 0.22 × 25 + 10 = 15.5 kN/m²
    based_on: hull
    ship:
      members:
        - {name: Bare, part: deck, x: 12}
        - {name: Loaded, part: deck, x: 12, cargo_load: 15.5}
    expect: {catch-deck-load: {Bare: fail, Loaded: pass}}
    figures: {catch-deck-load.at_least: 15.500}
