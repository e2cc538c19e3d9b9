examples:
  - name: The permeability of each kind of space
    based_on: barge
    ship:
      compartments:
        - {name: stores, kind: stores, x_aft: 0, x_fore: 20}
        - {name: machinery, kind: machinery, x_aft: 20, x_fore: 40}
        - {name: liquid_cargo, kind: liquid_cargo, x_aft: 40, x_fore: 60}
    expect: {assigned: pass}
    figures: {mu: {stores: 0.600, machinery: 0.850, liquid_cargo: 0.950}, assigned.at_most: 0}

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

  - name: At 150 m there are 2 cases
    source: Each tank
    based_on: barge
    ship:
      compartments:
        - {name: Engine, kind: machinery, x_fore: 20}
        - {name: T1, x_aft: 20, x_fore: 40}
        - {name: T2, x_aft: 40}
      load_line_length: 150
    figures: {case_count: 2}

  - name: At 150.5 m there are 4 cases
    source: Each space, and both tanks
    based_on: barge
    ship:
      compartments:
        - {name: Engine, kind: machinery, x_fore: 20}
        - {name: T1, x_aft: 20, x_fore: 40}
        - {name: T2, x_aft: 40}
      load_line_length: 150.5
    figures: {case_count: 4}

  - name: At 225 m there are 4 cases
    source: The same
    based_on: barge
    ship:
      compartments:
        - {name: Engine, kind: machinery, x_fore: 20}
        - {name: T1, x_aft: 20, x_fore: 40}
        - {name: T2, x_aft: 40}
      load_line_length: 225
    figures: {case_count: 4}

  - name: At 225.5 m there are 5 cases
    source: Also the machinery space with a tank
    based_on: barge
    ship:
      compartments:
        - {name: Engine, kind: machinery, x_fore: 20}
        - {name: T1, x_aft: 20, x_fore: 40}
        - {name: T2, x_aft: 40}
      load_line_length: 225.5
    figures: {case_count: 5}

  - name: At 100 m there are 3 cases
    source: Each tank, and raking opens both
    based_on: barge
    ship:
      compartments:
        - {name: Engine, kind: machinery, x_fore: 20}
        - {name: T1, x_aft: 20, x_fore: 40}
        - {name: T2, x_aft: 40}
      load_line_length: 100
      deadweight: 20000
    figures: {case_count: 3}

  - name: The extents
    based_on: declared
    ship: {load_line_length: 27, lpp: 27, deadweight: 19900, tanker_cargo: chemicals}
    expect: {loaded: pass, other-cargo: incomplete}
    figures: {damage_length: 3.0000, damage_inboard: 2.4000, bottom_height: 0.8000,
      bow_breadth: 2.0000, bow_from: 18.900, raking_length: 0, raking_breadth: 4.0000}

  - name: Their limits
    based_on: declared
    ship: {load_line_length: 300, breadth: 100, deadweight: 75000}
    figures: {damage_length: 14.500, damage_inboard: 11.500, bottom_height: 6.000,
      bow_breadth: 10.000, bottom_length: 5.000, bottom_breadth: 5.000, raking_length: 180.00}

  - name: Raking under 75,000 dwt
    based_on: declared
    ship: {load_line_length: 200, deadweight: 74900}
    figures: {raking_length: 80.000}

  - name: Ballast conditions alone prove nothing
    based_on: declared
    ship: {conditions: [{name: A, standard_condition: ballast_arrival}]}
    expect: {loaded: incomplete}

  - name: A condition with oil on board is judged, whatever it is called
    based_on: barge
    ship:
      compartments: [{name: Tank, kind: liquid_cargo, density: 0.85, x_aft: 24, x_fore: 36}]
      conditions:
        - {name: A, standard_condition: ballast_arrival, fillings: [{compartment: Tank, fill: 50 %}],
           items: [{name: Lightship, mass: 900, lcg: 30, vcg: 3}]}
    expect: {loaded: pass}

  - name: 150 GT, laid down on 1980-01-01
    ship: {type: tanker, gross_tonnage: 150, keel_laid: 1980-01-01}
    in_scope: true

  - name: 149 GT, laid down on 1980-01-01
    ship: {type: tanker, gross_tonnage: 149, keel_laid: 1980-01-01}
    in_scope: false

  - name: 150 GT, laid down on 1979-12-31
    ship: {type: tanker, gross_tonnage: 150, keel_laid: 1979-12-31}
    in_scope: false
