examples:
  # Superstructures
  - name: Full length and high, down to the minimum
    source: Separate arithmetic
    based_on: shelter
    expect: {freeboard: pass}
    figures: {sheer_credit_aft: 199.875, sheer_credit_forward: 199.875, sheer_correction: -49.969,
              corrected_freeboard: -127.95, required_freeboard: 50, tropical_freeboard: 50}
  - name: The minimum with pontoon covers
    source: Separate arithmetic
    based_on: shelter
    ship: {hatch_covers: pontoon}
    expect: {freeboard: fail}
    figures: {required_freeboard: 150}
  - name: Low, set in, and open
    source: Separate arithmetic
    based_on: coaster
    ship:
      superstructures:
        - {name: Forecastle, kind: forecastle, length: 8, height: 1.5, enclosed: true,
           breadth: 8.88, ship_breadth: 10}
        - {name: Poop, kind: poop, length: 16, height: 2.4, enclosed: true, breadth: 12.875}
        - {name: Bridge, kind: bridge, length: 10, height: 2.4, enclosed: false}
    figures: {length_in_effect: {Forecastle: 5.760, Poop: 0, Bridge: 0}, enclosed_length: 8,
              bow_height: 3510}
  - name: A raised quarterdeck counts up to 0.6 L
    source: Separate arithmetic
    based_on: flush
    ship:
      superstructures:
        - {name: Raised quarterdeck, kind: raised_quarterdeck, length: 40, height: 0.8,
           enclosed: true, aft_end: 0}
    figures: {length_in_effect: {Raised quarterdeck: 26.182}}
  - name: Standard heights at 100 m
    source: Separate arithmetic
    based_on: flush
    ship:
      load_line_length: 100
      superstructures:
        - {name: Poop, kind: poop, length: 10, height: 1.5, enclosed: true}
        - {name: Raised quarterdeck, kind: raised_quarterdeck, length: 30, height: 1.0,
           enclosed: true, aft_end: 10, breadth: 9.5}
    figures: {length_in_effect: {Poop: 7.3171, Raised quarterdeck: 19}}
  - name: A lone trunk of 0.6 L by 0.6 B
    source: Separate arithmetic
    based_on: flush
    ship:
      freeboard_type: A
      superstructures:
        - {name: Trunk, kind: trunk, length: 36, height: 1.2, enclosed: true, breadth: 6}
    figures: {total_effective_length: 14.40, deduction_percentage: 16.80}
  - name: A trunk needs its breadth
    source: The wording of the rule
    based_on: flush
    ship:
      freeboard_type: A
      superstructures:
        - {name: Trunk, kind: trunk, length: 36, height: 1.2, enclosed: true}
    expect: {freeboard: incomplete}
  - name: Wider than the ship earns no more
    source: Separate arithmetic
    based_on: flush
    ship:
      superstructures:
        - {name: Raised quarterdeck, kind: raised_quarterdeck, length: 10, height: 1.2,
           enclosed: true, aft_end: 0, breadth: 11}
        - {name: Trunk, kind: trunk, length: 20, height: 2, enclosed: true, breadth: 11}
        - {name: Forecastle, kind: forecastle, length: 10, height: 2, enclosed: true, breadth: 11}
    figures: {length_in_effect: {Raised quarterdeck: 10, Trunk: 20, Forecastle: 10}}
  - name: A raised quarterdeck beyond 0.6 L
    source: Separate arithmetic
    based_on: flush
    ship:
      superstructures:
        - {name: Poop, kind: poop, length: 37, height: 2, enclosed: true}
        - {name: Raised quarterdeck, kind: raised_quarterdeck, length: 10, height: 1.2,
           enclosed: true, aft_end: 37}
    figures: {length_in_effect: {Poop: 37, Raised quarterdeck: 0}, starts_at: {Poop: 0}}
  - name: A lone trunk too short
    source: Separate arithmetic
    based_on: flush
    ship:
      superstructures:
        - {name: Trunk, kind: trunk, length: 35.9, height: 1.2, enclosed: true, breadth: 6}
    figures: {total_effective_length: 0}
  - name: A trunk too narrow
    source: Separate arithmetic
    based_on: flush
    ship:
      superstructures:
        - {name: Trunk, kind: trunk, length: 36, height: 1.2, enclosed: true, breadth: 5.99}
    figures: {total_effective_length: 0}
  - name: A forecastle of exactly 0.07 L
    source: Separate arithmetic
    based_on: flush
    ship:
      superstructures:
        - {name: Forecastle, kind: forecastle, length: 4.2, height: 1.8, enclosed: true}
    figures: {deduction_percentage: 4.900, bow_height: 3978}
  - name: A forecastle just under 0.07 L
    source: Separate arithmetic
    based_on: flush
    ship:
      superstructures:
        - {name: Forecastle, kind: forecastle, length: 4.19, height: 1.8, enclosed: true}
        - {name: Poop, kind: poop, length: 20, height: 1.8, enclosed: true}
    figures: {deduction_percentage: 0, bow_height: 2178}
  - name: More superstructure than ship
    source: The wording of the rule
    based_on: flush
    ship:
      superstructures:
        - {name: Full length, kind: full_length, length: 59, height: 1.8, enclosed: true}
        - {name: Poop, kind: poop, length: 10, height: 1.8, enclosed: true}
    expect: {superstructures-fit: fail, one-at-each-end: fail, full-length: fail}
  - name: Two forecastles
    source: The wording of the rule
    ship: {superstructures: [{name: Lower, kind: forecastle}, {name: Upper, kind: forecastle}]}
    expect: {one-at-each-end: fail}

  # Every step of the table of percentages
  - name: E is 0.05 L
    source: Halfway between two columns
    ship: {load_line_length: 100, freeboard_type: A, declared: {total_effective_length: 5}}
    figures: {deduction_percentage: 3.500}
  - name: E is 0.15 L
    source: Halfway between two columns
    ship: {load_line_length: 100, freeboard_type: A, declared: {total_effective_length: 15}}
    figures: {deduction_percentage: 10.50}
  - name: E is 0.25 L
    source: Halfway between two columns
    ship: {load_line_length: 100, freeboard_type: A, declared: {total_effective_length: 25}}
    figures: {deduction_percentage: 17.50}
  - name: E is 0.35 L
    source: Halfway between two columns
    ship: {load_line_length: 100, freeboard_type: A, declared: {total_effective_length: 35}}
    figures: {deduction_percentage: 26}
  - name: E is 0.45 L
    source: Halfway between two columns
    ship: {load_line_length: 100, freeboard_type: A, declared: {total_effective_length: 45}}
    figures: {deduction_percentage: 36}
  - name: E is 0.55 L
    source: Halfway between two columns
    ship: {load_line_length: 100, freeboard_type: A, declared: {total_effective_length: 55}}
    figures: {deduction_percentage: 46.50}
  - name: E is 0.65 L
    source: Halfway between two columns
    ship: {load_line_length: 100, freeboard_type: A, declared: {total_effective_length: 65}}
    figures: {deduction_percentage: 57.50}
  - name: E is 0.75 L
    source: Halfway between two columns
    ship: {load_line_length: 100, freeboard_type: A, declared: {total_effective_length: 75}}
    figures: {deduction_percentage: 69.15}
  - name: E is 0.85 L
    source: Halfway between two columns
    ship: {load_line_length: 100, freeboard_type: A, declared: {total_effective_length: 85}}
    figures: {deduction_percentage: 81.50}
  - name: E is 0.95 L
    source: Halfway between two columns
    ship: {load_line_length: 100, freeboard_type: A, declared: {total_effective_length: 95}}
    figures: {deduction_percentage: 93.85}
