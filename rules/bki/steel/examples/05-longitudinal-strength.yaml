examples:
  - name: The weakest steel of deck and bottom amidships sets the hull's factor
    based_on: coaster
    ship:
      yield_stress: 355
      members: [{name: A, part: bottom_shell, x: 56, yield_stress: 315}]
    figures: {k_hull: 0.780}

  - name: High-tensile steel in the bottom alone earns no lower modulus
    based_on: coaster
    ship: {members: [{name: A, part: bottom_shell, x: 40, yield_stress: 355}]}
    figures: {k_bottom: 0.720, k_hull: 1.000, W_min: 0.86245}

  - name: Nor does a high-tensile deck on a sheer strake of normal strength
    based_on: coaster
    ship:
      yield_stress: 355
      members:
        - {name: Deck, part: deck, x: 40}
        - {name: Sheer, part: sheer_strake, x: 40, yield_stress: 235}
    figures: {k_hull: 1.000}

  - name: The midship section from its rectangles, against the designer's figure
    based_on: coaster
    ship:
      deck_modulus: 1.5
      midship_section:
        - {name: Bottom, count: 1, width: 13000, height: 12, z: 0}
        - {name: Sides, count: 2, width: 10, height: 7000, z: 3.5}
        - {name: Deck, count: 2, width: 3000, height: 12, z: 7}
    expect: {deck-modulus: fail, bottom-modulus: pass}
    figures:
      neutral_axis: 2.7011
      midship_inertia: 3.1298
      deck_modulus: 0.72804
      bottom_modulus: 1.1587
    discrepancies: [deck_modulus]
