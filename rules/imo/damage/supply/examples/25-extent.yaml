examples:
  - name: The permeability of each kind of space
    based_on: barge
    ship:
      compartments:
        - {name: stores, kind: stores, x_aft: 0, x_fore: 20}
        - {name: machinery, kind: machinery, x_aft: 20, x_fore: 40}
        - {name: dry_cargo, kind: dry_cargo, x_aft: 40, x_fore: 60}
    expect: {assigned: pass}
    figures: {mu: {stores: 0.600, machinery: 0.850, dry_cargo: 0.950}, assigned.at_most: 0}

  - name: Hull in no compartment floods, and the designer's choices are compared with the rule's
    source: 50 x 12 x 4 m is unassigned, and leaves too little to float on
    based_on: barge
    ship:
      compartments:
        - {name: Low, x_fore: 5, permeability: 0.9}
        - {name: High, kind: machinery, x_aft: 5, x_fore: 10, permeability: 1}
      bulkhead_deck_height: 3.5
      cross_flooding: true
      damage_cases: [{name: Aft, flooded: [Low]}]
    expect:
      assigned: fail
      cross-flooding: incomplete
      permeability: {Low: fail, High: pass}
      cases-listed: fail
      floats: {"A: Unassigned 1": fail, "A: Low": pass}
    figures: {assigned.actual: 2400.0, mu: {Low: 0.950, High: 1.000}}

  - name: A hold amidships, with a deck edge and openings that are given
    source: She sinks to 2.4 x 60 / (60 - 0.95 x 12) = 2.963 m
    based_on: barge
    ship:
      compartments:
        - {name: Aft, x_fore: 24}
        - {name: Hold, x_aft: 24, x_fore: 36}
        - {name: Fore, x_aft: 36}
      deck_edge: [{x: 30, y: 6, z: 3.9}, {x: 30, y: -6, z: 3.9}]
      openings: [{x: 30, y: 6, z: 1, leads_to: Hold}]
      weathertight_openings: [{x: 30, y: 6, z: 3.5}]
      damage_cases: [{name: a, flooded: [Aft]}, {name: h, flooded: [Hold]}, {name: f,
          flooded: [Fore]}]
    expect:
      cases-listed: pass
      openings: {"A: Hold": pass}
    figures:
      freeboard: {"A: Hold": 0.9370}
      cases-listed.at_most: 0

  - name: The extent at 43 m
    based_on: declared
    ship: {load_line_length: 43, breadth: 18}
    figures: {compartment_standard: 1, damage_length: 4.3000, damage_inboard: 0.7600}

  - name: The extent at 43.2 m
    based_on: declared
    ship: {load_line_length: 43.2, breadth: 18}
    figures: {compartment_standard: 1, damage_length: 4.2960, damage_inboard: 0.7600}

  - name: The extent at 79.9 m
    based_on: declared
    ship: {load_line_length: 79.9, breadth: 18}
    figures: {compartment_standard: 1, damage_length: 5.3970, damage_inboard: 0.7600}

  - name: The extent at 80 m
    based_on: declared
    ship: {load_line_length: 80, breadth: 18}
    figures: {compartment_standard: 1, damage_length: 6.1888, damage_inboard: 0.9000}

  - name: The extent at 90 m
    based_on: declared
    ship: {load_line_length: 90, breadth: 14}
    figures: {compartment_standard: 1, damage_length: 6.6943, damage_inboard: 0.7600}
