examples:
  - name: The permeability of each kind of space
    based_on: barge
    ship:
      compartments:
        - {name: stores, kind: stores, x_aft: 0, x_fore: 12}
        - {name: dry_cargo, kind: dry_cargo, x_aft: 12, x_fore: 24}
        - {name: machinery, kind: machinery, x_aft: 24, x_fore: 36}
        - {name: ro_ro, kind: ro_ro, x_aft: 36, x_fore: 48}
        - {name: void, kind: void, x_aft: 48, x_fore: 60}
    expect: {assigned: pass}
    figures: {mu: {stores: 0.600, dry_cargo: 0.600, machinery: 0.850, ro_ro: 0.900, void: 0.950},
      assigned.at_most: 0}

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

  - name: The extent and the moments
    based_on: declared
    figures: {damage_length: 4.8000, damage_inboard: 2.4000, crowd_moment: {A: 7.500},
      wind_moment: {A: 3.6712}}

  - name: The longest damage, and a moment that is given
    based_on: declared
    ship: {lwl: 300, crowding_distance: null, conditions: [{name: A, crowding_moment: 20}]}
    figures: {damage_length: 11.000, crowd_moment: {A: 20.0}}

  - name: Three compartments flood together
    source: Three single, two double and one triple
    based_on: barge
    ship:
      compartments:
        - {name: Aft, x_fore: 24}
        - {name: Hold, x_aft: 24, x_fore: 36}
        - {name: Fore, x_aft: 36}
      lwl: 250
      passengers: 3000
      machinery_volume: 900
      passenger_volume_below: 0
      passenger_volume_above: 0
    figures: {case_count: 6}

  - name: A tank may also stay dry
    source: Six runs of neighbours; without the tank, each is one of the others
    based_on: barge
    ship:
      compartments:
        - {name: Tank, kind: ballast, z_top: 1}
        - {name: Hold, z_bottom: 1, z_top: 2}
        - {name: Top, z_bottom: 2}
    figures: {case_count: 6}
