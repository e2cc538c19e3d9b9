examples:
  - name: A tug's draught for scantlings is at least 0.85 H
    ship: {type: tug, depth: 4, draught: 3.39}
    expect: {towing-release: incomplete}
    figures: {T_rule: 3.400}

  - name: A deeper draught stands
    ship: {type: tug, depth: 4, draught: 3.41}
    figures: {T_rule: 3.410}

  - name: Hooks and winches
    source: 2 × 498 = 996 kN; 14 × 40 = 560 mm; 0.8 × 1000 = 800 kN
    ship: &tug
      type: tug
      bollard_pull: 498
      towing_gear:
        - {name: A, kind: hook, test_force: 996, release_time: 3}
        - {name: B, kind: hook, test_force: 995, release_time: 3.02}
        - &winch {name: C, kind: winch, drum_diameter: 560, rope_diameter: 40, holding_force: 800,
                  rope_strength: 1000}
        - {<<: *winch, name: D, drum_diameter: 559, holding_force: 799}
    expect:
      towing-test-force: {A: pass, B: fail, C: not_applicable}
      towing-release: {A: pass, B: fail}
      winch-drum: {C: pass, D: fail}
      winch-holding: {C: pass, D: fail}

  - name: A pull just over 500 kN
    ship: {<<: *tug, bollard_pull: 502}
    figures: {towing-test-force.at_least: 1002}

  - name: A pull of 1500 kN
    ship: {<<: *tug, bollard_pull: 1500}
    figures: {towing-test-force.at_least: 2000}

  - name: A pull just over 1500 kN
    ship: {<<: *tug, bollard_pull: 1505}
    figures: {towing-test-force.at_least: 2001.65}

  - name: A winch that was tested to less than a hook would be is left to the reviewer
    ship:
      type: tug
      bollard_pull: 200
      towing_gear:
        - {name: A, kind: winch, test_force: 400}
        - {name: Weak, kind: winch, test_force: 399}
        - {name: Not stated, kind: winch}
    expect: {winch-test-force: {A: pass, Weak: fail, Not stated: not_applicable}}
