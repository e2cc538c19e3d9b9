examples:
  - name: With no position there is no reduction, and a bulkhead has its whole height
    source: 12 × 0.5 × √2 = 8.485; the others are the study's figures amidships
    based_on: ambulance
    ship:
      members:
        - {name: Side, part: side_shell, spacing: 0.5}
        - {name: Floor, part: floor, thickness: 6}
        - {name: Long, part: side_longitudinal, z: 1, spacing: 0.5, span: 0.5}
        - {name: Bulkhead, part: bulkhead, spacing: 0.5}
        - {name: Low, part: bulkhead, deck_height: 1.2}
    expect:
      bottom-forward-increase: incomplete
      bulkhead-deck: {Bulkhead: pass, Low: fail}
    figures:
      required_thickness: {Side: 9.301, Floor: 5.200, Bulkhead: 8.485}
      required_modulus: 6.125

  - name: With no rule length, a short Lpp is raised to 96 % of the waterline
    ship: {material: frp, lpp: 10, lwl: 20, members: [{name: Keel, part: keel}]}
    figures: {keel-thickness.at_least: 16.680}
    expect: {keel-thickness: incomplete}

  - name: With no rule length, a long Lpp is cut to 97 % of the waterline
    ship: {material: frp, lpp: 20, lwl: 20, members: [{name: Keel, part: keel}]}
    figures: {keel-thickness.at_least: 16.760}
    expect: {keel-thickness: incomplete}

  - name: Members in the overhangs, and beyond them
    ship:
      rule_length: 20
      members:
        - {name: A, part: deck, x: -4.02}
        - {name: B, part: deck, x: -4}
        - {name: C, part: deck, x: 24}
        - {name: D, part: deck, x: 24.1}
    expect: {member-positions: {A: fail, B: pass, C: pass, D: fail}}

  - name: An x that contradicts the region is queried
    ship:
      rule_length: 20
      members:
        - {name: A, part: deck, x: 6, region: aft}
        - {name: B, part: deck, x: 6.01, region: aft_body}
        - {name: C, part: deck, x: 5.99, region: midship}
        - {name: D, part: deck, x: 6, region: midship}
        - {name: E, part: deck, x: 14, region: midship}
        - {name: F, part: deck, x: 14.01, region: midship}
        - {name: G, part: deck, x: 13.99, region: fore_body}
        - {name: H, part: deck, x: 14, region: fore}
    expect:
      member-region: {A: pass, B: fail, C: fail, D: pass, E: pass, F: fail, G: fail, H: pass}

  - name: A ship of 35 m is beyond the rule
    based_on: hull
    ship: {rule_length: 35}
    expect: {beyond-the-rule: incomplete}

  - name: A ship just under 35 m is within it
    based_on: hull
    ship: {rule_length: 34.9}
    expect: {beyond-the-rule: not_applicable}

  - name: A steel ship is out of scope
    ship: {material: steel}
    in_scope: false

  - name: What is left out is decisive for a planing catamaran that carries vehicles
    ship: {type: ro_ro_passenger, hull_form: catamaran, rule_length: 16, speed: 20}
    expect: {cross-deck: incomplete, planing: incomplete, vehicle-deck: incomplete}

  - name: A monohull just short of planing
    ship: {hull_form: monohull, rule_length: 16, speed: 19.9}
    expect: {cross-deck: not_applicable, planing: not_applicable, speed-stated: pass}

  - name: Leaving out the speed does not hide it
    ship: {rule_length: 16}
    expect: {speed-stated: incomplete}

  - name: Zones of frame spacing that overlap or run aft are queried
    ship:
      frame_zones:
        - {name: A, from_frame: 0, to_frame: 10}
        - {name: B, from_frame: 10, to_frame: 20}
        - {name: C, from_frame: 19, to_frame: 30}
        - {name: D, from_frame: 50, to_frame: 40}
    expect: {frame-zones: {A: pass, B: fail, C: fail, D: fail}}
