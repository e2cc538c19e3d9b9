# Invented ships with ample equipment. The round numbers of persons make percentages plain.
ships:
  ferry:
    <<: &shared
      voyage: domestic
      sailing_area: local
      gross_tonnage: 400
      load_line_length: 40
      watch_lifejackets_needed: 10
      lifesaving:
        - {kind: lifeboat, count: 4, capacity: 200, side: port, ncvs_category: A}
        - {kind: lifeboat, count: 4, capacity: 200, side: starboard, ncvs_category: A}
        - {kind: liferaft, count: 4, capacity: 200, side: port, ncvs_category: A}
        - {kind: liferaft, count: 4, capacity: 200, side: starboard, ncvs_category: A}
        - {kind: rescue_boat, count: 2}
        - {kind: lifebuoy, count: 20, with: [light, smoke]}
        - {kind: lifebuoy, count: 10, with: [line]}
        - {kind: lifejacket, count: 1060, size: adult, with: [light], ncvs_category: A}
        - {kind: lifejacket, count: 90, size: child, with: [light], ncvs_category: A}
        - {kind: line_thrower, count: 1, shots: 4}
        - {kind: heaving_line, count: 4, line_length: 30}
        - {kind: rocket_flare, count: 12}
        - {kind: hand_flare, count: 6}
        - {kind: smoke_signal, count: 2}
        - {kind: sart, count: 2}
        - {kind: two_way_vhf, count: 3}
        - {kind: epirb, count: 1}
    type: passenger
    passengers: 900
    crew: 100
  coaster: {<<: *shared, type: cargo, passengers: 0, crew: 100}
  bare:
    lifesaving: [{kind: lifeboat, count: 0}, {kind: liferaft, count: 0},
      {kind: rescue_boat, count: 0}, {kind: lifebuoy, count: 0}, {kind: line_thrower, count: 0},
      {kind: heaving_line, count: 0}, {kind: rocket_flare, count: 0}, {kind: hand_flare, count: 0},
      {kind: smoke_signal, count: 0}, {kind: sart, count: 0}, {kind: two_way_vhf, count: 0},
      {kind: epirb, count: 0}]
  poor:
    lifesaving:
      - {kind: lifeboat, count: 1, capacity: 10, side: port, ncvs_category: D}
      - {kind: liferaft, count: 1, capacity: 10, side: port, ncvs_category: D}
      - {kind: lifebuoy, count: 4, with: [light, line]}
      - {kind: lifejacket, count: 99, size: adult, ncvs_category: C}
      - {kind: lifejacket, count: 89, size: child, ncvs_category: A}
