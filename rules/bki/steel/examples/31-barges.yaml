examples:
  - name: A 300 ft deck barge passes with no stern tube bulkhead
    ship: &barge
      type: tongkang
      material: steel
      lpp: 87.8
      rule_length: 87.8
      breadth: 24.38
      depth: 5.49
      draught: 4.3
      block_coefficient: 0.88
      speed: 5
      service_range: P
      engine_position: none
      deck_modulus: 2.6
      bottom_modulus: 2.5
      midship_inertia: 7
      members:
        - {name: Bottom, part: bottom_shell, x: 44, framing: longitudinal, spacing: 0.7,
           thickness: 12}
        - {name: Side, part: side_shell, x: 44, z: 1, framing: longitudinal, spacing: 0.5,
           thickness: 10}
        - {name: Deck, part: deck, x: 44, spacing: 0.8, cargo_load: 100, thickness: 14}
        - &long {name: A, part: bottom_longitudinal, x: 44, spacing: 0.6, span: 1.8, modulus: 300,
                 hull_girder_stress: 50}
        - {<<: *long, name: B, part: side_longitudinal, z: 2}
        - {<<: *long, name: C, part: deck_longitudinal, cargo_load: 100}
      bulkheads:
        - {name: Aft, kind: hold, x: 26.3}
        - {name: Collision, kind: collision, x: 82}
    expect:
      {aft-peak-bulkhead: not_applicable, bulkhead-count: not_applicable, depth: not_applicable,
       pontoon-depth: pass, barge-aft-bulkhead: pass, pushed-collision-bulkhead: not_applicable}
    figures:
      W_min: 2.0400
      midship-inertia.at_least: 5.6561
      t_B: 9.9092
      t_S: 8.1166
      t_D: 10.233
      required_modulus: {C: 105.88}
    verdict: pass

  - name: A shallow barge, with no bulkhead aft
    ship:
      <<: *barge
      depth: 5.4
      bulkheads: [{name: A, kind: hold, x: 26.4}, {name: Collision, kind: collision, x: 82}]
    expect: {pontoon-depth: fail, barge-aft-bulkhead: fail}
    figures: {barge-aft-bulkhead.at_least: 1}

  - name: A pontoon with an engine room is judged as a ship
    ship: {<<: *barge, engine_position: aft}
    expect: {aft-peak-bulkhead: fail, barge-aft-bulkhead: not_applicable}
    figures: {f_barge: 1.000}

  - name: A barge with holds keeps a ship's depth
    ship: {<<: *barge, type: cargo, unmanned_barge: true}
    expect: {depth: pass, pontoon-depth: not_applicable, bulkhead-count: not_applicable}

  - name: A pushed unit just under 90 m
    ship: &pushed
      type: pontoon
      engine_position: none
      pushed_length: 89.5
      bulkheads: [{name: A, kind: collision, from_fp: 10}]
    expect: {pushed-collision-bulkhead: pass, collision-bulkhead-position: not_applicable}
    figures: {pushed-collision-bulkhead.at_least: 4.475, pushed-collision-bulkhead.at_most: 11.635}

  - name: A pushed unit of 90 m
    ship: {<<: *pushed, pushed_length: 90}
    expect: {pushed-collision-bulkhead: fail}
    figures: {pushed-collision-bulkhead.at_most: 7.200}
