examples:
  - name: A GM of zero fails any ship
    ship: {type: pontoon, conditions: [{name: Upright, gm: 0.001}, {name: Neutral, gm: 0}]}
    expect: {positive-gm: {Upright: pass, Neutral: fail}}
    verdict: fail

  - name: A positive one proves nothing here
    ship: {conditions: [{name: Upright, gm: 0.001}]}
    expect: {positive-gm: not_applicable}

  - name: Each load line
    source: 4.8 / 48 = 0.1 m; 4000 / (40 × 10) = 10 cm; and 0.02 + 0.002 × 4.8 = 0.0296 m
    ship: &marked
      draught: 4.8
      displacement: 4000
      tpc: 10
      conditions:
        - {name: Summer, draught: 4.82}
        - {name: Too deep, draught: 4.9}
        - {name: Tropical, draught: 4.9, load_line_zone: tropical}
        - {name: Fresh, draught: 4.9, load_line_zone: fresh_water}
        - {name: Both, draught: 5.0, load_line_zone: tropical_fresh_water}
        - {name: Winter, draught: 4.8, load_line_zone: winter}
    expect:
      within-marks: {Summer: pass, Too deep: fail, Tropical: pass, Fresh: pass, Both: pass,
                     Winter: fail}
    figures:
      mark: {Tropical: 4.90000, Fresh: 4.90000, Both: 5.00000, Winter: 4.70000}
      within-marks.at_most: {Summer: 4.829600}

  - name: With no TPC, fresh water sinks her as it would a box
    ship: {draught: 4.8}
    figures: {fresh_water_rise: 0.12000}
