examples:
  - name: Shell and decks along the length
    based_on: hull
    ship:
      members:
        - {name: A, part: side_shell, x: 2.5, spacing: 0.5}
        - {name: B, part: side_shell, x: 2.51, spacing: 0.5}
        - {name: C, part: side_shell, x: 22.49, spacing: 0.5}
        - {name: D, part: sheer_strake, x: 22.5, spacing: 0.5}
        - {name: E, part: side_shell, region: aft_body, spacing: 0.5}
        - {name: F, part: side_shell, region: fore_body, spacing: 0.5}
        - {name: G, part: deck, x: 7.49, spacing: 0.5}
        - {name: H, part: deck, x: 7.5, spacing: 0.5, framing: longitudinal}
        - {name: I, part: deck, x: 17.49, spacing: 0.5}
        - {name: J, part: deck, x: 17.5, spacing: 0.5}
        - {name: K, part: deck, x: 17.51, spacing: 0.5}
        - {name: L, part: deck, region: midship, spacing: 0.5, cargo_load: 15}
        - {name: M, part: deck, region: fore, spacing: 0.5}
        - {name: P, part: deck, region: aft, spacing: 0.5}
    expect: {side-thickness: incomplete, deck-thickness: incomplete}
    figures:
      required_thickness:
        {A: 10.378, B: 12.209, C: 12.209, D: 10.378, E: 12.209, F: 12.209, G: 7.0748, H: 8.0855,
         I: 9.7700, J: 11.992, K: 8.6840, L: 11.232, M: 8.6840, P: 7.0748}
      x_L: {E: 0.1000, F: 0.9000, L: 0.5000, M: 1, P: 0}

  - name: At V/√L = 1.5 the bottom is strengthened over the forward 0.25 L
    based_on: hull
    ship:
      speed: 7.5
      members:
        - {name: A, part: bottom_shell, x: 18.74, spacing: 0.5}
        - {name: B, part: bottom_shell, x: 18.75, spacing: 0.5, bottom_slope: 15}
        - {name: C, part: bottom_shell, x: 18.75, spacing: 0.5, bottom_slope: 15.1}
        - {name: D, part: bottom_shell, x: 24, spacing: 0.5, span: 0.5}
        - {name: E, part: bottom_shell, x: 24, spacing: 0.6, span: 0.5}
        - {name: F, part: bottom_shell, x: 24, spacing: 0.5, span: 0.7}
        - {name: G, part: bottom_shell, x: 24, spacing: 0.5, span: 0.8}
        - {name: H, part: bottom_shell, x: 24, spacing: 0.5, span: 0.9}
        - {name: I, part: bottom_shell, x: 24, spacing: 0.5, span: 0.95}
        - {name: J, part: bilge, x: 24, spacing: 0.5, span: 2}
    expect: {bottom-thickness: incomplete, bottom-forward-increase: not_applicable}
    figures:
      t_forward: {D: 13.400}
      required_thickness:
        {A: 12.860, B: 17.025, C: 12.860, D: 13.400, E: 14.950, F: 15.925, G: 16.550, H: 16.875,
         I: 16.950, J: 17.025}

  - name: A little faster, it is strengthened over the forward 0.3 L
    based_on: hull
    ship:
      speed: 7.51
      members:
        - {name: A, part: bottom_shell, x: 17.49, spacing: 0.5}
        - {name: B, part: bottom_shell, x: 17.5, spacing: 0.5}
        - {name: C, part: floor, x: 17.5, thickness: 20}
        - {name: D, part: bottom_shell, x: 17.5, core_thickness: 1}
    expect: {bottom-forward-increase: {C: incomplete, D: incomplete}}
    figures:
      required_thickness: {A: 12.860, B: 17.025, C: 10}

  - name: Every row of the sandwich tables, between the two columns
    based_on: hull
    ship:
      members:
        - &panel {name: A, part: side_shell, x: 12, spacing: 1, shear_strength: 0.2,
                  outer_skin: 13.2, inner_skin: 12, core_thickness: 126}
        - {<<: *panel, name: B, core_thickness: 84}
        - {<<: *panel, name: C, core_thickness: 63}
        - {<<: *panel, name: D, core_thickness: 50.4}
        - {<<: *panel, name: E, core_thickness: 42}
        - {<<: *panel, name: F, core_thickness: 36}
        - {<<: *panel, name: G, core_thickness: 31.5}
        - {<<: *panel, name: H, core_thickness: 28}
        - {<<: *panel, name: I, core_thickness: 25.2}
    expect: {sandwich-thickness: pass}
    figures:
      t_1:
        {A: 28.885, B: 29.945, C: 30.872, D: 31.800, E: 32.595, F: 33.390, G: 34.052, H: 34.715,
         I: 35.377}
      t_2:
        {A: 38.492, B: 33.875, C: 31.189, D: 29.613, E: 28.636, F: 27.792, G: 27.304, H: 26.816,
         I: 26.460}

  - name: Sandwiches that fail, or that the rule does not cover
    based_on: hull
    ship:
      members:
        - &thin {name: Thin, part: bulkhead, z: 0, spacing: 1, shear_strength: 0.2, outer_skin: 2.5,
                 inner_skin: 2.3, core_thickness: 20}
        - {<<: *thin, name: Unequal, outer_skin: 3}
        - {<<: *thin, name: Deep core, core_thickness: 25}
        - {<<: *thin, name: Deck, part: deck, x: 12}
    expect:
      sandwich-thickness: {Thin: fail, Unequal: incomplete, Deep core: incomplete}
      sandwich-skin: fail
      deck-thickness: incomplete
    figures:
      required_thickness: {Thin: 33.180}
