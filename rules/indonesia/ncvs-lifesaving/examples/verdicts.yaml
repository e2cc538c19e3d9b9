examples:
  - name: A local ferry of 311 GT with rafts for 50 and two lifebuoys
    based_on: ferry
    ship: {gross_tonnage: 311, load_line_length: 38.5, passengers: 120, crew: 10,
           lifesaving: [{kind: liferaft, count: 2, capacity: 25}, {kind: lifebuoy, count: 2}]}
    expect: {passenger-craft: fail, lifebuoys: fail, rocket-flares: incomplete}
    figures: {raft_category: C, passenger-craft.at_least: 163, passenger-rescue-boats.at_least: 1,
              lifebuoys.at_least: 6, lifebuoy-lights.at_least: 3, lifebuoy-lines.at_least: 2,
              lifejackets.at_least: 137, lifejackets-child.at_least: 12, epirb.at_least: 1,
              shots_asked: 3, rocket_flares_asked: 8, hand_flares_asked: 6, smoke_signals_asked: 2,
              sarts_asked: 2, two_way_vhfs_asked: 3}
    verdict: fail
  - name: A well-found ferry
    based_on: ferry
    ship: {sailing_area: indonesian_waters, load_line_length: 90}
    expect: {lifebuoys: pass, lifebuoy-lights: pass, lifebuoy-smoke: pass, lifebuoy-lines: pass,
             rocket-flares: pass, hand-flares: pass, smoke-signals: pass, line-thrower: pass,
             sart: pass, two-way-vhf: pass, epirb: pass, lifejackets: pass, lifejackets-watch: pass,
             lifejacket-lights: pass, lifejacket-category: pass, passenger-craft: pass,
             passenger-lifeboats: pass, passenger-craft-each-side: pass,
             passenger-additional-rafts: pass, passenger-rescue-boats: pass,
             lifejackets-child: pass, passenger-raft-category: pass,
             passenger-lifeboat-category: pass}
    figures: {lifejackets.at_least: 1050, lifejackets-watch.at_least: 1060,
              lifejackets-child.at_least: 90, lifejacket_category: A}
    verdict: pass
    in_scope: true
    open_points: []
  - name: A ferry with nothing
    based_on: [bare, ferry]
    ship: {sailing_area: indonesian_waters, load_line_length: 90}
    expect: {lifebuoys: fail, lifebuoy-lights: fail, lifebuoy-smoke: fail, lifebuoy-lines: fail,
             rocket-flares: fail, hand-flares: fail, smoke-signals: fail, line-thrower: fail,
             sart: fail, two-way-vhf: fail, epirb: fail, passenger-craft: fail,
             passenger-lifeboats: fail, passenger-craft-each-side: fail,
             passenger-additional-rafts: fail, passenger-rescue-boats: fail}
  - name: A ferry with too little, of too low a category
    based_on: [poor, ferry]
    ship: {sailing_area: indonesian_waters, load_line_length: 90}
    expect: {lifejackets: fail, lifejackets-watch: fail, lifejacket-lights: fail,
             lifejacket-category: fail, lifebuoy-lines: fail, lifejackets-child: fail,
             passenger-raft-category: fail, passenger-lifeboat-category: fail}
  - name: A harbour ferry
    based_on: ferry
    ship: {sailing_area: harbour}
    expect: {passenger-motor-boat: pass, heaving-lines: pass, lifebuoy-smoke: not_applicable}
    figures: {lifejacket_category: C, passenger-craft.at_least: 1000}
  - name: A harbour ferry with nothing
    based_on: [bare, ferry]
    ship: {sailing_area: harbour}
    expect: {passenger-motor-boat: fail, heaving-lines: fail}
  - name: A well-found coaster
    based_on: coaster
    ship: {sailing_area: indonesian_waters, load_line_length: 90}
    expect: {liferafts: pass, raft-category: pass, lifeboats: pass, lifeboat-category: pass,
             rescue-boat: pass}
    verdict: pass
  - name: A coaster of 85 m with too little
    based_on: [poor, coaster]
    ship: {sailing_area: indonesian_waters, load_line_length: 85}
    expect: {liferafts: fail, raft-category: fail, lifeboats: fail, lifeboat-category: fail}
  - name: Under 85 m she is not failed on her lifeboats
    based_on: [poor, coaster]
    ship: {sailing_area: indonesian_waters, load_line_length: 84}
    expect: {lifeboats: incomplete, lifeboat-category: incomplete}
  - name: A coaster with nothing
    based_on: [bare, coaster]
    expect: {rescue-boat: fail}
    figures: {lifejacket_category: B}
  - name: One free-fall lifeboat and a raft that can be moved
    based_on: coaster
    ship: {sailing_area: indonesian_waters, load_line_length: 90, lifesaving: [{kind: lifeboat,
           count: 1, capacity: 100, enclosure: free_fall}, {kind: liferaft, count: 1, capacity: 100,
           transferable: true}]}
    expect: {lifeboats: pass, liferafts: pass}
  - name: A small harbour craft
    based_on: coaster
    ship: {sailing_area: harbour, load_line_length: 12}
    expect: {rafts: pass}
  - name: A small harbour craft with nothing
    based_on: [bare, coaster]
    ship: {sailing_area: harbour, load_line_length: 12}
    expect: {rafts: fail}
  - name: A harbour ship
    based_on: coaster
    ship: {sailing_area: harbour}
    expect: {motor-boat: pass}
  - name: A harbour ship with nothing
    based_on: [bare, coaster]
    ship: {sailing_area: harbour}
    expect: {motor-boat: fail, hand-flares: incomplete}
  - name: Floats do not serve where rigid rafts are asked
    based_on: ferry
    ship: {gross_tonnage: 20, lifesaving: [{kind: float, count: 200, capacity: 10},
           {kind: rigid_raft, count: 1, capacity: 10}]}
    expect: {passenger-craft: fail}
    figures: {passenger-craft.actual: 10}

  # Entries that are in doubt never fail a ship
  - name: Raft category, 299 GT
    based_on: [poor, ferry]
    ship: {sailing_area: indonesian_waters, load_line_length: 90, gross_tonnage: 299}
    expect: {passenger-raft-category: incomplete}
  - name: Raft category, 300 GT
    based_on: [poor, ferry]
    ship: {sailing_area: indonesian_waters, load_line_length: 90, gross_tonnage: 300}
    expect: {passenger-raft-category: fail}
  - name: Lifebuoy lights, 44.9 m
    based_on: [bare, ferry]
    ship: {sailing_area: indonesian_waters, load_line_length: 44.9}
    expect: {lifebuoy-lights: incomplete}
  - name: Lifebuoy lights, 45 m
    based_on: [bare, ferry]
    ship: {sailing_area: indonesian_waters, load_line_length: 45}
    expect: {lifebuoy-lights: fail}
  - name: Rockets, restricted, 34 GT
    based_on: [bare, ferry]
    ship: {sailing_area: restricted, gross_tonnage: 34}
    expect: {rocket-flares: incomplete}
  - name: Rockets, restricted, 35 GT
    based_on: [bare, ferry]
    ship: {sailing_area: restricted, gross_tonnage: 35}
    expect: {rocket-flares: fail}
  - name: Hand flares, inland, 34 GT
    based_on: [bare, coaster]
    ship: {sailing_area: inland, gross_tonnage: 34}
    expect: {hand-flares: fail}
  - name: Hand flares, inland, 35 GT
    based_on: [bare, coaster]
    ship: {sailing_area: inland, gross_tonnage: 35}
    expect: {hand-flares: incomplete}
  - name: Hand flares, inland, 299 GT
    based_on: [bare, coaster]
    ship: {sailing_area: inland, gross_tonnage: 299}
    expect: {hand-flares: incomplete}
  - name: Hand flares, inland, 300 GT
    based_on: [bare, coaster]
    ship: {sailing_area: inland, gross_tonnage: 300}
    expect: {hand-flares: fail}
  - name: The scale ends below 500 GT
    based_on: [bare, coaster]
    ship: {gross_tonnage: 499}
    expect: {sart: fail}
    open_points: []
  - name: From 500 GT the scale has a gap
    based_on: [bare, coaster]
    ship: {gross_tonnage: 500}
    expect: {sart: incomplete, from-500-gt: incomplete}
    open_points: [from-500-gt]
  - name: Child lifejackets are rounded up
    based_on: ferry
    ship: {passengers: 901}
    expect: {lifejackets-child: fail}
    figures: {lifejackets-child.at_least: 91}
  - name: The category of lifeboats at 34.9 m
    based_on: coaster
    ship: {load_line_length: 34.9}
    expect: {lifeboat-category: not_applicable}
  - name: The category of lifeboats at 35 m
    based_on: coaster
    ship: {load_line_length: 35}
    expect: {lifeboat-category: pass}
  - name: Lit lifebuoys at 44.9 m
    based_on: ferry
    ship: {load_line_length: 44.9}
    figures: {lights_asked: 3}
  - name: Lit lifebuoys at 59.9 m
    based_on: ferry
    ship: {load_line_length: 59.9}
    figures: {lights_asked: 6}

  - name: Under 85 m the restatement offers no free-fall lifeboat
    based_on: coaster
    ship: {sailing_area: indonesian_waters, load_line_length: 84.9, lifesaving: [{kind: lifeboat,
           count: 1, capacity: 100, enclosure: free_fall, side: stern}]}
    expect: {lifeboats: incomplete}
  - name: In Indonesian waters all lifebuoys may need a light, but for the two with a line
    based_on: ferry
    ship: {sailing_area: indonesian_waters, lifesaving: [{kind: lifebuoy, count: 3, with: [light]},
           {kind: lifebuoy, count: 3, with: [line]}]}
    expect: {lifebuoy-lights: incomplete}
    figures: {lights_asked: 4}
  - name: Where no light is asked, a lit lifebuoy may carry the line
    based_on: [poor, coaster]
    ship: {load_line_length: 29}
    expect: {lifebuoy-lines: pass}
  - name: The local entry for heaving lines is whole
    based_on: [bare, ferry]
    ship: {gross_tonnage: 174}
    expect: {heaving-lines: fail}
  - name: Only a lifeboat can be approved as a rescue boat
    based_on: coaster
    ship: {lifesaving: [{kind: rescue_boat, count: 0},
           {kind: liferaft, count: 1, with: [rescue_approval]}]}
    expect: {rescue-boat: fail}

  # Lengths of heaving line
  - name: Heaving lines in harbour, 34 GT
    based_on: coaster
    ship: {sailing_area: harbour, gross_tonnage: 34, lifesaving: [{kind: heaving_line, count: 1,
           line_length: 20}, {kind: heaving_line, count: 2, line_length: 19.9}]}
    figures: {heaving_lines_carried: 1}
  - name: Heaving lines in harbour, 35 GT
    based_on: coaster
    ship: {sailing_area: harbour, gross_tonnage: 35, lifesaving: [{kind: heaving_line, count: 1,
           line_length: 30}, {kind: heaving_line, count: 2, line_length: 29.9}]}
    figures: {heaving_lines_carried: 1}

  # Scope
  - name: A fishing vessel has no scale
    based_on: coaster
    ship: {type: fishing}
    in_scope: true
    open_points: [fishing-scale]
    expect: {fishing-scale: incomplete}
    verdict: not_applicable
  - name: Twelve passengers on a cargo ship
    based_on: coaster
    ship: {passengers: 12, crew: 1}
    expect: {crew: pass}
    figures: {passenger_ship: false}
  - name: Thirteen make her a passenger ship
    based_on: coaster
    ship: {passengers: 13}
    figures: {passenger_ship: true}
  - name: A barge with nobody aboard
    based_on: coaster
    ship: {type: pontoon, crew: 0}
    in_scope: false
  - name: A crew of none does not take a ship out of the scope
    based_on: coaster
    ship: {crew: 0}
    in_scope: true
    expect: {crew: fail}
  - name: A tank barge with nobody aboard, and no word of passengers
    ship: {type: tanker, voyage: domestic, crew: 0, unmanned_barge: true}
    in_scope: false
  - name: A tug is no unmanned barge
    ship: {type: tug, voyage: domestic, unmanned_barge: true}
    in_scope: true
  - name: A barge with a watchman
    based_on: coaster
    ship: {type: pontoon, crew: 1}
    in_scope: true
  - name: A barge with no crew, and no word of passengers
    ship: {type: pontoon, voyage: domestic, crew: 0}
    in_scope: false
  - name: A barge stated to be unmanned
    ship: {type: pontoon, voyage: domestic, unmanned_barge: true}
    in_scope: false
  - name: Her tonnage is worked out where none is certified
    source: (0.2 + 0.02 log10 1000) x 1000
    ship: {type: cargo, load_line_length: 40, enclosed_volume: 1000}
    figures: {GT: 260}
  - name: Under 24 m, by the domestic method
    source: 0.25 x 100
    ship: {type: cargo, loa: 15, enclosed_volume: 100}
    figures: {GT: 25, scale_length: 15}
  - name: Abroad, 499 GT
    based_on: coaster
    ship: {voyage: international, gross_tonnage: 499}
    in_scope: true
  - name: Abroad, 500 GT
    based_on: coaster
    ship: {voyage: international, gross_tonnage: 500}
    in_scope: false
