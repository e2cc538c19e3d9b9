examples:
  - name: Hospital ship
    source: Wibowo (ITS 2017) for the first two figures; separate arithmetic, as its sums are wrong
    ship:
      type: passenger
      load_line_length: 38.5
      lpp: 38.5
      depth: 3.0
      draught: 2.2
      block_coefficient: 0.525
      freeboard_type: B
      steel_hatch_covers: false
      superstructures:
        - {name: Navigation deck, effective_length: 23.1, height: 2.4, enclosed: true}
      conditions:
        - {name: Full tanks, trim: 0.417}
      declared: {required_freeboard: 16}
    expect: {freeboard: pass, sheer: not_applicable, trim: pass, trim-short-ship: fail,
             superstructures-fit: pass}
    figures: {superstructure_deduction: 54, required_freeboard: 15, actual_freeboard: 80,
              fresh_water_allowance: 4.5833, basic_freeboard: 30.8, depth_correction: 8.667,
              trim.at_most: 0.77}
    discrepancies: [required_freeboard]
    verdict: pass
  - name: Exactly on the required freeboard
    source: Separate arithmetic
    ship: &coaster {type: cargo, load_line_length: 45, lpp: 45, breadth: 9, depth: 3.5,
           draught: 3.04, freeboard_block_coefficient: 0.68, freeboard_type: B,
           steel_hatch_covers: false, superstructures: [], sheer_profile: standard}
    expect: {freeboard: pass, sheer: not_applicable}
    figures: {block_factor: 1, required_freeboard: 46}
  - name: A millimetre too deep
    source: The wording of the rule
    ship: {<<: *coaster, draught: 3.041}
    expect: {freeboard: fail, sheer: not_applicable}
  - name: With no type, covers or superstructures stated, nothing is deducted
    source: 0.8 x 45 + 20 x (3.5 - 45 / 15) = 46 cm, whatever is declared
    ship: {type: cargo, load_line_length: 45, depth: 3.5, draught: 3.3, block_coefficient: 0.6,
           declared: {required_freeboard: 16}}
    expect: {freeboard: fail}
    figures: {required_freeboard: 46}
  - name: Just under Cb 0.68
    source: Separate arithmetic
    ship: {<<: *coaster, freeboard_block_coefficient: 0.676}
    figures: {block_factor: 1}
  - name: Just over Cb 0.68
    source: Separate arithmetic
    ship: {<<: *coaster, freeboard_block_coefficient: 0.684, displacement: 860, tpc: 3.5}
    figures: {block_factor: 1.0029, required_freeboard: 46.106, fresh_water_allowance: 6.1429}
  - name: A shallow hull earns nothing
    source: Separate arithmetic
    ship: {<<: *coaster, depth: 2.99, draught: 2}
    figures: {depth_correction: 0}
  - name: Just deeper than L/15
    source: Separate arithmetic
    ship: {<<: *coaster, depth: 3.01, draught: 2}
    figures: {depth_correction: 0.2000}

  # Bands of length
  - name: Exactly 15 m is in the band from 15 m
    source: 0.8 x 15 + 20 x (1.6 - 15 / 15) = 24 cm
    ship: {<<: *coaster, load_line_length: 15, depth: 1.6, draught: 0.9, sheer_profile: none}
    expect: {freeboard: pass, sheer: not_applicable}
    figures: {required_freeboard: 24}
  - name: Just under 15 m
    source: The wording of the rule
    ship: {<<: *coaster, load_line_length: 14.9}
    expect: {freeboard: incomplete}
    figures: {basic_freeboard: unknown}
  - name: Just over 15 m
    source: Separate arithmetic
    ship: {<<: *coaster, load_line_length: 15.1, depth: 3.5, steel_hatch_covers: true}
    figures: {basic_freeboard: 12.08, depth_correction: 49.867, hatch_cover_deduction: 4}
  - name: Just under 50 m
    source: Separate arithmetic
    ship: {<<: *coaster, load_line_length: 49.7, depth: 5, steel_hatch_covers: true}
    figures: {basic_freeboard: 39.76, depth_correction: 33.733, hatch_cover_deduction: 4}
  - name: Just over 50 m
    source: Separate arithmetic
    ship: {<<: *coaster, load_line_length: 50.2, depth: 5, steel_hatch_covers: true}
    figures: {basic_freeboard: 40.220, depth_correction: 33.100, hatch_cover_deduction: 4}
  - name: Just under 100 m
    source: Separate arithmetic
    ship: {<<: *coaster, load_line_length: 99.5, depth: 8, steel_hatch_covers: true}
    figures: {basic_freeboard: 118.95, depth_correction: 34.098, hatch_cover_deduction: 4}
  - name: Just over 100 m
    source: Separate arithmetic
    ship: {<<: *coaster, load_line_length: 100.5, depth: 8, steel_hatch_covers: true}
    figures: {basic_freeboard: 121.05, depth_correction: 32.50, hatch_cover_deduction: 4.050}
  - name: 115 m
    source: Separate arithmetic
    ship: {<<: *coaster, load_line_length: 115, depth: 9, steel_hatch_covers: true}
    figures: {basic_freeboard: 153.75, depth_correction: 33.333, hatch_cover_deduction: 6.500}
  - name: 125 m
    source: Separate arithmetic
    ship: {<<: *coaster, load_line_length: 125, depth: 10, steel_hatch_covers: true}
    figures: {basic_freeboard: 178.75, depth_correction: 41.667, hatch_cover_deduction: 10}
  - name: 135 m
    source: Separate arithmetic
    ship: {<<: *coaster, load_line_length: 135, depth: 11, steel_hatch_covers: true}
    figures: {basic_freeboard: 205.75, depth_correction: 50, hatch_cover_deduction: 12}
  - name: Type A of 50 m
    source: Separate arithmetic
    ship: &tanker {<<: *coaster, type: tanker, freeboard_type: A, load_line_length: 50,
           steel_hatch_covers: true}
    expect: {type-a: pass}
    figures: {basic_freeboard: 25, required_freeboard: 28.333}
  - name: Type A just over 50 m
    source: The wording of the rule
    ship: {<<: *tanker, load_line_length: 50.1}
    expect: {freeboard: incomplete}
  - name: The minimum for type A
    source: Separate arithmetic
    ship:
      <<: *tanker
      superstructures:
        - {name: Trunk, kind: trunk, length: 40, height: 1.5, enclosed: true, breadth: 6}
    figures: {superstructure_deduction: 40, required_freeboard: 5}
  - name: Type A claimed for a cargo ship
    source: The wording of the rule
    ship: {<<: *coaster, freeboard_type: A}
    expect: {type-a: fail}
  - name: A deck barge
    source: The wording of the rule
    ship: {<<: *coaster, type: pontoon}
    expect: {freeboard: incomplete}

  # Superstructures
  - name: Set in, full width, and open
    source: Separate arithmetic
    ship:
      <<: *coaster
      superstructures:
        - {name: Forecastle, kind: forecastle, length: 4, height: 1.5, enclosed: true, breadth: 5,
           ship_breadth: 5}
        - {name: Poop, kind: poop, length: 9, height: 2.4, enclosed: true, breadth: 8.1,
           ship_breadth: 8.5}
        - {name: Bridge, kind: bridge, length: 5, height: 2, enclosed: false}
        - {name: Trunk, kind: trunk, length: 3, height: 1, enclosed: true, breadth: 9}
    figures: {superstructure_deduction: 27.153, required_freeboard: 18.847}
  - name: Wider than the ship earns no more
    source: Separate arithmetic
    ship:
      <<: *coaster
      superstructures:
        - {name: Forecastle, kind: forecastle, length: 4, height: 1.5, enclosed: true, breadth: 5.5,
           ship_breadth: 5}
        - {name: Poop, kind: poop, length: 9, height: 1.5, enclosed: true, breadth: 9.5}
    figures: {superstructure_deduction: 21.667}
  - name: A trunk needs its breadth
    source: The wording of the rule
    ship:
      <<: *coaster
      superstructures:
        - {name: Trunk, kind: trunk, length: 20, height: 1.5, enclosed: true}
    expect: {freeboard: incomplete}
  - name: Standard heights at 45 m
    source: Separate arithmetic
    ship:
      <<: *coaster
      superstructures:
        - {name: Raised quarterdeck, kind: raised_quarterdeck, length: 10, height: 1.5,
           enclosed: true, aft_end: 0}
    figures: {superstructure_deduction: 11.111}
  - name: Standard heights at 100 m
    source: Separate arithmetic
    ship:
      <<: *coaster
      load_line_length: 100
      superstructures:
        - {name: Raised quarterdeck, kind: raised_quarterdeck, length: 20, height: 2,
           enclosed: true}
        - {name: Forecastle, kind: forecastle, length: 10, height: 2.5, enclosed: true}
    figures: {superstructure_deduction: 25.25}
  - name: More superstructure than ship
    source: The wording of the rule
    ship:
      <<: *coaster
      superstructures:
        - {name: Poop, kind: poop, length: 46, height: 2, enclosed: true}
    expect: {superstructures-fit: fail}
  - name: An effective length equal to the length
    source: The wording of the rule
    ship:
      <<: *coaster
      superstructures:
        - {name: Poop, kind: poop, length: 9, height: 2, enclosed: true, effective_length: 9}
    expect: {effective-length: pass}
  - name: An effective length above the length
    source: The wording of the rule
    ship:
      <<: *coaster
      superstructures:
        - {name: Poop, kind: poop, length: 9, height: 2, enclosed: true, effective_length: 9.1}
    expect: {effective-length: fail}

  # What is not established
  - name: The standard height decides
    source: 46 - 50 x 9 x 1.8 / 45 = 28 cm, or 22 cm at the full 2.4 m; the ship has 22
    ship: &high_poop
      <<: *coaster
      draught: 3.28
      superstructures:
        - {name: Poop, kind: poop, length: 9, height: 2.4, enclosed: true}
    expect: {freeboard: incomplete}
    figures: {freeboard.actual: 22, freeboard.at_least: 28}
  - name: Too deep on either height
    source: The wording of the rule
    ship: {<<: *high_poop, draught: 3.281}
    expect: {freeboard: fail}
  - name: Enough on either height
    source: The wording of the rule
    ship: {<<: *high_poop, draught: 3.185}
    expect: {freeboard: pass}
    figures: {deduction_at_lowest_height: 14.50}          # 50 x 9 x 1.45 / 45
  - name: Enough on the Convention's height, but not on the lowest
    source: 44 - 50 x 9 x 1.8 / 30 = 17 cm, or 24.5 cm at 1.3 m; the ship has 20
    ship:
      <<: *coaster
      load_line_length: 30
      depth: 3.0
      draught: 2.8
      superstructures: [{name: Poop, kind: poop, length: 9, height: 2.1, enclosed: true}]
    expect: {freeboard: incomplete}
    figures: {freeboard.at_least: 17, deduction_at_lowest_height: 19.50}
  - name: Too deep for the formula, in restricted waters
    source: 42 cm against 46, where the guidance gives another appendix
    ship: &restricted {<<: *coaster, sailing_area: restricted, draught: 3.08}
    expect: {freeboard: incomplete}
  - name: The same in local waters
    source: The wording of the rule
    ship: {<<: *restricted, sailing_area: local}
    expect: {freeboard: fail}
  - name: The reviewer's figure settles it, sheer and all
    source: The wording of the rule
    ship: {<<: *restricted, reviewers_required_freeboard: 42, sheer_profile: none}
    expect: {freeboard: pass, sheer: not_applicable}
  - name: A barge that is short of the reviewer's figure
    source: The wording of the rule
    ship: {<<: *coaster, type: pontoon, reviewers_required_freeboard: 46.1}
    expect: {freeboard: fail}
  - name: A wooden ship
    source: The wording of the rule
    ship: {<<: *coaster, material: wood}
    expect: {wooden-hull: incomplete}
  - name: With no sheer, a small margin is not enough
    source: Separate arithmetic
    ship: {<<: *coaster, sheer_profile: none, draught: 2.806}
    expect: {freeboard: pass, sheer: incomplete}
    figures: {possible_sheer_addition: 234.49}
  - name: With no sheer, a wide margin is enough
    source: The wording of the rule
    ship: {<<: *coaster, sheer_profile: none, draught: 2.805}
    expect: {freeboard: pass, sheer: not_applicable}
  - name: Sheer that is not stated is taken as none
    source: 0.75 x 12.50625 x (45 / 3 + 10)
    ship: {load_line_length: 45}
    figures: {possible_sheer_addition: 234.49}

  # Loading conditions
  - name: Trim on each side of both limits
    source: The wording of the rule
    ship:
      <<: *coaster
      conditions:
        - {name: A, trim: 0.3, draught: 3.04}
        - {name: B, trim: -0.301, draught: 2}
        - {name: C, trim: 0.9, draught: 2}
        - {name: D, trim: -0.901, draught: 2}
    expect: {trim: {A: pass, B: pass, C: pass, D: fail},
             trim-short-ship: {A: pass, B: fail, C: fail, D: fail},
             conditions-within-load-line: pass}
  - name: Just over 45 m, with a condition too deep
    source: The wording of the rule
    ship:
      <<: *coaster
      load_line_length: 45.1
      conditions:
        - {name: Departure, trim: 0.5, draught: 3.1}
    expect: {trim: pass, trim-short-ship: not_applicable, conditions-within-load-line: fail}

  # Scope
  - name: A domestic ship
    source: The wording of the rule
    ship: {type: cargo, voyage: domestic}
    in_scope: true
  - name: Abroad, just under 24 m
    source: The wording of the rule
    ship: {type: cargo, voyage: international, load_line_length: 23.99}
    in_scope: true
  - name: Abroad, exactly 24 m
    source: The wording of the rule
    ship: {type: cargo, voyage: international, load_line_length: 24}
    in_scope: false
  - name: A fishing vessel abroad
    source: The wording of the rule
    ship: {type: fishing, voyage: international, load_line_length: 40}
    in_scope: true
  - name: A yacht
    source: The wording of the rule
    ship: {type: yacht, voyage: domestic}
    in_scope: false
