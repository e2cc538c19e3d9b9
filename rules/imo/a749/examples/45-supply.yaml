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

  - name: A 62.8 m supply vessel, with its tables as printed from the heel at rest
    source: Booklet DU5864/1022 (Aries Marine), conditions 2 and 3, as transcribed in
      github.com/AADITR2189/StabiltySoft. Lwl and Cb are supplied here, and the bilge keels are
      inferred. The booklet's roll rests on the solid KG, and is about 1° less
    ship:
      type: supply
      supply_criteria: true
      towing_duty: false
      lpp: 57.4
      lwl: 60.0
      breadth: 16.8
      depth: 5.3
      draught: 4.2
      block_coefficient: 0.76
      bilge_keel_area: 14.3
      passengers: 0
      conditions:
        - {name: Departure, displacement: 3305.7, draught: 4.2, trim: 0.28, km: 8.743, kg: 4.698,
           free_surface_moment: 1365.7, gm: 3.632, flooding_angle: 49.65, deck_edge_angle: 6.54,
           windage_area: 430.7, windage_lever: 7.457,
           gz: {heel: [0.16, 5.16, 10.16, 15.16, 19.96, 20.16, 25.16, 30.16, 35.16, 40.16, 45.16,
                       49.65, 50.16, 55.16, 59.4, 60.16],
                lever: [-0.001, 0.315, 0.563, 0.636, 0.649, 0.649, 0.641, 0.623, 0.591, 0.539,
                        0.449, 0.333, 0.318, 0.156, 0, -0.03]}}
        - {name: Arrival, displacement: 2889.7, draught: 3.75, trim: 0.53, km: 9.335, kg: 4.901,
           free_surface_moment: 1552.0, gm: 3.897, flooding_angle: 54.17, deck_edge_angle: 8.9,
           windage_area: 458.9, windage_lever: 7.353,
           gz: {heel: [0.04, 10.04, 15.04, 20.04, 24.88, 30.04, 40.04, 50.04, 54.17, 59.85, 60.04,
                       70.04],
                lever: [0, 0.647, 0.842, 0.917, 0.938, 0.91, 0.721, 0.421, 0.255, 0, -0.01,
                        -0.518]}}
    figures:
      area_0_40: {Departure: 0.377 ± 0.003, Arrival: 0.507 ± 0.003}
      area_30_40: {Departure: 0.103 ± 0.002, Arrival: 0.145 ± 0.002}
      lw2: {Departure: 0.0749, Arrival: 0.0900}
      theta_1: {Departure: 22.90 ± 1.2, Arrival: 24.47 ± 1.2}
    verdict: pass
