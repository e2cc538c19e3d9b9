# Supply vessels
examples:
  - name: A supply vessel that claims the equivalent criteria
    source: Arches, and straight lines. The area needed is 0.070, 0.065 and 0.055 m.rad
    ship: &supplier
      type: supply
      supply_criteria: true
      load_line_length: 100
      depth: 6
      conditions:
        - {name: At 15, stern_freeboard: 0.5,
           gz: {heel: [0, 7.5, 15, 22.5, 30], lever: [0, 0.33, 0.48, 0.27, -0.48]}}
        - {name: At 14.9, draught: 5, trim: 1.01,
           gz: {heel: [0, 7.45, 14.9, 22.35, 29.8], lever: [0, 0.275, 0.4, 0.225, -0.4]}}
        - {name: At 20, gz: &early {heel: [0, 10, 20, 30, 40], lever: [0, 0.275, 0.4, 0.225, -0.4]}}
        - {name: At 40, gz: {heel: [0, 20, 40, 60, 80], lever: [0, 0.275, 0.4, 0.225, -0.4]}}
        - {name: Rising, gz: {heel: [0, 10, 14.9], lever: [0, 0.1, 0.149]}}
        - {name: Risen, gz: {heel: [0, 10, 15], lever: [0, 0.1, 0.15]}}
        - {name: Line, gz: {heel: [0, 20, 40], lever: [0, 0.2, 0.4]}}
        - {name: Declared, declared: {angle_of_gz_max: 35, area_0_30: 0.055}}
    expect:
      supply-claim: pass
      equivalent-area: {At 15: pass, At 14.9: fail, At 20: pass, Rising: incomplete, Declared: pass}
      equivalent-angle: {At 15: pass, At 14.9: fail, Rising: incomplete, Risen: pass}
      supply-stern-freeboard: {At 15: pass, At 14.9: fail}
      area-0-40: not_applicable
      angle-of-gz-max: not_applicable
    figures:
      equivalent-area.at_least: {At 15: 0.07000, At 14.9: 0.07000, At 20: 0.06500, At 40: 0.05500}
      area_to_peak: {At 15: 0.078540, At 20: 0.087266, At 40: 0.10677, Line: 0.078540}
      supply-stern-freeboard.actual: {At 14.9: 0.4950}

  - name: Over 100 m the claim is set aside
    ship: {<<: *supplier, load_line_length: 100.1}
    expect: {supply-claim: fail, angle-of-gz-max: {At 20: fail}, equivalent-angle: not_applicable}

  - name: Without a claim the general criteria hold
    ship: {type: supply, load_line_length: 60, conditions: [{name: A, gz: *early}]}
    expect: {angle-of-gz-max: fail, equivalent-angle: not_applicable}

  - name: A special purpose ship may make the same claim
    ship: {<<: *supplier, type: special_purpose, passengers: 12}
    expect: {supply-claim: pass, crowding: not_applicable}

  - name: With thirteen passengers it is judged as a passenger ship too
    based_on: ferry
    ship: {type: special_purpose, passengers: 13}
    expect: {crowding: pass}
