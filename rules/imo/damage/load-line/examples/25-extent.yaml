examples:
  - name: The permeability of each kind of space
    based_on: barge
    ship:
      compartments:
        - {name: stores, kind: stores, x_aft: 0, x_fore: 30}
        - {name: machinery, kind: machinery, x_aft: 30, x_fore: 60}
    expect: {assigned: pass}
    figures: {mu: {stores: 0.950, machinery: 0.850}, assigned.at_most: 0}

  - name: Hull in no compartment floods, and the designer's choices are compared with the rule's
    source: 50 x 12 x 4 m is unassigned, and leaves too little to float on
    based_on: barge
    ship:
      compartments:
        - {name: Low, x_fore: 5, permeability: 0.9}
        - {name: High, kind: machinery, x_aft: 5, x_fore: 10, permeability: 1}
      bulkhead_deck_height: 3.5
      cross_flooding: true
      load_line_length: 151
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

  - name: B-60 of 150 m has 2 cases
    source: Each hold
    based_on: barge
    ship:
      compartments:
        - {name: Engine, kind: machinery, x_fore: 10}
        - {name: H1, x_aft: 10, x_fore: 35}
        - {name: H2, x_aft: 35}
      freeboard_type: B-60
      load_line_length: 150
    figures: {case_count: 2, compartment_standard: 1, spacing: 0}

  - name: B-60 of 150.5 m has 3 cases
    source: Each hold, and the machinery space
    based_on: barge
    ship:
      compartments:
        - {name: Engine, kind: machinery, x_fore: 10}
        - {name: H1, x_aft: 10, x_fore: 35}
        - {name: H2, x_aft: 35}
      freeboard_type: B-60
      load_line_length: 150.5
    figures: {case_count: 3, compartment_standard: 1, spacing: 0}

  - name: B-100 of 150.5 m has 4 cases
    source: The same, and both holds
    based_on: barge
    ship:
      compartments:
        - {name: Engine, kind: machinery, x_fore: 10}
        - {name: H1, x_aft: 10, x_fore: 35}
        - {name: H2, x_aft: 35}
      freeboard_type: B-100
      load_line_length: 150.5
    figures: {case_count: 4, compartment_standard: 2}

  - name: The extent
    based_on: declared
    ship: {load_line_length: 125}
    expect: {initial-condition: pass}
    figures: {damage_length: 8.3333, damage_inboard: 2.4000}

  - name: Its limits, and a condition above the summer line
    based_on: declared
    ship: {load_line_length: 300, breadth: 60, draught: 2.6}
    expect: {initial-condition: fail}
    figures: {damage_length: 14.500, damage_inboard: 11.500}

  - name: With no initial condition, it is asked for
    based_on: declared
    ship: {conditions: [{name: A, draught: 2.4}]}
    expect: {initial-condition: incomplete}

  - name: Type A of 150 m
    ship: {voyage: international, freeboard_type: A, load_line_length: 150}
    in_scope: false

  - name: Type A of 150.5 m
    ship: {voyage: international, freeboard_type: A, load_line_length: 150.5}
    in_scope: true

  - name: Type B-60 of 100 m
    ship: {voyage: international, freeboard_type: B-60, load_line_length: 100}
    in_scope: false

  - name: Type B-60 of 100.5 m
    ship: {voyage: international, freeboard_type: B-60, load_line_length: 100.5}
    in_scope: true
