examples:
  - name: Collision bulkheads of KM Safara and MT Sadewa
    source: Universitas Diponegoro theses
    ship:
      yield_stress: 265
      members:
        - {name: Plate, part: collision_bulkhead, spacing: 0.6, declared: {design_load: 48.396}}
        - {name: Stiffener, part: collision_bulkhead_stiffener, spacing: 0.625, span: 2.4,
           end_fixity: fixed, declared: {design_load: 44.636}}
    figures:
      bulkhead-thickness.at_least: 5.82
      t_min: 5.651 ± 0.001
      bulkhead-stiffener-modulus.at_least: 47.02

  - name: A shallow ship with no collision bulkhead and no engine room
    based_on: coaster
    ship:
      {depth: 4.99, engine_position: none, bulkheads: [{name: A, kind: aft_peak}]}
    expect:
      depth: fail
      collision-bulkhead: fail
      engine-room-bulkheads: not_applicable
      bulkhead-count: incomplete

  - name: A collision bulkhead given by its x is measured from Lpp
    ship: {lpp: 30.5, rule_length: 30, bulkheads: [{name: A, kind: collision, x: 28.5}]}
    figures: {from_fp: 2}

  - name: With no Lpp it is measured from L
    ship: {rule_length: 30, bulkheads: [{name: A, kind: collision, x: 28.5}]}
    figures: {from_fp: 1.500}

  - name: Before 2009 the collision bulkhead lies within 0.08 Lc
    ship: &forty
      {rule_length: 39, load_line_length: 40, keel_laid: 2008-12-31, bulb_length: 1,
       bulkheads: [{name: A, kind: collision, from_fp: 4}]}
    expect: {collision-bulkhead-position: fail}
    figures: {collision-bulkhead-position.actual: 4.500, collision-bulkhead-position.at_most: 3.200}

  - name: From 2009 it may lie 3 m beyond 0.05 Lc
    ship: {<<: *forty, keel_laid: 2009-01-01, bulb_length: 2}
    expect: {collision-bulkhead-position: pass}
    figures: {collision-bulkhead-position.actual: 4.600, collision-bulkhead-position.at_most: 5}

  - name: In a long ship 0.08 Lc is still the wider limit
    ship: {<<: *forty, keel_laid: 2009-01-01, load_line_length: 150}
    figures: {collision-bulkhead-position.at_most: 12}

  - name: Engine aft, 65 m
    ship: {engine_position: aft, rule_length: 65}
    figures: {bulkhead-count.at_least: 3}
  - name: Engine aft, 65.5 m
    ship: {engine_position: aft, rule_length: 65.5}
    figures: {bulkhead-count.at_least: 4}
  - name: Engine aft, 85 m
    ship: {engine_position: aft, rule_length: 85}
    figures: {bulkhead-count.at_least: 4}
  - name: Engine aft, 85.5 m
    ship: {engine_position: aft, rule_length: 85.5}
    figures: {bulkhead-count.at_least: 4}
  - name: Engine aft, 105 m
    ship: {engine_position: aft, rule_length: 105}
    figures: {bulkhead-count.at_least: 4}
  - name: Engine aft, 105.5 m
    ship: {engine_position: aft, rule_length: 105.5}
    figures: {bulkhead-count.at_least: 5}
  - name: Engine aft, 125 m
    ship: {engine_position: aft, rule_length: 125}
    figures: {bulkhead-count.at_least: 5}
  - name: Engine aft, 125.5 m
    ship: {engine_position: aft, rule_length: 125.5}
    figures: {bulkhead-count.at_least: 6}
  - name: Engine aft, 145 m
    ship: {engine_position: aft, rule_length: 145}
    figures: {bulkhead-count.at_least: 6}
  - name: Engine aft, 145.5 m
    ship: {engine_position: aft, rule_length: 145.5}
    figures: {bulkhead-count.at_least: 7}
  - name: Engine aft, 165 m
    ship: {engine_position: aft, rule_length: 165}
    figures: {bulkhead-count.at_least: 7}
  - name: Engine aft, 165.5 m
    ship: {engine_position: aft, rule_length: 165.5}
    figures: {bulkhead-count.at_least: 8}
  - name: Engine aft, 185 m
    ship: {engine_position: aft, rule_length: 185}
    figures: {bulkhead-count.at_least: 8}
  - name: Engine aft, 185.5 m
    ship: {engine_position: aft, rule_length: 185.5}
    figures: {bulkhead-count.at_least: unknown}
  - name: Engine elsewhere, 65 m
    ship: {engine_position: elsewhere, rule_length: 65}
    figures: {bulkhead-count.at_least: 4}
  - name: Engine elsewhere, 65.5 m
    ship: {engine_position: elsewhere, rule_length: 65.5}
    figures: {bulkhead-count.at_least: 4}
  - name: Engine elsewhere, 85 m
    ship: {engine_position: elsewhere, rule_length: 85}
    figures: {bulkhead-count.at_least: 4}
  - name: Engine elsewhere, 85.5 m
    ship: {engine_position: elsewhere, rule_length: 85.5}
    figures: {bulkhead-count.at_least: 5}
  - name: Engine elsewhere, 105 m
    ship: {engine_position: elsewhere, rule_length: 105}
    figures: {bulkhead-count.at_least: 5}
  - name: Engine elsewhere, 105.5 m
    ship: {engine_position: elsewhere, rule_length: 105.5}
    figures: {bulkhead-count.at_least: 6}
  - name: Engine elsewhere, 125 m
    ship: {engine_position: elsewhere, rule_length: 125}
    figures: {bulkhead-count.at_least: 6}
  - name: Engine elsewhere, 125.5 m
    ship: {engine_position: elsewhere, rule_length: 125.5}
    figures: {bulkhead-count.at_least: 7}
  - name: Engine elsewhere, 145 m
    ship: {engine_position: elsewhere, rule_length: 145}
    figures: {bulkhead-count.at_least: 7}
  - name: Engine elsewhere, 145.5 m
    ship: {engine_position: elsewhere, rule_length: 145.5}
    figures: {bulkhead-count.at_least: 8}
  - name: Engine elsewhere, 165 m
    ship: {engine_position: elsewhere, rule_length: 165}
    figures: {bulkhead-count.at_least: 8}
  - name: Engine elsewhere, 165.5 m
    ship: {engine_position: elsewhere, rule_length: 165.5}
    figures: {bulkhead-count.at_least: 9}
  - name: Engine elsewhere, 185 m
    ship: {engine_position: elsewhere, rule_length: 185}
    figures: {bulkhead-count.at_least: 9}
  - name: Engine elsewhere, 185.5 m
    ship: {engine_position: elsewhere, rule_length: 185.5}
    figures: {bulkhead-count.at_least: unknown}
