examples:
  - name: Hold bulkheads of a bulk carrier
    ship:
      type: bulk_carrier
      members:
        - {name: A, part: bulkhead, thickness: 9}
        - {name: B, part: bulkhead, thickness: 8.95}
        - {name: C, part: bulkhead, thickness: 8, bounds_hold: false}
    expect: {hold-bulkhead-thickness: {A: pass, B: fail, C: not_applicable}}

  - name: Exposed decks of a passenger ship
    ship:
      type: passenger
      members:
        - {name: A, part: deck, deck_kind: superstructure, thickness: 5.5}
        - {name: B, part: deck, deck_kind: superstructure, thickness: 5.45}
    expect: {passenger-deck-thickness: {A: pass, B: fail}}

  - name: Deck and bulwark of a supply vessel
    ship:
      type: supply
      members:
        - {name: Deck, part: deck, thickness: 7.5}
        - {name: Bulwark, part: bulwark, thickness: 7.5}
    expect: {supply-thickness: {Deck: fail, Bulwark: pass}}
    figures: {supply-thickness.at_least: {Deck: 8.000, Bulwark: 7.500}}
