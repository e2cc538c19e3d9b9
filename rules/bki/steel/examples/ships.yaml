# The published cases are papers and student work: they test the arithmetic, and do not show that a
# ship complies. A load that a source gives with no position is entered as declared, and a
# particular that it omits is filled in. All other figures come from separate arithmetic.
#
# The ships on which examples in several files are based.
ships:
  cargo:
    {type: cargo, material: steel, rule_length: 122.36, breadth: 19.5, depth: 11.138,
     draught: 8.77, block_coefficient: 0.74, speed: 13.65, service_range: P}
  coaster: &coaster
    {type: cargo, material: steel, lpp: 80, rule_length: 80, breadth: 13, depth: 7, draught: 5,
     block_coefficient: 0.72, speed: 12, engine_position: aft}
  small:
    {type: workboat, material: steel, rule_length: 30, breadth: 8, depth: 3.5, draught: 2.8,
     block_coefficient: 0.603, speed: 5.5, engine_position: elsewhere}
  ninety:
    <<: *coaster
    type: bulk_carrier
    keel_laid: 2006-04-01
    rule_length: 90
    breadth: 18.8
    members:
      - {name: A, part: bottom_shell, x: 5, spacing: 0.8, hull_girder_stress: 120}
      - {name: B, part: side_shell, x: 5, z: 2, spacing: 0.8, hull_girder_stress: 91.2}
      - {name: C, part: bottom_longitudinal, x: 45, spacing: 0.8, span: 2.4}
      - {name: D, part: centre_girder, x: 45}
