# Timber deck cargo
examples:
  - name: The timber criteria stand in for the general ones, where they are claimed
    source: Arches and straight lines
    ship:
      <<: &coaster {type: cargo, load_line_length: 60, lwl: 60, breadth: 10, block_coefficient: 0.7}
      conditions:
        - &timber {name: Limit, timber_criteria: true, gm: 0.10,
                   gz: {heel: [0, 20, 40, 60, 80], lever: [0, 0.171875, 0.25, 0.140625, -0.25]}}
        - {<<: *timber, name: Short, gm: 0.0999,
           gz: {heel: [0, 35, 70, 105, 140], lever: [0, 0.1716, 0.2496, 0.1404, -0.2496]}}
        - {<<: *timber, name: Rising, gz: {heel: [0, 20, 40], lever: [0, 0.1248, 0.2496]}}
        - {<<: *timber, name: Enough, gz: {heel: [0, 20, 40], lever: [0, 0.125, 0.25]}}
        - {name: Area, timber_criteria: true, declared: {area_0_40: 0.08}}
    expect:
      timber-area: {Limit: pass, Short: fail, Area: pass}
      timber-gz: {Limit: pass, Short: fail, Rising: incomplete, Enough: pass}
      timber-gm: {Limit: pass, Short: fail}
      wind-heel-deck-edge: not_applicable
    figures: {timber-area.at_least: 0.08000, area_0_40: {Limit: 0.10908}}

  - name: A tanker cannot claim the timber criteria
    ship: {<<: *coaster, type: tanker, conditions: [*timber]}
    expect: {gm: fail}
