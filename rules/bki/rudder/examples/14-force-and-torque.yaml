examples:
  - name: The rudder of a 13 kn ship
    source: >-
      The course report Perhitungan instalasi kemudi kapal gives the inputs. The figures are from
      separate arithmetic.
    ship:
      material: steel
      speed: 13
      rudders:
        - {name: A, area: 11.594, area_ahead: 2.3188, mean_height: 4.307, profile: naca,
           position: in_jet, support: sole_piece, bending_moment: 200, stock_diameter: 207,
           neck_diameter: 280, yield_stress: 235}
    expect:
      {stock-diameter: pass, neck-diameter: pass, stock-material: pass, rudder-balance: pass,
       cut-out: not_applicable}
    figures:
      {force_ahead: 341.4, torque_ahead: 119.5, force_astern: 62.1, torque_astern: 76.9,
       stock-diameter.at_least: 206.9, neck-diameter.at_least: 268.07}
    verdict: pass
    in_scope: true

  - name: The rudder area of KM Gendees
    source: A Universitas Diponegoro thesis prints 11.54 m²
    ship:
      type: cargo
      rule_length: 114.5
      draught: 7.2
      rudders: [{name: A, area: 11.6, profile: hollow, position: in_jet, support: spade}]
    expect: {rudder-area: pass}
    figures: {rudder-area.at_least: 11.54}

  - name: A slow tug's rudders
    ship:
      type: tug
      lpp: 25
      draught: 3
      speed: 9.95
      rudders:
        - &blade {name: A, area: 2, area_ahead: 0.6, mean_height: 2.5, profile: high_lift,
                  position: behind_nozzle, support: spade}
        - {<<: *blade, name: B, horn_area: 2, position: outside_jet, profile: naca, support: horn,
           area_ahead: 0.995}
        - {<<: *blade, name: C, area_ahead: 1}
    expect: {cut-out: incomplete, rudder-balance: {B: pass, C: fail}}
    figures:
      V_ahead: 9.9833
      V_astern: 4.9917
      force_ahead: {A: 68.587, B: 27.496}
      torque_ahead: {A: 5.4869}
      c_2: {A: 0.700, B: 0.900}
      rudder-area.actual: 6
      rudder-area.at_least: 3.0122

  - name: Just over 10 kn, and fast astern
    ship: {speed: 10.05, astern_speed: 8}
    figures: {V_ahead: 10.050, V_astern: 8.000}

  - name: A large tanker's rudder that is too small
    ship: &tanker
      type: tanker
      displacement: 50100
      rule_length: 200
      draught: 10
      rudders: [{name: A, area: 31, profile: naca, position: in_jet, support: spade}]
    expect: {rudder-area: fail}
    figures: {rudder-area.at_least: 31.500}

  - name: A tanker of 50,000 t
    ship: {<<: *tanker, displacement: 50000}
    figures: {c_1: 1.000}

  - name: An FRP boat is out of scope
    ship: {material: frp}
    in_scope: false

  - name: A slow speed astern is raised
    ship: {speed: 12, astern_speed: 3}
    figures: {V_astern: 6.000}
