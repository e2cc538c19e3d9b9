examples:
  - name: The study's inner bottom figure
    source: 11.5 × 0.5 × √1.3 = 6.556, which the study prints as 6.55
    based_on: ambulance
    ship:
      draught: 1.3
      members: [{name: Tank top, part: inner_bottom, spacing: 0.5, thickness: 7}]
    expect: {inner-bottom-thickness: pass}
    figures: {inner-bottom-thickness.at_least: 6.556}

  - name: Girders, floors and bulkheads
    based_on: hull
    ship:
      rule_length: 10.05
      members:
        - {name: A, part: centre_girder, region: aft}
        - {name: B, part: side_girder, region: aft, double_bottom: true}
        - {name: C, part: floor, region: midship}
        - {name: D, part: floor, x: 0}
        - {name: E, part: collision_bulkhead, z: 0.4, deck_height: 3.3, spacing: 0.5}
        - {name: F, part: bulkhead, z: 3, spacing: 0.5, thickness: 10}
    expect:
      girder-flange-width: {A: incomplete, B: not_applicable}
      bulkhead-thickness: incomplete
    figures:
      required_thickness: {A: 7.6670, B: 5.5377, C: 4.0200, D: 4, E: 11.424}
      required_flange_width: {A: 59.670, B: 47.736}

  - name: A floor is never thinner than 4 mm
    based_on: hull
    ship: {rule_length: 9.95, members: [{name: A, part: floor, x: 5, thickness: 4}]}
    expect: {floor-thickness: pass}
    figures: {required_thickness: 4.000}
