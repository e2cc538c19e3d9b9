examples:
  - name: A ship in proportion
    based_on: round
    ship: {hull_form: monohull, loa: 108, lwl: 100, deck_length: 105, rule_length: 98, speed: 12,
           maximum_speed: 14, displacement: 8600, deadweight: 6000, gross_tonnage: 5000,
           bilge_keel_area: 20, crowding_distance: 5}
    expect: {length-to-breadth: pass, length-to-depth: pass, least-draught: pass, lpp-and-lwl: pass,
             overhang: pass, deck-length: pass, rule-length-and-lpp: pass, speed-and-size: pass,
             maximum-speed: pass, displacement-and-size: pass, deadweight: pass,
             tonnage-and-size: pass, bilge-keels: pass, crowding-distance: pass}
    figures: {length-to-breadth.at_least: 0.9000, length-to-breadth.at_most: 25,
              length-to-depth.at_least: 1.500, length-to-depth.at_most: 60,
              least-draught.at_least: 0.8000, lpp-and-lwl.at_least: 70, overhang.at_most: 160,
              deck-length.at_least: 50, deck-length.at_most: 160, rule-length-and-lpp.at_least: 80,
              rule-length-and-lpp.at_most: 130, speed-and-size.at_least: 3,
              speed-and-size.at_most: 37, maximum-speed.at_most: 48,
              displacement-and-size.at_least: 600, displacement-and-size.at_most: 14400,
              tonnage-and-size.at_least: 1600, tonnage-and-size.at_most: 32000,
              bilge-keels.at_most: 200, crowding-distance.at_least: 2,
              crowding-distance.at_most: 11}

  - name: Each of her figures with a slipped point
    based_on: round
    ship: {hull_form: monohull, loa: 580, lwl: 10, deck_length: 10.5, rule_length: 9.8, speed: 120,
           maximum_speed: 14, displacement: 86000, deadweight: 86000, gross_tonnage: 500,
           bilge_keel_area: 201, crowding_distance: 0.5}
    expect: {lpp-and-lwl: fail, overhang: fail, deck-length: fail, rule-length-and-lpp: fail,
             speed-and-size: fail, maximum-speed: fail, displacement-and-size: fail,
             deadweight: fail, tonnage-and-size: fail, bilge-keels: fail, crowding-distance: fail}

  - name: Her length with one, and her draught
    based_on: round
    ship: {lpp: 10, draught: 0.6, speed: 0}
    expect: {length-to-breadth: fail, length-to-depth: fail, least-draught: fail,
             speed-and-size: pass}
    figures: {speed-and-size.at_least: 0, speed-and-size.at_most: 80}

  - name: A catamaran under 24 m
    ship: {hull_form: catamaran, load_line_length: 23.9, breadth: 100, depth: 10,
           block_coefficient: 0.7, speed: 30, gross_tonnage: 500, bilge_keel_area: 1}
    figures: {speed-and-size.at_most: 80, tonnage-and-size.at_least: 478, bilge-keels.at_most: 717}

  - name: At 24 m
    ship: {loa: 24, breadth: 10, block_coefficient: 0.7, speed: 30, bilge_keel_area: 1}
    expect: {speed-and-size: fail}
    figures: {bilge-keels.at_most: 24}

  - name: A finer hull may be fast
    ship: {rule_length: 24, block_coefficient: 0.699, speed: 30}
    expect: {speed-and-size: pass}

  - name: A tug
    ship: &tug {type: tug, lpp: 25, breadth: 8, depth: 4, draught: 3, bollard_pull: 25 tf,
                tow_point_x: 10, tow_point_z: 5, propeller_z: 1.1}
    expect: {bollard-pull: pass, tow-point-height: pass, tow-point-place: pass,
             propeller-height: pass}
    figures: {bollard-pull.at_least: 56, bollard-pull.at_most: 960,
              tow-point-height.at_least: 3.200, tow-point-place.at_least: -5,
              tow-point-place.at_most: 30}

  - name: Her pull in tonnes with no unit, and her heights slipped
    ship: {<<: *tug, bollard_pull: 25, tow_point_x: 100, tow_point_z: 0.5, propeller_z: 11}
    expect: {bollard-pull: fail, tow-point-height: fail, tow-point-place: fail,
             propeller-height: fail}

  - name: Another ship may have little pull
    ship: {<<: *tug, type: workboat, bollard_pull: 25}
    figures: {bollard-pull.at_least: 0}
