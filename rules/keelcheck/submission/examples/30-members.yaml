examples:
  - name: A frame, and the same with every figure slipped
    based_on: round
    ship:
      members:
        - {name: Sound, part: frame, x: 50, z: 5, deck_height: 10, spacing: 0.7, span: 6,
           profile: angle, height: 300, flange_width: 90, thickness: 12, plate_thickness: 12,
           lower_bracket: 0.7, upper_bracket: 0.4}
        - {name: Slipped, part: frame, x: 500, z: 50, deck_height: 1, spacing: 0.07, span: 0.06,
           profile: angle, height: 3000, flange_width: 9, thickness: 120, plate_thickness: 1.2,
           lower_bracket: 7, upper_bracket: 4}
        - {name: Close, part: floor, spacing: 0.5, span: 10, height: 1200, plate_thickness: 12}
    expect:
      member-thickness: &sound_and_slipped {Sound: pass, Slipped: fail}
      member-plating: *sound_and_slipped
      member-spacing: *sound_and_slipped
      member-span: *sound_and_slipped
      member-x: *sound_and_slipped
      member-z: *sound_and_slipped
      member-deck: *sound_and_slipped
      member-height: *sound_and_slipped
      member-flange: *sound_and_slipped
      member-lower-bracket: *sound_and_slipped
      member-upper-bracket: *sound_and_slipped
    figures:
      thickest_plate: 60
      member-plating.at_least: {Sound: 3, Close: 0}
      member-spacing.at_least: {Sound: 0.2000}
      member-span.at_least: {Sound: 0.6000, Close: 0.5000}
      member-span.at_most: {Sound: 33.333}
      member-x.at_least: {Sound: -20}
      member-x.at_most: {Sound: 120}
      member-z.at_least: {Sound: 1.500}
      member-deck.at_least: {Sound: 3}
      member-deck.at_most: {Sound: 40}
      member-height.at_most: {Sound: 2000, Slipped: 300, Close: 10000}
      member-flange.at_least: {Sound: 24}
      member-flange.at_most: {Sound: 750}
      member-lower-bracket.at_most: {Sound: 3}
      member-upper-bracket.at_most: {Sound: 3}

  - name: Strakes and their loads
    based_on: round
    ship:
      members:
        - {name: Sound, part: keel, width: 1500, cargo_mass: 1500, hold_volume: 2000,
           cargo_height: 8, tank_pressure: 85}
        - {name: Slipped, part: keel, width: 15000, cargo_mass: 15000, hold_volume: 2000,
           cargo_height: 40, tank_pressure: 0.001}
    expect:
      member-width: *sound_and_slipped
      member-cargo: *sound_and_slipped
      member-cargo-height: *sound_and_slipped
      member-tank-pressure: *sound_and_slipped
    figures: {member-width.at_most: 12000, member-cargo.at_least: 0.1000, member-cargo.at_most: 5,
              member-tank-pressure.at_least: 10, member-tank-pressure.at_most: 300}

  - name: Where each part can lie
    based_on: round
    ship:
      depth: 20
      breadth: 15
      members:
        - {name: Sheer strake, part: sheer_strake, spacing: 0.7}
        - {name: Deck, part: deck, deck_kind: weather}
        - {name: Tank top, part: inner_bottom, x: 30}
        - {name: Forward, part: keel, x: 70}
        - {name: Rake, part: keel, x: 70.05}
        - {name: Bottom, part: bottom_shell, region: midship}
    figures:
      lowest_place: {Sheer strake: 10, Deck: 6, Tank top: 0.5000, Bottom: 0}
      highest_place: {Deck: 42.50, Tank top: 14, Forward: 14, Rake: 30, Bottom: 14}
      member-spacing.at_most: {Sheer strake: 20}

  - name: A 6 m boat of FRP
    ship:
      material: frp
      loa: 6
      breadth: 2
      depth: 1
      members: [{name: Side, part: side_shell, spacing: 0.3, span: 0.5, tank_pressure: 5}]
    figures: {thickest_plate: 52, highest_place: 6, member-spacing.at_least: 0.1000,
              member-span.at_least: 0.2000, member-span.at_most: 2.200,
              member-tank-pressure.at_least: 2}
