examples:
  - name: Walls of an 80 m ship
    based_on: coaster
    ship:
      members:
        - &front {name: A, part: deckhouse_wall, x: 72, z: 8, spacing: 0.7, thickness: 8}
        - {<<: *front, name: B, tier: 2, x: 8, house_breadth: 9, thickness: 4.9}
        - {<<: *front, name: C, tier: 3, z: 14, x: 35.9, house_breadth: 14}
        - {<<: *front, name: D, wall: aft, x: 39.9}
        - {<<: *front, name: E, wall: aft, x: 40.2, z: 6.9}
        - {<<: *front, name: F, x: 36.1, z: 12}
        - {<<: *front, name: Short, part: deckhouse_stiffener, span: 1.5, modulus: 120}
        - {<<: *front, name: Long, part: deckhouse_stiffener, span: 2.5, modulus: 100}
    expect:
      deckhouse-thickness: {A: pass, B: fail}
      deckhouse-stiffener-modulus: {Short: pass, Long: fail}
      deckhouse-level: {A: pass, E: fail}
    figures:
      a_wall: {C: 1.0333, D: 0.38100, E: 0.37900}
      b_wall: {C: 1.00000185, F: 1.00000277}
      design_load: {A: 116.11, B: 41.783, C: 16.500, F: 33.000}
      c_wall: {C: 1.000}
      deckhouse-thickness.at_least: {A: 7.1656, C: 5.000, D: 5.800}
      required_modulus: {Short: 113.79, Long: 177.79}

  - name: A small ship's least load
    ship: {rule_length: 30, members: [{name: A, part: deckhouse_wall}]}
    figures: {p_Amin: 30.00}

  - name: A full ship just under 150 m
    ship: &long
      rule_length: 149.5
      block_coefficient: 0.85
      members: [{name: A, part: deckhouse_wall, region: fore, tier: 2}]
    figures: {f_wall: 9.0761, b_wall: 1.4538, t_min: 5.495}

  - name: Just over 150 m
    ship: {<<: *long, rule_length: 150.5}
    figures: {f_wall: 9.1131}

  - name: Beyond 300 m it grows no more
    ship: {<<: *long, rule_length: 320}
    figures: {f_wall: 11.036383}
