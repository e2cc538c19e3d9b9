examples:
  - name: A well-found ferry with a boiler
    based_on: ferry
    ship: {gross_tonnage: 600, load_line_length: 60, boiler_power: 175}
    expect: {fire-pumps: pass, emergency-pump: pass, hydrants: pass, hoses: pass,
             engine-room-hose: pass, shore-connection: pass, sprinklers: pass, detection: pass,
             fire-alarm: pass, call-points: pass, engine-room-system: pass,
             cargo-space-system: pass, accommodation-extinguishers: pass,
             galley-extinguishers: pass, bridge-extinguisher: pass, engine-room-extinguishers: pass,
             boiler-room-extinguishers: pass, large-extinguishers: pass, boiler-extinguisher: pass,
             sand: pass, fire-blankets: pass, outfits: pass, spare-cylinders: pass,
             escape-devices: pass, fire-control-plan: pass, muster-lists: pass,
             hydrant-pressure: pass}
    figures: {boiler-room-extinguishers.at_least: 3, sand.at_least: 1,
              boiler-extinguisher.at_least: 1}
    verdict: pass
    in_scope: true
  - name: The same with nothing
    based_on: [bare, ferry]
    ship: {gross_tonnage: 600, load_line_length: 60, boiler_power: 175}
    expect: {fire-pumps: fail, emergency-pump: fail, hydrants: fail, hoses: fail,
             engine-room-hose: fail, shore-connection: fail, sprinklers: fail, detection: fail,
             fire-alarm: fail, call-points: fail, engine-room-system: fail,
             cargo-space-system: fail, accommodation-extinguishers: fail,
             galley-extinguishers: fail, bridge-extinguisher: fail, engine-room-extinguishers: fail,
             boiler-room-extinguishers: fail, large-extinguishers: fail, boiler-extinguisher: fail,
             sand: fail, fire-blankets: fail, outfits: fail, spare-cylinders: fail,
             escape-devices: fail, fire-control-plan: fail, muster-lists: fail}
  - name: A small boat
    based_on: ferry
    ship: {gross_tonnage: 40, load_line_length: 20}
    expect: {portable-pump: pass, engine-powder-extinguisher: pass, sacks: pass,
             sand-without-boiler: pass}
    figures: {sand-without-boiler.at_least: 1}
  - name: A small boat with nothing
    based_on: [bare, ferry]
    ship: {gross_tonnage: 40, load_line_length: 20}
    expect: {portable-pump: fail, engine-powder-extinguisher: fail, sacks: fail,
             sand-without-boiler: fail}
  - name: Detectors at 200 GT
    based_on: ferry
    ship: {gross_tonnage: 200}
    expect: {battery-detectors: pass}
  - name: No detectors at 200 GT
    based_on: [bare, ferry]
    ship: {gross_tonnage: 200}
    expect: {battery-detectors: fail}
  - name: Just under the sizes asked
    based_on: ferry
    ship: {gross_tonnage: 600, load_line_length: 60, boiler_power: 175,
           fire_equipment: [{kind: fire_pump, count: 2, hydrant_pressure: 0.19},
           {kind: portable_extinguisher, count: 3, location: machinery, medium: foam, volume: 8.95},
           {kind: large_extinguisher, count: 1, location: machinery, medium: foam, volume: 44.9},
           {kind: large_extinguisher, count: 1, location: machinery, medium: foam, volume: 45},
           {kind: large_extinguisher, count: 1, location: machinery, medium: foam, volume: 134.9}]}
    expect: {hydrant-pressure: fail, boiler-extinguisher: fail, boiler-room-extinguishers: fail}
    figures: {large-extinguishers.actual: 2, units_of_135_l: 0}
  - name: A small boiler, just under 50 m
    based_on: ferry
    ship: {boiler_power: 174, load_line_length: 49.9}
    expect: {boiler-extinguisher: not_applicable, boiler-room-extinguishers: not_applicable,
             sand-without-boiler: not_applicable}
  - name: A small boiler at 50 m
    based_on: ferry
    ship: {boiler_power: 174, load_line_length: 50}
    expect: {boiler-room-extinguishers: pass}
  - name: An open boat with outboard engines
    based_on: ferry
    ship: {engine_position: none, accommodation_spaces: 0, galleys: 0}
    expect: {engine-room-system: not_applicable, engine-room-hose: not_applicable,
             large-extinguishers: not_applicable, accommodation-extinguishers: not_applicable,
             galley-extinguishers: not_applicable, fire-blankets: not_applicable}
  - name: Pumps that one fire cannot stop
    based_on: ferry
    ship: {fire_pumps_apart: true, fire_equipment: [{kind: fire_pump, count: 2}]}
    expect: {emergency-pump: not_applicable}
  - name: One fire can stop a ferry's only pump, wherever it stands
    based_on: ferry
    ship: &one_pump {fire_pumps_apart: true, fire_equipment: [{kind: fire_pump, count: 1},
           {kind: emergency_fire_pump, count: 0}]}
    expect: {emergency-pump: fail}
  - name: A cargo ship of 499 GT with her only pump outside the engine room
    based_on: coaster
    ship: {<<: *one_pump, gross_tonnage: 499}
    expect: {emergency-pump: not_applicable}
  - name: The same at 500 GT
    based_on: coaster
    ship: {<<: *one_pump, gross_tonnage: 500}
    expect: {emergency-pump: fail}
  - name: A weak emergency pump in the engine room
    based_on: coaster
    ship: &weak_pump {gross_tonnage: 500, fire_equipment: [{kind: emergency_fire_pump, count: 1,
           hydrant_pressure: 0.199, location: machinery}]}
    expect: {emergency-pump-pressure: fail, emergency-pump-place: fail}
  - name: Under 500 GT a cargo ship is asked no pressure of it
    based_on: coaster
    ship: {<<: *weak_pump, gross_tonnage: 499}
    expect: {emergency-pump-pressure: not_applicable}
  - name: A sound emergency pump on deck
    based_on: ferry
    ship: {fire_equipment: [{kind: emergency_fire_pump, count: 1, hydrant_pressure: 0.2,
           location: open_deck}]}
    expect: {emergency-pump-pressure: pass, emergency-pump-place: pass}
  - name: One extinguisher of 135 l does not serve both the boiler and the engines
    based_on: ferry
    ship: {boiler_power: 175, fire_equipment: [{kind: large_extinguisher, count: 1,
           location: machinery, medium: foam, volume: 135}]}
    expect: {boiler-extinguisher: pass, large-extinguishers: fail}
    figures: {large-extinguishers.at_least: 2}
  - name: A ferry of 25 m that states no spaces is asked about them
    based_on: ferry
    ship: {load_line_length: 25, installed_power: 1, engine_rooms: 0, accommodation_spaces: 0}
    expect: {has-engine-room: fail, has-accommodation: fail}
  - name: With one of each, she is not
    based_on: ferry
    ship: {accommodation_spaces: 1}
    expect: {has-engine-room: pass, has-accommodation: pass}
  - name: A shorter cargo boat may have none
    based_on: coaster
    ship: {load_line_length: 24.9, accommodation_spaces: 0}
    expect: {has-accommodation: not_applicable, has-engine-room: not_applicable}
  - name: But not at 25 m
    based_on: coaster
    ship: {load_line_length: 25, accommodation_spaces: 0}
    expect: {has-accommodation: fail}
  - name: A passenger boat of any length has a space for her passengers
    based_on: ferry
    ship: {load_line_length: 12, accommodation_spaces: 0}
    expect: {has-accommodation: fail}
  - name: A hand pump and a portable one, 499 GT
    based_on: coaster
    ship: {gross_tonnage: 499, fire_equipment: [{kind: hand_fire_pump, count: 1},
           {kind: portable_fire_pump, count: 1}, {kind: emergency_fire_pump, count: 0}]}
    figures: {emergency_pumps: 2}
  - name: A hand pump and a portable one, 500 GT
    based_on: coaster
    ship: {gross_tonnage: 500, fire_equipment: [{kind: hand_fire_pump, count: 1},
           {kind: portable_fire_pump, count: 1}, {kind: emergency_fire_pump, count: 0}]}
    figures: {emergency_pumps: 1}
  - name: A hand pump and a portable one, 999 GT
    based_on: coaster
    ship: {gross_tonnage: 999, fire_equipment: [{kind: hand_fire_pump, count: 1},
           {kind: portable_fire_pump, count: 1}, {kind: emergency_fire_pump, count: 0}]}
    figures: {emergency_pumps: 1}
  - name: A hand pump and a portable one, 1000 GT
    based_on: coaster
    ship: {gross_tonnage: 1000, fire_equipment: [{kind: hand_fire_pump, count: 1},
           {kind: portable_fire_pump, count: 1}, {kind: emergency_fire_pump, count: 0}]}
    figures: {emergency_pumps: 0}
  - name: Further outfits from just over 80 m
    source: 2, and one for each of the two whole lengths of 30 m
    based_on: ferry
    ship: {load_line_length: 80.1}
    figures: {outfits_asked: 4}
  - name: A plan for 35 passengers
    based_on: ferry
    ship: {passengers: 35}
    expect: {fire-control-plan: not_applicable}
  - name: A plan for 36 passengers
    based_on: ferry
    ship: {passengers: 36}
    expect: {fire-control-plan: pass}

  # Entries that are in doubt never fail a ship
  - name: 2 of each, on a ferry of 90 m
    based_on: ferry
    ship: {gross_tonnage: 600, load_line_length: 90, boiler_power: 175,
           fire_equipment: [{kind: hydrant, count: 2}, {kind: hose, count: 2},
           {kind: firefighter_outfit, count: 2}, {kind: eebd, count: 2}]}
    expect: {hydrants: incomplete, hoses: incomplete, outfits: incomplete,
             escape-devices: incomplete}
  - name: 1 of each, on a ferry of 90 m
    based_on: ferry
    ship: {gross_tonnage: 600, load_line_length: 90, boiler_power: 175,
           fire_equipment: [{kind: hydrant, count: 1}, {kind: hose, count: 1},
           {kind: firefighter_outfit, count: 1}, {kind: eebd, count: 1}]}
    expect: {hydrants: fail, hoses: fail, outfits: fail, escape-devices: fail}
  - name: Powder offered for 45 l of foam
    based_on: ferry
    ship: {fire_equipment: [{kind: large_extinguisher, count: 1, location: machinery,
           medium: powder}]}
    expect: {large-extinguishers: incomplete}
  - name: A cargo ship of 174 GT with nothing
    based_on: [bare, coaster]
    ship: {gross_tonnage: 174}
    expect: {fire-control-plan: incomplete, outfits: incomplete}
  - name: A cargo ship of 175 GT with nothing
    based_on: [bare, coaster]
    ship: {gross_tonnage: 175}
    expect: {fire-control-plan: fail, sprinklers: incomplete}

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
    ship: {passengers: 12}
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
    in_scope: false
