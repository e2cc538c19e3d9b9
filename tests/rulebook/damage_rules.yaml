# Uses each damage function as a regulation would. The index is that of SOLAS II-1/7 to 7-2, for a
# subdivision length of up to 198 m.
format: 1
id: damage-trial
edition: "1"
version: "1"
title: Damage trial
source: A test

functions:
  opened:
    takes: {ship: load, case: damage_cases.flooded, correction: m}
    formula: flooded(ship, spaces,
               columns(case, row.name, if(row.is_unassigned, 0.95, row.permeability)), correction)
  p_inside:
    takes: {J: ""}
    unit: ""
    cases:
      - {when: J <= Jk, then: J^2 * (b11 * J + 3 * b12) / 6}
      - otherwise: -b11 * Jk^3 / 3 + (b11 * J - b12) * Jk^2 / 2 + b12 * J * Jk
          - b21 * (min(J, Jm)^3 - Jk^3) / 3 + (b21 * J - b22) * (min(J, Jm)^2 - Jk^2) / 2
          + b22 * J * (min(J, Jm) - Jk)
  by_ends:
    takes: {x1: m, x2: m, inside: "", whole: "", J: ""}
    unit: ""
    cases:
      - {when: x1 <= terminal_aft and x2 >= terminal_fore, then: whole}
      - {when: x1 <= terminal_aft or x2 >= terminal_fore, then: (inside + whole * J) / 2}
      - otherwise: inside
  G2:
    takes: {J: "", J0: ""}
    unit: ""
    formula: -b11 * J0^3 / 3 + (b11 * J - b12) * J0^2 / 2 + b12 * J * J0
  p_times_r:
    takes: {x1: m, x2: m, J: "", Jb: ""}
    unit: ""
    formula: 12 * Jb * (4 - 45 * Jb) * by_ends(x1, x2, p_inside(J), 1, J)
      + (1 - 12 * Jb * (4 - 45 * Jb))
        * by_ends(x1, x2, G2(J, min(J, Jb)), b11 * Jb^2 / 2 + b12 * Jb, J)
  Q:
    takes: {x1: m, x2: m, b1: m, b2: m}
    unit: ""
    formula: if(x2 <= x1, 0, p_times_r(x1, x2, (x2 - x1) / Ls, b2 / (15 * breadth))
                           - p_times_r(x1, x2, (x2 - x1) / Ls, b1 / (15 * breadth)))
  v:
    takes: {height: m}
    unit: ""
    formula: clamp(if(height <= 7.8, 0.8 * height / 7.8, 0.8 + 0.2 * (height - 7.8) / 4.7), 0, 1)

sections:
  - title: Subdivision
    values:
      spaces: {formula: "hull_spaces(hull, compartments)"}
      main: {formula: "main_compartments(spaces, draught, depth)"}
      margin_line: {formula: "deck_line(hull, 0.076)"}
      extent: {unit: m, formula: "min(3 + 0.03 * lpp, 11)"}
      required_cases:
        formula: side_damages(spaces, draught, extent, breadth / 5, 0, 100, main, 1, extent)
      every_zone: {formula: damage_zones(spaces)}
      terminal_aft: {formula: "min_of(every_zone, row.x_aft)"}
      terminal_fore: {formula: "max_of(every_zone, row.x_fore)"}
      Ls: {unit: m, formula: terminal_fore - terminal_aft}
      Jm: {unit: "", formula: 10 / 33}
      Jk: {unit: "", formula: 5 / 33}
      b11: {unit: "", formula: -65.34}
      b12: {unit: "", formula: 11}
      b21: {unit: "", formula: -7.26}
      b22: {unit: "", formula: 2.2}
      damages:
        formula: zone_damages_of(spaces, every_zone, draught, 0.8 * draught, Jm * Ls, breadth / 2)
    checks:
      - {id: assigned, title: All of the hull is in a compartment,
         require: "not any_of(spaces, row.is_unassigned)"}

  - title: Cases that the designer left out
    for_each: damage_cases
    from: required_cases
    checks:
      - {id: listed, title: Listed, level: advisory,
         require: "any_of(damage_cases, row.spaces == item.spaces)"}

  - title: After damage
    for_each: [conditions, damage_cases]
    from: required_cases
    values:
      damage: {formula: "opened(item.load, item.flooded, item.other_correction)"}
      floats: {formula: damage_outcome(damage) == "floats"}
      heel: {formula: damage_heel(damage)}
      levers: {formula: damage_gz(damage)}
      range:
        unit: deg
        formula: damage_vanishing_angle(damage) - heel
      s:
        unit: ""
        cases:
          - when: floats
            then: sqrt(clamp((15 - heel) / 8, 0, 1))
              * (min(peak(levers, heel, heel + range) / 0.12, 1) * min(range / 16, 1))^0.25
          - otherwise: 0
    checks:
      - {id: floats, title: She floats, require: floats}
      - {id: heel, title: Heel, applies: floats, actual: heel, at_most: 7}
      - {id: area, title: Area, applies: floats, at_least: 0.015,
         actual: "area(levers, heel, min(22, heel + range))"}
      - {id: margin-line, title: Margin line, applies: floats, at_least: 0,
         actual: "damage_clearance(damage, margin_line)"}

  - title: Floodable length
    for_each: [conditions, zones]
    from: main
    checks:
      - {id: length, title: Length, level: advisory, actual: item.length,
         at_most: "floodable_length(item.load, item.x, 0.95, margin_line)"}

  - title: Probabilities
    for_each: zone_damages
    from: damages
    values:
      p:
        unit: ""
        formula: Q(item.x_aft, item.x_fore, item.inboard_from, item.inboard_to)
          - Q(item.x_aft, item.last_zone_aft, item.inboard_from, item.inboard_to)
          - Q(item.first_zone_fore, item.x_fore, item.inboard_from, item.inboard_to)
          + Q(item.first_zone_fore, item.last_zone_aft, item.inboard_from, item.inboard_to)

  - title: Contributions
    for_each: [conditions, zone_damages]
    from: damages
    values:
      weight:
        unit: ""
        formula: p / 2 * (if(item.is_highest, 1, v(item.deck_to - item.draught))
                          - if(item.is_lowest, 0, v(item.deck_from - item.draught)))
      contribution: {unit: "", formula: "weight * min_of(paired(item.cases), row.s)"}

  - title: Index
    for_each: conditions
    values:
      total_weight: {formula: "sum_of(paired(damages), row.weight)"}
      index: {formula: "sum_of(paired(damages), row.contribution)"}
