examples:
  - name: The section carries the permissible values with the waves
    source: >-
      C is 8.3350, so waves give 319,266 and 369,676 kN.m, and 8401.7 kN. 669,676 / 175,000 is
      3.8267 m3. S is 0.4 x 5 + 0.04 x 5² / 2, and the stress 18,401.7 x 2.5 / (23.333 x 40).
      The plates buckle at 219.32 N/mm², and the longitudinals may take 206.78, of W = 4.6667 m3.
    based_on: box
    ship:
      members: &members
        - &plate {name: Deck, part: deck, x: 60, framing: longitudinal, spacing: 0.65,
                  thickness: 22.4}
        - {<<: *plate, name: Bottom, part: bottom_shell}
        - &tee {name: Deck tee, part: deck_longitudinal, x: 60, spacing: 0.7, span: 2.5,
                profile: tee,
                plate_thickness: 12, height: 212, thickness: 10, flange_width: 100,
                flange_thickness: 12}
        - {<<: *tee, name: Bottom tee, part: bottom_longitudinal}
    figures: {F_w: 8401.7, f: 0.86364, design_hogging: 519265.6, design_sagging: 669676.0,
              design_shear: 18401.7, required_modulus: 3.8267, first_moment: 2.5000,
              web_thickness: 40.0, tau: 49.29, shear-stress.at_most: 110.0,
              deck-longitudinals.at_most: 964978 ± 20, buckling-in-sagging.at_most: 1023512 ± 20}
    expect: {deck-modulus: pass, bottom-modulus: pass, shear-stress: pass,
             buckling-in-sagging: pass,
             buckling-in-hogging: pass, deck-longitudinals: pass, bottom-longitudinals: pass}
    verdict: pass
    open_points: []

  - name: Permissible values that the section cannot carry fail, though no condition reaches them
    based_on: box
    ship:
      members: *members
      strength_limits: [{x: 10, hogging: 800000, sagging: 800000, shear: 40000}]
    expect: {deck-modulus: fail, bottom-modulus: fail, shear-stress: fail,
             buckling-in-sagging: fail,
             buckling-in-hogging: fail, deck-longitudinals: fail, bottom-longitudinals: fail}

  - name: Of plates that end near the neutral axis, only those that it cuts carry the shear
    source: The section is the same above and below z = 5 m, so the axis lies there
    based_on: box
    ship:
      midship_section:
        - {count: 2, width: 10, height: 5000, z: 7.5}
        - {count: 2, width: 10, height: 5000, z: 2.5}
        - {count: 1, width: 1, height: 2000, z: 5.995}
        - {count: 1, width: 1, height: 2000, z: 4.005}
        - {count: 1, width: 4, height: 2000, z: 6.005}
        - {count: 1, width: 4, height: 2000, z: 3.995}
    figures: {web_thickness: 22.0}

  - name: S11 begins at 90 m
    based_on: box
    ship: {rule_length: 90, breadth: 17.9, depth: 7.2, block_coefficient: 0.6}
    expect: {wave-loads: not_applicable, special-consideration: not_applicable,
             other-rules: not_applicable}

  - name: A shorter ship's waves are left to the reviewer
    based_on: box
    ship: {rule_length: 89.9}
    expect: {wave-loads: incomplete, deck-modulus: not_applicable}

  - name: With no rule length, Lpp tells
    ship: {material: steel, lpp: 90}
    expect: {wave-loads: not_applicable}

  - name: With no rule length, Lpp tells of a shorter ship too
    ship: {material: steel, lpp: 89.9}
    expect: {wave-loads: incomplete}

  - name: A beamy tanker
    based_on: box
    ship: {type: tanker, breadth: 24}
    expect: {special-consideration: incomplete, other-rules: incomplete}

  - name: A shallow ship
    based_on: box
    ship: {depth: 8}
    expect: {special-consideration: incomplete}

  - name: A fine ship
    based_on: box
    ship: {block_coefficient: 0.599}
    expect: {special-consideration: incomplete}

  - name: A ship of 500 m
    ship: {material: steel, rule_length: 500}
    expect: {special-consideration: incomplete}

  - name: A ship just under 500 m
    based_on: box
    ship: {rule_length: 499}
    expect: {special-consideration: not_applicable}
