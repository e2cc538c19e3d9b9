examples:
  # Bands of length
  - name: Just under 100 m
    source: Separate arithmetic
    based_on: flush
    ship: {load_line_length: 99.5, depth: 9}
    figures: {short_ship_correction: 1.3125}
  - name: Exactly 100 m
    source: Separate arithmetic
    based_on: flush
    ship: {load_line_length: 100, depth: 9}
    figures: {winter_freeboard: 5747.2, winter_north_atlantic_freeboard: 5797.2}
  - name: Just over 100 m
    source: Separate arithmetic
    based_on: flush
    ship: {load_line_length: 100.5, depth: 9}
    figures: {short_ship_correction: 0, winter_freeboard: 5747.2,
              winter_north_atlantic_freeboard: 5747.2}
  - name: Just under 120 m
    source: Separate arithmetic
    based_on: flush
    ship: {load_line_length: 119.5, depth: 9}
    figures: {depth_correction: 257.26, full_deduction: 1055.8}
  - name: Just over 120 m
    source: Separate arithmetic
    based_on: flush
    ship: {load_line_length: 120.5, depth: 9}
    figures: {depth_correction: 241.67}
  - name: Exactly 24 m
    source: Separate arithmetic
    based_on: flush
    ship: {load_line_length: 24, depth: 4}
    figures: {tabular_freeboard: 200, full_deduction: 350}
  - name: Below the tables
    source: The wording of the rule
    based_on: flush
    ship: {load_line_length: 23.99}
    expect: {freeboard: incomplete}
  - name: Above the tables
    source: The wording of the rule
    based_on: flush
    ship: {load_line_length: 365.1}
    expect: {freeboard: incomplete}

  # Types of ship and hatch covers
  - name: Type A of 150 m
    source: Separate arithmetic
    based_on: tanker
    expect: {type-a: pass, flooding: not_applicable, reserve-buoyancy: not_applicable}
    figures: {required_freeboard: 2468}
  - name: Type A just over 150 m
    source: The wording of the rule
    based_on: tanker
    ship: {load_line_length: 150.1, flooding_standard_met: false}
    expect: {flooding: fail}
  - name: Type A claimed for a cargo ship
    source: Separate arithmetic
    based_on: flush
    ship: {freeboard_type: A}
    expect: {type-a: fail}
    figures: {short_ship_correction: 0}
  - name: Type B-60
    source: Separate arithmetic
    based_on: flush
    ship: {freeboard_type: B-60, load_line_length: 180, depth: 15,
           flooding_standard_met: true}
    expect: {reduced-type-b: pass, flooding: pass}
    figures: {tabular_freeboard: 2601.8, reserve-buoyancy.at_least: 140.90}
  - name: Type B-100 just over 100 m
    source: Separate arithmetic
    based_on: flush
    ship: {freeboard_type: B-100, load_line_length: 100.5}
    expect: {reduced-type-b: pass, flooding: incomplete}
    figures: {tabular_freeboard: 1143}
  - name: No reduction at 100 m
    source: The wording of the rule
    based_on: flush
    ship: {freeboard_type: B-60, load_line_length: 100}
    expect: {reduced-type-b: fail}
  - name: Portable covers on a short ship
    source: Separate arithmetic
    based_on: coaster
    ship: {hatch_covers: portable}
    figures: {hatch_cover_increase: 50, required_freeboard: 1373.3}
  - name: Portable covers on a long ship
    source: Separate arithmetic
    based_on: flush
    ship: {hatch_covers: portable, load_line_length: 150.5}
    figures: {hatch_cover_increase: 230}
  - name: Portable covers above 200 m
    source: The wording of the rule
    based_on: flush
    ship: {hatch_covers: portable, load_line_length: 200.1}
    expect: {freeboard: incomplete}
  - name: An unmanned barge
    source: Separate arithmetic
    based_on: barge
    expect: {bow-height: not_applicable, reserve-buoyancy: not_applicable}
    figures: {required_freeboard: 508.5}
  - name: Deck cargo does not forfeit the reduction
    source: Separate arithmetic
    based_on: barge
    ship: {carries_deck_cargo: true}
    expect: {barge-deck-cargo: pass}
    figures: {required_freeboard: 508.5}
  - name: Deck cargo on a type A barge
    source: The wording of the rule
    based_on: barge
    ship: {carries_deck_cargo: true, freeboard_type: A}
    expect: {barge-deck-cargo: fail}

  # A depth under L/15
  - name: No reduction with a flush deck
    source: Separate arithmetic
    based_on: flush
    ship: {depth: 3.99}
    figures: {depth_correction: 0}
  - name: Just deeper than L/15
    source: Separate arithmetic
    based_on: flush
    ship: {depth: 4.01}
    figures: {depth_correction: 1.250}
  - name: A low bridge over 0.6 L amidships
    source: Separate arithmetic
    based_on: flush
    ship:
      depth: 3.5
      superstructures:
        - {name: Bridge, kind: bridge, length: 36, height: 1.5, enclosed: true, aft_end: 12}
    figures: {depth_correction: -52.083}
  - name: That bridge a little forward
    source: Separate arithmetic
    based_on: flush
    ship:
      depth: 3.5
      superstructures:
        - {name: Bridge, kind: bridge, length: 36, height: 1.5, enclosed: true, aft_end: 12.05}
    figures: {depth_correction: 0}
  - name: That bridge a little aft
    source: Separate arithmetic
    based_on: flush
    ship:
      depth: 3.5
      superstructures:
        - {name: Bridge, kind: bridge, length: 36, height: 1.5, enclosed: true, aft_end: 11.95}
    figures: {depth_correction: 0}
  - name: Poop, trunk and forecastle all fore and aft
    source: Separate arithmetic
    based_on: flush
    ship:
      depth: 3.5
      superstructures:
        - {name: Poop, kind: poop, length: 15, height: 2, enclosed: true}
        - {name: Trunk, kind: trunk, length: 35, height: 1.2, enclosed: true, breadth: 7}
        - {name: Forecastle, kind: forecastle, length: 10, height: 2, enclosed: true}
    figures: {depth_correction: -41.667, total_effective_length: 41.333, enclosed_length: 25}
