# The ships on which examples in several files are based.
ships:
  freighter: &freighter
    type: cargo
    voyage: international
    keel_laid: 2012-07-01
    load_line_length: 100
    breadth: 16
    depth: 9
    gross_tonnage: 2000
    passengers: 12
    hydrant_pressure: 0.25
    engine_room_volume: 501
    fire_equipment:
      - {kind: fire_pump, count: 2, capacity: 45, independent: true}
      - {kind: fire_pump, count: 1, capacity: 25, independent: false}
      - {kind: emergency_fire_pump, count: 1, capacity: 36}
      - {kind: hydrant, count: 2}
      - {kind: shore_connection, count: 1}
      - {kind: hose, count: 4, length: 20, location: open_deck}
      - {kind: hose, count: 1, length: 10, location: spare}
      - {kind: hose, count: 2, length: 15, location: machinery}
      - {kind: portable_extinguisher, count: 4, location: accommodation, medium: powder,
         charge: 5, mass: 23}
      - {kind: portable_extinguisher, count: 1, location: service, medium: co2, charge: 5}
      - {kind: portable_extinguisher, count: 2, location: machinery, medium: foam, volume: 9}
      - {kind: portable_extinguisher, count: 1, location: spare, medium: co2, charge: 5}
      - {kind: spare_charge, count: 6}
      - {kind: fixed_system, count: 1, location: machinery}
      - {kind: local_application_system, count: 1}
      - {kind: foam_applicator, count: 1, location: machinery}
      - {kind: large_extinguisher, count: 1, location: machinery, medium: foam, volume: 45}
      - {kind: firefighter_outfit, count: 2}
      - {kind: spare_air_charge, count: 4}
      - {kind: radio, count: 2}
      - {kind: eebd, count: 2, location: accommodation}
      - {kind: eebd, count: 1, location: machinery}
      - {kind: eebd, count: 1, location: spare}
  large:
    <<: *freighter
    load_line_length: 210
    breadth: 30.1
    depth: 18
    gross_tonnage: 6000
    dangerous_goods: true
    fire_equipment:
      - {kind: hose, count: 11, length: 25, location: open_deck}
      - {kind: hose, count: 0}
      - {kind: portable_extinguisher, count: 101, location: accommodation}
  coaster: &coaster
    <<: *freighter
    load_line_length: 30
    breadth: 7
    depth: 3
    gross_tonnage: 999
    fire_equipment:
      - {kind: fire_pump, count: 1, capacity: 25, independent: true}
      - {kind: fire_pump, count: 1, capacity: 25, independent: false}
  ferry:
    <<: *freighter
    type: passenger
    gross_tonnage: 4000
    passengers: 37
    bilge_pump_numeral: 30
    fire_pumps_separated: true
    main_vertical_zones: 3
    passenger_space_length: 80
    fire_equipment:
      - {kind: fire_pump, count: 3, capacity: 60, independent: true}
      - {kind: hydrant, count: 20}
      - {kind: hose, count: 20}
      - {kind: sprinkler_system, count: 1}
      - {kind: fog_applicator, count: 2, location: machinery}
      - {kind: fog_applicator, count: 4, location: service}
      - {kind: fog_applicator, count: 1, location: open_deck}
      - {kind: fog_applicator, count: 0}
      - {kind: personal_equipment, count: 2}
      - {kind: air_recharger, count: 1}
      - {kind: eebd, count: 12, location: accommodation}
  launch:
    <<: *coaster
    passengers: 13
    main_vertical_zones: 1
    passenger_space_length: 20
