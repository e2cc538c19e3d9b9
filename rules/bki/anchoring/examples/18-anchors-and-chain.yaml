examples:
  - name: A cargo ship with no anchors listed is told what she needs
    source: The course report Anchoring calculation gives Z = 1856.39, 5610 kg and 577.5 m
    ship:
      {material: steel, displacement: 18976.45, breadth: 22.86, depth: 12, draught: 8,
       equipment_tier_height: 18.2, equipment_side_area: 1299.62}
    expect: {anchor-count: incomplete, anchor-mass: incomplete}
    figures:
      {numeral: 1856.39, anchor_mass: 5610, chain_length: 577.5, d_1: 76, d_2: 66, d_3: 58,
       anchor-count.at_least: 2}
    verdict: incomplete
    in_scope: true

  - name: TB Grenada, with less than the table, is not failed
    source: A course report gives Z = 194.7
    ship: &tug
      {type: tug, displacement: 582.98, breadth: 8.5, depth: 4, draught: 3,
       equipment_tier_height: 5.99, equipment_side_area: 60.9, anchors: [{name: A, count: 2,
       mass: 567, chain_length: 151.25, chain_diameter: 24}]}
    expect: {anchor-mass: incomplete, chain-length: pass, chain-diameter: pass, anchor-count: pass}
    figures:
      {anchor_mass: 570, chain_length: 302.5, d_1: 24, d_2: 20.5, anchor-count.at_least: 2.000}
    verdict: incomplete

  - name: A barge with one anchor is not failed either
    ship: {<<: *tug, type: pontoon, engine_position: none, anchors: [{name: A, mass: 570}]}
    expect: {anchor-count: incomplete, anchor-mass: pass}

  - name: Anchors of each holding power, and chain of each grade
    based_on: coaster
    ship:
      anchors:
        - {name: A, mass: 570, chain_length: 110, chain_diameter: 24}
        - {name: B, mass: 428, holding_power: HHP, chain_length: 110, chain_diameter: 20.5,
           chain_grade: U2}
        - {name: C, mass: 1500, holding_power: VHHP, chain_length: 82.5, chain_diameter: 20.5,
           chain_grade: 3}
    expect:
      {anchor-count: pass, anchor-mass: pass, chain-length: pass, chain-diameter: pass,
       very-high-holding-mass: {C: pass}}
    figures:
      {anchor-mass.at_least: {A: 570.0, B: 427.5, C: 285.0}, very-high-holding-mass.at_most: 1500}
    verdict: pass

  - name: A spare anchor does not count, and everything is a little short
    based_on: coaster
    ship:
      anchors:
        - {name: A, mass: 569, chain_length: 302, chain_diameter: 22}
        - {name: Spare, kind: spare, mass: 570, chain_length: 100}
    expect: {anchor-count: fail, anchor-mass: fail, chain-length: fail, chain-diameter: fail}
    verdict: fail

  - name: A very high holding power anchor that is too heavy
    based_on: coaster
    ship: {anchors: [{name: A, mass: 1501, holding_power: very_high}]}
    expect: {very-high-holding-mass: fail}

  - name: At or below the table's beginning, its first row is enough and less is not failed
    ship: &small {type: cargo, engine_position: aft, displacement: 1, breadth: 1, depth: 2,
                  draught: 1, equipment_tier_height: 0, equipment_side_area: 470,
                  anchors: [{name: A, mass: 180}, {name: B, mass: 100}]}
    expect: {anchor-mass: {A: pass, B: incomplete}, mooring-lines: not_applicable}

  - name: Just within the table
    ship: {<<: *small, equipment_side_area: 472}
    expect: {anchor-mass: {A: pass, B: fail}, mooring-lines: incomplete}

  - name: Beyond the table
    ship: {<<: *small, equipment_side_area: 33980}
    figures: {anchor_mass: unknown}

  - name: An FRP boat is out of scope
    ship: {material: frp}
    in_scope: false
