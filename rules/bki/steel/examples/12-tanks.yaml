examples:
  - name: The stiffener of a watertight floor in MT Linus
    source: A Universitas Diponegoro thesis prints 29.673; its own figures give 29.640
    ship:
      members:
        - &bar {name: A, part: bulkhead_stiffener, spacing: 0.6, span: 1, end_fixity: fixed,
                tank_pressure: 89.819, modulus: 30}
        - {<<: *bar, name: Sniped, end_fixity: simply_supported}
        - {<<: *bar, name: Angle, profile: angle}
    expect: {tank-stiffener-modulus: {A: pass, Sniped: fail, Angle: fail}}
    figures: {tank-stiffener-modulus.at_least: {A: 29.640, Sniped: 44.460, Angle: 34.086}}

  - name: Pressures from the heights of a tank
    based_on: coaster
    ship:
      members:
        - &wall {name: A, part: bulkhead, x: 40, z: 1, tank_top: 6, overflow_height: 7.8,
                 spacing: 0.7, thickness: 7.5}
        - {<<: *wall, name: B, overflow_height: 12, liquid_density: 0.85}
        - {<<: *wall, name: C, valve_pressure: 0.2, tank_pressure: 10}
        - {<<: *wall, name: Bottom, part: bottom_shell}
        - {<<: *wall, name: Above, z: 6.1}
        - {name: Tank top, part: inner_bottom, x: 40, z: 1, overflow_height: 7.8, spacing: 0.7}
        - &stiff {<<: *wall, name: D, part: bulkhead_stiffener, span: 2, overflow_height: 12}
        - {<<: *stiff, name: E, end_fixity: fixed}
        - {<<: *stiff, name: F, part: side_longitudinal, hull_girder_stress: 100}
        - {<<: *stiff, name: G, part: side_longitudinal, hull_girder_stress: 150}
    expect: {tank-boundary: {A: pass, B: fail}, tank-heights: {A: pass, Above: fail}}
    figures:
      p_1: {A: 57.696, B: 56.289, C: 77.696, Bottom: 69.235, Tank top: 0}
      p_2: {A: 73.575, B: 107.91, Tank top: 66.708}
      t_T: {A: 7.3488, B: 8.0444}
      W_tank: {D: 199.42, E: 132.95, F: 132.95, G: 165.92}

  - name: With no overflow given, a stated pressure still does not lower the test head
    source: 9.81 × (6 + 2.5 - 1) = 73.575
    based_on: coaster
    ship:
      members: [{<<: *wall, overflow_height: null, tank_pressure: 0.5}]
    figures: {p_2: 73.575}

  - name: A double bottom is a tank unless it is stated dry
    source: 5.5 + 0.02 × 60 = 6.7 mm
    ship:
      rule_length: 60
      members:
        - {name: Tank top, part: inner_bottom, z: 1, spacing: 0.5, thickness: 6.7}
        - {name: Girder, part: side_girder, double_bottom: true, thickness: 5.5}
        - {name: Dry girder, part: side_girder, double_bottom: true, dry: true, thickness: 5.5}
        - {name: Dry top, part: inner_bottom, dry: true, thickness: 5.5}
    expect:
      tank-least-thickness:
        {Tank top: pass, Girder: fail, Dry girder: not_applicable, Dry top: not_applicable}
      tank-boundary: {Tank top: incomplete}
    figures: {t_tank: 6.700}

  - name: The least thickness just short of its cap in a fuel tank
    ship: &tanks
      type: cargo
      rule_length: 99.5
      members:
        - {name: Fuel, part: bulkhead, tank_top: 0.5, tank_contents: oil}
        - {name: Ballast, part: bulkhead, tank_pressure: 0.5}
    figures: {t_tank: 7.490}

  - name: And just beyond it
    ship: {<<: *tanks, rule_length: 100.5}
    figures: {t_tank: {Fuel: 7.500, Ballast: 7.510}}

  - name: Just short of its cap in a ballast tank
    ship: {<<: *tanks, rule_length: 174.5}
    figures: {t_tank: {Ballast: 8.990}}

  - name: And just beyond that
    ship: {<<: *tanks, rule_length: 175.5}
    figures: {t_tank: {Ballast: 9.000}}
