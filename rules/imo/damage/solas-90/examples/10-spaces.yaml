examples:
  - name: Bulkheads that end at their deck, and a flooding angle that an opening explains
    source: The vent is 0.6 m above the water and 6 m out, which is 5.71 deg
    based_on: barge
    ship:
      bulkhead_deck_height: 3
      openings: [{name: Vent, x: 30, y: 6, z: 3}]
      compartments:
        - {name: Below, z_top: 3}
        - {name: Above, z_bottom: 3}
      conditions:
        - {name: A, displacement: 1771.2, lcg: 30, kg: 4, flooding_angle: 5.7}
        - {name: B, displacement: 1771.2, lcg: 30, kg: 4, flooding_angle: 3}
    expect: {bulkhead-deck: pass, openings-listed: {A: pass, B: fail}}
    figures: {openings-listed.actual: {A: 5.71}, bulkhead-deck.at_most: 0}

  - name: A space that goes on above the bulkhead deck
    based_on: barge
    ship:
      bulkhead_deck_height: 3
      compartments: [{name: Whole}]
    expect: {bulkhead-deck: fail}
    figures: {bulkhead-deck.actual: 1}
