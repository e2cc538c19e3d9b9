examples:
  - name: The ambulance boat's stiffeners, and its inner bottom with 1.3 under the root
    source: >-
      The study's 6.95, 4, 6.125 and 6.55 rest on h = 1, which holds at z = 1 m. At the keel, and
      for a frame of its true span, the figures are from separate arithmetic.
    based_on: ambulance
    ship:
      members:
        - {name: High, part: bottom_longitudinal, x: 6, z: 1, spacing: 0.5, span: 0.5}
        - {name: Low, part: bottom_longitudinal, x: 6, z: 0, spacing: 0.5, span: 0.5, modulus: 6.95}
        - {name: Side, part: side_longitudinal, x: 6, z: 1, spacing: 0.5, span: 0.5, modulus: 6.125}
        - {name: Short, part: frame, x: 6, z: 1, spacing: 0.5, span: 0.5, modulus: 4}
        - {name: Whole, part: frame, x: 6, z: 0.2, spacing: 0.5, span: 1.8, modulus: 4}
        - {name: No z, part: frame, x: 6, spacing: 0.5, span: 0.5, modulus: 4}
    expect:
      stiffener-modulus:
        {High: incomplete, Low: fail, Side: pass, Short: pass, Whole: fail, No z: incomplete}
      frame-span: {Short: fail, Whole: pass}
    figures:
      stiffener-modulus.at_least:
        {High: 6.950, Low: 10.689, Side: 6.125, Short: 4.000, Whole: 69.36, No z: unknown}
      frame-span.at_least: {Whole: 1.620}

  - name: A frame whose z is given at mid-span is queried
    source: 1.2 × 2 − 1.1 = 1.3 m
    based_on: ambulance
    ship: {members: [{name: A, part: frame, x: 6, z: 1.1, span: 1.8}]}
    expect: {frame-span: fail}
    figures: {frame-span.at_most: 1.300}

  - name: Stiffeners along the length, and from their dimensions
    based_on: hull
    ship:
      plies: [{name: CSM, kind: mat, glass_mass: 450, thickness: 1.06},
              {name: WR, kind: roving, glass_mass: 1000, thickness: 2.35}]
      members:
        - {name: A, part: frame, x: 21.24, z: 0.3, spacing: 0.5, span: 2.7}
        - {name: B, part: frame, x: 21.25, z: 0.3, spacing: 0.5, span: 2.7}
        - {name: C, part: side_longitudinal, region: aft, z: 1, spacing: 0.5, span: 2}
        - {name: E, part: side_longitudinal, x: 2.5, z: 1, spacing: 0.5, span: 2}
        - {name: F, part: side_longitudinal, x: 2.51, z: 1, spacing: 0.5, span: 2}
        - {name: D, part: side_longitudinal, region: fore, z: 1, spacing: 0.5, span: 1}
        - {name: Hat, part: side_longitudinal, x: 9, z: 1, spacing: 0.5, span: 1, profile: top_hat,
           height: 80, flange_width: 60, layup: {CSM: 3, WR: 1}, plate_thickness: 12}
        - {name: Bar, part: side_longitudinal, x: 9, z: 1, spacing: 0.5, span: 1, profile: flat_bar,
           height: 80, thickness: 12, plate_thickness: 12, plate_width: 200}
        - {name: Tee, part: side_longitudinal, x: 9, z: 1, spacing: 0.5, span: 1, profile: tee,
           height: 80, thickness: 8, flange_width: 60, flange_thickness: 80, plate_thickness: 12}
    expect: {stiffener-modulus: {Hat: pass, Bar: fail, Tee: incomplete}}
    figures:
      required_modulus:
        {A: 274.10, B: 321.22, C: 137.44, E: 137.44, F: 161.70, D: 40.425, Hat: 40.425}
      t_fl: {Bar: 0}
      modulus: {Hat: 47.1740, Bar: 27.3380}
