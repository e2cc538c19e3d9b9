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
    deck_thickness: 10
    forward_waterplane_area: 460
    bow_profile_area: 40
    displacement: 4200
    tpc: 10
    superstructures:
      - {name: Forecastle, kind: forecastle, length: 8, height: 2.3, enclosed: true}
      - {name: Poop, kind: poop, length: 16, height: 2.4, enclosed: true}
  flush: &flush {type: cargo, crew: 8, load_line_length: 60, breadth: 10, depth: 4, draught: 3.322,
                 freeboard_block_coefficient: 0.68, freeboard_type: B, hatch_covers: weathertight,
                 sheer_profile: standard, superstructures: []}
  tanker: {<<: *flush, type: tanker, freeboard_type: A, load_line_length: 150, depth: 12}
  barge: {<<: *flush, type: pontoon, crew: 0, unmanned_barge: true, hatch_covers: none,
          carries_deck_cargo: false}
  shelter:
    <<: *flush
    draught: 3.95
    superstructures:
      - {name: Full length, kind: full_length, length: 60, height: 2.4, enclosed: true}
  sheered: {<<: *flush, sheer_ap: 1000, sheer_aft_sixth: 450, sheer_aft_third: 110,
            sheer_forward_third: 220, sheer_forward_sixth: 900, sheer_fp: 2000}
