# Invented ships with ample equipment. The round numbers of persons make percentages plain.
ships:
  ferry:
    <<: &shared
      voyage: domestic
      sailing_area: local
      gross_tonnage: 400
      load_line_length: 40
      installed_power: 900
      engine_position: aft
      has_cargo_spaces: true
      accommodation_spaces: 3
      galleys: 2
      fire_equipment:
        - {kind: fire_pump, count: 3, hydrant_pressure: 0.31}
        - {kind: hydrant, count: 8}
        - {kind: hose, count: 8, location: machinery}
        - {kind: fixed_system, count: 1, location: machinery}
        - {kind: fixed_system, count: 1, location: cargo_space}
        - {kind: portable_extinguisher, count: 6, location: accommodation, medium: powder, charge: 4.5}
        - {kind: portable_extinguisher, count: 6, location: service, medium: powder, charge: 4.5}
        - {kind: portable_extinguisher, count: 6, location: service, medium: co2, charge: 6.8}
        - {kind: portable_extinguisher, count: 6, location: machinery, medium: powder, charge: 4.5}
        - {kind: portable_extinguisher, count: 6, location: machinery, medium: co2, charge: 6.8}
        - {kind: portable_extinguisher, count: 6, location: machinery, medium: foam, volume: 9}
        - {kind: large_extinguisher, count: 1, location: machinery, medium: foam, volume: 135}
        - {kind: large_extinguisher, count: 1, location: machinery, medium: foam, volume: 45}
        - {kind: emergency_fire_pump, count: 1}
        - {kind: shore_connection, count: 1}
        - {kind: sprinkler_system, count: 1}
        - {kind: detection_system, count: 1}
        - {kind: fire_alarm, count: 1}
        - {kind: call_point, count: 1}
        - {kind: sand_box, count: 1}
        - {kind: fire_blanket, count: 2}
        - {kind: sack, count: 8}
        - {kind: firefighter_outfit, count: 6}
        - {kind: spare_air_charge, count: 2}
        - {kind: eebd, count: 6}
        - {kind: fire_control_plan, count: 1}
        - {kind: muster_list, count: 1}
    type: passenger
    passengers: 900
    crew: 100
  coaster: {<<: *shared, type: cargo, passengers: 0, crew: 100}
  bare:
    fire_equipment: [{kind: emergency_fire_pump, count: 0}, {kind: shore_connection, count: 0},
      {kind: sprinkler_system, count: 0}, {kind: detection_system, count: 0},
      {kind: fire_alarm, count: 0}, {kind: call_point, count: 0}, {kind: sand_box, count: 0},
      {kind: fire_blanket, count: 0}, {kind: sack, count: 0}, {kind: firefighter_outfit, count: 0},
      {kind: spare_air_charge, count: 0}, {kind: eebd, count: 0},
      {kind: fire_control_plan, count: 0}, {kind: muster_list, count: 0},
      {kind: fire_pump, count: 0}, {kind: hydrant, count: 0}, {kind: hose, count: 0},
      {kind: fixed_system, count: 0}, {kind: portable_extinguisher, count: 0},
      {kind: large_extinguisher, count: 0}]
