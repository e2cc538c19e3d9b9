examples:
  # Examples. All are invented, with figures from separate arithmetic.
  # Cargo ships
  - name: A cargo ship with 12 passengers, with every count on its limit
    source: >-
      d = 25 + 1.68 × √(100 × 25) = 109 mm; 2 m/s in it is 67.19 m3/h, and 4/3 of that 89.58, of
      which 40 % is 35.83. Hoses: 100 / 30 makes 4, and a spare
    based_on: freighter
    in_scope: true
    verdict: pass
    expect:
      fire-pumps: pass
      independent-pumps: pass
      total-pump-capacity: pass
      each-pump-capacity: pass
      further-pump-capacity: pass
      emergency-pump: pass
      emergency-pump-capacity: pass
      hydrants: pass
      hydrant-pressure: pass
      shore-connection: pass
      cargo-hoses: pass
      hose-length: pass
      extinguishers: pass
      co2-in-accommodation: pass
      spare-charges: pass
      extinguisher-charge: pass
      extinguisher-volume: pass
      extinguisher-mass: pass
      fixed-system: pass
      foam-applicators: pass
      large-extinguishers: pass
      engine-room-extinguishers: pass
      local-application: pass
      outfits: pass
      spare-air-charges: pass
      fire-party-radios: pass
      eebd-accommodation: pass
      eebd-machinery: pass
      eebd-spare: pass
      sprinklers: not_applicable
    figures:
      bilge_main_diameter: 109.00
      bilge_pump_capacity: 67.185
      fire-pumps.at_least: 2
      total-pump-capacity.actual: 90
      total-pump-capacity.at_least: 89.581
      each-pump-capacity.at_least: 35.832
      further-pump-capacity.at_least: 25
      emergency-pump.at_least: 1
      emergency-pump-capacity.at_least: 35.832
      hydrants.at_least: 2
      hydrant-pressure.at_least: 0.2500
      shore-connection.at_least: 1
      cargo-hoses.at_least: 5
      extinguishers.at_least: 5
      spare-charges.at_least: 7
      engine-room-extinguishers.at_least: 2
      local-application.at_least: 1
      outfits_for_length: 0
      outfits.at_least: 2
      spare-air-charges.at_least: 4
      fire-party-radios.at_least: 2
      eebd-accommodation.at_least: 2
      eebd-spare.at_least: 1

  - name: The same ship, short of everything
    based_on: freighter
    ship:
      hydrant_pressure: 2.49 bar
      fire_equipment:
        - {kind: fire_pump, count: 1, capacity: 89, independent: true}
        - {kind: emergency_fire_pump, count: 0}
        - {kind: hydrant, count: 1}
        - {kind: shore_connection, count: 0}
        - {kind: hose, count: 3, length: 20.1, location: open_deck}
        - {kind: hose, count: 1, length: 9.95, location: spare}
        - {kind: hose, count: 2, length: 15.1, location: machinery}
        - {kind: portable_extinguisher, count: 4, location: accommodation, medium: co2,
           charge: 4.99, mass: 23.1}
        - {kind: portable_extinguisher, count: 1, location: machinery, medium: foam, volume: 8.99}
        - {kind: portable_extinguisher, count: 1, location: machinery, medium: water, volume: 8.99}
        - {kind: spare_charge, count: 5}
        - {kind: fixed_system, count: 1, location: cargo_space}
        - {kind: local_application_system, count: 0}
        - {kind: foam_applicator, count: 0}
        - {kind: large_extinguisher, count: 1, location: machinery, medium: foam, volume: 44.9}
        - {kind: firefighter_outfit, count: 1}
        - {kind: spare_air_charge, count: 3}
        - {kind: radio, count: 1}
        - {kind: eebd, count: 1, location: accommodation}
    expect:
      fire-pumps: fail
      independent-pumps: fail
      total-pump-capacity: fail
      each-pump-capacity: fail
      emergency-pump: fail
      emergency-pump-capacity: fail
      hydrants: fail
      hydrant-pressure: fail
      shore-connection: fail
      cargo-hoses: fail
      hose-length: fail
      extinguishers: fail
      co2-in-accommodation: fail
      spare-charges: fail
      extinguisher-charge: fail
      extinguisher-volume: fail
      extinguisher-mass: fail
      fixed-system: fail
      foam-applicators: fail
      large-extinguishers: fail
      engine-room-extinguishers: fail
      local-application: fail
      outfits: fail
      spare-air-charges: fail
      fire-party-radios: fail
      eebd-accommodation: fail
      eebd-machinery: fail
      eebd-spare: fail
    figures: {total-pump-capacity.actual: 89, emergency-pump-capacity.actual: 0}

  - name: A list that says nothing of a kind never passes it
    based_on: freighter
    ship: {fire_equipment: [{kind: radio, count: 2}]}
    verdict: incomplete
    expect: {fire-pumps: incomplete, cargo-hoses: incomplete, co2-in-accommodation: incomplete}

  - name: A water extinguisher of 9 l
    ship: {fire_equipment: [{kind: portable_extinguisher, count: 1, medium: water, volume: 9}]}
    expect: {extinguisher-volume: pass}

  - name: A third pump does not make up for two small ones
    source: 50 + 36 = 86 against 89.58
    based_on: freighter
    ship:
      fire_equipment:
        - {kind: fire_pump, count: 1, capacity: 36, independent: true}
        - {kind: fire_pump, count: 1, capacity: 24.9, independent: true}
        - {kind: fire_pump, count: 1, capacity: 50, independent: true}
    expect: {total-pump-capacity: fail, each-pump-capacity: pass, further-pump-capacity: fail}
    figures: {total-pump-capacity.actual: 86, each-pump-capacity.actual: 36}

  - name: Separated pumps need no emergency pump; an air compressor halves the spare charges
    based_on: freighter
    ship:
      type: tanker
      fire_pumps_separated: true
      fire_equipment: [{kind: air_recharger, count: 1}]
    expect: {emergency-pump: not_applicable}
    figures: {outfits.at_least: 4, spare-air-charges.at_least: 4}

  - name: A large ship with dangerous goods
    source: 4/3 of a bilge pump is over the cap. Hoses 7 + 1 + 3; spare charges 10 + 91 / 2 = 55.5
    based_on: large
    expect: {hose-length: pass}
    figures:
      total-pump-capacity.at_least: 180
      hydrant-pressure.at_least: 0.2700
      cargo-hoses.at_least: 11
      hose-length.at_most: 25
      spare-charges.at_least: 56

  - name: The same, a little longer, narrower and smaller, with more extinguishers
    source: Hoses 8 + 1 + 3; spare charges 10 + 102 / 2 = 61, capped at 60
    based_on: large
    ship:
      load_line_length: 210.1
      breadth: 30
      gross_tonnage: 5999
      fire_equipment:
        - {kind: hose, count: 11, length: 25, location: open_deck}
        - {kind: portable_extinguisher, count: 112, location: accommodation}
    expect: {hose-length: fail}
    figures:
      hydrant-pressure.at_least: 0.2500
      cargo-hoses.at_least: 12
      spare-charges.at_least: 60

  - name: One hose too short; spare charges for an even number of extinguishers
    source: 10 + 2 / 2 = 11
    based_on: freighter
    ship:
      fire_equipment:
        - {kind: hose, count: 1, length: 9, location: open_deck}
        - {kind: portable_extinguisher, count: 12, location: accommodation}
    expect: {hose-length: fail}
    figures: {spare-charges.at_least: 11}

  - name: A coaster of 999 GT needs one independent pump and three hoses
    source: d = 54.10 mm, so 22.07 m3/h in all; the floors govern
    based_on: coaster
    expect: {independent-pumps: pass, each-pump-capacity: pass}
    figures:
      independent-pumps.at_least: 1
      each-pump-capacity.at_least: 25
      emergency-pump-capacity.at_least: 15
      cargo-hoses.at_least: 3
      extinguishers.at_least: 1

  - name: At 1000 GT it needs two, and five hoses
    based_on: coaster
    ship: {gross_tonnage: 1000}
    expect: {independent-pumps: fail}
    figures: {cargo-hoses.at_least: 5, extinguishers.at_least: 5}

  - name: At 1999 GT it needs no local application system
    based_on: coaster
    ship: {gross_tonnage: 1999}
    expect: {local-application: not_applicable}
    figures: {emergency-pump-capacity.at_least: 15}

  - name: At 2000 GT its emergency pump is larger; an engine room of 500 m3 needs no local system
    based_on: coaster
    ship: {gross_tonnage: 2000, engine_room_volume: 500}
    expect: {local-application: not_applicable}
    figures: {emergency-pump-capacity.at_least: 25}

  - name: Powder is no fixed system, and a portable unit is no 45 l extinguisher
    ship:
      fire_equipment:
        - {kind: fixed_system, count: 1, location: machinery, medium: powder}
        - {kind: large_extinguisher, count: 1, location: machinery, medium: powder, charge: 5}
    expect: {fixed-system: fail, large-extinguishers: fail}

  - name: A larger unit of powder is left to the reviewer
    ship:
      fire_equipment:
        - {kind: fixed_system, count: 1, location: machinery, medium: co2}
        - {kind: large_extinguisher, count: 1, location: machinery, medium: powder, charge: 5.01}
    expect: {fixed-system: pass, fixed-system-medium: pass, large-extinguishers: pass,
             large-extinguisher-equivalence: incomplete}

  - name: A medium or a charge that is left out is asked for
    ship:
      fire_equipment:
        - {kind: fixed_system, count: 1, location: machinery}
        - {kind: large_extinguisher, count: 1, location: machinery, medium: co2}
    expect: {fixed-system: pass, fixed-system-medium: incomplete, large-extinguishers: pass,
             large-extinguisher-equivalence: incomplete}

  - name: Two engine rooms, of which one has powder
    ship:
      engine_rooms: 2
      fire_equipment:
        - {kind: fixed_system, count: 1, location: machinery, medium: water}
        - {kind: fixed_system, count: 1, location: machinery, medium: powder}
        - {kind: large_extinguisher, count: 2, location: machinery, medium: foam, volume: 45}
        - {kind: large_extinguisher, count: 0}
    expect: {fixed-system-medium: fail, large-extinguisher-equivalence: not_applicable}
