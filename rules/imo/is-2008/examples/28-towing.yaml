examples:
  - name: A tug with fixed propellers
    source: Arch, G 0.8 m, M 40°
    ship: &tug
      type: tug
      keel_laid: 2020-01-01
      load_line_length: 30
      lpp: 30
      breadth: 10
      depth: 4.5
      bollard_pull: 400
      towing_arrangement: conventional
      tow_point_x: 12
      tow_point_y: 0.5
      tow_point_z: 5.5
      propeller_x: 2
      propeller_z: 1.5
      conditions:
        - &towing {name: Sound, displacement: 600, draught: 3.5, underwater_lateral_area: 90,
                   stern_freeboard: 0.15,
                   gz: {heel: [0, 20, 40, 60, 80], lever: [0, 0.55, 0.8, 0.45, -0.8]}}
        - {<<: *towing, name: Flooded, flooding_angle: 5, stern_freeboard: 0.149}
        - {<<: *towing, name: Deep, draught: 4.3, underwater_lateral_area: 60}
        - {<<: *towing, name: Middling, draught: 3.8, underwater_lateral_area: 120}
        - {<<: *towing, name: Light, displacement: 60}
        - {<<: *towing, name: Short, gz: {heel: [0, 5, 10], lever: [0, 0.1, 0.2]}}
        - {name: Limit, flooding_angle: 30, gz: &line {heel: [0, 20, 40], lever: [0, 0.2, 0.4]},
           declared: {reserve_area: 0.05, heeling_area: 0.05, tow_tripping_heel: 30}}
    expect:
      self-tripping: {Sound: pass, Flooded: fail, Light: fail, Short: incomplete, Limit: fail}
      tow-tripping: {Sound: pass, Flooded: fail, Light: fail, Limit: fail}
      towing-stern-freeboard: {Sound: pass, Flooded: fail}
      escort-heel: not_applicable
    figures:
      C_T: 0.5000
      C1: 0.8400
      phi_e: {Sound: 4.491}
      phi_c: {Sound: 68.72}
      heeling_area: {Sound: 0.005321}
      reserve_area: {Sound: 0.5177}
      tow_tripping_heel: {Sound: 5.386 ± 0.002, Deep: 6.896 ± 0.006, Middling: 7.125 ± 0.002}

  - name: Azimuth drives under the towing point, which is far aft
    ship: {<<: *tug, towing_arrangement: asd_over_stern, tow_point_x: 3.5}
    figures: {C_T: 0.85714, C1: 0.10000}

  - name: A tractor tug towing over the bow
    ship: {<<: *tug, towing_arrangement: tractor_over_bow, tow_point_x: 28}
    figures: {C_T: 0.7000, C1: 1.0000}

  - name: An azimuth stern drive towing over the bow
    ship: {<<: *tug, towing_arrangement: asd_over_bow, tow_point_x: 28}
    figures: {C_T: 0.5000}

  - name: A towing point on the centreline, and a curve that runs past 90°
    source: A line of 0.01 m a degree
    ship:
      type: tug
      keel_laid: 2020-01-01
      bollard_pull: 400
      towing_arrangement: conventional
      tow_point_z: 5.5
      propeller_z: 1.5
      conditions: [{name: A, displacement: 600, gz: {heel: [0, 60, 120], lever: [0, 0.6, 1.2]}}]
    figures: {phi_e: 13.231, tow-tripping.at_most: 90}

  - name: Another arrangement is for the Administration
    ship: {<<: *tug, towing_arrangement: other}
    expect: {self-tripping: {Sound: incomplete}}

  - name: A tug from before 2020 is not judged for towing
    ship: {<<: *tug, keel_laid: 2019-12-31}
    expect: {self-tripping: not_applicable, towing-claim: not_applicable}

  - name: A supply vessel that states a bollard pull is judged for towing
    ship: {<<: *tug, type: supply}
    expect: {self-tripping: {Sound: pass, Light: fail}}

  - name: Unless it is stated not to tow
    ship: {<<: *tug, type: supply, towing_duty: false, bollard_pull: 0.001}
    expect: {self-tripping: not_applicable, towing-claim: incomplete}

  - name: Escort duty brings in the towing criteria too
    ship: {type: workboat, keel_laid: 2020-01-01, escort_duty: true, conditions: [{name: A}]}
    expect: {self-tripping: incomplete, escort-heel: incomplete}

  - name: Escort duty, on an older ship converted for it
    source: Straight lines
    ship:
      type: workboat
      keel_laid: 2012-01-01
      towing_duty: true
      escort_duty: true
      conditions:
        - {name: Limit, escort_lever: 0.15, flooding_angle: 40, gz: *line}
        - {name: Short, escort_lever: 0.151, flooding_angle: 35, gz: *line}
        - {name: Gentle, escort_lever: 0.1, gz: *line}
        - {name: Area to 20, escort_lever: 0.2, gz: {heel: [0, 20, 40], lever: [0, 0.3, 0.6]}}
        - {name: Area to 28, escort_lever: 0.1, flooding_angle: 28, gz: *line}
        - {name: Nearly 20, escort_lever: 0.199, gz: *line}
        - {name: At 20, escort_lever: 0.2, gz: *line}
        - {name: Overpowered, escort_lever: 0.45, gz: {heel: [0, 30, 60], lever: [0, 0.3, 0.6]}}
    expect:
      escort-heel: {Limit: pass, Short: fail}
      escort-area-20: {Gentle: pass, Area to 20: pass, Limit: fail, Nearly 20: fail,
                       At 20: not_applicable}
      escort-area: {Gentle: pass, Area to 28: pass, Limit: fail}
    figures:
      phi_d: {Overpowered: 40}
      escort-area-20.actual: {Gentle: 0.026180}
      escort-area-20.at_least: {Gentle: 0.021817}
      escort-area.actual: {Gentle: 0.13963}
      escort-area.at_least: {Gentle: 0.097738}

  - name: An escort lever shows escort duty, and a towing point shows that she tows
    ship:
      type: workboat
      keel_laid: 2020-01-01
      tow_point_z: 0.001
      conditions: [{name: A, escort_lever: 0.001}]
    expect: {self-tripping: incomplete, escort-heel: incomplete}
