examples:
  - name: A towed barge with nobody aboard
    ship: &barge {type: pontoon, loa: 90, speed: 10, crew: 0, passengers: 0, unmanned_barge: true,
                  engine_position: none, engine_rooms: 0, keel_laid: 1950-01-01,
                  bulkheads: [{kind: collision}]}
    expect: {pontoon-with-engines: pass, unmanned: pass, no-engine-room: pass, keel-date: pass}

  - name: One that makes more than ten knots
    ship: {<<: *barge, speed: 10.05, loa: 30, keel_laid: 1949-12-31}
    expect: {pontoon-with-engines: fail, unmanned: fail, no-engine-room: fail, keel-date: fail}

  - name: One with installed power, and small enough for outboards
    ship: {<<: *barge, installed_power: 0.001, loa: 29.9, keel_laid: 2039-12-31}
    expect: {pontoon-with-engines: fail, no-engine-room: pass, keel-date: pass}

  - name: One with a bollard pull
    ship: {<<: *barge, bollard_pull: 0.001, keel_laid: 2040-01-01}
    expect: {pontoon-with-engines: fail, keel-date: fail}

  - name: An unmanned barge with a crew, and an engine room
    ship: {<<: *barge, crew: 1, engine_rooms: 1}
    expect: {unmanned: fail, no-engine-room: fail}

  - name: A passenger with no crew, and no engine room though it has a volume
    ship: {crew: 0, passengers: 1, engine_rooms: 0, engine_room_volume: 0.001}
    expect: {unmanned: fail, no-engine-room: fail}

  - name: A yacht with twelve guests
    ship: &yacht {type: yacht, passengers: 12, cargo_volume: 0}
    expect: {type-and-trade: pass, exempt-type: not_applicable}

  - name: With thirteen she is in trade
    ship: {<<: *yacht, passengers: 13}
    expect: {type-and-trade: fail}

  - name: And so she is with a hold
    ship: {<<: *yacht, cargo_volume: 0.001}
    expect: {type-and-trade: fail}

  - name: A warship with a passenger is for the reviewer
    ship: {type: warship, passengers: 1}
    expect: {exempt-type: incomplete}

  - name: One with none is not
    ship: {type: warship, passengers: 0}
    expect: {exempt-type: not_applicable}
    figures: {engine_room_bulkheads: 0}

  - name: A fishing vessel with a cargo ship's load line data is
    ship: {type: fishing, voyage: international, freeboard_volume: 0.001}
    expect: {exempt-type: incomplete}

  - name: Or with a bow area
    ship: {type: fishing, voyage: international, bow_profile_area: 0.001}
    expect: {exempt-type: incomplete}

  - name: A passenger ship with none, and liquid cargo
    ship: {type: passenger, passengers: 0, low_flashpoint_cargo: true}
    expect: {passenger-type: fail, tanker-type: fail}

  - name: A passenger ship with one, under the first High-Speed Craft Code
    ship: {type: passenger, passengers: 1, high_speed_craft: true, keel_laid: 1996-01-01}
    expect: {passenger-type: pass, high-speed-date: pass}

  - name: A tanker from before it
    ship: {type: tanker, freeboard_type: A, high_speed_craft: true, keel_laid: 1995-12-31}
    expect: {tanker-type: pass, high-speed-date: fail}

  - name: Special personnel and a second engine room are asked for
    ship: &survey
      type: special_purpose
      passengers: 0
      lifesaving: [{kind: lifebuoy, count: 8}]
      bulkheads: [{name: A, kind: engine_room}, {name: B, kind: engine_room},
                  {name: C, kind: engine_room}]
    expect: {personnel-stated: incomplete, second-engine-room: incomplete}

  - name: They are stated
    ship: {<<: *survey, other_persons: 1, engine_rooms: 2}
    expect: {personnel-stated: pass, second-engine-room: pass}

  - name: They are denied
    ship: {<<: *survey, other_persons: 0, engine_rooms: 1}
    expect: {personnel-stated: fail, second-engine-room: fail}

  - name: Two bulkheads make one engine room
    ship: {bulkheads: [{name: A, kind: engine_room}, {name: B, kind: engine_room}]}
    expect: {second-engine-room: not_applicable}

  - name: Passengers called crew, and a harbour craft on the high seas
    ship: {type: workboat, loa: 30, crew: 46, sailing_area: harbour, voyage: international}
    expect: {crew-size: fail, sailing-area: fail}

  - name: The largest crew that is believed
    ship: {type: workboat, loa: 30, crew: 45, sailing_area: harbour, voyage: domestic}
    expect: {crew-size: pass, sailing-area: pass}
    figures: {crew-size.at_most: 45}
