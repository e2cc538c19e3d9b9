# The ships on which examples in several files are based.
ships:
  coaster:
    type: cargo
    material: steel
    crew: 12
    load_line_length: 80
    breadth: 14
    depth: 7
    draught: 5
    freeboard_block_coefficient: 0.75
    freeboard_type: B
    hatch_covers: weathertight
    sheer_profile: none
    superstructures:
      - {name: Forecastle, kind: forecastle, length: 8, height: 2.3, enclosed: true}
      - {name: Poop, kind: poop, length: 16, height: 2.4, enclosed: true}
