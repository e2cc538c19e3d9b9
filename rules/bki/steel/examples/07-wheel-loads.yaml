examples:
  - name: A 10 t axle on panels of several shapes
    based_on: coaster
    ship:
      members:
        - &lorry {name: A, part: deck, x: 40, spacing: 0.6, axle_load: 10, tyre_print: 705,
                  thickness: 12.1}
        - {<<: *lorry, name: B, span: 3, thickness: 11.5}
        - {<<: *lorry, name: C, span: 1}
        - {<<: *lorry, name: D, span: 0.5, tyre_print: 1075}
        - {<<: *lorry, name: E, span: 0.6, tyre_print: 1085}
        - {<<: *lorry, name: F, tyre_print: 2690}
        - {<<: *lorry, name: G, tyre_print: 2710}
        - {<<: *lorry, name: H, tyre_print: 10000, axle_load: 0.5}
        - {name: No print, part: deck, x: 40, spacing: 0.6, axle_load: 10, thickness: 12}
    expect:
      wheel-thickness: {A: pass, B: fail, No print: incomplete}
      vehicle-deck-stiffeners: incomplete
    figures:
      P_wheel: {A: 56.289}
      c_wheel: {A: 1.397, C: 1.2865, D: 1.0807, E: 1.079444, F: 1.045530, G: 1.0443, H: 0.68300}
      wheel-thickness.at_least: {A: 12.032, B: 12.032}

  - name: Stiffeners under a wheel at mid-span
    source: P l / 4, 3 P l / 16 and P l / 8, at 150 N/mm² or what the hull girder leaves
    based_on: coaster
    ship:
      members:
        - &beam {name: A, part: deck_beam, x: 40, span: 2, axle_load: 10, modulus: 100}
        - {<<: *beam, name: B, end_fixity: one_fixed}
        - {<<: *beam, name: C, end_fixity: fixed}
        - {<<: *beam, name: D, part: deck_longitudinal, hull_girder_stress: 100}
    expect: {wheel-stiffener-modulus: {A: fail, C: pass}}
    figures:
      wheel-stiffener-modulus.at_least: {A: 187.63, B: 140.72, C: 93.815, D: 225.36}

  - name: A ro-ro ferry is asked for her wheel loads
    based_on: coaster
    ship:
      type: ro_ro_passenger
      members:
        - {name: Deck, part: deck, x: 40}
        - {name: Side deck, part: deck, x: 40, axle_load: none}
    expect: {vehicle-deck: incomplete, wheel-load-stated: {Deck: incomplete, Side deck: pass}}
