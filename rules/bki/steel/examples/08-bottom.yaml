examples:
  - name: A single bottom
    based_on: small
    ship:
      members:
        - &floor {name: A, part: floor, double_bottom: false, spacing: 0.5, span: 7, modulus: 520,
                  height: 395, thickness: 7}
        - {<<: *floor, name: B, span: 5, may_be_empty: false, modulus: 190, height: 394,
           thickness: 6.9}
        - &girder {name: C, part: centre_girder, double_bottom: false, thickness: 7.6,
                   flange_width: 275, flange_thickness: 12}
        - {<<: *girder, name: D, thickness: 7.5, flange_width: 274}
    expect:
      single-floor-modulus: {A: pass, B: fail}
      single-floor-height: {A: pass, B: fail}
      single-floor-thickness: {A: pass, B: fail}
      single-girder-thickness: {C: pass, D: fail}
      single-girder-flange: {C: pass, D: fail}
    figures:
      single-floor-modulus.at_least: {A: 514.50, B: 197.57}
      single-floor-height.at_least: 395
      single-floor-thickness.at_least: 6.950
      single-girder-thickness.at_least: 7.600
      single-girder-flange.at_least: 33
      single-girder-flange.actual: {C: 33}
      C_B: 0.603
      F: 0.11046

  - name: Least heights in a narrow, slow ship
    based_on: small
    ship:
      breadth: 4
      block_coefficient: 0.597
      speed: 5
      members: [*floor, {name: Girder, part: centre_girder, x: 15, height: 800}]
    figures:
      single-floor-height.at_least: 180
      centre-girder-height.at_least: 600
      centre-girder-thickness.at_least: {Girder: 5.9000}
      C_B: 0.600
      F: 0.1100

  - name: A floor with a modulus, or a girder with a flange, is of a single bottom
    based_on: small
    ship:
      members:
        - {name: Floor, part: floor, spacing: 0.5, span: 7, height: 800, thickness: 8, modulus: 400}
        - {name: Girder, part: centre_girder, thickness: 9, flange_width: 100, flange_thickness: 9}
    expect: {single-floor-modulus: fail, single-girder-flange: fail}
