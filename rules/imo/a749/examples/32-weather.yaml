# Severe wind and rolling
examples:
  - name: General cargo ship Sofia, homogeneous cargo, departure
    source: Its approved stability documents, as transcribed in the test report of the loading
      computer a-givertzman/sss. Z is inferred from the published heel
    ship:
      type: cargo
      lpp: 130.5
      lwl: 134.255
      breadth: 15.87
      block_coefficient: 0.81
      conditions:
        - name: A
          displacement: 14194.5
          draught: 7.996
          kg_fluid: 6.605
          gm: 0.309
          flooding_angle: 45.65
          deck_edge_angle: 25.909
          windage_area: 872.728
          windage_lever: 9.354
          gz:
            heel: [0, 5, 10, 15, 20, 25, 30, 35, 40, 45, 50, 55]
            lever: [0, 0.0284, 0.0622, 0.1047, 0.1626, 0.2225, 0.2749, 0.3466, 0.4172, 0.4721,
                    0.5024, 0.4949]
    expect: {weather: pass, wind-heel: pass, wind-heel-deck-edge: pass}
    figures: {area_0_30: 0.062 ± 0.001, area_0_40: 0.123 ± 0.001, area_30_40: 0.060 ± 0.001,
              gz_max_beyond_30: 0.504 ± 0.001, angle_of_gz_max: 51.542 ± 0.2, roll_period: 20.608,
              theta_1: 16.130 ± 0.01, theta_0: 5.171 ± 0.1, theta_g: 7.470 ± 0.15,
              area_a: 0.018 ± 0.001, area_b: 0.135 ± 0.001}
    verdict: pass
    in_scope: unknown

  - name: Area b ends at 50°, at flooding, or at the second crossing
    source: Arches, G 0.4 m, M 40° and 20°
    ship:
      <<: &coaster {type: cargo, load_line_length: 60, lwl: 60, breadth: 10, block_coefficient: 0.7}
      conditions:
        - &windy {name: Fifty, displacement: 1700, draught: 4, kg_fluid: 3.5, gm: 0.86,
                  gz: {heel: [0, 20, 40, 60, 80], lever: [0, 0.275, 0.4, 0.225, -0.4]},
                  windage_area: 300, windage_lever: 5, deck_edge_angle: 15}
        - {<<: *windy, name: Flooding, flooding_angle: 25}
        - {<<: *windy, name: Crossing,
           gz: {heel: [0, 10, 20, 30, 40], lever: [0, 0.275, 0.4, 0.225, -0.4]}}
        - {<<: *windy, name: Overpowered, windage_area: 3000}
        - {<<: *windy, name: Short, gz: {heel: [0, 1, 2], lever: [0, 0.015, 0.03]}}
        - {<<: *windy, name: Lolling, gm: 0}
        - {<<: *windy, name: Calm, windage_area: 30}
        - {<<: *windy, name: Falling, windage_area: 30,
           gz: {heel: [0, 0.5, 1], lever: [0, -0.01, -0.02]}}
    expect:
      weather: {Fifty: pass, Flooding: fail, Crossing: fail, Overpowered: fail, Short: incomplete,
                Lolling: incomplete}
      wind-heel: {Fifty: pass, Overpowered: fail, Short: incomplete}
      wind-heel-deck-edge: {Fifty: pass, Overpowered: fail}
    figures:
      lw1: {Fifty: 0.045332}
      roll_period: {Fifty: 8.7280}
      theta_1: {Fifty: 25.632}
      theta_0: {Fifty: 3.0279, Overpowered: 90, Calm: 0.30222, Falling: 90}
      theta_g: {Fifty: 4.5529, Overpowered: 50, Calm: 0.45334}
      theta_2: {Fifty: 50, Flooding: 25, Crossing: 33.447}
      area_a: {Fifty: 0.092843, Crossing: 0.14534}
      area_b: {Fifty: 0.18538, Flooding: 0.049512, Crossing: 0.11801, Overpowered: 0}

  - name: A roll past the vanishing angle to windward does not shrink area a
    source: Arch, G 0.1 m, M 8°, which vanishes at 13.9°
    ship:
      <<: *coaster
      conditions:
        - {<<: *windy, name: A, windage_area: 30,
           gz: {heel: [0, 8, 16, 24, 32], lever: [0, 0.1, -0.1, -0.9, -2.6]}}
    expect: {weather: fail}

  - name: The weather criterion on its limits, from 24 m
    ship:
      type: cargo
      load_line_length: 24
      conditions:
        - {name: Limit, deck_edge_angle: 20, windage_area: 60,
           declared: {area_a: 0.05, area_b: 0.05, theta_0: 16}}
        - {name: Short, deck_edge_angle: 20,
           declared: {area_a: 0.05, area_b: 0.0499, theta_0: 16.1}}
    expect: {weather: &limit_and_short {Limit: pass, Short: fail}, wind-heel: *limit_and_short,
             wind-heel-deck-edge: *limit_and_short, small-ship-weather: not_applicable}

  - name: Under 24 m the weather criterion is a guide, where the windage is given
    ship:
      <<: *coaster
      load_line_length: 23.9
      conditions:
        - {<<: *windy, name: Sound}
        - {<<: *windy, name: Overpowered, windage_area: 3000}
    expect: {weather: not_applicable, small-ship-weather: {Sound: pass, Overpowered: fail}}
    verdict: pass

  - name: Every row of the four roll tables, and beyond their ends
    source: Linear interpolation between each pair of rows
    ship:
      <<: *coaster
      breadth: 10.5
      bilge_keel_area: 19.5
      conditions:
        - {name: A, draught: 4.3, block_coefficient: 0.475, lwl: 50, kg_fluid: 4,
           declared: {roll_period: 6.5}}
        - {name: B, draught: 3.95, block_coefficient: 0.575, lwl: 70, kg_fluid: 4,
           declared: {roll_period: 10}}
        - {name: C, draught: 3.7, block_coefficient: 0.675, lwl: 110, kg_fluid: 4,
           declared: {roll_period: 15}}
        - {name: D, draught: 3.45, block_coefficient: 0.4, lwl: 400, kg_fluid: 4,
           declared: {roll_period: 19}}
        - {name: E, draught: 3.25, block_coefficient: 0.8, lwl: 40, kg_fluid: 4,
           declared: {roll_period: 5}}
        - {name: F, draught: 3.05, block_coefficient: 0.6, lwl: 60, kg_fluid: 4,
           declared: {roll_period: 21}}
        - {name: G, draught: 2.5, block_coefficient: 0.6, lwl: 60, kg_fluid: 4,
           declared: {roll_period: 9}}
        - {name: H, draught: 5, block_coefficient: 0.6, lwl: 60, kg_fluid: 4,
           declared: {roll_period: 9}}
    figures:
      theta_1: {A: 15.7555, B: 17.8935, C: 17.7762, D: 12.5316,
                E: 19.1990, F: 11.0817, G: 18.6721, H: 17.4604}

  - name: A sharp bilge, and a wind pressure for restricted service
    ship: {<<: *coaster, bilge: sharp, wind_pressure: 252, conditions: [*windy]}
    expect: {wind-pressure: fail}
    figures: {k: 0.7000, lw1: 0.022666, wind-pressure.at_least: 504}

  - name: A higher wind pressure needs no approval, and with no ship type the Code's is in full
    ship: {load_line_length: 30, wind_pressure: 600, conditions: [*windy]}
    expect: {wind-pressure: pass, gm: pass, crowding: incomplete, fishing-gm: incomplete}
    figures: {code_pressure: 504}
