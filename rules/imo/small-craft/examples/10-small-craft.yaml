# The examples of A.749(18) explain the "arch", and test the criteria that this set borrows.
examples:
  - name: A boat under 24 m is in scope, whatever her date
    ship: {type: passenger, load_line_length: 23.9}
    expect: {under-24-m: pass}
    in_scope: true

  - name: From 24 m the Codes themselves bind
    ship: {type: cargo, load_line_length: 24}
    expect: {under-24-m: fail}
    in_scope: false

  - name: A craft under the High-Speed Craft Code is left to it
    ship: {type: passenger, load_line_length: 20, keel_laid: 2020-01-01, high_speed_craft: true}
    in_scope: false

  - name: Near 24 m her load line length is asked for
    ship: {lpp: 21.6, loa: 24}
    expect: {under-24-m: incomplete, short-for-her-size: pass}
    figures: {short-for-her-size.at_least: 18}

  - name: A 33 m ship that states a length of 23 m is for the reviewer
    ship: {load_line_length: 23, loa: 33}
    expect: {short-for-her-size: fail}

  - name: It is not if she is well short of that
    ship: {lpp: 21.55, loa: 24}
    expect: {under-24-m: not_applicable}

  - name: Nor if she is under 24 m overall
    ship: {lpp: 22, loa: 23.9}
    expect: {under-24-m: not_applicable}

  - name: A tender ferry fails
    source: Arch, G 0.02 m, M 20°
    ship:
      type: passenger
      load_line_length: 19.6
      passengers: 90
      crowding_distance: 1.2
      conditions:
        - {name: Full, displacement: 61, gm: 0.086,
           gz: {heel: [0, 10, 20, 30, 40], lever: [0, 0.01375, 0.02, 0.01125, -0.02]}}
    expect: {gm: fail, area-0-30: fail, crowding: fail, multihull-area: not_applicable}
    verdict: fail

  - name: A small passenger boat needs a departure and an arrival, and no weather criterion
    source: Arch, G 0.4 m, M 40°
    ship: &launch
      type: passenger
      load_line_length: 14
      lwl: 14
      draught: 0.6
      speed: 10
      passengers: 20
      crowding_distance: 0.8
      conditions:
        - &departure {name: Departure, standard_condition: loaded_departure, displacement: 12,
                      draught: 0.6, kg_fluid: 1.3, gm: 0.86, flooding_angle: none,
                      gz: {heel: [0, 20, 40, 60, 80], lever: [0, 0.275, 0.4, 0.225, -0.4]}}
        - {<<: *departure, name: Arrival, standard_condition: loaded_arrival}
    expect: {crowding: pass, turning: pass, weather: not_applicable}
    open_points: []
    verdict: pass

  - name: A small cargo boat needs all four, and cannot claim the timber criteria
    ship:
      <<: *launch
      type: cargo
      conditions: [{name: Logs, timber_criteria: true, gm: 0.12}]
    expect: {standard-conditions: fail, gm: fail}

  - name: A catamaran meets the general criteria or those of annex 7
    source: Arches, G 2 m and 0.5 m, M 20°. HL2 is 1.5 × 500 × 30 × 2 / (9800 × 12) = 0.38265 m,
      and the crowd's lever is 20 × 0.075 × 0.8 / 12 = 0.1 m
    ship: &catamaran
      <<: *launch
      hull_form: catamaran
      conditions:
        - *departure
        - &stiff {<<: *departure, name: Stiff, gm: 8.6, windage_area: 30, windage_lever: 2,
                  gz: {heel: [0, 10, 20, 30, 40], lever: [0, 1.375, 2, 1.125, -2]}}
        - {<<: *stiff, name: Flooded, flooding_angle: 8}
        - {<<: *stiff, name: Weak, gz: {heel: [0, 10, 20, 30], lever: [0, 0.34375, 0.5, 0.28125]}}
    expect:
      angle-of-gz-max: {Departure: pass, Stiff: not_applicable}
      multihull-area: {Departure: not_applicable, Stiff: pass, Flooded: fail}
      multihull-angle: {Stiff: pass, Flooded: fail}
      multihull-residual-area: {Stiff: pass, Flooded: fail}
      multihull-wind-heel: {Stiff: pass}
    figures: {HTL: {Stiff: 0.48265}}

  - name: With no passengers, the gust alone heels her
    ship: {<<: *catamaran, type: workboat, passengers: 0}
    figures: {HTL: {Stiff: 0.38265}}

  - name: Towing is advice
    ship:
      <<: *launch
      type: tug
      keel_laid: 2024-01-01
    expect: {self-tripping: incomplete}
    verdict: pass
