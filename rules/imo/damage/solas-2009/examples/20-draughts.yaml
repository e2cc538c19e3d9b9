examples:
  - name: The permeability of each kind of space
    based_on: declared
    ship:
      hull: barge.csv
      subdivision_draughts: null
      compartments:
        - {name: stores, kind: stores, x_aft: 0, x_fore: 10}
        - {name: machinery, kind: machinery, x_aft: 10, x_fore: 20}
        - {name: dry_cargo, kind: dry_cargo, x_aft: 20, x_fore: 30}
        - {name: liquid_cargo, kind: liquid_cargo, x_aft: 30, x_fore: 40}
        - {name: ro_ro, kind: ro_ro, x_aft: 40, x_fore: 50}
        - {name: void, kind: void, x_aft: 50, x_fore: 60}
    expect: {assigned: pass}
    figures: {mu: {stores: 0.600, machinery: 0.850, dry_cargo: 0.700, liquid_cargo: 0.700,
      ro_ro: 0.900, void: 0.950}, assigned.at_most: 0}

  - name: Hull in no compartment floods, and the designer's choices are compared with the rule's
    source: 50 x 12 x 4 m is unassigned, and leaves too little to float on
    based_on: barge
    ship:
      compartments:
        - {name: Low, x_fore: 5, permeability: 0.9}
        - {name: High, kind: machinery, x_aft: 5, x_fore: 10, permeability: 1}
      bulkhead_deck_height: 3.5
      cross_flooding: true
      type: cargo
      passengers: 0
    expect:
      assigned: fail
      cross-flooding: incomplete
      permeability: {Low: fail, High: pass}
      index: fail
    figures: {assigned.actual: 2400.0, mu: {Low: 0.950, High: 1.000}}

  - name: The three draughts, and the cargo's permeability at each
    source: The levers are those of a box that is shorter by the hold, worked out separately
    based_on: barge
    ship:
      type: cargo
      passengers: 0
      conditions: [{name: A, displacement: 1771.2, lcg: 30, kg: 3.9, free_surface_moment: 0},
          {name: B, displacement: 1476, lcg: 30, kg: 5, free_surface_moment: 0}, {name: C,
          displacement: 1771.2, lcg: 29, kg: 3, free_surface_moment: 0}]
      compartments:
        - {name: D, kind: dry_cargo, x_aft: 24, x_fore: 36}
    expect:
      gm-limit: {A: pass, B: fail}
      trim: {A: pass, C: fail}
    figures:
      d: {ds: 2.400, dp: 2.240, dl: 2.000}
      t: {ds: 0}
      KG: {ds: 4.000}
      trim.at_most: {A: 0.3000}
      GZ_max: {"ds: D": 0.4283 ± 0.0004, "dp: D": 0.4337 ± 0.0004, "dl: D": 0.4229 ± 0.0007}
