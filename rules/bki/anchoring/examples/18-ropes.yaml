examples:
  - name: Four mooring lines and a tow line
    source: Z = 200 and A / Z = 1, so 3 + 1 lines of 120 m and 64 kN, and a tow line of 112 kN
    based_on: coaster
    ship:
      ropes:
        - {kind: mooring, count: 4, length: 120, breaking_load: 64}
        - {kind: tow, count: 1, length: 180, breaking_load: 112}
    expect: {mooring-lines: pass, tow-line: pass}
    figures: {mooring-lines.at_least: 4, mooring_length: 120, mooring_load: 64, tow_load: 112}

  - name: Lines that are short or weak do not count
    based_on: coaster
    ship:
      ropes:
        - {name: Short, kind: mooring, count: 4, length: 119, breaking_load: 64}
        - {name: Weak, kind: mooring, count: 4, length: 120, breaking_load: 63}
        - {name: Short tow, kind: tow, count: 1, length: 179, breaking_load: 200}
        - {name: Weak tow, kind: tow, count: 1, length: 180, breaking_load: 111}
    expect: {mooring-lines: fail, tow-line: fail}
    figures: {mooring-lines.actual: 0}

  - name: A / Z = 0.9
    based_on: coaster
    ship: {equipment_tier_height: 0, displacement: 1, breadth: 90.5, equipment_side_area: 180}
    figures: {numeral: 200.00, extra_lines: 0}

  - name: A / Z = 0.905
    based_on: coaster
    ship: {equipment_tier_height: 0, displacement: 1, breadth: 90.45, equipment_side_area: 181}
    figures: {numeral: 200.00, extra_lines: 1}

  - name: A / Z = 1.1
    based_on: coaster
    ship: {equipment_tier_height: 0, displacement: 1, breadth: 88.5, equipment_side_area: 220}
    figures: {numeral: 200.00, extra_lines: 1}

  - name: A / Z = 1.105
    based_on: coaster
    ship: {equipment_tier_height: 0, displacement: 1, breadth: 88.45, equipment_side_area: 221}
    figures: {numeral: 200.00, extra_lines: 2}

  - name: A / Z = 1.2
    based_on: coaster
    ship: {equipment_tier_height: 0, displacement: 1, breadth: 87.5, equipment_side_area: 240}
    figures: {numeral: 200.00, extra_lines: 2}

  - name: A / Z = 1.205
    based_on: coaster
    ship: {equipment_tier_height: 0, displacement: 1, breadth: 87.45, equipment_side_area: 241}
    figures: {numeral: 200.00, extra_lines: 3}

  - name: The last row
    ship: &last {displacement: 1, breadth: 1, depth: 2, draught: 1, equipment_tier_height: 0,
                 equipment_side_area: 4970}
    figures: {tow_load: 277}

  - name: Beyond it there is no advice
    ship: {<<: *last, equipment_side_area: 4980}
    expect: {tow-line: not_applicable}
