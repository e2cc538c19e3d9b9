examples:
  - name: A monohull crew boat in the reference wind
    source: Arch, G 0.6 m, M 24°
    ship:
      type: workboat
      hull_form: monohull
      lwl: 35
      breadth: 7
      block_coefficient: 0.45
      bilge: sharp
      passengers: 0
      conditions:
        - {name: A, displacement: 160, draught: 1.6, kg_fluid: 2.4, gm: 2.1, windage_area: 110,
           windage_lever: 3, deck_edge_angle: 25,
           gz: {heel: [0, 12, 24, 36, 48], lever: [0, 0.4125, 0.6, 0.3375, -0.6]}}
    expect: {weather: pass, equivalent-area: pass, area-30-40: pass, gz-at-30: pass,
             crowding: not_applicable, multihull-area: not_applicable}
    figures: {P: 500.0, theta_1: 14.692, theta_0: 2.8162, area_a: 0.082774, area_b: 0.17721,
              equivalent-area.at_least: 0.06100, area_to_peak: 0.15708, crowding_moment: 0}
    verdict: pass

  - name: A cargo craft that states no passengers is assumed to have none
    ship: {type: cargo, conditions: [{name: A}, {name: B, passengers: 5}]}
    expect: {crowding: {A: not_applicable, B: incomplete}}

  - name: A passenger craft is not
    ship: {type: passenger, conditions: [{name: A}]}
    expect: {crowding: incomplete}

  - name: The monohull criteria on their limits
    ship:
      hull_form: monohull
      conditions:
        - name: Limit
          gm: 0.15
          deck_edge_angle: 20
          declared: {angle_of_gz_max: 15, area_to_peak: 0.07, area_30_40: 0.03,
                     gz_max_beyond_30: 0.2, area_a: 0.05, area_b: 0.05, theta_0: 16}
        - name: Short
          gm: 0.1499
          deck_edge_angle: 20
          declared: {angle_of_gz_max: 14.9, area_to_peak: 0.0699, area_30_40: 0.0299,
                     gz_max_beyond_30: 0.1999, area_a: 0.05, area_b: 0.0499, theta_0: 16.1}
    expect:
      weather: &limit_and_short {Limit: pass, Short: fail}
      wind-heel: *limit_and_short
      wind-heel-deck-edge: *limit_and_short
      equivalent-area: *limit_and_short
      area-30-40: *limit_and_short
      gz-at-30: *limit_and_short
      equivalent-angle: *limit_and_short
      gm: *limit_and_short
