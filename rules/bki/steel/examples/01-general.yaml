examples:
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

  - name: Heights that contradict the part are queried
    based_on: coaster
    ship:
      members:
        - {name: A, part: deck, z: 6.3}
        - {name: B, part: deck_beam, z: 6.29}
        - {name: C, part: frame, z: 5.4, span: 6}
        - {name: D, part: frame, z: 5.41, span: 6}
        - {name: E, part: bulkhead}
        - {name: F, part: bulkhead, deck_height: 5}
    expect:
      deck-level: {A: pass, B: fail}
      frame-level: {C: pass, D: fail}
      bulkhead-deck: {E: pass, F: fail}

  - name: A bulk carrier laid down before the Common Structural Rules
    based_on: ninety
    ship: {keel_laid: 2006-03-31}
    expect: {common-structural-rules: not_applicable}

  - name: A tanker of 150 m
    ship: {type: tanker, rule_length: 150, keel_laid: 2020-01-01}
    expect: {common-structural-rules: incomplete}

  - name: A tanker just under 150 m
    ship: {type: tanker, rule_length: 149.5, keel_laid: 2020-01-01}
    expect: {common-structural-rules: not_applicable}

  - name: With no rule length, a short Lpp is raised to 96 % of the waterline
    ship: {lpp: 70, lwl: 80}
    figures: {depth.at_least: 4.800}

  - name: With no rule length, a long Lpp is cut to 97 % of the waterline
    ship: {lpp: 80, lwl: 80}
    figures: {depth.at_least: 4.850}

  - name: An aluminium ship is out of scope
    ship: {material: aluminium}
    in_scope: false

  - name: Zones of frame spacing that overlap or run aft are queried
    ship:
      frame_zones:
        - {name: A, from_frame: 0, to_frame: 10}
        - {name: B, from_frame: 10, to_frame: 20}
        - {name: C, from_frame: 19, to_frame: 30}
        - {name: D, from_frame: 50, to_frame: 40}
    expect: {frame-zones: {A: pass, B: fail, C: fail, D: fail}}
