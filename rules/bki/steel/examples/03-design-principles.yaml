examples:
  - name: Corrosion additions
    based_on: coaster
    ship:
      members:
        - &plate {name: A, part: bottom_shell, x: 40, spacing: 0.6, corrosion_zone: oil_tank}
        - {<<: *plate, name: B, corrosion_zone: ballast_tank_top}
        - {<<: *plate, name: C, corrosion_zone: under_deckhouse}
        - {name: D, part: bottom_shell, x: 40, spacing: 0.707, yield_stress: 315}
        - {name: E, part: bottom_shell, x: 40, spacing: 0.72, yield_stress: 315}
        - {name: F, part: bottom_shell, x: 40, spacing: 2}
    figures:
      t_B1: {A: 11.574, B: 12.074, C: 12.574, D: 11.463, E: 11.795, F: 34.912}

  - name: Section moduli from dimensions
    based_on: coaster
    ship:
      members:
        - &flat {name: Flat, part: deck_beam, x: 40, spacing: 0.6, span: 3, plate_thickness: 10,
                 profile: flat_bar, height: 100, thickness: 10}
        - {<<: *flat, name: Angle, profile: angle, height: 130, flange_width: 65, thickness: 8}
        - {<<: *flat, name: Tee, profile: tee, height: 300, flange_width: 100, flange_thickness: 12,
           plate_width: 900}
        - {<<: *flat, name: Hat, profile: top_hat, flange_width: 300, plate_width: 100}
        - {<<: *flat, name: Impossible, profile: tee, flange_width: 80, flange_thickness: 100}
    expect: {beam-modulus: {Flat: fail, Angle: pass, Tee: pass, Impossible: incomplete}}
    figures:
      t_fl: {Flat: 0}
      modulus: {Flat: 34.9645, Angle: 101.238, Tee: 571.353, Hat: 131.839}

  - name: An angle or a bulb flat needs more
    source: 0.75 × 0.5 × 20 × 4² = 120 cm³; 1.15 × 120 = 138 and 1.03 × 120 = 123.6
    ship:
      members:
        - &angle {name: A, part: deck_beam, spacing: 0.5, span: 4, profile: angle, modulus: 138,
                  declared: {design_load: 20}}
        - {<<: *angle, name: B, modulus: 137}
        - {<<: *angle, name: C, modulus: 123, profile: bulb_flat}
    expect: {beam-modulus: pass, asymmetric-modulus: {A: pass, B: fail, C: fail}}
    figures: {asymmetric-modulus.at_least: {A: 138, C: 123.60}}

  - name: The corrosion addition just under its cap, and just over it
    source: A holed bottom gives 10 × (5 − 1) = 40 kN/m² on an inner bottom with no cargo
    based_on: coaster
    ship:
      members:
        - &wide {name: A, part: inner_bottom, x: 40, z: 1, cargo_load: 0, spacing: 3.58}
        - {<<: *wide, name: B, spacing: 3.61}
    figures: {t_i: {A: 27.897, B: 28.115}}

  - name: Slenderness is advice from 2026
    source: 600 / 100 + 1.5 = 7.5 mm, and 600 / 125 + 1.5 = 6.3 mm
    ship:
      keel_laid: 2026-01-01
      members:
        - {name: Deck, part: deck, spacing: 0.6, thickness: 7}
        - {name: Bulkhead, part: bulkhead, spacing: 0.6, thickness: 7}
    expect: {plate-slenderness: {Deck: fail, Bulkhead: pass}}
    figures: {plate-slenderness.at_least: {Deck: 7.500, Bulkhead: 6.300}}

  - name: Before 2026 it is not asked
    ship: {keel_laid: 2025-12-31, members: [{name: Deck, part: deck, spacing: 0.6, thickness: 7}]}
    expect: {plate-slenderness: not_applicable}
