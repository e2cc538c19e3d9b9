# The ships on which examples in several files are based.
ships:
  coaster: &coaster
    type: cargo
    voyage: international
    keel_laid: 1998-07-01
    loa: 90
    load_line_length: 84.9
    gross_tonnage: 500
    crew: 8
    passengers: 12
    watch_lifejackets_needed: 2
    remote_suits_needed: 2
    lifesaving:
      - {kind: lifebuoy, count: 2}
      - {kind: lifebuoy, count: 1, with: [line], side: port}
      - {kind: lifebuoy, count: 1, with: [line], side: starboard}
      - {kind: lifebuoy, count: 1, with: [light], side: port}
      - {kind: lifebuoy, count: 1, with: [light], side: starboard}
      - {kind: lifebuoy, count: 1, with: [light, smoke], side: port}
      - {kind: lifebuoy, count: 1, with: [light, smoke], side: starboard}
      - {kind: lifejacket, size: adult, count: 22, with: [light]}
      - {kind: lifejacket, size: child, count: 2, with: [light]}
      - {kind: immersion_suit, count: 22}
      - {kind: liferaft, count: 1, capacity: 20, side: port, transferable: true, mass: 184}
      - {kind: liferaft, count: 1, capacity: 20, side: starboard, transferable: true, mass: 184}
      - {kind: rescue_boat, count: 1}
      - {kind: two_way_vhf, count: 3}
      - {kind: sart, count: 1, side: port}
      - {kind: sart, count: 1, side: starboard}
      - {kind: rocket_flare, count: 12}
      - {kind: line_thrower, count: 1}
  freighter: &freighter
    <<: *coaster
    load_line_length: 85
    lifesaving:
      - {kind: lifeboat, count: 1, capacity: 20, side: port, enclosure: totally_enclosed}
      - {kind: lifeboat, count: 1, capacity: 20, side: starboard, enclosure: totally_enclosed}
      - {kind: liferaft, count: 1, capacity: 20, side: centre, transferable: true, mass: 100}
  long_ship:
    <<: *freighter
    loa: 230
    load_line_length: 220
    bow_to_survival_craft: 100.5
    stern_to_survival_craft: 100.5
    lifesaving:
      - {kind: lifeboat, count: 1, capacity: 20, side: stern, enclosure: free_fall}
      - {kind: liferaft, count: 1, capacity: 20, side: port, with: [davit]}
      - {kind: liferaft, count: 1, capacity: 20, side: starboard}
      - {kind: liferaft, count: 1, capacity: 6, side: bow}
      - {kind: liferaft, count: 1, capacity: 6, side: stern}
      - {kind: sart, count: 2}
  tanker:
    <<: *coaster
    type: tanker
    toxic_cargo: true
    low_flashpoint_cargo: true
    lifesaving:
      - {kind: lifeboat, count: 0}
      - {kind: liferaft, count: 2, capacity: 20, side: port}
      - {kind: liferaft, count: 2, capacity: 20, side: starboard}
  liner: &liner
    type: passenger
    voyage: international
    voyage_duration: 20
    keel_laid: 2020-01-01
    load_line_length: 250
    gross_tonnage: 90000
    crew: 200
    passengers: 4000
    rescue_party: 6
    lifesaving:
      - {kind: lifeboat, count: 14, capacity: 150, side: port, enclosure: partially_enclosed,
         with: [rescue_approval]}
      - {kind: lifeboat, count: 14, capacity: 150, side: starboard, enclosure: totally_enclosed,
         with: [rescue_approval]}
      - {kind: liferaft, count: 21, capacity: 25, side: port, with: [davit]}
      - {kind: liferaft, count: 21, capacity: 25, side: starboard, with: [evacuation_system]}
      - {kind: lifejacket, size: adult, count: 4410}
      - {kind: lifejacket, size: infant, count: 100}
      - {kind: anti_exposure_suit, count: 6}
  open_boats:
    <<: *liner
    raft_substitution_permitted: true
    lifesaving:
      - {kind: lifeboat, count: 2, capacity: 50, side: port, enclosure: open}
      - {kind: liferaft, count: 100, capacity: 25, side: port, with: [davit]}
      - {kind: liferaft, count: 100, capacity: 25, side: starboard}
      - {kind: rescue_boat, count: 2, side: port}
      - {kind: immersion_suit, count: 5}
      - {kind: thermal_protective_aid, count: 93}
  ro_ro: &ro_ro
    <<: *liner
    type: ro_ro_passenger
    voyage: short_international
    passengers: 1800
    lifesaving:
      - {kind: lifeboat, count: 6, capacity: 100, side: port, enclosure: partially_enclosed}
      - {kind: liferaft, count: 48, capacity: 25, side: port,
         with: [evacuation_system, float_free, boarding_ramp, self_righting]}
      - {kind: liferaft, count: 9, capacity: 25, side: starboard,
         with: [davit, float_free, boarding_ramp, self_righting]}
      - {kind: liferaft, count: 19, capacity: 25, side: starboard,
         with: [davit, float_free, boarding_ramp, self_righting, sart]}
      - {kind: fast_rescue_boat, count: 1, side: port}
      - {kind: means_of_rescue, count: 1}
  additional:
    <<: *ro_ro
    lifesaving:
      - {kind: lifeboat, count: 6, capacity: 100, side: port, enclosure: partially_enclosed}
      - {kind: liferaft, count: 76, capacity: 25, side: port}
      - {kind: additional_liferaft, count: 28, capacity: 25}
