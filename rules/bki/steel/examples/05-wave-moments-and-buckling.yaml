examples:
  - name: Wave moments of a 1,000 TEU ship
    source: Scantlings Cal 1000TEU gives C = 8.8332; the moments are from separate arithmetic
    ship: {rule_length: 145.69, breadth: 22.6, block_coefficient: 0.67}
    figures: {C_wave: 8.8332 ± 0.0002, M_sag: 638552 ± 5, M_hog: 539400 ± 5, W_min: 5.805}

  - name: A 90 m ferry of the least modulus
    source: >-
      The sagging moment is 133,902 kN.m. Transverse beams give m = 1.309 and 54.6 N/mm²;
      longitudinals give 152.3.
    ship: &ferry
      type: cargo
      rule_length: 90
      breadth: 15
      depth: 6
      block_coefficient: 0.6
      deck_modulus: 1.22
      bottom_modulus: 1.5
      members:
        - &deck {name: Beams, part: deck, x: 45, framing: transverse, spacing: 0.6, span: 3,
                 thickness: 9, stiffened_by: angle}
        - {<<: *deck, name: Longitudinals, framing: longitudinal}
        - {<<: *deck, name: Bulbs, stiffened_by: bulb_flat, span: 0.5}
        - {name: Bottom, part: bottom_shell, x: 45, spacing: 0.6, thickness: 12,
           stiffened_by: floor}
        - {name: Side, part: side_shell, x: 45, z: 3, spacing: 0.6, thickness: 9}
        - {name: Sheer, part: sheer_strake, x: 45, spacing: 0.6, width: 1500, thickness: 14}
        - {<<: *deck, name: Forward, x: 70}
    expect:
      plate-buckling: {Beams: fail, Longitudinals: pass, Bottom: pass, Forward: not_applicable}
      plate-buckling-under-90: not_applicable
    figures:
      M_sag: 133902 ± 1
      m_b: {Beams: 1.309, Bulbs: 4.4000}
      sigma_a: {Beams: 109.76, Bottom: 71.165, Side: 30.000}
      sigma_c: {Beams: 54.6, Longitudinals: 152.3, Bottom: 96.408, Side: 43.801, Sheer: 132.86}
      sagging_capacity: 66604.6
      hogging_capacity: 144612.0 ± 1

  - name: Just under and just over half the yield stress
    ship:
      <<: *ferry
      members:
        - {name: A, part: deck, x: 45, framing: longitudinal, spacing: 0.6, thickness: 7.52}
        - {name: B, part: deck, x: 45, framing: longitudinal, spacing: 0.6, thickness: 7.585}
    figures: {sigma_c: {A: 116.4938, B: 118.5077}}

  - name: Deductions in tanks
    ship:
      <<: *ferry
      members:
        - {name: Tank top, part: inner_bottom}
        - {name: A, part: bottom_shell, x: 45, thickness: 12}
        - {name: B, part: keel, x: 45, thickness: 25}
        - {name: C, part: deck, x: 45, thickness: 35, tank_top: 6}
        - {name: D, part: side_shell, x: 45, thickness: 9, tank_top: 6}
        - {name: E, part: side_shell, x: 45, thickness: 15, tank_top: 6}
        - {name: F, part: sheer_strake, x: 45, thickness: 25, tank_top: 6}
    figures: {t_b: {A: 10.000, B: 22.500, C: 32.000, D: 8.5000, E: 14.250, F: 24.000}}

  - name: A deck with longitudinals listed under it is framed longitudinally
    ship:
      <<: *ferry
      bottom_modulus: 1.22
      members:
        - {name: Deck, part: deck, x: 45}
        - {name: Longitudinal, part: deck_longitudinal, x: 45}
        - {name: On the axis, part: side_shell, x: 45, z: 3, spacing: 0.6, thickness: 9}
    figures: {m_b: {Deck: 4.000}, M_c: {On the axis: unknown}}

  - name: Just under 90 m, buckling is left to the reviewer
    ship: {<<: *ferry, rule_length: 89.6}
    expect:
      plate-buckling: not_applicable
      plate-buckling-under-90: {Beams: fail, Longitudinals: pass}
    figures: {C_wave: 7.6669}

  - name: Just over 65 m, in coasting service
    ship: {<<: *ferry, rule_length: 65.5, service_range: L}
    expect: {plate-buckling-under-90: pass}
    figures: {C_wave: 4.2996, hogging_capacity: 144612.0 ± 1}

  - name: At 65 m only the least modulus is asked
    ship: {<<: *ferry, rule_length: 65}
    expect: {plate-buckling-under-90: not_applicable}
