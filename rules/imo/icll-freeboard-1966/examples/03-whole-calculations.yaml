examples:
  - name: A published calculation
    source: >-
      Maram, "Freeboard Computation". It takes line II whole, and does not show how its E is made
      up, so both are declared here
    ship:
      load_line_length: 114.623
      breadth: 16.6
      depth: 8.1
      draught: 6.03
      freeboard_volume: 10990.52
      freeboard_type: B
      hatch_covers: weathertight
      sheer_profile: none
      declared: {enclosed_length: 30.707, total_effective_length: 30.707, forecastle_length: 13.465,
                 share_of_line_ii: 1}
    expect: {freeboard: pass}
    figures: {deduction_percentage: 16.977, superstructure_deduction: 174.55,
              sheer_correction: 371.42, required_freeboard: 2070 ± 0.5, greatest_draught: 6.030}
  - name: The same ship by the rule, since its bridge is under 0.2 L
    source: Separate arithmetic
    ship:
      load_line_length: 114.623
      breadth: 16.6
      depth: 8.1
      draught: 6.03
      freeboard_volume: 10990.52
      freeboard_type: B
      hatch_covers: weathertight
      sheer_profile: none
      superstructures:
        - {name: Forecastle, kind: forecastle, length: 13.465, height: 2.3, enclosed: true}
        - {name: Bridge, kind: bridge, length: 17.242, height: 2.3, enclosed: true}
    expect: {freeboard: fail}
    figures: {deduction_percentage: 16.089, required_freeboard: 2078.7}
  - name: A coaster, which needs no reserve buoyancy
    source: Separate arithmetic
    based_on: coaster
    expect: {freeboard: pass, bow-height: pass}
    figures: {deduction_percentage: 15, required_freeboard: 1370.7, required_bow_height: 3579.0}
    verdict: pass
  - name: A low bow
    source: Separate arithmetic
    based_on: coaster
    ship: {superstructures: []}
    expect: {bow-height: fail}
    figures: {deduction_percentage: 0, bow_height: 2000}
  - name: Cb under 0.68
    source: Separate arithmetic
    based_on: coaster
    ship: {freeboard_block_coefficient: 0.6}
    figures: {block_factor: 1, required_bow_height: 3763.2}
  - name: Cb has no upper limit
    source: Separate arithmetic
    based_on: coaster
    ship: {freeboard_block_coefficient: 1.05}
    figures: {block_factor: 1.2721}
  - name: Bow height just under 250 m
    source: Separate arithmetic
    based_on: coaster
    ship: {load_line_length: 248}
    figures: {required_bow_height: 6656.92}
  - name: Bow height just over 250 m
    source: Separate arithmetic
    based_on: coaster
    ship: {load_line_length: 252, freeboard_block_coefficient: 0.6}
    figures: {required_bow_height: 7000.00}

  - name: The block factor multiplies the increase for portable covers
    source: (2315 + 228) × 1.48 / 1.36 + (13 − 10) × 250 − 4 % of 1070 mm (46 CFR 42.20-25)
    ship:
      type: cargo
      load_line_length: 150
      breadth: 22
      depth: 13
      draught: 9.535
      freeboard_block_coefficient: 0.8
      hatch_covers: portable
      sheer_profile: standard
      superstructures: [{name: F, kind: forecastle, enclosed: true, length: 12, height: 2.6}]
    expect: {freeboard: fail}
    figures: {required_freeboard: 3474.6}
