examples:
  - name: A coaster shows all four conditions, the first at her marks
    source: 0.98 × 5 − 0.02 = 4.88 m, and 0.95 × 5 − 0.02 = 4.73 m
    ship: &coaster
      type: cargo
      draught: 5
      conditions:
        - {name: A, standard_condition: loaded_departure, draught: 4.88}
        - {name: B, standard_condition: loaded_arrival, draught: 4.7}
        - {name: C, standard_condition: ballast_departure, draught: 3}
        - {name: D, standard_condition: ballast_arrival, draught: 2.8}
    expect: {standard-conditions: pass, deepest-condition: pass, full-load-at-marks: pass}
    figures: {full-load-at-marks.at_least: 4.73000}

  - name: A full load a little short of the marks is an open point
    ship:
      <<: *coaster
      conditions: [{name: A, standard_condition: loaded_departure, draught: 4.87995}]
    expect: {standard-conditions: fail, deepest-condition: fail, full-load-at-marks: pass}

  - name: One far short of them contradicts her draught
    ship: {<<: *coaster, draught: 6}
    expect: {full-load-at-marks: fail}

  - name: A tug carries no cargo, so a departure and an arrival are enough
    ship:
      type: tug
      conditions:
        - {name: A, standard_condition: loaded_departure}
        - {name: B, standard_condition: ballast_arrival}
    expect: {standard-conditions: pass}

  - name: One condition is not
    ship: {type: tug, conditions: [{name: A}]}
    expect: {standard-conditions: fail, full-load-at-marks: not_applicable}

  - name: Every standard condition carries all the passengers
    ship: &ferry
      type: passenger
      passengers: 13
      conditions:
        - {name: Full, standard_condition: loaded_departure, passengers: 13}
        - {name: Short, standard_condition: ballast_arrival, passengers: 12}
        - {name: Docking, standard_condition: other, passengers: 0}
    expect:
      standard-passengers: {Full: pass, Short: fail, Docking: not_applicable}
      all-passengers: pass

  - name: Conditions that are not named standard cannot all leave some ashore
    ship: {<<: *ferry, conditions: [{name: A, passengers: 12}]}
    expect: {all-passengers: fail, standard-passengers: not_applicable}

  - name: A cargo ship's twelve passengers are left alone
    ship:
      type: cargo
      passengers: 12
      conditions: [{name: A, standard_condition: loaded_departure, passengers: 0}]
    expect: {all-passengers: not_applicable, standard-passengers: not_applicable}

  - name: A GM that is worked out from the solid KG needs the free surface
    ship:
      conditions:
        - {name: Unstated, km: 3, kg: 2.5}
        - {name: All at the metacentre, km: 3, kg: 3}
        - {name: None, displacement: 100, km: 3, kg: 2.5, free_surface_moment: 0}
        - {name: Correction, km: 3, kg: 2.5, free_surface_correction: 0.1}
        - {name: Rounded, km: 3, kg: 2.5, kg_fluid: 2.48}
        - {name: Lowered, km: 3, kg: 2.5, kg_fluid: 2.47995}
        - {name: Already in GM, km: 3, kg: 2.5, gm: 0.4}
    expect:
      free-surface: {Unstated: incomplete, All at the metacentre: incomplete, None: pass,
                     Correction: pass, Rounded: pass, Lowered: fail, Already in GM: not_applicable}

  - name: So does a curve from cross curves
    ship:
      cross_curves: [{displacement: 100, kn: {heel: [10, 20, 30], lever: [0.5, 1, 1.5]}}]
      conditions: [{name: A, displacement: 100, kg: 0, gm: 3}]
    expect: {free-surface: incomplete}

  - name: A flooding angle that is left out is an open point
    ship: &barge
      type: pontoon
      load_line_length: 60
      breadth: 20
      depth: 4
      draught: 3
      conditions:
        - &loaded {name: A, displacement: 3300, draught: 3, windage_area: 200, windage_lever: 4,
                   gz: {heel: [0, 10, 20, 30, 40], lever: [0, 0.55, 0.8, 0.45, -0.8]}}
    open_points: [flooding_angle]
    verdict: pass

  - name: The answer "none" closes it
    ship: {<<: *barge, conditions: [{<<: *loaded, flooding_angle: none}]}
    open_points: []
    verdict: pass

  - name: A loaded condition cannot stand for one in ballast
    ship: &freighter
      type: cargo
      load_line_length: 24
      conditions:
        - {name: Light, standard_condition: ballast_departure, displacement: 190}
        - {name: Loaded, standard_condition: ballast_arrival, displacement: 200}
    expect: {ballast-is-lighter: {Light: pass, Loaded: fail}}
    figures: {ballast-is-lighter.at_most: 190}

  - name: Under 24 m it is not asked
    ship: {<<: *freighter, load_line_length: 23.9}
    expect: {ballast-is-lighter: not_applicable}

  - name: Nor of a single condition
    ship: {<<: *freighter, conditions: [{name: A, standard_condition: ballast_arrival}]}
    expect: {ballast-is-lighter: not_applicable}

  - name: A workboat with a hold sails with cargo and without
    ship: {type: workboat, cargo_volume: 0.001}
    figures: {carries_cargo: true}

  - name: One that shows none does not
    ship: {type: workboat, cargo_volume: 0}
    figures: {carries_cargo: false}
