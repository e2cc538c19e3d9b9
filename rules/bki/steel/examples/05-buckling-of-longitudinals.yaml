examples:
  - name: Longitudinals as columns, and their webs
    source: Separate arithmetic, by the parallel axes of three rectangles
    ship: &ship
      type: cargo
      rule_length: 90
      depth: 6
      deck_modulus: 2
      bottom_modulus: 3
      members:
        - &tee {name: Tee, part: deck_longitudinal, x: 45, spacing: 0.7, span: 2.5, profile: tee,
                plate_thickness: 12, height: 212, thickness: 10, flange_width: 100,
                flange_thickness: 12}
        - {<<: *tee, name: Slender, height: 412, thickness: 5}
        - {<<: *tee, name: Wet, part: bottom_longitudinal}
        - {<<: *tee, name: Heavy, tank_top: 6, plate_thickness: 35, thickness: 25,
           flange_thickness: 20}
        - {<<: *tee, name: Heavier, tank_top: 6, flange_thickness: 30}
        - {name: Tank top, part: inner_bottom}
    figures:
      length: 90
      A_column: {Tee: 11600.0, Wet: 9600.0}
      e_column: {Tee: 34.207, Wet: 34.375}
      sigma_column: {Tee: 1830.82, Wet: 1794.13}
      sigma_web: {Tee: 1957.00, Slender: 122.31}
      sigma_longitudinal: {Tee: 206.781, Slender: 122.123, Wet: 206.641}
      t_plate: {Heavy: 32.000}
      t_web: {Heavy: 22.500}
      t_flange: {Heavy: 17.000, Heavier: 26.000}
      deck_longitudinal_capacity: 244246.3
      bottom_longitudinal_capacity: 619922.1

  - name: A bulk carrier's longitudinals lose less, and a flat bar in a tank has no flange to lose
    ship:
      <<: *ship
      type: bulk_carrier
      members:
        - {<<: *tee, plate_thickness: 25,
           thickness: 8, flange_thickness: 15}
        - {<<: *tee, name: Flat, profile: flat_bar}
        - {<<: *tee, name: Wet, profile: flat_bar, tank_top: 6, thickness: 1}
    figures:
      t_plate: {Tee: 24.000}
      t_web: {Tee: 7.500, Wet: 0.000}
      t_flange: {Tee: 14.250, Flat: 0.000, Wet: 0.000}
