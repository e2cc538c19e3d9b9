# Pontoons
examples:
  - name: A pontoon
    source: Arches, G 0.4 m, M 20° and 10°, and straight lines
    ship: &barge
      type: pontoon
      load_line_length: 60
      breadth: 18.1
      depth: 6
      block_coefficient: 0.9
      conditions:
        - &loaded {name: Sound, displacement: 4000, draught: 4, windage_area: 400,
                   windage_lever: 6,
                   gz: {heel: [0, 10, 20, 30, 40], lever: [0, 0.275, 0.4, 0.225, -0.4]}}
        - {<<: *loaded, name: Narrow, draught: 5.95,
           gz: {heel: [0, 5, 10, 15, 20], lever: [0, 0.275, 0.4, 0.225, -0.4]}}
        - {<<: *loaded, name: Flooded, flooding_angle: 20}
        - {<<: *loaded, name: Short, gz: {heel: [0, 10, 19], lever: [0, 0.253, 0.4807]}}
        - {<<: *loaded, name: Enough, gz: {heel: [0, 10, 19], lever: [0, 0.255, 0.4845]}}
        - {name: Limit, draught: 4, flooding_angle: 5,
           declared: {pontoon_area: 0.08, pontoon_wind_heel: 5}}
    expect:
      pontoon-form: pass
      pontoon-area: {Sound: pass, Narrow: fail, Short: incomplete, Enough: pass, Limit: pass}
      pontoon-wind-heel: {Sound: pass, Narrow: fail, Limit: pass}
      pontoon-range: {Sound: pass, Narrow: fail, Flooded: pass, Short: incomplete}
      weather: not_applicable
    figures:
      pontoon_area: {Sound: 0.087266}
      pontoon-area.at_least: 0.08000
      pontoon_wind_heel: {Sound: 1.1020}
      half_freeboard_angle: {Sound: 6.3054}
      range_of_stability: {Sound: 34.641, Narrow: 17.321}
      least_range: 20.00

  - name: A longer pontoon needs less range, and B/D of 3 is not a pontoon's
    ship: {<<: *barge, load_line_length: 130, breadth: 18}
    expect: {pontoon-range: {Narrow: pass}, pontoon-form: fail}
    figures: {least_range: 17.00}

  - name: From 150 m the range is 15°, and a finer hull is not a pontoon's
    ship: {<<: *barge, load_line_length: 160, block_coefficient: 0.899}
    expect: {pontoon-form: fail}
    figures: {least_range: 15.00}
