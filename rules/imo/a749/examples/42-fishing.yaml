# Fishing vessels
examples:
  - name: A fishing vessel needs a GM of 0.35 m, and from 24 to 45 m meets a lighter wind
    ship: &trawler
      type: fishing
      load_line_length: 44.9
      conditions:
        - {name: Limit, standard_condition: to_grounds, gm: 0.35, windage_height: 1.5}
        - {name: Short, standard_condition: from_grounds, gm: 0.349, windage_height: 3.5}
        - {name: High, standard_condition: full_catch_arrival, windage_lever: 7, draught: 3}
        - {name: Low, standard_condition: small_catch_arrival, windage_height: 0.5}
    expect: {fishing-gm: {Limit: pass, Short: fail}, fishing-conditions: pass}
    figures: {P: {Limit: 351.00, Short: 444.50, High: 494.50, Low: 316.00}}

  - name: From 45 m a fishing vessel meets the full wind
    ship: {<<: *trawler, load_line_length: 45}
    figures: {P: 504}

  - name: From 70 m the Administration may accept less GM
    ship: {<<: *trawler, load_line_length: 70, reduced_fishing_gm: true}
    figures: {least_fishing_gm: 0.1500}

  - name: Below 70 m it may not, on a single deck
    ship: {<<: *trawler, load_line_length: 69.9, reduced_fishing_gm: true}
    figures: {least_fishing_gm: 0.3500}

  - name: With a complete superstructure it may, and three conditions are too few
    ship: {type: fishing, load_line_length: 30, reduced_fishing_gm: true,
           complete_superstructure: true,
           conditions: [{name: A, gm: 0.15}, {name: B, gm: 0.2}, {name: C, gm: 0.3}]}
    expect: {fishing-gm: pass, fishing-conditions: fail}
